"""Taking the course in a browser: marks, motion and paper."""

import importlib
import io
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from ..helpers import ROOT
from .conftest import SITE, new_context, wait_until
from .records import STORED, step


def exercise(page, name):
    return page.locator(f"[data-panel=exercise-{name}][data-state=live]")


def test_an_answer_is_marked_on_enter_survives_a_reload_and_shows_on_the_front_page(page, base):
    page.goto(f"{base}book/chain.html")
    form = exercise(page, "chain-2")
    form.locator("[name=answer]").press_sequentially("240")
    page.wait_for_function(f"{STORED}?.includes('240')")
    expect(form.locator(".ck-verdict")).to_have_count(0)
    form.locator("[name=answer]").press("Enter")
    expect(form.locator(".ck-verdict")).to_contain_text("Right")
    choice = exercise(page, "chain-stretch")
    choice.get_by_label("The link plates have stretched").check()
    choice.get_by_role("button").click()
    expect(choice.locator(".ck-verdict")).to_contain_text("Not yet. Steel springs back")
    page.reload()
    expect(form.locator(".ck-verdict")).to_contain_text("Right")
    expect(choice.get_by_label("The link plates have stretched")).to_be_checked()
    page.goto(f"{base}book/index.html")
    expect(step(page, "How a chain works")).to_contain_text("1 of 5")
    step(page, "Sprockets").get_by_role("link").click()
    page.wait_for_url("**/sprockets.html")
    assert not page.faults


def test_typing_while_python_loads_keeps_the_problem(page, base):
    held = []
    page.context.route("**/chainkit*.*", lambda route: held.append(route))
    page.goto(f"{base}book/practice.html")
    wait_until(page, lambda: held)
    form = page.locator("[data-panel=practice]")
    form.locator("[name=design]").fill("1")
    form.locator("[name=design]").press("Enter")
    expect(form).to_contain_text("Problem 1. Transmit 7.5 kW")
    assert form.evaluate(
        "f => [...f.querySelectorAll('.ck-scroll')].every(e => e.scrollWidth <= e.clientWidth)"
    )
    held[0].continue_()
    expect(form.locator("[data-slot=after-design]")).to_contain_text("too low")


def test_blocked_storage_says_so_and_marking_goes_on(page, base):
    page.add_init_script(
        """const set = Storage.prototype.setItem;
        Storage.prototype.setItem = function (key, value) {
          if (key.startsWith("chainkit")) throw new DOMException("", "QuotaExceededError");
          set.call(this, key, value);
        };"""
    )
    page.goto(f"{base}book/case-review.html")
    form = exercise(page, "case-review-2")
    form.locator("[name=answer]").fill("102")
    form.get_by_role("button").click()
    expect(form.locator(".ck-verdict")).to_contain_text("Right")
    expect(form.locator(".ck-status")).to_contain_text("will not store your answers")


@pytest.mark.parametrize(
    ("motion", "first", "then"),
    [("no-preference", "running", "paused"), ("reduce", "paused", "running")],
)
def test_motion_can_be_stopped_and_respects_the_readers_setting(browser, base, motion, first, then):
    with new_context(browser, java_script_enabled=False, reduced_motion=motion) as context:
        page = context.new_page()
        page.goto(f"{base}book/index.html")
        states = "[...new Set(document.getAnimations().map(one => one.playState))]"
        assert page.evaluate(states) == [first]
        page.locator(".ck-moving label").click()
        assert page.evaluate(states) == [then]


def test_worksheets_from_the_site(page, base):
    page.goto(f"{base}book/trainers.html")
    page.locator("[data-state=live] [data-sheet=print]").click()
    expect(page.frame_locator("#ck-sheet").locator("h1")).to_have_count(10)
    with page.expect_download() as download:
        page.click("[data-sheet=save-key]")
    assert "Number 110" in Path(download.value.path()).read_text(encoding="utf-8")


def test_the_card_fills_two_pages(page, base):
    page.goto(f"{base}book/card.html")
    assert len(PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages) == 2


def test_the_course_as_one_pdf(browser, base, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "book/_ext")
    with new_context(browser, java_script_enabled=False) as context:
        importlib.import_module("course_pdf").write(context.new_page(), SITE, tmp_path / "c.pdf")
    pdf = PdfReader(tmp_path / "c.pdf")
    words = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    assert [entry.title for entry in pdf.outline][1::7] == [
        "How a chain works",
        "Installation and wear",
        "Worked answers",
    ]
    assert "10.71 kW" in words and "Dry joints" in words
    assert not re.search("Show the Python|allow JavaScript|Pause", words)
