"""Taking the final test: once for each number, and with no answer lost."""

import json
import re
from datetime import datetime
from zoneinfo import ZoneInfo

from playwright.sync_api import expect

from chainbook.topics import final_test

from .conftest import LIVE, new_context
from .records import STORED, downloaded, load, stored


def opened(page, base, query=""):
    page.goto(f"{base}book/final-test.html{query}")
    page.wait_for_selector(LIVE)
    return page


def answer(page, answers):
    for name, text in answers.items():
        box = page.locator(f"[name={name}]")
        if box.count() > 1:
            page.check(f"[name={name}][value='{text}']")
        else:
            box.fill(text)


def submit(page):
    page.get_by_role("button", name="Submit").click()


def without_python(page):
    page.context.route("**/chainkit.bin*", lambda route: None)


def test_one_attempt_for_each_number(page, base):
    asked = []
    opened(page, base).fill("[name=number]", "7")
    answer(page, {"pull": "1", "idea_1": "b"})
    page.once("dialog", lambda dialog: (asked.append(dialog.message), dialog.dismiss()))
    submit(page)
    assert asked[0].startswith("13 of the 15 answers are missing") and not stored(page)["sittings"]
    page.on("dialog", lambda dialog: dialog.accept("Ana"))
    submit(page)
    expect(page.locator(".ck-closed")).to_contain_text("Not passed. This test is closed")
    expect(page.locator("[name=pull]")).to_be_disabled()

    opened(page, base, "?panel=final-test&number=007&rest=defaults&v=3")
    expect(page.get_by_role("button", name="Submit")).to_be_disabled()
    expect(page.locator("[name=pull]")).to_have_value("1")
    page.fill("[name=number]", "8")
    answer(page, final_test.paper(8).key | {"wear": "plenty"})
    submit(page)
    expect(page.locator(".ck-status")).to_contain_text("not submitted yet")
    answer(page, {"wear": final_test.paper(8).key["wear"]})
    submit(page)
    expect(page.locator(".ck-closed")).to_contain_text("15 of 15. Passed.")
    expect(page).to_have_url(re.compile(r"\?panel=final-test&number=8&rest=defaults&v=4$"))
    name, saved = downloaded(page, "Save my record")
    first, second = json.loads(saved)["sittings"]
    assert name == "chain-course-Ana.json" and (first["paper"], second["paper"]) == ("7", "8")
    assert len(first["missed"]) == 15 - first["right"] and not second["missed"]
    assert not page.faults


def test_with_two_tabs_only_the_button_submits(page, base):
    second = opened(page.context.new_page(), base)
    opened(page, base)
    key = final_test.paper(1).key
    answer(page, key | {"chain": "the big one"})
    submit(page)
    expect(page.locator(".ck-status")).to_contain_text("not submitted yet")
    expect(second.locator("[data-slot=after-chain]")).to_contain_text("not the name of a")

    # Read the store in the same task as the key, before either tab's Python can answer.
    marked = page.evaluate(f"""() => {{
      const box = document.querySelector("[name=chain]");
      box.value = "40";
      box.dispatchEvent(new Event("input", {{ bubbles: true }}));
      return JSON.parse({STORED}).answers["final-test"]["1"].marked;
    }}""")
    assert marked == "0"
    for tab in (page, second):
        expect(tab.locator("[name=chain]")).to_have_value("40")
        expect(tab.locator("[data-slot=after-chain]")).to_be_empty()
    assert not stored(page)["sittings"]

    answer(page, {"chain": "duplex 60."})
    submit(page)
    for tab in (page, second):
        expect(tab.locator(".ck-closed")).to_contain_text("15 of 15. Passed.")
    assert len(stored(page)["sittings"]) == 1


def test_answers_outlast_a_stray_digit_a_second_tab_and_a_reload(page, base):
    opened(page, base).fill("[name=number]", "104")
    answer(page, {"pull": "1,35", "idea_2": "c"})
    page.locator("[name=number]").press("End")
    page.locator("[name=number]").press("7")
    expect(page.locator("[name=pull]")).to_have_value("")
    page.locator("[name=number]").press("Backspace")
    expect(page.locator("[name=pull]")).to_have_value("1,35")
    expect(page).to_have_url(re.compile("number=104&"))

    without_python(page)
    second = page.context.new_page()
    second.goto(f"{base}book/final-test.html")
    answer(second, {"wear": "3"})
    expect(page.locator("[name=wear]")).to_have_value("3")
    for typed in ({"exact": "1022"}, {}):
        page.reload()
        answer(page, typed)
    for name, text in {"number": "104", "pull": "1,35", "wear": "3", "exact": "1022"}.items():
        expect(page.locator(f"[name={name}]")).to_have_value(text)
    expect(page.locator("[name=idea_2][value=c]")).to_be_checked()


def test_answers_go_on_to_a_computer_that_has_begun_the_same_paper(page, base):
    without_python(page)
    page.on("dialog", lambda dialog: dialog.accept("Ana"))
    page.goto(f"{base}book/final-test.html")
    answer(page, {"pull": "1.35"})
    page.goto(f"{base}book/record.html")
    _, saved = downloaded(page, "Save to a file")
    page.get_by_role("button", name="Clear").click()
    page.get_by_label("Your name").fill("Ana")
    page.goto(f"{base}book/final-test.html")
    answer(page, {"wear": "3"})
    page.goto(f"{base}book/record.html")
    load(page, saved)
    page.get_by_role("button", name="Both are mine").click()
    expect(page.locator(".ck-status")).to_contain_text("Loaded")
    page.goto(f"{base}book/final-test.html")
    expect(page.locator("[name=pull]")).to_have_value("1.35")
    expect(page.locator("[name=wear]")).to_have_value("3")


def test_an_exercise_entered_before_python_came_is_recorded_on_the_next_visit(page, base):
    without_python(page)
    page.goto(f"{base}book/chain.html")
    box = page.locator("[data-panel=exercise-chain-2] [name=answer]")
    box.fill("240")
    box.press("Enter")
    page.context.unroute("**/chainkit.bin*")
    page.reload()
    expect(page.locator("[data-panel=exercise-chain-2] .ck-verdict")).to_contain_text("Right")
    assert stored(page)["scores"]["exercise-chain-2"][""]["passed"]


def test_an_attempt_is_dated_where_it_was_made(browser, base):
    """At any hour, one of these two zones has another date than UTC."""
    for zone in ("Pacific/Kiritimati", "Pacific/Pago_Pago"):
        with new_context(browser, timezone_id=zone) as context:
            page = opened(context.new_page(), base)
            page.on("dialog", lambda dialog: dialog.accept())
            before = datetime.now(ZoneInfo(zone)).date()
            submit(page)
            closed = page.locator(".ck-closed")
            expect(closed).to_contain_text("Final test 1, ")
            after = datetime.now(ZoneInfo(zone)).date()  # midnight may have passed
            expect(closed).to_contain_text(re.compile(f"Final test 1, ({before}|{after})"))
