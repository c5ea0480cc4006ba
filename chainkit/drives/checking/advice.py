"""Why a drive fails, and what else its designer should know."""

import math
from collections.abc import Iterator

from ...catalogue import machines, oiling, tables
from ...catalogue.chains import Chain
from ...geometry import nearest_lengths
from ...mechanics import SMOOTH_TEETH
from ...parts import stock
from ...ratings.printed import Peak
from ...units import rounded, show
from .cautions import HOTTEST_OIL_C, LONGEST_CENTRES, cautions, offset_link, tooth_count_doubts
from .duty import ASSUMED_CENTRES
from .joining import SLIP_FIT_SAFETY
from .methods import METHODS
from .numbers import DriveNumbers, carries, needs_a_tensioner

TEETH_IN_ALL = tables.single("least-teeth-in-all")
PAST_PEAK = 0.8  # of the best rating at a lower speed
_FINEST_RATED_MM = 9.525
_RATED_LENGTH = int(tables.single("rated-length"))  # pitches
_NEARLY_TWO = 1.8  # pitches added by rounding up


def reasons(drive: DriveNumbers) -> Iterator[str]:
    layout, duty = drive.layout, drive.duty
    if drive.backwards:
        yield (
            "The teeth are the wrong way round for these speeds. The driver comes first: did you "
            f"mean {drive.driven_teeth}/{drive.driver_teeth}?"
        )
    if not carries(drive.design_kw, drive.capacity_kw):
        yield (
            f"Its capacity of {show(drive.capacity_kw, 'kW')} is below the design power of "
            f"{show(drive.design_kw, 'kW')}."
        )
        if drive.pitches % 2:
            yield offset_link(drive)
    elif not carries(faster_kw := drive.design_kw * drive.gain_in_power, drive.capacity_kw):
        yield (
            f"These teeth turn the driven torque at {show(drive.driven_rpm, 'rpm')}, which raises "
            f"the design power to {show(faster_kw, 'kW')}, above the capacity."
        )
    if drive.yields:
        yield (
            f"The peak pull of {show(drive.peak_pull_kn or 0, 'kN')} is over half its breaking "
            f"load of {show(drive.chain.min_tensile_kn, 'kN')}, and would stretch it for good."
        )
    for hub in drive.hubs:
        if hub.impossible:
            yield (
                f"No hub on {hub.teeth} teeth can hold the {hub.role} shaft of "
                f"{show(hub.shaft_mm, 'mm')}: the chain clears only {show(hub.largest_mm, 'mm')}, "
                "and the keyway needs room too."
            )
    if layout.fault:
        yield layout.fault
    if duty.max_centres_mm and drive.too_far_apart:
        centres, most = show(drive.centres_mm, "mm"), show(duty.max_centres_mm, "mm")
        yield f"It needs centres of {centres}, and may have {most}."
    if duty.max_space_mm and layout.space_mm > duty.max_space_mm:
        needed, room = show(layout.space_mm, "mm"), show(duty.max_space_mm, "mm")
        yield f"It needs {needed} of space, and has {room}."


def peak_passed(drive: DriveNumbers) -> Peak | None:
    """Return the peak of a drive's rating curve, if it runs well down the far side."""
    teeth, rpm = METHODS[drive.method].cell(drive.small)
    peak = drive.rater.peak(teeth, rpm)
    return peak if peak.rpm < rpm and drive.rater.kw(teeth, rpm) < PAST_PEAK * peak.kw else None


def _rating_notes(drive: DriveNumbers) -> Iterator[str]:
    method = METHODS[drive.method]
    reading = method.reading(drive.rater, drive.small)
    if peak := peak_passed(drive):
        finest = drive.chain.pitch_mm <= _FINEST_RATED_MM
        cure = "a toothed belt" if finest else "a finer pitch with more strands"
        yield (
            f"This chain is past its peak: it rates only {100 * reading.kw / peak.kw:.0f} % of "
            f"what it does at {show(round(peak.rpm), 'rpm')}, because its rollers hit the teeth so "
            f"hard. It will be noisy, and {cure} suits this speed better."
        )
    if drive.passes and drive.safety_factor < SLIP_FIT_SAFETY:
        yield (
            f"The safety factor is under the {SLIP_FIT_SAFETY:g} that Diamond Chain asks of a "
            "slip-fit link, so the order has a press-fit one."
        )
    if drive.duty.machine:
        yield machines.classify("machine", drive.duty.machine).note
    yield from reading.notes
    yield from method.notes(drive)


def _oil_notes(drive: DriveNumbers) -> Iterator[str]:
    yield from oiling.disagreement(drive.chain.size, drive.small.rpm)
    if oiling.hottest_oil_c() < drive.duty.temperature_c <= HOTTEST_OIL_C:
        hottest = show(oiling.hottest_oil_c(), "°C")
        yield f"The oil tables stop at {hottest}: ask about the lubricant."


