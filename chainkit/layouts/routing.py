"""A chain routed round a list of sprockets."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from .. import procedure
from ..catalogue import chains
from ..catalogue.chains import Chain
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, in_order, instance, quoted
from ..core.handover import NextSteps, takes_a_result
from ..core.ranges import RPM, Range, read_pitches
from ..drives.checking.duty import Duty
from ..drives.checking.idler import placed
from ..drives.checking.methods import METHODS
from ..ratings.raters import SOURCES
from ..ratings.sources import SourceGiven
from ..report.blocks import Block
from ..report.result import Sheeted
from ..rules.finding import Finding, Judged
from ..rules.layouts import does_not_reach
from ..units import show
from . import adjusting, findings, rated, summary
from .numbers import RouteNumbers
from .wheels import Wheel, best_way, idlers, thread

_MOST_ADDED = 8  # pitches by which a chain is lengthened, to wrap an idler


@dataclass(frozen=True)
class Route(RouteNumbers, Judged, Sheeted):
    """A chain's path. Each tuple is in the order of the sprockets, and span i leaves sprocket i."""

    _columns = (
        "chain wheels exact_pitches pitches wraps_deg teeth_in_mesh spans_mm rpm take_up power_kw "
        "pulls_kn shaft_loads_kn notes passes reasons cautions"
    )

    @cached_property
    def findings(self) -> tuple[Finding, ...]:  # type: ignore[override]
        return findings.of_a_layout(self)

    def next_steps(self) -> NextSteps:
        # Lead to each sprocket's drawing, bored for its shaft where the duty gives that.
        bores = {}
        if self.given_duty:
            bores[rated.only_driven(self.wheels)] = self.given_duty.driven_shaft_mm
            bores[self.wheels[0]] = self.given_duty.driver_shaft_mm
        return {
            f"sprocket {n}": {"chain": self.chain, "teeth": one.teeth, "bore_mm": bores.get(one)}
            for n, one in enumerate(self.wheels, 1)
        }

    def inputs(self) -> dict[str, str]:
        found = {
            "Chain": self.chain.name,
            "Chain length": f"{self.pitches} pitches",
            "Speed of sprocket 1": show(self.rpm, "rpm") if self.rpm else "not given",
        }
        if self.powers:
            found |= self.powers.duty.inputs()
            found["Method"] = METHODS[self.powers.method].title
            found["Ratings from"] = SOURCES.get(self.powers.source, self.powers.source)
        for n, wheel in enumerate(self.wheels, 1):
            place = f"at {show(wheel.x_mm, 'mm')}, {show(wheel.y_mm, 'mm')}"
            takes = f", output power {show(wheel.power_kw, 'kW')}" if wheel.power_kw else ""
            found[f"Sprocket {n}"] = f"{wheel.teeth} teeth, {wheel.side}, {place}{takes}"
        return found

    def blocks(self) -> list[Block]:
        return summary.blocks(self, self.findings)

    def with_idler(self) -> "Route":
        """Return the layout with an idler added as sprocket 2, on the slack span.

        It is placed as a drive's order places it, with three teeth in mesh: beside the smaller
        sprocket of that span, or else beside the larger. The chain is lengthened, two pitches at a
        time, if the idler needs that. If there is no room, ChainError says so.

        >>> found = route("24B", [Wheel(17, 0, 0), Wheel(30, 1524, 0)]).with_idler()
        >>> found.pitches, found.wheels[1].side
        (106, 'outside')
        """
        if 1 in idlers(self.wheels):
            raise ChainError("Sprocket 2 is already an idler on the slack span. Move that one.")
        driver, *others = self.wheels
        if self.drive and self.drive.at_capacity:  # its power was found, not given
            others = [replace(wheel, power_kw=0) for wheel in others]
        shortest = self.pitches
        if does_not_reach(self.pitches, self.exact_pitches):
            shortest = procedure.even_length(self.exact_pitches)
        for pitches in range(shortest, shortest + _MOST_ADDED + 1, 2):
            disc = placed(self.loop, pitches) or placed(self.loop, pitches, by_the_larger=True)
            if not disc:
                continue
            side = "inside" if disc.turn == self.inside else "outside"
            wheels = driver, Wheel(disc.teeth, *disc.centre, side), *others
            loop, _, fault = best_way(self.chain.pitch_mm, wheels)
            if fault or loop.discs[1] != disc:
                continue
            if idlers(wheels) != [1, *(i + 1 for i in idlers(self.wheels))]:
                raise ChainError(
                    "Give each driven sprocket's power, so that it is not treated as an idler."
                )
            duty = self.given_duty
            if duty and pitches > self.pitches:
                duty = replace(duty, jockey=True)
            method, source = self.rated_by
            return route(
                self.chain,
                wheels,
                pitches=pitches,
                rpm=self.rpm,
                duty=duty,
                method=method,
                source=source,
            )
        raise ChainError(
            "The span that leaves sprocket 1 has no room for an idler with three teeth in mesh, "
            "clear of the other sprockets and spans. Fit a guide shoe instead."
        )


