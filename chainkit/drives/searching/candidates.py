"""The chains and the tooth pairs that a search tries."""

import math
from collections.abc import Iterable, Iterator
from functools import cache

from ...catalogue import chains
from ...catalogue.chains import OWN, SERIES, Chain
from ...core.errors import ChainError, one_of
from ...core.ranges import STRANDS, TEETH
from ...ratings.raters import SOURCES, sizes
from ...ratings.sources import Source
from ...rules.teeth import FEWEST_TEETH
from ..checking.duty import Duty
from ..checking.powers import Calculation, Pair


@cache
def _listed(rated: tuple[str, ...], max_strands: int) -> tuple[Chain, ...]:
    found = [c for c in chains.catalogue().values() if c.size in rated]
    triplex = [c.size for c in found if c.strands == 3 and c.series != "bs"]
    found += [chains.chain(f"{size}-{n}") for size in triplex for n in range(4, max_strands + 1)]
    found = [c for c in found if c.strands <= max_strands]
    return tuple(sorted(found, key=lambda c: (c.strands, c.pitch_mm, SERIES.index(c.series))))


def chains_to_try(
    source: Source, series: str | None, max_strands: int, strands: int | None
) -> list[Chain]:
    """Return the chains that a source rates: fewest strands first, then smallest pitch."""
    series = None if series is None else one_of("series", series, SERIES)
    most = STRANDS.read_whole("max_strands", max_strands)
    exactly = None if strands is None else STRANDS.read_whole("strands", strands)
    own = [table.chain for table in source.tables.values() if table.chain.series == OWN]
    listed = _listed(tuple(source.tables) or sizes(source.name), exactly or most)
    every = [*listed, *sorted(own, key=lambda chain: chain.pitch_mm)]
    of_the_series = [chain for chain in every if series in (None, chain.series)]
    if not of_the_series:
        rated = " and ".join(dict.fromkeys(chain.series for chain in every))
        title = SOURCES.get(source.name, "tables")
        raise ChainError(f"series is '{series}'; the {title} rate {rated}.")
    wanted = [chain for chain in of_the_series if exactly in (None, chain.strands)]
    if not wanted:
        widest = max(chain.strands for chain in of_the_series)
        raise ChainError(f"strands is {exactly}; this series has at most {widest}. Try ANSI chain.")
    return wanted


def small_teeth_to_try(calculation: Calculation, to_try: list[Chain], given: int | None) -> range:
    """Return the teeth that were given, or else those that the tables have rows for."""
    if given is not None:
        teeth = TEETH.read_whole("small_teeth", given)
        return range(teeth, teeth + 1)
    source = calculation.source
    rated = to_try if source.tables else to_try[:1]  # a publisher's tables start alike
    rows = sorted(z for chain in rated for z in source.rater(chain).teeth)
    return range(max(FEWEST_TEETH, rows[0]), rows[-1] + 1)


def tooth_pairs(duty: Duty, small_teeth: Iterable[int], max_teeth: int) -> Iterator[Pair]:
    """Yield the tooth pairs that give the driven speed within the tolerance."""
    allowed, ratio = duty.allowed_miss, duty.speed_ratio
    slows = duty.driver_rpm >= duty.wanted_rpm
    for small in small_teeth:
        low = max(small, math.floor(small * ratio * (1 - allowed)))
        high = min(max_teeth, math.ceil(small * ratio / (1 - allowed)))
        for large in range(low, high + 1):
            z1, z2 = (small, large) if slows else (large, small)
            if duty.speed_miss(z1, z2) <= allowed:
                yield z1, z2
