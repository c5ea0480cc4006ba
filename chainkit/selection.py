"""The search: every chain on every tooth pair, ranked."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from . import chains
from .advice import MAX_RATIO, two_stages
from .blocks import Block, Result
from .chains import SERIES, Chain
from .drive import Drive, Pair, Procedure, carries
from .duty import ASSUMED_CENTRES, Duty
from .errors import ChainError, one_of
from .inputs import TEETH, Range
from .rating_sources import SOURCES, rater, sizes
from .ratings import strand_step
from .units import figure, show

STRANDS = Range(1, 6, whole=True)
_SHORT_LIST = 6
_IDEAL_TEETH = 25  # more on the small sprocket are tried only when nothing else passes


@dataclass(frozen=True)
class Selection(Result):
    """The outcome of a search."""

    drives: tuple[Drive, ...]  #: Really different drives that pass, best first; may be empty.
    rejected: tuple[Drive, ...]  #: Near misses, each with its ``reasons``.
    notes: tuple[str, ...]  #: What limited the choice.

    def blocks(self) -> list[Block]:
        from .reports import selection_report

        return selection_report(self)


def _practice(pair: Pair, standard: str) -> tuple[int, int, int]:
    """Score a tooth pair against sound practice; lower is better."""
    small, large = sorted(pair)
    stock = chains.stock_teeth(standard)
    odd = 0 if small % 2 else 1 if large % 2 else 2
    return max(0, (20 - small) // 2), odd, (small not in stock) + (large not in stock)


def _pairs(duty: Duty, small_teeth: Iterable[int], max_teeth: int) -> Iterator[Pair]:
    """Yield the tooth pairs that give the driven speed within the tolerance."""
    slack = duty.allowed_miss
    for small in small_teeth:
        low = max(small, math.floor(small * duty.ratio * (1 - slack)))
        high = min(max_teeth, math.ceil(small * duty.ratio / (1 - slack)))
        for large in range(low, high + 1):
            pair = (small, large) if duty.driver_rpm >= duty.driven_rpm else (large, small)
            if duty.speed_miss(*pair) <= slack:
                yield pair


@cache
def _candidates(source: str, series: str | None, max_strands: int) -> tuple[Chain, ...]:
    """Return the chains to try: fewest strands first, then smallest pitch."""
    found = [c for c in chains.catalogue().values() if c.size in sizes(source)]
    triplex = [c.size for c in found if c.strands == 3 and c.series != "bs"]
    found += [chains.chain(f"{size}-{n}") for size in triplex for n in range(4, max_strands + 1)]
    found = [c for c in found if c.strands <= max_strands and series in (None, c.series)]
    return tuple(sorted(found, key=lambda c: (c.strands, c.pitch_mm, SERIES.index(c.series))))


def _best_attempt(
    procedure: Procedure, chain: Chain, pairs: list[Pair], powers: list[tuple[float, float]]
) -> Drive | None:
    """Return the first pair that passes; failing that, the nearest miss; None if unrated."""
    factor, cramped = strand_step(procedure.method.name, chain.strands).value, []
    for i, (design, strand) in enumerate(powers):
        if carries(design, strand * factor):
            layout = procedure.layout(chain, *pairs[i])
            if layout.fits(procedure.duty.max_space_mm):
                return procedure.drive(chain, pairs[i], design, strand)
            cramped.append((layout.space_mm, i))
    shares = [strand / design for design, strand in powers]
    i = min(cramped)[1] if cramped else shares.index(max(shares))
    return procedure.drive(chain, pairs[i], *powers[i]) if shares[i] else None


def _covers(better: Drive, other: Chain) -> bool:
    """Whether a chain adds nothing to a better drive: no fewer strands and no smaller pitch."""
    chain = better.chain
    same = chain.standard == other.standard
    return same and chain.strands <= other.strands and chain.pitch_mm <= other.pitch_mm


def _rank(drive: Drive) -> tuple[object, ...]:
    chain, pair = drive.chain, (drive.driver_teeth, drive.driven_teeth)
    order = chain.strands, chain.pitch_mm, SERIES.index(chain.series), min(pair), drive.utilisation
    return *_practice(pair, chain.standard), *order


def _search(
    procedure: Procedure, candidates: tuple[Chain, ...], pairs: list[Pair]
) -> tuple[list[Drive], list[Drive]]:
    """Return the short list, and each failing chain's nearest miss."""
    duty = procedure.duty
    by_fit = sorted(
        pairs, key=lambda pair: (sum(pair) < 50, round(duty.speed_miss(*pair), 9), pair)
    )
    ordered = {s: sorted(by_fit, key=lambda pair: _practice(pair, s)) for s in ("bs", "ansi")}
    passed: list[Drive] = []
    failed: list[Drive] = []
    powers: dict[str, list[tuple[float, float]]] = {}  # by size, for all its strand counts
    # Two shortcuts, for speed alone. Nothing outranks a smaller chain that passes on the soundest
    # pair; and once a strong chain is too big on any pair, so is every larger one of its kind.
    largest_mm = dict.fromkeys(ordered, math.inf)
    too_big: set[tuple[str, int]] = set()
    smallest, limit = min(pairs, key=sum), duty.max_space_mm or math.inf
    for chain in candidates:
        tried = ordered[chain.standard]
        if chain.pitch_mm > largest_mm[chain.standard] or (chain.series, chain.strands) in too_big:
            continue
        if chain.size not in powers:
            powers[chain.size] = procedure.strand_powers(chain, tried)
        if not (drive := _best_attempt(procedure, chain, tried, powers[chain.size])):
            continue
        if drive.passes:
            passed.append(drive)
            if _rank(drive)[:3] == _practice(tried[0], chain.standard):
                largest_mm[chain.standard] = chain.pitch_mm
            continue
        failed.append(drive)
        if drive.utilisation <= 1:
            least = procedure.layout(chain, *smallest)
            if least.touching or least.wanted_mm + least.touch_mm > limit:
                too_big.add((chain.series, chain.strands))
    kept: list[Drive] = []
    for drive in sorted(passed, key=_rank):
        if not any(_covers(better, drive.chain) for better in kept):
            kept.append(drive)
    return kept[:_SHORT_LIST], failed


