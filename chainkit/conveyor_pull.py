"""A conveyor's duty, and the pull and power that it needs.

Everything is worked in SI: Timken's metric formulas leave out g.
"""

import math
import re
from dataclasses import dataclass

from . import tables
from .blocks import Block, Result, Step, Working, given
from .errors import ChainError, instance, one_of, yes_or_no
from .inputs import CHAIN_SPEED, LENGTH, Range, read_fields
from .units import KN_PER_LBF, M_PER_FT, MM_PER_IN, G, figure, show

SUPPORTS = {row["name"]: row["label"] for row in tables.find("friction", use="chain")}
DRAGGED = {row["name"]: row["label"] for row in tables.find("friction", use="material")}
SIDEBOARDS = {row["name"]: float(row["r_inch"]) for row in tables.rows("sideboards")}
MASS = Range(0, 20_000, "kg/m")
RANGES = {
    "length_m": Range(0.1, 2000, "m"),
    "speed_m_min": CHAIN_SPEED,
    "load_kg_m": MASS,
    "carrier_kg_m": MASS,
    "incline_deg": Range(0, 90, "°"),
    "chains": Range(1, 8, whole=True),
    "friction": Range(0.01, 1),
    "depth_mm": LENGTH,
    "take_up_kn": Range(0, 1000, "kN"),
    "roller_load_kg": Range(0.01, 20_000, "kg"),
}
_CITE = "Timken, conveyor step 3"


@dataclass(frozen=True)
class Conveyor:
    """A conveyor's duty. Masses are for a metre of its length, over all its chains."""

    length_m: float  #: Between the shafts, along the slope.
    speed_m_min: float  #: The chain's speed.
    load_kg_m: float  #: The goods.
    carrier_kg_m: float = 0  #: Slats, buckets and attachments, without the chain.
    incline_deg: float = 0  #: Rising from 0 (level) to 90 (vertical).
    chains: int = 1  #: Parallel strands, taken to share the load equally.
    #: ``"standard-rollers"``, ``"large-rollers"``, or sliding: ``"steel-on-steel"``,
    #: ``"steel-on-bronze"``, ``"steel-on-hardwood"``.
    support: str = "standard-rollers"
    lubricated: bool = False  #: Whether the chain and its track are kept oiled.
    friction: float | None = None  #: Replaces the chain's friction coefficient from the table.
    dragged: str | None = None  #: A material from table 64, if the goods slide in a trough.
    sideboards: str | None = None  #: A material from table 65, if it rubs on fixed sides.
    depth_mm: float | None = None  #: How deep it lies against them.
    take_up_kn: float = 0  #: Tension that a take-up adds, over all the chains.
    roller_load_kg: float | None = None  #: The most on one roller, if the load is not spread.

    def __post_init__(self) -> None:
        read_fields(self, RANGES, optional=("friction", "depth_mm", "roller_load_kg"))
        object.__setattr__(self, "support", one_of("support", self.support, SUPPORTS))
        yes_or_no("lubricated", self.lubricated)
        for name, allowed in (("dragged", DRAGGED), ("sideboards", SIDEBOARDS)):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, one_of(name, getattr(self, name), allowed))
        if (self.sideboards is None) != (self.depth_mm is None):
            raise ChainError("For drag on sideboards, give both the material and its depth.")
        if self.incline_deg == 90 and (self.dragged or self.sideboards):
            raise ChainError(
                "A vertical conveyor carries its load: leave out trough and sideboards."
            )


@dataclass(frozen=True)
class Pull(Result):
    """The forces in a conveyor, over all its chains."""

    kn: float  #: The pull by Timken's formula.
    tension_kn: float  #: The greatest tension. On a steep slope it exceeds that pull.
    power_kw: float  #: Steady power at the head shaft, without drive losses or starting.
    steps: tuple[Step, ...]  #: The working.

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


def rolling_friction(
    bush_mm: float, roller_mm: float, material: str = "steel", lubricated: bool = False
) -> float:
    """Return the friction of other ``"steel"`` or ``"cast"`` rollers (Timken tables 60 and 61).

    It is the friction in the bore, times the bush's diameter over the roller's.

    >>> rolling_friction(10, 40)
    0.1
    """
    bore = _coefficient("", "bore", one_of("material", material, ("steel", "cast")), lubricated)
    roller = LENGTH.read("roller_mm", roller_mm)
    return bore.value * Range(0.1, roller, "mm").read("bush_mm", bush_mm) / roller


