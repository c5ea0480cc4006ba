"""Chains round several sprockets."""

import math
from dataclasses import replace

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

import chainkit as ck
from chainkit.layouts import Wheel, route

from ..calculator import assert_keyable

# gumyr/cq_warehouse's test, at a pitch of 12.7 mm
FIVE = [
    Wheel(32, 0, 158.9),
    Wheel(10, 190, -50),
    Wheel(10, 140, 20, "outside"),
    Wheel(10, 120, 90, "outside"),
    Wheel(16, 205, 158.9),
]
WRAPS = [150.35, 192.78, 48.13, 95.95, 160.96]
IDLED = [Wheel(19, 0, 0), Wheel(19, 250, -10, "outside"), Wheel(38, 700, 0, power_kw=2)]


def said(found):
    return " ".join(found.notes)


def test_five_wheels_either_way_round():
    found = route("40", FIVE)
    assert (found.exact_pitches, found.pitches) == (approx(86.992, abs=0.001), 88)
    assert found.wraps_deg == approx(WRAPS, abs=0.006)
    mirrored = route("40", [replace(wheel, x_mm=-wheel.x_mm) for wheel in FIVE])
    backwards = route("40", [FIVE[0], *FIVE[:0:-1]])
    assert mirrored.wraps_deg == approx(WRAPS, abs=0.006)
    assert backwards.wraps_deg == approx([WRAPS[0], *WRAPS[:0:-1]], abs=0.006)
    assert "Sprocket 3 has only 1.34 teeth in mesh" in said(found)


@given(st.integers(11, 45), st.integers(11, 114), st.floats(30, 80), st.floats(0, 6.28))
def test_two_wheels_agree_with_the_formula(z1, z2, centres, angle):
    far = Wheel(z2, 25.4 * centres * math.cos(angle), 25.4 * centres * math.sin(angle))
    found = route("80", [Wheel(z1, 0, 0), far])
    assert found.exact_pitches == approx(ck.chain_length(z1, z2, centres).exact, rel=0.002)
    assert min(found.wraps_deg) == approx(ck.wrap_angle(z1, z2, 25.4 * centres, 25.4))


@given(
    st.lists(
        st.tuples(st.integers(-900, 900), st.integers(-900, 900)),
        min_size=3,
        max_size=5,
        unique=True,
    )
)
def test_equal_wheels_add_one_wheels_teeth_to_the_polygon(places):
    try:
        found = route("40", [Wheel(20, *place) for place in places])
    except ck.ChainError:
        assume(False)
    sides = sum(map(math.dist, places, places[1:] + places[:1]))
    assert found.exact_pitches == approx(sides / 12.7 + 20) and sum(found.wraps_deg) == approx(360)


def test_pulls_and_shaft_loads():
    # A square of equal wheels, with the chain at 1 m/s: 20 teeth × 12.7 mm × 236.22 rpm.
    corners = [(0, 0, 0), (500, 0, 0), (500, 500, 3), (0, 500, 1)]
    found = route("40", [Wheel(20, x, y, power_kw=kw) for x, y, kw in corners], rpm=236.2205)
    assert found.pulls_kn == approx((0, 0, 3, 4), abs=1e-5)
    assert found.shaft_loads_kn == approx((4, 0, 3, 5), abs=1e-5)
    assert "Sprocket 3 has a wrap of 90°" in said(found) and "Sprocket 2 has a wrap" not in said(
        found
    )
    assert route("40", FIVE).pulls_kn is None


@pytest.mark.parametrize("units", ["metric", "inch"])
def test_the_working(units):
    with ck.display_units(units):
        assert_keyable(route("60", IDLED, rpm=133).blocks()[-1].steps)


def test_an_idler_on_the_tight_span():
    assert "tight span" not in said(route("60", IDLED))
    assert "Sprocket 3 is an idler on a tight span" in said(route("60", [IDLED[0], *IDLED[:0:-1]]))


def test_the_take_up_gives_the_lengths_that_it_promises():
    wheels = [
        Wheel(19, 0, 0),
        Wheel(19, 260, 70, "outside"),
        Wheel(76, 700, 0),
        Wheel(25, 250, 560),
    ]
    found = route("60", wheels)
    take_up, way = found.take_up, math.radians(found.take_up.direction_deg)

    def length(mm):
        moved = replace(wheels[1], x_mm=260 + mm * math.cos(way), y_mm=70 + mm * math.sin(way))
        return route("60", [wheels[0], moved, *wheels[2:]]).exact_pitches

    assert (take_up.wheel, take_up.wear_pct) == (2, approx(200 / 76))
    assert length(take_up.move_mm) == approx(found.pitches, abs=1e-4)
    assert length(take_up.move_mm + take_up.two_pitches_mm) == approx(found.pitches + 2, abs=1e-4)
    assert length(take_up.move_mm + take_up.wear_mm) == approx(
        found.pitches * (1 + 2 / 76), abs=1e-4
    )


def test_a_shaft_can_be_the_take_up():
    take_up = route("40", [Wheel(20, 0, 0), Wheel(20, 500, 0)], adjust=2).take_up
    assert (take_up.move_mm, take_up.two_pitches_mm) == approx((8, 12.7), abs=0.001)


def test_an_idler_that_would_reach_the_other_span_says_so():
    found = route("60", [Wheel(17, 0, 0), Wheel(15, 300, -25, "outside"), Wheel(17, 600, 0)])
    assert found.take_up.wear_mm is None and ("obstacle" in said(found) or "cannot" in str(found))


@pytest.mark.parametrize(
    ("wheels", "message"),
    [
        ([Wheel(19, 0, 0), Wheel(38, 150, 0)], "Sprockets 1 and 2 overlap"),
        ([Wheel(19, 0, 0), Wheel(19, 0, 0)], "Sprockets 1 and 2 overlap"),
        (
            [
                Wheel(19, 0, 0),
                Wheel(17, 300, -400, "outside"),
                Wheel(19, 600, 0),
                Wheel(19, 300, 500),
            ],
            "Sprocket 2 does not press",
        ),
        (
            [Wheel(19, 0, 0), Wheel(19, 600, 600), Wheel(19, 600, 0), Wheel(19, 0, 600)],
            "runs into",
        ),
        (
            [Wheel(19, 0, 0), Wheel(30, 300, 0, "outside"), Wheel(19, 600, 0)],
            "cuts through sprocket 2",
        ),
        ([Wheel(19, 0, 0), Wheel(19, 600, 0, "outside")], "does not press|No chain"),
        ([Wheel(19, 0, 0)], "two or more"),
        ([Wheel(19, 0, 0), (19, 600)], "must be a Wheel"),
        ([Wheel(19, 0, 0, power_kw=1), Wheel(19, 600, 0)], "Sprocket 1 is the driver"),
    ],
)
def test_impossible_layouts(wheels, message):
    with pytest.raises(ck.ChainError, match=message):
        route("60", wheels)


def test_a_pull_that_the_chain_cannot_bear_fails():
    wheels = [Wheel(17, 0, 0), Wheel(40, 800, 0, power_kw=200)]
    found = route("60", wheels, rpm=30)
    assert not found.passes and "times the pull" in found.cautions[0]
