"""One route through the course, and a card that agrees with the calculators."""

import re
from itertools import takewhile

import nbformat

from chainbook.training import course, texts
from chainkit.catalogue import chains, oiling, tables

from ..helpers import ROOT

PAGES = re.findall(r"(?:root|file): book/(\S+)", (ROOT / "_toc.yml").read_text(encoding="utf-8"))
STEPS = [step["page"] for step in texts.read("course")["steps"]]


def source(page):
    return "\n".join(cell.source for cell in nbformat.read(ROOT / f"book/{page}.ipynb", 4).cells)


def test_the_front_page_the_contents_and_each_next_link_agree():
    assert PAGES[1 : len(STEPS) + 1] == STEPS
    for page, following in zip(PAGES, PAGES[1:], strict=False):
        if (ROOT / f"book/{page}.ipynb").exists():
            assert re.search(rf"Next: \[.*\]\({following}\.\w+\)$", source(page)), page


def test_each_step_can_be_done_by_hand_before_any_python_is_on_show():
    for page in STEPS:
        cells = nbformat.read(ROOT / f"book/{page}.ipynb", 4).cells
        by_hand = list(takewhile(lambda cell: "## In Python" not in cell.source, cells))
        words = "\n".join(cell.source for cell in by_hand)
        assert course.panels_of(page)
        assert all(f'panel("{name}")' in words for name in course.panels_of(page))
        for cell in by_hand:
            if cell.cell_type == "code":
                assert {"hide-input", "hide-cell", "remove-input", "remove-cell"} & set(
                    cell.metadata.tags
                )
                assert cell.metadata.jupyter.source_hidden, "Run `make notebooks`."


def test_the_cards_tables():
    card = source("card")

    def row(start):
        return [float(n) for n in re.search(rf"\| {re.escape(start)} \|(.*)\|", card)[1].split("|")]

    movers = {
        "Electric motor": "electric",
        "Engine, fluid coupling": "engine-hydraulic",
        "Engine, plain clutch": "engine-mechanical",
    }
    for label, mover in movers.items():
        assert row(label) == [
            float(one[mover]) for one in tables.find("service_factors", method="skf")
        ]
    assert row("$K_2$") == [
        float(tables.find("strand_factors", method="skf")[0][n]) for n in "1234"
    ]
    assert row("$F_T$") == [value for _, _, value in tables.bands("skf-temperature", "°C")]
    for size in ("08B", "10B", "12B", "16B", "20B", "24B"):
        pitch, first, second, ansi, *limits = row(size)
        assert pitch == chains.chain(size).pitch_mm == chains.chain(f"{ansi:g}").pitch_mm
        assert ((first, second), tuple(limits)) == (oiling.limits(size), oiling.limits(f"{ansi:g}"))
