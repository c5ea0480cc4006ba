"""A shaft's size as the trade writes it, its key, and the torque that a taper bush carries."""

from fractions import Fraction
from typing import NamedTuple

from ..catalogue import tables
from ..units import MM_PER_IN, show

_SAME_SIZE_MM = 0.013  # half of 0.001 in, which is the last digit that a sheet prints


def inches(value_in: float) -> str:
    """Write inches as a fraction, such as ``2 7/16 in``."""
    whole, part = divmod(Fraction(round(64 * value_in), 64), 1)
    return f"{whole or ''} {part or ''}".strip() + " in"


class Key(NamedTuple):
    width_mm: float
    height_mm: float
    hub_depth_mm: float  # of the keyway

    def __str__(self) -> str:
        return f"{self.width_mm:g} × {self.height_mm:g} mm"


def metric_key(shaft_mm: float) -> Key | None:
    """Return the parallel key of a shaft of whole millimetres."""
    for row in tables.rows("keys") if size(shaft_mm).system == "metric" else ():
        if float(row["shaft_over_mm"]) < round(shaft_mm) <= float(row["shaft_to_mm"]):
            return Key(*(float(row[name]) for name in Key._fields))
    return None


class Size(NamedTuple):
    """A shaft's diameter. It is a metric or an inch size, whichever units are shown."""

    mm: float
    system: str | None  # "metric", "inch", or None for a size that is neither

    def __str__(self) -> str:
        if self.system == "inch":
            return inches(self.mm / MM_PER_IN)
        return f"{self.mm:g} mm" if self.system else show(self.mm, "mm", 1)

    @property
    def key(self) -> str | None:
        """Its parallel key, by DIN 6885 or ANSI B17.1."""
        if self.system != "inch":
            key = metric_key(self.mm)
            return str(key) if key else None
        for row in tables.rows("keys_inch"):
            if (
                float(row["shaft_over_in"])
                < round(self.mm / MM_PER_IN, 6)
                <= float(row["shaft_to_in"])
            ):
                width = inches(float(row["width_in"]))
                if row["preferred"] == "square":
                    return f"{width} square"
                return f"{width} × {inches(float(row['rectangular_height_in']))}"
        return None


def size(shaft_mm: float) -> Size:
    """Return the whole millimetre or the sixteenth of an inch that a diameter stands for."""
    sixteenth = MM_PER_IN / 16
    inch = Size(round(round(shaft_mm / sixteenth) * sixteenth, 6), "inch")
    nearest = min(inch, Size(float(round(shaft_mm)), "metric"), key=lambda s: abs(s.mm - shaft_mm))
    return nearest if abs(nearest.mm - shaft_mm) < _SAME_SIZE_MM else Size(shaft_mm, None)


class BushTorque(NamedTuple):
    nm: float
    listed: bool  # if not, the bush carries at least this, and perhaps more


def bush_torque(bush: str) -> BushTorque:
    """Return a taper bush's torque. For an unlisted size, a smaller size's torque is used.

    The first two digits of the number give the bush's diameter.
    """
    listed = {row["bush"]: float(row["torque_nm"]) for row in tables.rows("bush_torques")}
    if bush in listed:
        return BushTorque(listed[bush], True)
    return BushTorque(max(nm for other, nm in listed.items() if other[:2] < bush[:2]), False)
