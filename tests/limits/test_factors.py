"""Each method's factors, as its publication prints them."""

import pytest
from pytest import approx

import chainkit as ck

from .common import celsius, drive, inside_each_end, pitch_circle, refusal, step

MOVERS = ("electric", "engine-hydraulic", "engine-mechanical-6", "engine-mechanical")
NINETEEN_TEETH = ((1.0, 1.0, 1.1, 1.3), (1.4, 1.4, 1.5, 1.7), (1.8, 1.8, 1.9, 2.1))
SERVICE = {  # uniform, moderate and heavy
    "skf": ((1.0, 1.0, 1.2, 1.2), (1.3, 1.2, 1.4, 1.4), (1.5, 1.4, 1.9, 1.9)),  # table 1
    "timken": ((1.0, 1.0, 1.2, 1.2), (1.3, 1.2, 1.4, 1.4), (1.5, 1.4, 1.7, 1.7)),  # table 3
    "iso10823": NINETEEN_TEETH,
    "six-step": NINETEEN_TEETH,  # chart 2
}
STRANDS = dict.fromkeys(SERVICE, (1, 1.7, 2.5, 3.3, 3.9, 4.6))
STRANDS["iso10823"] = (1, 1.7, 2.5, 3.3, 4.1, 4.9)
SKF_SPEED = inside_each_end(  # table 2, in m/s
    (0, 0.17, 0.33, 0.5, 0.67, 0.83, 1.17), (1, 1.1, 1.2, 1.3, 1.4, 1.6), 0.001
)
SKF_HEAT = inside_each_end((-30, -20, -10, 150, 200, 250), (0.25, 0.33, 1, 0.75, 0.5), 0.1)
TIMKEN_HEAT = inside_each_end((15, 340, 390, 500), (1, 0.75, 0.5), 0.3)  # table 5, in °F


@pytest.mark.parametrize("method", SERVICE)
def test_service_factors(method):
    for load, row in zip(("uniform", "moderate", "heavy"), SERVICE[method], strict=True):
        found = [drive("80", method=method, load=load, prime_mover=one) for one in MOVERS]
        assert [one.design_kw for one in found] == approx(row), load


@pytest.mark.parametrize("method", STRANDS)
def test_strand_factors(method):
    found = [step(drive(f"80-{n}", method=method), "Strand factor") for n in range(1, 7)]
    assert found == approx(STRANDS[method])


def test_a_further_condition_adds_a_tenth():
    assert drive(conditions=["frequent-starts"]).design_kw == approx(1.1)


@pytest.mark.parametrize(("m_s", "factor"), [*SKF_SPEED, (1.171, 1.6), (8, 1.6)])
def test_skf_speed_factor(m_s, factor):
    assert drive(rpm=m_s * 60_000 / 25.4 / 19, speed_factor=True).design_kw == approx(factor)


@pytest.mark.parametrize(("degrees", "factor"), [*SKF_HEAT, (-10, 1), (150, 1), (200, 0.5)])
def test_skf_temperature_factor(degrees, factor):
    assert drive(temperature_c=degrees).capacity_kw == approx(9.70 * factor)


@pytest.mark.parametrize(
    ("degrees", "factor"),
    [*((celsius(f), factor) for f, factor in TIMKEN_HEAT), (-9.5, 1), (199, 0.75)],
)
def test_timken_temperature_factor(degrees, factor):
    found = drive("80", method="timken", temperature_c=degrees)
    assert step(found, "Temperature factor") == factor


@pytest.mark.parametrize(
    ("method", "degrees"), [("skf", -30.1), ("skf", 250.1), ("timken", -9.6), ("timken", 260.1)]
)
def test_beyond_the_temperature_tables(method, degrees):
    assert "The temperature is" in refusal(drive, "80", method=method, temperature_c=degrees)


@pytest.mark.parametrize(("rpm", "factor"), [(9.9, 10 / 9.9), (10.1, 1)])
def test_six_step_reads_no_slower_than_10_rpm(rpm, factor):
    assert drive(method="six-step", rpm=rpm).design_kw == approx(factor)


@pytest.mark.parametrize(
    ("teeth", "factor"), [(6, 1.4), (13, 1.4), (14, 1.25), (19, 1.25), (20, 1), (300, 1)]
)
def test_overhung_factor(teeth, factor):  # SKF formula 3.2; SEW-Eurodrive for 19 teeth
    plain = 2 * 95.493 / pitch_circle(25.4, teeth)
    assert ck.shaft_load(1, 25.4, teeth, 100) == approx(plain * factor, rel=1e-4)
