"""The pull and power that a conveyor needs."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .. import formulas
from ..catalogue import tables
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, instance, one_of, yes_or_no
from ..core.ranges import LENGTH, Range
from ..core.terms import term
from ..report.blocks import Block, Step, Working, worked
from ..report.result import Result
from ..units import M_PER_FT, MM_PER_IN
from . import equations
from .duty import MASS, SIDEBOARDS, Conveyor

_CITE = "Timken, conveyor step 3"


class Friction(NamedTuple):
    mu: float
    case: str  # what rubs on what
    source: str

    def step(self, part: str, symbol: str) -> Step:
        return Step(f"Friction of the {part}", symbol, "", self.case, self.mu, "", self.source)


@dataclass(frozen=True)
class Pull(Result):
    """The forces in a conveyor, over all its chains."""

    kn: float  #: The pull by Timken's formula.
    tension_kn: float  #: The greatest tension. On a steep slope it exceeds that pull.
    power_kw: float  #: Steady power at the head shaft, without drive losses or starting.
    conveyor: Conveyor = field(repr=False)
    chain_kg_m: float = field(repr=False)
    moving_kg_m: float = field(repr=False)
    friction: Friction | None = field(default=None, repr=False)  # a vertical conveyor has none
    trough: Friction | None = field(default=None, repr=False)  # of goods that are dragged
    drag_kn: float = field(default=0, repr=False)  # on the sideboards

    _columns = "kn tension_kn power_kw"

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        return tuple(_working(self))

    def blocks(self) -> list[Block]:
        return [Working(self.steps)]


def _friction(use: str, name: str, lubricated: bool) -> Friction:
    (row,) = tables.find("friction", use=use, name=name)
    state = "lubricated" if lubricated else "dry"
    case = f"{row['label'].lower()}, {state}"
    if not row[state]:
        raise ChainError(f"{row['source']} has no friction coefficient for this case: {case}.")
    return Friction(float(row[state]), case, row["source"])


@blanks_omitted
def rolling_friction(
    bush_mm: float, roller_mm: float, material: str = "steel", lubricated: bool = False
) -> float:
    """Return the friction of other ``"steel"`` or ``"cast"`` rollers (Timken tables 60 and 61).

    It is the friction in the bore, times the chain bush's diameter, divided by the roller's
    diameter.

    >>> rolling_friction(10, 40)
    0.1
    """
    material = one_of("material", material, ("steel", "cast"))
    bore = _friction("bore", material, yes_or_no("lubricated", lubricated))
    roller = LENGTH.read("roller_mm", roller_mm)
    return bore.mu * Range(0.1, roller, "mm").read("bush_mm", bush_mm) / roller


@blanks_omitted
def pull(conveyor: Conveyor, chain_kg_m: float = 0) -> Pull:
    """Work out the pull and the power, with ``chain_kg_m`` for all the chains together.

    >>> level = Conveyor("100 ft", 10, "50 lb/ft", friction=0.14)
    >>> round(pull(level, "10 lb/ft").kn, 2)  # (2.1 × 10 + 50) × 0.14 × 100 = 994 lbf
    4.42
    """
    c = instance("conveyor", conveyor, Conveyor)
    chain_kg_m = MASS.read("chain_kg_m", chain_kg_m)
    moving = equations.moving_mass(chain_kg_m, c.carrier_kg_m)
    if c.incline_deg == 90:
        kn = equations.vertical_pull(moving, c.load_kg_m, c.length_m, c.take_up_kn)
        # The two runs of chain balance, so the head shaft lifts only the goods.
        power = equations.power(formulas.weight(c.load_kg_m, c.length_m), c.speed_m_min)
        return Pull(kn, kn, power, c, chain_kg_m, moving)

    if c.friction:
        friction = Friction(c.friction, "given", "Your input")
    else:
        friction = _friction("chain", c.support, c.lubricated)
    trough = _friction("material", c.dragged, lubricated=False) if c.dragged else None
    mu_goods = trough.mu if trough else None
    drag = 0.0
    if c.sideboards and c.depth_mm:
        drag = equations.sideboard_drag(
            c.length_m / M_PER_FT, c.depth_mm / MM_PER_IN, SIDEBOARDS[c.sideboards]
        )
    mu = friction.mu
    both = equations.both_runs(moving, c.load_kg_m, mu, mu_goods, c.incline_deg)
    loaded = equations.loaded_run(moving, c.load_kg_m, mu, mu_goods or mu, c.incline_deg)
    kn = equations.sloping_pull(both, c.length_m, drag)
    tension = max(kn, equations.sloping_pull(loaded, c.length_m, drag)) + c.take_up_kn
    power = equations.power(kn, c.speed_m_min)
    return Pull(kn, tension, power, c, chain_kg_m, moving, friction, trough, drag)


def _drag_step(length_m: float, depth_mm: float, material: str) -> Step:
    drag = equations.sideboard_drag(
        term("a", length_m / M_PER_FT),
        term("h", depth_mm / MM_PER_IN),
        term("R", SIDEBOARDS[material]),
    )
    step = worked("Sideboard drag", "J", drag, "kN", "Timken table 65")
    return step._replace(formula=f"{step.formula}, with a in feet and h in inches")


def _working(found: Pull) -> Iterator[Step]:
    c = found.conveyor
    parts = equations.moving_mass(
        term("chain", found.chain_kg_m, "kg/m"), term("carriers", c.carrier_kg_m, "kg/m")
    )
    yield worked("Moving parts", "W", parts, "kg/m", _CITE)
    moving = term("W", found.moving_kg_m, "kg/m")
    goods = term("M", c.load_kg_m, "kg/m")
    length = term("a", c.length_m, "m")
    if found.friction:
        yield found.friction.step("chain", "μ")
        if found.trough:
            yield found.trough.step("material", "μ_M")
        if c.sideboards and c.depth_mm:
            yield _drag_step(c.length_m, c.depth_mm, c.sideboards)
        mu = term("μ", found.friction.mu)
        mu_goods = term("μ_M", found.trough.mu) if found.trough else None
        both = equations.both_runs(moving, goods, mu, mu_goods, term("α", c.incline_deg, "°"))
        total = equations.sloping_pull(both, length, term("J", found.drag_kn, "kN"))
        driven = term("F", found.kn, "kN")
    else:
        total = equations.vertical_pull(moving, goods, length, term("F_0", c.take_up_kn, "kN"))
        driven = term("weight of the goods", formulas.weight(goods, length), "kN")
    yield worked("Pull", "F", total, "kN", _CITE)
    if found.tension_kn > found.kn:
        why = "the pull and the take-up"
        if found.tension_kn - c.take_up_kn > found.kn + 1e-12:
            why = "a return run that falls by its own weight cannot relieve the loaded run"
        yield Step("Greatest tension", "F_max", "", why, found.tension_kn, "kN", "This book")
    power = equations.power(driven, term("v", c.speed_m_min, "m/min"))
    yield worked("Power", "P", power, "kW", "Timken, conveyor step 4")
