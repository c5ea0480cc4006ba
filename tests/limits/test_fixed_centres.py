"""Shafts that cannot move."""

import math
import random

import pytest
from pytest import approx

import chainkit as ck
from chainkit import layouts
from chainkit.drives.searching import ranking
from chainkit.report.result import Heading
from tests.limits.common import drive, pitch_circle, refusal, says, step

TENSIONER = "Fit a tensioner"


def way_round(pitch, teeth, centres):
    """Return in mm two tangents to the pitch circles, and a pitch for each tooth in mesh."""
    small, large = sorted(teeth)
    rise = (pitch_circle(pitch, large) - pitch_circle(pitch, small)) / 2
    lean = math.asin(rise / centres) / math.pi
    in_mesh = small * (0.5 - lean) + large * (0.5 + lean)
    return 2 * math.sqrt(centres**2 - rise**2) + pitch * in_mesh


def fits(found):
    return "fits with no tensioner" in str(found)


def fixed(centres, teeth=(20, 20), **more):
    """With equal wheels, 100 pitches of 16B are taut at 40 × 25.4 = 1016 mm."""
    return drive(teeth=teeth, centres_mm=centres, fixed_centres=True, **more)


def test_400_mm_stays_400():
    found = ck.select(ck.Duty(1.5, 1450, 700, centres_mm=400, fixed_centres=True))
    assert found and all(one.centres_mm == 400 for one in found)
    one = ck.check(found[0].duty, "06B-1", (19, 39))
    # 2 √(400² − 30.25²) + 9.525 (29 + 20 × 4.337° / 180°) = 1078.524 mm, against 114 pitches
    assert (one.pitches, one.spare_mm) == (114, approx(1085.85 - 1078.524, abs=0.01))
    assert says(one, "7.33 mm too long") and "Passes with a caution" in str(one)


@pytest.mark.parametrize("seed", range(15))
def test_a_selected_chain_reaches_and_its_spare_is_right(seed):
    pick = random.Random(seed)
    centres, rpm = pick.uniform(400, 1200), pick.uniform(200, 1400)
    duty = ck.Duty(
        pick.uniform(0.3, 6), rpm, rpm / pick.uniform(1, 6), centres_mm=centres, fixed_centres=True
    )
    found = ck.select(duty)
    assert found
    for one in found:
        pitch = one.chain.pitch_mm
        spare = one.pitches * pitch - way_round(pitch, one.pair, centres)
        assert 0 <= spare < 2 * pitch and one.pitches % 2 == 0
        assert (one.spare_mm, step(one, "Spare chain")) == approx((spare, spare), abs=1e-6)
        assert says(one, TENSIONER) == (spare > (0.0006 if centres > 914.4 else 0.0024) * centres)
        assert says(one, "only just reaches") == (spare < 0.0024 / 9 * centres)
        assert layouts.route(one).pitches == one.pitches


def test_the_search_prefers_a_chain_that_fits():
    best = ck.select(ck.Duty(1.5, 1450, 700, centres_mm=401, fixed_centres=True))[0]
    assert fits(best)


def test_a_smaller_pitch_comes_before_a_chain_that_fits():
    duty = ck.Duty(1.1, 30, 10, centres_mm=670, fixed_centres=True)
    loose, fitting = ck.check(duty, "16B-1", "19/57"), ck.check(duty, "20B-1", "19/57")
    assert says(loose, TENSIONER) and fitting.passes and not fitting.cautions
    assert ck.select(duty)[0].chain.name == "16B-1"


def test_a_steep_ratio_is_not_left_short_by_the_usual_formula():
    centres = 25.4 * 29.0  # 57 + 58 + (76 / 2π)² / 29 = 120.045 pitches
    centres -= 0.7  # now 119.995 by that formula
    assert ck.chain_length(19, 95, centres / 25.4).pitches == 120
    assert way_round(25.4, (19, 95), centres) > 120 * 25.4 + 1
    assert fixed(centres, (19, 95)).pitches == 122


@pytest.mark.parametrize(
    ("taut", "conditions", "spare", "needed"),
    [
        (889, (), 2.1, False),  # A span that sags 3 % is longer by 8/3 × 0.03² = 0.24 %: 2.13 mm.
        (889, (), 2.2, True),
        (889, "reversing", 0.5, False),  # At 1.5 %, by 0.06 %: 0.53 mm.
        (889, "reversing", 0.6, True),
        (889, "frequent-starts", 0.6, True),
        (914.4, (), 2.1, False),  # 3 ft
        (939.8, (), 0.5, False),  # 0.56 mm
        (939.8, (), 0.6, True),
    ],
)
def test_a_span_may_move_6_per_cent_or_3_if_long_or_harsh(taut, conditions, spare, needed):
    found = fixed(taut - spare / 2, conditions=conditions)
    assert found.spare_mm == approx(spare)
    assert says(found, TENSIONER) == needed
    assert fits(found) != needed


