"""Quantities from pint or astropy. Each converts its own, so neither is imported."""

import sys
from typing import Any

from .errors import ChainError
from .parsing import size_of

# The units that each library spells otherwise than chainkit. An empty text is a plain number.
_BOTH = {"N·m": "N*m", "°": "deg", "%": "percent", "teeth": "", "pitches": "", "×": ""}
_PINT = _BOTH | {"°C": "degC"}
_ASTROPY = _BOTH | {"°C": "deg_C", "rpm": "cycle/min"}
# These keep their meaning in the trade: 1/min on a nameplate is rpm, and a pull in lb is in lbf.
_TRADE_UNITS = ("1/min", "lb", "ftlb", "inlb")


def is_quantity(value: object) -> bool:
    return hasattr(value, "to_root_units") or hasattr(value, "to_value")


def _by_pint(quantity: Any, unit: str) -> Any:
    """To pint a radian is the number 1, so 50 Hz would become 477 rpm. That is refused."""
    converted = quantity.to(_PINT.get(unit, unit))
    left_over = quantity.to_root_units().units / converted.to_root_units().units
    if "rad" in str(left_over):
        raise ChainError(
            "which is ambiguous, because pint may count radians where you mean revolutions or "
            f"degrees; give it {f'in {unit}' if unit else 'as a plain number'}"
        )
    return converted.magnitude


def _by_astropy(quantity: Any, unit: str) -> Any:
    temperature_scales = sys.modules["astropy.units"].temperature()
    return quantity.to_value(_ASTROPY.get(unit, unit), temperature_scales)


def magnitude(quantity: Any, unit: str) -> Any:
    """Return a quantity's number, or its array of numbers, in the metric ``unit``.

    Raises ChainError with the end of a sentence, as ``parsing.parse`` does.
    """
    if hasattr(quantity, "to_root_units"):
        convert = _by_pint
        number = quantity.magnitude
        its_unit = f"{quantity.units:~C}".replace("*", "")
    else:
        convert = _by_astropy
        number = quantity.value
        its_unit = str(quantity.unit).replace(" ", "")
    if its_unit in _TRADE_UNITS:
        return number * size_of(its_unit, unit)
    try:
        return convert(quantity, unit)
    except ChainError:
        raise
    except (TypeError, ValueError):
        raise ChainError(f"which cannot be converted to {unit or 'a plain number'}") from None
