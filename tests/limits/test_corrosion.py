"""Timken's tables for stainless chain, and SKF's for plating."""

import pytest
from pytest import approx

from chainkit import corrosion

from .common import FT_MIN, LBF, celsius, inside_each_end, refusal, says

SIZES = "40 50 60 80 100 120 140 160 C2040 C2050 C2060H C2080H C2100H C2120H C2160H"
AUSTENITIC = (100, 165, 231, 396, 568, 850, 1005, 1400, 100, 165, 250, 415, 600, 895, 1450)
HARDENED = (155, 230, 350, 600, 850, 1278, 1535, 2100, 155, 230, 375, 625, 900, 1340, 2170)
HEAT = {  # table 58, within the ends that table 52 gives in °C
    "304": ((-150, *map(celsius, (750, 930, 1100)), 700), (1, 1.2, 1.5, 1.8)),
    "316": ((-150, *map(celsius, (930, 1100, 1300)), 815), (1, 1.2, 1.5, 2)),
    "600": ((-40, celsius(750), celsius(930)), (1, 1.8)),
    **dict.fromkeys(("zinc", "nickel", "dacrotized"), ((-10, 60), (1,))),
}


def select(material="304", ft_min=10, pull_kn=1, **options):
    return corrosion.select(material, pull_kn, ft_min * FT_MIN, **options)


@pytest.mark.parametrize(
    ("material", "loads"), [("304", AUSTENITIC), ("316", AUSTENITIC), ("600", HARDENED)]
)
@pytest.mark.parametrize(("oiled", "times"), [(False, 1), (True, 2)])
def test_allowable_loads(material, loads, oiled, times):  # table 57
    expected = {size: times * lbf * LBF for size, lbf in zip(SIZES.split(), loads, strict=True)}
    assert dict(select(material, oiled_and_resistant=oiled).allowable_kn) == approx(expected)


@pytest.mark.parametrize(("lbf", "size"), [(395, "80"), (397, "100")])
def test_the_first_size_that_allows_the_pull(lbf, size):
    assert select(pull_kn=lbf * LBF).chains[0] == size


@pytest.mark.parametrize(("coat", "share"), [("zinc", 0.85), ("nickel", 0.95), ("dacrotized", 1)])
def test_plating(coat, share):
    assert dict(select(coat).allowable_kn)["80"] == approx(share * 2350 * LBF)


@pytest.mark.parametrize(("load", "factor"), [("uniform", 1), ("moderate", 1.3), ("heavy", 1.5)])
def test_service_factor(load, factor):  # table 55
    assert select(load=load).design_kn == approx(factor)


def test_speed_coefficient():  # table 56
    for ft_min, k in inside_each_end((0, 50, 100, 160, 230), (1, 1.2, 1.4, 1.6), 0.2):
        assert select(ft_min=ft_min).design_kn == approx(k), ft_min
    assert "covers only" in refusal(select, ft_min=230.2)


@pytest.mark.parametrize("material", HEAT)
def test_temperature_factor(material):
    edges, factors = HEAT[material]
    for degrees, factor in inside_each_end(edges, factors, 0.1):
        assert select(material, temperature_c=degrees).design_kn == approx(factor), degrees
    for degrees in (edges[0] - 0.1, edges[-1] + 0.1):
        assert "The temperature" in refusal(select, material, temperature_c=degrees)


@pytest.mark.parametrize(
    ("degrees", "noted"), [(-29.2, True), (-28.8, False), (259, False), (261, True)]
)
def test_timken_asks_to_be_consulted(degrees, noted):  # table 52's footnote
    assert says(select(temperature_c=degrees), "consulted") == noted


@pytest.mark.parametrize(
    ("coat", "times"),
    [("zinc", "1.25 to 1.3"), ("nickel", "1.15 to 1.2"), ("dacrotized", "1.60 to 1.7")],
)
def test_the_cost_of_plating(coat, times):
    assert says(select(coat), times)


@pytest.mark.parametrize(
    ("degrees", "doubled", "status"),
    [
        *[(-30, False, "caution"), (-29, False, "pass"), (260, False, "pass")],
        *[(261, False, "caution"), (60, True, "pass"), (61, True, "caution")],
    ],
)
def test_cold_and_heat_qualify_a_pass(degrees, doubled, status):
    found = corrosion.select("316", 0.3, 10, temperature_c=degrees, oiled_and_resistant=doubled)
    assert found.blocks()[0].status == status
