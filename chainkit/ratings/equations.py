"""The equations behind the ANSI rating tables: one strand, in kW.

They are stated in hp, with the pitch p in inches. Neither limit allows for galling.
"""

import math
from functools import cache
from typing import NamedTuple

from ..catalogue import tables
from ..core.terms import Constant, as_term, least, term
from ..rules.rating import GALLED
from ..units import KW_PER_HP

_ROWS = {row["size"]: row for row in tables.rows("ansi_equations")}
SIZES = tuple(_ROWS)
_KW_PER_HP = Constant(KW_PER_HP, "0.7457", inch="1")
TEETH = range(9, 46)


class Size(NamedTuple):
    inches: float
    k_r: float
    share: float  # no. 41 has only a part of no. 40's plate fatigue rating
    gain: float  # from a heavy chain's thicker plates


@cache
def constants(name: str) -> Size:
    row, standard = _ROWS[name], _ROWS[name.rstrip("H")]
    gain = math.sqrt(float(row["plate_in"] or 1) / float(standard["plate_in"] or 1))
    return Size(float(row["pitch_in"]), float(row["k_r"]), float(row["fatigue_share"]), gain)


def plate_fatigue_hp(size: Size, z: float, n: float, classic: bool) -> float:
    p = size.inches
    by_speed: float = 0.004 * z**1.08 * n**0.9 if classic else 0.0044 * z * n**0.96 * size.gain
    by_pitch: float = p ** (3 - 0.07 * p)
    return by_speed * by_pitch * size.share


def roller_impact_hp(size: Size, z: float, n: float) -> float:
    hp: float = 1000 * size.k_r * (z / n) ** 1.5 * size.inches**0.8
    return hp


def _lower_kw(size: Size, z: float, n: float, classic: bool) -> float:
    return least(plate_fatigue_hp(size, z, n, classic), roller_impact_hp(size, z, n)) * _KW_PER_HP


def strand_kw(size: str, teeth: float, rpm: float, classic: bool = False) -> float:
    """Return the lower of the limits by plate fatigue and by roller impact."""
    return _lower_kw(constants(size), teeth, rpm, classic)


def peak_rpm(size: str, teeth: int, classic: bool) -> float:
    """Return the speed at which the two limits meet."""
    at_one_rpm = roller_impact_hp(constants(size), teeth, 1) / plate_fatigue_hp(
        constants(size), teeth, 1, classic
    )
    return math.pow(at_one_rpm, 1 / (1.5 + (0.9 if classic else 0.96)))


def governing_limit(size: str, teeth: int, rpm: float, rating_kw: float, source: str) -> str:
    """Name the limit behind a rating: one of the two equations, or galling, which they omit."""
    classic = source == "ansi-classic"
    if rpm <= peak_rpm(size, teeth, classic):
        return "link plate fatigue"
    galled = rating_kw < GALLED * strand_kw(size, teeth, rpm, classic)
    return "galling of the pins" if galled else "the impact on the rollers and chain bushes"


def numbers(size: str, teeth: int, rpm: float, classic: bool) -> str:
    """Write the rating as it would be keyed in."""
    terms = Size(*map(as_term, constants(size)))
    return as_term(_lower_kw(terms, term("z", teeth), term("n", rpm), classic)).numbers
