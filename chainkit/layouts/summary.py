"""What is said and shown of a layout."""

import math
from collections.abc import Iterator
from functools import reduce
from operator import add

from .. import formulas, geometry, mechanics
from ..core.errors import ChainError
from ..core.terms import term
from ..drives.checking.cautions import LONGEST_CENTRES
from ..mechanics import LEAST_SAFETY
from ..ratings.raters import rater
from ..ratings.rating import rating
from ..report.blocks import (
    Block,
    Caution,
    Notes,
    Step,
    StepsToCome,
    Table,
    Working,
    info_or_warning,
    worked,
)
from ..sprockets.loop import CLOCKWISE
from ..units import rounded, show
from . import drawing
from .adjusting import TakeUp
from .numbers import RouteNumbers
from .wheels import idlers, loaded_spans

_LEAST_IN_MESH = 3  # teeth
_LEAST_WRAP_IF_TAUT = 90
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


def _cautions(found: RouteNumbers) -> Iterator[Caution]:
    idle, loaded = idlers(found.wheels), loaded_spans(found.wheels)
    for i, (wrap, in_mesh) in enumerate(zip(found.wraps_deg, found.teeth_in_mesh, strict=True)):
        if i not in idle and wrap < geometry.MIN_WRAP:
            enough = (
                "will do only if the chain is kept taut"
                if wrap >= _LEAST_WRAP_IF_TAUT
                else "will let it jump"
            )
            yield Caution(
                f"Wheel {i + 1} has a wrap of {show(wrap, '°')}, under {geometry.MIN_WRAP}°, which "
                f"{enough}. Move it, or put an outside idler beside it."
            )
        if in_mesh < _LEAST_IN_MESH:
            yield Caution(
                f"Wheel {i + 1} has only {rounded(in_mesh, 1)} teeth in mesh, and needs "
                f"{_LEAST_IN_MESH}. Press it further into the chain, or give it more teeth."
            )
        if found.spans_mm[i] > LONGEST_CENTRES * found.chain.pitch_mm:
            yield Caution(
                f"The span that leaves wheel {i + 1} is over {LONGEST_CENTRES} pitches long, and "
                "will sag and whip. Support it on a guide or an idler."
            )
        if i in idle and loaded[i]:
            yield Caution(
                f"Wheel {i + 1} is an idler on a tight span, where it bears the chain's pull and "
                "wears every joint under load. Move it to the span that leaves wheel 1, or check "
                "that the wheels are listed in the direction of running."
            )


def _overload(found: RouteNumbers) -> Iterator[Caution]:
    pull, breaking = max(found.pulls_kn or [0]), found.chain.min_tensile_kn
    if LEAST_SAFETY * pull > breaking:
        yield Caution(
            f"The pull of {show(pull, 'kN')} is too much for {found.chain}, which breaks at "
            f"{show(breaking, 'kN')}. Select a chain for this power first."
        )
    elif found.rpm and pull:
        yield from _against_the_rating(found, found.rpm)


def _against_the_rating(found: RouteNumbers, driver_rpm: float) -> Iterator[Caution]:
    """Hold all of the power, with no service factor, against the smallest loaded wheel's rating."""
    driver, *others = found.wheels
    teeth = min(wheel.teeth for wheel in (driver, *(w for w in others if w.power_kw)))
    rpm = formulas.driven_speed(driver_rpm, driver.teeth, teeth)
    try:
        listed = min(teeth, rater("skf", found.chain.size).teeth[-1])  # more teeth carry no less
        rated = rating(found.chain, listed, rpm).kw
    except ChainError:
        yield Caution(
            f"SKF gives {found.chain} no rating on {teeth} teeth at {show(rpm, 'rpm')}, so it may "
            "be overloaded. Select a chain and teeth that have one, or ask the maker."
        )
        return
    if found.power_kw > rated:
        yield Caution(
            f"{found.chain} on {listed} teeth is rated for {show(rated, 'kW')} by SKF, and carries "
            f"{show(found.power_kw, 'kW')}. Take a larger chain, more strands or more teeth."
        )


def _overhung(found: RouteNumbers) -> list[Step]:
    """Return the steps to the driver's overhung load, if it has few enough teeth for a factor."""
    teeth = found.wheels[0].teeth
    if not (found.rpm and found.pulls_kn) or mechanics.overhung_factor(teeth) == 1:
        return []
    *_, torque, load = mechanics.force_steps(found.power_kw, found.chain.pitch_mm, teeth, found.rpm)
    return [torque._replace(name="Torque, wheel 1"), load._replace(name="Its overhung load")]


def _advice(found: RouteNumbers) -> Iterator[str]:
    if found.take_up and found.take_up.move_mm is not None and found.take_up.wear_mm is None:
        yield f"Wheel {found.take_up.wheel} meets an obstacle before it has taken up all the wear."
    if not found.take_up:
        spare = (found.pitches - found.exact_pitches) * found.chain.pitch_mm
        yield f"{show(spare, 'mm')} of chain is spare. Add an idler, or choose a shaft to move."
    if steps := _overhung(found):
        yield (
            "The shaft loads have no tooth factor. If wheel 1 is on a gearbox, that must allow an "
            f"overhung load of {steps[-1].result}, which has the factor for its few teeth."
        )
    if len(found.wheels) > 2:
        yield (
            "The chain's rating must cover all of the power, times the service factor and SKF's "
            "factor for more than two sprockets."
        )
    elif found.pulls_kn:
        yield "The chain's rating must cover this power, times the service factor."


def _movement(take_up: TakeUp) -> str:
    if take_up.move_mm is None:
        return f"Wheel {take_up.wheel} cannot move far enough to take that up."
    way = _WAYS[round(take_up.direction_deg / 45) % len(_WAYS)]
    text = f"Move wheel {take_up.wheel} by {show(take_up.move_mm, 'mm')} {way} to take it up."
    if take_up.wear_mm is not None:
        text += (
            f" Allow {show(take_up.wear_mm, 'mm')} more for wear of {show(take_up.wear_pct, '%')}."
        )
    if take_up.two_pitches_mm and take_up.two_pitches_mm < (take_up.wear_mm or math.inf):
        travel = show(take_up.two_pitches_mm, "mm")
        text += f" Or allow {travel}, take out two pitches, and start again."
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
    head = ("Wheel", "Wrap", "In mesh", "Next span", "Speed", "Its pull", "Shaft load")
    return Table("Wheel by wheel", head[: len(rows[0])], rows)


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
    return steps + _overhung(found)


def notes(found: RouteNumbers) -> tuple[str, ...]:
    return (*_overload(found), *_cautions(found), *_advice(found))


def blocks(found: RouteNumbers) -> list[Block]:
    remarks = notes(found)
    way_round = rounded(found.exact_pitches)
    text = f"{found.pitches} pitches of {found.chain}; the way round is {way_round}."
    if found.take_up:
        text += f" {_movement(found.take_up)}"
    adjusted = found.take_up.wheel - 1 if found.take_up else None
    return [
        info_or_warning(text, remarks),
        Notes(remarks),
        drawing.layout(found.chain, found.loop, loaded_spans(found.wheels), adjusted),
        _table(found),
        Working(StepsToCome(lambda: _steps(found)), folded=True),
    ]
