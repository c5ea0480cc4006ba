"""Timken's, ZKL's and the six-step method, against their catalogues' examples and tables."""

import pytest
from pytest import approx

import chainkit as ck
from chainkit import slow_speed

HP, LBF, IN = 0.7456999, 0.004448222, 25.4
CRAMPED = ck.Duty("13 hp", 500, 125, centres_mm="11 in", max_space_mm="19 in")


def factor(drive, symbol):
    return next(step.value for step in drive.steps if step.symbol == symbol)


def test_timken_example_1():
    duty = ck.Duty("50 hp", 100, 50)
    drive = ck.check(duty, "160-1", (19, 38), "timken")
    assert drive.passes and drive.capacity_kw / HP == approx(50.48)
    assert not ck.check(duty, "160-1", (18, 36), "timken").passes
    assert ck.select(duty, "timken", "ansi", 19, prefer="smallest").drives[0].chain.name == "160-1"
    assert "utilisation is 99 %" in drive.cautions[0]


def test_timken_example_2():
    for chain in ("60-1", "50-2"):
        drive = ck.check(CRAMPED, chain, (18, 72), "timken")
        assert drive.utilisation < 1 and not drive.passes and "of space" in drive.reasons[-1]
    drive = ck.check(CRAMPED, "50-3", (13, 52), "timken")
    assert drive.passes and drive.space_mm / IN == approx(17.8, abs=0.05)
    found = ck.select(CRAMPED, "timken").drives
    assert found and all(d.space_mm <= 19 * IN for d in found)


@pytest.mark.parametrize(
    ("heat", "share"),
    [("340 F", 1), (172, 0.75), ("390 F", 0.75), (199, 0.75), (200, 0.5), (260, 0.5), (-9.5, 1)],
)
def test_timken_temperature(heat, share):
    drive = ck.check(ck.Duty(1, 100, 50, temperature_c=heat), "160-1", (19, 38), "timken")
    assert factor(drive, "F_T") == share


def test_timken_has_no_rating_in_frost_or_for_bs_chain():
    with pytest.raises(ck.ChainError, match="only from -9.5 °C to 260 °C"):
        ck.select(ck.Duty(1, 100, 50, temperature_c=-15), "timken")
    with pytest.raises(ck.ChainError, match="rate ansi and ansi-heavy"):
        ck.select(ck.Duty(1, 100, 50), "timken", "bs")


def test_timken_interpolates_between_tooth_rows():
    assert ck.rating("35", 27, 500, "timken").kw / HP == approx((2.41 + 2.60) / 2)


@pytest.mark.parametrize(
    "load", [{"torque_nm": "7000 lbf in"}, {"power_kw": "1.11 hp"}, {"pull_kn": "1463 lbf"}]
)
def test_slow_speed_example(load):
    found = slow_speed.check("80", 30, 10, **load)
    assert found.passes and found.speed_m_s / 0.00508 == approx(25)
    assert found.pull_kn / LBF == approx(1463, abs=2.5)  # 1.11 hp is rounded
    assert (found.needed_kn, found.strength_kn) == approx((8 * found.pull_kn, 14_500 * LBF))


@pytest.mark.parametrize(("feet", "k"), [(49, 1), (50, 1.2), (100, 1.2), (101, 1.4), (160, 1.4)])
def test_slow_speed_coefficient(feet, k):
    assert slow_speed.check("80", 12, feet, pull_kn=1).needed_kn == approx(8 * k)


def test_slow_speed_limits():
    assert not slow_speed.check("80", 30, 10, pull_kn="1820 lbf").passes
    assert slow_speed.check("160", 30, 10, pull_kn=1).strength_kn == approx(257.98, abs=0.02)
    assert slow_speed.check("160-2", 30, 10, pull_kn=1).strength_kn == 453.6  # SKF's minimum
    with pytest.raises(ck.ChainError, match="covers only"):
        slow_speed.check("80", 12, 161, pull_kn=1)
    with pytest.raises(ck.ChainError, match="exactly one"):
        slow_speed.check("80", 30, 10, pull_kn=1, power_kw=1)


@pytest.mark.parametrize(
    ("corrected", "rpm", "teeth", "chain", "suits"),
    [(8.16, 1351, 14, "08B-2", True), (8.16, 1351, 14, "08B-1", False)]
    + [(7.37, 199, 13, name, name != "12A-2") for name in ("12A-2", "16A-1", "60H-2")],
)
def test_zkl_examples(corrected, rpm, teeth, chain, suits):
    duty = ck.Duty(corrected / (19 / teeth) ** 1.08, rpm, rpm / 2)
    drive = ck.check(duty, chain, (teeth, 2 * teeth), "iso10823")
    assert drive.design_kw == approx(corrected) and drive.passes == suits


