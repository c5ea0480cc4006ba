"""Trying every chain on every tooth pair."""

import math
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import NamedTuple

from ...catalogue import chains
from ...catalogue.chains import OWN, SERIES, Chain
from ...procedure import carries
from ...ratings.raters import sizes
from ...ratings.sources import Source
from ...rules import power, teeth
from ...rules.finding import CAUTION, count
from ..check import Drive
from ..checking import findings, notes
from ..checking.duty import Duty
from ..checking.methods import SmallSprocket
from ..checking.numbers import laid_out
from ..checking.powers import Calculation, Pair, small_sprocket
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

    shares: dict[SmallSprocket, float]  # of the design power, that one strand carries
    strongest: SmallSprocket


class Search:
    """Chains on a list of tooth pairs. For speed alone, those that cannot matter are left out."""

    def __init__(self, calculation: Calculation, pairs: list[Pair], prefer: str) -> None:
        self.calculation = calculation
        self.duty = calculation.duty
        self.prefer = prefer
        pairs = ranking.closest_first(self.duty, pairs)
        self._smalls = {pair: small_sprocket(self.duty, pair) for pair in pairs}
        self._pairs: dict[SmallSprocket, list[Pair]] = {}
        for pair, small in self._smalls.items():
            self._pairs.setdefault(small, []).append(pair)
        self._fewest = min(pairs, key=sum)
        self._scoring = ranking.Scoring(prefer, calculation, self._smalls)
        self._sizes: dict[str, _Size] = {}
        inescapable = prefer != "smallest" and all(teeth.too_steep(max(p) / min(p)) for p in pairs)
        self.least_flaws = Flaws(cautions=int(inescapable))

    def _size(self, chain: Chain) -> _Size:
        if chain.size not in self._sizes:
            shares = {small: self.calculation.share(chain, small) for small in self._pairs}
            strongest = max(shares, key=lambda small: (shares[small], -small.teeth))
            self._sizes[chain.size] = _Size(shares, strongest)
        return self._sizes[chain.size]

    def _strand_factor(self, chain: Chain) -> float:
        return self.calculation.rating_factors(chain).strands

    def _strong_enough(self, chain: Chain) -> set[SmallSprocket]:
        """Return the small sprockets on which a chain carries the power."""
        shares, factor = self._size(chain).shares, self._strand_factor(chain)
        return {small for small, share in shares.items() if carries(1, share * factor)}

    def _drive(self, chain: Chain, pair: Pair) -> Drive:
        layout = laid_out(self.duty, chain.pitch_mm, pair)
        return Drive.of(self.calculation.powers(chain, pair), layout)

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
        hopeful = self._strong_enough(chain)
        for score, pair in self._in_order(chain, hopeful, to_beat):
            small = self._smalls[pair]
            drive = self._drive(chain, pair)
            if any(findings.failures(drive)):
                continue
            if self.prefer == "smallest":
                return Option(drive, SOUND, score)
            margin = power.no_margin(drive.utilisation)
            lasting = count([*margin, *findings.of_the_rating(drive)], CAUTION)
            if best and Flaws(lasting) >= best.flaws:
                hopeful.remove(small)
                continue
            of_layout = count(findings.of_the_layout(drive), CAUTION)
            flaws = Flaws(lasting + of_layout, bool(notes.past_peak(drive)))
            if flaws <= self.least_flaws:
                return Option(drive, flaws, score)
            if not of_layout:  # no other large sprocket would do better
                hopeful.remove(small)
            if not best or flaws < best.flaws:
                best = Option(drive, flaws, score)
        return best

    def nearest_miss(self, chain: Chain) -> Drive:
        """Return a failing chain on its smallest pair that is strong enough, or its strongest."""
        size, layout = self._size(chain), partial(laid_out, self.duty, chain.pitch_mm)
        if strong := self._strong_enough(chain):
            pair = min(self._pairs[min(strong)], key=lambda pair: layout(pair).space_mm)
        else:
            in_order = (pair for _, graded in self._scoring.graded(chain) for pair in graded)
            pair = next(pair for pair in in_order if self._smalls[pair] == size.strongest)
        return self._drive(chain, pair)

    def _never_fits(self, chain: Chain) -> bool:
        """Whether a chain is too big even on the fewest teeth, as every larger one will be."""
        least = laid_out(self.duty, chain.pitch_mm, self._fewest)
        limit = self.duty.max_space_mm or math.inf
        return least.touching or min(least.wanted_mm, least.centres_mm) + least.touch_mm > limit

    def run(self, to_try: Iterable[Chain]) -> Found:
        found, flawless = Found([], []), list[Option]()
        ended: dict[tuple[str, int], float] = {}  # the last pitch that matters in each family
        for chain in to_try:
            if chain.pitch_mm > ended.get(family := (chain.series, chain.strands), math.inf):
                continue
            size = self._size(chain)
            share = size.shares[size.strongest] * self._strand_factor(chain)
            if not carries(1, share):
                # A lower bound cannot show that a chain fails.
                if share and not self.calculation.is_a_lower_bound(chain, size.strongest):
                    found.failed.append(Miss(chain, 1 / share, self))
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
