"""Selecting stainless and plated chain by allowable load."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..catalogue import tables
from ..catalogue.machines import LOADS
from ..catalogue.oiling import oil_range_c
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, one_of, yes_or_no
from ..core.ranges import CHAIN_SPEED, FORCE, TEMPERATURE
from ..report.blocks import Block, Caution, Notes, Step, Table, Working, given, product, verdict
from ..report.result import Worded, rewordable
from ..units import KN_PER_LBF, show

MATERIALS = {row["name"]: row for row in tables.rows("materials")}
_SERVICE = {load: tables.single(f"stainless-{load}") for load in LOADS}
_COLDEST_C, _HOTTEST_C = tables.single("stainless-coldest"), tables.single("stainless-hottest")


@dataclass(frozen=True)
class Sizes(Worded):
    """The sizes of stainless or plated chain that carry a pull."""

    material: str  #: The material's name.
    design_kn: float  #: The pull times the service, speed and temperature factors.
    allowable_kn: tuple[tuple[str, float], ...]  #: Every listed size, with its allowable load.
    notes: tuple[str, ...]  #: What qualifies the choice.
    steps: tuple[Step, ...]  #: The working.

    _columns = "material design_kn allowable_kn notes chains"

    @property
    def chains(self) -> tuple[str, ...]:
        """The sizes that pass: single pitch and then double, smallest first. May be empty."""
        return tuple(name for name, kn in self.allowable_kn if kn >= self.design_kn)

    def blocks(self) -> list[Block]:
        design, label = show(self.design_kn, "kN"), MATERIALS[self.material]["label"]
        text = f"{label}: no listed size allows the design tension of {design}."
        if self.chains:
            text = f"{label}, size {self.chains[0]}, for a design tension of {design}."
        rows = [
            [n, show(kn, "kN"), "yes" if n in self.chains else "no"] for n, kn in self.allowable_kn
        ]
        sizes = Table("Every size", ("Size", "Allowable load", "Passes"), rows, folded=True)
        headline = verdict(bool(self.chains), text, self.notes)
        return [headline, Notes(self.notes), Working(self.steps), sizes]


def _cautions(celsius: float, doubled: bool) -> Iterator[Caution]:
    if not _COLDEST_C <= celsius <= _HOTTEST_C:
        yield Caution(
            f"Timken asks to be consulted below {show(_COLDEST_C, '°C')} and above "
            f"{show(_HOTTEST_C, '°C')}. Have the maker confirm the chain and its clearances."
        )
    if doubled and celsius > oil_range_c()[1]:
        yield Caution(
            f"The doubled load relies on oil, and the oil tables stop at "
            f"{show(oil_range_c()[1], '°C')}. Size it as dry, unless you have an oil for this heat."
        )


@rewordable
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
    pull, speed = FORCE.read("pull_kn", pull_kn), CHAIN_SPEED.read("speed_m_min", speed_m_min)
    celsius = TEMPERATURE.read("temperature_c", temperature_c)
    low, high = float(row["min_c"]), float(row["max_c"])
    if not low <= celsius <= high:
        way = "Ask the maker." if row["loads"] else "Choose stainless."
        raise ChainError(
            f"The temperature for {row['label'].lower()} chain is {show(celsius, '°C')}; Timken "
            f"table 52 allows from {show(low, '°C')} to {show(high, '°C')}. {way}"
        )
    load, doubled = (
        one_of("load", load, LOADS),
        yes_or_no("oiled_and_resistant", oiled_and_resistant),
    )
    if yes_or_no("food_contact", food_contact) and not row["loads"]:
        raise ChainError("Plated chain is not for food contact: it can flake. Choose stainless.")
    k = max(tables.within_bands("stainless-speed", "chain speed", speed, "m/min"))
    terms = [
        given("Pull", "F", pull, "kN"),
        Step(
            "Service factor", "F_a", "", LOADS[load].lower(), _SERVICE[load], "", "Timken table 55"
        ),
        Step("Speed coefficient", "k", "", show(speed, "m/min"), k, "", "Timken table 56"),
    ]
    notes: list[str] = []
    if row["loads"]:
        heat = max(tables.within_bands(f"{row['name']}-temperature", "temperature", celsius, "°C"))
        terms.append(
            Step("Temperature factor", "k_T", "", show(celsius, "°C"), heat, "", "Timken table 58")
        )
        sizes, column, factor = (
            tables.rows("stainless_loads"),
            row["loads"],
            2.0 if doubled else 1.0,
        )
        basis, cite = (
            "doubled, as oiled and resistant" if doubled else "as printed",
            "Timken table 57",
        )
        notes += _cautions(celsius, doubled)
    else:
        sizes = tuple(tables.find("conveyor_chains", roller="standard"))
        column, factor = "allowable_lbf", float(row["plating_factor"])
        basis, cite = f"carbon steel × {factor:g}", "Timken tables 113 and 116; SKF plating table"
        notes.append("Plated chain is not for food contact.")
        notes.append(f"It costs {row['cost_low']} to {row['cost_high']} times plain chain (SKF).")
        if doubled:
            notes.append("Only stainless chain's allowable load may be doubled.")
    steps = [*terms, product("Design tension", "F_D", terms, "Timken, corrosion resistant chain")]
    design = steps[-1].value
    allowed = tuple((size["name"], float(size[column]) * factor * KN_PER_LBF) for size in sizes)
    name, kn = next((pair for pair in allowed if pair[1] >= design), allowed[-1])
    steps.append(Step("Allowable load", "F_lim", "", f"size {name}, {basis}", kn, "kN", cite))
    return Sizes(row["name"], design, allowed, tuple(notes), tuple(steps))
