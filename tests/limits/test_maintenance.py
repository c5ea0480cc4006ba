"""Slack, wear, and a change of sprockets."""

import random
import re

import pytest
from pytest import approx

from chainkit import display_units, maintenance, retrofit

from .common import refusal, says


@pytest.mark.parametrize(
    ("span", "angle", "slack", "movement"),  # in %: Timken's rule, and its table 69
    [(500, 44.7, 4, (4, 6)), (500, 45, 2, (2, 3)), (914, 0, 4, (4, 6)), (915, 0, 2, (4, 6))],
)
def test_a_steep_drive_and_a_span_over_3_feet_are_set_tighter(span, angle, slack, movement):
    found = maintenance.slack(span, angle)
    assert [100 * mm / span for mm in (found.slack_mm, *found.movement_mm)] == approx(
        [slack, *movement]
    )


@pytest.mark.parametrize(
    ("teeth", "fixed", "limit"),
    [(66, False, 3), (67, False, 200 / 67), (66, True, 1.5), (150, True, 4 / 3)],
)
def test_the_wear_limit(teeth, fixed, limit):
    for grown, passes in ((limit - 0.005, True), (limit + 0.005, False)):
        assert maintenance.wear("80", 20, 508 * (1 + grown / 100), teeth, fixed).passes == passes


@pytest.mark.parametrize(
    ("grown", "refused"), [(-0.202, True), (-0.198, False), (14.9, False), (15.1, True)]
)
def test_an_unlikely_length_is_taken_for_a_miscount(grown, refused):
    why = refusal(maintenance.wear, "80", 20, 508 * (1 + grown / 100), 57)
    assert ("count the pitches again" in why) == refused


@pytest.mark.parametrize(("pitches", "noted"), [(41, True), (42, False)])  # 246 and 252 mm
def test_a_stretch_under_250_mm_is_too_short(pitches, noted):
    assert says(maintenance.wear("04B", pitches, 6 * pitches, 57), "Measure more") == noted


@pytest.mark.parametrize(("pitches", "fails"), [(111, True), (112, False)])  # 118.7° and 120.3°
def test_new_sprockets_need_a_wrap_of_120_degrees(pitches, fails):
    text = str(retrofit.change_sprockets("16B", pitches, (17, 57), (17, 95)))
    assert text.startswith("Fails") == fails


@pytest.mark.parametrize(
    "name", ["520 O-ring", "520 oring", "DID 520 X-Ring", "520XRing", "520 (sealed)", "50 O ring"]
)
def test_a_chain_named_as_sealed_is_spent_at_1_per_cent(name):  # Wemoto; 254 mm when new
    found = maintenance.wear(name, 16, 257, 45)
    assert not found.passes and found.limit_mm == approx(256.54)
    assert maintenance.wear(name, 16, 256.5, 45).passes


@pytest.mark.parametrize(
    ("teeth", "fixed", "limit"), [(45, False, 1), (45, True, 1), (250, False, 0.8)]
)
def test_the_least_limit_holds_for_sealed_chain(teeth, fixed, limit):
    assert maintenance.wear("520", 16, 255, teeth, fixed, sealed=True).limit_pct == approx(limit)


@pytest.mark.parametrize(
    ("mm", "status", "limit"), [(256.5, "pass", "256.54 mm"), (256.6, "caution", "256.5 mm")]
)
def test_a_motorcycle_chain_may_be_sealed_though_its_name_does_not_say(mm, status, limit):
    found = maintenance.wear("520VX3", 16, mm, 45)
    assert found.blocks()[0].status == status and says(found, limit)
    assert not says(maintenance.wear("50", 16, mm, 45), "rubber rings")


@pytest.mark.parametrize(("mm", "status"), [(103.6, "pass"), (103.7, "caution")])
def test_a_short_stretch_within_1_mm_of_its_limit(mm, status):  # 101.6 × 1.03 is 104.65 mm
    assert maintenance.wear("80", 4, mm, 45).blocks()[0].status == status


