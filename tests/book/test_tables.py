"""Where a chapter's prose quotes a catalogue's table, it agrees with the audited data."""

import re

import pytest

import chainkit as ck
from chainbook import factor_tables
from chainkit import corrosion
from chainkit.catalogue import tables
from chainkit.conveyor import chains

from .test_course import source


def quoted(page, heading):
    """Return the head and the rows of the table whose first cells are these."""
    text = re.search(rf"^\| {heading} \|.*(\n\|.*)+", source(page), re.M)[0].replace("*", "")
    head, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in text.split("\n"))
    return head, rows


def assert_rounded(cell, value):
    digits = re.search(r"[\d.]+", cell)[0]
    assert float(digits) == pytest.approx(value, abs=0.51 * 10 ** -len(digits.partition(".")[2]))


@pytest.mark.parametrize(
    ("page", "heading", "first", "place"),
    [
        ("ratings", r"Teeth \| 50 rpm", 1, lambda row: ("16B", row)),
        ("ratings", r"Size \| Pitch", 2, lambda row: (row, 19)),
        ("worked-example", "kW on 17 teeth", 1, lambda row: (row, 17)),
    ],
)
def test_ratings(page, heading, first, place):
    head, rows = quoted(page, heading)
    for row in rows:
        for rpm, cell in zip(head[first:], row[first:], strict=True):
            assert_rounded(cell, ck.rating(*place(row[0]), rpm).kw)


def test_strand_factors():
    head, (row,) = quoted("ratings", "Strands")
    (printed,) = tables.find("strand_factors", method="skf")
    assert [float(cell) for cell in row[1:]] == [float(printed[n]) for n in head[1:]]


def test_conveyor_chains():
    for name, load, mass, roller in quoted("conveyors", r"Chain \| Allowable load")[1]:
        chain = chains.catalogue()[name]
        assert_rounded(load, chain.allowable_kn)
        assert_rounded(mass, chain.mass_kg_m)
        assert_rounded(roller, chains.roller_limit_kg(chain))
    for name, _, pitch, load, mass in quoted("conveyors", r"Chain \| Kind")[1]:
        chain = chains.catalogue()[name]
        assert_rounded(pitch, chain.pitch_mm)
        assert_rounded(load, chain.allowable_kn)
        assert_rounded(mass, chain.mass_kg_m)


def test_stainless_loads():
    head, rows = quoted("corrosion", r"Steel \| No. 40")
    for steel, *cells in rows:
        allowed = dict(corrosion.select(steel[:3], 1, 10).allowable_kn)
        for size, cell in zip(head[1:], cells, strict=True):
            assert_rounded(cell, allowed[size.removeprefix("No. ")])


def test_pitches():
    head, rows = quoted("identify", "Pitch, mm")
    for row in rows:
        for pitch, sizes in zip(head[1:], row[1:], strict=True):
            assert {ck.chain(size).pitch_mm for size in sizes.split(", ")} == {float(pitch)}


@pytest.mark.parametrize(("name", "rows"), [("timken-speed", 3), ("stainless-speed", 4)])
def test_the_one_table_of_speed_coefficients_serves_the_chapters_that_link_to_it(name, rows):
    assert factor_tables.table(name).rows == factor_tables.table("conveyor-speed").rows[:rows]
