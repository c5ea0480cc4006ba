"""The values that each quantity may take."""

import math
import re
from typing import Any, NamedTuple

from .. import units
from . import parsing, quantities
from .blanks import is_blank
from .errors import ChainError, in_order, quoted

_FOR_ARRAYS = " For arrays, see chainkit.vectorized; for a DataFrame's row, write Duty(**row)."


class Range(NamedTuple):
    """The values that a quantity may take, in a metric unit."""

    low: float
    high: float
    unit: str = ""
    whole: bool = False

    def _holds(self, number: float) -> bool:
        return self.low <= number <= self.high and not (self.whole and number % 1)

    def read(self, field: str, value: Any, bare: str | None = None) -> float:
        """Return a number or typed text as a float in range, or say what is allowed."""
        if type(value) in (float, int) and self._holds(value):
            return float(value)
        several = isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0
        try:
            if several or isinstance(value, bool):
                number = math.nan
            elif isinstance(value, str):
                number = parsing.parse(value, self.unit, bare or self.unit, self.high)
            elif quantities.is_quantity(value):
                converted = float(quantities.magnitude(value, self.unit))
                number = float(f"{converted:.12g}")  # 302 °F is 150 °C exactly, on a band's edge
            else:
                number = float(value)
        except ChainError as problem:
            raise ChainError(f"{field} is {quoted(value)}, {problem}.") from None
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if self._holds(number):
            return number
        shown = quoted(value) if str(value).strip() else "empty"
        raise ChainError(
            f"{field} is {shown}; it must be a "
            f"{'whole ' if self.whole else ''}number from {units.show(self.low, self.unit)} "
            f"to {units.show(self.high, self.unit)}.{_FOR_ARRAYS if several else ''}"
        )

    def read_optional(self, field: str, value: Any) -> float | None:
        return None if is_blank(value) else self.read(field, value)

    def read_whole(self, field: str, value: Any) -> int:
        """Read a whole number."""
        return int(self.read(field, value))


class Ratio(Range):
    """The driver speed divided by the driven speed: 3, 3:1, 3/1 or 3 to 1."""

    def read(self, field: str, value: Any, bare: str | None = None) -> float:
        text = parsing.tidy(value).lower() if isinstance(value, str) else ""
        if found := re.fullmatch(r"(.+?) ?(?::|to|/) ?(.+)", text):
            if not re.fullmatch(r"1([.,]0{1,2})?", found[2]):
                raise ChainError(
                    f"{field} is {quoted(value)}, which is ambiguous. Write the driver speed "
                    "divided by the driven speed: 3 or 3:1 reduces the speed, and 0.5 increases "
                    "it."
                )
            value = found[1]
        return super().read(field, value)


class Share(Range):
    """A part of the whole: 0.95 or 95 %. A number from 10 up can only be a percentage."""

    def read(self, field: str, value: Any, bare: str | None = None) -> float:
        if parsing.written_as(r"(%|per ?cent)$|^[1-9]\d+([.,]\d*)?$", str(value)):
            return Range(100 * self.low, 100 * self.high, "%").read(field, value) / 100
        return super().read(field, value)


# These are wider than any table. They catch typing errors; the tables state their own limits.
POWER = Range(0.0001, 20_000, "kW")
RPM = Range(0.001, 30_000, "rpm")
TEETH = Range(6, 300, "teeth", whole=True)
STRANDS = Range(1, 6, whole=True)
PITCH = Range(0.1, 1000, "mm")
LENGTH = Range(1, 100_000, "mm")
PITCHES = Range(1, 100_000, "pitches", whole=True)
TEMPERATURE = Range(-273, 1200, "°C")
FORCE = Range(0.0001, 100_000, "kN")
TORQUE = Range(0.001, 10_000_000, "N·m")
CHAIN_SPEED = Range(0.01, 3000, "m/min")
CENTRES_IN_PITCHES = Range(1, 2000, "pitches")
EFFICIENCY = Share(0.05, 1)
# Texts that only the chain's pitch can convert, and which a field therefore passes on as typed
IN_PITCHES = r"\d ?(pitch(es)?|links?|p)$"
AS_A_LENGTH = r"[\d½¼¾] ?([cm]?m|mtr|(milli)?met(re|er)s?|in|inch(es)?|ft|feet|foot|[\"'″′”’])\.?$"
CHAIN_LENGTH = Range(1, 10_000_000, "mm")
_WHOLE_PITCHES = 0.02  # how near to a whole number a length must come; this book's own


def read_centres(field: str, value: Any, pitch_mm: float) -> float:
    """Read a centre distance in mm, from a length or from text such as "40 pitches"."""
    if parsing.written_as(IN_PITCHES, value):
        return CENTRES_IN_PITCHES.read(field, value) * pitch_mm
    return LENGTH.read(field, value)


def read_pitches(field: str, value: Any, pitch_mm: float) -> int:
    """Read a chain's length in pitches, from their number or from text such as "10 ft"."""
    if not parsing.written_as(AS_A_LENGTH, value):
        return PITCHES.read_whole(field, value)
    pitches = CHAIN_LENGTH.read(field, value) / pitch_mm
    if abs(pitches - round(pitches)) > _WHOLE_PITCHES:
        raise ChainError(
            f"{field} is {quoted(value)}, which is {units.rounded(pitches)} pitches of this chain. "
            "Give a whole number of pitches. On a worn chain, count the pins."
        )
    return PITCHES.read_whole(field, round(pitches))


def tooth_pair(field: str, teeth: Any) -> tuple[int, int]:
    """Read (driver, driven) teeth, or a text such as "17/30"."""
    in_order(field, teeth)
    try:
        parted = r"\s*[/,:x]\s*|\s+"
        driver, driven = re.split(parted, teeth.strip()) if isinstance(teeth, str) else list(teeth)
    except (TypeError, ValueError):
        raise ChainError(f"{field} is {quoted(teeth)}; give a pair, such as 17/30.") from None
    return TEETH.read_whole("driver teeth", driver), TEETH.read_whole("driven teeth", driven)
