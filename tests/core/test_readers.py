"""Each kind of value is read alike, in every field that takes it."""

import pytest
from pytest import approx

import chainkit as ck
from chainbook import registry
from chainkit import designations, motor, retrofit
from chainkit.core.errors import one_of
from chainkit.core.ranges import EFFICIENCY, Range, read_pitches

NUMBERS = [
    field
    for name in registry.names()
    for field in registry.get(name).fields
    if isinstance(field.allowed, Range)
]
DECIMAL_UNITS = ("kW", "hp", "in", "%")  # nobody counts thousands of these


@pytest.mark.parametrize("system", ["metric", "inch"])
def test_no_field_takes_thousands_for_a_decimal(system):
    tried = 0
    with ck.display_units(system):
        for field in NUMBERS:
            try:
                field.read("2000")
            except ck.ChainError:
                continue
            if getattr(field.allowed, "about", 2000) < 200:  # a trainee's answer, far below 2000
                assert field.allowed.read("Answer", "2.000") == 2
            elif ck.units.shown_unit(field.unit) not in DECIMAL_UNITS:
                tried += 1
                with pytest.raises(ck.ChainError, match="ambiguous: write 2000 or 2.0"):
                    field.read("2.000")
    assert tried > 20


@pytest.mark.parametrize("system", ["metric", "inch"])
def test_every_field_reads_what_it_writes(system):
    with ck.display_units(system):
        for field in NUMBERS:
            for value in (1.5, 2.0, 2.604, 12.25, 15.875):
                low, high, _, whole = field.allowed
                if low < value < high and not (whole and value % 1):
                    assert field.read(field.write(value)) == approx(value)


def test_a_conveyors_load():
    mass = Range(0, 20_000, "kg/m")
    assert (mass.read("x", "2.604"), mass.read("x", "1.50")) == (2.604, 1.5)
    with pytest.raises(ck.ChainError, match="write 1500 or 1.5"):
        mass.read("x", "1.500 kg/m")


@pytest.mark.parametrize("text", ["3", "3:1", "3/1", "3 to 1", "3,0 : 1,0"])
def test_a_ratio(text):
    assert ck.Duty(1, 900, ratio=text).driven_rpm == 300
    typed, plain = (
        str(motor.size(32, (17, 30), torque_nm=1750, belt="v", belt_ratio=r)) for r in (text, 3)
    )
    assert typed == plain


def test_a_ratio_the_other_way_round_is_ambiguous():
    with pytest.raises(ck.ChainError, match="belt_ratio is '1:3', which is ambiguous"):
        motor.size(32, (17, 30), torque_nm=1750, belt="v", belt_ratio="1:3")


@pytest.mark.parametrize(
    ("typed", "value"),
    [("100", 1), (100, 1), ("1", 1), ("92,5", 0.925), ("95 per cent", 0.95), ("10", 0.1)],
)
def test_an_efficiency(typed, value):
    assert EFFICIENCY.read("x", typed) == approx(value)


@pytest.mark.parametrize("typed", ["101", "9.5", "0", True])
def test_no_efficiency(typed):
    with pytest.raises(ck.ChainError):
        EFFICIENCY.read("x", typed)


@pytest.mark.parametrize("name", ["length", "fixed-centres", "check"])
@pytest.mark.parametrize("text", ["40 pitches", "40 links"])
def test_centres_in_pitches(name, text):
    texts = {"chain": "16B", "driver_teeth": "20", "driven_teeth": "20", "units": "metric"}
    outcome = registry.get(name).run({**texts, "centres": text})
    assert "1016 mm" in str(outcome.blocks)


def test_a_chains_length_must_come_to_whole_pitches():
    assert retrofit.change_sprockets("40", "10 ft", (20, 20), (22, 22)).pitches == 240
    assert read_pitches("x", "1000.19 mm", 10) == 100
    with pytest.raises(ck.ChainError, match="100.02 pitches"):
        read_pitches("x", "1000.21 mm", 10)


@pytest.mark.parametrize(
    ("text", "code"),
    [("5,5 m", "434LINKS"), ("5 metres", "5MTR"), ("10'", "10FT"), ("1 040 links", "1040LINKS")],
)
def test_a_length_to_order(text, code):  # 5500 / 12.7 = 433.07
    assert designations.for_chain("08B", text).code == f"PHC 08B-1X{code}"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("Electric motor", "electric"), ("engine, mechanical coupling", "engine-mechanical")],
)
def test_a_choice_in_more_words(typed, meant):
    assert ck.Duty(1, 100, prime_mover=typed).prime_mover == meant


def test_a_part_of_a_choice_is_only_offered():
    with pytest.raises(ck.ChainError, match=r"Did you mean engine-hydraulic .*mechanical-6"):
        ck.Duty(1, 100, prime_mover="diesel engine")
    with pytest.raises(ck.ChainError, match=r"Did you mean dry \(Not lubricated\)\?"):
        one_of("x", "lubricated", {"dry": "Not lubricated", "oiled": "Oiled"})
    with pytest.raises(ck.ChainError, match="choose one of electric"):
        ck.Duty(1, 100, prime_mover="not electric")
