"""SKF's procedure, against the figures in its catalogue (PUB PT/P1 13747 EN, part B)."""

from dataclasses import FrozenInstanceError, replace

import pytest
from pytest import approx

import chainkit as ck

DUTY = ck.Duty(power_kw=7.5, driver_rpm=57, driven_rpm=32)


def check(chain, teeth=(17, 30), **changes):
    return ck.check(replace(DUTY, **changes), chain, teeth)


def step(drive, name):
    return next(s.value for s in drive.steps if s.name.startswith(name))


def test_worked_example():
    found = ck.select(DUTY, series="bs", small_teeth=17)
    simplex, duplex = found.drives
    assert (simplex.name, duplex.name) == ("24B-1, 17/30", "20B-2, 17/30")
    assert (simplex.capacity_kw, duplex.capacity_kw) == approx((10.71, 9.26), abs=0.005)
    for drive, printed in ((simplex, [207.35, 364.49]), (duplex, [172.79, 303.75])):
        assert [s.value for s in drive.steps if "Pitch dia" in s.name] == approx(printed, abs=0.005)
    assert ck.chain_length(17, 30, 40) == (approx(103.6, abs=0.05), 104)
    assert (simplex.pitches, simplex.centres_mm) == (104, approx(1531.5, abs=0.05))
    assert found.rejected[0].name == "16B-3, 17/30"
    assert found.rejected[0].capacity_kw == approx(7.2, abs=0.05)
    assert "below the design power" in found.rejected[0].reasons[0]


def test_running_figures():
    drive = check("24B-1")
    assert drive.speed_m_s == approx(0.6153, abs=1e-4)  # 38.1 × 17 × 57 / 60 000
    assert drive.pull_kn == approx(12.19, abs=0.005)
    assert step(drive, "Shaft load") == approx(2 * 7.5 * 9550 * 1.25 / (207.35 * 57), rel=1e-3)
    assert drive.wrap_deg == approx(174.1, abs=0.05)  # 180 - 2 asin(157.14 / 3063)
    assert step(drive, "Design power") == drive.design_kw
    assert step(drive, "Capacity") == approx(drive.capacity_kw)


def test_order_list():
    assert [line[:2] for line in check("24B-1").order] == [
        ("1", "PHS 24B-1BH17"),
        ("1", "PHS 24B-1B30"),
        ("1", "PHC 24B-1X104LINKS"),
        ("or 1", "PHC 24B-1X5MTR"),
        ("or 2", "PHC 24B-1X10FT"),
    ]
    assert "3962.4 mm" in check("24B-1").order[2][2]


def test_speed_factor():
    assert check("24B-1", speed_factor=True).design_kw == approx(9.75)
    assert check("24B-1", speed_factor=True).passes
    assert not check("20B-2", speed_factor=True).passes
    own_answer = check("20B-2")
    assert own_answer.passes and not own_answer.cautions
    (note,) = (note for note in own_answer.notes if "speed factor" in note)
    assert "9.75 kW" in note and "speed factor" not in str(check("24B-1"))
    assert not check("24B-1").cautions
    fast = check("24B-1", driver_rpm=570, driven_rpm=320, speed_factor=True)
    assert fast.design_kw == 12 and any("stops at 1.17 m/s" in note for note in fast.notes)


def test_heat_rules_out_the_duplex():
    assert not check("20B-2", temperature_c=180).passes
    assert check("20B-2", temperature_c=180).capacity_kw == approx(6.95, abs=0.005)


@pytest.mark.parametrize(
    ("celsius", "factor"),
    [
        (-30, 0.25),
        (-20, 0.25),
        (-15, 0.33),
        (-10, 1),
        (150, 1),
        (151, 0.75),
        (200, 0.5),
        (250, 0.5),
    ],
)
def test_temperature_bands(celsius, factor):
    assert step(check("24B-1", temperature_c=celsius), "Temperature") == factor


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"load": "moderate"}, 1.3),
        ({"load": "moderate", "prime_mover": "engine-hydraulic"}, 1.2),
        ({"load": "heavy", "prime_mover": "engine-mechanical"}, 1.9),
        ({"load": "heavy", "service_factor": 1.25}, 1.25),
        ({"conditions": ["reversing", "frequent starts", "reversing"]}, 1.21),
        ({"conditions": "reversing", "condition_factor": 1.05}, 1.05),
    ],
)
def test_design_power(changes, factor):
    assert check("24B-1", **changes).design_kw == approx(7.5 * factor)


@pytest.mark.parametrize(("rpm", "kind"), [(75, 1), (76, 2), (100, 2), (300, 2), (400, 3)])
def test_lubrication_takes_the_more_demanding_edition(rpm, kind):
    # Table 9g: type 1 ends at 100 rpm in English, and at 75 rpm in German.
    assert step(check("24B-1", driver_rpm=rpm), "Lubrication") == kind


def test_speed_up_is_rated_at_the_driven_sprocket():
    drive = ck.check(ck.Duty(7.5, 50, 100), "24B-1", (38, 19))
    assert drive.capacity_kw == approx(20.17)  # 19 teeth at 100 rpm


def test_layout_faults_fail_and_odd_centres_do_not():
    assert "touch" in check("24B-1", centres_mm=300).reasons[0]
    assert "touch" in check("24B-1", (17, 114), centres_mm=50).reasons[0]
    assert "under 120°" in check("24B-1", (17, 114), centres_mm=900).reasons[0]
    assert "of space" in check("24B-1", max_space_mm=1800).reasons[0]
    for centres in (700, 3500):
        drive = check("24B-1", centres_mm=centres)
        assert drive.passes and any("outside the usual 30 to 80" in n for n in drive.notes)


def test_wrong_teeth_get_a_caution():
    assert "not the required 32 rpm" in check("24B-1", (17, 38)).cautions[0]


def test_results_are_immutable():
    with pytest.raises(FrozenInstanceError):
        check("24B-1").capacity_kw = 99


def test_swapped_teeth_cannot_turn_a_fail_into_a_pass():
    swapped = check("20B-1", (30, 17))
    assert swapped.utilisation < 1 and not swapped.passes and "mean 17/30" in swapped.reasons[0]


def test_the_speed_factor_holds_past_its_table():
    slower, faster = (ck.Duty(7, rpm, speed_factor=True) for rpm in (120, 121))  # 1.168, 1.178 m/s
    drives = [ck.check(duty, "16B-1", (23, 46)) for duty in (slower, faster)]
    assert [(drive.design_kw, drive.passes) for drive in drives] == [(approx(11.2), False)] * 2


def test_centres_a_hair_too_long_for_the_shorter_chain_are_noted():
    drive = check("24B-1", centres_mm=1531.6)
    assert drive.pitches == 106 and "two pitches shorter" in " ".join(drive.notes)
    assert "two pitches shorter" not in " ".join(check("24B-1", centres_mm=1550).notes)
