"""The constants of the ANSI equations, and where a rating ends or is doubted."""

import pytest
from pytest import approx

import chainkit as ck

from .common import HP, drive, refused_for, says

PLATES_IN = (0.094, 0.125, 0.156, 0.187, 0.219, 0.250, 0.281, 0.312, 0.375, 0.500)
HEAVY = zip((60, 80, 100, 120, 140, 160, 180, 200, 240), PLATES_IN, PLATES_IN[1:], strict=False)


def fatigue_kw(inches, rpm):
    return 0.0044 * 19 * rpm**0.96 * inches ** (3 - 0.07 * inches) * HP


@pytest.mark.parametrize(
    ("size", "inches", "share"),
    [("40", 0.5, 1), ("41", 0.5, 0.55)]
    + [(f"{size}H", size / 80, (heavy / plate) ** 0.5) for size, plate, heavy in HEAVY],
)
def test_plate_fatigue(size, inches, share):
    assert ck.rating(size, 19, 50, "ansi-equation").kw == approx(share * fatigue_kw(inches, 50))


@pytest.mark.parametrize(
    ("size", "inches", "k_r"),
    [("25", 0.25, 29), ("35", 0.375, 29), ("41", 0.5, 3.4), ("40", 0.5, 17)],
)
def test_roller_impact(size, inches, k_r):
    expected = 1000 * k_r * (19 / 9000) ** 1.5 * inches**0.8 * HP
    assert ck.rating(size, 19, 9000, "ansi-equation").kw == approx(expected)


@pytest.mark.parametrize(("rpm", "noted"), [(2735, False), (2740, True)])
def test_galling_is_noted_under_nine_tenths_of_the_equation(rpm, noted):
    # Timken table 11 falls from 10.04 hp at 2700 rpm to 0.36 at 3000: 90.5 % and 89.1 %
    assert says(ck.rating("80", 19, rpm, "ansi-equation"), "Timken table 11") == noted


@pytest.mark.parametrize(("rpm", "noted"), [(1238, False), (1246, True)])
def test_interpolation_is_noted_2_per_cent_above_the_equation(rpm, noted):
    # SKF table 10j falls from 30.21 kW at 1200 rpm to 16.44 at 1800: 1.8 % and 2.2 % above
    assert says(ck.rating("100H", 19, rpm), "on which the table is based") == noted


@pytest.mark.parametrize(
    ("options", "fewest", "most"),
    [({"source": "ansi-equation"}, 9, 45), ({"method": "iso10823"}, 11, 45), ({}, 13, 25)],
)
def test_the_teeth_that_have_a_rating(options, fewest, most):
    counts = fewest - 1, fewest, most, most + 1
    # No. 80 carries under 20 kW here, so a table's last row is no help either.
    found = [refused_for("no rating", drive, "80", (z, 57), kw=30, **options) for z in counts]
    assert found == [True, False, False, True]
