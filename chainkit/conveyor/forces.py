"""The pull and power that a conveyor needs.

Everything is worked in SI: Timken's metric formulas leave out g.
"""

from dataclasses import dataclass
from typing import NamedTuple

from .. import formulas
from ..catalogue import tables
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, instance, one_of, yes_or_no
from ..core.ranges import LENGTH, Range
from ..core.terms import Constant, cos, sin, term
from ..report.blocks import Block, Step, Working, given, worked
from ..report.result import Worded, rewordable
from ..units import KN_PER_LBF, M_PER_FT, MM_PER_IN
from .duty import MASS, SIDEBOARDS, Conveyor

_CITE = "Timken, conveyor step 3"
_KN_PER_LBF = Constant(KN_PER_LBF, "0.0044482", inch="1")
_TAIL = tables.single("conveyor-tail")  # on the return run, for the tail shaft's friction


@dataclass(frozen=True)
class Pull(Worded):
    """The forces in a conveyor, over all its chains."""

    kn: float  #: The pull by Timken's formula.
    tension_kn: float  #: The greatest tension. On a steep slope it exceeds that pull.
    power_kw: float  #: Steady power at the head shaft, without drive losses or starting.
    steps: tuple[Step, ...]  #: The working.

    _columns = "kn tension_kn power_kw"

    def blocks(self) -> list[Block]:
        return [Working(self.steps)]


def _coefficient(symbol: str, use: str, name: str, lubricated: bool) -> Step:
    (row,), state = (
        tables.find("friction", use=use, name=name),
        "lubricated" if lubricated else "dry",
    )
    if not row[state]:
        raise ChainError(f"{row['source']} has no friction for: {row['label'].lower()}, {state}.")
    numbers = f"{row['label'].lower()}, {state}"
    return Step(f"Friction of the {use}", symbol, "", numbers, float(row[state]), "", row["source"])


@blanks_omitted
def rolling_friction(
    bush_mm: float, roller_mm: float, material: str = "steel", lubricated: bool = False
) -> float:
    """Return the friction of other ``"steel"`` or ``"cast"`` rollers (Timken tables 60 and 61).

    It is the friction in the bore, times the bush's diameter over the roller's.

    >>> rolling_friction(10, 40)
    0.1
    """
    material = one_of("material", material, ("steel", "cast"))
    bore = _coefficient("", "bore", material, yes_or_no("lubricated", lubricated))
    roller = LENGTH.read("roller_mm", roller_mm)
    return bore.value * Range(0.1, roller, "mm").read("bush_mm", bush_mm) / roller


class _Run(NamedTuple):
    """The forces that one of Timken's formulas gives."""

    pull_kn: float  # a term
    tension_kn: float
    driven_kn: float  # what the head shaft has to overcome
    terms: list[Step]  # the coefficients that the formula names


def _vertical(c: Conveyor, moving: float) -> _Run:
    """The two runs of chain balance, so the head shaft lifts only the goods."""
    goods, length = term("M", c.load_kg_m, "kg/m"), term("a", c.length_m, "m")
    total = formulas.weight(moving + goods, length) + term("F_0", c.take_up_kn, "kN")
    return _Run(
        total, float(total), term("weight of the goods", formulas.weight(goods, length), "kN"), []
    )


def _sideboard_drag(c: Conveyor, material: str, depth_mm: float) -> Step:
    feet, inches = term("a", c.length_m / M_PER_FT), term("h", depth_mm / MM_PER_IN)
    drag = feet * inches**2 / term("R", SIDEBOARDS[material]) * _KN_PER_LBF
    step = worked("Sideboard drag", "J", drag, "kN", "Timken table 65")
    return step._replace(formula=f"{step.formula}, with a in ft and h in in")


def _level_or_sloping(c: Conveyor, moving: float) -> _Run:
    goods, length = term("M", c.load_kg_m, "kg/m"), term("a", c.length_m, "m")
    rise, run = (side(term("α", c.incline_deg, "°")) for side in (sin, cos))
    if c.friction:
        terms = [given("Friction of the chain", "μ", c.friction)]
    else:
        terms = [_coefficient("μ", "chain", c.support, c.lubricated)]
    if c.dragged:
        terms.append(_coefficient("μ_M", "material", c.dragged, False))
    mu, mu_goods = terms[0].term, terms[-1].term
    loaded = (mu * moving + mu_goods * goods) * run + (moving + goods) * rise
    if c.dragged:
        slope = mu * run - rise
        both_runs = loaded + (_TAIL if slope > 0 else 1) * moving * slope
    else:
        both_runs = ((1 + _TAIL) * moving + goods) * mu * run + goods * rise
    total, loaded_kn = formulas.weight(both_runs, length), formulas.weight(loaded, length)
    if c.sideboards and c.depth_mm:
        terms.append(drag := _sideboard_drag(c, c.sideboards, c.depth_mm))
        total, loaded_kn = total + drag.term, loaded_kn + drag.term
    return _Run(total, float(max(total, loaded_kn)) + c.take_up_kn, term("F", total, "kN"), terms)


def _tension_step(c: Conveyor, run: _Run) -> Step:
    why = "the pull and the take-up"
    if run.tension_kn - c.take_up_kn > run.pull_kn + 1e-12:
        why = "a return run that falls by its own weight cannot relieve the loaded run"
    return Step("Greatest tension", "F_max", "", why, run.tension_kn, "kN", "This handbook")


@rewordable
@blanks_omitted
def pull(conveyor: Conveyor, chain_kg_m: float = 0) -> Pull:
    """Work out the pull and the power, with ``chain_kg_m`` for all the chains together.

    >>> level = Conveyor("100 ft", 10, "50 lb/ft", friction=0.14)
    >>> round(pull(level, "10 lb/ft").kn, 2)  # (2.1 × 10 + 50) × 0.14 × 100 = 994 lbf
    4.42
    """
    c, chain_kg_m = instance("conveyor", conveyor, Conveyor), MASS.read("chain_kg_m", chain_kg_m)
    moving = term("chain", chain_kg_m, "kg/m") + term("carriers", c.carrier_kg_m, "kg/m")
    parts = worked("Moving parts", "W", moving, "kg/m", _CITE)
    run = (_vertical if c.incline_deg == 90 else _level_or_sloping)(c, parts.term)
    steps = [parts, *run.terms, worked("Pull", "F", run.pull_kn, "kN", _CITE)]
    if run.tension_kn > run.pull_kn:
        steps.append(_tension_step(c, run))
    power = run.driven_kn * term("v", c.speed_m_min, "m/min") / Constant(60, inch="33000")
    steps.append(worked("Power", "P", power, "kW", "Timken, conveyor step 4"))
    return Pull(float(run.pull_kn), run.tension_kn, float(power), tuple(steps))
