"""The order of ``prefer="smallest"``. It is promised not to change, because saved links use it.

It ignores cautions: 19 or more teeth, an odd count, SKF's preferred sizes, fewest strands, and then
the smallest pitch.
"""

import math

from ...catalogue.chains import SERIES, Chain, stock_teeth
from ...procedure import carries
from ...rules.teeth import IDEAL_TEETH, SMOOTH_TEETH, TEETH_IN_ALL
from ..check import Drive
from ..checking.duty import Duty
from ..checking.powers import Pair, small_sprocket
from .alternatives import is_covered
from .candidates import tooth_pairs
from .search import Search

_MOST_OPTIONS = 6


def _grade(pair: Pair, standard: str) -> tuple[int, int, int]:
    small, large = sorted(pair)
    lacking = max(0, math.ceil((SMOOTH_TEETH - small) / 2))  # in twos, so 17 is as good as 18
    evenness = 0 if small % 2 else 1 if large % 2 else 2
    return lacking, evenness, len([teeth for teeth in pair if teeth not in stock_teeth(standard)])


def _best_first(duty: Duty, pairs: list[Pair], standard: str) -> list[Pair]:
    def order(pair: Pair) -> tuple[object, ...]:
        few_in_all = sum(pair) < TEETH_IN_ALL
        return _grade(pair, standard), few_in_all, round(duty.speed_miss(*pair), 9), pair

    return sorted(pairs, key=order)


def _place(drive: Drive) -> tuple[object, ...]:
    chain = drive.chain
    size = chain.strands, chain.pitch_mm, (*SERIES, chain.series).index(chain.series)
    return _grade(drive.pair, chain.standard), size, min(drive.pair), drive.utilisation


def _try(
    search: Search, chains: list[Chain], small_teeth: list[int]
) -> tuple[list[Drive], list[Drive]]:
    """Return each chain on the first pair with which it passes; and the others' nearest misses."""
    duty, calculation = search.duty, search.calculation
    pairs = list(tooth_pairs(duty, small_teeth, calculation.method.max_teeth))
    smalls = {pair: small_sprocket(duty, pair) for pair in pairs}
    in_order = {one: _best_first(duty, pairs, one) for one in {c.standard for c in chains}}
    passing, missing = [], []
    for chain in chains if pairs else ():
        shares = calculation.shares(chain, dict.fromkeys(smalls.values()))
        strands = calculation.strand_factor(chain)
        strong = [p for p in in_order[chain.standard] if carries(1, shares[smalls[p]] * strands)]
        drive = next(filter(None, (search.checked(chain, pair) for pair in strong)), None)
        strongest = max(shares, key=shares.__getitem__)
        if drive:
            passing.append(drive)
        elif strong:
            fewest = min(smalls[pair] for pair in strong)
            on_fewest = (search.drive(chain, pair) for pair in strong if smalls[pair] == fewest)
            missing.append(min(on_fewest, key=lambda drive: drive.space_mm))
        elif shares[strongest] and not calculation.is_a_lower_bound(chain, strongest):
            pair = next(pair for pair in in_order[chain.standard] if smalls[pair] == strongest)
            missing.append(search.drive(chain, pair))
    return passing, missing


def options(
    search: Search, chains: list[Chain], small_teeth: range
) -> tuple[list[Drive], list[Drive]]:
    """Return the options, and drives that fail. More than 25 teeth are the last resort."""
    passing, missing = _try(search, chains, [z for z in small_teeth if z <= IDEAL_TEETH])
    if not passing:
        passing, more = _try(search, chains, [z for z in small_teeth if z > IDEAL_TEETH])
        missing = [d for d in missing + more if all(d.chain != one.chain for one in passing)]
    kept: list[Drive] = []
    for drive in sorted(passing, key=_place):
        if not is_covered(drive.chain, kept):
            kept.append(drive)
    return kept[:_MOST_OPTIONS], missing
