"""The tooth forms, against published values and as shapes."""

import math

import numpy as np
import pytest
import shapely
from pytest import approx

import chainkit as ck
from chainkit.catalogue.chains import catalogue
from chainkit.sprockets import sprocket, teeth

SIMPLEX = [name for name, chain in catalogue().items() if chain.strands == 1]


def test_the_published_ansi_sheet():
    """GEARS-IDS: a pitch of 1 in, 28 teeth, and a roller of 0.625 in."""
    chain = ck.Chain("80", "80", 1, "ansi", 25.4, 15.875, 15.875)
    seat, working, straight, topping = teeth.ansi_flank(chain, 28)
    roller_x = 25.4 / 2 / math.sin(math.pi / 28)

    def local(point):  # inches across and outward from the seated roller
        return point[1] / 25.4, (point[0] - roller_x) / 25.4

    radii = [edge.radius / 25.4 for edge in (seat, working, topping)]
    assert radii == approx([0.3156, 0.8156, 0.5114], abs=5e-5)
    assert straight.length / 25.4 == approx(0.0844, abs=5e-5)
    assert math.degrees(seat.sweep) == approx(37.1429 - 90, abs=1e-4)
    assert math.degrees(working.sweep) == approx(-16)
    assert local(seat.centre) == approx((0, 0), abs=1e-9)
    assert local(working.centre) == approx((-0.3986, 0.3019), abs=5e-5)
    assert local(topping.centre) == approx((0.8695, -0.0980), abs=5e-5)


def test_bhandaris_iso_example():
    assert teeth.iso_flank(ck.chain("12B"), 17)[1].radius == approx(36.403, abs=0.001)
    found = sprocket("12B", 17)
    assert found.form == "ISO 606" and found.tip_diameter_mm == approx(112.139, abs=0.001)


def test_a_makers_ansi_sprocket():
    found = sprocket("120", 25)
    assert (found.pitch_diameter_mm, found.tip_diameter_mm) == approx((303.99, 324.46), abs=0.011)
    assert found.tooth_width_mm == approx(0.924 * 25.4)
    assert found.max_hub_mm == approx(25.4 * (1.5 * (7.9158 - 1) - 0.030), abs=0.01)


def test_dimensions_by_hand():
    odd, even = sprocket("24B-2", 17), sprocket("08B", 20)
    assert odd.root_diameter_mm == approx(207.35 - 25.4, abs=0.01)
    assert odd.over_pins_mm == approx(207.35 * 0.995734 + 25.4, abs=0.01)
    assert (odd.tooth_width_mm, odd.rim_width_mm) == approx((23.622, 48.36 + 23.622))
    assert odd.max_hub_mm == approx(38.1 * 5.34953 - 1.04 * 33.2 - 0.76, abs=0.01)
    assert (even.over_pins_mm, even.tooth_width_mm) == approx((81.184 + 8.51, 7.2075), abs=0.001)


@pytest.mark.sweep
@pytest.mark.parametrize("name", SIMPLEX)
def test_every_wheel_from_9_to_120_teeth(name):
    chain = ck.chain(name)
    pitch, roller = chain.pitch_mm, chain.roller_mm
    for count in range(9, 121):
        one = teeth.tooth(chain, count)
        for edge, following in zip(one, one[1:], strict=False):
            assert math.dist(edge.end, following.start) < 1e-7
        points = np.array([complex(*edge.at(i / 8)) for edge in one for i in range(8)])
        turns = np.exp(2j * np.pi * np.arange(count) / count)
        assert abs(complex(*one[-1].end) - points[0] * turns[1]) < 1e-7  # so the wheel closes
        ring = np.outer(turns, points).ravel()
        assert shapely.linearrings(ring.real, ring.imag).is_simple
        # A roller on the pitch circle, one pitch from the next, lies in each gap and cuts nothing.
        rollers = pitch / (2 * math.sin(math.pi / count)) * turns[:2]
        assert abs(rollers[1] - rollers[0]) == approx(pitch)
        for centre in rollers:
            clearance = np.abs(ring - centre).min() - roller / 2
            assert -1e-9 <= clearance <= 0.0025 * roller + 0.0382
        assert np.abs(points).max() > abs(rollers[0])  # the teeth stand above the rollers' centres


@pytest.mark.parametrize(("name", "count"), [("24B-1", 17), ("40", 9), ("35-2", 120)])
def test_the_outline(name, count):
    found = sprocket(name, count)
    points = found.outline()
    radii = [math.hypot(*point) for point in points]
    assert points[0] == points[-1] and points[0][1] == 0 and radii[0] == approx(min(radii))
    assert 2 * max(radii) == approx(found.tip_diameter_mm)
    assert 2 * min(radii) == approx(found.root_diameter_mm, abs=0.12)
    wheel = shapely.Polygon(points)
    roller = shapely.Point(found.pitch_diameter_mm / 2, 0)
    assert wheel.is_valid and wheel.exterior.is_ccw
    assert wheel.distance(roller) >= found.chain.roller_mm / 2 - 0.003


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("24B", 5), "from 6 teeth to 150"),
        (("520", 15), "only for standard"),
        (("C2060H", 15), "only for standard"),
        (("08B", 9, 30), "under the largest hub, which is 21.9 mm"),
    ],
)
def test_what_cannot_be_drawn_is_refused(arguments, message):
    with pytest.raises(ck.ChainError, match=message):
        sprocket(*arguments)
