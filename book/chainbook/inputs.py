"""The fields that several calculators share, and their sliders."""

from collections.abc import Iterable, Sequence

from chainkit.core.fields import Field
from chainkit.core.ranges import RPM, TEETH
from chainkit.drives.showing import fields

_POWERS = (0.1, 0.25, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 22, 30, 45, 75, 110, 200)
_SPEEDS = (5, 10, 15, 20, 25, 32, 40, 57, 75, 100, 150, 200, 300, 500, 720, 960, 1450, 2000, 2900)
_STOPS: dict[str, Sequence[float]] = {
    "power": _POWERS,
    "driver_rpm": _SPEEDS,
    "driven_rpm": _SPEEDS,
    "driver_teeth": range(13, 26),
    "driven_teeth": range(13, 115),
}


def with_sliders(declared: Iterable[Field]) -> list[Field]:
    return [field._replace(stops=_STOPS.get(field.name, ())) for field in declared]


def in_view(declared: Iterable[Field]) -> list[Field]:
    """Return fields unfolded, each with its slider and each needing a value."""
    return [field._replace(group="", if_empty="") for field in with_sliders(declared)]


POWER_FIELD, DRIVER_RPM, DRIVEN_RPM, LOAD = in_view(fields.IN_VIEW)
PRIME_MOVER, TEMPERATURE_FIELD = in_view([fields.DUTY["prime_mover"], fields.DUTY["temperature"]])
PAIR = with_sliders(fields.PAIR)
SMALL_RPM = Field("rpm", "Small sprocket speed", "57", RPM, _SPEEDS)
SMALL_TEETH = Field("teeth", "Small sprocket teeth", "17", TEETH, _STOPS["driver_teeth"])
