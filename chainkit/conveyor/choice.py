"""Checking and selecting a conveyor's chain."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .. import formulas, units
from ..catalogue import tables
from ..core.blanks import blanks_omitted
from ..core.declared import listed
from ..core.errors import ChainError, instance, one_of
from ..core.handover import NextSteps
from ..core.terms import term
from ..report.blocks import Block, Notes, Step, Working, worked
from ..report.result import Sheeted
from ..rules import conveyors as rules
from ..rules.finding import Finding, Judged, verdict
from ..units import show
from . import advice, chains, equations
from .chains import ConveyorChain
from .duty import Conveyor, rolls
from .forces import Pull, pull

PITCHES = {
    "any": "Any",
    "single": "Single pitch",
    "double": "Double pitch",
    "engineered": "Engineered",
}


class _Roller(NamedTuple):
    carried_kg_m: float
    load_kg: float
    allowed_kg: float


@dataclass(frozen=True)
class Choice(Judged, Sheeted):
    """A conveyor chain, checked with its own mass."""

    sheet_title = "Chain conveyor"

    chain: str  #: Timken's name, such as ``"C2060H"``.
    pull: Pull  #: The forces and the power.
    design_kn: float  #: Tension in one chain, times the speed coefficient.
    allowable_kn: float  #: The chain's allowable load.
    head_rpm: float | None  #: The head shaft's speed, if its sprocket's teeth were given.
    head_torque_nm: float | None  #: The head shaft's steady torque.
    findings: tuple[Finding, ...] = field(repr=False)
    conveyor: Conveyor = field(repr=False)
    figures: ConveyorChain = field(repr=False)  # the chain's, from the catalogue
    speed_coefficient: float = field(repr=False)
    roller: _Roller | None = field(repr=False)  # if the rollers bear weight

    leads_on_if = "Give the conveyor its head_teeth."

    _columns = "chain pull design_kn allowable_kn reasons notes head_rpm head_torque_nm passes"

    def next_steps(self) -> NextSteps:
        head = {"driven_rpm": self.head_rpm, "torque_nm": self.head_torque_nm}
        american = {"sizes": "nema", "motor_rpm": 1750} if units.system() == "inch" else {}
        return {"motor": head | american} if self.head_torque_nm else {}

    def inputs(self) -> dict[str, str]:
        return {"Chain": self.chain} | listed(self.conveyor)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        return (*self.pull.steps, *_tension_steps(self), *_roller_steps(self), *_head_steps(self))

    def blocks(self) -> list[Block]:
        text = (
            f"{self.chain}: design tension {show(self.design_kn, 'kN')}, allowable "
            f"{show(self.allowable_kn, 'kN')}. Power {show(self.pull.power_kw, 'kW')}."
        )
        if self.head_rpm and self.head_torque_nm:
            text += (
                f" The head shaft turns at {show(self.head_rpm, 'rpm')}, with a torque of "
                f"{show(self.head_torque_nm, 'N·m')}."
            )
        return [verdict(self.findings, text), Notes(self.notes), Working(self.steps)]


def _roller(c: Conveyor, chain: ConveyorChain, moving_kg_m: float) -> _Roller:
    """Return the load on one roller: its even share, or a heavier single item."""
    carried = moving_kg_m + (0 if c.dragged else c.load_kg_m)
    share = equations.roller_load(carried, chain.pitch_mm, c.chains)
    return _Roller(carried, max(share, c.roller_load_kg or 0), chains.roller_limit_kg(chain))


def _check(c: Conveyor, chain: ConveyorChain) -> Choice:
    forces = pull(c, c.chains * chain.mass_kg_m)
    k = max(tables.within_bands("conveyor-speed", "chain speed", c.speed_m_min, "m/min"))
    design = equations.design_tension(forces.tension_kn, k, c.chains)
    allowable = chain.allowable_kn
    roller = _roller(c, chain, forces.moving_kg_m) if rolls(c) else None
    rpm = (
        equations.head_speed(c.speed_m_min, c.head_teeth, chain.pitch_mm) if c.head_teeth else None
    )
    torque = formulas.torque(forces.power_kw, rpm) if rpm else None

    findings = rules.tension_too_high(design, allowable)
    if roller:
        findings += rules.roller_overloaded(roller.load_kg, roller.allowed_kg, chain.engineered)
    friction = forces.friction.mu if forces.friction else 0
    findings += advice.findings(c, chain, friction, design / allowable)
    return Choice(
        chain.name, forces, design, allowable, rpm, torque, tuple(findings), c, chain, k, roller
    )


def _tension_steps(found: Choice) -> Iterator[Step]:
    c = found.conveyor
    travel = equations.take_up_travel(term("a", c.length_m, "m"))
    name = "Take-up travel, before any allowance for sag"
    yield worked(name, "", travel, "mm", "Timken, conveyor points to consider")
    k = found.speed_coefficient
    yield Step("Speed coefficient", "k", "", show(c.speed_m_min, "m/min"), k, "", "Timken table 66")
    symbol = "F_max" if found.pull.tension_kn > found.pull.kn else "F"
    design = equations.design_tension(
        term(symbol, found.pull.tension_kn, "kN"), term("k", k), term("chains", c.chains)
    )
    yield worked("Design tension", "F_D", design, "kN", "Timken, conveyor step 5")
    yield Step(
        "Allowable load", "F_lim", "", found.chain, found.allowable_kn, "kN", found.figures.source
    )


def _roller_steps(found: Choice) -> list[Step]:
    if not found.roller:
        return []
    share = equations.roller_load(
        term("mass carried", found.roller.carried_kg_m, "kg/m"),
        term("pitch", found.figures.pitch_mm, "mm"),
        term("chains", found.conveyor.chains),
    )
    load = worked("Load on a roller", "", share, "kg", "Timken, conveyor step 6")
    if found.roller.load_kg > share:
        load = load._replace(formula="", numbers="given", value=found.roller.load_kg)
    basis = found.figures.roller_basis
    if basis != found.chain:
        basis = f"{found.chain} is not listed, so the figure for {basis} is used"
    allowed = found.roller.allowed_kg
    return [
        load,
        Step("Allowable load on a roller", "", "", basis, allowed, "kg", "Timken table 67"),
    ]


def _head_steps(found: Choice) -> Iterator[Step]:
    c = found.conveyor
    if c.head_teeth and found.head_rpm:
        speed = equations.head_speed(
            term("v", c.speed_m_min, "m/min"),
            term("z", c.head_teeth),
            term("p", found.figures.pitch_mm, "mm"),
        )
        yield worked("Head shaft speed", "n", speed, "rpm", "Geometry")
        power = term("P", found.pull.power_kw, "kW")
        torque = formulas.torque(power, term("n", found.head_rpm, "rpm"))
        yield worked("Head shaft torque", "T", torque, "N·m", "SKF formula 2.2")


def check(conveyor: Conveyor, chain: str) -> Choice:
    """Check one of Timken's carbon steel chains, such as ``"60"``, ``"C2060H"`` or ``"81X"``.

    It may be single-pitch, double-pitch, or engineered: roller, bushed or pintle. A chain that
    does not suit the conveyor's ``support`` is refused.
    """
    c = instance("conveyor", conveyor, Conveyor)
    return _check(c, chains.named(c, chain))


@blanks_omitted
def select(conveyor: Conveyor, pitch: str = "any") -> tuple[Choice, ...]:
    """Return the chains that pass, lightest first, each checked with its own mass.

    ``pitch`` is ``"single"``, ``"double"``, ``"engineered"`` or ``"any"``, which tries the
    engineered chains only if no other passes. The result is empty if none passes.
    """
    return tuple(choice for choice in trials(conveyor, pitch) if choice.passes)


def trials(conveyor: Conveyor, pitch: str) -> list[Choice]:
    pitch = one_of("pitch", pitch, PITCHES)
    c = instance("conveyor", conveyor, Conveyor)
    suited = chains.suited(c)
    if pitch == "any":
        usual = [_check(c, chain) for chain in suited if not chain.engineered]
        if any(choice.passes for choice in usual):
            return usual
    else:
        suited = [s for s in suited if pitch == ("engineered" if s.engineered else s.kind)]
    if not suited:
        raise ChainError(
            "Single-pitch chain has no large rollers, and no straight link plates to slide on. "
            "Choose double-pitch or engineered chain."
        )
    return [_check(c, chain) for chain in suited]
