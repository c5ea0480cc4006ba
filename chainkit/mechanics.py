"""Power, torque, speed and force in a chain drive."""

import math

from . import tables
from .geometry import pitch_diameter
from .inputs import PITCH, POWER, RPM, TEETH, TORQUE


def torque(power_kw: float, rpm: float) -> float:
    """Return a shaft's torque in N·m: 60 000 P / (2π n), or about 9550 P / n.

    >>> round(torque(1, 1))
    9549
    """
    return 60_000 * POWER.read("power_kw", power_kw) / (2 * math.pi * RPM.read("rpm", rpm))


def power(torque_nm: float, rpm: float) -> float:
    """Return a shaft's power in kW: 2π n T / 60 000.

    >>> round(power(791, 10), 2)  # Timken's slow-speed example
    0.83
    """
    return 2 * math.pi * RPM.read("rpm", rpm) * TORQUE.read("torque_nm", torque_nm) / 60_000


def chain_speed(pitch_mm: float, teeth: int, rpm: float) -> float:
    """Return the chain's mean speed in m/s: p z n / 60 000 (SKF formula 4.2).

    >>> chain_speed(25, 20, 120)
    1.0
    """
    per_turn = PITCH.read("pitch_mm", pitch_mm) * TEETH.read_whole("teeth", teeth)
    return per_turn * RPM.read("rpm", rpm) / 60_000


def chain_pull(power_kw: float, pitch_mm: float, teeth: int, rpm: float) -> float:
    """Return the mean pull in the tight span in kN: P / v. Centrifugal tension is not included.

    >>> chain_pull(3, 25, 20, 240)
    1.5
    """
    return POWER.read("power_kw", power_kw) / chain_speed(pitch_mm, teeth, rpm)


def overhung_factor(teeth: int) -> float:
    """Return SKF's allowance on shaft load for a small sprocket (formula 3.2)."""
    return max(tables.band_values("skf-overhung", teeth, ""))


def shaft_load(power_kw: float, pitch_mm: float, teeth: int, rpm: float) -> float:
    """Return the radial load on a sprocket's shaft in kN: 2 T f / d (SKF formula 3.2).

    The factor f is 1.4 up to 13 teeth, 1.25 up to 18, and 1 from 19.

    >>> round(shaft_load(7.5, 38.1, 17, 57), 1)  # 2 × 1256.5 N·m × 1.25 / 207.35 mm
    15.1
    """
    factor = overhung_factor(TEETH.read_whole("teeth", teeth))
    return 2 * torque(power_kw, rpm) * factor / pitch_diameter(pitch_mm, teeth)
