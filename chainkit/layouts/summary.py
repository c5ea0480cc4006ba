"""What is said and shown of a layout."""

import math
from functools import reduce
from operator import add

from .. import mechanics
from ..core.terms import term
from ..drives.checking.methods import METHODS
from ..drives.showing import powers as powers_working
from ..report.blocks import (
    Block,
    Notes,
    Step,
    StepsToCome,
    Table,
    Working,
    worked,
)
from ..rules.finding import CAUTION, NOTE, Finding, texts, verdict
from ..rules.layouts import does_not_reach
from ..sprockets.loop import CLOCKWISE
from ..units import rounded, show
from . import drawing
from .adjusting import TakeUp
from .numbers import RouteNumbers
from .wheels import idlers, loaded_spans

_IN_PLACE_MM = 0.5  # a smaller movement is only the rounding of a place
_WAYS = (
    "to the right",
    "up and to the right",
    "upward",
    "up and to the left",
    "to the left",
    "down and to the left",
    "downward",
    "down and to the right",
)


def _overhung(found: RouteNumbers) -> list[Step]:
    """Return the steps to the driver's overhung load, if it has few enough teeth for a factor."""
    teeth = found.wheels[0].teeth
    if not (found.rpm and found.pulls_kn) or mechanics.overhung_factor(teeth) == 1:
        return []
    *_, torque, load = mechanics.force_steps(found.power_kw, found.chain.pitch_mm, teeth, found.rpm)
    return [
        torque._replace(name="Torque, sprocket 1"),
        load._replace(name="Overhung load, sprocket 1"),
    ]


def _movement(take_up: TakeUp) -> str:
    if take_up.move_mm is None:
        return f"Sprocket {take_up.wheel} cannot move far enough to take up the slack."
    way = _WAYS[round(take_up.direction_deg / 45) % len(_WAYS)]
    text = (
        f"Move sprocket {take_up.wheel} by {show(take_up.move_mm, 'mm')} {way} to take up the "
        "slack."
    )
    if take_up.move_mm < _IN_PLACE_MM:
        text = f"Sprocket {take_up.wheel} holds the new chain taut, and adjusts {way}."
    if take_up.wear_mm is not None:
        travel, wear = show(take_up.wear_mm, "mm"), show(take_up.wear_pct, "%")
        text += f" Allow {travel} of further travel for wear of {wear}."
    if take_up.two_pitches_mm and take_up.two_pitches_mm < (take_up.wear_mm or math.inf):
        travel = show(take_up.two_pitches_mm, "mm")
        allow = "Allow" if take_up.wear_mm is None else "Or allow"
        text += f" {allow} {travel} of further travel, and remove two pitches when it is used up."
    return text


def _table(found: RouteNumbers) -> Table:
    idle, pulls, loads, rows = idlers(found.wheels), found.pulls_kn, found.shaft_loads_kn, []
    for i, wheel in enumerate(found.wheels):
        role = "driver" if i == 0 else "idler" if i in idle else "driven"
        turn = "↻" if found.loop.discs[i].turn == CLOCKWISE else "↺"
        row = [f"{i + 1}, {role} {turn}", show(found.wraps_deg[i], "°")]
        row += [rounded(found.teeth_in_mesh[i], 1), show(found.spans_mm[i], "mm")]
        if found.rpm:
            row.append(show(found.rpm * found.wheels[0].teeth / wheel.teeth, "rpm"))
        if pulls and loads:
            row += [show(pulls[i], "kN"), show(loads[i], "kN")]
        rows.append(row)
    head = (
        "Sprocket",
        "Wrap",
        "Teeth in mesh",
        "Next span",
        "Speed",
        "Pull in that span",
        "Shaft load",
    )
    return Table("Sprockets and spans", head[: len(rows[0])], rows)


def _steps(found: RouteNumbers) -> list[Step]:
    pitch, pairs = found.chain.pitch_mm, zip(found.wheels, found.wraps_deg, strict=True)
    spans = reduce(add, (term("span", mm, "mm") for mm in found.spans_mm))
    wraps = reduce(add, (term("z", wheel.teeth) * term("θ", wrap, "°") for wheel, wrap in pairs))
    length = spans / term("p", pitch, "mm") + wraps / 360
    exact = worked("Exact length", "L_0", length, "pitches", "Geometry", 1)
    steps = [exact._replace(formula="sum of the spans / p + sum of z θ / 360")]
    if found.rpm and found.pulls_kn:
        speed = mechanics.speed_step(pitch, found.wheels[0].teeth, found.rpm)
        steps += speed, mechanics.pull_step(found.power_kw, speed)
    rating = powers_working.steps(found.powers) if found.powers else ()
    return [*steps, *_overhung(found), *rating]


def blocks(found: RouteNumbers, findings: tuple[Finding, ...]) -> list[Block]:
    length = rounded(found.exact_pitches)
    text = f"{found.pitches} pitches of {found.chain}; the calculated length is {length} pitches."
    if found.take_up and not does_not_reach(found.pitches, found.exact_pitches):
        text += f" {_movement(found.take_up)}"
    if found.powers:
        powers = found.powers
        text += (
            f" By the {METHODS[powers.method].title} method on {powers.small.teeth} teeth, the "
            f"capacity is {show(powers.capacity_kw, 'kW')} and the design power is "
            f"{show(powers.design_kw, 'kW')}."
        )
    adjusted = found.take_up.wheel - 1 if found.take_up else None
    return [
        verdict(findings, text, passing=found.powers is not None),
        Notes(texts(findings, CAUTION, NOTE)),
        drawing.layout(found.chain, found.loop, loaded_spans(found.wheels), adjusted),
        _table(found),
        Working(StepsToCome(lambda: _steps(found)), folded=True),
    ]
