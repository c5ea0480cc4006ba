"""What could overturn a pass. Each caution says what to change.

They are kept few, so that they are read: the search prefers a drive that has none. It only counts
them, so each is yielded as a function that words it.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...catalogue import oiling, tables
from ...mechanics import LEAST_SAFETY
from ...parts import stock
from ...parts.rim import HUB_PER_BORE
from ...report.blocks import Caution
from ...units import rounded, show
from .joining import against_an_offset_link, closing_joint
from .methods import METHODS
from .methods.base import STRONGER, Doubt
from .numbers import OFFSET_LINK_FACTOR, DriveNumbers, Hub, Pair, needs_a_tensioner, surplus_mm

MAX_RATIO = int(tables.single("most-ratio"))
# These limits are this book's own.
HOTTEST_OIL_C = 100
NO_MARGIN = 0.95  # of the capacity
LONGEST_CENTRES = 160  # pitches: twice the most that the catalogues advise
SHORT_CHAIN, HARD_WORKED = 60, 0.8  # pitches, and the share of the capacity in use
_FEWEST_AT_SPEED, _FAST_M_S = 17, 6


def two_stages(ratio: float) -> str:
    return (
        f"A ratio of {rounded(ratio)}:1 is past the {MAX_RATIO}:1 advised for one chain. "
        f"Use two stages of about {rounded(ratio**0.5)}:1 each, or a gearbox."
    )


def too_steep(pair: Pair) -> bool:
    return max(pair) > MAX_RATIO * min(pair)


def offset_link(drive: DriveNumbers) -> str:
    text = (
        f"{drive.pitches} pitches need an offset link, which costs "
        f"{100 - 100 * OFFSET_LINK_FACTOR:g} % of the capacity (Tsubaki). "
        f"Fit {drive.pitches - 1} or {drive.pitches + 1}. "
    )
    return (text + against_an_offset_link(drive.chain, closing_joint(drive))).strip()


def of_the_duty(drive: DriveNumbers) -> Iterator[Doubt]:
    """Yield the cautions that no other drive would escape."""
    if drive.duty.temperature_c > HOTTEST_OIL_C:
        yield (
            lambda: (
                f"The oil tables stop at {show(oiling.hottest_oil_c(), '°C')}. Above "
                f"{show(HOTTEST_OIL_C, '°C')} ordinary oil soon fails, and no rating holds on a "
                "dry chain. Get a high-temperature lubricant approved by the chain's maker, or "
                "shield the drive from the heat."
            )
        )


def of_the_margin(drive: DriveNumbers) -> Iterator[Doubt]:
    if drive.utilisation > NO_MARGIN and not drive.at_capacity and drive.passes:
        yield (
            lambda: (
                f"There is next to no margin: {show(100 * drive.utilisation, '%')} of the capacity "
                f"is used, and a power or a load class is seldom known so well. {STRONGER}"
            )
        )


def of_the_rating(drive: DriveNumbers) -> Iterator[Doubt]:
    """Yield the cautions that depend only on the chain and the small sprocket."""
    duty, method, small = drive.duty, METHODS[drive.method], drive.small
    yield from method.rating_cautions(drive)
    if drive.overturned_by(drive.rater.doubt(*method.cell(small))):
        yield (
            lambda: (
                "The rating is in doubt, as noted: on the lower figure this drive would fail. "
                + STRONGER
            )
        )
    if "reversing" in duty.conditions:
        shocked = method.service(replace(duty, load="heavy"))
        if drive.overturned_by(shocked / method.service(duty)):
            yield (
                lambda: (
                    "A torque that reverses under load counts as heavy shock (SKF table 1, Timken "
                    "table 3), and in that class this drive would fail. Select again for heavy "
                    "shock."
                )
            )
    if "poor-lubrication" in duty.conditions and (needed := drive.lubrication or 1) > 1:
        yield (
            lambda: (
                f"No rating holds without the oil that this speed needs ({oiling.TYPES[needed]}), "
                "and a factor for poor lubrication does not make up for it. Enclose and oil the "
                "drive, or put the chain on a slower shaft."
            )
        )


def _of_the_strength(drive: DriveNumbers) -> Iterator[Doubt]:
    breaking, peak = drive.chain.min_tensile_kn, drive.peak_pull_kn
    if peak and math.isnan(breaking):
        yield lambda: "The peak torque is not checked: give the chain's breaking load."
    elif drive.safety_factor < LEAST_SAFETY:
        yield (
            lambda: (
                f"The breaking load is only {rounded(drive.safety_factor, 1)} times the greatest "
                f"pull, where iwis advises {LEAST_SAFETY}. {STRONGER}"
            )
        )
    elif peak and breaking / peak < LEAST_SAFETY:
        yield (
            lambda: (
                f"The breaking load is only {rounded(breaking / peak, 1)} times the peak pull of "
                f"{show(peak, 'kN')}, where iwis advises {LEAST_SAFETY}: repeated peaks could "
                "crack the plates. Limit the torque with a soft start, or take a stronger chain."
            )
        )


def _of_a_hub(drive: DriveNumbers, hub: Hub) -> Iterator[Doubt]:
    chain, (role, teeth, shaft, largest) = drive.chain, hub
    if largest < HUB_PER_BORE * shaft and not stock.for_shaft(chain, teeth, shaft):
        yield (
            lambda: (
                f"The {role} hub would be thin, and may split at its keyway: it can be only "
                f"{show(largest, 'mm')} on a shaft of {show(shaft, 'mm')}, and this "
                f"book's rule of thumb is {HUB_PER_BORE} times. Use more teeth or a larger pitch."
            )
        )
    elif stock.misfit(chain, teeth, shaft):
        yield (
            lambda: (
                f"The {role} shaft is {show(shaft, 'mm')}, and stock wheels of {teeth} teeth take "
                f"{stock.bores(chain, teeth)}. Change the pitch or the teeth, or have the wheel "
                "made."
            )
        )


def tooth_count_doubts(drive: DriveNumbers) -> Iterator[Doubt]:
    (small, large), most = sorted(drive.pair), METHODS[drive.method].max_teeth
    if too_steep(drive.pair):
        yield lambda: two_stages(large / small)
    elif large > most:
        yield lambda: f"A worn chain soon climbs {large} teeth; keep to {most} or fewer."
    if small < _FEWEST_AT_SPEED and drive.speed_m_s > _FAST_M_S:
        yield (
            lambda: (
                f"At {show(drive.speed_m_s, 'm/s')}, the chain will hammer on only {small} teeth. "
                f"Take at least {_FEWEST_AT_SPEED}, with a finer pitch if there is no room."
            )
        )


def of_the_layout(drive: DriveNumbers) -> Iterator[Doubt]:
    """Yield the cautions on a pass that also depend on the large sprocket and the centres."""
    yield from METHODS[drive.method].layout_cautions(drive)
    yield from _of_the_strength(drive)
    yield from tooth_count_doubts(drive)
    for hub in drive.hubs:
        yield from _of_a_hub(drive, hub)
    if drive.pitches < SHORT_CHAIN and drive.utilisation > HARD_WORKED:
        yield (
            lambda: (
                f"A chain of only {drive.pitches} pitches, with {100 * drive.utilisation:.0f} % of "
                "its capacity used, may not reach its rated life: each link meets the sprockets "
                "far more often than the ratings assume. Lengthen the centres, or add a strand."
            )
        )
    if (centres := drive.centres_mm / drive.chain.pitch_mm) > LONGEST_CENTRES:
        yield (
            lambda: (
                f"The centres are {centres:.0f} pitches, over twice the most that the catalogues "
                "advise, so the spans will sag and whip. Support them on guides, shorten the "
                "centres, or take a larger pitch."
            )
        )
    if drive.pitches % 2:
        yield lambda: offset_link(drive)


def _of_the_slack(drive: DriveNumbers) -> Iterator[Doubt]:
    """The search prices a tensioner, and so does not count this."""
    if extra := 2 * int(surplus_mm(drive.layout) / drive.chain.pitch_mm / 2):
        yield lambda: f"The chain is too long for these fixed centres. Take out {extra} pitches."
    elif needs_a_tensioner(drive.duty, drive.layout):
        yield lambda: _tensioner(drive)


def _tensioner(drive: DriveNumbers) -> str:
    if surplus_mm(drive.layout) < 0:
        return (
            "The chain only just reaches. It will run taut and load the bearings, and will not "
            "close if the centres are a hair longer. Change the teeth, or fit "
            f"{drive.pitches + 2} pitches and a tensioner."
        )
    found = (
        f"The shafts cannot move, and the chain is {show(drive.spare_mm, 'mm')} too long for them."
    )
    if "reversing" in drive.duty.conditions:
        return (
            f"{found} Fit a tensioner that locks in place and can bear the full pull, not a sprung "
            "one: a drive that reverses has no slack span."
        )
    return f"{found} Fit a tensioner on the slack span that takes this up, and then the wear."


def _of_the_speed(drive: DriveNumbers) -> Iterator[Doubt]:
    if drive.misses_speed:
        duty = drive.duty
        teeth = round(drive.driver_teeth * duty.driver_rpm / duty.wanted_rpm)
        yield (
            lambda: (
                f"These teeth turn the driven shaft at {show(drive.driven_rpm, 'rpm')}, not the "
                f"wanted {show(duty.wanted_rpm, 'rpm')}. The nearest is "
                f"{drive.driver_teeth}/{teeth}."
            )
        )


def doubts(drive: DriveNumbers) -> Iterator[Doubt]:
    yield from of_the_duty(drive)
    yield from of_the_rating(drive)
    yield from _of_the_speed(drive)
    if drive.passes:
        yield from of_the_layout(drive)
        yield from of_the_margin(drive)
        yield from _of_the_slack(drive)


def cautions(drive: DriveNumbers) -> list[Caution]:
    return [Caution(words()) for words in doubts(drive)]


def clear_power_kw(drive: DriveNumbers) -> float | None:
    """Return the most power, up to the duty's, at which a drive has no caution."""

    def at(share: float) -> DriveNumbers:
        duty = replace(drive.duty, power_kw=share * drive.duty.kw)
        return replace(drive, duty=duty, design_kw=share * drive.design_kw, at_capacity=False)

    clear, cautioned = 0.1, 1.0
    if any(doubts(at(clear))):
        return None
    while cautioned - clear > 1e-4:
        middle = (clear + cautioned) / 2
        clear, cautioned = (clear, middle) if any(doubts(at(middle))) else (middle, cautioned)
    return clear * drive.duty.kw
