"""The special cases that let ``Duty`` keep its released arguments.

``dataclasses.replace(duty, ...)`` makes a new duty from the old one's attributes. That is right
for an attribute which holds what was given, and wrong for these three:

- ``power_kw`` is filled in when a torque is given.
- ``peak_torque_nm`` is a torque even when it was given as a multiple, such as ``"4x"``.
- ``ratio`` is given as driver speed / driven speed, but is read as faster speed / slower speed.

For the first two, a duty remembers what it worked out, in a private argument that ``replace``
passes on. If the same figure comes back, it was not given, and it is worked out again.
"""

from typing import Any

Multiple = tuple[str, float]  # a peak as it was typed, and the torque that it came to


def given_power(power_kw: Any, worked_out_kw: float | None, has_a_torque: bool) -> Any:
    """Return the power, unless it is only what the old duty's torque gave."""
    came_back = isinstance(power_kw, float) and power_kw == worked_out_kw
    return None if came_back and has_a_torque else power_kw


def given_peak(peak: Any, multiple: Multiple | None) -> Any:
    """Return the peak torque, or the multiple that it came from."""
    if multiple and isinstance(peak, float) and peak == multiple[1]:
        return multiple[0]
    return peak


def read_ratio_as_speed_ratio(duty_class: Any) -> None:
    """Keep ``ratio`` as an argument, but stop ``replace`` from passing on the attribute."""
    del duty_class.__dataclass_fields__["ratio"]
    duty_class.ratio = duty_class.speed_ratio
