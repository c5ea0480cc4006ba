"""A result stands for the next step's arguments, in Python and in a link."""

import math
import re

import pytest
from pytest import approx

import chainkit as ck
from chainbook import next_steps
from chainkit import (
    conveyor,
    layouts,
    lubrication,
    maintenance,
    motor,
    products,
    retrofit,
    sprockets,
)
from chainkit.report import html
from chainkit.report.result import Heading
from tests.helpers import opened
from tests.limits.common import refusal

DUTY = ck.Duty(1, 300, centres_mm=762, temperature_c=50, driver_shaft_mm=30)
DRIVE = ck.check(DUTY, "16B-1", (20, 20))  # 80 pitches, with spans of 762 mm


def belt(**more):
    return conveyor.check(conveyor.Conveyor(20, 12, 60, **more), "C2060H")


def worn():
    return products.identify(256, 8.51, over_pitches=20)[0]


def test_from_a_conveyor_to_a_chain():
    head = belt(head_teeth=12)
    rpm = 12_000 / (12 * 38.1)
    assert head.head_rpm == approx(rpm)
    assert head.head_torque_nm == approx(1000 * head.pull.power_kw / (rpm * math.tau / 60))
    sized = motor.size(head, (19, 38))
    assert sized.load_kw == approx(head.pull.power_kw)
    duty = ck.select(sized)[0].duty
    assert (duty.kw, duty.driver_rpm, duty.driven_rpm) == approx(
        (sized.load_kw / 0.95, 2 * rpm, rpm)
    )
    assert ck.check(sized, "16B-1", (19, 38)).duty == duty
    assert ck.select_stages(sized, "timken", strands=2).duty == duty


def test_from_a_drive():
    assert layouts.route(DRIVE).pitches == 80
    assert [wheel.bore_mm for wheel in sprockets.of_drive(DRIVE)] == [30, None]
    assert lubrication.plan(DRIVE) == lubrication.plan("16B-1", 20, 300, 50)
    assert maintenance.slack(DRIVE).slack_mm == approx(0.04 * 762)
    assert maintenance.slack(DRIVE, 90).slack_mm == approx(0.02 * 762)
    assert maintenance.wear(DRIVE, 20, 513.08).elongation_pct == approx(1)
    assert retrofit.change_sprockets(DRIVE, (22, 22)).movement_mm == approx(-25.4)


def test_from_an_identified_chain():
    assert maintenance.wear(worn(), 57).elongation_pct == approx(100 * 2 / 254)


@pytest.mark.parametrize(
    ("bore", "mm"), [("1.1811 in", 30), ("1.1875 in", 30.1625), (30.02, 30.02)]
)
def test_a_metric_shaft_in_inches_keeps_its_size(bore, mm):
    assert sprockets.sprocket("16B-1", 20, bore).bore_mm == approx(mm, abs=1e-9)


def test_keywords_override():
    assert maintenance.slack(DRIVE, span_mm=500, harsh=True).slack_mm == approx(10)
    assert maintenance.wear(DRIVE, 20, 510, large_teeth=100).limit_pct == approx(2)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ck.select(DRIVE), "Drive cannot be passed to select"),
        (lambda: motor.size(belt(), (19, 38)), "head_teeth"),
        (lambda: layouts.route(ck.select(ck.Duty(1, 300, 150))), "selection[0]"),
        (lambda: lubrication.plan(ck.select_stages(ck.Duty(3, 1800, 150))), "train.drives[0]"),
        (lambda: sprockets.of_drive(belt()), "must be a Drive"),
        (lambda: maintenance.wear(DRIVE), "pitches"),
        (lambda: ck.select(sized(), lode="heavy"), "lode"),
        (lambda: lubrication.plan(DRIVE, 60), "only a keyword"),
        (lambda: maintenance.wear(worn(), 20, 260, 57), "True or False"),
        (lambda: maintenance.slack(DRIVE, 70, angle_deg=3), "angle_deg"),
    ],
)
def test_what_cannot_be_used_is_refused_not_dropped(call, words):
    assert words in refusal(call)


def words_of(markup):
    return " ".join(re.sub("<[^>]+>", " ", markup).split())


def steep():
    duty = ck.Duty(2, 300, centres_mm=700, fixed_centres=True, conditions=["reversing"])
    return ck.check(duty, "16B-1", (19, 76))


def sized():
    return motor.size(50, (19, 38), power_kw=2)


def train():
    return ck.select_stages(ck.Duty(3, 1800, 150, "heavy", peak_torque_nm="2x"))


