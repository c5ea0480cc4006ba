"""A drive stays whole in its layout, and an idler goes where it belongs."""

import json
import math
import random
from dataclasses import replace
from functools import cache

import pytest
from pytest import approx

import chainkit as ck
from chainbook import next_steps, registry
from chainbook.frontends import form
from chainbook.frontends.widgets import PanelWidget
from chainkit import layouts
from chainkit.layouts import Wheel

from ..helpers import opened
from ..limits.common import refusal, says

PANEL = registry.get("layout")


def random_drive(pick):
    chain = ck.chain(pick.choice(["08B-1", "12B-2", "16B-1", "20B-1", "40-1", "60-1", "80-2"]))
    small = pick.randint(15, 25)
    teeth = (small, pick.randint(small, 90))[:: pick.choice([1, 1, -1])]
    centres = round(chain.pitch_mm * pick.uniform(22, 60))
    duty = {
        "driver_rpm": pick.choice([45, 96, 300]),
        "load": pick.choice(["uniform", "moderate", "hammer mill"]),
        "temperature_c": pick.choice([20, 20, 20, 200]),
        "conditions": pick.choice([(), (), ["reversing"], ["many-sprockets"]]),
        "jockey": pick.random() < 0.3,
        "peak_torque_nm": pick.choice([None, None, "3x", "25x"]),
        "driver_shaft_mm": pick.choice([None, None, 25, 60]),
        "max_space_mm": pick.choice([None, None, None, 1200]),
        "lubrication": pick.choice([None, None, "manual"]),
    }
    length, kind = None, pick.choice(["wanted", "fixed", "fixed", "length"])
    if kind == "length":
        length = pick.randint(100, 150)
    else:
        duty |= {"centres_mm": centres, "fixed_centres": kind == "fixed"}
    wanted_rpm = round(duty["driver_rpm"] * teeth[0] / teeth[1] * pick.uniform(0.96, 1.02), 1)
    power = pick.choice([{"power_kw": 0.3}, {"power_kw": 1.5}, {"driven_torque_nm": 150}, {}])
    if not power:
        duty["peak_torque_nm"] = pick.choice([None, 300])
    method = pick.choice(["skf", "skf", "timken", "iso10823", "six-step"])
    duty = ck.Duty(**duty, **power, driven_rpm=wanted_rpm)
    return ck.check(duty, chain, teeth, method, pitches=length)


@cache
def drives(count=150):
    pick, found = random.Random(28), []
    while len(found) < count:
        try:
            drive = random_drive(pick)
        except ck.ChainError:  # the method has no rating for it
            continue
        if drive.next_steps():
            found.append(drive)
    return found


def grade(result):
    return "fail" if not result.passes else "caution" if result.cautions else "acceptable"


def assert_the_same(route, drive):
    assert (route.pitches, grade(route)) == (drive.pitches, grade(drive))
    assert [one.rule for one in route.findings if one.severity == 0] == [
        one.rule for one in drive.findings if one.severity == 0
    ]
    assert route.powers.design_kw == approx(drive.design_kw, rel=1e-5)
    assert route.powers.capacity_kw == approx(drive.capacity_kw, rel=1e-5)
    assert max(route.pulls_kn) == approx(drive.pull_kn, rel=1e-5)
    assert (route.powers.method, route.powers.source) == (drive.method, drive.source)
    assert route.drive.duty.machine == drive.duty.machine
    assert (route.drive.peak_pull_kn or 0) == approx(drive.peak_pull_kn or 0, rel=1e-5)
    assert route.drive.order == drive.order


def test_a_layout_has_its_drives_length_duty_and_verdict():
    for drive in drives():
        assert_the_same(layouts.route(drive), drive)
    assert {grade(drive) for drive in drives()} == {"fail", "caution", "acceptable"}
    assert any(drive.pitches % 2 for drive in drives())


def through_the_link(drive, units="metric"):
    with ck.display_units(units):
        return opened(next_steps.addresses(drive, {"units": units})["Lay out the drive"])["texts"]


@pytest.mark.parametrize("units", ["metric", "inch"])
def test_and_so_it_has_through_the_link(units):
    for drive in drives()[:60]:
        route = PANEL.run(through_the_link(drive, units)).result
        assert_the_same(route, drive)
        assert len(route.wheels) == len(layouts.route(drive).wheels)


def test_the_ordered_idler_or_guide_shoe_is_in_the_layout():
    kinds = []
    for drive in drives():
        route, (_, name, about) = layouts.route(drive), drive.order[-1]
        kinds.append(about.split()[0])
        assert len(route.wheels) == (3 if about.startswith("Idler") else 2)
        assert says(route, "guide shoe") == name.startswith("Guide shoe")
        assert not says(route, "is spare") or drive.duty.fixed_centres
        if about.startswith("Idler"):
            assert name.endswith(f", {route.wheels[1].teeth} teeth")
            assert route.teeth_in_mesh[1] >= 3 and route.pulls_kn[:2] == (0, 0)
            assert drive.pitches - 0.05 < route.exact_pitches <= drive.pitches
            assert route.take_up.wear_mm or says(route, "of travel, which takes up wear of")
            assert says(route, "lock in place") == ("reversing" in drive.duty.conditions)
    assert min(kinds.count("Idler"), kinds.count("Tensioner,")) > 5