def _near_misses(kept: list[Drive], failed: list[Drive]) -> list[Drive]:
    """For each series and strand count: the strongest too weak, and the smallest too big."""
    nearest: dict[tuple[str, int, bool], Drive] = {}
    for drive in sorted(
        failed, key=lambda d: (max(d.utilisation, 1), d.utilisation > 1 or d.space_mm)
    ):
        if not any(_covers(better, drive.chain) for better in kept):
            key = drive.chain.series, drive.chain.strands, drive.utilisation > 1
            nearest.setdefault(key, drive)
    cramped = [drive for drive in nearest.values() if drive.utilisation <= 1]
    weak = [drive for drive in nearest.values() if drive.utilisation > 1]
    cramped = cramped[: max(_SHORT_LIST // 2, _SHORT_LIST - len(weak))]
    return (cramped + weak)[:_SHORT_LIST]


def _limit(duty: Duty, nearest: Drive) -> str:
    if nearest.utilisation > 1:
        return (
            f"Power limits the choice: the strongest drive rated at this speed, {nearest.name}, "
            f"carries {show(nearest.capacity_kw, 'kW')} of the {show(nearest.design_kw, 'kW')} "
            "needed. Try more strands or teeth, another series, or two drives."
        )
    assumed = f" The centres were assumed at {ASSUMED_CENTRES} pitches; try giving your own."
    return (
        f"The layout limits the choice. The nearest drive that carries the power is "
        f"{nearest.name}. {' '.join(nearest.reasons)}{'' if duty.centres_mm else assumed}"
    )


def select(
    duty: Duty,
    method: str = "skf",
    series: str | None = None,
    small_teeth: int | None = None,
    *,
    max_strands: int = 3,
    source: str | None = None,
) -> Selection:
    """Find drives for a duty, by applying ``check`` to every chain and tooth pair.

    ``series`` is ``"bs"``, ``"ansi"``, ``"ansi-heavy"``, or None for all that the method rates.
    Without ``small_teeth``, the table's rows up to 25 teeth are searched, and larger ones only if
    none of those passes. ``method`` and ``source`` are as for ``check``.

    The ranking is sound practice first (19 or more teeth, an odd count, stock sprockets), then
    fewest strands, then smallest pitch. A drive is left out if a better one of the same standard
    has no more strands and no larger pitch. Cautions do not change the rank: read them.

    When nothing passes, ``drives`` is empty and ``notes`` says why. ChainError is raised if no
    chain has a rating at all at this speed, temperature or number of teeth.

    >>> [d.name for d in select(Duty(7.5, 57, 32), series="bs", small_teeth=17).drives]
    ['24B-1, 17/30', '20B-2, 17/30']
    """
    procedure = Procedure(duty, method, source)
    series = None if series is None else one_of("series", series, SERIES)
    candidates = _candidates(
        procedure.source, series, STRANDS.read_whole("max_strands", max_strands)
    )
    if not candidates:
        rated = dict.fromkeys(c.series for c in _candidates(procedure.source, None, 1))
        raise ChainError(
            f"series is '{series}'; the {SOURCES[procedure.source]} rate {' and '.join(rated)}."
        )
    rows = rater(procedure.source, candidates[0].size).teeth
    tiers: list[Iterable[int]] = [
        range(max(11, rows[0]), _IDEAL_TEETH + 1),
        range(_IDEAL_TEETH + 1, rows[-1] + 1),
    ]
    if small_teeth is not None:
        tiers = [[TEETH.read_whole("small_teeth", small_teeth)]]
    notes = [two_stages(duty.ratio)] if duty.ratio > MAX_RATIO else []
    tried: list[Pair] = []
    kept: list[Drive] = []
    failed: list[Drive] = []
    for tier in tiers:
        if not kept and (pairs := list(_pairs(duty, tier, procedure.method.max_teeth))):
            kept, missed = _search(procedure, candidates, pairs)
            failed = missed if kept else failed + missed
            tried += pairs
    if not tried:
        notes.append(
            f"The ratio limits the choice: no pair of sprockets up to {procedure.method.max_teeth} "
            f"teeth gives {figure(duty.ratio, 3)}:1 within {duty.ratio_tolerance_pct:g} %."
        )
    elif not kept and not failed:
        try:
            procedure.reading(candidates[0], *tried[0])
        except ChainError as problem:
            raise ChainError(f"No chain has a rating for this duty. {problem}") from None
    rejected = _near_misses(kept, failed)
    if rejected and not kept:
        notes.append(_limit(duty, rejected[0]))
    return Selection(tuple(kept), tuple(rejected), tuple(notes))
