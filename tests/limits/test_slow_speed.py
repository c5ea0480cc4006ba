"""Timken's check by tensile strength."""

import pytest
from pytest import approx

from chainkit import slow_speed

from .common import LBF, drive, inside_each_end, refusal, says

# One strand's average strength in lbf, and the most strands listed: Timken tables 82 to 95, or
# table 170 where that is lower
STRENGTHS = {
    **{"35": (2100, 3), "41": (2400, 1), "40": (3700, 4), "50": (6100, 5), "60": (8500, 6)},
    **{"80": (14_500, 6), "100": (24_000, 6), "120": (34_000, 6), "140": (46_000, 6)},
    **{"160": (58_000, 1), "200": (100_000, 1), "240": (152_000, 4), "60H": (8500, 3)},
    **{"80H": (14_500, 3), "100H": (24_000, 3), "120H": (34_000, 3)},
}


def at(ft_min, pull_kn=1):
    return slow_speed.check("80", 12, ft_min, pull_kn=pull_kn)  # a foot of chain in each turn


@pytest.mark.parametrize(("ft_min", "k"), inside_each_end((0, 50, 100, 160), (1, 1.2, 1.4), 0.2))
def test_eight_times_the_pull_times_table_4(ft_min, k):
    most = 14_500 * LBF / 8 / k
    assert at(ft_min, 0.998 * most).passes and not at(ft_min, 1.002 * most).passes


def test_table_4_ends_at_160_feet_a_minute():
    assert "covers only" in refusal(at, 160.2)


@pytest.mark.parametrize("size", STRENGTHS)
def test_strengths(size):
    lbf, most = STRENGTHS[size]
    for n in range(1, most + 1):
        found = slow_speed.check(f"{size}-{n}", 19, 5, pull_kn=1)
        assert found.strength_kn == approx(n * lbf * LBF, rel=1e-3), n


@pytest.mark.parametrize("strands", [1, 2, 4])  # three strands are held to SKF's lower figure
def test_the_strength_of_no_180(strands):
    found = slow_speed.check(f"180-{strands}", 19, 5, pull_kn=1)
    assert found.strength_kn == approx(strands * 95_000 * LBF)


@pytest.mark.parametrize(("share", "noted"), [(0.995, False), (1.005, True)])
def test_a_rated_drive_is_held_against_this_check(share, noted):
    kw = share * 14_500 * LBF / 8 * 25.4 * 19 / 60_000
    assert says(drive("80", kw=kw, rpm=1, source="ansi-classic"), "test of a slow chain") == noted


@pytest.mark.parametrize(("share", "noted"), [(0.995, False), (1.005, True)])
def test_a_slow_chain_is_held_against_its_rating(share, noted):
    found = slow_speed.check("16B", 19, 50, power_kw=share * 2.79)  # SKF table 9e
    assert says(found, "above its power rating") == noted


@pytest.mark.parametrize(("room", "teeth"), [(None, 19), (40, 13), (1000, 30)])
def test_the_teeth_that_are_tried(room, teeth):
    found = slow_speed.select(10, pull_kn=0.1, max_pitch_diameter_mm=room)
    assert found.drives[0].teeth == teeth


def test_12_teeth_are_not_tried():  # 13 teeth of no. 35 are 39.8 mm across
    assert "too small" in refusal(slow_speed.select, 10, pull_kn=0.1, max_pitch_diameter_mm=39.6)


@pytest.mark.parametrize(("teeth", "status"), [(10, "caution"), (11, "pass")])
def test_very_few_teeth(teeth, status):
    assert slow_speed.check("80", teeth, 5, pull_kn=1).blocks()[0].status == status


@pytest.mark.parametrize(("safety", "noted"), [(6.95, True), (7.05, False)])
def test_a_pull_near_the_minimum_breaking_load(safety, noted):  # SKF: no. 41 breaks at 6.7 kN
    found = slow_speed.check("41", 19, 5, pull_kn=6.7 / safety)
    assert found.passes and says(found, "iwis advises at least 7") == noted


@pytest.mark.parametrize(("teeth", "cautioned"), [(25, False), (45, True)])
def test_a_slow_chain_without_a_rating_is_cautioned(teeth, cautioned):  # SKF table 9e ends at 25
    found = slow_speed.check("16B", teeth, 10, pull_kn=1)
    assert found.passes and any("no rating" in text for text in found.cautions) == cautioned
