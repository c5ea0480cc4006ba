"""Values as people type them, and values that must be refused."""

import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import chainkit as ck
from chainkit.core.ranges import LENGTH, POWER, RPM, TEMPERATURE, TORQUE

DUTY = ck.Duty(7.5, 57, 32)


@pytest.mark.parametrize(
    ("allowed", "text", "value"),
    [
        (POWER, "7.5", 7.5),
        (POWER, " 7,5 kW ", 7.5),
        (POWER, "0,750", 0.75),
        (POWER, "10 HP", 7.457),
        (POWER, "10PS", 7.355),
        (POWER, "750 W", 0.75),
        (POWER, "1/2 hp", 0.37285),
        (RPM, "1 450", 1450),
        (RPM, "1\u202f450 r/min", 1450),
        (RPM, "1'450", 1450),
        (RPM, "1450 1/min", 1450),
        (RPM, "1,450.5", 1450.5),
        (RPM, "1.450,5", 1450.5),
        (LENGTH, "11 in", 279.4),
        (LENGTH, '1 1/2"', 38.1),
        (LENGTH, "1,5 m", 1500),
        (LENGTH, "15.875", 15.875),
        (TEMPERATURE, "−20 °C", -20),
        (TEMPERATURE, "302F", 150),
        (TORQUE, "7000 in-lbs", 790.9),
    ],
)
def test_typed_values(allowed, text, value):
    assert allowed.read("x", text) == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize("text", ["1,450", "1.450", "1,450 rpm"])
def test_ambiguous_speed(text):
    with pytest.raises(ck.ChainError, match=r"ambiguous: write 1450 or 1\.45\."):
        RPM.read("Speed", text)


@pytest.mark.parametrize("text", ["7 5", "7,5,1", "1..2", "5-7", "7.5 mm", "5 MW", "1/0", "1e999"])
def test_doubtful_text_is_not_guessed(text):
    with pytest.raises(ck.ChainError, match="Power is"):
        POWER.read("Power", text)


@pytest.mark.sweep
@given(st.text(max_size=12) | st.text("0123456789.,/ -e'hpkWB#H", max_size=10))
def test_any_text_gives_a_value_or_a_chain_error(text):
    for read in (lambda: POWER.read("Power", text), lambda: ck.chain(text).pitch_mm):
        try:
            assert read() > 0
        except ck.ChainError as error:
            assert "\n" not in str(error)


CALLS = {
    "power_kw": lambda x: ck.Duty(x, 57, 32),
    "driver_rpm": lambda x: ck.Duty(7.5, x, 32),
    "driven_rpm": lambda x: ck.Duty(7.5, 57, x),
    "centres_mm": lambda x: ck.Duty(7.5, 57, 32, centres_mm=x),
    "max_space_mm": lambda x: ck.Duty(7.5, 57, 32, max_space_mm=x),
    "service_factor": lambda x: ck.Duty(7.5, 57, 32, service_factor=x),
    "rpm": lambda x: ck.rating("24B", 17, x),
    "teeth": lambda x: ck.pitch_diameter(38.1, x),
    "pitch_mm": lambda x: ck.outside_diameter(x, 17),
    "centres_pitches": lambda x: ck.chain_length(17, 30, x),
    "pitches": lambda x: ck.centre_distance(17, 30, x, 38.1),
    "small_teeth": lambda x: ck.select(DUTY, small_teeth=x),
    "driven teeth": lambda x: ck.check(DUTY, "24B", (17, x)),
}


@pytest.mark.parametrize("field", CALLS)
@pytest.mark.parametrize("value", [0, -1, "nan", float("inf"), 1e12, 10**400, "x", [], True])
def test_bad_numbers(field, value):
    with pytest.raises(ck.ChainError, match=f"^{field} is .*; it must be a .*from .* to "):
        CALLS[field](value)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ck.rating("24B", 17.5, 57), "whole number"),
        (lambda: ck.chain("24"), "Did you mean 24B-1"),
        (lambda: ck.chain("24B-4"), "lists 24B-1, 24B-2, 24B-3"),
        (lambda: ck.chain("80-1SS"), "stainless or plated"),
        (lambda: ck.chain(None), "unknown"),
        (lambda: ck.Duty(1, 1, 1, load="light"), "uniform, such.*moderate, such.*heavy, such"),
        (lambda: ck.Duty(1, 1, 1, speed_factor="no"), "True or False"),
        (lambda: ck.select(ck.Duty(1, 57, 32, temperature_c=251)), "-30 °C to 250 °C"),
        (lambda: ck.select(ck.Duty(1, 57, 32, temperature_c=-31)), "-30 °C to 250 °C"),
        (lambda: ck.select(ck.Duty(1, 20000, 10000)), "No chain has a rating"),
        (lambda: ck.select(DUTY, small_teeth=9), "13 to 25 teeth"),
        (lambda: ck.select(DUTY, method="guess"), "choose one of skf"),
        (lambda: ck.select(7.5), "must be a Duty"),
        (lambda: ck.check(DUTY, "24B", 17), "give a pair"),
        (lambda: ck.chain_length(17, 114, 5), "overlap"),
        (lambda: ck.centre_distance(17, 114, 80, 38.1), "needs at least"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(ck.ChainError, match=message):
        call()


@pytest.mark.parametrize(
    ("typed", "name"),
    [("8b", "08B-1"), ("24 B – 2", "24B-2"), ("No. 60", "60-1"), (80, "80-1"), ("12AH-2", "60H-2")]
    + [("16b duplex", "16B-2"), ("40-4", "40-4"), ("06C", "35-1"), ("80 2", "80-2")],
)
def test_chain_names(typed, name):
    assert ck.chain(typed).name == name


def test_numpy_numbers():
    assert ck.rating("24B", np.int64(17), np.float32(50)).kw == 9.61


def test_importing_loads_no_heavy_library():
    code = "import sys, chainkit as c;c.select(c.Duty(1,57,32))._repr_html_();print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "chainkit" in loaded and not {"numpy", "matplotlib", "ipywidgets"} & set(loaded)


@pytest.mark.parametrize("field", CALLS)
def test_a_blank_is_refused_only_where_a_value_is_needed(field):
    if field in ("driven_rpm", "centres_mm", "max_space_mm", "service_factor", "small_teeth"):
        assert CALLS[field](float("nan")) == CALLS[field](None)
    else:
        with pytest.raises(ck.ChainError, match=f"^{field} is .*; it must be a "):
            CALLS[field](float("nan"))