def test_a_guide_shoe_takes_up_the_spare_chain_and_the_wear():
    # Equal sprockets: 20 + 2 x 755 / 25.4 = 79.45 pitches, so 14 mm of 80 is spare.
    drive = ck.check(ck.Duty(1, 100, centres_mm=755, fixed_centres=True), "16B-1", (20, 20))
    assert says(layouts.route(drive), "take up 14 mm of chain, and then 30.5 mm more")  # 1.5 %


def test_with_more_shafts_what_is_not_used_is_named():
    duty = ck.Duty(1, 150, peak_torque_nm="4x", driver_shaft_mm=30)
    wheels = [(19, 0, 0), (38, 560, 0, "inside", 0.6), (25, 250, 560, "inside", 0.4)]
    route = layouts.route("60", wheels, rpm=150, duty=duty)
    assert says(route, "These inputs are not used: the peak torque, the driver shaft.")
    assert route.powers.design_kw == approx(1.1)  # SKF's factor for more than two sprockets
    odd = layouts.route("60", wheels, rpm=150, duty=duty, pitches=route.pitches + 1)
    assert odd.powers.capacity_kw == approx(0.65 * route.powers.capacity_kw)
    assert not layouts.route("60", wheels, rpm=150, pitches=route.pitches - 2).passes


def test_an_idler_is_added_to_any_layout_or_refused_with_a_reason():
    pick, added = random.Random(5), 0
    for _ in range(60):
        count, way, turn = pick.randint(2, 4), pick.choice([1, -1]), pick.uniform(0, math.tau)
        wheels = []
        for i in range(count):
            angle, radius = turn + way * math.tau * i / count, pick.uniform(300, 600)
            place = radius * math.cos(angle), radius * math.sin(angle)
            wheels.append(Wheel(pick.randint(17, 45), *place, power_kw=0.2 if i else 0))
        before = layouts.route("60", wheels, rpm=150)
        try:
            after = before.with_idler()
        except ck.ChainError as problem:
            assert "no room" in str(problem)
            continue
        added += 1
        assert after.wheels[:1] + after.wheels[2:] == before.wheels
        assert after.teeth_in_mesh[1] >= 3 and after.pulls_kn[:2] == (0, 0)
        assert after.pitches - 0.05 < after.exact_pitches <= after.pitches
        assert "already an idler" in refusal(after.with_idler)
    assert added > 50
    assert "no room" in refusal(layouts.route("60", [(19, 0, 0), (19, 140, 0)]).with_idler)


ORDINARY = ck.Duty(4, 96, 48, centres_mm=900)


def test_an_added_idler_is_the_one_that_would_be_ordered():
    plain = ck.check(ORDINARY, "20B-1", (19, 38))
    ordered = ck.check(replace(ORDINARY, jockey=True), "20B-1", (19, 38))
    added = layouts.route(plain).with_idler()
    assert added.pitches == plain.pitches + 2 and added.drive.order == ordered.order
    assert added.wheels[1].centre == approx(layouts.route(ordered).wheels[1].centre, abs=1)


def edited(texts, **changes):
    request = {"panel": "layout", "texts": texts | changes, "units": texts["units"], "typed": []}
    return json.loads(form.respond(json.dumps(request | {"edited": list(changes)})))


@pytest.mark.parametrize("units", ["metric", "inch"])
def test_the_calculator_writes_an_added_idler_into_its_rows(units):
    drive = ck.check(ORDINARY, "20B-1", (19, 38))
    texts = edited(through_the_link(drive, units), add_idler="yes")["texts"]
    assert (texts["add_idler"], texts["side_2"], texts["teeth_3"]) == ("no", "outside", "38")
    route = PANEL.run(texts).result
    assert (route.pitches, grade(route)) == (drive.pitches + 2, "acceptable")
    again = edited(texts, add_idler="yes")
    assert "No idler was added" in again["html"] and again["texts"]["teeth_4"] == ""


def test_further_sprockets_start_clear_and_take_no_power():
    texts = through_the_link(ck.check(ORDINARY, "20B-1", (19, 38))) | {"pitches": ""}
    for n in (3, 4, 5):
        texts[f"teeth_{n}"] = "19"
        route = PANEL.run(texts).result
        assert (len(route.wheels), route.power_kw) == (n, 4)


def test_add_an_idler_in_jupyterlab():

    two = {
        "teeth_2": 38,
        "x_2": 560,
        "side_2": "inside",
        "power_2": 1,
        "teeth_3": "",
        "teeth_4": "",
    }
    widget = PanelWidget(PANEL.starting_with(two))
    widget.controls["add_idler"].value = True
    texts = widget.texts()
    assert (texts["add_idler"], texts["side_2"], texts["teeth_3"]) == ("no", "outside", "38")
    assert "2, idler" in widget.headline.value + widget.details.value
