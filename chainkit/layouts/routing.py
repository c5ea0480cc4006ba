"""A chain routed round a list of wheels."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from .. import formulas, procedure
from ..catalogue import chains
from ..catalogue.chains import Chain
from ..catalogue.machines import LOADS, PRIME_MOVERS
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, in_order, instance, quoted
from ..core.handover import takes_a_result
from ..core.ranges import RPM, Range
from ..drives.checking.duty import CONDITIONS, Duty
from ..ratings.sources import SourceGiven
from ..report.blocks import Block
from ..report.result import Sheeted
from ..rules.finding import Finding, Judged
from ..units import show
from . import adjusting, findings, summary
from .numbers import RouteNumbers
from .wheels import Wheel, idlers, thread


@dataclass(frozen=True)
class Route(RouteNumbers, Judged, Sheeted):
    """A chain's way round its wheels. Each tuple follows the wheels; span i leaves wheel i."""

    _columns = (
        "chain wheels exact_pitches pitches wraps_deg teeth_in_mesh spans_mm rpm take_up power_kw "
        "pulls_kn shaft_loads_kn notes passes reasons cautions"
    )

    @cached_property
    def findings(self) -> tuple[Finding, ...]:  # type: ignore[override]
        return findings.of_a_layout(self)

    def inputs(self) -> dict[str, str]:
        found = {
            "Chain": self.chain.name,
            "Speed of wheel 1": show(self.rpm, "rpm") if self.rpm else "not given",
        }
        if self.powers:
            found["Load"] = LOADS[self.powers.duty.load]
            found["Driven by"] = PRIME_MOVERS[self.powers.duty.prime_mover]
            found["Temperature"] = show(self.powers.duty.temperature_c, "°C")
            found |= dict.fromkeys(map(CONDITIONS.__getitem__, self.powers.duty.conditions), "Yes")
        for n, wheel in enumerate(self.wheels, 1):
            place = f"at {show(wheel.x_mm, 'mm')}, {show(wheel.y_mm, 'mm')}"
            takes = f", takes {show(wheel.power_kw, 'kW')}" if wheel.power_kw else ""
            found[f"Wheel {n}"] = f"{wheel.teeth} teeth, {wheel.side}, {place}{takes}"
        return found

    def blocks(self) -> list[Block]:
        return summary.blocks(self, self.findings)


def _listed(wheels: Iterable[Wheel]) -> tuple[Wheel, ...]:
    given = in_order("wheels", wheels) if isinstance(wheels, Iterable) else ()
    several = tuple(
        Wheel(*one) if isinstance(one, tuple) and 3 <= len(one) <= 5 else one for one in given
    )
    if len(several) < 2:
        raise ChainError(f"wheels is {quoted(wheels)}; give a list of two or more.")
    for wheel in several:
        instance("Each of the wheels", wheel, Wheel)
    if several[0].power_kw:
        raise ChainError("Wheel 1 drives, so it takes no power. Give what the other shafts take.")
    return several


@takes_a_result("layout")
@blanks_omitted
def route(
    chain: str | Chain,
    wheels: Iterable[Wheel],
    *,
    rpm: float | None = None,
    adjust: int | None = None,
    duty: Duty | None = None,
    method: str = "skf",
    source: SourceGiven | None = None,
) -> Route:
    """Thread a chain round wheels. The first drives, and the chain runs on to the second.

    A ``Drive`` may stand for all of the arguments: ``route(drive)``.

    They may go either way round. ``rpm`` is the driver's speed, and gives the pulls. ``adjust`` is
    the number of the wheel that takes up the slack, counting from 1; the default is the first
    idler. Wheels that overlap, and spans that cut a wheel or each other, raise ChainError.

    With a speed and a power, the chain is rated as ``check`` rates it. ``duty`` gives the load and
    the conditions for that, but not the power or the speed; without it the load is uniform.

    >>> route("24B", [Wheel(17, 0, 0), Wheel(30, 1524, 0)]).pitches  # SKF's example
    104
    """
    found, listed = chains.any_chain(chain), _listed(wheels)
    loop, inside = thread(found.pitch_mm, listed)
    pitches = procedure.even_length(loop.pitches)
    moving = next(iter(idlers(listed)), None)
    if adjust is not None:
        moving = Range(1, len(listed), whole=True).read_whole("adjust", adjust) - 1
    take_up = None
    if moving is not None:
        wear = formulas.wear_limit_pct(max(wheel.teeth for wheel in listed))
        take_up = adjusting.take_up(loop, inside, moving, pitches, wear)
    rpm = RPM.read_optional("rpm", rpm)
    duty = None if duty is None else instance("duty", duty, Duty)
    powers = None
    if rpm and any(wheel.power_kw for wheel in listed):
        powers = findings.rated(found, listed, rpm, duty, method, source)
    return Route(
        found,
        listed,
        loop.pitches,
        pitches,
        wraps_deg=tuple(map(math.degrees, loop.wraps)),
        teeth_in_mesh=tuple(loop.in_mesh),
        spans_mm=tuple(span.length_mm for span in loop.spans),
        rpm=rpm,
        take_up=take_up,
        loop=loop,
        powers=powers,
    )
