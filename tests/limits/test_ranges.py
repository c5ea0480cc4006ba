"""The ends of what may be typed."""

import re

import pytest

import chainkit as ck
from chainkit import (
    conveyor,
    corrosion,
    designations,
    layouts,
    maintenance,
    motor,
    products,
    sprockets,
)

from .common import refusal

DUTY = ck.Duty, {"driver_rpm": 100}
CONVEYOR = conveyor.Conveyor, {"length_m": 10, "speed_m_min": 10, "load_kg_m": 10}
WHEEL = layouts.Wheel, {"teeth": 19, "x_mm": 0, "y_mm": 0}
MOTOR = motor.size, {"driven_rpm": 20, "teeth": (19, 38), "power_kw": 1, "belt": "v-belt"}
IDENTIFY = products.identify, {"pitch_mm": 25.4}


def duty_by_torque(torque_nm):
    """Choose a speed at which the torque gives a power that is in range too."""
    return ck.Duty(torque_nm=torque_nm, driver_rpm=1000 if torque_nm < 1 else 10)


MEASURES = [
    (*DUTY, "power_kw", 0.0001, 20_000),
    (*DUTY, "driver_rpm", 0.001, 30_000),
    (duty_by_torque, {}, "torque_nm", 0.001, 10_000_000),
    (*DUTY, "temperature_c", -273, 1200),
    (*DUTY, "centres_mm", 1, 100_000),
    (*DUTY, "centres_pitches", 1, 2000),
    (*DUTY, "ratio", 0.01, 100),
    (*DUTY, "service_factor", 1, 10),
    (*DUTY, "condition_factor", 1.05, 1.1),
    (*DUTY, "ratio_tolerance_pct", 0, 25),
    (*CONVEYOR, "length_m", 0.1, 2000),
    (*CONVEYOR, "speed_m_min", 0.01, 3000),
    (*CONVEYOR, "load_kg_m", 0, 20_000),
    (*CONVEYOR, "incline_deg", 0, 90),
    (*CONVEYOR, "friction", 0.01, 1),
    (*CONVEYOR, "take_up_kn", 0, 1000),
    (*CONVEYOR, "roller_load_kg", 0.01, 20_000),
    (*WHEEL, "x_mm", -100_000, 100_000),
    (*WHEEL, "power_kw", 0, 20_000),
    (*MOTOR, "belt_ratio", 0.1, 10),
    (*MOTOR, "chain_efficiency", 0.05, 1),
    (*IDENTIFY, "roller_mm", 0.5, 200),
    (ck.pitch_diameter, {"teeth": 19}, "pitch_mm", 0.1, 1000),
    (corrosion.select, {"material": "304", "speed_m_min": 10}, "pull_kn", 0.0001, 100_000),
    (maintenance.slack, {"span_mm": 500}, "angle_deg", 0, 90),
]
COUNTS = [
    (*WHEEL, "teeth", 6, 300),
    (*CONVEYOR, "chains", 1, 8),
    (*IDENTIFY, "over_pitches", 1, 1000),
    (designations.for_chain, {"chain": "60", "attachment": "K1"}, "every", 1, 999),
    (sprockets.sprocket, {"chain": "80"}, "teeth", 6, 150),
    (ck.select, {"duty": ck.Duty(1, 100, 50), "small_teeth": 19}, "max_strands", 1, 6),
]


ENDS = ["out of range", "accepted", "accepted", "out of range"]


def outcome(call, others, name, value):
    """Return "accepted", "out of range", or the words of any other refusal."""
    words = refusal(call, **{**others, name: value})
    if not words:
        return "accepted"
    if re.match(rf"{name} is '{re.escape(str(value))}'; it must be a (whole )?number from ", words):
        return "out of range"
    return words


def outcomes(call, others, name, values):
    return [outcome(call, others, name, value) for value in values]


def test_a_refusal_in_other_words_is_neither_accepted_nor_out_of_range():
    assert outcome(*DUTY, "torque_nm", 0.001).startswith("The power for this torque")


@pytest.mark.parametrize(("call", "others", "name", "low", "high"), MEASURES)
def test_a_measure(call, others, name, low, high):
    values = low - (0.01 * abs(low) or 0.01), low, high, 1.01 * high
    assert outcomes(call, others, name, values) == ENDS


@pytest.mark.parametrize(("call", "others", "name", "low", "high"), COUNTS)
def test_a_count(call, others, name, low, high):
    assert outcomes(call, others, name, (low - 1, low, high, high + 1)) == ENDS


def test_a_peak_is_1_to_20_times_the_running_torque():
    duty = {"power_kw": 1, "driver_rpm": 100}
    assert outcomes(ck.Duty, duty, "peak_torque_nm", ("0.99x", "1x", "20x", "20.2x")) == ENDS


def test_the_shortest_centre_distance_is_in_range_but_the_sprockets_overlap():
    """The pitch circle of 19 teeth is 1 / sin(180° / 19) = 6.08 pitches across."""
    values = 0.00099, 0.001, 6.1, 50_000, 50_500
    found = outcomes(ck.chain_length, {"z1": 19, "z2": 19}, "centres_pitches", values)
    assert "overlap" in found.pop(1)
    assert found == ENDS


def test_the_most_pitches_are_in_range_but_longer_than_any_measured_length():
    one_pitch = {"chain": "80", "measured_mm": 25.4, "large_teeth": 57}
    found = outcomes(maintenance.wear, one_pitch, "pitches", (0, 1, 100_000, 100_001))
    assert "2540000 mm when new" in found.pop(2)
    assert found == ["out of range", "accepted", "out of range"]
