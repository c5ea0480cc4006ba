"""Two drives on a jackshaft."""

import json
import math
import random

import pytest
from pytest import approx

import chainkit as ck
from chainkit.cli import main
from tests.limits.common import says

TWELVE = "select --power 3kW --rpm 1800 --driven-rpm 150"


def torque(kw, rpm):
    return 1000 * kw / (rpm * math.tau / 60)


def assert_sound(train, kw, rpm, wanted, method="skf", **duty):
    """Check each stage afresh, at the speed that the teeth give and with 2 % lost in the first."""
    first, second = train.drives
    jackshaft = rpm * first.driver_teeth / first.driven_teeth
    last = jackshaft * second.driver_teeth / second.driven_teeth
    assert (train.jackshaft_rpm, train.driven_rpm) == approx((jackshaft, last))
    assert abs(last / wanted - 1) <= 0.03 + 1e-9
    assert train.jackshaft_torque_nm == approx(torque(0.98 * kw, jackshaft))
    for drive, power, speed in ((first, kw, rpm), (second, 0.98 * kw, jackshaft)):
        again = ck.check(ck.Duty(power, speed, **duty), drive.chain, drive.pair, method)
        assert again.passes and again.design_kw == approx(drive.design_kw)
        assert max(drive.pair) <= 7 * min(drive.pair)


@pytest.mark.parametrize("method", ["skf", "timken", "iso10823", "six-step"])
@pytest.mark.parametrize(("rpm", "wanted"), [(1800, 150), (150, 1800), (1450, 200)])
def test_every_method_both_ways(method, rpm, wanted):
    assert_sound(ck.select_stages(ck.Duty(3, rpm, wanted), method), 3, rpm, wanted, method)


@pytest.mark.parametrize("seed", range(20))
def test_any_train_holds(seed):
    pick = random.Random(seed)
    kw, fast = pick.uniform(0.2, 8), pick.uniform(400, 1800)
    speeds = (fast, fast / pick.uniform(7, 44))[:: pick.choice([1, 1, -1])]
    load = pick.choice(["uniform", "moderate", "heavy"])
    assert_sound(ck.select_stages(ck.Duty(kw, *speeds, load)), kw, *speeds, load=load)


@pytest.mark.parametrize(
    ("given", "kw"),
    [
        ({"torque_nm": 16}, 16 * 60 * math.pi / 1000),
        ({"driven_torque_nm": 190}, 190 * 5 * math.pi / 1000 / 0.98),
    ],
)
def test_a_torque_at_either_end(given, kw):
    assert_sound(ck.select_stages(ck.Duty(None, 1800, 150, **given)), kw, 1800, 150)


@pytest.mark.parametrize(("peak", "nm"), [(50, 50), ("3x", 3 * torque(3, 1800))])
def test_the_peak_grows_with_the_first_ratio(peak, nm):
    first, second = ck.select_stages(ck.Duty(3, 1800, 150, peak_torque_nm=peak)).drives
    assert first.duty.peak_torque_nm == approx(nm)
    assert second.duty.peak_torque_nm == approx(0.98 * nm * first.pair[1] / first.pair[0])


def test_options_reach_both_stages_and_shafts_their_own():
    duty = ck.Duty(3, 1800, 150, driver_shaft_mm=28, driven_shaft_mm=50)
    drives = ck.select_stages(duty, series="ansi", strands=2, source="timken").drives
    assert {(d.chain.series, d.chain.strands, d.source) for d in drives} == {("ansi", 2, "timken")}
    shafts = [(d.duty.driver_shaft_mm, d.duty.driven_shaft_mm) for d in drives]
    assert shafts == [(28, None), (None, 50)]


def test_fixed_centres_hold_for_both():
    train = ck.select_stages(ck.Duty(3, 1800, 150, centres_mm=500, fixed_centres=True))
    assert [drive.centres_mm for drive in train.drives] == [500, 500]
    assert says(train, "Each stage has the centre distance")


@pytest.mark.parametrize("ratio", [45, 48, 48.9, 49])
def test_near_49_neither_stage_passes_7(ratio):
    assert_sound(ck.select_stages(ck.Duty(0.5, 1470, ratio=ratio)), 0.5, 1470, 1470 / ratio)


def test_past_49_takes_a_gearbox():
    train = ck.select_stages(ck.Duty(0.5, 1470, ratio=49.1))
    assert not train.drives and not train.passes and train.jackshaft_torque_nm is None
    assert says(train, "gearbox")


def test_the_stage_that_fails_is_named():
    assert says(ck.select_stages(ck.Duty(300, 3000, 200)), "Stage 1: Power limits")


def test_inch_units():
    with ck.display_units("inch"):
        train = ck.select_stages(ck.Duty("4 hp", 1800, 150))
        assert "N·m" not in str(train) and "Stage 2 carries 3.92 hp" in str(train)
    assert_sound(train, 4 * 0.7456999, 1800, 150)


@pytest.mark.parametrize(
    ("flag", "status", "offered"),
    [("", 1, True), ("--stages 2", 0, True), ("--stages 1", 1, False)],
)
def test_the_command_passes_two_stages_only_if_asked(capsys, flag, status, offered):
    assert main(f"{TWELVE} {flag}".split()) == status
    assert ("The jackshaft turns" in capsys.readouterr().out) == offered
    main(f"{TWELVE} {flag} --json".split())
    stages = json.loads(capsys.readouterr().out)["stages"]
    assert (len(stages["drives"]) == 2 and stages["passes"]) if offered else stages is None


@pytest.mark.parametrize(("driven", "offered"), [(200, False), (198, True)])
def test_two_stages_are_offered_past_7(capsys, driven, offered):
    main(f"select --power 3kW --rpm 1400 --driven-rpm {driven}".split())
    assert ("A two-stage drive would be" in capsys.readouterr().out) == offered