def pull(conveyor: Conveyor, chain_kg_m: float = 0) -> Pull:
    """Work out the pull and the power, with ``chain_kg_m`` for all the chains together.

    >>> level = Conveyor("100 ft", 10, "50 lb/ft", friction=0.14)
    >>> round(pull(level, "10 lb/ft").kn, 2)  # (2.1 × 10 + 50) × 0.14 × 100 = 994 lbf
    4.42
    """
    c, chain_kg_m = instance("conveyor", conveyor, Conveyor), MASS.read("chain_kg_m", chain_kg_m)
    w, m = chain_kg_m + c.carrier_kg_m, c.load_kg_m
    numbers = f"{show(chain_kg_m, 'kg/m')} + {show(c.carrier_kg_m, 'kg/m')}"
    steps = [Step("Moving parts", "W", "chain + carriers", numbers, w, "kg/m", _CITE)]
    kn = G * c.length_m / 1000  # the weight of 1 kg/m over the whole length
    sin, cos = math.sin(math.radians(c.incline_deg)), math.cos(math.radians(c.incline_deg))
    values = {"W": show(w, "kg/m"), "M": show(m, "kg/m"), "g": "9.81 m/s²"}
    values |= {
        "a": show(c.length_m, "m"),
        "α": show(c.incline_deg, "°"),
        "F_0": show(c.take_up_kn, "kN"),
    }
    if c.incline_deg == 90:
        formula, driven = "(W + M) × g × a + F_0", m * kn  # the two runs of chain balance
        total = tension = (w + m) * kn + c.take_up_kn
    else:
        if c.friction:
            steps.append(given("Friction of the chain", "μ", c.friction))
        else:
            steps.append(_coefficient("μ", "chain", c.support, c.lubricated))
        f, drag = steps[-1].value, 0.0
        if c.dragged:
            steps.append(_coefficient("μ_M", "material", c.dragged, False))
        loaded = ((f * w + steps[-1].value * m) * cos + (w + m) * sin) * kn
        if c.sideboards and c.depth_mm:
            feet, inches, r = (
                c.length_m / M_PER_FT,
                c.depth_mm / MM_PER_IN,
                SIDEBOARDS[c.sideboards],
            )
            drag, numbers = (
                feet * inches**2 / r * KN_PER_LBF,
                f"{figure(feet)} × {figure(inches)}² / {r:g}",
            )
            steps.append(
                Step(
                    "Sideboard drag",
                    "J",
                    "a h² / R, in ft, in and lbf",
                    numbers,
                    drag,
                    "kN",
                    "Timken table 65",
                )
            )
        if c.dragged:
            back = w * (f * cos - sin) * kn
            tail = "1.1 × " * (back > 0)  # for the tail shaft's friction
            back *= 1.1 if tail else 1
            formula = (
                f"((μ × W + μ_M × M) × cos α + (W + M) × sin α + {tail}W × (μ × cos α − sin α))"
                " × g × a"
            )
        else:
            back = w * (1.1 * f * cos - sin) * kn
            formula = "((2.1 × W + M) × μ × cos α + M × sin α) × g × a"
        formula += " + J" * bool(drag)
        total = driven = loaded + back + drag
        tension = max(total, loaded + drag) + c.take_up_kn
    values |= {step.symbol: step.result for step in steps}
    numbers = re.sub(r"\w+", lambda word: values.get(word[0], word[0]), formula)
    steps.append(Step("Pull", "F", formula.replace(" × ", " "), numbers, total, "kN", _CITE))
    if tension > total:
        numbers = "a return run that falls by its own weight cannot relieve the loaded run"
        numbers = numbers if tension - c.take_up_kn > total + 1e-12 else "the pull and the take-up"
        steps.append(Step("Greatest tension", "F_max", "", numbers, tension, "kN", "This handbook"))
    power = driven * c.speed_m_min / 60
    numbers = f"{show(driven, 'kN')} × {show(c.speed_m_min, 'm/min')}"
    formula = "M g a v" if c.incline_deg == 90 else "F v"
    steps.append(Step("Power", "P", formula, numbers, power, "kW", "Timken, conveyor step 4"))
    return Pull(total, tension, power, tuple(steps))
