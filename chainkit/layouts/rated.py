"""A layout's chain is rated as a drive's is. A layout that is a drive is checked as one."""

import math
from dataclasses import replace
from typing import Any

from ..catalogue.chains import Chain
from ..core.errors import ChainError
from ..drives.check import Drive, check
from ..drives.checking.duty import Duty
from ..drives.checking.powers import Calculation, Pair, Powers, transmitted_kw
from ..ratings.sources import SourceGiven
from ..rules.length import OFFSET_LINK_FACTOR
from .wheels import Wheel, idlers

# The parts of a duty that have a meaning only with one driven shaft
OF_TWO_SHAFTS = {
    "driven_rpm": "the driven speed",
    "peak_torque_nm": "the peak torque",
    "driver_shaft_mm": "the driver shaft",
    "driven_shaft_mm": "the driven shaft",
    "max_space_mm": "the space for the drive",
    "max_centres_mm": "the maximum centre distance",
}
_NO_TORQUES: dict[str, Any] = {"torque_nm": None, "driven_torque_nm": None}
_NO_CENTRES: dict[str, Any] = {"centres_mm": None, "centres_pitches": None}
_ROUNDING_MM = 0.1


def pair(wheels: tuple[Wheel, ...]) -> Pair:
    """Return the teeth of the driver, and of the smallest sprocket that takes power."""
    return wheels[0].teeth, min(wheel.teeth for wheel in wheels if wheel.power_kw)


def powers(
    chain: Chain,
    wheels: tuple[Wheel, ...],
    pitches: int,
    rpm: float,
    given: Duty | None,
    method: str,
    source: SourceGiven | None,
) -> Powers | None:
    """Rate the chain for all of the power, on the smallest sprocket that carries any."""
    duty = given or Duty(driver_rpm=rpm)
    not_used: dict[str, Any] = dict.fromkeys(OF_TWO_SHAFTS) | _NO_TORQUES | _NO_CENTRES
    many = ["many-sprockets"] if len(wheels) > 2 else []
    duty = replace(
        duty,
        power_kw=sum(wheel.power_kw for wheel in wheels),
        driver_rpm=rpm,
        conditions=[*duty.conditions, *many],
        fixed_centres=False,
        **not_used,
    )
    calculation = Calculation(duty, method, source)
    try:
        return calculation.rated_powers(
            chain, pair(wheels), OFFSET_LINK_FACTOR if pitches % 2 else 1
        )
    except ChainError:
        return None


def only_driven(wheels: tuple[Wheel, ...]) -> Wheel | None:
    """Return the driven sprocket, if there is only one and it turns the same way as the driver."""
    driven = [wheel for i, wheel in enumerate(wheels) if i and i not in idlers(wheels)]
    return driven[0] if len(driven) == 1 and driven[0].side == wheels[0].side else None


def as_a_drive(
    chain: Chain,
    wheels: tuple[Wheel, ...],
    pitches: int,
    rpm: float,
    duty: Duty | None,
    method: str,
    source: SourceGiven | None,
) -> Drive | None:
    """Check the drive that a layout shows, if it has one driven shaft and a duty for that shaft."""
    driven = only_driven(wheels)
    if not (duty and driven and any(getattr(duty, name) for name in OF_TWO_SHAFTS)):
        return None
    teeth = wheels[0].teeth, driven.teeth
    duty_kw = transmitted_kw(duty, teeth) if duty.power_kw else 0
    if (duty.driver_rpm, duty_kw) != (rpm, driven.power_kw):
        duty = replace(duty, power_kw=driven.power_kw or None, driver_rpm=rpm, **_NO_TORQUES)
    apart_mm = math.dist(wheels[0].centre, driven.centre)

    def checked(centres_mm: float | None, length: int | None) -> Drive:
        placed = replace(duty, centres_mm=centres_mm, centres_pitches=None)
        return check(placed, chain, teeth, method, source=source, pitches=length)

    if duty.fixed_centres:
        return checked(apart_mm, pitches)
    drive = checked(None, pitches)
    if pitches % 2 or -chain.pitch_mm < apart_mm - drive.centres_mm < _ROUNDING_MM:
        return drive
    return checked(apart_mm, None)  # the shafts are not where this length would put them
