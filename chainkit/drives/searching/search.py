"""Trying every chain on every tooth pair."""

import math
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import NamedTuple

from ...catalogue import chains
from ...catalogue.chains import OWN, SERIES, Chain
from ...ratings.raters import sizes
from ...ratings.sources import Source
from ..check import Drive, Powers, Procedure
from ..checking import advice, cautions
from ..checking.duty import Duty
from ..checking.numbers import Pair, SmallSprocket, carries, small_sprocket
from . import ranking
from .ranking import SOUND, Flaws, Option, Score


class Miss(NamedTuple):
    """A chain that fails. There are many and few are shown, so it is not worked out yet."""

    chain: Chain
    utilisation: float  # on its strongest sprocket
    search: "Search"


class Found(NamedTuple):
    passed: list[Option]  # each passing chain on its best pair
    failed: list[Miss]  # each failing chain that has a rating


def tooth_pairs(duty: Duty, small_teeth: Iterable[int], max_teeth: int) -> Iterator[Pair]:
    """Yield the tooth pairs that give the driven speed within the tolerance."""
    slack, ratio, slows = duty.allowed_miss, duty.speed_ratio, duty.driver_rpm >= duty.wanted_rpm
    for small in small_teeth:
        low = max(small, math.floor(small * ratio * (1 - slack)))
        high = min(max_teeth, math.ceil(small * ratio / (1 - slack)))
        for large in range(low, high + 1):
            z1, z2 = (small, large) if slows else (large, small)
            if duty.speed_miss(z1, z2) <= slack:
                yield z1, z2


@cache
def _listed(rated: tuple[str, ...], max_strands: int) -> tuple[Chain, ...]:
    found = [c for c in chains.catalogue().values() if c.size in rated]
    triplex = [c.size for c in found if c.strands == 3 and c.series != "bs"]
    found += [chains.chain(f"{size}-{n}") for size in triplex for n in range(4, max_strands + 1)]
    found = [c for c in found if c.strands <= max_strands]
    return tuple(sorted(found, key=lambda c: (c.strands, c.pitch_mm, SERIES.index(c.series))))


def candidates(source: Source, max_strands: int) -> list[Chain]:
    """Return the chains to try: fewest strands first, then smallest pitch."""
    own = [table.chain for table in source.tables.values() if table.chain.series == OWN]
    listed = _listed(tuple(source.tables) or sizes(source.name), max_strands)
    return [*listed, *sorted(own, key=lambda chain: chain.pitch_mm)]


class _Size(NamedTuple):
    """What holds for every strand count of one size."""

    powers: dict[SmallSprocket, Powers]
    strongest: SmallSprocket
    share: float  # of the design power that one strand carries on that


