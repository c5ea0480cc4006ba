"""Checking and selecting a conveyor's chain."""

from dataclasses import dataclass, field

from .. import formulas
from ..catalogue import tables
from ..core.blanks import blanks_omitted
from ..core.declared import listed
from ..core.errors import ChainError, instance, one_of
from ..core.handover import NextSteps
from ..core.terms import MM_PER_M, term
from ..report.blocks import Block, Notes, Step, Working, verdict, worked
from ..report.result import Sheeted, Worded, rewordable
from ..units import show
from . import advice, chains
from .chains import ConveyorChain
from .duty import Conveyor, rolls
from .forces import Pull, pull

PITCHES = {
    "any": "Any",
    "single": "Single pitch",
    "double": "Double pitch",
    "engineered": "Engineered",
}
_WEAR = tables.single("conveyor-take-up")  # the share of the length that a take-up must make good


@dataclass(frozen=True)
class Choice(Worded, Sheeted):
    """A conveyor chain, checked with its own mass."""

    sheet_title = "Chain conveyor"

    chain: str  #: Timken's name, such as ``"C2060H"``.
    pull: Pull  #: The forces and the power.
    design_kn: float  #: Tension in one chain, times the speed coefficient.
    allowable_kn: float  #: The chain's allowable load.
    reasons: tuple[str, ...]  #: Why it fails; empty if it passes.
    notes: tuple[str, ...]  #: What qualifies the verdict.
    steps: tuple[Step, ...]  #: The working.
    head_rpm: float | None  #: The head shaft's speed, if its sprocket's teeth were given.
    head_torque_nm: float | None  #: And its steady torque.
    conveyor: Conveyor = field(repr=False)
    leads_on_if = "Give the conveyor its head_teeth."

    _columns = "chain pull design_kn allowable_kn reasons notes head_rpm head_torque_nm passes"

    def next_steps(self) -> NextSteps:
        head = {"driven_rpm": self.head_rpm, "torque_nm": self.head_torque_nm}
        return {"motor": head} if self.head_torque_nm else {}

    def inputs(self) -> dict[str, str]:
        return {"Chain": self.chain} | listed(self.conveyor)

    @property
    def passes(self) -> bool:
        """Whether both the chain's tension and its rollers' load are allowed."""
        return not self.reasons

    def blocks(self) -> list[Block]:
        text = (
            f"{self.chain}: design tension {show(self.design_kn, 'kN')}, allowable "
            f"{show(self.allowable_kn, 'kN')}. Power {show(self.pull.power_kw, 'kW')}."
        )
        if self.head_rpm and self.head_torque_nm:
            speed, torque = show(self.head_rpm, "rpm"), show(self.head_torque_nm, "N·m")
            text += f" The head shaft turns at {speed}, with {torque}."
        headline = verdict(self.passes, " ".join([text, *self.reasons]), self.notes)
        return [headline, Notes(self.notes), Working(self.steps)]


def _roller_steps(c: Conveyor, chain: ConveyorChain, moving_kg_m: float) -> tuple[Step, Step]:
    """Return the load on one roller, and its limit."""
    carried = term("mass carried", moving_kg_m + (0 if c.dragged else c.load_kg_m), "kg/m")
    spread = carried * term("pitch", chain.pitch_mm, "mm") / MM_PER_M / term("chains", c.chains)
    load = worked("Load on a roller", "", spread, "kg", "Timken, conveyor step 6")
    if c.roller_load_kg and c.roller_load_kg > load.value:
        load = load._replace(formula="", numbers="given", value=c.roller_load_kg)
    basis, limit = chain.name, chains.roller_limit_kg(chain)
    if chain.roller_basis != chain.name:
        basis = f"{basis} is not listed, so the figure for {chain.roller_basis} is used"
    return (
        load,
        Step("Allowed on a roller", "", "", basis, limit, "kg", "Timken table 67"),
    )


