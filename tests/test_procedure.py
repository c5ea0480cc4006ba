"""The procedure is short, shows its equations, and is what ``check`` and ``select`` run."""

import inspect
import random

import pytest
from pytest import approx

import chainkit as ck
from chainkit import procedure

SKFS_EXAMPLE = ck.Duty(7.5, 57, 32)


def test_it_can_be_read_at_one_sitting():
    assert len(inspect.getsource(procedure).splitlines()) < 400


@pytest.mark.parametrize("name", sorted(set(procedure.__all__) - {"Sizing"}))
def test_each_step_has_a_doctest(name):
    assert ">>>" in getattr(procedure, name).__doc__


def test_skfs_own_answer():
    drive = procedure.size_drive(7.5, 57, 32, small_teeth=17, strands=2)
    assert (drive.chain, drive.teeth, drive.pitches) == ("20B-2", (17, 30), 104)
    assert (drive.capacity_kw, *drive.diameters_mm) == approx((9.26, 172.79, 303.75), abs=0.005)


def test_check_agrees_and_fails_every_smaller_size():
    rng = random.Random(1)
    sizes = ["06B", "08B", "10B", "12B", "16B", "20B", "24B", "28B", "32B", "40B", "48B"]
    for _ in range(60):
        kw, rpm = 10 ** rng.uniform(-0.3, 1), rng.uniform(40, 250)
        given = {"load": rng.choice(["uniform", "heavy"]), "temperature_c": rng.choice([20, 180])}
        strands, slow = rng.randint(1, 3), rpm / rng.uniform(1, 4)
        sized = procedure.size_drive(kw, rpm, slow, rng.randint(15, 25), strands=strands, **given)
        duty = ck.Duty(kw, rpm, **given)
        drive = ck.check(duty, sized.chain, sized.teeth)
        figures = drive.design_kw, drive.capacity_kw, drive.pitches, drive.centres_mm
        assert figures == approx((*sized[2:4], *sized[5:7])) and drive.passes
        for smaller in sizes[: sizes.index(drive.chain.size)]:
            assert not ck.check(duty, f"{smaller}-{strands}", sized.teeth).passes


@pytest.mark.parametrize("step", ["design_power", "capacity", "read_table", "strand_factor"])
def test_the_check_the_search_and_the_working_follow_a_changed_step(step, monkeypatch):
    def answers():
        drive = ck.check(SKFS_EXAMPLE, "24B-1", (17, 30))
        (printed,) = (one.value for one in drive.steps if one.symbol == "u")
        found = ck.select(SKFS_EXAMPLE, series="bs", small_teeth=17, strands=1)
        return drive.utilisation, printed / 100, found[0].chain.name

    before, real = answers(), getattr(procedure, step)
    times = 2 if step == "design_power" else 0.5
    monkeypatch.setattr(procedure, step, lambda *numbers: times * real(*numbers))
    after = answers()
    assert after[:2] == approx((2 * 7.5 / 10.7104,) * 2)
    assert (before[2], after[2]) == ("24B-1", "32B-1")  # SKF table 9h: 28B would be at 92 %


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: procedure.service_factor("rough"), "load is 'rough'; choose one of uniform"),
        (lambda: procedure.temperature_factor(300), "covers only -30 °C to 250 °C"),
        (lambda: procedure.speed_factor(-1), "The chain speed is -1 m/s"),
        (lambda: procedure.strand_factor(7), "strands is '7'"),
        (lambda: procedure.rating("25B", 19, 100), "size is '25B'"),
        (lambda: procedure.size_drive(5000, 57, 32), "No BS chain is rated for 5000 kW"),
        (lambda: procedure.size_drive(1, 57, 32, centres_pitches=5), "would overlap"),
    ],
)
def test_a_step_refuses_what_its_table_does_not_cover(call, words):
    with pytest.raises(ck.ChainError, match=words):
        call()
