"""The class of each machine: the worst in SKF table 1, Timken table 3 and six-step chart 2."""

import re

import pytest

import chainkit as ck
from chainkit.catalogue import tables
from chainkit.core import links
from chainkit.drives.showing.fields import CHECK

from ..helpers import opened

MACHINES = {
    "uniform": "liquid agitator, pure liquid agitator, centrifugal blower, generator, centrifugal "
    "pump, uniformly loaded belt conveyor, lightly loaded chain conveyor, uniformly fed screw "
    "conveyor, small centrifugal fan, fan, printing machine, paper calender, liquid mixer",
    "moderate": "centrifugal compressor, dryer, bucket elevator, pulveriser, lathe, paper machine, "
    "pug mill, heavy duty apron conveyor, beet slicer, dough mixer, meat grinder, grinding "
    "machine, three cylinder pump, concrete mixer, unevenly loaded conveyor, solid agitator",
    "heavy": "press, mining equipment, reciprocating feeder, oil well rig, rubber mixer, "
    "roll line, brick press, shaker conveyor, hammer mill, punch press, rod mill, cement kiln, "
    "carding machine, planer, excavator, roll mill, rubber processing machine, shear, "
    "two cylinder pump, crusher, jaw crusher",
}


@pytest.mark.parametrize("load", MACHINES)
def test_classes(load):
    names = MACHINES[load].split(", ")
    assert {name: ck.Duty(1, 100, 50, name).load for name in names} == dict.fromkeys(names, load)


@pytest.mark.parametrize("name", ["conveyor", "a Pump", "compressors", "mixer", "water pump"])
def test_a_wide_name_is_answered_with_kinds_that_can_be_typed_back(name):
    with pytest.raises(ck.ChainError) as refusal:
        ck.Duty(1, 100, 50, name)
    offers = re.findall(r"(?:Write|have|\),) ([\w -]+) \((\w+)\)?(?=\))", str(refusal.value))
    assert len(offers) >= 3 and {"moderate", "heavy"} <= {load for _, load in offers}
    assert [(kind, ck.Duty(1, 100, 50, kind).load) for kind, _ in offers] == offers


def test_every_listed_entry_can_be_typed_back():
    order = list(MACHINES)
    for row in tables.rows("machines"):
        assert order.index(ck.Duty(1, 100, 50, row["entry"]).load) >= order.index(row["load"])


def test_a_saved_link_with_a_wide_name_keeps_its_drive_and_asks():
    query = links.encode("check", {**CHECK.defaults(), "machine": "conveyor"})
    page = opened(f"existing-drive.html?{query}")["html"]
    assert "ck-error" not in page and "classed as heavy shock" in page
    assert "evenly loaded conveyor (uniform)" in page


@pytest.mark.parametrize("name", ["hoist", "Winches", "escalator", "goods lift", "car elevator"])
@pytest.mark.parametrize("argument", ["load", "machine"])
def test_lifting_is_refused(name, argument):
    with pytest.raises(ck.ChainError, match="does not cover lifting"):
        ck.Duty(1, 100, 50, **{argument: name})


@pytest.mark.parametrize(("name", "warned"), [("elevator", True), ("bucket elevator", False)])
def test_an_elevator_may_be_a_lift(name, warned):
    drive = ck.check(ck.Duty(1, 100, 50, name), "16B", (19, 38))
    assert any("does not cover lifting" in note for note in drive.notes) == warned
