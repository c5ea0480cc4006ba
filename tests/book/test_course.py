"""One route through the course, and a card that agrees with the calculators."""

import random
import re
from itertools import pairwise, takewhile

import nbformat
import pytest

import chainkit as ck
from chainbook import registry
from chainbook.training import course, texts
from chainkit import sprockets
from chainkit.catalogue import chains, oiling, tables
from chainkit.report import html

from ..helpers import ROOT
from ..training.by_hand import LOADS, between, numbers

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


def table_below(page, head):
    """Return the head and the rows of the table that starts with these cells."""
    text = re.search(rf"^\| {re.escape(head)} \|.*(\n\|.*)+", source(page), re.M)[0]
    head, _, *rows = (line.strip("| ").split(" | ") for line in text.splitlines())
    return head, rows


def card_row(start):
    """Return the numbers in the card's last row that starts with this cell."""
    return numbers(re.findall(rf"\| {re.escape(start)} \|(.*)\|", source("card"))[-1])


def test_the_cards_tables():
    movers = {
        "Electric motor": "electric",
        "Engine, hydraulic coupling": "engine-hydraulic",
        "Engine, mechanical coupling": "engine-mechanical",
    }
    for label, mover in movers.items():
        assert card_row(label) == [
            float(one[mover]) for one in tables.find("service_factors", method="skf")
        ]
    assert card_row("$K_2$") == [
        float(tables.find("strand_factors", method="skf")[0][n]) for n in "1234"
    ]
    assert card_row("$F_T$") == [value for _, _, value in tables.bands("skf-temperature", "°C")]
    for size in ("08B", "10B", "12B", "16B", "20B", "24B"):
        pitch, first, second, ansi, *limits = card_row(size)
        assert pitch == chains.chain(size).pitch_mm == chains.chain(f"{ansi:g}").pitch_mm
        assert ((first, second), tuple(limits)) == (oiling.limits(size), oiling.limits(f"{ansi:g}"))


@pytest.mark.parametrize("page", ["sprockets", "card"])
def test_the_table_of_maximum_bores(page):
    head, rows = table_below(page, "Teeth | 17")
    assert len(rows) == 6
    for size, *bores in rows:
        for teeth, bore in zip(head[1:], bores, strict=True):
            part = sprockets.stock(f"{size}-1", int(teeth))[0]
            assert (part.kind, part.max_bore_mm) == ("pilot", float(bore))
            assert "Renold" in part.makers and "greatest bore" not in part.estimated


def test_the_worked_examples_ratings():
    _, rows = table_below("worked-example", "Size | Teeth")
    for size, teeth, *cells in rows:
        printed = [ck.rating(size, int(teeth), rpm).kw for rpm in (50, 75)]
        assert [float(cell) for cell in cells] == pytest.approx(printed)


def test_the_seven_steps_have_the_same_names_everywhere():
    def steps(*pages):
        return re.findall(r"^## Step (\d)\. (.*)", "\n".join(map(source, pages)), re.M)

    on_the_card = steps("card")
    assert [number for number, _ in on_the_card] == list("1234567")
    assert steps("worked-example") == on_the_card
    chapters = steps("service-factors", "sprockets", "ratings", "length", "lubrication")
    assert sorted(chapters) == on_the_card
    drawn = html.render([registry.figure("design-steps")])
    places = [drawn.rindex(f">{name}<") for _, name in on_the_card]
    assert places == sorted(places)


# The card's rule for the teeth and the chain, by hand. Only the printed tables come from chainkit.
SIZES = ("06B", "08B", "10B", "12B", "16B", "20B", "24B", "28B", "32B", "40B", "48B")


def stock_pairs(driver_rpm, driven_rpm):
    stock = numbers(re.search(r"\*\*BS stock:\*\*(.*)", source("card"))[1])
    for small in (19, 21, 23, 25):
        large = min(stock, key=lambda teeth: abs(teeth - small * driver_rpm / driven_rpm))
        if abs(driver_rpm * small / large / driven_rpm - 1) <= 0.03:
            yield small, int(large)


def rating_by_hand(size, teeth, rpm):
    """Interpolate in the printed row. Beyond the row there is no rating."""
    table = ck.rating_table(size)
    cells = zip(table.rpm, table.kw[table.teeth.index(teeth)], strict=True)
    for below, above in pairwise(cells):
        if below[0] <= rpm <= above[0] and below[1] and above[1]:
            return between([below, above], rpm)
    return 0


def by_the_card(kw, driver_rpm, driven_rpm, load):
    design_kw = kw * card_row("Electric motor")[LOADS.index(load)]
    pairs = list(stock_pairs(driver_rpm, driven_rpm))
    for strands, factor in enumerate(card_row("$K_2$"), 1):
        for size in SIZES:
            for small, large in pairs:
                if design_kw <= 0.9 * factor * rating_by_hand(size, small, driver_rpm):
                    return f"{size}-{strands}", (small, large)
    return None


def ordinary_duties(count):
    """Yield duties of a gear motor, for which the card has a pair of stock sprockets."""
    rng = random.Random(1)
    while count:
        kw = rng.choice((0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15))
        driver_rpm = rng.randrange(30, 500)
        driven_rpm = round(driver_rpm / rng.uniform(1.2, 5), 1)
        if any(stock_pairs(driver_rpm, driven_rpm)):
            count -= 1
            yield kw, driver_rpm, driven_rpm, rng.choice(LOADS)


def option_1(duty):
    return ck.select(ck.Duty(*duty), series="bs").drives[0]


@pytest.mark.parametrize(
    ("duty", "chain", "pair"),
    [
        ((4, 170, 85, "moderate"), "16B-1", (19, 38)),  # the dryer
        ((7.5, 57, 32, "uniform"), "24B-1", (21, 38)),  # the worked example
        ((2, 500, 120, "uniform"), "08B-1", (23, 95)),  # the two ratios of Sprockets
        ((1, 270, 100, "uniform"), "08B-1", (21, 57)),
    ],
)
def test_the_cards_rule_reaches_option_1_on_the_courses_duties(duty, chain, pair):
    recommended = option_1(duty)
    assert by_the_card(*duty) == (chain, pair) == (recommended.chain.name, recommended.pair)


@pytest.mark.sweep
def test_the_cards_rule_differs_from_option_1_only_for_teeth_that_it_does_not_try():
    for duty in ordinary_duties(100):
        chain, pair = by_the_card(*duty)
        assert ck.check(ck.Duty(*duty), chain, pair).passes, duty
        recommended = option_1(duty)
        if recommended.pair in stock_pairs(*duty[1:3]):
            assert (recommended.chain.name, recommended.pair) == (chain, pair), duty
