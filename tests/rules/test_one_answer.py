"""Drives on which two tools, or two nearly equal inputs, must agree."""

import json
import subprocess
import sys
from dataclasses import replace

import pytest
from pytest import approx

import chainkit as ck
from chainbook import registry
from chainkit import designations, layouts, lubrication, retrofit, slow_speed, sprockets
from chainkit.cli import main

from ..helpers import opened
from ..limits.common import refusal, says


@pytest.mark.parametrize(("kw", "rpm"), [(4.7, 145), (6.7, 146)])
def test_either_side_of_the_end_of_skfs_speed_factors(kw, rpm):
    drive = ck.check(ck.Duty(kw, rpm), "16B-1", (19, 38))
    assert drive.passes and not drive.cautions


def test_left_out_the_speed_factor_changes_no_option():
    """With Fn = 1.3, 20B-2 would need 9.75 kW and have 9.26."""
    found = ck.select(ck.Duty(7.5, 57, 32), series="bs", small_teeth=17, strands=2)
    assert found[0].name == "20B-2, 17/30" and not found[0].cautions


@pytest.mark.parametrize("method", ["skf", "iso10823", "six-step"])
def test_timkens_test_is_a_caution_under_every_method(method):
    """At 0.388 m/s the pull is 39.7 kN, and 8 × 1.2 × 39.7 is above 360 kN."""
    drive = ck.check(ck.Duty(15.4, 21.8), "28B-2", (24, 95), method)
    (reason,) = slow_speed.check("28B-2", 24, 21.8, power_kw=15.4).reasons
    assert "381" in reason and (reason in drive.cautions or not drive.passes)
    assert drive.passes or method != "iso10823"


@pytest.mark.parametrize(("share", "cautioned"), [(0.995, False), (1.005, True)])
def test_past_its_table_timkens_test_falls_away_with_speed(share, cautioned):
    speed, end = 0.85, 160 * 0.3048 / 60
    pull = share * 60 / (8 * 1.4) * speed / end
    drive = ck.check(ck.Duty(pull * speed, speed * 60_000 / 25.4 / 19), "16B-1", (19, 38))
    assert drive.passes and bool(drive.cautions) == cautioned == says(drive, "a little faster")


def test_a_driven_torque_that_is_turned_too_fast_shows_in_the_utilisation():
    drive = ck.check(ck.Duty(None, 200, 160, driven_torque_nm=472.7), "16B", (19, 19))
    assert drive.utilisation == approx(472.7 * 200 / 9549.3 / 9.70, rel=1e-4)
    assert not drive.passes and drive.max_power_kw == approx(9.70)


@pytest.mark.parametrize(("chain", "load"), [("80H", "uniform"), ("80", "heavy")])
def test_the_drive_the_order_and_the_joint_agree_on_an_offset_link(chain, load):
    drive = ck.check(ck.Duty(1, 100, load=load), chain, (19, 38), pitches=101)
    joint = registry.get("joint").run({"chain": chain, "pitches": "101", "load": load}).blocks[0]
    (reason,) = drive.reasons
    assert joint.status == "fail" and reason in joint.text
    assert designations.read(drive.order[2][1]).length == "102 pitches"
    if chain == "80H":
        assert retrofit.change_sprockets(chain, 101, (19, 38), (21, 38)).reasons == (reason,)


@pytest.mark.parametrize("celsius", [80, 140, -29.5])
def test_the_drive_and_its_lubrication_agree_on_the_oil(celsius):
    drive = ck.check(ck.Duty(0.5, 100, temperature_c=celsius), "16B", (19, 38))
    assert drive.cautions == lubrication.plan(drive).cautions != ()


@pytest.mark.parametrize("shaft", [10, 25, 32, 36, 40, 44])
def test_the_drive_and_its_sprocket_agree_on_the_hub(shaft):
    drive = ck.check(ck.Duty(0.1, 100, driver_shaft_mm=shaft), "08B", (15, 30))
    sprocket = sprockets.of_drive(drive)[0]
    assert (drive.reasons, drive.cautions) == (sprocket.reasons, sprocket.cautions)
    assert drive.passes == (shaft < 44)  # the chain clears a hub of 46.7 mm


def test_a_layout_is_rated_as_its_drive_was():
    hot = ck.Duty(4, 96, load="hammer mill", temperature_c=200, conditions=["reversing"])
    by_timken = ck.select(ck.Duty(50.1, 1450, 725), "timken")[0]
    for drive in (ck.check(hot, "20B-1", (19, 45)), by_timken):
        assert layouts.route(drive).reasons == drive.reasons
    assert by_timken.passes and not ck.check(hot, "20B-1", (19, 45)).passes


