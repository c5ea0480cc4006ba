"""The rules that give a drive its notes. These change no verdict."""

import math
from collections.abc import Iterator

from ...catalogue import machines, oiling
from ...geometry import nearest_lengths
from ...mechanics import HIGH_SPEED_M_S
from ...parts import stock
from ...rules import centres, hubs, length, lubrication, power, rating, strength, teeth
from ...rules.finding import Finding, remark, remarks
from .duty import ASSUMED_CENTRES, CONDITIONS
from .methods import ISO10823, METHODS, SIX_STEP, SKF
from .numbers import DriveNumbers
from .powers import Powers

Findings = Iterator[Finding]
_NEARLY_TWO = 1.8  # pitches added by rounding up
_HIGH_RPM = 1000  # this book's reading of the six-step method: straight on a four-pole motor


def past_peak(drive: Powers) -> list[Finding]:
    teeth, rpm = drive.cell
    peak = drive.rater.peak(teeth, rpm)
    return power.past_peak(drive.rater.kw(teeth, rpm), peak.kw, peak.rpm, drive.chain.pitch_mm)


def on_the_rating(drive: Powers) -> Findings:
    duty, method, table = drive.duty, METHODS[drive.method], drive.rater
    yield from past_peak(drive)
    if duty.machine:
        yield from remarks([machines.classify("machine", duty.machine).note])
    if drive.is_a_lower_bound:
        yield from rating.lower_bound(table.cite, drive.small.teeth, table.teeth[-1])
    yield from table.findings(*drive.cell)
    if method is not SKF:
        yield from _on_another_method(drive)
    elif duty.speed_factor:
        yield from power.speed_factor_held(drive.speed_m_s)
    else:
        yield from power.speed_factor_left_out(drive.design_kw, drive.capacity_kw, drive.speed_m_s)
    yield from lubrication.catalogues_differ(oiling.needs(drive.chain.size, drive.small.rpm))


def _on_another_method(drive: Powers) -> Findings:
    duty, method, small = drive.duty, METHODS[drive.method], drive.small
    if method.tooth_factor:
        stands_in = "The 19-tooth rating from {table} stands in for this method's graph."
        yield remark(stands_in, table=drive.rater.cite)
        yield from power.outside_the_methods_temperatures(duty.temperature_c)
    ignored = [CONDITIONS[word].lower() for word in duty.conditions]
    if method.prime_mover(duty) != duty.prime_mover and duty.service_factor is None:
        ignored.remove(CONDITIONS["frequent-starts"].lower())  # it is in the service factor
    if duty.speed_factor:
        ignored.append("SKF's speed factor")
    if ignored:
        no_factor = "This method has no factor for: {inputs}. SKF's method has."
        yield remark(no_factor, inputs="; ".join(ignored))
    if method is ISO10823:
        yield from teeth.beyond_zkls_graph(max(drive.pair) / small.teeth)
    if method is SIX_STEP:
        fast = drive.speed_m_s > HIGH_SPEED_M_S or small.rpm > _HIGH_RPM or drive.lubrication == 3
        yield from teeth.six_step_teeth(small.teeth, fast, shock=duty.load != "uniform")


def on_a_pass(drive: DriveNumbers) -> Findings:
    yield from strength.slip_fit_link(drive.safety_factor)
    fitted = [stock.for_shaft(drive.chain, one.teeth, one.diameter_mm) for one in drive.shafts]
    if any(part and part.bush for part in fitted):
        yield remark(
            "A taper bush is chosen by its bore alone. Check its rated torque against the shaft's, "
            "with starts and shocks: a slow shaft can exceed it."
        )
    yield from length.under_the_rated_length(drive.pitches)
    chain_length, wanted = drive.layout.length, drive.duty.centres_mm
    if wanted and chain_length.pitches - chain_length.exact > _NEARLY_TWO:
        # Typing in the rounded centre distance of an installed drive lands here half the time.
        for _, mm in nearest_lengths(*drive.pair, wanted, drive.chain.pitch_mm)[:-1]:
            nearly = (
                "Two pitches fewer very nearly reach: they give a centre distance of {mm:mm+1}."
            )
            yield remark(nearly, mm=mm)


def on_the_parts(drive: DriveNumbers) -> Findings:
    chain = drive.chain
    if drive.driver_teeth > drive.driven_teeth:
        yield remark("This is a speed-up drive, so the rating is read at the driven sprocket.")
    yield from teeth.rough(drive.small.teeth) or teeth.few_in_all(*drive.pair)
    yield from teeth.both_even(*drive.pair)
    for z in sorted(drive.pair):
        yield from hubs.made_to_order(z, stock.supplies(chain)[z] != stock.Supply.MADE_TO_ORDER)
    if chain.standard == "ansi" and drive.shafts:
        yield remark(stock.ANSI_HUBS)
    if chain.series == "ansi-heavy" and chain.strands > 1:
        yield remark("Heavy chain's strands lie further apart, so it needs sprockets made for it.")
    needed_for = {
        "mass: the centrifugal pull, the pull from the sag and the drive's mass": chain.mass_kg_m,
        "breaking load: the safety factor": chain.min_tensile_kn,
        "pin and link plate: the joint pressure": chain.pin_mm * chain.plate_mm,
    }
    for words, figure in needed_for.items():
        if math.isnan(figure):
            yield remark("Left out, for want of the chain's {words}.", words=words)
    yield from remarks(chain.notes)


def on_the_centres(drive: DriveNumbers) -> Findings:
    duty, method, pitch_mm = drive.duty, METHODS[drive.method], drive.chain.pitch_mm
    centres_pitches = drive.centres_mm / pitch_mm
    assumed = not drive.length_given and duty.centres_are_assumed(pitch_mm)
    if assumed:
        yield remark("No centre distance was given, so {n} pitches are assumed.", n=ASSUMED_CENTRES)
    pulsating = duty.load == "heavy" or "varying-load" in duty.conditions
    if pulsating and method.pulsating_centres:
        yield from centres.pulsating_span(centres_pitches, method.pulsating_centres, pitch_mm)
    elif not (assumed or centres.long_span(centres_pitches)):
        yield from centres.unusual_centres(centres_pitches, *method.centres)
