"""Timken's conveyor equations. Each gives a number, or its working if it is given terms.

Everything is worked in SI: Timken's metric formulas leave out g. ``moving`` is the mass of the
chains and carriers, and ``goods`` that of the load, both in kg/m. ``mu`` is a friction coefficient.
"""

from ..catalogue import tables
from ..core.terms import MM_PER_M, Constant, cos, sin
from ..formulas import weight
from ..units import KN_PER_LBF

_KN_PER_LBF = Constant(KN_PER_LBF, "0.0044482", inch="1")
_SECONDS_PER_MINUTE = Constant(60, inch="33000")  # in inch units, ft·lbf/min in a horsepower
_TAIL = tables.single("conveyor-tail")  # on the return run, for the tail shaft's friction
_WEAR = tables.single(
    "conveyor-take-up"
)  # the share of the length that a take-up must allow for wear


def moving_mass(chain_kg_m: float, carrier_kg_m: float) -> float:
    return chain_kg_m + carrier_kg_m


def vertical_pull(moving: float, goods: float, length_m: float, take_up_kn: float) -> float:
    return weight(moving + goods, length_m) + take_up_kn


def loaded_run(moving: float, goods: float, mu: float, mu_goods: float, incline: float) -> float:
    """Return the resistance of the upper run alone, as a mass for each metre of length."""
    return (mu * moving + mu_goods * goods) * cos(incline) + (moving + goods) * sin(incline)


def both_runs(
    moving: float, goods: float, mu: float, mu_goods: float | None, incline: float
) -> float:
    """Return the resistance of both runs, likewise. Goods that are carried have no ``mu_goods``."""
    if mu_goods is None:
        return ((1 + _TAIL) * moving + goods) * mu * cos(incline) + goods * sin(incline)
    returning = mu * cos(incline) - sin(incline)  # negative if the return run falls by itself
    tail = _TAIL if returning > 0 else 1
    return loaded_run(moving, goods, mu, mu_goods, incline) + tail * moving * returning


def sloping_pull(resistance_kg_m: float, length_m: float, drag_kn: float) -> float:
    """Return the pull in kN of a level or sloping conveyor, with any drag on its sideboards."""
    pull = weight(resistance_kg_m, length_m)
    return pull + drag_kn if drag_kn else pull


def sideboard_drag(length_ft: float, depth_in: float, r: float) -> float:
    """Return the drag in kN. Timken table 65 gives ``r`` for feet and inches."""
    return length_ft * depth_in**2 / r * _KN_PER_LBF


def power(pull_kn: float, speed_m_min: float) -> float:
    return pull_kn * speed_m_min / _SECONDS_PER_MINUTE


def design_tension(tension_kn: float, speed_coefficient: float, chains: float) -> float:
    return tension_kn * speed_coefficient / chains


def roller_load(carried_kg_m: float, pitch_mm: float, chains: float) -> float:
    return carried_kg_m * pitch_mm / MM_PER_M / chains


def take_up_travel(length_m: float) -> float:
    return _WEAR * length_m * MM_PER_M


def head_speed(speed_m_min: float, teeth: float, pitch_mm: float) -> float:
    return speed_m_min * MM_PER_M / (teeth * pitch_mm)
