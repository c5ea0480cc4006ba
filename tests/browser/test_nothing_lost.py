"""Nothing typed is lost by a link to the same page, by Back, or while Python starts."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from .conftest import selector, wait_until
from .test_one_design import field, live, type_in

# While window.held is a list, requests to Python wait in it.
HOLD = """{
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message) {
    if (window.held) held.push(() => post.call(this, message));
    else post.call(this, message);
  };
}"""
RELEASE = "() => { const waiting = held; held = null; waiting.forEach((send) => send()); }"
BUNDLE = "**/chainkit.bin*"


def test_a_step_to_the_same_page_keeps_every_calculator(page, base):
    page.goto(f"{base}book/existing-drive.html")
    type_in(live(page, "fixed-centres"), centres="987")
    check = live(page, "check")
    type_in(check, power="30", driver_teeth="19")
    check.get_by_role("link", name="Change a sprocket").click()
    page.wait_for_url(re.compile("&panel=sprocket-change"))
    expect(field(live(page, "sprocket-change"), "driver_teeth")).to_have_value("19")
    expect(live(page, "sprocket-change")).to_be_in_viewport()
    for _ in ("after the step", "after Back"):
        expect(field(live(page, "check"), "power")).to_have_value("30")
        expect(check.locator(".ck-verdict").first).to_contain_text("Fails")
        expect(field(live(page, "fixed-centres"), "centres")).to_have_value("987")
        page.go_back()
    assert not page.faults


def test_a_plain_link_to_the_same_page_keeps_the_values(page, base):
    selector(page, base)
    type_in(live(page, "selector"), power="11")
    link = "<a id=here href='selector.html#how-the-options-are-ranked'>here</a>"
    page.locator("h1").last.evaluate("(h1, link) => h1.insertAdjacentHTML('afterend', link)", link)
    page.click("#here")
    page.wait_for_url(re.compile("power=11&.*#how-the"))
    expect(field(live(page, "selector"), "power")).to_have_value("11")


def test_an_option_stays_chosen_while_it_passes(page, base):
    result = selector(page, base)
    form = live(page, "selector")
    rows = result.locator("[data-sets]")
    second = rows.nth(1).input_value()
    rows.nth(1).click()
    type_in(form, driver_shaft="50")
    expect(result.locator(".ck-verdict")).to_contain_text(f"{second} teeth")
    page.wait_for_url(re.compile("driver_shaft=50"))
    page.reload()
    type_in(live(page, "selector"), driver_shaft="55")
    expect(result.locator(".ck-verdict")).to_contain_text(f"{second} teeth")

    type_in(form, power="30")
    expect(result).to_contain_text(f"You chose {second}, but")
    expect(rows.first).to_be_checked()
    rows.first.click()
    expect(result).not_to_contain_text("You chose")
    type_in(form, power="7.5")
    expect(rows.first).to_be_checked()


def type_and_go_on_before_the_answer(page, base, text, **click):
    page.context.add_init_script(HOLD)
    page.goto(f"{base}book/existing-drive.html")
    check = live(page, "check")
    page.evaluate("window.held = []")
    field(check, "driver_teeth").fill(text)
    check.get_by_role("link", name="Draw the driver sprocket").click(**click)
    page.evaluate(RELEASE)


def test_a_step_carries_what_was_typed_just_before(page, base):
    type_and_go_on_before_the_answer(page, base, "23")
    expect(field(live(page, "tooth-form"), "teeth")).to_have_value("23")
    page.go_back()
    expect(field(live(page, "check"), "driver_teeth")).to_have_value("23")


def test_a_step_in_a_new_tab_carries_it_too(page, base):
    with page.context.expect_page() as opened:
        type_and_go_on_before_the_answer(page, base, "23", modifiers=["ControlOrMeta"])
    expect(opened.value).to_have_url(re.compile("teeth=23&"))


def test_a_step_is_not_followed_if_what_was_typed_is_refused(page, base):
    type_and_go_on_before_the_answer(page, base, "many")
    expect(live(page, "check").locator(".ck-problem")).to_contain_text("many")
    type_in(live(page, "check"), driver_teeth="23")
    expect(page).to_have_url(re.compile(r"existing-drive\.html.*driver_teeth=23&"))


@pytest.mark.parametrize("query", ["", "?panel=selector&driver_rpm=64&rest=defaults&v=4"])
def test_typing_before_python_starts_outlasts_leaving(page, base, query):
    held = []
    page.context.route(BUNDLE, lambda route: held.append(route))
    page.goto(f"{base}book/selector.html{query}")
    wait_until(page, lambda: held)
    page.fill("[name=power]", "11")
    for _ in range(2):
        page.goto(f"{base}book/glossary.html")
        held.clear()
        page.go_back()
        expect(page.locator("[data-state=loading] [name=power]")).to_have_value("11")
        expect(page.locator(".ck-result")).to_be_empty()
        wait_until(page, lambda: held)
    held[-1].continue_()
    form = live(page, "selector")
    expect(form.locator(".ck-result")).to_contain_text("design power 11 kW")
    expect(field(form, "driver_rpm")).to_have_value("64" if query else "57")
    page.wait_for_url(re.compile("power=11&"))


def test_unanswered_typing_keeps_its_units_and_stays_out_of_another_link(page, base):
    page.context.add_init_script(HOLD)
    selector(page, base)
    page.select_option("[name=units]", "inch")
    page.wait_for_url(re.compile("units=inch"))
    page.evaluate("window.held = []")
    page.fill("[name=power]", "12")
    selector(page, base, "?panel=selector&power=3&rest=defaults&v=4")
    expect(page.locator("[name=power]")).to_have_value("3")
    page.go_back()
    expect(live(page, "selector").locator(".ck-result")).to_contain_text("design power 12 hp")


def test_a_link_to_a_moved_calculator_keeps_the_one_that_stayed(page, base):
    rating = urlencode({"also": "panel=rating&power=3.3&rest=defaults&v=3"})
    table = "panel=rating-table&chain=80&source=timken&units=inch&v=3"
    page.goto(f"{base}book/ratings.html?{rating}&{table}")
    expect(field(live(page, "rating"), "power")).to_have_value("3.3")
    page.get_by_role("link", name="another page").click()
    expect(field(live(page, "rating-table"), "chain")).to_have_value("80")
    page.go_back()
    expect(field(live(page, "rating"), "power")).to_have_value("3.3")
