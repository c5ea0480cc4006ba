"""Timken's conveyor tables, and where its advice starts."""

import math

import pytest
from pytest import approx

from chainkit import conveyor
from chainkit.conveyor import Conveyor

from .common import FT_MIN, IN, LB, LBF, inside_each_end, refusal, says, step

SPEED = inside_each_end(  # table 66
    (0, 50, 100, 160, 230, 300, 360, 400), (1, 1.2, 1.4, 1.6, 2.2, 2.8, 3.2), 0.2
)
SUPPORTS = {  # tables 60 and 62: dry, and lubricated
    "standard-rollers": (0.21, 0.14),
    "large-rollers": (0.12, 0.08),
    "steel-on-steel": (0.33, 0.20),
    "steel-on-bronze": (None, 0.15),
    "steel-on-hardwood": (0.35, 0.25),
}
DRAGGED = {"coal": 0.55, "stone": 0.7, "cement": 0.8, "wood": 0.55, "corn": 0.3}  # table 64
DRAGGED |= {"soybeans": 0.41, "oats": 0.35, "wheat": 0.43, "salt": 0.7}
SIDEBOARDS = {"coal": 14, "coke": 35, "limestone": 7.5, "gravel": 7, "sand": 5.5, "ashes": 14}
CHAINS = [  # tables 113, 116, 117 and 67: pitch in in, allowable lbf, lb on a roller, and lb/ft
    ("40", 0.5, 615, 33, 0.420),
    ("50", 0.625, 1010, 44, 0.713),
    ("60", 0.75, 1410, 66, 1.067),
    ("80", 1, 2350, 120, 1.868),
    ("100", 1.25, 3800, 180, 2.680),
    ("120", 1.5, 5380, 260, 3.980),
    ("140", 1.75, 7280, 260, 5.030),  # table 67 omits it, so it has the next smaller size's
    ("160", 2, 9190, 430, 6.790),
    ("C2040", 1, 615, 33, 0.340),
    ("C2050", 1.25, 1010, 44, 0.580),
    ("C2060H", 1.5, 1410, 66, 1.010),
    ("C2080H", 2, 2350, 120, 1.770),
    ("C2100H", 2.5, 3800, 180, 2.380),
    ("C2120H", 3, 5380, 260, 3.410),
    ("C2160H", 4, 9190, 430, 6.020),
    ("C2042", 1, 615, 143, 0.580),
    ("C2052", 1.25, 1010, 220, 0.900),
    ("C2062H", 1.5, 1410, 350, 1.461),
    ("C2082H", 2, 2350, 590, 2.450),
    ("C2102H", 2.5, 3800, 880, 3.90),
    ("C2122H", 3, 5380, 1320, 5.40),
    ("C2162H", 4, 9190, 2160, 9.21),
]


def checked(chain="60", length_m=10, speed_m_min=10, load_kg_m=20, **duty):
    return conveyor.check(Conveyor(length_m, speed_m_min, load_kg_m, **duty), chain)


def pull_lbf(**duty):
    """Return the pull for 100 ft of 1 lb/ft, with a weightless chain."""
    return conveyor.pull(Conveyor("100 ft", 10, "1 lb/ft", **duty)).kn / LBF


@pytest.mark.parametrize(("ft_min", "k"), SPEED)
def test_speed_coefficient(ft_min, k):
    found = checked(speed_m_min=ft_min * FT_MIN)
    assert found.design_kn == approx(k * found.pull.kn)


def test_table_66_ends_at_400_feet_a_minute():
    assert "covers only" in refusal(checked, speed_m_min=400.2 * FT_MIN)


def test_friction():
    for support, both in SUPPORTS.items():
        for oiled, mu in zip((False, True), both, strict=True):
            if mu:
                assert pull_lbf(support=support, lubricated=oiled) == approx(100 * mu), support
    assert {name: pull_lbf(dragged=name) / 100 for name in DRAGGED} == approx(DRAGGED)
    for material, both in {"cast": (0.5, 0.4), "steel": (0.4, 0.3)}.items():  # table 61
        found = [2 * conveyor.rolling_friction(10, 20, material, oiled) for oiled in (False, True)]
        assert found == approx(both)


@pytest.mark.parametrize("material", SIDEBOARDS)
def test_sideboards(material):  # table 65
    drag = pull_lbf(sideboards=material, depth_mm=2 * IN) - 21
    assert drag == approx(100 * 2**2 / SIDEBOARDS[material])


def test_the_return_run_and_the_take_up():
    assert pull_lbf(carrier_kg_m="1 lb/ft") == approx(21 * (2.1 + 1))
    assert step(checked(), "Take-up travel, before any allowance for sag") == approx(200)


@pytest.mark.parametrize(("name", "inches", "lbf", "roller_lb", "lb_ft"), CHAINS)
def test_chains(name, inches, lbf, roller_lb, lb_ft):
    support = "large-rollers" if name.rstrip("H").endswith("2") else "standard-rollers"
    found = checked(name, load_kg_m="10 lb/ft", support=support)
    assert found.allowable_kn == approx(lbf * LBF)
    assert step(found, "Load on a roller") == approx((10 + lb_ft) * inches / 12 * LB)
    for share, passes in ((0.998, True), (1.002, False)):
        found = checked(name, support=support, roller_load_kg=share * roller_lb * LB)
        assert found.passes == passes


