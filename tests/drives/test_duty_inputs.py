"""A duty as people state it."""

import json
import pickle
from dataclasses import asdict, replace

import pytest
from pytest import approx

import chainkit as ck
from chainkit.drives.showing.fields import texts_for
from chainkit.report.result import Heading

from ..helpers import above_the_footer, reopened_sheet
from ..limits.common import working_says

TSUBAKI = ck.Duty("40 hp", 750, 250, max_centres_mm="9 in", max_space_mm="20 in")


def test_a_torque_and_a_ratio():
    assert ck.Duty(torque_nm="50Nm", driver_rpm=960, ratio="3:1").power_kw == approx(5.0265, 1e-4)
    duty = ck.Duty(driver_rpm=960, ratio=3, driven_torque_nm=150)
    assert (duty.power_kw, duty.driven_rpm) == approx((5.0265, 320), 1e-4)
    assert replace(duty, load="heavy").power_kw == duty.power_kw
    assert replace(ck.Duty(5, 960, ratio=3), driven_rpm=480).ratio == 2


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"torque_nm": 50}, "power or one torque"),
        ({"ratio": 3}, "driven speed or the ratio"),
        ({"driven_rpm": None, "ratio": "1:3"}, "ambiguous"),
        ({"peak_torque_nm": 4}, "at least the driver's running torque, 1256.5 N·m.*write 4x"),
        ({"centres_mm": 900, "max_centres_mm": 800}, "must not exceed"),
        ({"load": "ice cream van"}, "no catalogue's list.*heavy, such as a press"),
        ({"load": "light"}, "uniform, such.*moderate, such.*heavy, such"),
        ({"load": "crusher fan"}, "no catalogue's list"),
        ({"power_kw": None}, "Give the power or a torque"),
        ({"driven_rpm": None}, "Give the driven speed, or the ratio"),
    ],
)
def test_refusals(more, message):
    with pytest.raises(ck.ChainError, match=message):
        ck.select(ck.Duty(**{"power_kw": 7.5, "driver_rpm": 57, "driven_rpm": 32, **more}))


@pytest.mark.parametrize(
    ("machine", "load", "entry"),
    [
        ("Hammer Mill", "heavy", "hammer mills (Timken table 3)"),
        ("agitator", "moderate", "agitators and mixers for solids (Six-step chart 2)"),
        ("liquid agitators", "uniform", "agitators (SKF table 1)"),
        ("centrifugal compressor", "moderate", "centrifugal compressors (SKF table 1)"),
        ("a punch press", "heavy", "punch presses"),
    ],
)
def test_a_machine_takes_the_worst_entry_that_it_could_mean(machine, load, entry):
    drive = ck.select(ck.Duty(3, 100, 50, machine)).drives[0]
    assert drive.duty.load == load and working_says(drive, entry)


def test_a_peak_given_as_a_multiple_follows_the_power_and_the_speed():
    duty = ck.Duty(3, 100, 50, peak_torque_nm="4x")  # T = 9549.3 P / n
    for copy in (duty, pickle.loads(pickle.dumps(duty)), replace(duty, load="heavy")):
        assert copy.peak_torque_nm == approx(1145.9, abs=0.1)
        assert replace(copy, power_kw=6).peak_torque_nm == approx(2291.8, abs=0.1)
        assert replace(copy, driver_rpm=200).peak_torque_nm == approx(573.0, abs=0.1)
    assert ck.Duty(**json.loads(json.dumps(asdict(duty)))) == duty
    drive = ck.check(replace(duty, power_kw=6), "24B", (17, 34))
    assert texts_for(drive, Heading())["peak_torque"] == "4x"


def test_a_peak_given_as_a_torque_stays():
    duty = ck.Duty(3, 100, 50, peak_torque_nm="4x")
    assert replace(replace(duty, peak_torque_nm=900), power_kw=6).peak_torque_nm == 900
    assert replace(duty, peak_torque_nm=None).peak_torque_nm is None
    assert ck.Duty(6, 100, peak_torque_nm=duty.peak_torque_nm).peak_torque_nm == duty.peak_torque_nm


