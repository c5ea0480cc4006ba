"""Option 1, and what the verdict says of it."""

import json
import pickle
import random
from dataclasses import replace

import pytest
from pytest import approx

import chainkit as ck
from chainbook import registry
from chainbook.frontends import form
from chainkit import lubrication, slow_speed
from chainkit.catalogue.chains import catalogue
from chainkit.drives.checking.methods import METHODS

from ..helpers import opened
from ..limits.common import working_says


def first(*duty, method="skf", **more):
    return ck.select(ck.Duty(*duty, **more), method).drives[0]


def said(drive):
    return " ".join(drive.notes)


def capacity(drive, share):
    """Return what the same chain and teeth carry at a share of the speed."""
    duty = ck.Duty(1, drive.duty.driver_rpm * share, temperature_c=drive.duty.temperature_c)
    return ck.check(duty, drive.chain, drive.pair, drive.method, source=drive.source).capacity_kw


def past_peak(drive):
    slower = (capacity(drive, 0.97**step) for step in range(1, 70))
    return any(drive.capacity_kw < 0.79 * kw for kw in slower)


def sound_drives(duty, method):
    """Yield every sound drive that plain checks can find."""
    for small in range(11, 46):
        for large in range(small, METHODS[method].max_teeth + 1):
            pair = (small, large) if duty.driver_rpm >= duty.driven_rpm else (large, small)
            if abs(duty.driver_rpm * pair[0] / pair[1] / duty.driven_rpm - 1) > 0.01:
                continue
            for chain in catalogue().values():
                try:
                    drive = ck.check(duty, chain, pair, method)
                except ck.ChainError:
                    continue
                if (
                    drive.passes
                    and not drive.cautions
                    and "above the speed of its peak" not in said(drive)
                ):
                    yield drive


def hard_duty(seed):
    """Return a duty near the limits, where a sound drive is rare or absent."""
    rng = random.Random(seed)
    rpm = rng.choice([12, 30, 57, 960, 1450, 2900])
    kw = rng.uniform(0.3, 1.3) * (rpm * 2.5 if rpm < 100 else 70_000 / rpm)
    more = rng.choice([{}, {"centres_mm": 900}, {"conditions": ["reversing"]}, {"jockey": True}])
    speeds = rng.choice([(rpm, rpm / 2), (rpm, rpm / 3), (rpm / 2, rpm), (rpm, rpm)])
    return ck.Duty(kw, *speeds, ratio_tolerance_pct=1, **more), rng.choice(list(METHODS))


@pytest.mark.sweep
def test_if_a_sound_drive_exists_option_1_is_sound():
    outcomes = set()
    for duty, method in map(hard_duty, range(40)):
        for best in ck.select(duty, method).drives[:1]:
            sound = not best.cautions and "above the speed of its peak" not in said(best)
            assert not (sound and past_peak(best))
            assert sound or not list(sound_drives(duty, method)), (duty, method)
            smallest = ck.select(duty, method, prefer="smallest").drives[0]
            outcomes.add((sound, smallest == best))
    assert {(True, False), (False, True)} <= outcomes  # the sample holds both kinds of duty


@pytest.mark.parametrize(
    ("duty", "sound", "smallest"),
    [
        ((7.5, 57, 32), "24B-1", "20B-1"),
        ((3, 100, 33.3), "16B-1", "60H-1"),
        ((5.5, 2900, 414), "06B-2", "80-1"),
    ],
)
def test_the_sound_drive_comes_before_the_smallest(duty, sound, smallest):
    best, least = first(*duty), ck.select(ck.Duty(*duty), prefer="smallest").drives[0]
    assert (best.chain.name, best.cautions) == (sound, ())
    assert least.chain.name == smallest and (
        least.cautions or "above the speed of its peak" in said(least)
    )
    assert past_peak(least) == ("above the speed of its peak" in said(least))


def test_each_option_says_why_one_might_choose_it():
    found = ck.select(ck.Duty(3, 100, 33.3))
    merits = dict(zip(found.drives, found.merits, strict=True))
    assert all(merits.values()) and found.merits[0] == "first choice"
    assert "more compact" in merits[min(found.drives, key=lambda drive: drive.space_mm)]
    assert ck.select(ck.Duty(7.5, 57, 32)).merits[-1] == "ANSI chain, lighter"  # 54 kg for 77


@pytest.mark.parametrize(
    ("duty", "words"),
    [((7.5, 57, 32), "manual"), ((4, 960, 320), "oil bath"), ((75, 960, 320), "pump")],
)
def test_the_verdict_names_the_lubrication(duty, words):
    assert f"Lubrication:     {words}" in str(first(*duty))


def test_poor_lubrication_cannot_stand_in_for_a_pump():
    dry = first(30, 1450, 725, conditions=["poor-lubrication"])
    (caution,) = dry.cautions  # 12B-2 would have a second, for a doubtful cell
    assert "rating applies only with the lubrication" in caution
    assert not first(3, 100, 50, conditions=["poor-lubrication"]).cautions


def test_heat_and_the_lubricant():
    assert "oil tables stop at 60 °C" in first(7.5, 960, 320, temperature_c=100).cautions[0]
    assert "oil tables" not in said(first(7.5, 960, 320, temperature_c=60))


def test_a_short_chain():
    duty = ck.Duty(160, 960, 960, centres_mm=800)
    short = ck.select(duty, "timken", prefer="smallest").drives[0]
    assert short.pitches == 54 and "only 54 pitches" in short.cautions[0]
    eased = ck.check(replace(duty, power_kw=100), short.chain, short.pair, "timken")
    assert not eased.cautions and working_says(eased, "100 pitches (Timken) or 120 (ZKL)")


