"""The contents show every part within the first screen, and only the current part is open."""

import re

import pytest
from playwright.sync_api import expect

from ..helpers import ROOT

LAPTOP, PHONE = {"width": 1280, "height": 720}, {"width": 390, "height": 720}
CONTENTS = (ROOT / "_toc.yml").read_text(encoding="utf-8").split("- caption: ")[1:]
PARTS = {text.splitlines()[0]: re.findall(r"book/(\S+)", text) for text in CONTENTS}


def headings(page):
    return page.locator("nav.bd-links summary")


def open_parts(page):
    texts = page.locator("nav.bd-links details[open] > summary").all_text_contents()
    return [text.strip() for text in texts]


@pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=["laptop", "phone"])
@pytest.mark.parametrize("part", PARTS)
def test_every_part_is_in_the_first_screen(page, base, part, screen):
    page.set_viewport_size(screen)
    page.goto(f"{base}book/{PARTS[part][-1]}.html")
    page.evaluate("document.fonts.ready")
    if screen is PHONE:
        page.locator("button.primary-toggle:visible").click()
    expect(headings(page)).to_have_text(list(PARTS))
    for heading in headings(page).all():
        expect(heading).to_be_in_viewport(ratio=1)
    expect(page.locator("nav.bd-links a.current")).to_be_in_viewport(ratio=1)
    assert open_parts(page) == [part]


def test_the_keyboard_opens_a_part_and_reaches_the_wear_calculator(page, base):
    page.set_viewport_size(LAPTOP)
    page.goto(f"{base}book/glossary.html")
    headings(page).first.focus()
    page.keyboard.press("Tab")  # a closed part's links are skipped
    expect(headings(page).filter(has_text="On the job")).to_be_focused()
    page.keyboard.press("Enter")
    assert open_parts(page) == ["On the job"]
    for _ in range(PARTS["On the job"].index("wear") + 1):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.wait_for_url("**/wear.html")


def test_a_screen_reader_is_told_each_part_and_whether_it_is_open(page, base):
    page.set_viewport_size(LAPTOP)
    page.goto(f"{base}book/faults.html")
    tree = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]
    told = {
        re.sub(r"[^a-z ]", "", node["name"]["value"].lower()).strip(): one["value"]["value"]
        for node in tree
        for one in node.get("properties", ())
        if one["name"] == "expanded" and node["role"]["value"].startswith("DisclosureTriangle")
    }
    assert {part: told[part.lower()] for part in PARTS} == {
        part: part == "On the job" for part in PARTS
    }