def test_centres_in_pitches():
    for drive in ck.select(ck.Duty(3, 100, 100, centres_mm="20 pitches")).drives:
        assert 20 <= drive.centres_mm / drive.chain.pitch_mm < 21


def test_tsubakis_example_keeps_within_its_greatest_centres():
    drive = ck.check(TSUBAKI, "RS60-3", (15, 45), "timken")
    assert drive.passes and drive.pitches == 54  # 9 in need 55.9 pitches, and 56 would exceed them
    found = ck.select(TSUBAKI, "timken")
    assert found.drives[0].chain.name == "60-3"
    assert all(d.centres_mm <= 228.6 and d.space_mm <= 508 for d in found.drives)
    assert not ck.check(TSUBAKI, "60-3", (15, 45), "timken", pitches=56).passes


def test_a_chain_that_is_already_on_the_machine():
    duty = ck.Duty(2, 600)
    drive = ck.check(duty, "50", (20, 63), pitches=114)
    assert (drive.pitches, drive.centres_mm / 15.875) == approx((114, 35.59), abs=0.005)
    assert "offset link" in ck.check(duty, "50", (20, 63), pitches=115).cautions[0]
    with pytest.raises(ck.ChainError, match="centre distance or the chain length"):
        ck.check(replace(duty, centres_mm=500), "50", (20, 63), pitches=114)


def test_what_a_drive_can_carry():
    drive = ck.check(ck.Duty(driver_rpm=1200, load="moderate"), "40-4", (21, 84))
    capacity = 3.3 * ck.rating("40", 21, 1200).kw
    assert (drive.capacity_kw, drive.max_power_kw) == approx((capacity, capacity / 1.3))
    assert "can transmit up to" in str(drive) and not str(drive).startswith("Passes")
    slow = ck.check(ck.Duty(driver_rpm=57), "24B", (17, 30))
    # Timken's test allows 160 kN / (8 × 1.4) at 0.6153 m/s.
    assert "up to 8.79 kW with no caution" in str(slow)


@pytest.mark.parametrize(
    ("peak", "passes", "cautions"), [("1.5x", True, 0), ("400 %", True, 1), ("14x", False, 0)]
)
def test_a_peak_torque(peak, passes, cautions):
    # The running pull is 12.1 kN, and the chain breaks at 160 kN.
    drive = ck.check(ck.Duty(7.5, 57, 32, peak_torque_nm=peak), "24B", (17, 30))
    assert (drive.passes, len(drive.cautions)) == (passes, cautions)


def test_a_fixed_strand_count():
    assert {d.chain.strands for d in ck.select(ck.Duty(15, 900, 240), strands=4).drives} == {4}
    with pytest.raises(ck.ChainError, match="at most 3. Try ANSI"):
        ck.select(ck.Duty(15, 900, 240), series="bs", strands=4)


@pytest.mark.parametrize(
    ("chain", "teeth", "way"),
    [("60", (12, 36), "choose 'timken'"), ("25", (19, 38), "ansi-equation")],
)
def test_a_refusal_names_the_source_that_has_a_rating(chain, teeth, way):
    with pytest.raises(ck.ChainError, match=way):
        ck.check(ck.Duty("1 hp", 100), chain, teeth)


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize(
    ("duty", "pitches"),
    [
        (ck.Duty(driver_rpm=960, ratio=3, torque_nm=1.125, centres_mm="35 pitches"), None),
        (ck.Duty(driver_rpm=960, driven_torque_nm=90, load="pug mill", peak_torque_nm=120), 110),
        (ck.Duty(driver_rpm=960, max_centres_mm=500, jockey=True), None),
    ],
)
def test_a_sheets_link_reopens_a_duty_however_it_was_posed(duty, pitches, units, tmp_path):
    with ck.display_units(units):
        drive = ck.check(duty, "50", (19, 57), pitches=pitches)
        drive.save_sheet(tmp_path / "sheet.html")
        saved = (tmp_path / "sheet.html").read_text(encoding="utf-8")
        assert reopened_sheet(drive.link(Heading(), None)) == above_the_footer(saved)
