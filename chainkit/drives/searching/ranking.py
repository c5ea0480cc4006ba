"""What makes one passing drive better than another. In each score, lower is better."""

import math
from collections import defaultdict
from collections.abc import Iterable
from operator import itemgetter
from typing import NamedTuple

from ...catalogue import oiling
from ...catalogue.chains import OWN, SERIES, Chain, stock_teeth
from ...parts import stock
from ...rules.teeth import SMOOTH_TEETH, TEETH_IN_ALL
from ..check import Drive
from ..checking.duty import Duty
from ..checking.methods import SmallSprocket
from ..checking.numbers import laid_out, needs_a_tensioner
from ..checking.powers import Calculation, Pair

PREFERENCES = {
    "sound": "The lightest sound drive",
    "compact": "The sound drive in least space",
    "smallest": "The smallest chain",
}
Score = tuple[float, ...]
Graded = list[tuple[Score, list[Pair]]]
_SCORE = itemgetter(0)

# This book's allowances, which make a mass stand for a price
_FOR_A_STRAND = 1.25  # for each one after the first
_FOR_OIL = {1: 1, 2: 1.5, 3: 1.5 * 2.5}  # so a pump costs more than a size of chain
_FOR_EVEN_TEETH = 1.1  # if both counts are even
_FOR_A_TENSIONER = 2.5  # on fixed centres; also more than a size of chain
_FOR_A_MISS = 2  # per cent, for each per cent by which the driven speed is missed

_SMALL_ODD, _LARGE_ODD, _BOTH_EVEN = range(3)


class Flaws(NamedTuple):
    cautions: int = 0
    past_peak: bool = False


SOUND = Flaws()


class Option(NamedTuple):
    """A drive that passes. A search for the smallest does not look for its flaws."""

    drive: Drive
    flaws: Flaws
    score: Score  # it starts with the teeth that are lacking, and then what else spoils the pair


def too_few(pair: Pair) -> int:
    """Return the teeth under 19, in twos, so that 17 is not beaten by 18."""
    return max(0, math.ceil((SMOOTH_TEETH - min(pair)) / 2))


def _by_evenness_and_preferred_sizes(pair: Pair, standard: str) -> tuple[int, int]:
    small, large = sorted(pair)
    evenness = _SMALL_ODD if small % 2 else _LARGE_ODD if large % 2 else _BOTH_EVEN
    specials = [teeth for teeth in pair if teeth not in stock_teeth(standard)]
    return too_few(pair), 3 * evenness + len(specials)


class Scoring:
    """Scores the tooth pairs of one duty on any chain, by what is known before a check.

    A score is a grade and then a cost. Few grades ever need their costs.
    """

    def __init__(
        self, prefer: str, calculation: Calculation, smalls: dict[Pair, SmallSprocket]
    ) -> None:
        self.prefer = prefer
        self.duty = calculation.duty
        self.smalls = smalls
        self._lacking = {pair: too_few(pair) for pair in smalls}
        self._of_these_teeth = itemgetter(*{teeth for pair in smalls for teeth in pair})
        self._graded: dict[object, Graded] = {}  # chains whose wheels are stocked alike share one
        self._allowances = {
            (z1, z2): (1 if z1 % 2 or z2 % 2 else _FOR_EVEN_TEETH)
            * (1 + _FOR_A_MISS * self.duty.speed_miss(z1, z2))
            for z1, z2 in smalls
        }

    def graded(self, chain: Chain) -> Graded:
        """Group the pairs by the teeth that they lack, and then by how easily they can be had."""
        supply = stock.supplies(chain)
        if (alike := (chain.standard, self._of_these_teeth(supply))) not in self._graded:
            grades: dict[Score, list[Pair]] = defaultdict(list)
            for pair, lacking in self._lacking.items():
                if self.prefer == "smallest":
                    grades[_by_evenness_and_preferred_sizes(pair, chain.standard)].append(pair)
                else:
                    grades[lacking, supply[pair[0]] + supply[pair[1]]].append(pair)
            self._graded[alike] = sorted(grades.items())
        return self._graded[alike]

    def costed(self, chain: Chain, pairs: list[Pair]) -> list[tuple[Score, Pair]]:
        """Sort pairs of one grade by the drive's mass, near enough, times the allowances."""
        if self.prefer == "smallest":
            return [((), pair) for pair in pairs]
        kg_a_pitch = 0 if math.isnan(chain.mass_kg_m) else chain.mass_kg_m * chain.pitch_mm / 1000
        duty = self.duty
        spans = 2 * duty.wanted_centres_mm(chain.pitch_mm) / chain.pitch_mm
        strands, wheel_kg = _FOR_A_STRAND ** (chain.strands - 1), stock.masses(chain)
        found: list[tuple[Score, Pair]] = []
        for pair in pairs:
            (z1, z2), oil = pair, oiling.needed_type(chain.size, self.smalls[pair].rpm) or 1
            wheels = wheel_kg(z1) + wheel_kg(z2)
            mass = kg_a_pitch * (spans + (z1 + z2) / 2) + wheels
            if duty.fixed_centres and needs_a_tensioner(duty, laid_out(duty, chain.pitch_mm, pair)):
                mass *= _FOR_A_TENSIONER
            cost: Score = (mass * strands * _FOR_OIL[oil] * self._allowances[pair],)
            if self.prefer == "compact":
                cost = (round(laid_out(duty, chain.pitch_mm, pair).space_mm), *cost)
            found.append((cost, pair))
        return sorted(found, key=_SCORE)


def no_larger_chain_beats(option: Option) -> bool:
    """Whether an option has the best grade, and so few teeth that a larger chain is heavier."""
    drive = option.drive
    fits = not needs_a_tensioner(drive.duty, drive.layout)
    return option.score[:2] == (0, 0) and min(drive.pair) <= SMOOTH_TEETH + 3 and fits


def price(drive: Drive) -> float:
    """Return a finished drive's mass, times the allowances for strands and oil."""
    return (
        drive.mass_kg
        * _FOR_A_STRAND ** (drive.chain.strands - 1)
        * _FOR_OIL[drive.lubrication or 1]
    )


def rank(prefer: str, usual_standard: str, option: Option) -> Score:
    (drive, flaws, (lacking, *rest)), chain = option, option.drive.chain
    if prefer == "smallest":
        size = chain.strands, chain.pitch_mm, (*SERIES, chain.series).index(chain.series)
        return (lacking, *rest, *size, min(drive.pair), drive.utilisation)
    foreign = chain.standard not in (usual_standard, OWN)
    if prefer == "compact":
        supply, space, price = rest
        return (*flaws, lacking, supply, space, foreign, price)
    return (*flaws, lacking, foreign, *rest)


def closest_first(duty: Duty, pairs: Iterable[Pair]) -> list[Pair]:
    """Order pairs for when their scores tie: enough teeth in all, and then the closest speed."""

    def order(pair: Pair) -> tuple[bool, float, Pair]:
        few_in_all = sum(pair) < TEETH_IN_ALL
        return few_in_all, round(duty.speed_miss(*pair), 9), pair

    return sorted(pairs, key=order)


def covers(better: Chain, other: Chain) -> bool:
    """Whether a chain adds nothing to a better drive's: no fewer strands, no smaller pitch."""
    no_larger = better.pitch_mm <= other.pitch_mm and better.strands <= other.strands
    return no_larger and better.standard == other.standard
