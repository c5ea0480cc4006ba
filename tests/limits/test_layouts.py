"""Where a layout earns a caution, or cannot be threaded."""

import math

import pytest

from chainkit.layouts import Wheel, route

from .common import pitch_circle, refusal, refused_for, says


def wrapped(degrees):
    """Three equal wheels, with a given wrap on the driver and more than 120° on the others."""
    half = math.radians(180 - degrees) / 2
    x, y = 600 * math.sin(half), 600 * math.cos(half)
    return route("40", [Wheel(20, 0, y), Wheel(20, -x, 0), Wheel(20, x, 0)])


@pytest.mark.parametrize(
    ("limit", "phrase"),
    [(120, "Sprocket 1 has a wrap"), (90, "will jump teeth"), (360 * 3 / 20, "teeth in mesh")],
)
def test_too_little_wrap(limit, phrase):
    assert says(wrapped(limit - 0.3), phrase) and not says(wrapped(limit + 0.3), phrase)


@pytest.mark.parametrize(("safety", "noted"), [(6.95, True), (7.05, False)])
def test_too_much_pull(safety, noted):
    kw = 60 / safety * 25.4 * 20 * 100 / 60_000
    found = route("16B", [Wheel(20, 0, 0), Wheel(20, 900, 0, power_kw=kw)], rpm=100)
    assert says(found, "times the pull") == noted


@pytest.mark.parametrize(("gap", "refused"), [(0.445, True), (0.455, False)])  # in pitches
def test_a_span_must_clear_a_wheel_by_half_a_plate(gap, refused):
    tips = 12.7 * (0.6 + 1 / math.tan(math.pi / 60)) / 2
    y = tips + 12.7 * gap - pitch_circle(12.7, 20) / 2
    wheels = [Wheel(20, 0, 0), Wheel(60, 500, y), Wheel(20, 1000, 0)]
    assert refused_for("cuts through", route, "40", wheels) == refused


@pytest.mark.parametrize(("pitches", "reached"), [(6600, True), (6740, False)])
def test_a_take_up_is_followed_for_100_pitches(pitches, reached):  # 3 % of wear needs 99 and 101
    wheels = [Wheel(20, 0, 0), Wheel(20, 12.7 * (pitches - 20.1) / 2, 0)]
    assert (route("40", wheels, adjust=2).take_up.wear_mm is not None) == reached


@pytest.mark.parametrize(("gap", "refused"), [(0.895, True), (0.905, False)])
def test_two_spans_must_clear_each_other_by_a_plate(gap, refused):
    idlers = [Wheel(20, x, 12.7 * gap, "outside") for x in (300, 700)]
    wheels = [Wheel(20, 0, 0), *idlers, Wheel(20, 1000, 0)]
    assert bool(refusal(route, "40", wheels)) == refused


def test_a_third_sprocket_brings_skfs_factor():
    assert not says(route("40", [Wheel(20, 0, 0), Wheel(20, 500, 0)]), "more than two")
    assert says(wrapped(120), "more than two")


def pair(teeth, kw, rpm, chain="16B"):
    return route(chain, [Wheel(teeth[0], 0, 0), Wheel(teeth[1], 900, 0, power_kw=kw)], rpm=rpm)


@pytest.mark.parametrize(("teeth", "rpm"), [((19, 38), 200), ((38, 19), 100)])
@pytest.mark.parametrize(("share", "status"), [(0.9, "pass"), (0.995, "caution"), (1.005, "fail")])
def test_the_power_is_held_against_the_smallest_wheels_rating(teeth, rpm, share, status):
    assert pair(teeth, share * 9.70, rpm).blocks()[0].status == status  # SKF table 9e


def test_wheels_larger_than_the_table_are_held_to_its_last_row():
    assert pair((38, 38), 5, 200).blocks()[0].status == "pass"
    assert "no rating on 38 teeth" in pair((38, 38), 25, 200).cautions[0]


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm"),
    [("16B", 7, 200), ("16B", 19, 9000), ("C2040", 19, 10), ("520", 19, 10)],
)
def test_a_loaded_chain_with_no_rating(chain, teeth, rpm):
    assert says(pair((teeth, 19), 1, rpm, chain), "no rating")


@pytest.mark.parametrize(("pitches", "noted"), [(159, False), (161, True)])
def test_a_very_long_span(pitches, noted):
    assert says(route("40", [Wheel(20, 0, 0), Wheel(20, 12.7 * pitches, 0)]), "whip") == noted


def test_a_small_driver_has_its_overhung_load_given():
    found = pair((15, 30), 1, 100)  # 2 × 95.49 N·m × 1.25 / 122.17 mm
    assert says(found, "do not include SKF's factor") and says(found, "overhung load of 1.95 kN")
    assert found.shaft_loads_kn[0] == pytest.approx(1 / 0.635)
    assert says(pair((19, 30), 1, 100), "overhung") and not says(pair((20, 30), 1, 100), "overhung")
