"""The formulas outside the selection procedure: forces, wear and hubs. They take checked values.

Each is written once. It gives a number, or the working for that number: see ``core.terms``.

Lengths are in mm, and so on, as everywhere: ``p`` is the pitch, ``z`` teeth and ``n`` a speed.
"""

import math

from .catalogue import tables
from .core.terms import GRAVITY, HALF_TURN, MM_PER_M, Constant, cos, least, sin, tan

_MOST_WEAR_PCT = tables.single("wear-most")
_TORQUE_PER_POWER = Constant(60_000 / math.tau, "9549.3", inch="63025")
_PULL_PER_POWER = Constant(1, inch="33000")
_SPIN_PER_PULL = Constant(1000, inch="115826")  # in inch units, g in ft/min²
_N_PER_KN = Constant(1000, inch="1")


def caliper_diameter(pitch_diameter: float, z: float, roller: float) -> float:
    """Return the reading across the gaps. On an odd count, no gap lies opposite another."""
    across = pitch_diameter * cos(HALF_TURN / (2 * z)) if z % 2 else pitch_diameter
    return across - roller


def largest_hub(p: float, z: float, plates: float) -> float:
    return p / tan(HALF_TURN / z) - plates - Constant(0.76, inch="0.03")


def speed_variation(z: float) -> float:
    return 1 - cos(HALF_TURN / z)


def tangent_length(small_z: float, large_z: float, centres: float, wrap_deg: float) -> float:
    """Add the two straight spans to the teeth in mesh. ``centres`` is in pitches."""
    in_mesh = large_z - (large_z - small_z) * wrap_deg / (2 * HALF_TURN)
    return 2 * centres * sin(wrap_deg / 2) + in_mesh


def space(centres: float, outside_1: float, outside_2: float) -> float:
    return centres + (outside_1 + outside_2) / 2


def wear_limit_pct(z: float, most_pct: float = _MOST_WEAR_PCT) -> float:
    """Return the elongation at which a chain is worn out, by Diamond Chain's rule."""
    return least(200 / z, most_pct)


def torque(power: float, n: float) -> float:
    return _TORQUE_PER_POWER * power / n


def power(torque: float, n: float) -> float:
    return torque * n / _TORQUE_PER_POWER


def chain_pull(power: float, speed: float) -> float:
    return _PULL_PER_POWER * power / speed


def pull_from_torque(torque: float, diameter: float, factor: float = 1) -> float:
    return 2 * torque * factor / diameter


def centrifugal_pull(mass_kg_m: float, speed: float) -> float:
    return mass_kg_m * speed**2 / _SPIN_PER_PULL


def weight(mass_kg_m: float, length_m: float) -> float:
    return mass_kg_m * GRAVITY * length_m / _N_PER_KN


def sag_pull(mass_kg_m: float, span_mm: float, sag: float) -> float:
    """Return the pull in a level span that sags by a share of its length."""
    return weight(mass_kg_m, span_mm / MM_PER_M) / (8 * sag)


def bearing_area(strands: float, pin: float, inner_width: float, plate: float) -> float:
    return strands * pin * (inner_width + 2 * plate)


def joint_pressure(pull: float, area: float) -> float:
    return _N_PER_KN * pull / area
