"""The tools come first: on their own pages, and from the front page."""

import re

import pytest
from playwright.sync_api import expect

from ..helpers import ROOT

DESK, PHONE = {"width": 1280, "height": 900}, {"width": 390, "height": 844}
PARTS = (ROOT / "_toc.yml").read_text(encoding="utf-8").split("- caption: ")
ON_THE_JOB = re.findall(r"book/(\S+)", next(p for p in PARTS if p.startswith("On the job")))
MAIN = {
    "two-stages": "two-stages",
    "motor": "motor",
    "identify": "identify",
    "existing-drive": "check",
    "wear": "wear",
    "faults": "trouble",
    "layouts": "layout",
    "sprocket-drawings": "tooth-form",
    "joining": "joint",
    "conveyors": "conveyor",
    "attachments": "attachment",
    "corrosion": "stainless",
    "products": "finder",
}
QUESTIONS = {
    "Chain selector": ("selector", "form[data-panel]"),
    "Chain wear calculator": ("wear", "form[data-panel=wear]"),
    "Fault finder": ("faults", "form[data-panel=trouble]"),
    "Identify a chain or sprocket": ("identify", "form[data-panel=identify]"),
    "Check or change an existing drive": ("existing-drive", "form[data-panel=check]"),
}


def door(page, name):
    return page.locator(".ck-doors").get_by_role("link", name=name)


def first_field(form):
    return form.locator("input, select").first


@pytest.mark.parametrize("chapter", ON_THE_JOB)
def test_the_main_calculator_starts_in_the_first_screen(page, base, chapter):
    page.set_viewport_size(DESK)
    page.goto(f"{base}book/{chapter}.html")
    form = page.locator("form[data-panel]").first
    if chapter in MAIN:
        assert form.get_attribute("data-panel") == MAIN[chapter]
    expect(first_field(form)).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("screen", [DESK, PHONE], ids=["desk", "phone"])
def test_the_front_page_shows_the_questions_and_the_course(page, base, screen):
    page.set_viewport_size(screen)
    page.goto(f"{base}book/index.html")
    for name in (*QUESTIONS, "The course"):
        expect(door(page, name)).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("question", QUESTIONS)
def test_a_question_lands_on_its_calculator(page, base, question):
    chapter, panel = QUESTIONS[question]
    page.set_viewport_size(DESK)
    page.goto(f"{base}book/index.html")
    door(page, question).click()
    page.wait_for_url(re.compile(rf"/{chapter}\.html"))
    form = page.locator(panel).first
    expect(form).to_have_attribute("data-state", "live")
    expect(first_field(form)).to_be_in_viewport(ratio=1)


def test_the_options_need_no_scrolling_at_a_desk(page, base):
    page.set_viewport_size(DESK)
    page.goto(f"{base}book/selector.html")
    page.evaluate("document.fonts.ready")
    box = page.locator(".ck-scroll:has(.ck-picks)").first
    assert box.evaluate("box => box.scrollWidth - box.clientWidth") == 0