FROM_A_DRIVE = {
    "Lay out the drive": layouts.route,
    "Draw the driver sprocket": lambda drive: sprockets.of_drive(drive)[0],
    "Draw the driven sprocket": lambda drive: sprockets.of_drive(drive)[1],
    "Plan the lubrication": lubrication.plan,
    "Set the slack": maintenance.slack,
}
WITH_A_CHANGE = FROM_A_DRIVE | {
    "Change a sprocket": lambda drive: retrofit.change_sprockets(drive, drive.pair)
}
FROM_A_MOTOR = {
    "Select the chain for the load": ck.select,
    "Select the chain for the motor's full power": lambda _: ck.select(
        ck.Duty(3, 100, 50), keep_teeth=(19, 38)
    ),
}
FROM_A_TRAIN = {f"Check stage {n + 1}": lambda two, n=n: two.drives[n] for n in (0, 1)}


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize(
    ("source", "calls"),
    [
        (lambda: DRIVE, WITH_A_CHANGE),
        (steep, WITH_A_CHANGE),
        (sized, FROM_A_MOTOR),
        (train, FROM_A_TRAIN),
    ],
)
def test_a_link_opens_on_what_python_gives(units, source, calls):
    with ck.display_units(units):
        result = source()
        links = next_steps.addresses(result, {"units": units, "title": "Mixer <2>"})
        expected = {
            label: words_of(html.render(call(result).blocks()[:2])) for label, call in calls.items()
        }
    if unmeasured := links.pop("Check the wear", None):  # it gives the limit, and no verdict
        page = opened(unmeasured)["html"]
        assert "Measure 20 pitches" in page and "Passes" not in page
    assert links.keys() == expected.keys()
    for label, link in links.items():
        page = opened(link)
        assert not page["problems"] and expected[label] in words_of(page["html"]), label
        assert page["texts"].get("title", "Mixer <2>") == "Mixer <2>"


@pytest.mark.parametrize("units", ["metric", "inch"])
def test_links_from_a_conveyor_and_an_identified_chain(units):
    with ck.display_units(units):
        head, carried = belt(head_teeth=12), {"units": units}
        page = opened(next_steps.addresses(head, carried)["Size the motor"])
        teeth = page["texts"]["driver_teeth"], page["texts"]["driven_teeth"]
        assert str(motor.size(head, teeth)).split(". ")[0] in page["html"]
        wear, change, *_ = next_steps.addresses(worn(), carried).values()
    assert (
        "fill in: Teeth on the large sprocket." in opened(wear)["html"]
    )  # asked for, and not assumed
    assert "elongation is 0.787 %" in opened(wear.replace("large_teeth=", "large_teeth=57"))["html"]
    assert opened(change)["texts"]["chain"] == "08B-1"
    assert "Chain length" in opened(change)["html"] and not opened(change)["invalid"]


@pytest.mark.parametrize("blank", [None, math.nan])
def test_a_blank_keyword_leaves_what_the_result_knows(blank):
    assert not maintenance.wear(steep(), 20, 518, fixed_centres=blank).passes  # 1.97 %, past 1.5
    assert lubrication.plan(DRIVE, temperature_c=blank) == lubrication.plan("16B-1", 20, 300, 50)
    assert layouts.route(DRIVE, rpm=blank).rpm == 300


def test_keywords_add_to_a_motors_duty():
    more = {"load": "heavy", "driver_shaft_mm": 40}
    duty = ck.Duty(2 / 0.95, 100, 50, **more)
    found = ck.select(sized(), series="ansi", temperature_c=None, **more)[0]
    assert found.name == ck.select(duty, series="ansi", keep_teeth=(19, 38))[0].name
    assert (found.design_kw, found.duty.driver_shaft_mm) == (approx(1.5 * 2 / 0.95), 40)
    assert ck.check(sized(), "20B", (19, 38), **more).duty == found.duty
    assert ck.select_stages(sized(), max_strands=1, **more).duty == found.duty


@pytest.mark.parametrize("teeth", [11, 27])
def test_a_drive_whose_teeth_are_not_in_skfs_table_has_its_oil(teeth):
    found = ck.check(ck.Duty(1, 100), "16B", (teeth, 54), "iso10823")
    assert lubrication.plan(found).type == 1 and "No table gives the type" not in found.sheet(
        Heading(), ""
    )


def test_a_result_is_not_changed_with_its_callers_list():
    teeth = [17, 30]
    found = motor.size(32, teeth, torque_nm=1750)
    teeth[1] = 60
    with ck.display_units("inch"):
        assert "at 56.5 rpm" in " ".join(found.notes)  # 32 × 30 / 17


def test_a_refusal_says_that_the_sprockets_touch_only_if_they_do():
    touching = ck.check(ck.Duty(7.5, 57, 32, centres_mm=100), "24B-1", (17, 30))
    assert "sprockets touch" in refusal(lambda: lubrication.plan(touching))
    assert "touch" not in refusal(lambda: ck.select(DRIVE))