@pytest.mark.parametrize("method", ["timken", "skf", "iso10823", "six-step"])
def test_a_drive_that_fails_the_slow_speed_check_says_so(method):
    assert not slow_speed.check("60H-1", 23, 100, power_kw=3).passes
    drive = ck.check(ck.Duty(3, 100, 33.3), "60H-1", (23, 70), method)
    assert any("test of a slow chain" in caution for caution in drive.cautions)


def test_no_margin_is_noted():
    tight = ck.select(ck.Duty(22, 1450, 480), prefer="smallest").drives[0]
    assert tight.capacity_kw == approx(22.04, abs=0.005) and "no margin" in said(tight)
    assert first(22, 1450, 480) != tight  # its cell is above its table's falling side
    assert "no margin" not in said(first(7.5, 57, 32))


def test_the_more_demanding_lubrication_is_taken():
    plan = lubrication.plan("40", 25, 3000)  # Timken table 8: type III from 1800 rpm
    assert (
        plan.type == 3
        and "Timken table 8 asks for type 3, and SKF table 10b asks for type 2" in plan.notes[0]
    )
    assert ck.check(ck.Duty(1, 3000), "40", (25, 50)).lubrication == 3


def test_shaft_load_is_given_steady_and_factored():
    steps = {s.name: s.value for s in ck.check(ck.Duty(5, 57, load="heavy"), "24B", (17, 30)).steps}
    assert steps["Shaft load there, steady"] == approx(10.10, abs=0.01)  # 2 × 837.7 × 1.25 / 207.35
    assert steps["Shaft load with the service factor"] == approx(15.15, abs=0.01)


def test_each_methods_own_advice():
    assert "high speed this method advises at least 25" in said(
        first(30, 1450, 725, method="six-step")
    )
    pulsating = first(5, 300, 100, "heavy", method="timken", centres_mm=1500)
    assert "at most 20 pitches" in said(pulsating) and "30 to 50" not in said(pulsating)


def test_forces_in_bhandaris_example_14_7():
    drive = ck.check(ck.Duty(12.9537, 1400), "10B", (19, 38))
    assert drive.pull_kn == approx(1.84056, abs=1e-5)
    assert 22.2 / drive.pull_kn == approx(12.06, abs=0.005)
    # By hand: 0.93 kg/m at 7.038 m/s, on centres of 644.7 mm
    assert drive.centrifugal_kn == approx(0.04606, abs=1e-5)
    assert drive.greatest_pull_kn == approx(1.84056 + 0.04606 + 0.03675, abs=1e-4)
    assert drive.safety_factor == approx(22.4 / 1.92337, abs=0.01)
    assert drive.joint_pressure_mpa == approx(1923.37 / (5.08 * (9.65 + 3.4)), abs=0.01)


def test_a_static_safety_factor_under_7_gets_a_caution():
    drive = ck.check(ck.Duty(0.28, 10), "60H-1", (19, 38), "timken")
    assert drive.passes and drive.safety_factor < 7
    assert any("times the pull" in caution for caution in drive.cautions)


@pytest.mark.parametrize("method", METHODS)
def test_a_selection_can_be_pickled(method):
    found = ck.select(ck.Duty(7.5, 57, 32), method)
    copy = pickle.loads(pickle.dumps(found))
    assert copy == found and str(copy) == str(found)


def answered(texts, edited=()):
    request = {"panel": "selector", "units": "metric", "typed": [], "edited": edited}
    texts = {**registry.get("selector").defaults(), **texts}
    return json.loads(form.respond(json.dumps({**request, "texts": texts})))


def test_a_new_link_names_its_drive_whatever_the_ranking():
    query = answered({})["query"]
    assert (query["drive"], query["v"]) == ("24B-1, 21/38", "4")
    link = "?" + "&".join(f"{k}={v}" for k, v in {**query, "drive": "32B-1, 21/38"}.items())
    page = opened(link)["html"]
    assert "32B-1, 21/38 teeth." in page and "not one of the current options" in page


def test_a_saved_drive_lasts_until_the_duty_changes():
    chosen = {"drive": "20B-2, 25/45"}
    assert "20B-2, 25/45 teeth" in answered(chosen, ["drive", "title", "units"])["html"]
    assert answered({**chosen, "power": "30"}, ["power"])["texts"]["drive"] == ""


def test_a_pair_with_no_margin_gives_way_to_one_with_some():
    duty = ck.Duty(15, 960, 320)
    assert ck.check(duty, "12B-1", (19, 57)).utilisation > 0.99
    assert ck.select(duty, strands=1).drives[0].name == "12B-1, 25/76"


def test_very_long_centres_are_a_caution_and_steer_the_search():
    duty = ck.Duty(3, 1450, 1450, centres_mm=3000)
    assert "sag and whip" in ck.check(duty, "06B-1", (25, 25)).cautions[0]
    failing = ck.check(ck.Duty(30, 1450, 1450, centres_mm=3000), "06B-1", (25, 25))
    assert "sag and whip" in failing.cautions[0]
    assert 3000 / ck.select(duty).drives[0].chain.pitch_mm <= 160


def test_a_speed_beyond_one_source_names_another():
    with pytest.raises(ck.ChainError, match="choose 'timken'"):
        ck.select(ck.Duty(0.1, 6000, 3000))


def test_other_words_for_a_duty():
    assert ck.Duty(1, 90, ratio="3/1", load="medium shock") == ck.Duty(1, 90, 30, "moderate")
    assert ck.Duty(1, 90, load="printing press").load == "uniform"
