"""Every line of every working can be keyed in as it is shown, in both systems of units."""

import random

import pytest

import chainkit as ck
from chainkit import conveyor, corrosion, lubrication, maintenance, motor, slow_speed
from chainkit.drives.checking.methods import METHODS

from .calculator import assert_keyable, key_in


@pytest.fixture(autouse=True, params=["metric", "inch"])
def units(request):
    with ck.display_units(request.param):
        yield


def test_the_calculator_does_not_convert():
    assert key_in("38.1 mm × 17 × 57 rpm") == pytest.approx(36_918.9)


@pytest.mark.sweep
def test_drives():
    rng, keyed = random.Random(1), 0
    extras = [{}, {"jockey": True}, {"max_centres_mm": 700}, {"centres_mm": 987.6}]
    extras += [{"conditions": ["reversing", "frequent-starts"], "speed_factor": True}]
    extras += [{"peak_torque_nm": "3x", "temperature_c": 180}]
    for _ in range(70):
        rpm = round(10 ** rng.uniform(0.5, 3.3), 1)
        load = rng.choice(["power_kw", "torque_nm", "driven_torque_nm"])
        duty = ck.Duty(
            driver_rpm=rpm,
            ratio=rng.uniform(0.4, 4),
            load=rng.choice(["uniform", "heavy"]),
            **{load: rng.uniform(0.2, 20) * (1 if load == "power_kw" else 10)},
            **rng.choice(extras),
        )
        source = rng.choice([None, None, "timken", "ansi-equation", "ansi-classic"])
        teeth = rng.choice([None, 14, 22, 24])
        found = ck.select(
            duty, rng.choice(list(METHODS)), None, teeth, source=source, max_strands=5
        )
        for drive in found.drives + found.rejected:
            assert_keyable(drive.steps)
            keyed += 1
    assert keyed > 400


def test_a_given_length_and_the_most_power():
    duty = ck.Duty(driver_rpm=333, load="heavy", jockey=True)
    assert_keyable(ck.check(duty, "60-2", (33, 70), "timken", pitches=131).steps)
    assert_keyable(ck.check(duty, "41", (15, 45), "iso10823", source="ansi-equation").steps)


@pytest.mark.parametrize("incline", [0, 7, 60, 90])
def test_conveyors(incline):
    trough = {"dragged": "coal", "sideboards": "coal", "depth_mm": 120} if incline < 90 else {}
    for more in ({}, trough, {"take_up_kn": 0.7, "chains": 2, "carrier_kg_m": 3.3}):
        duty = conveyor.Conveyor(13.7, 21.3, 47.1, incline_deg=incline, **more)
        assert_keyable(conveyor.check(duty, "C2080H").steps)


def test_the_other_topics():
    for result in (
        slow_speed.check("80", 30, 10, torque_nm=791),
        slow_speed.check("16B", 19, 37, power_kw=1.3),
        motor.size(32, (17, 30), torque_nm=1750, chain="24B", gearbox="worm"),
        motor.size(23, (21, 45), power_kw=3.3, belt="toothed", belt_ratio=1.7),
        corrosion.select("304", 0.93, 35, load="moderate"),
        lubrication.plan("80-3", 25, 1400),
        maintenance.slack(777, 60),
        maintenance.wear("12B", 24, 460.3, 76),
        ck.rating("80-2", 18, 3),
    ):
        assert_keyable(result.steps)
