"""The rules that give a drive its notes. These change no verdict.

An ordinary drive has at most two notes: one on its rating, and one on its centre distance. What
only a checker needs is shown with the working.
"""

import math
from collections.abc import Iterator

from ...catalogue import machines, oiling
from ...geometry import nearest_lengths
from ...mechanics import HIGH_SPEED_M_S
from ...ratings import equations
from ...rules import centres, length, lubrication, power, rating, strength, teeth
from ...rules.finding import Finding, remark, remarks
from .duty import CONDITIONS
from .methods import ISO10823, METHODS, SIX_STEP, SKF
from .numbers import DriveNumbers
from .powers import Powers

Findings = Iterator[Finding]
_NEARLY_TWO = 1.8  # pitches added by rounding up
_HIGH_RPM = 1000  # this book's reading of the six-step method: a sprocket on a four-pole motor


def on_the_rating(drive: Powers) -> Findings:
    duty, table = drive.duty, drive.rater
    yield from drive.past_peak
    if duty.machine:
        yield from remarks(machines.classify("machine", duty.machine).warnings)
    if drive.is_a_lower_bound:
        yield from rating.lower_bound(table.cite, drive.small.teeth, table.teeth[-1])
    if drive.method != SKF.name:
        yield from _on_another_method(drive)
    elif duty.speed_factor:
        yield from power.speed_factor_held(drive.speed_m_s)
    else:
        yield from power.speed_factor_left_out(drive.design_kw, drive.capacity_kw, drive.speed_m_s)


def _on_another_method(drive: Powers) -> Findings:
    duty, method, small = drive.duty, METHODS[drive.method], drive.small
    if method.tooth_factor:
        yield from power.outside_the_methods_temperatures(duty.temperature_c)
    ignored = [CONDITIONS[word].lower() for word in duty.conditions]
    if method.prime_mover(duty) != duty.prime_mover and duty.service_factor is None:
        ignored.remove(CONDITIONS["frequent-starts"].lower())  # it is in the service factor
    if duty.speed_factor:
        ignored.append("SKF's speed factor")
    if ignored:
        no_factor = (
            "Only SKF's method has a factor for these inputs, so they are not used: {inputs}."
        )
        yield remark(no_factor, inputs="; ".join(ignored))
    if method is SIX_STEP:
        fast = drive.speed_m_s > HIGH_SPEED_M_S or small.rpm > _HIGH_RPM or drive.lubrication == 3
        yield from teeth.six_step_teeth(small.teeth, fast, shock=duty.load != "uniform")


def _on_the_centres(drive: DriveNumbers) -> list[Finding]:
    """Return only the note that matters most."""
    duty, method, pitch_mm = drive.duty, METHODS[drive.method], drive.chain.pitch_mm
    centres_pitches = drive.centres_mm / pitch_mm
    pulsating = duty.load == "heavy" or "varying-load" in duty.conditions
    if pulsating and method.pulsating_centres:
        return centres.pulsating_span(centres_pitches, method.pulsating_centres, pitch_mm)
    if drive.layout.touching or centres.long_span(centres_pitches):
        return []
    unusual = centres.unusual_centres(centres_pitches, *method.centres)
    rounded_up = drive.layout.length.pitches - drive.layout.length.exact
    if unusual or not duty.centres_mm or duty.fixed_centres or rounded_up <= _NEARLY_TWO:
        return unusual
    nearly = (
        "A chain that is two pitches shorter almost fits: it gives a centre distance of {mm:mm+1}."
    )
    shorter = nearest_lengths(*drive.pair, duty.centres_mm, pitch_mm)[:-1]
    return [remark(nearly, mm=mm) for _, mm in shorter]


def on_the_drive(drive: DriveNumbers) -> Findings:
    chain = drive.chain
    yield from _on_the_centres(drive)
    yield from teeth.rough(drive.small.teeth)
    if chain.series == "ansi-heavy" and chain.strands > 1:
        yield remark("The strands of heavy chain are further apart, so it needs its own sprockets.")
    needed_for = {
        ("mass", "centrifugal pull, the pull from the sag and the drive's mass"): chain.mass_kg_m,
        ("breaking load", "safety factor"): chain.min_tensile_kn,
        ("pin or link plate size", "joint pressure"): chain.pin_mm * chain.plate_mm,
    }
    for (missing, results), figure in needed_for.items():
        if math.isnan(figure):
            words = "The chain's {missing} is not given, so the result leaves out the {results}."
            yield remark(words, missing=missing, results=results)
    yield from remarks(chain.notes)


def for_the_working(drive: DriveNumbers) -> Findings:
    duty, table = drive.duty, drive.rater
    if duty.machine:
        yield from remarks([machines.classify("machine", duty.machine).note])
    if drive.driver_teeth > drive.driven_teeth:
        yield remark("This is a speed-up drive, so the rating is read at the driven sprocket.")
    if METHODS[drive.method].tooth_factor:
        stands_in = "The 19-tooth rating from {table} is used instead of this method's graph."
        yield remark(stands_in, table=table.cite)
    if drive.method == ISO10823.name:
        yield from teeth.beyond_zkls_graph(max(drive.pair) / drive.small.teeth)
    yield from table.findings(*drive.cell)
    if drive.chain.size in equations.SIZES and not table.own:
        limit = equations.governing_limit(
            drive.chain.size, *drive.cell, table.kw(*drive.cell), drive.source
        )
        yield remark("At this speed, the limit that sets the rating is {limit}.", limit=limit)
    yield from lubrication.catalogues_differ(oiling.needs(drive.chain.size, drive.small.rpm))
    yield from strength.slip_fit_link(drive.safety_factor)
    yield from teeth.few_in_all(*drive.pair)
    yield from teeth.both_even(*drive.pair)
    yield from length.under_the_rated_length(drive.pitches)
