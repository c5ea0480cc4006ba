"""SKF's rating tables on the site: without scripts, on a phone, on paper and as files."""

import csv
import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from .conftest import new_context


def test_a_phone_without_scripts_keeps_the_teeth_in_view_and_saves_the_csv(browser, base):
    phone = {"width": 390, "height": 800}
    with new_context(browser, viewport=phone, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{base}book/skf-tables-bs.html")
        page.get_by_role("link", name="24B (9g)").click()
        row = page.locator("#table-9g tbody tr").first
        last = row.locator("td").last
        expect(row).to_be_in_viewport()
        expect(last).not_to_be_in_viewport()
        last.scroll_into_view_if_needed()
        expect(last).to_be_in_viewport()
        expect(last).to_have_text("35.87")
        expect(row.locator("th")).to_be_in_viewport(ratio=0.9)
        with page.expect_download() as saving:
            page.get_by_role("link", name="Table 9g as CSV").click()
        assert saving.value.suggested_filename == "skf-table-9g.csv"
        lines = saving.value.path().read_text(encoding="utf-8-sig").splitlines()
        assert list(csv.reader(lines))[4][:5] == ["17", "207.35", "2.26", "5.14", "9.61"]


def test_a_mark_opens_the_folded_table_that_holds_its_erratum(page, base):
    page.goto(f"{base}book/skf-tables-bs.html")
    page.locator("#table-9k").get_by_role("link", name="599.61").click()
    row = page.locator("details[open] tr:target")
    expect(row).to_be_in_viewport()
    expect(row).to_contain_text("SKF table 9k, 48B, 23 teeth, pitch diameter")
    expect(row).to_contain_text("559.61 mm")


@pytest.mark.parametrize("name", ["skf-tables-bs", "skf-tables-ansi"])
def test_each_table_prints_whole_on_one_sheet_of_a4(tab, base, name):
    tab.goto(f"{base}book/{name}.html")
    pdf = PdfReader(io.BytesIO(tab.pdf(prefer_css_page_size=True)))
    sheets = ["".join(sheet.extract_text().split()) for sheet in pdf.pages]
    tables = tab.locator(".ck-ratings").all()
    assert len(tables) >= 11
    for table in tables:
        parts = table.locator(".ck-title, tbody tr").all_text_contents()
        wanted = ["".join(part.split()) for part in parts]
        assert any(all(part in sheet for part in wanted) for sheet in sheets), parts[0]
    tab.emulate_media(media="print")
    tab.set_viewport_size({"width": 657, "height": 900})  # 174 mm, between the margins
    edges = "tables => tables.map((table) => table.getBoundingClientRect().right)"
    assert max(tab.locator(".ck-ratings table").evaluate_all(edges)) <= 657
