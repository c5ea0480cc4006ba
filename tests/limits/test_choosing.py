"""The limits of a search, and of the order list."""

import pytest

import chainkit as ck
from chainkit import sprockets

from .common import HP, drive, says

STOCK = {  # SKF table 4; its text adds 21, 23 and 25 for ANSI chain
    "16B": "11 12 13 15 17 19 20 21 23 25 27 30 38 45 57 76 95 114",
    "80": "9 10 11 12 13 14 15 16 17 18 19 20 21 23 25 28 30 32 35 36 40 42 45 48 52 54 60 70 72 "
    "80 84 96 112",
}


def smallest(duty, **options):
    return ck.select(duty, series="ansi", source="ansi-equation", prefer="smallest", **options)


def ordered(found):
    return " ".join(" ".join(line) for line in found.order)


@pytest.mark.parametrize(("ratio", "noted"), [(6.98, False), (7.02, True)])
def test_a_search_advises_two_stages_past_7_to_1(ratio, noted):
    assert says(smallest(ck.Duty(1, 700, ratio=ratio), small_teeth=15), "two stages") == noted


@pytest.mark.parametrize(("teeth", "found"), [(10, False), (11, True)])
def test_a_search_tries_no_fewer_than_11_teeth(teeth, found):
    duty = ck.Duty(1, 600, ratio=120 / teeth, ratio_tolerance_pct=0)
    assert bool(smallest(duty).drives) == found


@pytest.mark.parametrize(("needed", "listed"), [(24.9, True), (25.1, False)])
def test_a_search_stops_at_25_teeth_while_any_chain_passes(needed, listed):
    kw = 0.0044 * needed * 100**0.96 * HP  # what no. 80 carries on so many teeth
    found = smallest(ck.Duty(kw, 100, 100), strands=1).drives
    assert ("80-1" in [one.chain.name for one in found]) == listed


@pytest.mark.parametrize(("small", "closest", "large"), [(19, 30, 32), (25, 25, 25)])
def test_50_teeth_in_all_come_before_the_closest_speed(small, closest, large):
    duty = ck.Duty(1, 300, ratio=closest / small, ratio_tolerance_pct=12)
    assert smallest(duty, small_teeth=small).drives[0].driven_teeth == large


def test_six_near_misses_are_shown():
    assert len(ck.select(ck.Duty(5000, 100, 50), prefer="smallest").rejected) == 6


@pytest.mark.parametrize("chain", STOCK)
def test_skfs_code_is_for_what_skf_lists(chain):
    def stocked(teeth):
        found = drive(chain, (min(teeth, 19), max(teeth, 19)), **options)
        wheel = found.order[teeth >= 19]
        listed = teeth in expected or bool(sprockets.stock(chain, teeth))
        assert ("made to order" in wheel[2]) != listed
        return "PHS" in wheel[1] + wheel[2]

    options = {"method": "iso10823"} if chain == "16B" else {"source": "ansi-equation"}
    expected = [int(teeth) for teeth in STOCK[chain].split()]
    assert [teeth for teeth in range(expected[0], 121) if stocked(teeth)] == expected


@pytest.mark.parametrize(
    ("chain", "clip", "cotter"),  # SKF's connecting links, table 1; Timken's clips end at 60H
    [
        ("16B", True, False),
        ("20B", False, True),
        ("60H", True, False),
        ("80", True, True),
        ("100", False, True),
    ],
)
def test_connecting_links(chain, clip, cotter):
    text = ordered(drive(chain))
    assert ("spring-clip" in text, "cottered" in text) == (clip, cotter)


@pytest.mark.parametrize(("rpm", "tight"), [(990, False), (1000, True)])  # 7.96 and 8.04 m/s
def test_a_fast_chain_takes_a_tight_link(rpm, tight):
    assert ("press-fit" in ordered(drive(rpm=rpm))) == tight


@pytest.mark.parametrize(("teeth", "code"), [(25, "16B-1BH25"), (27, "16B-1B27")])
def test_sprockets_are_hardened_up_to_25_teeth(teeth, code):
    assert code in ordered(drive(teeth=(19, teeth)))


@pytest.mark.parametrize(("box", "holds"), [("X5MTR", 196), ("X10FT", 120)])
def test_what_a_box_holds(box, holds):
    for pitches, boxes in ((holds, "1"), (holds + 2, "2")):
        (count,) = (n for n, code, _ in drive(pitches=pitches).order if code.endswith(box))
        assert count.split()[-1] == boxes