def _listed(wheels: Iterable[Wheel]) -> tuple[Wheel, ...]:
    given = in_order("wheels", wheels) if isinstance(wheels, Iterable) else ()
    several = tuple(
        Wheel(*one) if isinstance(one, tuple) and 3 <= len(one) <= 5 else one for one in given
    )
    if len(several) < 2:
        raise ChainError(f"wheels is {quoted(wheels)}; give a list of two or more.")
    for wheel in several:
        instance("Each sprocket", wheel, Wheel)
    if several[0].power_kw:
        raise ChainError(
            "Sprocket 1 is the driver, so it has no output power. Give the output power of the "
            "other sprockets."
        )
    return several


@takes_a_result("layout")
@blanks_omitted
def route(
    chain: str | Chain,
    wheels: Iterable[Wheel],
    *,
    pitches: int | None = None,
    rpm: float | None = None,
    adjust: int | None = None,
    duty: Duty | None = None,
    method: str = "skf",
    source: SourceGiven | None = None,
) -> Route:
    """Thread a chain round sprockets. The first drives, and the chain runs on to the second.

    You can pass a ``Drive`` in place of all the arguments: ``route(drive)``. The layout then has
    the drive's length, the idler that its order lists, and its verdict.

    The sprockets may be listed clockwise or anticlockwise. ``rpm`` is the driver's speed, and gives
    the pulls. ``adjust`` is the number of the sprocket that takes up the slack, counting from 1;
    the default is the first idler. Sprockets that overlap, and spans that cut a sprocket or each
    other, raise ChainError. ``pitches`` is the chain's length; the default is the shortest even one
    that reaches.

    With a speed and a power, the chain is rated as ``check`` rates it. ``duty`` gives the load and
    the conditions for that, but not the power or the speed; without it the load is uniform.
    If one shaft is driven, and the duty has a driven speed, a peak torque, a shaft or a limit on
    space, the layout is checked as a whole ``drive``. With more shafts, a note names those as not
    used.

    >>> route("24B", [Wheel(17, 0, 0), Wheel(30, 1524, 0)]).pitches  # SKF's example
    104
    """
    found, listed = chains.any_chain(chain), _listed(wheels)
    loop, inside = thread(found.pitch_mm, listed)
    length = procedure.even_length(loop.pitches)
    if pitches is not None:
        length = read_pitches("pitches", pitches, found.pitch_mm)
    rpm = RPM.read_optional("rpm", rpm)
    duty = None if duty is None else instance("duty", duty, Duty)
    moving = next(iter(idlers(listed)), None)
    if adjust is not None:
        moving = Range(1, len(listed), whole=True).read_whole("adjust", adjust) - 1
    take_up = None
    if moving is not None:
        wear = adjusting.wear_limit_pct(listed, duty)
        take_up = adjusting.take_up(loop, inside, moving, length, wear)
    powers = drive = None
    if rpm:
        if any(wheel.power_kw for wheel in listed):
            powers = rated.powers(found, listed, length, rpm, duty, method, source)
        try:
            drive = rated.as_a_drive(found, listed, length, rpm, duty, method, source)
        except ChainError:
            # A chain that has no rating, or is too short, is still drawn, and the verdict says so.
            if powers and not does_not_reach(length, loop.pitches):
                raise
    if drive and drive.at_capacity:
        driven = rated.only_driven(listed)
        listed = tuple(replace(w, power_kw=drive.duty.kw) if w is driven else w for w in listed)
    return Route(
        found,
        listed,
        loop.pitches,
        length,
        wraps_deg=tuple(map(math.degrees, loop.wraps)),
        teeth_in_mesh=tuple(loop.in_mesh),
        spans_mm=tuple(span.length_mm for span in loop.spans),
        rpm=rpm,
        take_up=take_up,
        loop=loop,
        powers=drive or powers,
        rated_by=(method, source),
        drive=drive,
        given_duty=duty,
    )
