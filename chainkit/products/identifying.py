"""Naming a chain or a sprocket from caliper readings. The allowances are this book's own."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from .. import geometry
from ..catalogue import chains, tables
from ..catalogue.chains import Chain
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError
from ..core.handover import NextSteps
from ..core.ranges import LENGTH, PITCH, TEETH, Range
from ..report.result import Recorded

PART = Range(0.5, 200, "mm")
COUNT = Range(1, 1000, "pitches", whole=True)
_READING_MM = 0.15  # the error of a caliper on an oily chain
_LENGTH_READING_MM = 1  # and of a rule, over several pitches
_MOST_WEAR = 0.05
_CLOSE = 1  # a misfit that measuring could cause


@dataclass(frozen=True)
class Match(Recorded):
    """A chain that fits the readings. They say nothing of its strands, so count those."""

    name: str  #: The single strand's name, such as ``"08B-1"``.
    chain: Chain  #: Its dimensions.
    elongation_pct: float  #: How much longer than new the measured pitch is.
    alike: tuple[str, ...]  #: The other chains that these readings cannot tell from it.
    reading: dict[str, float] = field(repr=False, compare=False)  # if it spans several pitches

    _columns = "name chain elongation_pct alike"

    @property
    def leads_on_if(self) -> str:
        return f"Which chain is it: {' or '.join((self.name, *self.alike))}? Give its name."

    def next_steps(self) -> NextSteps:
        steps: NextSteps = {"wear": {"chain": self.chain, **self.reading}}
        steps["change"] = {"chain": self.chain}
        return steps if self.alike else steps | {"order": {"chain": self.chain.name}}


def _known() -> tuple[Chain, ...]:
    standard = [chain for chain in chains.catalogue().values() if chain.strands == 1]
    double = [
        chains.any_chain(row["name"]) for row in tables.find("products", family="double-pitch")
    ]
    # C2040 and C2050 have the sizes of 2040 and 2050. The larger ones have thicker plates.
    names = (row["name"] for row in tables.find("conveyor_chains", roller="standard"))
    heavy = [chains.any_chain(name) for name in names if name.endswith("H")]
    return (*standard, *chains.vehicle_chains().values(), *double, *heavy)


def _conveying() -> tuple[Chain, ...]:
    """Timken's chains with large rollers, and its engineered roller chains."""
    large = tables.find("conveyor_chains", roller="large")
    rows = [*large, *tables.find("engineered_chains", kind="roller")]
    named = (chains.any_chain(row["name"]) for row in rows if row["roller"] != "flange")
    return tuple(dict.fromkeys(named))


class _Score(NamedTuple):
    worst: float  # of the readings' misfits
    overall: float


def _uncommon(chain: Chain) -> bool:
    return chain.series not in ("bs", "ansi")


def _misfit(measured: float | None, nominal: float, under: float, over: float) -> float:
    """Return how far a reading is off, as a multiple of what is allowed on that side."""
    if measured is None or math.isnan(nominal):
        return 0
    return (measured - nominal) / over if measured > nominal else (nominal - measured) / under


def _scores(
    candidates: Iterable[Chain], misfits: Callable[[Chain], tuple[float, ...]]
) -> dict[Chain, _Score]:
    """Score the chains whose pitch is close, and whose other readings are not far off."""
    return {
        chain: _Score(max(found), math.hypot(*found))
        for chain in candidates
        if (found := misfits(chain))[0] <= _CLOSE and max(found) <= 2 * _CLOSE
    }


