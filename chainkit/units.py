"""Unit definitions, and the units in which results are worded.

Every quantity in chainkit is a float in a metric unit. Conversion happens only where text comes
in (``core.parsing``) and where it goes out (``show``).
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from .core.errors import one_of

G = 9.80665  #: Standard gravity, m/s².
MM_PER_IN = 25.4  #: Millimetres in an inch.
M_PER_FT = 0.3048  #: Metres in a foot.
KG_PER_LB = 0.45359237  #: Kilograms in a pound.
KN_PER_LBF = KG_PER_LB * G / 1000  #: Kilonewtons in a pound-force.
KW_PER_HP = 550 * M_PER_FT * KN_PER_LBF  #: Kilowatts in a horsepower (550 ft lbf/s).


class _InchUnit(NamedTuple):
    name: str
    size: float  # in the metric unit that it stands for
    metric_decimals: int  # usually shown
    decimals: int


_INCH = {
    "kW": _InchUnit("hp", KW_PER_HP, 2, 2),
    "mm": _InchUnit("in", MM_PER_IN, 1, 2),
    "m": _InchUnit("ft", M_PER_FT, 2, 1),
    "m/s": _InchUnit("ft/min", M_PER_FT / 60, 2, 0),
    "m/min": _InchUnit("ft/min", M_PER_FT, 1, 0),
    "kN": _InchUnit("lbf", KN_PER_LBF, 2, 0),
    "N·m": _InchUnit("lbf·in", KN_PER_LBF * MM_PER_IN, 1, 0),
    "kg": _InchUnit("lb", KG_PER_LB, 1, 1),
    "kg/m": _InchUnit("lb/ft", KG_PER_LB / M_PER_FT, 2, 2),
    "l/min": _InchUnit("US gal/min", 3.785411784, 1, 2),
    "mm²": _InchUnit("in²", MM_PER_IN**2, 1, 3),
    "MPa": _InchUnit("psi", 1000 * KN_PER_LBF / MM_PER_IN**2, 1, 0),
    "°C": _InchUnit("°F", 5 / 9, 1, 1),
}
SYSTEMS = ("metric", "inch")
_system = ContextVar("units", default="metric")


@contextmanager
def display_units(units: str) -> Iterator[None]:
    """Word steps, notes and messages in ``"metric"`` or ``"inch"`` units inside a ``with`` block.

    Results are worded in the units of the block in which they are read. Arguments and attributes
    keep the unit in their name.

    >>> with display_units("inch"):
    ...     show(7.457, "kW")
    '10 hp'
    """
    token = _system.set(one_of("units", units, SYSTEMS))
    try:
        yield
    finally:
        _system.reset(token)


def system() -> str:
    """Return the current system of units."""
    return _system.get()


def shown_unit(unit: str, units: str | None = None) -> str:
    """Return the unit that stands for a metric ``unit``, by default in the current system."""
    return _INCH[unit].name if unit in _INCH and (units or _system.get()) == "inch" else unit


def convert(value: float, unit: str) -> float:
    """Return a value in the metric ``unit`` as a number in ``shown_unit(unit)``."""
    if _system.get() == "metric" or unit not in _INCH:
        return value
    return value / _INCH[unit].size + (32 if unit == "°C" else 0)


def rounded(value: float, decimals: int = 2) -> str:
    """Round for reading: at least three significant digits, and no trailing zeros."""
    if math.isnan(value):
        return "unknown"
    significant = 2 - math.floor(math.log10(abs(value))) if value else 0
    decimals = min(9, max(0, decimals, significant))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def show(value: float, unit: str = "", finer: int = 0) -> str:
    """Word a metric value in the current system, with ``finer`` more decimals than usual."""
    if math.isnan(value):
        return "unknown"
    shown = shown_unit(unit)
    if unit not in _INCH:
        usual = 1 if unit else 2
    else:
        usual = _INCH[unit].metric_decimals if shown == unit else _INCH[unit].decimals
    gap = "" if unit in ("", "°") else " "
    return rounded(convert(value, unit), usual + finer) + gap + shown


def show_at_most(power_kw: float) -> str:
    """Word a power that is a limit, as ``show`` does, but rounded down."""
    shown = convert(power_kw, "kW") * (1 + 1e-12)
    step = 10.0 ** -max(2, 2 - math.floor(math.log10(shown)))
    return f"{rounded(math.floor(shown / step) * step)} {shown_unit('kW')}"


def show_precisely(value: float, unit: str = "", digits: int = 5) -> str:
    """Word a value that goes into a formula, with the digits that its result will need."""
    shown = convert(value, unit)
    decimals = digits - 1 - math.floor(math.log10(abs(shown))) if abs(shown) > 0 else 0
    gap = "" if unit in ("", "°") else " "
    return rounded(shown, max(decimals, 2 if unit == "mm" else 0)) + gap + shown_unit(unit)


def metric_or_inch(metric: str, inch: str) -> str:
    """Return the text for the current system, such as the constant that converts a formula."""
    return inch if _system.get() == "inch" else metric


def with_noun(count: int, noun: str) -> str:
    """Return a count with its noun, such as ``2 strands``."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"