def _sprocket_notes(drive: DriveNumbers) -> Iterator[str]:
    small, large = sorted(drive.pair)
    if drive.driver_teeth > drive.driven_teeth:
        yield "This is a speed-up drive, so the rating is read at the driven sprocket."
    if not drive.passes:  # on a pass, these are cautions
        yield from (words() for words in tooth_count_doubts(drive))
    if small < SMOOTH_TEETH:
        yield f"{small} teeth run rougher and wear faster than 19 or more. Use hardened teeth."
    if small >= SMOOTH_TEETH and small + large < TEETH_IN_ALL:
        yield f"For a longer life, SKF advises {TEETH_IN_ALL:g} teeth on the two wheels together."
    if small % 2 == large % 2 == 0:
        yield "Both tooth counts are even. An odd count spreads the wear."
    for teeth in sorted({small, large}):
        if stock.supplies(drive.chain)[teeth] == stock.Supply.MADE_TO_ORDER:
            yield f"No list used here has {teeth} teeth for this chain: it is made to order."
    fitted = (stock.for_shaft(drive.chain, hub.teeth, hub.shaft_mm) for hub in drive.hubs)
    if drive.passes and any(part and part.bush for part in fitted):
        yield (
            "A taper bush is chosen by its bore alone. Check its rated torque against the shaft's, "
            "with starts and shocks: a slow shaft can exceed it."
        )
    if drive.chain.standard == "ansi" and drive.hubs:
        yield stock.ANSI_HUBS
    if drive.chain.series == "ansi-heavy" and drive.chain.strands > 1:
        yield "Heavy chain's strands lie further apart, so it needs sprockets made for it."


def _centres_notes(drive: DriveNumbers) -> Iterator[str]:
    duty, method = drive.duty, METHODS[drive.method]
    centres, (low, high) = drive.centres_mm / drive.chain.pitch_mm, method.centres
    assumed = not drive.length_given and duty.centres_are_assumed(drive.chain.pitch_mm)
    if assumed:
        yield f"No centres were given, so {ASSUMED_CENTRES} pitches are assumed."
    cautioned = drive.passes and centres > LONGEST_CENTRES
    pulsating = duty.load == "heavy" or "varying-load" in duty.conditions
    if pulsating and (most := method.pulsating_centres):
        if centres > most + 1:  # an even length can add a pitch
            yield (
                f"If the load pulsates, {method.title} advises centres of at most {most} pitches "
                f"({show(most * drive.chain.pitch_mm, 'mm')}), so that the span cannot whip."
            )
    elif not (assumed or cautioned or low <= centres <= high):
        cure = "a finer pitch wears better" if centres < low else "guide the span, or go up a size"
        yield (
            f"The centres are {rounded(centres, 1)} pitches, outside the usual {low} to {high}: "
            f"{cure}."
        )


def _length_notes(drive: DriveNumbers) -> Iterator[str]:
    if not drive.passes:
        return
    if drive.pitches < _RATED_LENGTH:
        yield (
            f"The rated life assumes a chain of {_RATED_LENGTH} pitches (Timken) or 120 (ZKL). "
            f"This one has {drive.pitches}, so each link works harder."
        )
    length, wanted = drive.layout.length, drive.duty.centres_mm
    if drive.duty.fixed_centres and drive.duty.jockey:
        yield f"The jockey must take up {show(drive.spare_mm, 'mm')} of chain, and then the wear."
    elif drive.duty.fixed_centres and not needs_a_tensioner(drive.duty, drive.layout):
        yield "It fits with no tensioner. Nothing takes up wear, so replace the chain sooner."
    if wanted and length.pitches - length.exact > _NEARLY_TWO:
        # Typing in the rounded centres of an installed drive lands here half the time.
        for _, mm in nearest_lengths(*drive.pair, wanted, drive.chain.pitch_mm)[:-1]:
            yield f"Two pitches fewer very nearly reach: they give centres of {show(mm, 'mm', 1)}."


def _left_out(chain: Chain) -> Iterator[str]:
    needs = {
        "mass: the centrifugal pull, the pull from the sag and the drive's mass": chain.mass_kg_m,
        "breaking load: the safety factor": chain.min_tensile_kn,
        "pin and plate: the joint pressure": chain.pin_mm * chain.plate_mm,
    }
    for words, figure in needs.items():
        if math.isnan(figure):
            yield f"Left out, for want of the chain's {words}."


def notes(drive: DriveNumbers) -> list[str]:
    """Return the cautions, and then the other advice."""
    return [
        *cautions(drive),
        *_rating_notes(drive),
        *_oil_notes(drive),
        *_sprocket_notes(drive),
        *_centres_notes(drive),
        *_length_notes(drive),
        *_left_out(drive.chain),
        *drive.chain.notes,
    ]
