"""The search knows the trade's words, and chains, tables, substances and symptoms by name."""

import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from chainkit.catalogue import tables

from ..helpers import ROOT

GLOSSARY = (ROOT / "book/glossary.md").read_text(encoding="utf-8")
ROWS = [line.split("|")[1:-1] for line in GLOSSARY.splitlines() if line.startswith("| ")][1:]


def search(page, base, words):
    page.goto(f"{base}search.html?q={quote(words)}")
    expect(page.locator(".search-summary")).to_contain_text("Search finished")
    links = page.locator("ul.search > li > a")
    return links.evaluate_all("links => links.map(link => link.getAttribute('href'))")


@pytest.mark.parametrize(
    ("words", "place"),
    [
        ("master link", "joining.html#four-ways-to-close-a-chain"),
        ("Master Links", "joining.html#four-ways-to-close-a-chain"),
        ("taper lock", "sprocket-drawings.html#will-it-take-the-shaft"),
        ("taper-lock", "sprocket-drawings.html#will-it-take-the-shaft"),
        ("center distance", "length.html"),
        ("tensioner", "layouts.html#where-an-idler-goes"),
        ("OHL", "motor.html#the-overhung-load"),
        ("jackshaft", "two-stages.html"),
    ],
)
def test_a_trade_word_finds_its_chapter_first(page, base, words, place):
    assert search(page, base, words)[0] == f"book/{place}"
    assert not page.faults


def test_a_trade_word_among_others_finds_its_chapter(page, base):
    assert "book/joining.html" in search(page, base, "fit a master link")[:3]


def test_every_word_of_the_glossary_finds_its_chapter_first(page, base):
    search(page, base, "chain")
    first = "words => Search._performSearch(...Search._parseQuery(words)).at(-1)[0]"
    assert len(ROWS) > 50
    missed = []
    for term, _, others, _ in ROWS:
        link = re.search(r"\[(.+)\]\(([\w-]+)\.", term)
        assert link, f"{term} links to no chapter."
        for words in filter(str.strip, f"{link[1]},{others.strip(' –')}".split(",")):
            if page.evaluate(first, words) != f"book/{link[2]}":
                missed.append(words)
    assert missed == []


@pytest.mark.parametrize("words", ["select", "wear", "sprocket"])
def test_chapters_rank_above_the_python_reference(page, base, words):
    in_reference = [link.startswith("book/api.html") for link in search(page, base, words)]
    assert in_reference == sorted(in_reference)
    assert set(in_reference) == {False, True}


def test_a_python_name_is_still_found(page, base):
    assert any(link.endswith(".nearest_lengths") for link in search(page, base, "nearest_lengths"))


def test_the_glossary_has_no_blank_cell_and_defines_the_books_own_terms():
    assert [row for row in ROWS if not all(map(str.strip, row))] == []
    terms = {re.search(r"\[(.+?)\]", row[0])[1] for row in ROWS}
    assert {"Caution", "Duty", "Span", "Acceptable", "Centre distance", "Link plate"} <= terms


def first_results(page, base, queries):
    """Return the address of each query's first result, without a visit to the page for each."""
    search(page, base, "chain")
    script = """queries => queries.map(words => {
      const [page, , rest] = Search._performSearch(...Search._parseQuery(words)).at(-1) ?? [];
      return `${page}.html${rest}`.replace("book/", "");
    })"""
    return dict(zip(queries, page.evaluate(script, list(queries)), strict=True))


JUMPS = "faults.html#the-chain-climbs-or-jumps-the-teeth"
NAMED = {
    "24B-1": "skf-tables-bs.html#table-9g",
    "24b": "skf-tables-bs.html#table-9g",
    "8B-2 chain": "skf-tables-bs.html#table-9b",
    "#60": "skf-tables-ansi.html#table-10e",
    "ANSI no. 60-2 roller chain": "skf-tables-ansi.html#table-10e",
    "60H": "skf-tables-ansi.html#table-10f",
    "05B-1": "products.html",
    "80SS": "products.html",
    "table 9g": "skf-tables-bs.html#table-9g",
    "SKF Table 10v": "skf-tables-ansi.html#table-10v",
    "table 1": "skf-factors.html#table-1",
    "Timken table 1": "timken.html#table-1-multiple-strand-factor",
    "Timken table 57": "corrosion.html#choose-the-size",
    "table 20.1": "wear.html#table-20-1",
    "Fig. 27.1": "corrosion.html#figure-27-1",
    "table 21.4": JUMPS,
    "chain skipping": JUMPS,
    "my chain keeps popping under load": JUMPS,
    "chain too long": JUMPS,
    "noisy chain": "faults.html#the-drive-is-noisy",
    "misalignment": "faults.html#the-link-plates-and-teeth-wear-on-one-side",
}


def test_a_chain_a_table_or_a_symptom_finds_its_place_first(page, base):
    assert first_results(page, base, NAMED) == NAMED


def test_every_rated_chain_finds_its_own_table(page, base):
    sizes = [row["size"] for row in tables.find("rating_tables", source="skf")]
    for size, address in first_results(page, base, sizes).items():
        file, anchor = address.split("#")
        text = (ROOT / "_build/html/book" / file).read_text(encoding="utf-8")
        assert f"Table {anchor.removeprefix('table-')}: {size}<" in text


def test_a_symptoms_word_in_another_subject_is_no_symptom(page, base):
    found = first_results(page, base, ["fatigue limit", "side bow chain", "breaking load"])
    assert [address for address in found.values() if address.startswith("faults.html#")] == []


@pytest.mark.parametrize(
    ("words", "panel", "shown"),
    [
        ("bleach", "substance", "Sodium Hypochlorite"),
        ("H2SO4", "substance", "Sulfuric Acid"),
        ("Timken table 12", "rating-table", "Timken table 35"),  # the text lacks table 12
    ],
)
def test_a_result_opens_its_calculator_on_what_was_asked(page, base, words, panel, shown):
    search(page, base, words)
    page.locator("ul.search > li > a").first.click()
    form = page.locator(f"form[data-panel={panel}]")
    expect(form).to_contain_text(shown)
    expect(form).to_be_in_viewport()
    assert not page.faults


def test_every_place_has_its_page_and_its_anchor(page, base):
    search(page, base, "chain")
    lost = []
    for address in set(page.evaluate("PLACES.map(place => place[1])")):
        file, _, anchor = address.partition("#")
        text = (ROOT / "_build/html/book" / file.partition("?")[0]).read_text(encoding="utf-8")
        if anchor and f'id="{anchor}"' not in text:
            lost.append(address)
    assert lost == []