def test_iso_tooth_factor_is_too_kind_past_the_peak():
    drive = ck.check(ck.Duty(3.6, 2400, 1200), "08B-1", (13, 26), "iso10823")
    assert drive.passes and "3.92 kW" in drive.cautions[0] and "3.34 kW" in drive.cautions[0]


@pytest.mark.parametrize("method", ["iso10823", "six-step"])
@pytest.mark.parametrize(
    ("changes", "f1"),
    [
        ({"prime_mover": "engine-hydraulic"}, 1.4),
        ({"prime_mover": "engine-mechanical-6"}, 1.5),
        ({"conditions": ["frequent-starts"]}, 1.5),
        ({"prime_mover": "engine-mechanical"}, 1.7),
    ],
)
def test_prime_mover_classes(method, changes, f1):
    drive = ck.check(ck.Duty(1, 100, 50, load="moderate", **changes), "16B", (19, 38), method)
    assert drive.design_kw == approx(f1)


def test_each_method_keeps_its_strand_factors():
    duty, methods = ck.Duty(1, 100, 50), ("skf", "timken", "iso10823", "six-step")
    assert [factor(ck.check(duty, "80-5", (19, 38), m), "K_2") for m in methods] == [
        3.9,
        3.9,
        4.1,
        3.9,
    ]


@pytest.mark.parametrize("method", ["iso10823", "six-step"])
def test_methods_without_a_temperature_factor_do_not_ignore_heat(method):
    drive = ck.check(ck.Duty(1, 100, 50, temperature_c=180), "16B", (19, 38), method)
    assert drive.capacity_kw == approx(5.21 * 0.75)


def test_an_input_that_a_method_ignores_is_named():
    drive = ck.check(ck.Duty(1, 100, 50, conditions=["reversing"]), "80", (19, 38), "timken")
    assert "are not used: reversing load" in " ".join(drive.notes)


def test_six_step_tables():
    f2 = {15: 1.27, 17: 1.12, 19: 1.00, 21: 0.91, 23: 0.83, 25: 0.76}
    ratios = dict(zip(f2, (7.60, 6.71, 6.0, 5.43, 4.96, 4.56), strict=True))  # to 114 teeth
    for teeth in f2:
        drive = ck.check(ck.Duty(1, 100, 20), "16B", (teeth, 114), "six-step")
        assert drive.design_kw == approx(f2[teeth], abs=0.0055)  # 19/21 is printed high
        assert 100 / drive.driven_rpm == approx(ratios[teeth], abs=0.005)


def test_six_step_below_10_rpm_and_with_a_jockey():
    plain = ck.check(ck.Duty(1, 4, 2), "24B", (19, 38), "six-step")
    assert (plain.design_kw, plain.capacity_kw) == approx((2.5, 2.54))
    jockey = ck.check(ck.Duty(1, 4, 2, jockey=True), "24B", (19, 38), "six-step")
    assert (plain.pitches, jockey.pitches) == (110, 112)  # 28.5 + 80 + 0.23
    free = 2 * 110 - 57
    printed_formula = 38.1 / 8 * (free + (free**2 - 3.14159 / 3.88 * 19**2) ** 0.5)
    assert plain.centres_mm == jockey.centres_mm == approx(printed_formula, abs=0.01)


def test_equations_cover_no_25_and_own_up_to_galling():
    rating = ck.rating("25", 17, 1000, "ansi-classic")
    assert rating.kw / HP == approx(0.004 * 17**1.08 * 1000**0.9 * 0.25**2.9825)
    assert "galling" in rating.notes[0]
    drive = ck.check(ck.Duty(5, 2000, 1000), "240", (19, 38), source="ansi-equation")
    assert drive.passes and drive.cautions
    with pytest.raises(ck.ChainError, match="no rating for size 24B"):
        ck.rating("24B", 17, 57, "ansi-equation")


def test_slow_speed_owns_up_to_doubts():
    assert not slow_speed.check("180-3", 17, 5, pull_kn=150).passes  # 1200 kN against 983.6
    beyond = slow_speed.check("80-3", 17, 20, power_kw=3.4)
    assert (
        beyond.passes and "caution" in str(beyond) and "above its power rating" in beyond.notes[0]
    )
    assert "caution" not in str(slow_speed.check("80", 30, 10, torque_nm=791))
