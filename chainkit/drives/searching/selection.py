"""Selecting a drive: the search, cut to a short list and its near misses."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar

from ... import units
from ...catalogue.chains import SERIES, Chain
from ...core.blanks import blanks_omitted
from ...core.errors import ChainError, one_of
from ...core.handover import takes_a_result
from ...core.ranges import STRANDS, TEETH
from ...procedure import carries
from ...ratings.raters import SOURCES, sizes
from ...ratings.sources import Source, SourceGiven
from ...rules import centres, strength, teeth
from ...rules.finding import Finding, remark
from ...rules.teeth import FEWEST_TEETH, IDEAL_TEETH, SMOOTH_TEETH
from ..check import Drive
from ..checking.duty import ASSUMED_CENTRES, Duty
from ..checking.numbers import laid_out, needs_a_tensioner
from ..checking.powers import Calculation, Pair
from . import ranking
from .ranking import PREFERENCES, Option
from .search import Found, Miss, Search, candidates, tooth_pairs
from .shortlist import Selection

_Failed = TypeVar("_Failed", Miss, Drive)
_SHORT_LIST = 6
_FURTHER = (
    "No drive passes on SKF's tables. Timken's tables go further, to other tooth counts and higher "
    "speeds, so these ANSI drives are rated by them."
)


def _covered(chain: Chain, kept: list[Drive]) -> bool:
    return any(ranking.covers(better.chain, chain) for better in kept)


def _just_wider(drive: Drive, kept: list[Drive], passing: set[str]) -> bool:
    """Whether a later option only adds a third or further strand to a chain that passes."""
    chain = drive.chain
    later = any(better.chain.standard == chain.standard for better in kept)
    return later and chain.strands > 2 and f"{chain.size}-{chain.strands - 1}" in passing


def _short_list(passed: list[Option], prefer: str, usual_standard: str) -> list[Drive]:
    kept: list[Drive] = []
    passing = {option.drive.chain.name for option in passed}
    for drive, _, _ in sorted(passed, key=partial(ranking.rank, prefer, usual_standard)):
        only_wider = prefer != "smallest" and _just_wider(drive, kept, passing)
        if not (only_wider or _covered(drive.chain, kept)):
            kept.append(drive)
    others = [drive for drive in kept if drive.chain.standard != kept[0].chain.standard]
    if prefer != "smallest" and others and kept.index(others[0]) >= _SHORT_LIST:
        kept.insert(_SHORT_LIST - 1, others[0])
    return kept[:_SHORT_LIST]


def _search(
    calculation: Calculation, to_try: tuple[Chain, ...], tiers: list[list[Pair]], prefer: str
) -> Found:
    """Search a further tier of teeth only for a standard that has no flawless drive yet."""
    everything = Found([], [])
    for pairs in tiers:
        search = Search(calculation, pairs, prefer)
        passed, failed = search.run(to_try)
        everything.passed.extend(passed)
        everything.failed.extend(failed)
        settled = {one.drive.chain.standard for one in passed if one.flaws <= search.least_flaws}
        to_try = tuple(chain for chain in to_try if chain.standard not in settled)
        if not to_try or (passed and prefer == "smallest"):
            break
    passing = {option.drive.chain for option in everything.passed}
    return everything._replace(failed=[m for m in everything.failed if m.chain not in passing])


def _with_one_that_fits(
    kept: list[Drive], calculation: Calculation, pairs: list[Pair], prefer: str
) -> list[Drive]:
    """If every option needs a tensioner, put second one that does not, stock wheels or no."""
    duty = calculation.duty
    if not all(needs_a_tensioner(duty, drive.layout) for drive in kept):
        return kept
    for chain in (drive.chain for drive in kept):
        fitting = [
            p for p in pairs if not needs_a_tensioner(duty, laid_out(duty, chain.pitch_mm, p))
        ]
        if fitting and (passed := Search(calculation, fitting, prefer).run((chain,)).passed):
            return [kept[0], passed[0].drive, *kept[1 : _SHORT_LIST - 1]]
    return kept


def _one_of_each_kind(misses: Iterable[_Failed], kept: list[Drive]) -> list[_Failed]:
    """Return the first of each series and strand count that no listed drive covers."""
    first: dict[tuple[str, int], _Failed] = {}
    for miss in misses:
        kind = miss.chain.series, miss.chain.strands
        if kind not in first and not _covered(miss.chain, kept):
            first[kind] = miss
    return list(first.values())


def _near_misses(kept: list[Drive], failed: list[Miss]) -> list[Drive]:
    """Of each kind of chain, return the smallest that is too big and the strongest too weak."""
    strong = (m for m in failed if m.utilisation <= 1 and not _covered(m.chain, kept))
    by_space = sorted((m.search.nearest_miss(m.chain) for m in strong), key=lambda d: d.space_mm)
    cramped = _one_of_each_kind(by_space, kept)
    weak = sorted((miss for miss in failed if miss.utilisation > 1), key=lambda m: m.utilisation)
    weak = _one_of_each_kind(weak, kept)
    shown = cramped[: max(_SHORT_LIST // 2, _SHORT_LIST - len(weak))]
    return shown + [m.search.nearest_miss(m.chain) for m in weak[: _SHORT_LIST - len(shown)]]


def _chains_to_try(
    source: Source, series: str | None, max_strands: int, strands: int | None
) -> tuple[Chain, ...]:
    series = None if series is None else one_of("series", series, SERIES)
    most = STRANDS.read_whole("max_strands", max_strands)
    exactly = None if strands is None else STRANDS.read_whole("strands", strands)
    every = candidates(source, exactly or most)
    found = [chain for chain in every if series in (None, chain.series)]
    if wanted := tuple(chain for chain in found if exactly in (None, chain.strands)):
        return wanted
    if found:
        widest = max(chain.strands for chain in found)
        raise ChainError(f"strands is {exactly}; this series has at most {widest}. Try ANSI chain.")
    rated, title = (
        dict.fromkeys(chain.series for chain in every),
        SOURCES.get(source.name, "tables"),
    )
    raise ChainError(f"series is '{series}'; the {title} rate {' and '.join(rated)}.")


def _tiers(
    calculation: Calculation, to_try: tuple[Chain, ...], small_teeth: int | None, prefer: str
) -> list[list[Pair]]:
    """Return the tooth pairs to try first, and those to try if none of them will do."""
    rated = to_try if calculation.source.tables else to_try[:1]  # a publisher's tables start alike
    rows = sorted(z for chain in rated for z in calculation.source.rater(chain).teeth)
    few, more = (
        range(max(FEWEST_TEETH, rows[0]), SMOOTH_TEETH),
        range(IDEAL_TEETH + 1, rows[-1] + 1),
    )
    ideal = range(SMOOTH_TEETH, IDEAL_TEETH + 1)
    tiers: list[Iterable[int]] = (
        [[*few, *ideal], more] if prefer == "smallest" else [ideal, more, few]
    )
    if small_teeth is not None:
        tiers = [[TEETH.read_whole("small_teeth", small_teeth)]]
    pairs = (
        list(tooth_pairs(calculation.duty, tier, calculation.method.max_teeth)) for tier in tiers
    )
    return [tier for tier in pairs if tier]


def _limit(duty: Duty, nearest: Drive) -> Finding:
    """Say what stops the nearest drive, and so every other."""
    if not carries(nearest.design_kw, nearest.capacity_kw):
        return remark(
            "Power limits the choice: the strongest drive rated at this speed, {name}, carries "
            "{capacity:kW} of the {design:kW} needed. Try more strands or teeth, another series, "
            "or two drives.",
            name=nearest.name,
            capacity=nearest.capacity_kw,
            design=nearest.design_kw,
        )
    first = nearest.findings[0]
    limit = "peak torque" if first.rule == strength.yields.name else "layout"
    remedy = first.remedy
    if first.rule == centres.too_big.name and duty.centres_are_assumed(nearest.chain.pitch_mm):
        remedy = (
            f"The centre distance was assumed at {ASSUMED_CENTRES} pitches; try giving your own."
        )
    return remark(
        "The {limit} limits the choice. The nearest drive that carries the power is {name}. "
        "{fault} {remedy}",
        limit=limit,
        name=nearest.name,
        fault=first.message,
        remedy=remedy,
    )


def _no_teeth(duty: Duty, most_teeth: int) -> Finding:
    return remark(
        "The ratio limits the choice: no pair of sprockets up to {most} teeth gives {ratio:+1}:1 "
        "within {tolerance:g} %. Widen the tolerance on the driven speed, try other teeth, or use "
        "two stages.",
        most=most_teeth,
        ratio=duty.speed_ratio,
        tolerance=duty.ratio_tolerance_pct,
    )


def _selection(
    calculation: Calculation, to_try: tuple[Chain, ...], small_teeth: int | None, prefer: str
) -> Selection:
    duty, method = calculation.duty, calculation.method
    tiers = _tiers(calculation, to_try, small_teeth, prefer)
    findings = teeth.too_steep(duty.speed_ratio)
    if not tiers:
        return Selection((), (), (*findings, _no_teeth(duty, method.max_teeth)))
    passed, failed = _search(calculation, to_try, tiers, prefer)
    kept = _short_list(passed, prefer, units.metric_or_inch(method.standard, "ansi"))
    if duty.fixed_centres:
        kept = _with_one_that_fits(kept, calculation, tiers[0], prefer)
    if not kept and not failed:
        try:
            # ANSI's finest chain is rated to the highest speeds, by one source or another.
            finest = min(to_try, key=lambda chain: (chain.pitch_mm, chain.series != "ansi"))
            calculation.rated_powers(finest, tiers[0][0])
        except ChainError as problem:
            raise ChainError(f"No chain has a rating for this duty. {problem}") from None
    rejected = _near_misses(kept, failed)
    if rejected and not kept:
        findings.append(_limit(duty, rejected[0]))
    return Selection(tuple(kept), tuple(rejected), tuple(findings))


@takes_a_result("duty")
@blanks_omitted
def select(
    duty: Duty,
    method: str = "skf",
    series: str | None = None,
    small_teeth: int | None = None,
    *,
    max_strands: int = 3,
    source: SourceGiven | None = None,
    strands: int | None = None,
    prefer: str = "sound",
) -> Selection:
    """Find drives for a duty, by applying ``check`` to every chain and tooth pair.

    A ``Motor`` may stand for the duty. Keywords then add to it: ``select(motor, load="heavy")``.

    ``series`` is ``"bs"``, ``"ansi"``, ``"ansi-heavy"``, or None for all that the method rates.
    Without ``small_teeth``, 19 to 25 teeth are searched, and the table's other rows only if none of
    those is sound. ``strands`` fixes the strand count. ``method`` and ``source`` are as for
    ``check``.

    With ``prefer="sound"``, the first drive has no caution, is not past its peak, and has 19 or
    more teeth, as far as that can be had. It is BS chain unless only ANSI chain is sound; under
    Timken's method or inch ``display_units`` it is the other way round. Stock sprockets come next,
    and then the least mass, with allowances for strands and lubrication. This order is advice, and
    may improve in a later release. ``"compact"`` puts the sound drive in least space first.

    ``prefer="smallest"`` ignores cautions, and its order will not change: 19 or more teeth, an odd
    count, SKF's preferred sizes, fewest strands and smallest pitch.

    A drive is left out if a better one of its standard has no more strands and no larger pitch.
    If nothing passes on SKF's tables, and no ``source`` is given, Timken's are tried: they go to
    other teeth and higher speeds. When nothing passes, ``drives`` is empty and ``notes`` says why.
    ChainError is raised if no chain has a rating at all at this speed, temperature or number of
    teeth.

    >>> [d.name for d in select(Duty(7.5, 57, 32), series="bs", small_teeth=17).drives]
    ['24B-1, 17/30', '20B-2, 17/30']
    """
    calculation = Calculation(duty, method, source)
    to_try = _chains_to_try(calculation.source, series, max_strands, strands)
    prefer = one_of("prefer", prefer, PREFERENCES)
    found = _selection(calculation, to_try, small_teeth, prefer)
    if found.drives or source is not None or calculation.source.name != "skf":
        return found
    timken = Calculation(duty, method, "timken")
    ansi = tuple(chain for chain in to_try if chain.size in sizes("timken"))
    with suppress(ChainError):  # Timken's tables may have no rating either
        further = _selection(timken, ansi, small_teeth, prefer) if ansi else found
        if further.drives:
            return replace(further, findings=(*further.findings, remark(_FURTHER)))
    return found