def _take_up_step(c: Conveyor) -> Step:
    name, travel = (
        "Take-up travel, before any allowance for sag",
        _WEAR * term("a", c.length_m, "m"),
    )
    return worked(name, "", travel * MM_PER_M, "mm", "Timken, conveyor points to consider")


def _head_steps(c: Conveyor, chain: ConveyorChain, power_kw: float) -> list[Step]:
    if not c.head_teeth:
        return []
    a_turn = term("z", c.head_teeth) * term("p", chain.pitch_mm, "mm")
    speed = worked(
        "Head shaft's speed",
        "n",
        term("v", c.speed_m_min, "m/min") * MM_PER_M / a_turn,
        "rpm",
        "Geometry",
    )
    torque = formulas.torque(term("P", power_kw, "kW"), speed.term)
    return [speed, worked("Its torque", "T", torque, "N·m", "SKF formula 2.2")]


@rewordable
def _check(c: Conveyor, chain: ConveyorChain) -> Choice:
    forces = pull(c, c.chains * chain.mass_kg_m)
    k = max(tables.within_bands("conveyor-speed", "chain speed", c.speed_m_min, "m/min"))
    speed = Step(
        "Speed coefficient", "k", "", show(c.speed_m_min, "m/min"), k, "", "Timken table 66"
    )
    tension = term("F_max" if forces.tension_kn > forces.kn else "F", forces.tension_kn, "kN")
    each = tension * speed.term / term("chains", c.chains)
    design, allowed = float(each), chain.allowable_kn
    steps = [
        *forces.steps,
        _take_up_step(c),
        speed,
        worked("Design tension", "F_D", each, "kN", "Timken, conveyor step 5"),
        Step("Allowable load", "F_lim", "", chain.name, allowed, "kN", chain.source),
    ]
    reasons = ["The tension is too high."] if design > allowed else []
    if rolls(c):
        load, limit = _roller_steps(c, chain, moving_kg_m=forces.steps[0].value)
        steps += load, limit
        if load.value > limit.value:
            may = "with no rating is held to" if chain.engineered else "may carry"
            reasons.append(f"A roller carries {load.result}, and {may} {limit.result}.")
    friction = next((step.value for step in forces.steps if step.symbol == "μ"), 0)
    notes = advice.notes(c, chain, friction, design / allowed)
    head = _head_steps(c, chain, forces.power_kw)
    rpm, torque = [step.value for step in head] or (None, None)
    return Choice(
        chain.name, forces, design, allowed, tuple(reasons), notes, (*steps, *head), rpm, torque, c
    )


def check(conveyor: Conveyor, chain: str) -> Choice:
    """Check one of Timken's carbon steel chains, such as ``"60"``, ``"C2060H"`` or ``"81X"``.

    It may be single-pitch, double-pitch, or engineered: roller, bushed or pintle. A chain that
    does not suit the conveyor's ``support`` is refused.
    """
    c = instance("conveyor", conveyor, Conveyor)
    return _check(c, chains.named(c, chain))


@blanks_omitted
def select(conveyor: Conveyor, pitch: str = "any") -> tuple[Choice, ...]:
    """Return the chains that pass, lightest first, each worked with its own mass.

    ``pitch`` is ``"single"``, ``"double"``, ``"engineered"`` or ``"any"``, which turns to the
    engineered chains only if no other passes. The result is empty if none passes.
    """
    return tuple(choice for choice in trials(conveyor, pitch) if choice.passes)


def trials(conveyor: Conveyor, pitch: str) -> list[Choice]:
    pitch, c = one_of("pitch", pitch, PITCHES), instance("conveyor", conveyor, Conveyor)
    suited = chains.suited(c)
    if pitch == "any":
        usual = [_check(c, chain) for chain in suited if not chain.engineered]
        if any(choice.passes for choice in usual):
            return usual
    else:
        suited = [s for s in suited if pitch == ("engineered" if s.engineered else s.kind)]
    if not suited:
        raise ChainError(
            "Single-pitch chain has no large rollers, and no plates to slide on. "
            "Choose double-pitch or engineered chain."
        )
    return [_check(c, chain) for chain in suited]
