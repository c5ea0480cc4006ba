"""The index of the catalogues, and the pages on Timken, ISO 10823 and the six-step method."""

import re
from functools import cache
from itertools import product

import nbformat
import pytest
from myst_parser.mdit_to_docutils.base import default_slugify

import chainkit as ck
from chainbook import registry
from chainkit import procedure, slow_speed
from chainkit.catalogue import tables
from chainkit.report import text
from chainkit.units import KW_PER_HP, MM_PER_IN

from ..helpers import ROOT

BOOK = ROOT / "book"
INDEX = (BOOK / "catalogues.md").read_text(encoding="utf-8")
LOADS = ("uniform", "moderate", "heavy")


def cells(page):
    return nbformat.read(BOOK / page, 4).cells


def prose(page):
    if page.endswith(".md"):
        return (BOOK / page).read_text(encoding="utf-8")
    return "\n\n".join(cell.source for cell in cells(page) if cell.cell_type == "markdown")


@cache
def anchors(page):
    """Return the anchors of a page's headings, and the ids in its text and its stored outputs."""
    html = prose(page)
    headings = re.findall(r"^#{1,3} (.*)", html, re.M)
    if page.endswith(".ipynb"):
        outputs = [output for cell in cells(page) for output in cell.get("outputs", ())]
        html += "".join(output.get("data", {}).get("text/html", "") for output in outputs)
    return {*map(default_slugify, headings), *re.findall(r'\bid="([^"]+)"', html)}


def broken_links(markdown):
    broken = []
    for target in re.findall(r"\]\(([^)]+)\)", markdown):
        page, _, anchor = target.partition("#")
        page = page or "catalogues.md"
        if not (BOOK / page).exists() or (anchor and anchor not in anchors(page)):
            broken.append(target)
    return broken


def test_every_link_in_the_index_reaches_an_anchor():
    assert broken_links(INDEX) == []


def test_a_broken_link_would_be_caught():
    links = "[a](timken.ipynb#slow-chains) [b](timken.ipynb#fast-chains) [c](nowhere.md)"
    assert broken_links(links) == ["timken.ipynb#fast-chains", "nowhere.md"]


def test_the_index_has_every_skf_table_under_its_chain():
    assert all(f"#table-{number})" in INDEX for number in range(1, 9))
    for row in tables.find("rating_tables", source="skf"):
        number = list(row.values())[-1].removeprefix("SKF table ")
        assert re.search(rf"\[{number}&nbsp;\({row['size']}\)\]\(\S+#table-{number}\)", INDEX)


def table_under(page, heading):
    """Return the first Markdown table after a heading, as rows of cells with the head first."""
    after = prose(page).split(f"# {heading}\n")[1]
    lines = re.search(r"(^\|.*\n?)+", after, re.M)[0].splitlines()
    del lines[1]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def numbers(words):
    return [float(one) for one in re.findall(r"-?\d+\.?\d*", words.replace("−", "-"))]


def test_the_index_gives_timken_s_table_numbers():
    _, *rows = table_under("catalogues.md", "Timken rating tables")
    listed = {re.match(r"\[(\w+)", chain)[1]: {"hp": hp, "kW": kw} for chain, hp, kw, _ in rows}
    for row in tables.find("rating_tables", source="timken"):
        assert f"Timken table {listed.pop(row['size'])[row['unit']]}" in row.values()
    assert not listed


NINETEEN_TEETH = ("electric", "engine-mechanical-6", "engine-mechanical")


@pytest.mark.parametrize(
    "method, heading, movers",
    [
        ("timken", "Service factors", ("engine-hydraulic", "electric", "engine-mechanical")),
        ("iso10823", "Service factor table", NINETEEN_TEETH),
        ("six-step", "Application factor", NINETEEN_TEETH),
    ],
)
def test_the_service_factors_are_the_package_s(method, heading, movers):
    _, *rows = table_under(f"{method}.ipynb", heading)
    expected = [[procedure.service_factor(load, one, method) for one in movers] for load in LOADS]
    assert [[float(cell) for cell in row[1:]] for row in rows] == expected


def test_the_strand_factors_are_the_package_s():
    _, *rows = table_under("timken.ipynb", "Strand factor")
    expected = {n: procedure.strand_factor(n, "timken") for n in range(2, 7)}
    assert {int(n): float(factor) for n, factor in rows} == expected
    _, factors = table_under("iso10823.ipynb", "Strand factor table")
    expected = [procedure.strand_factor(n, "iso10823") for n in range(1, 7)]
    assert [float(factor) for factor in factors[1:]] == expected


def test_timken_s_bands_are_the_package_s():
    _, *rows = table_under("timken.ipynb", "Speed coefficient")
    shown = [(numbers(speed.split("(")[0])[-1], float(k)) for speed, k in rows]
    assert shown == [
        (pytest.approx(top), k) for _, top, k in tables.bands("timken-speed", "ft/min")
    ]
    _, *rows = table_under("timken.ipynb", "Temperature factor")
    shown = [(numbers(heat)[0], numbers(share)[0] / 100) for heat, share in rows]
    bands = tables.bands("timken-temperature", "°F")
    assert shown == [(pytest.approx(top), share) for _, top, share in bands]