class Search:
    """Chains on a list of tooth pairs. For speed alone, those that cannot matter are left out."""

    def __init__(self, procedure: Procedure, pairs: list[Pair], prefer: str) -> None:
        self.procedure, self.duty, self.prefer = procedure, procedure.duty, prefer
        pairs = ranking.closest_first(self.duty, pairs)
        self._smalls = {pair: small_sprocket(self.duty, pair) for pair in pairs}
        self._pairs: dict[SmallSprocket, list[Pair]] = {}
        for pair, small in self._smalls.items():
            self._pairs.setdefault(small, []).append(pair)
        self._fewest = min(pairs, key=sum)
        self._scoring = ranking.Scoring(prefer, procedure, self._smalls)
        self._sizes: dict[str, _Size] = {}
        inescapable = prefer != "smallest" and all(map(cautions.too_steep, pairs))
        self.least_flaws = Flaws(cautions=int(inescapable))

    def _size(self, chain: Chain) -> _Size:
        if chain.size not in self._sizes:
            powers = self.procedure.powers(chain, self._pairs)
            shares = {small: strand / design for small, (design, strand) in powers.items()}
            strongest = max(shares, key=shares.__getitem__)
            self._sizes[chain.size] = _Size(powers, strongest, shares[strongest])
        return self._sizes[chain.size]

    def _strong_enough(self, chain: Chain) -> set[SmallSprocket]:
        """Return the small sprockets on which a chain carries the power."""
        powers, factor = self._size(chain).powers, self.procedure.strand_factor(chain)
        return {s for s, (design, strand) in powers.items() if carries(design, strand * factor)}

    def _in_order(
        self, chain: Chain, hopeful: set[SmallSprocket], to_beat: Score
    ) -> Iterator[tuple[Score, Pair]]:
        """Yield the pairs that could beat a score, best first, while they stay ``hopeful``."""
        for grade, graded in self._scoring.graded(chain):
            if grade > to_beat or not hopeful:
                return
            left = [pair for pair in graded if self._smalls[pair] in hopeful]
            for cost, pair in self._scoring.costed(chain, left) if left else ():
                if (score := grade + cost) > to_beat:
                    return
                if self._smalls[pair] in hopeful:
                    yield score, pair

    def _best_option(self, chain: Chain, to_beat: Score) -> Option | None:
        """Return a chain on the first pair that has the fewest flaws; None if it cannot pass."""
        best: Option | None = None
        powers, hopeful = self._size(chain).powers, self._strong_enough(chain)
        for score, pair in self._in_order(chain, hopeful, to_beat):
            small, layout = self._smalls[pair], self.procedure.layout(chain, pair)
            if not layout.fits(self.duty.max_space_mm):
                continue
            if not (drive := self.procedure.drive(chain, pair, powers[small], layout)).passes:
                continue
            if self.prefer == "smallest":
                return Option(drive, SOUND, score)
            lasting = len([*cautions.of_the_margin(drive), *cautions.of_the_rating(drive)])
            if best and Flaws(lasting) >= best.flaws:
                hopeful.remove(small)
                continue
            of_layout = len([*cautions.of_the_layout(drive)])
            flaws = Flaws(lasting + of_layout, bool(advice.peak_passed(drive)))
            if flaws <= self.least_flaws:
                return Option(drive, flaws, score)
            if not of_layout:  # no other large sprocket would do better
                hopeful.remove(small)
            if not best or flaws < best.flaws:
                best = Option(drive, flaws, score)
        return best

    def nearest_miss(self, chain: Chain) -> Drive:
        """Return a failing chain on its smallest pair that is strong enough, or its strongest."""
        size, layout = self._size(chain), partial(self.procedure.layout, chain)
        if strong := self._strong_enough(chain):
            pair = min(self._pairs[min(strong)], key=lambda pair: layout(pair).space_mm)
        else:
            in_order = (pair for _, graded in self._scoring.graded(chain) for pair in graded)
            pair = next(pair for pair in in_order if self._smalls[pair] == size.strongest)
        return self.procedure.drive(chain, pair, size.powers[self._smalls[pair]], layout(pair))

    def _never_fits(self, chain: Chain) -> bool:
        """Whether a chain is too big even on the fewest teeth, as every larger one will be."""
        least = self.procedure.layout(chain, self._fewest)
        limit = self.duty.max_space_mm or math.inf
        return least.touching or min(least.wanted_mm, least.centres_mm) + least.touch_mm > limit

    def run(self, to_try: Iterable[Chain]) -> Found:
        found, flawless = Found([], []), list[Option]()
        ended: dict[tuple[str, int], float] = {}  # the last pitch that matters in each family
        for chain in to_try:
            if chain.pitch_mm > ended.get(family := (chain.series, chain.strands), math.inf):
                continue
            share = self._size(chain).share * self.procedure.strand_factor(chain)
            if not carries(1, share):
                found.failed.extend([Miss(chain, 1 / share, self)] if share else [])
                continue
            rivals = [one.score for one in flawless if ranking.covers(one.drive.chain, chain)]
            too_big = self._never_fits(chain)
            option = None if too_big else self._best_option(chain, min(rivals, default=(math.inf,)))
            if option:
                found.passed.append(option)
            elif too_big or not rivals:
                found.failed.append(Miss(chain, 1 / share, self))
            if option and option.flaws <= self.least_flaws:
                flawless.append(option)
                if ranking.no_larger_chain_beats(option):
                    ended[family] = chain.pitch_mm
            elif too_big or (rivals and not option):
                ended[family] = chain.pitch_mm
        return found
