"""From the load back to the motor."""

import math
import pickle

import pytest
from pytest import approx

import chainkit as ck
from chainkit import motor
from chainkit.units import display_units


def size(**given):
    return motor.size(**{"driven_rpm": 32, "teeth": (17, 30), "power_kw": 5, **given})


def test_the_losses_divide_and_a_belt_takes_its_lower_figure():
    found = size(belt="v-belt", belt_ratio="2:1", gearbox="spur-2", chain_efficiency="98 %")
    assert found.needed_kw == approx(5 / 0.98 / 0.91 / 0.94)
    assert found.gearbox_ratio == approx(1450 / 2 / (32 * 30 / 17))


def test_skfs_worm_example():
    found = motor.size(18, (19, 38), power_kw=1, gearbox="worm", motor_rpm=1440)
    assert (found.gearbox_ratio, found.chain_kw / found.needed_kw) == approx((40, 0.6))


def test_the_makers_efficiency_replaces_the_rule_at_any_ratio():
    found = size(driven_rpm=10, gearbox="worm", gearbox_efficiency=0.5)
    assert found.needed_kw == approx(5 / 0.95 / 0.5)


def test_the_overhung_load_is_on_the_driver_even_when_it_is_the_larger():
    found = size(teeth=(30, 17), driven_rpm=300, chain="16B")
    torque = 5 / 0.95 * 60_000 / (2 * math.pi * 170)
    assert found.overhung_kn == approx(2 * torque * math.sin(math.pi / 30) / 25.4)
    assert size().overhung_kn is None


def test_the_motor_is_rounded_up_and_a_thin_margin_is_said():
    assert size(power_kw=4.5).stock_kw == 5.5 and "Caution" not in str(size(power_kw=4.5))
    assert size(power_kw=4.9).stock_kw == 5.5 and "Use the next larger motor" in str(
        size(power_kw=4.9)
    )
    assert size(sizes="nema").stock_kw == approx(10 * 0.7457, abs=1e-4)  # 5.6 kW is 7.51 hp
    assert size(power_kw=900, chain="48B").stock_kw is None


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"gearbox": "helical-1", "gearbox_efficiency": 97, "power_kw": 4}, "Choose more stages"),
        ({"gearbox": "helical-3", "driven_rpm": 2, "power_kw": 1}, "or add a belt"),
        ({"gearbox": "worm", "power_kw": 60}, "would not carry this"),
        ({"chain": "08B"}, "iwis advises at least 7"),
    ],
)
def test_cautions(given, words):
    found = size(**given)
    assert words in found.notes[0] and found.blocks()[0].status == "warning"


def test_a_chain_straight_from_the_motor():
    found = motor.size(725, (19, 38), power_kw=1.9, gearbox="none")
    assert found.needed_kw == approx(2)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"gearbox": "none"}, "ratio of 25.68:1. Choose a gearbox"),
        ({"driven_rpm": 1000}, "too slow"),
        ({"driven_rpm": 8, "gearbox": "worm"}, "only from 5:1 to 60:1"),
        ({"torque_nm": 100}, "power or its torque"),
        ({"driven_rpm": 820}, "Set the gearbox to none"),
        (
            {"chain_efficiency": 9.5},
            "chain_efficiency is '9.5'; it must be a number from 0.05 to 1",
        ),
        ({"belt_ratio": 2}, "there is no belt"),
        ({"belt": "v-belt", "belt_ratio": "1:2"}, "belt_ratio is '1:2'"),
        ({"gearbox": "bevel"}, "choose one of helical-1"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(ck.ChainError, match=words):
        size(**given)


def test_19_teeth_take_the_factor_of_a_small_sprocket():
    found = motor.size(32, (19, 34), torque_nm=1750, chain="24B-1")
    assert found.overhung_kn == approx(2 * (1750 / 0.95 * 19 / 34) * 1.25 / 231.48, rel=1e-4)


@pytest.mark.parametrize("own", [None, 0.8])
def test_a_worm_is_sized_by_its_output_torque(own):  # 1750 / 0.95 × 17 / 30
    found = motor.size(32, (17, 30), torque_nm=1750, gearbox="worm", gearbox_efficiency=own)
    assert found.blocks()[0].status == "warning"
    assert (
        "multiply 1043.9 N·m" in found.notes[0] and "unable to turn it backwards" in found.notes[0]
    )


@pytest.mark.parametrize(
    "given",
    [
        {},
        {"gearbox": "worm", "chain": "08B", "sizes": "nema"},
        {"power_kw": None, "torque_nm": 1750, "belt": "v-belt", "belt_ratio": 2, "chain": "C2040"},
        {"chain": "420"},  # some of its figures are unknown
    ],
)
def test_a_motor_is_the_same_in_any_units_and_is_worded_as_it_is_read(given):
    metric = size(**given)
    hashed, pickled = hash(metric), pickle.dumps(metric)
    words = str(metric), metric.steps, metric.inputs()
    with display_units("inch"):
        inch = size(**given)
        assert inch == metric == pickle.loads(pickled)
        assert hash(inch) == hash(metric) == hash(pickle.loads(pickled)) == hashed
        assert pickle.dumps(metric) == pickled
        assert str(metric) == str(inch) and metric.inputs()["Load"].endswith("hp")
        assert " hp at " in " ".join(metric.notes)
    assert (str(inch), inch.steps, inch.inputs()) == words
    shown = {step.symbol: step.value for step in metric.steps}
    assert (shown["P_M"], shown.get("F_R")) == (metric.needed_kw, metric.overhung_kn)


def test_the_remedy_for_a_thin_margin_is_about_the_motor():
    (caution,) = size(power_kw=4.9).cautions
    assert caution.endswith("Use the next larger motor.")


def test_a_load_too_small_for_any_chain_leads_on_only_with_the_motors_own_power():
    assert list(motor.size(32, (17, 30), torque_nm=0.001).next_steps()) == ["plate"]
