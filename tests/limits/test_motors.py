"""The losses in a drive train, the limits of a gearbox, and the sizes of motor."""

import pytest
from pytest import approx

from chainkit import motor

from .common import HP, refused_for, says

GEARBOXES = {"helical-1": 0.97, "helical-2": 0.94, "helical-3": 0.91}  # SKF formulas 7.1
GEARBOXES |= {"spur-1": 0.95, "spur-2": 0.91, "spur-3": 0.88}
BELTS = {"v-belt": 0.94, "raw-edge": 0.96, "toothed": 0.96, "curvilinear": 0.97}  # 7.2, low ends
PLATES = {
    "iec": "0.12 0.18 0.25 0.37 0.55 0.75 1.1 1.5 2.2 3 4 5.5 7.5 11 15 18.5 22 30 37 45 55 75 90 "
    "110 132 160 200 250 315",
    "nema": "0.25 0.33 0.5 0.75 1 1.5 2 3 5 7.5 10 15 20 25 30 40 50 60 75 100 125 150 200 250 300 "
    "350 400",
}


def size(gearbox="none", ratio=1, kw=1, **options):
    """Size a motor at 1450 rpm behind a chain that loses nothing."""
    return motor.size(
        1450 / ratio, (19, 19), power_kw=kw, gearbox=gearbox, chain_efficiency=1, **options
    )


def test_efficiencies():
    assert {name: 1 / size(name, 5).needed_kw for name in GEARBOXES} == approx(GEARBOXES)
    assert {name: 1 / size(belt=name).needed_kw for name in BELTS} == approx(BELTS)
    assert 1 / size("worm", 40).needed_kw == approx(0.6)  # SKF's example in 7.1.3
    assert 1 / motor.size(50, (19, 19), power_kw=1).chain_kw == approx(0.95)


@pytest.mark.parametrize(("gearbox", "low", "high"), [("none", 0.95, 1.05), ("worm", 5, 60)])
def test_the_ratios_that_are_allowed(gearbox, low, high):
    ratios = low * 0.9995, low * 1.0005, high * 0.9995, high * 1.0005
    found = [refused_for("gearbox ratio", size, gearbox, ratio) for ratio in ratios]
    assert found == [True, False, False, True]


@pytest.mark.parametrize("gearbox", GEARBOXES)
def test_a_stage_gives_at_most_7_to_1(gearbox):
    stages = int(gearbox[-1])
    assert not says(size(gearbox, 0.995 * 7**stages), "seldom gives")
    cure = "Ask for a further stage" if stages == 3 else "Choose more stages"
    assert says(size(gearbox, 1.005 * 7**stages), cure)


@pytest.mark.parametrize(("kw", "noted"), [(14.9, False), (15.1, True)])
def test_a_small_worm_carries_15_kw(kw, noted):
    assert says(size("worm", 20, kw), "would not carry this") == noted


@pytest.mark.parametrize(("loaded", "noted"), [(0.945, False), (0.955, True)])
def test_a_nearly_full_motor(loaded, noted):
    assert says(size(kw=7.5 * loaded), "Use the next larger motor") == noted


@pytest.mark.parametrize(("safety", "noted"), [(6.95, True), (7.05, False)])
def test_a_chain_that_is_plainly_too_weak(safety, noted):
    kw = 60 / safety * 25.4 * 19 * 50 / 60_000
    assert says(size("helical-2", 29, kw, chain="16B"), "iwis advises at least 7") == noted


@pytest.mark.parametrize(("sizes", "unit"), [("iec", 1), ("nema", HP)])
def test_the_next_common_size(sizes, unit):
    plates = [unit * float(plate) for plate in PLATES[sizes].split()]
    assert [size(kw=0.998 * kw, sizes=sizes).stock_kw for kw in plates] == approx(plates)
    assert [size(kw=1.002 * kw, sizes=sizes).stock_kw for kw in plates] == approx(
        [*plates[1:], None]
    )


@pytest.mark.parametrize(("large", "noted"), [(119, False), (120, True)])
def test_a_chain_ratio_past_7_to_1(large, noted):
    assert says(motor.size(10, (17, large), power_kw=1), "advised for one chain") == noted
