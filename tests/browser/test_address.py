"""A copied address always matches what is on the screen."""

import re
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from ..release import LINKS
from ..release.test_links import LATER, MOVED, SHOWN, absent
from .conftest import LIVE, selector

RELEASED = [*zip(LINKS, SHOWN.values(), strict=True), *(pin.values for pin in LATER)]
FORWARDED = [pin for pin in RELEASED if dict(parse_qsl(urlsplit(pin[0]).query))["panel"] in MOVED]


def test_back_from_an_anchor(page, base):
    selector(page, base)
    page.fill("[name=power]", "11")
    page.wait_for_url(re.compile("power=11&"))
    page.evaluate("document.querySelector('a.headerlink').click()")
    page.fill("[name=power]", "5")
    page.wait_for_url(re.compile("power=5&"))
    page.go_back()
    page.wait_for_url(re.compile("power=5&[^#]*$"))
    expect(page.locator("[name=power]")).to_have_value("5")


def test_two_panels_survive_a_reload(page, base):
    page.goto(f"{base}book/installation.html")
    first = page.locator(f"{LIVE}[data-panel=slack] [name=span]")
    second = page.locator(f"{LIVE}[data-panel=wear] [name=large_teeth]")
    first.fill("713")
    page.wait_for_url(re.compile("span=713"))
    second.fill("31")
    page.wait_for_url(re.compile("teeth=31"))
    page.reload()
    expect(first).to_have_value("713")
    expect(second).to_have_value("31")


def test_a_link_at_the_end_of_a_sentence(page, base):
    selector(page, base)
    page.fill("[name=power]", "11")
    page.wait_for_url(re.compile("power=11&"))
    result = selector(page, base, f"?{page.url.split('?')[1]}.")
    expect(result).to_contain_text("design power 11 kW")


def test_a_damaged_link_cannot_be_saved(page, base):
    result = selector(page, base, "?panel=selector&power=5")
    expect(result).to_have_text(re.compile("This link is damaged.*end of the link is missing.$"))
    expect(page.locator("[data-sheet=save]")).to_be_disabled()
    page.fill("[name=power]", "5")
    expect(page.locator("[data-sheet=save]")).to_be_enabled()


@pytest.mark.parametrize(("link", "shown"), FORWARDED, ids=[link for link, _ in FORWARDED])
def test_a_released_link_follows_a_calculator_that_has_moved(page, base, link, shown):
    given = dict(parse_qsl(urlsplit(link).query))
    page.goto(base + link, wait_until="commit")
    page.wait_for_url(f"{base}book/{MOVED[given['panel']]}?*")
    form = page.locator(f"{LIVE}[data-panel={given['panel']}]")
    for name in given.keys() - {"panel", "v"}:
        expect(form.locator(f"[name={name}]")).to_have_value(given[name])
    expect(form.locator(".ck-result table")).to_be_visible()
    expect(form).to_be_in_viewport()
    assert absent(shown["body"], form.inner_html()) == []


def test_a_link_that_also_holds_a_moved_calculator_points_to_it(page, base):
    table = "panel=rating-table&chain=80&source=timken&units=inch&v=3"
    page.goto(f"{base}book/ratings.html?{urlencode({'also': table})}&panel=rating&v=3")
    page.get_by_role("link", name="another page").click()
    form = page.locator(f"{LIVE}[data-panel=rating-table]")
    expect(form.locator("[name=source]")).to_have_value("timken")
    expect(form.locator("[name=chain]")).to_have_value("80")