@pytest.mark.parametrize(("share", "passes"), [(0.998, True), (1.002, False)])
def test_tension(share, passes):
    load = share * 1410 / (0.21 * 100) - 2.1 * 1.067
    assert checked(length_m="100 ft", load_kg_m=f"{load:.4f} lb/ft").passes == passes


@pytest.mark.parametrize(
    ("metres", "m_min", "noted"), [(10.95, 20.9, False), (11.05, 20.9, True), (10.95, 21.1, True)]
)
def test_a_long_or_fast_conveyor_is_sent_to_large_rollers(metres, m_min, noted):  # table 68
    assert says(checked("60", metres, m_min), "large rollers are usual") == noted


@pytest.mark.parametrize(("slope", "cautioned"), [(0.208, False), (0.212, True)])
def test_a_slope_steeper_than_the_friction_earns_a_caution(slope, cautioned):
    found = checked(incline_deg=math.degrees(math.atan(slope)))
    assert ("caution" in str(found).lower()) == cautioned


def test_parallel_chains_are_matched_to_class_2():
    assert says(checked(chains=2), "within 0.76")  # 0.030 in


@pytest.mark.parametrize(("degrees", "borne"), [(89.5, True), (90, False)])
def test_the_track_bears_the_chain_until_it_is_vertical(degrees, borne):
    assert checked(incline_deg=degrees, roller_load_kg=40).passes != borne  # table 67 allows 30
    sliding = checked("81X", incline_deg=degrees, support="steel-on-steel")
    assert says(sliding, "edges of its link plates") == borne


@pytest.mark.parametrize(("name", "lb"), [("CA550", 66), ("81X", 260)])
def test_an_engineered_roller_is_held_to_a_listed_one_that_is_no_larger(name, lb):
    # CA550's pin is a tenth under C2080H's; 81X's is the same as C2120H's
    found = checked(name)
    assert step(found, "Allowable load on a roller") == approx(lb * LB) and not says(
        found, "disagree"
    )


@pytest.mark.parametrize(
    ("support", "oiled", "most"),
    [("steel-on-steel", False, 30), ("steel-on-steel", True, 60), ("standard-rollers", False, 60)],
)
def test_a_fast_chain_that_is_dry_or_slides(support, oiled, most):
    for speed, status in ((most, "pass"), (most + 0.1, "caution"), (115, "caution")):
        duty = Conveyor(10, speed, 30, support=support, lubricated=oiled)
        assert conveyor.check(duty, "C2060H").blocks()[0].status == status


def test_an_oiled_chain_on_rollers_may_run_fast():
    found = conveyor.check(Conveyor(10, 115, 30, lubricated=True), "C2060H")
    assert found.blocks()[0].status == "pass"


@pytest.mark.parametrize(
    "goods",
    [{"dragged": m} for m in DRAGGED] + [{"sideboards": m, "depth_mm": 50} for m in SIDEBOARDS],
)
def test_precision_chain_in_abrasive_material(goods):
    duty = Conveyor(10, 15, 30, support="steel-on-steel", **goods)
    mild = goods.get("dragged") in ("wood", "corn", "soybeans", "oats", "wheat")
    assert conveyor.check(duty, "C2060H").blocks()[0].status == ("pass" if mild else "caution")
    assert not says(conveyor.check(duty, "D662"), "precision chain")


@pytest.mark.parametrize(("used", "status"), [(0.945, "pass"), (0.955, "caution"), (1.005, "fail")])
def test_a_chain_with_no_margin_for_shock(used, status):
    kg_m = used * 615 * LBF * 1000 / (0.21 * 9.80665 * 10) - 2.1 * 0.506
    assert conveyor.check(Conveyor(10, 10, kg_m), "C2040").blocks()[0].status == status


@pytest.mark.parametrize(("degrees", "slides"), [(89.5, True), (90, False)])
def test_a_vertical_chain_does_not_slide(degrees, slides):
    found = checked(
        "C2060H", 10, 40, incline_deg=degrees, support="steel-on-steel", lubricated=False
    )
    assert says(found, "sliding chain heats") == slides


@pytest.mark.parametrize(
    ("teeth", "m_min", "swing", "status"),  # 1 − cos(180° / teeth); 21 m/min is table 68's
    [(6, 21, "13.4 %", "pass"), (6, 21.1, "13.4 %", "caution"), (10, 30, "4.89 %", "caution")],
)
def test_a_head_sprocket_of_few_teeth(teeth, m_min, swing, status):
    found = checked(speed_m_min=m_min, head_teeth=teeth)
    assert says(found, f"varies by {swing}") and found.blocks()[0].status == status
    assert not says(checked(speed_m_min=m_min, head_teeth=11), "varies by")
