"""The drives in the order of ``ranking``, without checking those that cannot come first.

The candidates are in a queue, sorted by their *hope*: the best rank that each could still have. The
first candidate is replaced by more detailed ones, each with a more accurate hope. A family is
replaced by its chains, a chain by its tooth pairs, and a pair by a checked drive. When a checked
drive is first in the queue, no other candidate can rank above it.

A hope has the fields of a ``Rank``. It is a plain tuple, because a search makes hundreds.
"""

import heapq
import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import count
from operator import itemgetter
from typing import Any, NamedTuple

from ...catalogue import oiling
from ...catalogue.chains import Chain
from ...geometry import touching_pitches
from ...parts import stock
from ...procedure import carries
from ...rules import lubrication, power, teeth
from ...rules.centres import PRINTED_MM
from ..check import Drive
from ..checking import findings
from ..checking.methods import SmallSprocket
from ..checking.numbers import laid_out
from ..checking.powers import Calculation, Pair, small_sprocket
from . import ranking
from .candidates import tooth_pairs
from .ranking import COMFORTABLE, PUMP, Rank, Teeth

Hope = tuple[Any, ...]
_PUMP_FIELD = Rank._fields.index("pump")
_MADE = stock.Supply.MADE_TO_ORDER


class Miss(NamedTuple):
    """A chain that fails. Few of these are shown, so the drive is not made yet."""

    chain: Chain
    utilisation: float  # roughly, if there is no pair
    pair: Pair | None  # None stands for the nearest of its tier
    tier: "Tier"


class Tier:
    """The tooth pairs for some counts of the small sprocket: 19 to 25, or more, or fewer."""

    def __init__(self, calculation: Calculation, small_teeth: list[int]) -> None:
        self.calculation = calculation
        self.small_teeth = small_teeth
        self.grade = min(map(ranking.teeth_grade, small_teeth))
        self._ceilings: dict[str, float] = {}  # these two are by the chain's size
        self._shares: dict[str, dict[SmallSprocket, float]] = {}
        self._teeth: dict[str, dict[Pair, tuple[int, Teeth]]] = {}  # by its standard

    @cached_property
    def pairs(self) -> dict[SmallSprocket, list[Pair]]:
        duty, found = self.calculation.duty, dict[SmallSprocket, list[Pair]]()
        for pair in tooth_pairs(duty, self.small_teeth, self.calculation.method.max_teeth):
            found.setdefault(small_sprocket(duty, pair), []).append(pair)
        return found

    def ceiling(self, chain: Chain) -> float:
        """Return a share of the design power that the chain cannot exceed. This is quick."""
        if chain.size not in self._ceilings:
            self._ceilings[chain.size] = self.calculation.ceiling(chain, self.small_teeth[-1])
        return self._ceilings[chain.size] * self.calculation.strand_factor(chain)

    def shares(self, chain: Chain) -> dict[SmallSprocket, float]:
        """Return the share of the design power that one strand carries on each small sprocket."""
        if chain.size not in self._shares:
            self._shares[chain.size] = self.calculation.shares(chain, self.pairs)
        return self._shares[chain.size]

    def teeth(self, standard: str) -> dict[Pair, tuple[int, Teeth]]:
        """Return each pair's cautions for its ratio, and the last line of its rank."""
        if standard not in self._teeth:
            duty = self.calculation.duty
            self._teeth[standard] = {
                pair: (
                    max(pair) > teeth.MAX_RATIO * min(pair),
                    ranking.kind_of_teeth(duty, standard, pair),
                )
                for pairs in self.pairs.values()
                for pair in pairs
            }
        return self._teeth[standard]

    @cached_property
    def least_touching(self) -> float:
        pairs = (pair for pairs in self.pairs.values() for pair in pairs)
        return min((touching_pitches(*pair) for pair in pairs), default=math.inf)

    def strong(self, chain: Chain) -> list[SmallSprocket]:
        """Return the small sprockets on which a chain carries the power, fewest teeth first."""
        strands = self.calculation.strand_factor(chain)
        return [small for small, share in self.shares(chain).items() if carries(1, share * strands)]

    def nearest(self, chain: Chain) -> Pair | None:
        """Return the smallest pair that carries the power, or else the strongest that is rated."""
        shares, strong = self.shares(chain), self.strong(chain)
        if strong:
            return self.pairs[strong[0]][0]
        small = max(shares, key=shares.__getitem__, default=None)
        if not (small and shares[small]) or self.calculation.is_a_lower_bound(chain, small):
            return None
        return min(self.pairs[small], key=self.teeth(chain.standard).__getitem__)


