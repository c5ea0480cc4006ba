"""Timken's conveyor formulas, evaluated here in its own inch units."""

from dataclasses import replace
from math import cos, radians, sin

import pytest
from pytest import approx

from chainkit import ChainError, conveyor

LBF, HP = 0.004448222, 0.7456999
LEVEL = conveyor.Conveyor("100 ft", "60 ft/min", "50 lb/ft", friction=0.14)
S, C = sin(radians(20)), cos(radians(20))


def pull(**changes):
    return conveyor.pull(replace(LEVEL, **changes), "10 lb/ft")


def test_inch_and_metric_input_agree():
    assert pull().kn / LBF == approx(994)
    assert pull().power_kw / HP == approx(994 * 60 / 33_000)
    metric = conveyor.Conveyor(30.48, 18.288, 74.41, lubricated=True)
    assert conveyor.pull(metric, 14.88).kn == approx(4.42, abs=0.005)


@pytest.mark.parametrize(
    ("changes", "lbf"),
    [
        ({"dragged": "coal"}, (2.1 * 10 * 0.14 + 50 * 0.55) * 100),
        ({"dragged": "coal", "sideboards": "ashes", "depth_mm": "6 in"}, 3044 + 100 * 36 / 14),
        ({"incline_deg": 20}, 71 * 0.14 * C * 100 + 100 * 50 * S),
        (
            {"incline_deg": 20, "dragged": "coal"},
            ((1.4 + 27.5) * C + 60 * S + 1.4 * C - 10 * S) * 100,
        ),
        ({"incline_deg": 90, "take_up_kn": "200 lbf"}, 60 * 100 + 200),
        ({"friction": None, "support": "steel-on-steel"}, 71 * 0.33 * 100),
    ],
)
def test_pull(changes, lbf):
    assert pull(**changes).kn / LBF == approx(lbf)


def test_a_vertical_conveyor_needs_power_for_the_goods_alone():
    assert pull(incline_deg=90).power_kw / HP == approx(50 * 100 * 60 / 33_000)


def test_tension_on_a_steep_slope_meets_the_vertical_case():
    assert pull(incline_deg=89.99).tension_kn / LBF == approx(6000, rel=1e-3)
    assert pull(incline_deg=89.99).kn / LBF == approx(5000, rel=1e-3)  # Timken's formula


def test_selection_uses_each_chains_own_mass():
    duty = replace(LEVEL, chains=2, carrier_kg_m="8 lb/ft", load_kg_m="55.5 lb/ft")
    best = conveyor.select(duty, "double")[0]
    assert best.chain == "C2050"
    assert best.design_kn / LBF == approx((2.1 * (8 + 2 * 0.58) + 55.5) * 14 * 1.2 / 2)
    # C2040 allows 615 lbf: enough for the 607 without its own mass, but not the 619 with it.
    assert not conveyor.check(duty, "C2040").passes


def test_roller_load():
    heavy = replace(LEVEL, length_m=1, roller_load_kg="100 lb")
    assert conveyor.select(heavy, "single")[0].chain == "80"  # 120 lb; no. 60 takes 66
    assert conveyor.select(replace(heavy, support="large-rollers"))[0].chain == "C2042"
    assert conveyor.select(replace(heavy, roller_load_kg="440 lb")) == ()  # no. 160 takes 430
    assert not conveyor.check(replace(heavy, roller_load_kg="270 lb"), "#140").passes
    assert conveyor.select(replace(LEVEL, load_kg_m=5000)) == ()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"speed_m_min": 125}, "table 66 covers only"),
        ({"incline_deg": -5}, "from 0° to 90°"),
        ({"chains": 1.5}, "whole number"),
        ({"sideboards": "coal"}, "both the material and its depth"),
        ({"incline_deg": 90, "dragged": "coal"}, "vertical"),
        ({"support": "steel-on-bronze", "friction": None}, "no friction coefficient for"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(ChainError, match=message):
        conveyor.select(replace(LEVEL, **changes))


def test_a_slope_steeper_than_the_friction_is_a_caution():
    def verdict(degrees):  # dry standard rollers have 0.21, which is tan 11.9°
        return conveyor.select(conveyor.Conveyor(10, 10, 50, incline_deg=degrees))[0].blocks()[0]

    assert [verdict(degrees).status for degrees in (11, 13, 89)] == ["pass", "caution", "caution"]


def test_names_and_switches_as_people_type_them():
    assert conveyor.check(conveyor.Conveyor(20, 10, 100), "RS60").chain == "60"
    sliding = conveyor.Conveyor(20, 10, 100, support="steel-on-steel")
    assert conveyor.check(sliding, "667x").chain == "D667X"
    with pytest.raises(ChainError, match="lubricated is 'no'"):
        conveyor.rolling_friction(10, 40, lubricated="no")
