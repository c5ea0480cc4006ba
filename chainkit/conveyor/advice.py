"""What qualifies the verdict on a conveyor's chain."""

import math
from collections.abc import Iterator

from .. import formulas
from ..catalogue import tables
from ..report.blocks import Caution
from ..rules.teeth import FEWEST_TEETH
from ..units import show
from .chains import ConveyorChain
from .duty import Conveyor, rolls

_MATCH_MM = tables.single("conveyor-match", "mm")
_LONG_M, _FAST_M_MIN = tables.single("conveyor-long"), tables.single("conveyor-fast")
# These limits are this book's own: for a chain that both slides and is dry, and for either alone.
_DRY_SLIDING_M_MIN, _DRY_OR_SLIDING_M_MIN = 30, 60
_NO_MARGIN = 0.95  # of the allowable load; also this book's own
_HARSH = {"stone", "cement", "coal", "coke", "limestone", "gravel", "sand", "ashes", "salt"}
_KINDS = {
    "roller": "engineered roller chain",
    "bushed": "bushed chain, with no rollers",
    "pintle": "pintle chain, with no rollers",
}


def _engineered(c: Conveyor, chain: ConveyorChain) -> list[str]:
    notes: list[str] = [
        Caution(
            f"{chain.name} is {_KINDS[chain.kind]}, of {show(chain.pitch_mm, 'mm')} pitch. "
            "Timken wrote its steps for single- and double-pitch chain, and this book assumes "
            "their friction and speed coefficients here. Have the maker confirm the chain, "
            "its speed and its sprockets."
        )
    ]
    if rolls(c):
        notes.append(
            Caution(
                f"Timken gives no roller load for {chain.name}. This book holds it to that of "
                f"{chain.roller_basis}, whose roller, pin and width are no larger. That is not a "
                "rating: ask the maker for one."
            )
        )
    if chain.roller == "standard" and rolls(c):
        notes.append("Its rollers are taken to run on a rail that fits between the plates.")
    elif chain.roller == "large":
        notes.append("Its rollers are taken to be plain, not flanged.")
    elif "rollers" not in c.support and c.incline_deg < 90:
        notes.append("It is taken to slide on the edges of its plates.")
    return notes


def _rising(c: Conveyor, friction: float) -> list[str]:
    backstop = "Fit a backstop or a holding brake at the head shaft."
    hoisting = (
        "Hoisting is outside this book: do not use this result for a hoist, for lifting people, "
        "or for a load that anyone can stand under."
    )
    if c.incline_deg == 90:
        scooping = "Buckets that scoop their load need more pull and power than this."
        falls = Caution(f"The load will run back when the drive stops. {backstop}")
        return [falls, hoisting, scooping]
    if c.incline_deg > 0:
        note = f"On a slope, the load can run back when the drive stops. {backstop}"
        steeper_than_friction = math.tan(math.radians(c.incline_deg)) > friction
        return [Caution(note) if steeper_than_friction else note, hoisting]
    return []


def _wear(c: Conveyor, chain: ConveyorChain) -> Iterator[Caution]:
    """Yield what wears out a chain that is strong enough."""
    slides = "rollers" not in c.support and c.incline_deg < 90
    faults = {"sliding": "run it on rollers"} if slides else {}
    if not c.lubricated:
        faults = {"dry": "keep it oiled"} | faults
    most = _DRY_SLIDING_M_MIN if len(faults) == 2 else _DRY_OR_SLIDING_M_MIN
    if faults and c.speed_m_min > most:
        yield Caution(
            f"Above {show(most, 'm/min')}, a {', '.join(faults)} chain heats and wears quickly, "
            f"whatever its pull. Slow it down, or {' and '.join(faults.values())}."
        )
    if not chain.engineered and _HARSH & {c.dragged, c.sideboards}:
        yield Caution(
            f"{chain.name} is precision chain, and this material will get into its close joints "
            "and ruin them. Take an engineered chain, bushed or pintle, and let it slide."
        )


def notes(c: Conveyor, chain: ConveyorChain, friction: float, used: float) -> tuple[str, ...]:
    """``used`` is the design tension's share of the allowable load."""
    found = [
        *_wear(c, chain),
        *_rising(c, friction),
        *(_engineered(c, chain) if chain.engineered else ()),
        *chain.notes,
    ]
    shock = "Shock is not in the method. Dropped loads, jams and frequent starts need a margin"
    if _NO_MARGIN < used <= 1:
        found.append(Caution(f"{shock}, and this chain has next to none. Take the next size."))
    else:
        found.append(f"{shock}: ask the maker how much.")
    long_or_fast = c.length_m > _LONG_M or c.speed_m_min > _FAST_M_MIN
    if long_or_fast and rolls(c) and chain.roller == "standard" and not chain.engineered:
        found.append(
            f"Over {show(_LONG_M, 'm')} or {show(_FAST_M_MIN, 'm/min')}, large rollers are usual: "
            "they run more smoothly and wear less (Timken table 68)."
        )
    if c.head_teeth and c.head_teeth < FEWEST_TEETH:
        swing = show(100 * formulas.speed_variation(c.head_teeth), "%")
        surging = (
            f"On {c.head_teeth} teeth the chain's speed swings by {swing} at every tooth, and the "
            f"pull with it. Unless the conveyor is slow, take {FEWEST_TEETH} teeth or more."
        )
        found.append(Caution(surging) if c.speed_m_min > _FAST_M_MIN else surging)
    if c.chains > 1:
        found.append(
            "The chains are taken to share the load equally: order them matched, and line up the "
            f"head sprockets' teeth. Timken's class 2 match is within {show(_MATCH_MM, 'mm')}."
        )
    if rolls(c) and not c.roller_load_kg and not c.dragged:
        found.append(
            "The load is taken as spread evenly. For single items, give the load on one roller."
        )
    return tuple(found)
