"""The formulas on SKF's pages of factors, sprockets and length agree with chainkit."""

from itertools import product

import nbformat
import pytest

import chainkit as ck
from chainbook import factor_tables
from chainkit import procedure
from chainkit.catalogue import oiling, tables
from chainkit.catalogue.power_tables import PowerTable

from ..helpers import ROOT

PAIRS = list(product((11, 17, 19, 25), (25, 30, 57, 114)))


def formulas(page):
    """Run the plain cells of a page, without its plots, and return what they define."""
    names = {}
    for cell in nbformat.read(ROOT / f"book/{page}.ipynb", 4).cells:
        if cell.cell_type == "code" and not cell.metadata.get("tags"):
            exec(cell.source, names)
    return names


def highest_rated_rpm(size):
    table = PowerTable.load("skf", size)
    return max(rpm for rpm in table.speeds if procedure.rating(size, 19, rpm))


def test_the_service_factor_and_the_design_power():
    page = formulas("skf-factors")
    loads = ("uniform", "moderate", "heavy")
    for load, mover, count in product(loads, page["PRIME_MOVERS"], range(7)):
        fa = page["service_factor"](load, mover)
        fc = page["conditions_factor"](count)
        assert fa == procedure.service_factor(load, mover)
        assert fc == procedure.conditions_factor(count)
        expected = procedure.design_power(7.5, fa, fc, 1.3)
        assert page["design_power"](7.5, fa, fc, 1.3) == pytest.approx(expected)


def test_the_speed_factor_at_every_boundary_and_beyond_the_table():
    page = formulas("skf-factors")
    for speed in (hundredths / 100 for hundredths in range(1, 300)):
        assert page["speed_factor"](speed) == procedure.speed_factor(speed), speed
    for drive in product((9.525, 38.1), (11, 25), (5, 1450)):
        assert page["chain_speed"](*drive) == pytest.approx(procedure.chain_speed(*drive))


def test_the_temperature_factor_at_every_boundary_and_beyond_the_table():
    page = formulas("skf-factors")
    for celsius in (halves / 2 for halves in range(-60, 501)):
        ft = page["temperature_factor"](celsius)
        assert ft == procedure.temperature_factor(celsius), celsius
        assert procedure.capacity(page["rating_needed"](7.5, ft), ft) == pytest.approx(7.5)
    assert page["temperature_factor"](-30.5) is None
    assert page["temperature_factor"](250.5) is None


def test_the_preferred_pairs():
    page = formulas("skf-sprockets")
    (row,) = tables.find("stock_sprockets", standard="bs")
    assert page["BS_PREFERRED"] == [int(teeth) for teeth in row["teeth"].split()]
    assert {(17, 30), (21, 38)} <= set(page["preferred_pairs"](57 / 32))  # SKF's example, step 4
    for slow_rpm, (z1, z2) in product(range(15, 101), PAIRS):
        error = abs(procedure.driven_speed(100, z1, z2) / slow_rpm - 1)
        assert ((z1, z2) in page["preferred_pairs"](100 / slow_rpm)) == (error <= 0.03)


def test_the_tooth_factor_and_the_strand_factor():
    page = formulas("skf-sprockets")
    printed = {23: 1.22, 21: 1.11, 19: 1, 17: 0.9, 15: 0.6, 13: 0.4, 12: 0.35, 11: 0.3}
    assert page["TABLE_5"] == printed
    assert round(page["tooth_factor"]("24B", 13, 50), 2) == 0.66
    assert page["tooth_factor"]("24B", 13, 3000) == 0
    for strands in range(1, 7):
        expected = procedure.capacity(5.45, procedure.strand_factor(strands))
        assert page["capacity"](5.45, strands) == expected


def test_the_polygon_and_the_wrap():
    page = formulas("skf-sprockets")
    for teeth in range(6, 121):
        _, radius = page["radii"](38.1, teeth)
        assert 2 * radius == pytest.approx(procedure.pitch_diameter(38.1, teeth))
        assert page["speed_variation"](teeth) == pytest.approx(100 * ck.speed_variation(teeth))
    for (z1, z2), centres in product(PAIRS, (25, 40, 80)):
        diameters = [procedure.pitch_diameter(25.4, teeth) for teeth in (z1, z2)]
        expected = procedure.wrap_angle(*diameters, 25.4 * centres)
        assert page["wrap_angle"](z1, z2, centres) == pytest.approx(expected)


def test_the_length_and_the_centre_distance():
    page = formulas("skf-length")
    for (z1, z2), centres in product(PAIRS, (30, 35.43, 40, 80)):
        k = procedure.length_constant(z1, z2)
        length = procedure.chain_length(z1, z2, centres, k)
        pitches = procedure.even_length(length)
        exact = procedure.centre_distance(1, procedure.length_off_the_teeth(pitches, z1, z2), k)
        assert page["length_constant"](z1, z2) == pytest.approx(k)
        assert page["chain_length"](z1, z2, centres) == pytest.approx(length)
        assert page["even_length"](length) == pitches
        assert page["centre_distance"](z1, z2, pitches) == pytest.approx(exact)


def test_the_types_of_lubrication():
    page = formulas("skf-length")
    for size, (_, _, highest) in page["SPEEDS"].items():
        assert highest == highest_rated_rpm(size)
        for rpm in range(1, highest + 1):
            assert page["type_by_table"](size, rpm) == oiling.needed_type(size, rpm)
    # 24B is rated to 1000 rpm, so these speeds lie on each side of 60 % and 80 %.
    assert [page["type_by_rule"]("24B", rpm) for rpm in (599, 600, 800, 801)] == [1, 2, 2, 3]


@pytest.mark.parametrize(("kind", "stated"), [(1, (2.5, 15)), (2, (20, 60))])
def test_the_shares_at_which_the_rating_tables_end_each_type(kind, stated):
    column = f"type_{kind}_to_rpm"
    rows = [row for row in tables.find("rating_tables", source="skf") if row[column]]
    shares = [100 * float(row[column]) / highest_rated_rpm(row["size"]) for row in rows]
    assert (min(shares), max(shares)) == pytest.approx(stated)


@pytest.mark.parametrize("name", ["skf-service", "skf-temperature", "skf-speed"])
def test_a_rearranged_table_does_not_claim_to_be_the_printed_one(name):
    assert "adapted from SKF table" in factor_tables.table(name).title
