"""Selecting stainless and plated chain by allowable load."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..catalogue import tables
from ..catalogue.machines import LOADS
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, one_of, yes_or_no
from ..core.ranges import CHAIN_SPEED, FORCE, TEMPERATURE
from ..report.blocks import Block, Notes, Step, Table, Working, given, worked
from ..rules import corrosion as rules
from ..rules.finding import Finding, Judged, remark, verdict
from ..rules.lubrication import no_oil
from ..units import KN_PER_LBF, show

MATERIALS = {row["name"]: row for row in tables.rows("materials")}
_SERVICE = {load: tables.single(f"stainless-{load}") for load in LOADS}


def _design_kn(pull_kn: float, *factors: float) -> float:
    for factor in factors:
        pull_kn = pull_kn * factor
    return pull_kn


@dataclass(frozen=True)
class Sizes(Judged):
    """The sizes of stainless or plated chain that carry a pull."""

    material: str  #: The material's name.
    design_kn: float  #: The pull times the service, speed and temperature factors.
    allowable_kn: tuple[tuple[str, float], ...]  #: Every listed size, with its allowable load.
    findings: tuple[Finding, ...] = field(repr=False)
    pull_kn: float = field(repr=False)
    load: str = field(repr=False)
    speed_m_min: float = field(repr=False)
    temperature_c: float = field(repr=False)
    speed_coefficient: float = field(repr=False)
    temperature_factor: float | None = field(repr=False)  # plated chain has none
    basis: str = field(repr=False)  # how the allowable loads follow from the table
    source: str = field(repr=False)  # of the allowable loads

    _columns = "material design_kn allowable_kn notes chains"

    @property
    def chains(self) -> tuple[str, ...]:
        """The sizes that pass: single pitch and then double, smallest first. May be empty."""
        return tuple(name for name, kn in self.allowable_kn if kn >= self.design_kn)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        load = LOADS[self.load].lower()
        speed = show(self.speed_m_min, "m/min")
        steps = [
            given("Pull", "F", self.pull_kn, "kN"),
            Step("Service factor", "F_a", "", load, _SERVICE[self.load], "", "Timken table 55"),
            Step(
                "Speed coefficient", "k", "", speed, self.speed_coefficient, "", "Timken table 56"
            ),
        ]
        if self.temperature_factor:
            heat = show(self.temperature_c, "°C")
            factor = self.temperature_factor
            steps.append(Step("Temperature factor", "k_T", "", heat, factor, "", "Timken table 58"))
        design = _design_kn(*(step.term for step in steps))
        size = self.chains[0] if self.chains else self.allowable_kn[-1][0]
        allowable = dict(self.allowable_kn)[size]
        basis = f"size {size}, {self.basis}"
        return (
            *steps,
            worked("Design tension", "F_D", design, "kN", "Timken, corrosion resistant chain"),
            Step("Allowable load", "F_lim", "", basis, allowable, "kN", self.source),
        )

    def blocks(self) -> list[Block]:
        label = MATERIALS[self.material]["label"]
        text = f"{label}."
        if self.chains:
            design = show(self.design_kn, "kN")
            text = f"{label}, size {self.chains[0]}, for a design tension of {design}."
        rows = [
            [n, show(kn, "kN"), "yes" if n in self.chains else "no"] for n, kn in self.allowable_kn
        ]
        sizes = Table("Every size", ("Size", "Allowable load", "Passes"), rows, folded=True)
        return [verdict(self.findings, text), Notes(self.notes), Working(self.steps), sizes]


def _allowable(
    sizes: Iterable[dict[str, str]], column: str, factor: float
) -> tuple[tuple[str, float], ...]:
    return tuple((size["name"], float(size[column]) * factor * KN_PER_LBF) for size in sizes)


@blanks_omitted
def select(
    material: str,
    pull_kn: float,
    speed_m_min: float,
    *,
    load: str = "uniform",
    temperature_c: float = 20,
    food_contact: bool = False,
    oiled_and_resistant: bool = False,
) -> Sizes:
    """Choose by pull × service × speed × temperature factors ≤ allowable load (Timken).

    ``material`` is ``"304"``, ``"316"``, ``"600"``, ``"zinc"``, ``"nickel"`` or ``"dacrotized"``.
    A plated chain's allowable load is Timken's for carbon steel times SKF's plating factor.
    ``oiled_and_resistant`` doubles a stainless chain's, as Timken allows when it is lubricated
    and rated A for the substance.

    >>> select("304", "300 lbf", "75 ft/min").chains[0]  # 300 × 1.2 is within 396 lbf
    '80'
    """
    row = MATERIALS[one_of("material", material, MATERIALS)]
    pull = FORCE.read("pull_kn", pull_kn)
    speed = CHAIN_SPEED.read("speed_m_min", speed_m_min)
    celsius = TEMPERATURE.read("temperature_c", temperature_c)
    low, high = float(row["min_c"]), float(row["max_c"])
    if not low <= celsius <= high:
        way = "Ask the maker." if row["loads"] else "Choose stainless."
        raise ChainError(
            f"The temperature for {row['label'].lower()} chain is {show(celsius, '°C')}; Timken "
            f"table 52 allows from {show(low, '°C')} to {show(high, '°C')}. {way}"
        )
    load = one_of("load", load, LOADS)
    doubled = yes_or_no("oiled_and_resistant", oiled_and_resistant)
    if yes_or_no("food_contact", food_contact) and not row["loads"]:
        raise ChainError("Plated chain is not for food contact: it can flake. Choose stainless.")
    k = max(tables.within_bands("stainless-speed", "chain speed", speed, "m/min"))
    if row["loads"]:
        heat = max(tables.within_bands(f"{row['name']}-temperature", "temperature", celsius, "°C"))
        allowed = _allowable(tables.rows("stainless_loads"), row["loads"], 2 if doubled else 1)
        basis = "doubled, because it is lubricated and resistant" if doubled else "as printed"
        source = "Timken table 57"
        findings = rules.extreme_temperature(celsius)
        if doubled and no_oil(celsius):
            dry = (
                "The doubled allowable load needs lubrication. Without a suitable oil, size the "
                "chain as dry."
            )
            findings += [*no_oil(celsius), remark(dry)]
    else:
        heat = None
        plating = float(row["plating_factor"])
        carbon_steel = tables.find("conveyor_chains", roller="standard")
        allowed = _allowable(carbon_steel, "allowable_lbf", plating)
        basis = f"carbon steel × {plating:g}"
        source = "Timken tables 113 and 116; SKF plating table"
        cost = "It costs {low} to {high} times as much as plain chain (SKF)."
        findings = [
            remark("Plated chain is not for food contact."),
            remark(cost, low=row["cost_low"], high=row["cost_high"]),
        ]
        if doubled:
            findings.append(remark("Only stainless chain's allowable load may be doubled."))
    design = _design_kn(pull, _SERVICE[load], k, heat or 1)
    findings += rules.no_size(design, max(kn for _, kn in allowed))
    return Sizes(
        row["name"],
        design,
        allowed,
        tuple(findings),
        pull,
        load,
        speed,
        celsius,
        k,
        heat,
        basis,
        source,
    )
