"""Timken's sizing by tensile strength, for chains slower than 160 ft/min (0.81 m/s)."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from . import formulas, geometry, mechanics, procedure
from .catalogue import chains, strengths, tables
from .core.blanks import blanks_omitted
from .core.errors import ChainError, one_of
from .core.ranges import FORCE, LENGTH, POWER, RPM, STRANDS, TEETH, TORQUE
from .core.terms import term
from .ratings.raters import rater, sizes
from .ratings.rating import rating
from .report.blocks import (
    Block,
    Caution,
    Notes,
    Step,
    Table,
    Working,
    cautioned,
    given,
    product,
    verdict,
    worked,
)
from .report.result import Result, Worded, rewordable
from .rules.strength import LEAST_SAFETY
from .rules.teeth import FEWEST_TEETH, SMOOTH_TEETH
from .units import show

__all__ = ["SlowCheck", "SlowSelection", "check", "select"]
_TEETH = range(13, 31)  # 30 leaves room for a ratio of 4:1 within 120 teeth
_RATED_BY = {"ansi": "timken", "bs": "skf"}
_CITE = "Timken, slow speed calculation"


@dataclass(frozen=True)
class SlowCheck(Worded):
    """The outcome of the slow-speed check."""

    chain: chains.Chain  #: The chain.
    teeth: int  #: On the small sprocket.
    speed_m_s: float  #: The chain's speed.
    pull_kn: float  #: The chain's pull.
    needed_kn: float  #: Eight times the pull, times the speed coefficient.
    strength_kn: float  #: The chain's tensile strength.
    allowable_kn: float  #: The greatest pull that passes at this speed.
    notes: tuple[str, ...]  #: What qualifies the verdict.
    steps: tuple[Step, ...]  #: The working.

    _columns = "chain teeth speed_m_s pull_kn needed_kn strength_kn allowable_kn notes passes"

    @property
    def passes(self) -> bool:
        """Whether the chain is strong enough."""
        return self.needed_kn <= self.strength_kn

    def blocks(self) -> list[Block]:
        text = (
            f"{self.chain} has a tensile strength of {show(self.strength_kn, 'kN')}, and needs "
            f"{show(self.needed_kn, 'kN')}. It may pull {show(self.allowable_kn, 'kN')}."
        )
        return [verdict(self.passes, text, self.notes), Notes(self.notes), Working(self.steps)]


@dataclass(frozen=True)
class SlowSelection(Result):
    """The slow chains that carry a load."""

    drives: tuple[SlowCheck, ...]  #: One for each size that passes, best first. May be empty.
    tried: tuple[SlowCheck, ...]  #: One for each size that fits, passing or not, smallest first.

    _columns = "drives tried"

    def _table(self) -> Table:
        rows = [
            [
                str(one.chain),
                str(one.teeth),
                show(geometry.pitch_diameter(one.chain.pitch_mm, one.teeth), "mm"),
                show(one.pull_kn, "kN"),
                show(one.allowable_kn, "kN"),
                "no" if not one.passes else "with a caution" if cautioned(one.notes) else "yes",
            ]
            for one in self.tried
        ]
        head = ("Chain", "Teeth", "Pitch diameter", "Pull", "Allowable pull", "Passes")
        return Table(
            "Every size that fits, on its best sprocket", head, rows, folded=bool(self.drives)
        )

    def blocks(self) -> list[Block]:
        if not self.drives:
            text = (
                f"No chain that fits and runs under {show(_top_speed(), 'm/s')} is strong enough. "
                "Allow more strands or a larger sprocket, or size the drive by its power rating."
            )
            return [verdict(False, text), self._table()]
        best = self.drives[0]
        over = geometry.outside_diameter(best.chain.pitch_mm, best.teeth)
        text = (
            f"{best.chain} on {best.teeth} teeth, {show(over, 'mm')} over their tips. It pulls "
            f"{show(best.pull_kn, 'kN')}, and may pull {show(best.allowable_kn, 'kN')}."
        )
        headline = verdict(True, text, best.notes)
        return [headline, Notes(best.notes), self._table(), Working(best.steps)]


def _top_speed() -> float:
    return tables.bands("timken-speed", "m/s")[-1][1]


def _against_the_rating(chain: chains.Chain, teeth: int, rpm: float, kw: float) -> list[str]:
    try:
        rated = rating(chain, teeth, rpm, _RATED_BY.get(chain.standard, "skf")).kw
    except ChainError:
        return ["The catalogue gives no power rating here to compare with, so wear is unchecked."]
    note = (
        f"The chain transmits {show(kw, 'kW')}, above its power rating of {show(rated, 'kW')}. "
        "This check guards against breaking, and does not promise the rated life. "
        "For that, take a larger chain or more teeth."
    )
    return [Caution(note)] if kw > rated else []


def _cautions(chain: chains.Chain, teeth: int, pull_kn: float) -> Iterator[Caution]:
    if LEAST_SAFETY * pull_kn > chain.min_tensile_kn:
        yield Caution(
            f"A {chain} that only meets the standard breaks at {show(chain.min_tensile_kn, 'kN')}, "
            f"under {LEAST_SAFETY} times the pull (iwis). Take a larger chain, or order one that "
            "its maker guarantees to be stronger."
        )
    if teeth < FEWEST_TEETH:
        yield Caution(
            f"On {teeth} teeth the chain's speed swings by "
            f"{show(100 * formulas.speed_variation(teeth), '%')} at every tooth, and its joints "
            f"turn far under load. Use at least {FEWEST_TEETH} teeth."
        )


@rewordable
@blanks_omitted
def check(
    chain: str | chains.Chain,
    teeth: int,
    rpm: float,
    *,
    power_kw: float | None = None,
    torque_nm: float | None = None,
    pull_kn: float | None = None,
) -> SlowCheck:
    """Check that 8 × speed coefficient × pull is within the average tensile strength.

    Give exactly one of the power, the torque on this sprocket, or the pull.

    >>> found = check("80", teeth=30, rpm=10, torque_nm="7000 lbf in")  # Timken's example
    >>> found.passes, round(found.pull_kn, 2)
    (True, 6.51)
    """
    count = len([load for load in (power_kw, torque_nm, pull_kn) if load is not None])
    if count != 1:
        raise ChainError(
            "Give exactly one of power, torque and pull, and leave the others empty; "
            f"{count} were given."
        )
    found, teeth, rpm = (
        chains.standard_chain(chain),
        TEETH.read_whole("teeth", teeth),
        RPM.read("rpm", rpm),
    )
    speed = mechanics.speed_step(found.pitch_mm, teeth, rpm)
    factor = strengths.speed_coefficient(speed.value)
    if factor is None:
        raise ChainError(
            f"The chain speed is {show(speed.value, 'm/s', 1)}; Timken table 4 covers only "
            f"{show(0, 'm/s')} to {show(_top_speed(), 'm/s')}. "
            "Size a faster chain by its power rating."
        )
    if torque_nm is not None:
        torque = term("T", TORQUE.read("torque_nm", torque_nm), "N·m")
        diameter = term("d", geometry.pitch_diameter(found.pitch_mm, teeth), "mm")
        pull = worked("Chain pull", "F", formulas.pull_from_torque(torque, diameter), "kN", _CITE)
    elif power_kw is not None:
        pull = mechanics.pull_step(POWER.read("power_kw", power_kw), speed)
    else:
        pull = given("Chain pull", "F", FORCE.read("pull_kn", pull_kn), "kN")
    terms = (
        pull,
        Step("Speed coefficient", "k", "", speed.result, factor, "", "Timken table 4"),
        Step("Safety factor", "f_S", "", "fixed", strengths.SAFETY_FACTOR, "", _CITE),
    )
    needed = product("Strength needed", "Q_D", terms, _CITE)
    notes = ["This check has no allowance for shock or heat.", *found.notes]
    kn, cite, doubts = strengths.average(found)
    if math.isnan(kn):
        raise ChainError(f"{found} has no breaking load, which this check needs.")
    notes += doubts or ["It rests on the maker's average strength, which is not a minimum."]
    notes[:0] = _against_the_rating(found, teeth, rpm, pull.value * speed.value)
    notes[:0] = _cautions(found, teeth, pull.value)
    strength = Step("Tensile strength", "Q", "", found.name, kn, "kN", cite)
    allowable = strength.term / (terms[1].term * terms[2].term)
    limit = worked("Allowable pull", "F_lim", allowable, "kN", _CITE)
    steps = (speed, *terms, needed, strength, limit)
    return SlowCheck(
        found, teeth, speed.value, pull.value, needed.value, kn, limit.value, tuple(notes), steps
    )


def _tooth_counts(size: chains.Chain, teeth: int | None, most_mm: float | None) -> list[int]:
    """Return the sprockets to try, largest first: a larger one has less pull for its torque."""
    if teeth is not None:
        counts = [teeth]
    else:
        rated = rater(_RATED_BY[size.standard], size.size).teeth[-1]
        most = SMOOTH_TEETH if most_mm is None else rated
        counts = [
            z for z in reversed(_TEETH) if z <= most and z in chains.stock_teeth(size.standard)
        ]
    return [z for z in counts if geometry.pitch_diameter(size.pitch_mm, z) <= (most_mm or math.inf)]


def _widths(size: str, most: int) -> list[chains.Chain]:
    listed = chains.catalogue()
    return [listed[name] for n in range(1, most + 1) if (name := f"{size}-{n}") in listed]


def _best(checks: Iterable[SlowCheck]) -> SlowCheck:
    """Return the first clean pass; or else the first pass, or the nearest miss."""
    seen = []
    for one in checks:
        if one.passes and not cautioned(one.notes):
            return one
        seen.append(one)
    nearest = min(seen, key=lambda one: one.pull_kn / one.allowable_kn)
    return next((one for one in seen if one.passes), nearest)


@blanks_omitted
def select(
    rpm: float,
    *,
    power_kw: float | None = None,
    torque_nm: float | None = None,
    pull_kn: float | None = None,
    max_pitch_diameter_mm: float | None = None,
    teeth: int | None = None,
    series: str = "ansi",
    max_strands: int = 3,
) -> SlowSelection:
    """Find the ``"ansi"`` or ``"bs"`` chains that pass ``check``, with their small sprockets.

    Unless ``teeth`` is given, each size has the largest stock sprocket of 13 to 30 teeth that fits,
    passes and is in its rating table; or of up to 19, if the diameter has no limit. Chains with
    no caution come first, then the fewest strands, then the smallest.

    >>> best = select(10, torque_nm="7000 lbf in", max_pitch_diameter_mm="10 in").drives[0]
    >>> best.chain.name, best.teeth  # Timken's example
    ('80-1', 30)
    """
    load = {"power_kw": power_kw, "torque_nm": torque_nm, "pull_kn": pull_kn}
    rpm, series = RPM.read("rpm", rpm), one_of("series", series, _RATED_BY)
    most_mm = LENGTH.read_optional("max_pitch_diameter_mm", max_pitch_diameter_mm)
    teeth = None if teeth is None else TEETH.read_whole("teeth", teeth)
    strands = STRANDS.read_whole("max_strands", max_strands)
    singles = [c for c in map(chains.chain, sizes(_RATED_BY[series])) if c.series == series]
    singles.sort(key=lambda single: (single.pitch_mm, single.min_tensile_kn))
    tried, fitting = [], False
    for single in singles:
        counts = _tooth_counts(single, teeth, most_mm)
        fitting = fitting or bool(counts)
        slow = [
            z
            for z in counts
            if strengths.speed_coefficient(procedure.chain_speed(single.pitch_mm, z, rpm))
        ]
        if slow:
            widths = _widths(single.size, strands)
            tried.append(_best(check(c, z, rpm, **load) for c in widths for z in slow))
    if not fitting:
        raise ChainError(
            f"The greatest pitch diameter is {show(most_mm or 0, 'mm')}, too small for "
            f"{teeth or _TEETH[0]} teeth of even {singles[0]}. Allow more room, or fewer teeth."
        )
    if not tried:
        raise ChainError(
            f"At {show(rpm, 'rpm')}, every chain runs above {show(_top_speed(), 'm/s')}, where "
            "Timken table 4 ends. Size the drive by its power rating."
        )
    passing = [one for one in tried if one.passes]
    passing.sort(key=lambda one: (cautioned(one.notes), one.chain.strands))
    return SlowSelection(tuple(passing), tuple(tried))
