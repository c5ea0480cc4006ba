"""Naming a part from its measurements, and whether one chain runs on another's sprockets."""

from dataclasses import replace

import pytest

import chainkit as ck
from chainkit import designations, products

from .common import pitch_circle, refusal, refused_for, says

TOOTH = 0.95 * 17.02  # of 16B, whose pitch is 25.4, roller 15.88 and inner width 17.02 mm
VEHICLES = {  # Wemoto's and Motomax's pitch, roller and inner width
    "415": (12.7, 7.75, 4.88),
    "420": (12.7, 7.75, 6.35),
    "428": (12.7, 8.51, 7.75),
    "520": (15.875, 10.16, 6.35),
    "525": (15.875, 10.16, 7.85),
    "530": (15.875, 10.16, 9.53),
    "630": (19.05, 11.91, 9.53),
}


@pytest.mark.parametrize(
    ("size", "limit", "below", "above"),
    [
        ("pitch_mm", 25.41, "yes", "no"),
        ("roller_mm", 15.88 * 0.99, "poorly", "yes"),
        ("roller_mm", 15.88 * 1.01, "yes", "poorly"),
        ("roller_mm", 15.88 * 1.03, "poorly", "no"),
        ("inner_width_mm", TOOTH + 0.1, "no", "yes"),
        ("inner_width_mm", TOOTH / 0.87, "yes", "poorly"),
    ],
)
def test_a_chain_on_the_sprockets_of_16b(size, limit, below, above):
    # No listed pair of chains lies this close to a limit.
    altered = [replace(ck.chain("16B"), **{size: limit + mm}) for mm in (-0.0002, 0.0002)]
    assert [products.interchange(one, "16B").first_on_second for one in altered] == [below, above]


@pytest.mark.parametrize(
    ("reading", "least", "most", "count"),
    [
        ("pitch_mm", 25.4 - 0.3, 25.4 * 1.05 + 0.3, 1),
        ("pitch_mm", 254 - 1, 254 * 1.05 + 1, 10),
        ("roller_mm", 15.88 * 0.96 - 0.3, 15.88 + 0.3, 1),  # twice what measuring could cause
        ("inner_width_mm", 17.02 - 0.3, 17.02 * 1.06 + 0.3, 1),
    ],
)
def test_the_readings_that_could_be_16b(reading, least, most, count):
    def offered(mm):
        found = products.identify(**{"pitch_mm": 25.4, reading: mm}, over_pitches=count)
        return "16B-1" in [match.name for match in found]

    places = least - 0.003, least + 0.003, most - 0.003, most + 0.003
    assert [offered(mm) for mm in places] == [False, True, True, False]


@pytest.mark.parametrize(("over", "alike"), [(0.148, True), (0.152, False)])
def test_chains_are_alike_within_a_calipers_error(over, alike):
    assert bool(products.identify(25.4, 15.88 + over)[0].alike) == alike


def test_the_diameters_that_could_be_a_sprocket_of_2_inch_pitch():
    circle = pitch_circle(50.8, 20)  # ISO 606's tips, for 32B's roller and for no. 160's
    least = circle + 50.8 * (1 - 1.6 / 20) - 29.21 - 0.15 * 50.8 - 1
    most = circle + 1.25 * 50.8 - 28.58 + 1
    places = least - 0.02, least + 0.02, most - 0.02, most + 0.02
    found = [50.8 in [one.pitch_mm for one in products.identify_sprocket(20, mm)] for mm in places]
    assert found == [False, True, True, False]


@pytest.mark.parametrize("name", VEHICLES)
def test_motorcycle_chains(name):
    found = ck.chain(name)
    assert (found.pitch_mm, found.roller_mm, found.inner_width_mm) == VEHICLES[name]


@pytest.mark.parametrize(("pins", "refused"), [(4.47, False), (4.53, True)])
def test_a_long_pitch_has_no_iso_tips(pins, refused):
    chain = replace(ck.chain("16B"), pin_mm=25.4 / pins)
    assert refused_for("long pitch", ck.tip_diameters, chain, 19) == refused


@pytest.mark.parametrize(
    ("name", "phrase"), [("80-7", "not listed"), ("40B8", "not listed"), ("40B9", "a sprocket")]
)
def test_names_that_are_refused(name, phrase):
    assert refused_for(phrase, ck.chain, name) and not refusal(ck.chain, "80-6")


@pytest.mark.parametrize(("code", "noted"), [("PHC 40-1C", True), ("PHC 50-1C", False)])
def test_cottered_pins_start_at_size_50(code, noted):
    assert says(designations.read(code), "cottered pins only") == noted


@pytest.mark.parametrize(
    ("small", "large", "roller", "large_roller", "width", "pin"),  # Timken tables 116 and 117
    [
        ("C2040", "C2042", 7.92, 15.88, 7.92, 3.96),
        ("C2050", "C2052", 10.16, 19.05, 9.55, 5.08),
        ("C2060H", "C2062H", 11.91, 22.23, 12.70, 5.94),
        ("C2080H", "C2082H", 15.88, 28.58, 15.90, 7.92),
        ("C2100H", "C2102H", 19.05, 39.67, 19.05, 9.53),
        ("C2120H", "C2122H", 22.23, 44.45, 25.40, 11.10),
        ("C2160H", "C2162H", 28.58, 57.15, 31.75, 14.30),
    ],
)
def test_double_pitch_conveyor_chains(small, large, roller, large_roller, width, pin):
    found = [
        (c.roller_mm, c.inner_width_mm, c.pin_mm) for c in products.interchange(small, large).chains
    ]
    assert found == [(roller, width, pin), (large_roller, width, pin)]


def test_a_pitch_is_matched_within_1_per_cent():
    shares = 0.9898, 0.9902, 1.0098, 1.0102
    found = [bool(products.find("stainless", 25.4 / share)) for share in shares]
    assert found == [False, True, True, False]


@pytest.mark.parametrize(
    ("reading", "new", "allowed"),
    [
        ("pin_mm", 7.92, -0.15 - 0.02 * 7.92),
        ("pin_mm", 7.92, 0.15),
        ("plate_mm", 3.25, -0.15 - 0.05 * 3.25),
        ("plate_mm", 3.25, 0.15 + 0.05 * 3.25),
    ],
)
def test_a_pin_or_a_plate_may_be_off_by_twice_its_allowance(reading, new, allowed):
    for times, listed in ((1.98, True), (2.02, False)):
        found = products.identify(25.4, 15.88, 15.75, **{reading: new + times * allowed})
        assert ("80-1" in [match.name for match in found]) == listed


@pytest.mark.parametrize(
    ("off", "fits"), [(-0.81, False), (-0.79, True), (0.28, True), (0.3, False)]
)
def test_the_allowances_across_the_gaps(off, fits):  # 16B on 19 teeth: 137.91 mm when new
    assert bool(products.identify_sprocket(19, caliper_mm=137.912 + off)) == fits
