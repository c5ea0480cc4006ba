"""pint converts its own quantities. What it would convert wrongly is refused."""

import math

import pytest
from pint import Quantity
from pytest import approx

import chainkit as ck
from chainkit.core.ranges import EFFICIENCY, Range


def read(quantity, unit):
    return Range(-1e9, 1e9, unit).read("x", quantity)


@pytest.mark.parametrize(
    ("number", "given", "unit", "expected"),
    [
        (0.0002, "Mm", "mm", 200_000),
        (2, "yard", "m", 1.8288),
        (2, "MW", "kW", 2000),
        (2000, "mW", "kW", 0.002),
        (10, "hp", "kW", 7.456999),
        (150, "rad/s", "rpm", 150 * 60 / (2 * math.pi)),
        (25, "revolution/s", "rpm", 1500),
        (1450, "1/min", "rpm", 1450),
        (1000, "lb", "kN", 4.448222),
        (1000, "lb", "kg", 453.59237),
        (100, "ft*lb", "N·m", 135.5818),
        (100, "lbf*in", "N·m", 11.29848),
        (3.6, "km/hour", "m/min", 60),
        (1, "lb/ft", "kg/m", 1.488164),
        (1, "l/s", "l/min", 60),
        (math.pi / 6, "rad", "°", 30),
        (-40, "degF", "°C", -40),
        (353.15, "K", "°C", 80),
        (3, "percent", "%", 3),
        (17, "", "teeth", 17),
    ],
)
@pytest.mark.parametrize("system", ck.units.SYSTEMS)
def test_conversions(number, given, unit, expected, system):
    with ck.display_units(system):
        assert read(Quantity(number, given), unit) == approx(expected)


def test_a_converted_temperature_stays_on_a_bands_edge():
    assert read(Quantity(302, "degF"), "°C") == 150


@pytest.mark.parametrize("efficiency", [Quantity(95, "percent"), Quantity(0.95, "")])
def test_an_efficiency(efficiency):
    assert EFFICIENCY.read("x", efficiency) == approx(0.95)


@pytest.mark.parametrize(
    ("given", "unit"),
    [("Hz", "rpm"), ("1/s", "rpm"), ("mm*rpm", "m/s"), ("", "°"), ("turn", "teeth")],
)
def test_a_hidden_factor_of_two_pi_is_refused(given, unit):
    with pytest.raises(ck.ChainError, match="x is .* ambiguous"):
        read(Quantity(25, given), unit)


@pytest.mark.parametrize(
    ("given", "unit"),
    [("m", "rpm"), ("nm", "N·m"), ("kg", "kN"), ("", "mm"), ("F", "°C"), ("delta_degC", "°C")],
)
def test_another_dimension_is_refused(given, unit):
    with pytest.raises(ck.ChainError, match=f"x is .* cannot be converted to {unit}"):
        read(Quantity(25, given), unit)


def test_megametres_are_out_of_range():
    with pytest.raises(ck.ChainError, match="centres_mm is '2 megameter'; it must be a number"):
        ck.Duty(1, 100, 50, centres_mm=Quantity(2, "Mm"))
