"""Selecting a slow chain by Timken's strength method."""

import math
import random

import pytest
from pytest import approx

import chainkit as ck
from chainkit import slow_speed
from chainkit.units import KN_PER_LBF

# Timken table 170, which is the lower where its tables differ
LBF = {"35": 2100, "40": 3700, "50": 6100, "60": 8500, "80": 14500, "100": 24000, "120": 34000}


def test_timkens_example():
    found = slow_speed.select(10, torque_nm="7000 lbf in", max_pitch_diameter_mm="10 in")
    best = found.drives[0]
    assert (best.chain.name, best.teeth) == ("80-1", 30)
    assert best.pull_kn / KN_PER_LBF == approx(1463, abs=0.5)
    assert best.allowable_kn / KN_PER_LBF == approx(14500 / 8)
    assert "average strength" in str(found)


def test_what_is_offered_passes_by_hand_and_fits():
    rng, offered = random.Random(3), 0
    for _ in range(25):
        rpm, torque, room = rng.uniform(1, 80), 10 ** rng.uniform(1, 3.7), rng.uniform(60, 400)
        found = slow_speed.select(rpm, torque_nm=torque, max_pitch_diameter_mm=room)
        for one in found.drives:
            if one.chain.size not in LBF:
                continue
            inches = int(one.chain.size) // 10 / 8
            diameter, ft_min = (
                25.4 * inches / math.sin(math.pi / one.teeth),
                inches * one.teeth * rpm / 12,
            )
            k = 1 if ft_min < 50 else 1.2 if ft_min <= 100 else 1.4
            strength = LBF[one.chain.size] * one.chain.strands * KN_PER_LBF
            assert (
                diameter <= room
                and ft_min <= 160
                and 8 * k * 2 * torque / diameter <= strength + 0.01
            )
            offered += 1
    assert offered > 40


def test_a_chain_within_its_power_rating_comes_first():
    # No. 80 on 19 teeth at 10 rpm rates 0.76 hp, and is strong enough for 0.87 hp.
    assert "above its power rating" in slow_speed.check("80", 19, 10, power_kw="0.8 hp").notes[0]
    best = slow_speed.select(10, power_kw="0.8 hp", max_strands=1).drives[0]
    assert (best.chain.name, best.teeth) == ("100-1", 19)


def test_bs_chain_stays_within_its_rating_tables_and_a_missing_rating_is_said():
    found = slow_speed.select(10, torque_nm=791, max_pitch_diameter_mm=400, series="bs")
    assert {one.chain.series for one in found.tried} == {"bs"}
    assert max(one.teeth for one in found.tried) == 25
    assert "no rating" in slow_speed.check("16B", 30, 10, torque_nm=791).notes[0]


def test_the_lower_of_timkens_two_strengths_is_used():
    found = slow_speed.check("40-2", 19, 10, pull_kn=1)
    assert found.strength_kn == approx(2 * 3700 * KN_PER_LBF, abs=0.01) and "table 170" in str(
        found
    )


def test_nothing_strong_enough_names_the_way_forward():
    found = slow_speed.select(10, torque_nm=9000, max_pitch_diameter_mm=100)
    assert not found.drives and "a larger sprocket" in str(found)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"rpm": 900}, "by its power rating"),
        ({"max_pitch_diameter_mm": 20}, "20 mm. That is too small for 13 teeth"),
        ({"power_kw": 1}, "exactly one"),
        ({"series": "din"}, "series is 'din'; choose one of ansi, bs"),
        ({"max_strands": 0}, "max_strands is '0'"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(ck.ChainError, match=words):
        slow_speed.select(**{"rpm": 10, "torque_nm": 500, **given})
