"""The chains that a conveyor may use, and which of them suit it."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from ..catalogue import tables
from ..catalogue.names import cleaned
from ..core.errors import ChainError, one_of
from ..units import KG_PER_LB, KN_PER_LBF, M_PER_FT, MM_PER_IN
from .duty import SUPPORTS, Conveyor

_KG_M = KG_PER_LB / M_PER_FT  # in a lb/ft
_ROUNDING = 1.01  # printings further apart than this disagree
_WEIGHT_IN_DOUBT = ("2198RX",)  # printed as 1.30 lb/ft, a sixth of its link plates' weight


class ConveyorChain(NamedTuple):
    name: str
    kind: str  # "single" or "double" pitch, or a kind in engineered_chains.csv
    roller: str  # "standard", "large", or empty
    pitch_mm: float
    allowable_kn: float
    mass_kg_m: float
    roller_basis: str  # the chain whose figure in table 67 limits its rollers, or empty
    source: str
    notes: tuple[str, ...] = ()

    @property
    def engineered(self) -> bool:
        return self.kind not in ("single", "double")


def _precision(row: dict[str, str]) -> ConveyorChain:
    return ConveyorChain(
        row["name"],
        "double" if row["name"][0] == "C" else "single",
        row["roller"],
        float(row["pitch_in"]) * MM_PER_IN,
        float(row["allowable_lbf"]) * KN_PER_LBF,
        float(row["mass_lb_ft"]) * _KG_M,
        row["name"] if row["roller_load_lbf"] else "120",
        row["source"],
    )


def _roller_basis(row: dict[str, str], roller: str) -> str:
    """Return the largest double-pitch chain that is no larger in roller, width or pin."""
    sizes = {"roller_mm": "roller_mm", "inner_width_mm": "width_mm", "pin_mm": "pin_mm"}
    names = [
        listed["name"]
        for listed in tables.find("conveyor_chains", roller=roller)
        if listed["roller_mm"]
        and all(float(listed[a]) <= float(row[b]) * _ROUNDING for a, b in sizes.items())
    ]
    return names[-1] if names else ""


def _engineered(printings: list[dict[str, str]]) -> ConveyorChain:
    """Take the least working load and the greatest mass of all a chain's printed figures."""
    first = printings[0]
    loads: list[float] = []
    masses: list[float] = []
    notes = []
    for row in printings:
        loads += float(row["working_lbf"].replace(",", "")) * KN_PER_LBF, float(row["working_kn"])
        masses += float(row["mass_lb_ft"].replace(",", ".")) * _KG_M, float(row["mass_kg_m"])
    if max(loads) > min(loads) * _ROUNDING:
        notes.append("Timken's figures for its working load disagree, so the lowest is used.")
    if max(masses) > min(masses) * _ROUNDING:
        notes.append("Timken's figures for its mass disagree, so the highest is used.")
    if "," in first["mass_lb_ft"]:
        notes.append(
            f"Its weight reads {first['mass_lb_ft']} lb/ft in {first['source']}. The comma is "
            "taken as a decimal point, which agrees with the metric column."
        )
    # Tables with no column for the style have small rollers.
    roller = "large" if first["roller"] == "large" else "standard" if first["roller_mm"] else ""
    return ConveyorChain(
        first["name"],
        first["kind"],
        roller,
        float(first["pitch_mm"]),
        min(loads),
        max(masses),
        _roller_basis(first, roller) if first["kind"] == "roller" else "",
        first["source"],
        tuple(notes),
    )


@cache
def catalogue() -> Mapping[str, ConveyorChain]:
    """Return every chain by name. One that is also made with flanged rollers has plain ones."""
    printings: dict[str, list[dict[str, str]]] = {}
    for row in tables.rows("engineered_chains"):
        if row["roller"] != "flange":
            printings.setdefault(row["name"].replace(" ", ""), []).append(row)
    chains = [
        *map(_precision, tables.rows("conveyor_chains")),
        *map(_engineered, printings.values()),
    ]
    return {chain.name: chain for chain in chains}


def roller_limit_kg(chain: ConveyorChain) -> float:
    (row,) = tables.find("conveyor_chains", name=chain.roller_basis)
    return float(row["roller_load_lbf"]) * KG_PER_LB


def _objection(c: Conveyor, chain: ConveyorChain) -> str:
    """Return why a chain does not suit the way of conveying, or nothing if it does."""
    if chain.kind not in ("single", "double", "roller", "bushed", "pintle"):
        return f"it is {chain.kind} chain ({chain.source}), which this method does not cover"
    if chain.name in _WEIGHT_IN_DOUBT:
        return f"its weight in {chain.source} is less than that of its link plates alone"
    if chain.kind == "pintle" and c.incline_deg == 90:
        return "Timken does not offer pintle chain for elevators"
    if "rollers" in c.support:
        if c.support != f"{chain.roller}-rollers":
            return f"it has {chain.roller or 'no'} rollers"
    elif chain.roller == "large":
        return "its rollers stand out beyond its link plates"
    elif chain.kind == "single":
        return "it has no straight link plates to slide on"
    return ""


def suited(c: Conveyor) -> list[ConveyorChain]:
    """Return the chains that suit a conveyor, lightest first."""
    chains = (chain for chain in catalogue().values() if not _objection(c, chain))
    return sorted(chains, key=lambda chain: chain.mass_kg_m)


def named(c: Conveyor, name: str) -> ConveyorChain:
    """Return a chain that suits a conveyor, or say why it does not."""
    typed, plain = str(name).strip(), cleaned(name).removesuffix("-1")
    spellings = (typed.upper(), plain, f"D{plain}")  # D is Timken's own prefix, as on D667X
    name = next((one for one in spellings if one in catalogue()), typed)
    names = [chain.name for chain in suited(c)]
    for chain in catalogue().values():
        if chain.name.lower() == name.lower() and (why := _objection(c, chain)):
            raise ChainError(
                f"The chain is {chain.name}, but {why}. "
                f"For {SUPPORTS[c.support].lower()}, choose one of {', '.join(names)}."
            )
    return catalogue()[one_of(f"The chain for {c.support}", name, names)]