@pytest.mark.parametrize("ft_min, k", [(49.5, 1), (50, 1.2), (100, 1.2), (100.5, 1.4)])
def test_the_gaps_in_table_4_are_read_as_the_note_says(ft_min, k):
    slow = slow_speed.check("80", 12, ft_min, pull_kn=1)  # 12 teeth pass a foot in each turn
    assert slow.needed_kn == pytest.approx(8 * k)


def test_the_six_step_ratios_and_tooth_factors_follow_their_formulas():
    head, *rows = table_under("six-step.ipynb", "Ratios of stock sprockets")
    misprinted = []
    for large, *ratios in rows:
        for small, ratio in zip(head[1:], ratios, strict=True):
            if ratio != "–" and float(ratio) != round(int(large) / int(small), 2):
                misprinted.append(ratio)
    assert misprinted == ["2.23", "1.80"]
    teeth, factors = table_under("six-step.ipynb", "Tooth factors")
    pairs = zip(teeth[1:], factors[1:], strict=True)
    assert [f2 for z, f2 in pairs if float(f2) != round(19 / int(z), 2)] == ["0.91"]


@pytest.mark.parametrize(
    "page, heading, source",
    [
        ("iso10823.ipynb", "Recommended viscosity", "ZKL viscosity table"),
        ("six-step.ipynb", "Recommended lubricants", "Six-step lubricant table"),
    ],
)
def test_the_oils_are_the_package_s(page, heading, source):
    _, *rows = table_under(page, heading)
    for row, oil in zip(rows, tables.find("oils", source=source), strict=True):
        assert numbers(row[0]) == [float(oil["low"]), float(oil["high"])]
        grades = row[1:] if len(row) == 2 else row[2:]
        assert numbers(" ".join(grades)) == numbers(oil["grade"].replace("BS 4231", ""))


def formulas(page):
    """Run the plain cell that the page's plot calls, and return what it defines."""
    (cell,) = [cell for cell in cells(page) if "STRAND_FACTOR = " in cell.source]
    defined = {}
    exec(cell.source, defined)
    return defined


def test_timken_s_formulas_equal_chainkit():
    page = formulas("timken.ipynb")
    for size, strands, teeth, rpm in product(
        page["PITCH_IN"], range(1, 7), (11, 18, 25), (90, 730)
    ):
        duty = ck.Duty(1, rpm, rpm / 4)
        drive = ck.check(duty, f"{size}-{strands}", (teeth, 4 * teeth), "timken")
        hp = page["capacity_hp"](size, strands, teeth, rpm)
        assert hp * KW_PER_HP == pytest.approx(drive.capacity_kw)
        inches = page["space"](
            page["PITCH_IN"][size], teeth, 4 * teeth, drive.centres_mm / MM_PER_IN
        )
        assert inches * MM_PER_IN == pytest.approx(drive.space_mm)


def test_the_iso_formulas_equal_chainkit():
    page = formulas("iso10823.ipynb")
    for load, strands, teeth, rpm in product(LOADS, range(1, 7), (11, 19, 25), (60, 1351)):
        duty = ck.Duty(3, rpm, rpm / 2, load)
        drive = ck.check(duty, f"60-{strands}", (teeth, 2 * teeth), "iso10823")
        f1 = procedure.service_factor(load, method="iso10823")
        assert page["corrected_power"](3, f1, teeth) == pytest.approx(drive.design_kw)
        assert page["capacity"]("60", strands, rpm) == pytest.approx(drive.capacity_kw)


def test_the_six_step_formulas_equal_chainkit():
    page = formulas("six-step.ipynb")
    for load, strands, teeth, rpm in product(LOADS, (1, 2, 3), (15, 19, 25), (2, 9, 10, 330)):
        duty = ck.Duty(3, rpm, rpm / 2, load)
        drive = ck.check(duty, f"16B-{strands}", (teeth, 2 * teeth), "six-step")
        f1 = procedure.service_factor(load, method="six-step")
        assert page["selection_power"](3, f1, teeth, rpm) == pytest.approx(drive.design_kw)
        assert page["capacity"]("16B", strands, rpm) == pytest.approx(drive.capacity_kw)


def compared(**typed):
    outcome = registry.get("comparison").run(typed)
    return outcome.result, " ".join(text.render(outcome.blocks).split())


@pytest.mark.parametrize("typed", [{}, {"power": "40"}, {"power": "100", "driver_rpm": "20"}])
def test_the_comparison_says_why_each_method_fails(typed):
    drives, shown = compared(**typed)
    failed = [drive for drive in drives.values() if not drive.passes]
    assert failed
    for drive in failed:
        assert drive.reasons[0] in shown


@pytest.mark.parametrize("chain, series", [("80-1", "ANSI"), ("16B", "BS"), ("80H", "ANSI heavy")])
def test_the_comparison_names_the_series_that_it_searches(chain, series):
    _, shown = compared(chain=chain)
    assert f"First choice of {series} chain" in shown
