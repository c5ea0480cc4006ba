"""Where a drive starts to fail, or to earn a caution."""

import math

import pytest

from .common import drive, pitch_circle, says, step, working_says


def cautioned(found, phrase):
    return any(phrase in caution for caution in found.cautions)


def dead_pull_kn(kg_m, pitch, rpm):
    """The centrifugal pull on 19 teeth, and that of a span of 40.5 pitches that sags 2 %."""
    return kg_m * ((pitch * 19 * rpm / 60_000) ** 2 + 9.80665 * 0.0405 * pitch / 0.16) / 1000


@pytest.mark.parametrize(("kw", "passes"), [(9.69, True), (9.71, False)])
def test_capacity(kw, passes):
    assert drive(kw=kw).passes == passes


@pytest.mark.parametrize(("pitches", "passes"), [(111, False), (112, True)])  # 118.7° and 120.3°
def test_a_wrap_of_120_degrees(pitches, passes):
    found = drive(teeth=(17, 95), pitches=pitches)
    assert (found.passes, says(found, "The wrap on")) == (passes, not passes)


@pytest.mark.parametrize(
    ("pitches", "used", "expected"), [(59, 0.805, True), (60, 0.805, False), (59, 0.795, False)]
)
def test_a_short_hard_worked_chain(pitches, used, expected):
    kw = 9.70 * used * (0.65 if pitches % 2 else 1)
    assert cautioned(drive(kw=kw, pitches=pitches), "its rated life") == expected


@pytest.mark.parametrize(("centres", "expected"), [(159.5, False), (160.5, True)])
def test_very_long_centres(centres, expected):
    assert cautioned(drive(centres_pitches=centres), "sag and whip") == expected


@pytest.mark.parametrize(("degrees", "expected"), [(60, False), (60.5, True)])
def test_too_hot_for_oil(degrees, expected):
    assert cautioned(drive(temperature_c=degrees), "ordinary oil thins") == expected


@pytest.mark.parametrize(
    ("miss", "expected"), [(-0.0303, True), (-0.0297, False), (0.0297, False), (0.0303, True)]
)
def test_the_wanted_speed_may_be_missed_by_3_per_cent(miss, expected):
    found = drive(teeth=(19, 38), driven_rpm=100 / (1 + miss))
    assert cautioned(found, "not the required") == expected


def test_the_greatest_pull_allows_for_a_sag_of_2_per_cent():
    found = drive()
    assert found.greatest_pull_kn - found.pull_kn == pytest.approx(dead_pull_kn(2.71, 25.4, 200))


@pytest.mark.parametrize(("safety", "expected"), [(6.95, True), (7.05, False)])
def test_the_breaking_load_against_the_steady_pull(safety, expected):
    kw = (56.7 / safety - dead_pull_kn(2.6, 25.4, 1)) * 25.4 * 19 / 60_000
    found = drive("80", kw=kw, rpm=1, source="ansi-classic")
    assert found.passes and cautioned(found, "times the pull") == expected


@pytest.mark.parametrize(
    ("safety", "passes", "expected"),
    [(1.99, False, False), (2.01, True, True), (6.95, True, True), (7.05, True, False)],
)
def test_the_breaking_load_against_the_peak_pull(safety, passes, expected):
    torque = (60 / safety - dead_pull_kn(2.71, 25.4, 200)) * pitch_circle(25.4, 19) / 2
    found = drive(peak_torque_nm=torque)
    assert (found.passes, cautioned(found, "times the peak pull")) == (passes, expected)


@pytest.mark.parametrize(
    ("times", "passes", "thin"),
    [(1.095, False, False), (1.105, True, True), (1.495, True, True), (1.505, True, False)],
)
def test_the_hub_against_the_shaft(times, passes, thin):
    hub = 25.4 / math.tan(math.pi / 19) - 1.04 * 21 - 0.76  # ISO 606
    found = drive(driver_shaft_mm=hub / times)
    assert (found.passes, cautioned(found, "would be thin")) == (passes, thin)


@pytest.mark.parametrize(("method", "power"), [("iso10823", 1.08), ("six-step", 1)])
def test_a_tooth_factor_against_the_makers_own_row(method, power):
    def at(kw):  # SKF table 9b gives 08B 5.90 kW on 19 teeth here, and 3.34 on 13
        return drive("08B", (13, 39), method, kw, 2400)

    assert at(1).max_power_kw == pytest.approx(5.90 * (13 / 19) ** power)
    assert not cautioned(at(3.33), "With the table's rating") and cautioned(
        at(3.35), "With the table's rating"
    )


@pytest.mark.parametrize(("used", "expected"), [(0.945, False), (0.955, True)])
def test_no_margin(used, expected):
    assert cautioned(drive(kw=9.70 * used), "no margin") == expected


@pytest.mark.parametrize(("used", "passes"), [(0.645, True), (0.655, False)])
def test_an_offset_link_costs_35_per_cent(used, passes):
    found = drive(kw=9.70 * used, pitches=101)
    assert found.passes == passes and says(found, "100 or 102 pitches need none")


@pytest.mark.parametrize(("large", "expected"), [(91, False), (92, True)])
def test_a_ratio_past_7_to_1(large, expected):
    assert cautioned(drive(teeth=(13, large)), "two stages") == expected


@pytest.mark.parametrize(("large", "expected"), [(120, False), (121, True)])
def test_too_many_teeth(large, expected):
    assert cautioned(drive(teeth=(19, large)), "rides up") == expected


@pytest.mark.parametrize(
    ("teeth", "speed", "expected"), [(16, 6.05, True), (16, 5.95, False), (17, 6.05, False)]
)
def test_few_teeth_at_speed(teeth, speed, expected):
    found = drive(teeth=(teeth, 38), rpm=speed * 60_000 / 25.4 / teeth)
    assert cautioned(found, "will strike") == expected


@pytest.mark.parametrize(("safety", "tight"), [(8.95, True), (9.05, False)])
def test_a_slip_fit_link_needs_a_safety_factor_of_9(safety, tight):
    kw = (56.7 / safety - dead_pull_kn(2.6, 25.4, 1)) * 25.4 * 19 / 60_000
    found = drive("80", kw=kw, rpm=1, source="ansi-classic")
    assert ("press-fit" in found.order[2][2]) == working_says(found, "Diamond Chain") == tight


@pytest.mark.parametrize(("kw", "expected"), [(11.83, False), (11.85, True)])
def test_short_centres_count_without_the_speed_factor(kw, expected):
    """20B-2 carries 9.96 × 1.7 = 16.93 kW, which is 11.84 kW × 1.3 × 1.1."""
    found = drive("20B-2", (19, 38), kw=kw, rpm=100, load="moderate", pitches=88)
    assert (
        cautioned(found, "factor of 1.1, this drive would fail") == expected == bool(found.cautions)
    )


@pytest.mark.parametrize(("kw", "passes"), [(9.69, True), (9.71, False)])
def test_a_driven_torque_is_held_at_the_speed_that_the_teeth_give(kw, passes):
    """19/19 turns it at 200 rpm, where SKF table 9e gives 9.70 kW."""
    found = drive(kw=None, driven_rpm=160, driven_torque_nm=kw * 9549.3 / 200)
    assert found.passes == passes and bool(found.reasons) != passes
    assert found.utilisation == pytest.approx(kw / 9.70, rel=1e-4)
    assert step(found, "Power") == pytest.approx(kw, rel=1e-4)