@blanks_omitted
def identify(
    pitch_mm: float,
    roller_mm: float | None = None,
    inner_width_mm: float | None = None,
    *,
    over_pitches: int = 1,
    pin_mm: float | None = None,
    plate_mm: float | None = None,
) -> tuple[Match, ...]:
    """Return the chains that fit some readings, the best first; none if nothing does.

    With ``over_pitches``, ``pitch_mm`` is the length over that many. The pitch may have grown by
    5 %, the roller may have worn by 2 %, and the width may be 3 % over its listed minimum.
    ``pin_mm`` is a pin's diameter, which may have worn by 2 %. ``plate_mm`` is an inner link
    plate's thickness, which may differ by 5 %. It distinguishes heavy chain from standard chain.

    >>> identify(12.8, 8.5, 7.8)[0].name
    '08B-1'
    """
    count = COUNT.read_whole("over_pitches", over_pitches)
    pitch = (PITCH if count == 1 else LENGTH).read("pitch_mm", pitch_mm) / count
    roller = PART.read_optional("roller_mm", roller_mm)
    width = PART.read_optional("inner_width_mm", inner_width_mm)
    pin, plate = PART.read_optional("pin_mm", pin_mm), PART.read_optional("plate_mm", plate_mm)
    error = 2 * _READING_MM if count == 1 else _LENGTH_READING_MM / count

    def misfits(chain: Chain) -> tuple[float, ...]:
        by_maker = _READING_MM + 0.05 * chain.plate_mm
        return (
            _misfit(pitch, chain.pitch_mm, error, error + _MOST_WEAR * chain.pitch_mm),
            _misfit(roller, chain.roller_mm, _READING_MM + 0.02 * chain.roller_mm, _READING_MM),
            _misfit(
                width, chain.inner_width_mm, _READING_MM, _READING_MM + 0.03 * chain.inner_width_mm
            ),
            _misfit(pin, chain.pin_mm, _READING_MM + 0.02 * chain.pin_mm, _READING_MM),
            _misfit(plate, chain.plate_mm, by_maker, by_maker),
        )

    scores = _scores(_known(), misfits) or _scores(_conveying(), misfits)
    close = [chain for chain in scores if scores[chain].worst <= _CLOSE]
    # Among those that the readings cannot tell apart, the commoner kind is the likelier.
    ranked = sorted(scores, key=lambda c: (c not in close, _uncommon(c), scores[c].overall))
    return tuple(
        Match(
            chain.name,
            chain,
            100 * (pitch / chain.pitch_mm - 1),
            tuple(other.name for other in ranked if other in close and other != chain),
            {"pitches": count, "measured_mm": pitch * count} if count > 1 else {},
        )
        for chain in ranked
    )


@dataclass(frozen=True)
class SprocketMatch(Recorded):
    """A pitch that fits a sprocket's diameter."""

    pitch_mm: float  #: The pitch.
    sizes: tuple[str, ...]  #: The standard sizes that fit. Measure a tooth's width to choose.
    least_mm: float  #: The least that a caliper should read over a new sprocket's tips.
    most_mm: float  #: The most that it should read.

    _columns = "pitch_mm sizes least_mm most_mm"


def _fits_the_gaps(chain: Chain, teeth: int, caliper_mm: float | None) -> bool:
    new = geometry.caliper_diameter(chain, teeth)
    error = _READING_MM + 0.001 * new
    return (
        _misfit(caliper_mm, new, error + 0.02 * chain.pitch_mm, error) <= _CLOSE
    )  # cut deep, or worn


@blanks_omitted
def identify_sprocket(
    teeth: int, outside_mm: float | None = None, *, caliper_mm: float | None = None
) -> tuple[SprocketMatch, ...]:
    """Return the pitches that fit a diameter over the tips, across the gaps, or both, best first.

    On an odd count no tip lies opposite another, so a caliper may read a little under.
    ``caliper_mm`` is the caliper diameter. It depends on the roller, so it narrows down the sizes.

    >>> identify_sprocket(17, 112)[0].sizes
    ('12B', '60')
    >>> identify_sprocket(17, caliper_mm="2.397 in")[0].sizes
    ('40', '41')
    """
    teeth = TEETH.read_whole("teeth", teeth)
    outside = LENGTH.read_optional("outside_mm", outside_mm)
    caliper = LENGTH.read_optional("caliper_mm", caliper_mm)
    if outside is None and caliper is None:
        raise ChainError("Give the diameter over the tips, across the gaps, or both.")
    by_pitch: dict[float, list[Chain]] = {}
    for chain in _known():
        if chain.series in ("bs", "ansi") and _fits_the_gaps(chain, teeth, caliper):
            by_pitch.setdefault(chain.pitch_mm, []).append(chain)
    across = math.cos(math.pi / (2 * teeth)) if teeth % 2 else 1
    found = []
    for pitch, sharing in by_pitch.items():
        tips = [mm for chain in sharing for mm in geometry.tip_diameters(chain, teeth)]
        least, most = across * min(tips), max(*tips, geometry.outside_diameter(pitch, teeth))
        # Tips wear, and are often turned down.
        if outside is None or least - 0.15 * pitch - 1 <= outside <= most + 1:
            sizes = sorted((chain.size for chain in sharing), key=lambda s: ("B" not in s, s))
            found.append(SprocketMatch(pitch, tuple(sizes), least, most))
    if outside:
        found.sort(key=lambda one: abs((one.least_mm + one.most_mm) / 2 - outside))
    return tuple(found)