class Search:
    """The candidates for one duty. It remembers which chains failed."""

    def __init__(self, calculation: Calculation, small_teeth: range, standard: str) -> None:
        self.calculation = calculation
        self.duty = calculation.duty
        self.standard = standard
        ideal = [z for z in small_teeth if teeth.SMOOTH_TEETH <= z <= teeth.IDEAL_TEETH]
        more = [z for z in small_teeth if z > teeth.IDEAL_TEETH]
        fewer = [z for z in small_teeth if z < teeth.SMOOTH_TEETH]
        self._tiers = [Tier(calculation, counts) for counts in (ideal, more, fewer) if counts]
        self._misses: list[Miss] = []
        self._passed: set[str] = set()
        self._pumped: list[tuple[Hope, Chain, Pair]] = []  # single strands that need a pump

    def drive(self, chain: Chain, pair: Pair) -> Drive:
        layout = laid_out(self.duty, chain.pitch_mm, pair)
        return Drive.of(self.calculation.powers(chain, pair), layout)

    def checked(self, chain: Chain, pair: Pair) -> Drive | None:
        """Return a drive if it passes."""
        drive = self.drive(chain, pair)
        if not any(findings.failures(drive)):
            self._passed.add(chain.name)
            return drive
        if not drive.is_a_lower_bound or carries(drive.design_kw, drive.capacity_kw):
            self._misses.append(Miss(chain, drive.utilisation, pair, self._tiers[0]))
        return None

    def misses(self) -> list[Miss]:
        return [miss for miss in self._misses if miss.chain.name not in self._passed]

    def single_strand_with_a_pump(self, first: Drive) -> Drive | None:
        """Return a single-strand drive that ties with ``first`` until the pump is counted.

        The search has already listed these candidates on its way to ``first``.
        """
        if not self._pumped:
            return None
        tie = ranking.rank(first, self.standard)[:_PUMP_FIELD]
        for hope, chain, pair in sorted(self._pumped, key=itemgetter(0)):
            if hope[:_PUMP_FIELD] > tie:
                break
            drive = self.drive(chain, pair)
            passes = not any(findings.failures(drive))
            if passes and ranking.rank(drive, self.standard)[:_PUMP_FIELD] == tie:
                return drive
        return None

    def _most_touching(self, chain: Chain) -> float:
        """Return the greatest half sum of the sprockets' diameters, in pitches, that may fit."""
        duty, wanted = self.duty, self.duty.wanted_centres_mm(chain.pitch_mm)
        closest = wanted - (3 * chain.pitch_mm if duty.max_centres_mm else PRINTED_MM)
        room = (duty.max_space_mm or math.inf) + PRINTED_MM - closest
        return min(wanted, room) / chain.pitch_mm + 1e-9

    def _hope_of_chain(self, chain: Chain, tier: Tier) -> Hope | None:
        ceiling = tier.ceiling(chain)
        if not carries(1, ceiling):
            if ceiling:
                self._misses.append(Miss(chain, 1 / ceiling, None, tier))
            return None
        margin = ceiling * COMFORTABLE < 1 - 1e-9
        kind = ranking.kind_of_chain(chain, self.standard)
        return 0, False, margin, tier.grade, *kind, False, chain.strands, 0, chain.pitch_mm

    def _hopes_of_pairs(self, chain: Chain, tier: Tier) -> Iterator[tuple[Hope, Pair]]:
        """Yield each pair that could pass. Only the cautions that are quick to find are counted."""
        duty, calculation, pitch_mm = self.duty, self.calculation, chain.pitch_mm
        most_touching = self._most_touching(chain)
        self._misses.append(Miss(chain, 1 / tier.ceiling(chain), None, tier))  # if no pair passes
        strong = tier.strong(chain) if tier.least_touching <= most_touching else []
        if not strong:
            return
        strands, supply = calculation.strand_factor(chain), stock.supplies(chain)
        kind = ranking.kind_of_chain(chain, self.standard)
        shares, of_teeth = tier.shares(chain), tier.teeth(chain.standard)
        for small in strong:
            pairs = [p for p in tier.pairs[small] if touching_pitches(*p) <= most_touching]
            needed = oiling.needed_type(chain.size, small.rpm)
            if not pairs or (
                duty.lubrication and lubrication.too_little(needed, duty.lubrication_type)
            ):
                continue
            utilisation = 1 / shares[small] / strands - 1e-12  # never above the drive's own figure
            cautions = int(utilisation > power.MOST_UTILISATION)
            if needed and "poor-lubrication" in duty.conditions:
                cautions += len(lubrication.poor_lubrication(needed))
            past_peak = calculation.is_past_peak(chain, small)
            grade = ranking.teeth_grade(small.teeth)
            alike = (
                past_peak,
                utilisation > COMFORTABLE,
                grade,
                *kind,
                needed == PUMP,
                chain.strands,
            )
            for pair in pairs:
                steep, last = of_teeth[pair]
                made = (supply[pair[0]] is _MADE) + (supply[pair[1]] is _MADE)
                take_up = 0.0
                if duty.fixed_centres:
                    take_up = ranking.to_take_up_mm(duty, pitch_mm, laid_out(duty, pitch_mm, pair))
                yield (cautions + steep, *alike, made, pitch_mm, take_up, last, chain.name), pair

    def in_order(
        self, chains: Iterable[Chain], as_good_as: Rank | None = None, compact: bool = False
    ) -> Iterator[tuple[Rank, Drive]]:
        """Yield each chain's best drive, the best first.

        With ``as_good_as``, stop at the first that is worse in its cautions, margin or teeth.
        """
        queue: list[tuple[Hope, int, Any, Chain | None, Any]] = []
        arrival, done = count(), set()

        def wait(hope: Hope, chain: Chain | None, what: object, pair: Pair | None = None) -> None:
            key = hope
            if compact:
                space = laid_out(self.duty, chain.pitch_mm, pair).space_mm if chain and pair else 0
                key = ranking.by_space(hope, space)
            heapq.heappush(queue, (key, next(arrival), hope, chain, what))

        families: dict[tuple[str, int], list[Chain]] = {}
        for each in chains:
            families.setdefault((each.series, each.strands), []).append(each)
        for (series, strands), family in families.items():
            kind = ranking.kind_of_chain(family[0], self.standard)[0], series == "ansi-heavy"
            for tier in self._tiers:
                wait((0, False, False, tier.grade, *kind, False, strands, 0), None, (family, tier))
        while queue:
            _, _, hope, chain, what = heapq.heappop(queue)
            if as_good_as and hope[:4] > as_good_as[:4]:
                return
            if not chain:
                family, tier = what
                for each in family:
                    of_chain = self._hope_of_chain(each, tier)
                    if of_chain:
                        wait(of_chain, each, tier)
            elif chain.name in done:
                continue
            elif isinstance(what, Tier):
                for of_pair, pair in self._hopes_of_pairs(chain, what):
                    wait(of_pair, chain, pair, pair)
                    if chain.strands == 1 and of_pair[_PUMP_FIELD]:
                        self._pumped.append((of_pair, chain, pair))
            elif isinstance(what, Drive):
                done.add(chain.name)
                yield hope, what
            else:
                drive = self.checked(chain, what)
                if drive:
                    wait(ranking.rank(drive, self.standard), chain, drive, what)
