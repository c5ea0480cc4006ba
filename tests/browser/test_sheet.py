"""The calculation sheets on paper."""

import re

import pytest

import chainkit as ck
from chainbook import registry

from ..helpers import LONG

PAGE_ONE_PX = (297 - 2 * 14) / 25.4 * 96  # A4, less the margins


def printed_pages(page):
    pdf = page.pdf(prefer_css_page_size=True)
    assert re.search(rb"/MediaBox \[0 0 59[45]\S* 84[12]", pdf)
    return len(re.findall(rb"/Type /Page\b", pdf))


def on_paper(page, sheet):
    page.emulate_media(media="print")
    page.set_content(sheet)
    return page


def bottom(locator):
    box = locator.bounding_box()
    return box["y"] + box["height"]


def test_a_drives_sheet_has_its_parts_on_the_first_of_two_pages(tab, tmp_path):
    wordy = ck.check(LONG, "240H-3", (104, 13), "six-step")
    wordy_pass = ck.select(ck.Duty(**{**vars(LONG), "power_kw": 1, "centres_mm": 2500}), "six-step")
    for drive in (wordy, wordy_pass.drives[0], ck.select(ck.Duty(7.5, 57, 32)).drives[0]):
        drive.save_sheet(tmp_path / "sheet.html", "A long title " * 15)
        page = on_paper(tab, (tmp_path / "sheet.html").read_text(encoding="utf-8"))
        assert printed_pages(page) in (1, 2)
        assert bottom(page.locator("svg").first) < PAGE_ONE_PX
        if drive.passes:
            assert bottom(page.locator("table", has_text="Designation")) < PAGE_ONE_PX


def test_both_stages_parts_are_on_page_one(tab, tmp_path):
    ck.select_stages(ck.Duty(3, 1800, 150)).save_sheet(tmp_path / "sheet.html")
    page = on_paper(tab, (tmp_path / "sheet.html").read_text(encoding="utf-8"))
    parts = page.locator("table", has_text="Designation")
    assert parts.count() == 2 and bottom(parts.last) < PAGE_ONE_PX


@pytest.mark.parametrize("name", ["motor", "conveyor", "layout"])
def test_the_other_sheets_fit_one_page(tab, name):
    panel = registry.get(name)
    assert printed_pages(on_paper(tab, panel.export("save", panel.defaults()).content)) == 1
