"""Engineered chains, take-up and the notes, against Timken's tables in their inch units."""

import shutil
from dataclasses import replace

import pytest
from pytest import approx

from chainkit import ChainError, conveyor
from chainkit.catalogue import tables
from chainkit.catalogue.chains import special_chains
from chainkit.conveyor import chains
from chainkit.conveyor.duty import SUPPORTS

from ..audit import engineered

LBF, LB = 0.004448222, 0.45359237
LIGHT = conveyor.Conveyor("100 ft", "40 ft/min", "10 lb/ft")
SLIDING = replace(LIGHT, support="steel-on-steel")
ROLLERLESS = {"CA551X", "D2", "D1240", "D205", "D662", "D667H", "D667X", "D667K", "D88K"}
ROLLERLESS |= {"D667XC", "D667KC", "D88C", "D308C"}


def offered(duty, pitch="engineered"):
    return [choice.chain for choice in conveyor.select(duty, pitch)]


def test_engineered_chains_come_only_when_no_other_passes():
    assert not set(offered(LIGHT, "any")) & set(offered(LIGHT))
    heavy = replace(LIGHT, length_m="120 ft", load_kg_m="340 lb/ft", carrier_kg_m="10 lb/ft")
    assert offered(heavy, "double") == []
    best = conveyor.select(heavy)[0]
    assert best.chain == "1203"
    assert best.design_kn / LBF == approx((2.1 * 34 + 340) * 0.21 * 120, rel=1e-3)
    assert best.blocks()[0].status == "caution"


@pytest.mark.parametrize(
    ("name", "lbf"), [("CA550", 1400), ("81x", 3000), ("12230", 36_300), ("D308C", 8000)]
)
def test_working_loads(name, lbf):
    assert 0.999 * lbf < conveyor.check(SLIDING, name).allowable_kn / LBF < lbf + 1e-3


def test_each_way_of_conveying_gets_its_own_chains():
    large = set(offered(replace(LIGHT, support="large-rollers")))
    assert large == {"53R", "3162", "88R", "89R", "95R", "2184R", "2184RX"}
    assert not (large | ROLLERLESS) & set(offered(LIGHT))
    assert set(offered(SLIDING)) >= ROLLERLESS and not large & set(offered(SLIDING))
    lift = replace(SLIDING, length_m=3, incline_deg=90)
    assert set(offered(lift)) & ROLLERLESS == {"CA551X", "D2", "D1240"}


@pytest.mark.parametrize("support", SUPPORTS)
def test_an_overload_finds_no_chain(support):
    assert offered(replace(LIGHT, load_kg_m=20_000, support=support, friction=0.2), "any") == []


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("D662", "no rollers"),
        ("53R", "large rollers"),
        ("2198RX", "plates alone"),
        ("D03140", "drive chain"),
        ("WSX78", "stainless"),
        ("81XBH", "choose one of"),  # table 155 gives it no working load
    ],
)
def test_refusals(name, message):
    with pytest.raises(ChainError, match=message):
        conveyor.check(LIGHT, name)


def test_an_unrated_roller_is_held_to_a_smaller_ones_load():
    choice = conveyor.check(replace(LIGHT, roller_load_kg="300 lb"), "81X")
    assert choice.steps[-1].value == approx(260 * LB) and not choice.passes  # C2120H
    assert "no roller load" in " ".join(choice.notes)


def test_a_comma_in_a_weight_is_a_decimal_point():
    choice = conveyor.check(LIGHT, "12230")
    assert choice.steps[0].value == approx(58.34) and "39,200" in " ".join(choice.notes)


def test_the_safer_of_two_printings_is_used():
    row = tables.find("engineered_chains", name="81X")[0]
    chain = chains._engineered([row, row | {"working_kn": "12.00", "mass_kg_m": "4.50"}])
    assert (chain.allowable_kn, chain.mass_kg_m, len(chain.notes)) == (12, 4.5, 2)


def test_a_lift_needs_a_backstop_and_is_not_a_hoist():
    best = conveyor.select(conveyor.Conveyor(10, 10, 20, incline_deg=90))[0]
    assert best.blocks()[0].status == "caution"
    assert all(
        word in " ".join(best.notes)
        for word in ("backstop", "not cover hoisting", "not allow for shock")
    )
    assert "backstop" in conveyor.select(replace(LIGHT, incline_deg=20))[0].notes[0]
    assert "backstop" not in " ".join(conveyor.select(LIGHT)[0].notes)


def test_take_up_and_matching():
    best = conveyor.select(replace(LIGHT, chains=2))[0]
    (travel,) = (step for step in best.steps if step.name.startswith("Take-up"))
    assert travel.value == approx(24 * 25.4)  # 2 % of 100 ft
    assert "0.762 mm" in " ".join(best.notes)  # 0.030 in


def test_double_pitch_roller_diameters():
    assert [special_chains()[n].roller_mm for n in ("C2040", "C2042")] == [7.92, 15.88]


def test_the_audit_finds_the_known_faults_and_a_new_one(tmp_path, monkeypatch):
    before = list(engineered.audit())
    found = {(row["chain"], row["quantity"]) for row in before}
    assert {("D03140", "pitch"), ("2198RX", "mass"), ("", "mass")} <= found
    table = shutil.copy(
        engineered.DATA / "engineered_chains.csv", tmp_path / "engineered_chains.csv"
    )
    table.write_text(table.read_text("utf-8").replace(",161.46,", ",191.46,", 1), "utf-8")
    monkeypatch.setattr(engineered, "DATA", tmp_path)
    assert [row for row in engineered.audit() if row not in before][0]["unsafe"] == "yes"