def test_more_teeth_than_the_table_has_pass_on_its_last_row():
    drive = ck.check(ck.Duty(1.5, 60), "16B-1", (30, 30))
    assert drive.capacity_kw == approx(3.76 + (5.99 - 3.76) * 10 / 25)  # SKF table 9e, 25 teeth
    assert drive.passes and says(drive, "lower bound")
    assert ck.select(ck.Duty(1.5, 60, 60), series="bs", small_teeth=30)[0].pair == (30, 30)


def test_a_lower_bound_fails_nothing_and_stops_at_the_tables_chain_speed():
    assert "no rating on 30 teeth" in refusal(ck.check, ck.Duty(5, 60), "16B-1", (30, 30))
    # Table 9e ends at 1800 rpm on 25 teeth, which is the chain speed of 1500 rpm on 30.
    assert ck.check(ck.Duty(1, 1499), "16B-1", (30, 30)).passes
    assert "no rating" in refusal(ck.check, ck.Duty(1, 1501), "16B-1", (30, 30))


@pytest.mark.parametrize("size", ["40", "60", "80", "140"])
def test_the_lower_bound_is_below_timkens_rating_for_those_teeth(size):
    for teeth in (28, 35, 45):
        for rpm in (50, 100, 200, 300):
            bound = ck.check(ck.Duty(driver_rpm=rpm), size, (teeth, teeth)).capacity_kw
            assert bound < ck.rating(size, teeth, rpm, "timken").kw


def test_the_search_goes_on_to_timkens_tables(capsys):
    line = "select --units inch --power 150 --rpm 1180 --driven-rpm 400 --load moderate"
    assert main([*line.split(), "--driver-shaft", "3.375"]) == 0
    assert "drives are rated by Timken's tables" in capsys.readouterr().out
    duty = ck.Duty("150 hp", 1180, 400, "moderate", driver_shaft_mm="3.375 in")
    found = ck.select(duty)
    assert {drive.source for drive in found} == {"timken"} and found[0].passes
    assert not ck.select(duty, source="skf") and not ck.select(duty, series="bs")
    typed = "power=150hp&driver_rpm=1180&driven_rpm=400&load=moderate&driver_shaft=3.375in"
    page = opened(f"?panel=selector&{typed}&drive={found[-1].name}&rest=defaults&v=4")["html"]
    assert f"{found[-1].name} teeth" in page and "ck-fail" not in page


@pytest.mark.parametrize(("peak_nm", "worked_kw"), [(1500, 8.954), (2500, 10.710)])
def test_a_peak_torque_needs_no_power(peak_nm, worked_kw):
    drive = ck.check(ck.Duty(driver_rpm=57, peak_torque_nm=peak_nm), "24B", (17, 30))
    assert drive.passes and drive.max_power_kw == approx(10.71, abs=0.001)
    assert drive.duty.power_kw == approx(worked_kw, abs=0.001)
    assert ("the peak torque allows only 8.95 kW" in str(drive)) == (peak_nm == 1500)


def test_a_record_does_not_depend_on_docstrings():
    code = "import chainkit as c, json; print(json.dumps(c.select(c.Duty(7.5, 57, 32)).records()))"
    printed = subprocess.check_output([sys.executable, "-OO", "-B", "-c", code])
    assert json.loads(printed) == ck.select(ck.Duty(7.5, 57, 32)).records()


@pytest.mark.parametrize(
    "make",
    [
        lambda: ck.check(ck.Duty(7.5, 57, 32, temperature_c=80), "20B-2", (17, 30)),
        lambda: ck.select(ck.Duty(9000, 57, 32), series="bs"),
        lambda: ck.rating("100H", 19, 1500),
        lambda: lubrication.plan("24B", 17, 57, 80),
        lambda: sprockets.sprocket("16B", 19, 80),
    ],
)
def test_units_change_a_results_words_and_nothing_else(make):
    metric = make()
    before = hash(metric), metric.notes
    with ck.display_units("inch"):
        inch = make()
        assert (inch, hash(inch), hash(metric)) == (metric, before[0], before[0])
        assert metric.notes == inch.notes != before[1]
    assert inch.notes == before[1]


def test_replace_works_the_power_out_again():
    duty = ck.Duty(torque_nm=50, driver_rpm=960, ratio=3)
    assert replace(duty, torque_nm=100).power_kw == approx(2 * 50 * 960 / 9549.3)
    assert replace(duty, driver_rpm=480).power_kw == approx(50 * 480 / 9549.3)
    assert replace(duty, torque_nm=None).power_kw == duty.power_kw
    driven = ck.Duty(driven_torque_nm=50, driver_rpm=960, driven_rpm=300)
    assert replace(driven, driven_rpm=600).power_kw == approx(50 * 600 / 9549.3)
    assert "Give the power or one torque" in refusal(replace, duty, power_kw=9)


def test_the_record_has_the_service_factor_that_was_applied():
    record = ck.check(ck.Duty(driver_rpm=57, load="heavy"), "24B", (17, 30)).record()
    assert (record["service_factor"], record["applied_service_factor"]) == (None, 1.5)
    assert record["at_capacity"] is True