@pytest.mark.parametrize(("span", "guided"), [(4000, False), (4010, True)])
def test_a_span_over_4_m_needs_guides(span, guided):
    assert ("on guides" in str(maintenance.slack(span))) == guided


def test_a_worn_cycle_chain_gets_the_dealers_advice():
    found = maintenance.wear("410", 24, "12.25 in", 53)  # 12 in when new
    assert found.passes and found.elongation_pct == approx(100 * 0.25 / 12)
    assert len(found.cautions) == 1
    assert "0.5 to 1 %" in found.cautions[0] and "cycle dealers' advice" in found.cautions[0]


@pytest.mark.parametrize("chain", ["410", "081"])
@pytest.mark.parametrize(("inches", "status"), [(12.059, "pass"), (12.06, "caution")])
def test_every_cycle_chain_is_cautioned_from_half_a_per_cent(chain, inches, status):
    found = maintenance.wear(chain, 24, f"{inches} in", 53)
    assert found.blocks()[0].status == status
    assert says(found, "Cycle chain") and not says(found, "rubber rings")


@pytest.mark.parametrize("chain", ["415", "420", "428", "40", "08B"])
def test_other_chains_of_that_pitch_are_not_cycle_chains(chain):
    found = maintenance.wear(chain, 24, "12.1 in", 53)
    assert not found.cautions and not says(found, "Cycle chain")


def test_a_reading_just_under_the_limit():  # 381 mm × (1 + 2/76) is 391.026 mm
    text = maintenance.wear("12B-1", 20, 391, 76).blocks()[0].text
    assert "2.62 %, and the limit is 2.63 %" in text and "measure 391.03 mm" in text


def figures(pattern, text):
    return [
        float(figure) for figure in re.search(pattern.replace("#", "(-?[0-9.]+)"), text).groups()
    ]


def near(chance, length):
    """Return a reading close to a length, on either side, as a user might type it."""
    return round(
        length + chance.choice([-1, 1]) * 10 ** chance.uniform(-4, -1), chance.randint(2, 5)
    )


@pytest.mark.parametrize(("units", "unit", "mm"), [("metric", "mm", 1), ("inch", "in", 25.4)])
def test_no_figure_contradicts_the_verdict_on_wear(units, unit, mm):
    chance = random.Random(25)
    verdicts = set()
    for _ in range(400):
        chain, pitch = chance.choice([("12B-1", 19.05), ("35", 9.525), ("160", 50.8)])
        pitches = chance.randint(10, 60)
        teeth = chance.randint(40, 150)
        reading = near(chance, pitches * pitch * (1 + min(2 / teeth, 0.03)) / mm)
        found = maintenance.wear(chain, pitches, f"{reading} {unit}", teeth)
        with display_units(units):
            text = found.blocks()[0].text
            working = [float(step.result.removesuffix(" %")) for step in found.steps]
        grown, limit = figures("elongation is # %, and the limit is # %", text)
        assert (grown < limit) == found.passes and working == [grown, limit], text
        if found.passes:
            assert figures(f"measure # {unit}", text)[0] > reading, text
        verdicts.add(found.passes)
    assert verdicts == {True, False}


@pytest.mark.parametrize(("units", "unit", "mm"), [("metric", "mm", 1), ("inch", "in", 25.4)])
@pytest.mark.parametrize(
    ("chain", "pitch", "percent", "words"),
    [("520", 15.875, 1, "or"), ("410", 12.7, 0.5, "that is")],
)
def test_no_figure_contradicts_a_caution_on_wear(chain, pitch, percent, words, units, unit, mm):
    chance = random.Random(25)
    for _ in range(150):
        pitches = chance.randint(20, 60)
        reading = near(chance, pitches * pitch * (1 + percent / 100) / mm)
        found = maintenance.wear(chain, pitches, f"{reading} {unit}", 45)
        with display_units(units):
            (grown,) = figures("elongation is # %", found.blocks()[0].text)
            (length,) = figures(f"{words} # {unit}", found.notes[0])
        assert (grown >= percent) == (reading >= length) == bool(found.cautions), reading