def test_a_given_chain_must_reach():
    assert fixed(1016, pitches=100).spare_mm == approx(0, abs=1e-6)
    # 40.00 in, as it is printed, may stand for 1016.127 mm.
    assert "100 pitches long" in refusal(fixed, 1016.2, pitches=100)
    assert "needs 102" in refusal(fixed, 1016.2, pitches=100)


def test_a_jockey_takes_two_more():
    found = fixed(1010, jockey=True)
    assert (found.pitches, found.spare_mm) == (102, approx(12 + 50.8))
    assert says(found, "take up 62.8 mm") and not says(found, TENSIONER)
    assert "is 100 pitches long" in refusal(fixed, 1010, jockey=True, pitches=100)


def test_whole_links_come_out_before_a_tensioner_goes_in():
    """100 pitches would have 0.28 and 0.26 mm to spare, and under 0.271 mm they run taut."""
    assert says(fixed(1015.86, pitches=102), "2 pitches too long")
    assert says(fixed(1015.87, pitches=102), TENSIONER)


@pytest.mark.parametrize("pitches", [None, 120])
def test_one_wheel_inside_the_other_fails(pitches):
    found = fixed(100, (19, 95), pitches=pitches)
    assert not found.passes and "touch" in str(found)


def test_fixed_centres_must_be_given():
    assert "give the centre distance" in refusal(ck.Duty, 1, 200, fixed_centres=True)


def test_stock_sprockets_come_first_and_a_drive_that_fits_is_offered_too():
    """06B on 24/73 at 400 mm: 48.5 + 83.99 + 60.82 / 41.99 = 133.94 pitches, so 134 just fit."""
    duty = ck.Duty(3, 1450, 480, centres_mm=400, fixed_centres=True)
    made = ck.check(duty, "06B-1", (24, 73))
    assert made.pitches == 134 and fits(made) and "made to order" in made.order[1][2]
    found = ck.select(duty)
    assert "made to order" not in str(found[0]) and says(found[0], TENSIONER)
    assert "no tensioner" in found.merits[1] and fits(found[1])


@pytest.mark.parametrize(("spare", "taut"), [(0, True), (0.23, True), (0.245, False)])
def test_a_span_must_move_2_per_cent(spare, taut):
    """A span of 889 mm that sags 1 % is longer by 8/3 × 0.01² × 889 = 0.237 mm."""
    found = fixed(889 - spare / 2)
    assert found.passes and any("fit two more pitches" in one for one in found.cautions) == taut
    assert fits(found) != taut and "Idler" not in str(found)


def test_the_search_does_not_count_a_taut_chain_as_a_fit():
    duty = ck.Duty(4, 200, 100, centres_mm=554, fixed_centres=True)
    assert 0 < 72 * 25.4 - way_round(25.4, (19, 37), 554) < 0.03
    found = ck.select(duty)
    (fitting,) = (
        one for one, why in zip(found, found.merits, strict=True) if "no tensioner" in why
    )
    assert fitting.name != "16B-1, 19/37" and not fitting.cautions
    assert ranking.to_take_up_mm(duty, 25.4, ck.check(duty, "16B", (19, 37)).layout) > 50.8


def test_the_sheet_gives_the_slack_that_cannot_be_set():
    # 8/3 × 0.02² × 889 = 0.948 mm lets a span sag 2 %, and so move 4 %.
    assert "the spare chain gives about 36 mm" in fixed(889 - 0.474).sheet(Heading(), "")
    assert "cannot be adjusted" not in fixed(880).sheet(Heading(), "") + drive().sheet(
        Heading(), ""
    )


@pytest.mark.parametrize(
    ("more", "caution", "mount"),
    [
        ({}, "on the slack span", "can be adjusted"),
        ({"conditions": "reversing"}, "Do not use a spring tensioner", "locks in place"),
        ({"jockey": True, "teeth": (19, 57)}, "", "can be adjusted"),
    ],
)
def test_an_idler_is_ordered_and_a_reversing_drives_is_not_sprung(more, caution, mount):
    found = fixed(1000, **more)
    assert caution in " ".join(found.cautions)
    _, name, about = found.order[-1]
    assert about.startswith("Idler") if "jockey" in more else name == "Guide shoe for 16B-1"
    assert mount in about
