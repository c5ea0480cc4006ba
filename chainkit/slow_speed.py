"""Timken's sizing by tensile strength, for chains slower than 160 ft/min (0.81 m/s)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from . import formulas, geometry, mechanics, procedure
from .catalogue import chains, strengths
from .core.blanks import blanks_omitted
from .core.errors import ChainError, one_of
from .core.ranges import FORCE, LENGTH, POWER, RPM, STRANDS, TEETH, TORQUE
from .core.terms import term
from .ratings.raters import rater, sizes
from .ratings.rating import rating
from .report.blocks import Block, Notes, Step, Table, Working, given, worked
from .rules import strength as rules
from .rules.finding import CAUTION, Finding, Judged, count, remark, remarks, verdict
from .rules.rating import unrated
from .rules.teeth import SMOOTH_TEETH, too_few
from .units import show

__all__ = ["SlowCheck", "SlowSelection", "check", "select"]
_TEETH = range(13, 31)  # 30 leaves room for a ratio of 4:1 within 120 teeth
_RATED_BY = {"ansi": "timken", "bs": "skf"}
_CITE = "Timken, slow speed calculation"


def _allowable_kn(strength_kn: float, coefficient: float, safety_factor: float) -> float:
    return strength_kn / (coefficient * safety_factor)


@dataclass(frozen=True)
class SlowCheck(Judged):
    """The outcome of the slow-speed check."""

    chain: chains.Chain  #: The chain.
    teeth: int  #: On the small sprocket.
    speed_m_s: float  #: The chain's speed.
    pull_kn: float  #: The chain's pull.
    needed_kn: float  #: Eight times the pull, times the speed coefficient.
    strength_kn: float  #: The chain's tensile strength.
    allowable_kn: float  #: The greatest pull that passes at this speed.
    findings: tuple[Finding, ...] = field(repr=False)
    rpm: float = field(repr=False)
    coefficient: float = field(repr=False)
    power_kw: float | None = field(repr=False)  # if it was given
    torque_nm: float | None = field(repr=False)  # if it was given

    _columns = "chain teeth speed_m_s pull_kn needed_kn strength_kn allowable_kn notes passes"

    def _pull_step(self, speed: Step) -> Step:
        if self.power_kw is not None:
            return mechanics.pull_step(self.power_kw, speed)
        if self.torque_nm is None:
            return given("Chain pull", "F", self.pull_kn, "kN")
        diameter = term("d", geometry.pitch_diameter(self.chain.pitch_mm, self.teeth), "mm")
        pull = formulas.pull_from_torque(term("T", self.torque_nm, "N·m"), diameter)
        return worked("Chain pull", "F", pull, "kN", _CITE)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        speed = mechanics.speed_step(self.chain.pitch_mm, self.teeth, self.rpm)
        factors = term("k", self.coefficient), term("f_S", strengths.SAFETY_FACTOR)
        needed = strengths.needed(term("F", self.pull_kn, "kN"), *factors)
        allowable = _allowable_kn(term("Q", self.strength_kn, "kN"), *factors)
        source = strengths.average(self.chain).source
        return (
            speed,
            self._pull_step(speed),
            Step(
                "Speed coefficient", "k", "", speed.result, self.coefficient, "", "Timken table 4"
            ),
            Step("Safety factor", "f_S", "", "fixed", strengths.SAFETY_FACTOR, "", _CITE),
            worked("Strength needed", "Q_D", needed, "kN", _CITE),
            Step("Tensile strength", "Q", "", self.chain.name, self.strength_kn, "kN", source),
            worked("Allowable pull", "F_lim", allowable, "kN", _CITE),
        )

    def blocks(self) -> list[Block]:
        text = f"The allowable pull of {self.chain} is {show(self.allowable_kn, 'kN')}."
        if self.passes:
            text = (
                f"{self.chain} has a tensile strength of {show(self.strength_kn, 'kN')}, and needs "
                f"{show(self.needed_kn, 'kN')}. Its allowable pull is "
                f"{show(self.allowable_kn, 'kN')}."
            )
        return [verdict(self.findings, text), Notes(self.notes), Working(self.steps)]


@dataclass(frozen=True)
class SlowSelection(Judged):
    """The slow chains that carry a load."""

    drives: tuple[SlowCheck, ...]  #: One for each size that passes, best first. May be empty.
    tried: tuple[SlowCheck, ...]  #: One for each size that fits, passing or not, smallest first.
    findings: tuple[Finding, ...] = field(repr=False)  # those of the best chain

    _columns = "drives tried"

    def _table(self) -> Table:
        rows = [
            [
                str(one.chain),
                str(one.teeth),
                show(geometry.pitch_diameter(one.chain.pitch_mm, one.teeth), "mm"),
                show(one.pull_kn, "kN"),
                show(one.allowable_kn, "kN"),
                "no" if not one.passes else "with a caution" if one.cautions else "yes",
            ]
            for one in self.tried
        ]
        head = ("Chain", "Teeth", "Pitch diameter", "Pull", "Allowable pull", "Passes")
        return Table(
            "Every size that fits, on its best sprocket", head, rows, folded=bool(self.drives)
        )

    def blocks(self) -> list[Block]:
        if not self.drives:
            return [verdict(self.findings, ""), self._table()]
        best = self.drives[0]
        over = geometry.outside_diameter(best.chain.pitch_mm, best.teeth)
        text = (
            f"{best.chain} on {best.teeth} teeth, with an outside diameter of {show(over, 'mm')}. "
            f"The pull is {show(best.pull_kn, 'kN')}, and the allowable pull is "
            f"{show(best.allowable_kn, 'kN')}."
        )
        return [verdict(self.findings, text), Notes(self.notes), self._table(), Working(best.steps)]


def _against_the_rating(chain: chains.Chain, teeth: int, rpm: float, kw: float) -> list[Finding]:
    try:
        rated = rating(chain, teeth, rpm, _RATED_BY.get(chain.standard, "skf")).kw
    except ChainError:
        rated = 0
    return unrated(chain.name, teeth, rpm, rated) or rules.slow_chain_over_its_rating(kw, rated)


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
    loads = len([load for load in (power_kw, torque_nm, pull_kn) if load is not None])
    if loads != 1:
        raise ChainError(
            "Give exactly one of power, torque and pull, and leave the others empty; "
            f"{loads} were given."
        )
    found = chains.standard_chain(chain)
    teeth = TEETH.read_whole("teeth", teeth)
    rpm = RPM.read("rpm", rpm)
    speed = procedure.chain_speed(found.pitch_mm, teeth, rpm)
    factor = strengths.speed_coefficient(speed)
    if factor is None:
        raise ChainError(
            f"The chain speed is {show(speed, 'm/s', 1)}; Timken table 4 covers only "
            f"{show(0, 'm/s')} to {show(rules.SLOW_M_S, 'm/s')}. "
            "Size a faster chain by its power rating."
        )
    if torque_nm is not None:
        torque_nm = TORQUE.read("torque_nm", torque_nm)
        pull = formulas.pull_from_torque(torque_nm, geometry.pitch_diameter(found.pitch_mm, teeth))
    elif power_kw is not None:
        power_kw = POWER.read("power_kw", power_kw)
        pull = formulas.chain_pull(power_kw, speed)
    else:
        pull = FORCE.read("pull_kn", pull_kn)
    strength = strengths.average(found)
    if math.isnan(strength.kn):
        raise ChainError(f"{found} has no breaking load, which this check needs.")
    needed = strengths.needed(pull, factor, strengths.SAFETY_FACTOR)
    basis = strength.notes or [
        "This check uses the maker's average strength, which is not a minimum."
    ]
    findings = (
        *rules.slow_chain(needed, strength.kn),
        *rules.safety_factor(found.min_tensile_kn, pull),
        *too_few(teeth),
        *_against_the_rating(found, teeth, rpm, pull * speed),
        remark("This check has no allowance for shock or heat."),
        *remarks([*found.notes, *basis]),
    )
    return SlowCheck(
        found,
        teeth,
        speed_m_s=speed,
        pull_kn=pull,
        needed_kn=needed,
        strength_kn=strength.kn,
        allowable_kn=_allowable_kn(strength.kn, factor, strengths.SAFETY_FACTOR),
        findings=findings,
        rpm=rpm,
        coefficient=factor,
        power_kw=power_kw,
        torque_nm=torque_nm,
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
    """Return the first pass with no caution; or else the first pass, or the closest failure."""
    seen = []
    for one in checks:
        if one.passes and not count(one.findings, CAUTION):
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
    rpm = RPM.read("rpm", rpm)
    series = one_of("series", series, _RATED_BY)
    most_mm = LENGTH.read_optional("max_pitch_diameter_mm", max_pitch_diameter_mm)
    teeth = None if teeth is None else TEETH.read_whole("teeth", teeth)
    strands = STRANDS.read_whole("max_strands", max_strands)
    singles = [c for c in map(chains.chain, sizes(_RATED_BY[series])) if c.series == series]
    singles.sort(key=lambda single: (single.pitch_mm, single.min_tensile_kn))
    tried = []
    fitting = False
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
            f"The maximum pitch diameter is {show(most_mm or 0, 'mm')}. That is too small for "
            f"{teeth or _TEETH[0]} teeth, even with {singles[0]}. Allow more room, or fewer teeth."
        )
    if not tried:
        raise ChainError(
            f"At {show(rpm, 'rpm')}, every chain runs above {show(rules.SLOW_M_S, 'm/s')}, where "
            "Timken table 4 ends. Size the drive by its power rating."
        )
    passing = [one for one in tried if one.passes]
    passing.sort(key=lambda one: (count(one.findings, CAUTION) > 0, one.chain.strands))
    findings = rules.no_slow_chain(len(passing)) or passing[0].findings
    return SlowSelection(tuple(passing), tuple(tried), tuple(findings))
