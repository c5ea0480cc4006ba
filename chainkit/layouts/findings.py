"""Applying the rules to a layout. Its chain is rated as a drive's is."""

from collections.abc import Iterator

from .. import mechanics
from ..drives.checking import findings as drive_findings
from ..drives.checking import notes
from ..drives.checking.duty import Duty
from ..drives.checking.idler import idler, orders_a_tensioner
from ..drives.checking.joining import joint, offset_link_findings
from ..drives.checking.methods import SKF
from ..drives.checking.powers import small_sprocket
from ..rules import centres, layouts, length, lubrication, power, rating, strength
from ..rules.finding import NOTE, Finding, remark
from . import rated
from .adjusting import room, wear_limit_pct
from .numbers import RouteNumbers
from .wheels import idlers, loaded_spans


def _of_the_chain(route: RouteNumbers) -> Iterator[Finding]:
    if route.drive:
        yield from (finding for finding in route.drive.findings if finding.severity is not NOTE)
        yield from notes.on_the_rating(route.drive)
        yield from route.drive.rater.findings(*route.drive.cell)
        return
    if route.pitches % 2:
        severe_duty = None
        if route.powers:
            duty, speed = route.powers.duty, route.powers.speed_m_s
            severe_duty = joint(route.chain, speed, duty.load, duty.conditions).because
        yield from offset_link_findings(route.chain, route.pitches, severe_duty)
    if not (route.rpm and route.pulls_kn):
        return
    powers = route.powers
    if powers:
        overloaded = power.overloaded(powers.design_kw, powers.capacity_kw)
        yield from overloaded or power.no_margin(powers.utilisation)
        yield from drive_findings.of_the_rating(powers)
        yield from lubrication.too_little(powers.lubrication, powers.duty.lubrication_type)
        yield from notes.on_the_rating(powers)
        yield from powers.rater.findings(*powers.cell)
    else:
        small = small_sprocket(Duty(driver_rpm=route.rpm), rated.pair(route.wheels))
        yield from rating.unrated(route.chain.name, *small, rating_kw=0)
    yield from strength.safety_factor(route.chain.min_tensile_kn, max(route.pulls_kn))


def _of_the_sprockets(route: RouteNumbers) -> Iterator[Finding]:
    idle, tight = idlers(route.wheels), loaded_spans(route.wheels)
    if len(route.wheels) > 2 or not (route.drive and route.drive.duty.fixed_centres):
        yield from layouts.does_not_reach(route.pitches, route.exact_pitches)
    if len(route.wheels) == 2 and route.drive:
        return  # the drive's own rules have judged its wrap and its spans
    if len(route.wheels) == 2:
        yield from centres.little_wrap(min(route.wraps_deg))
    for i, wrap_deg in enumerate(route.wraps_deg):
        number = i + 1
        if i in idle:
            yield from layouts.loaded_idler(number, tight[i])
        elif len(route.wheels) > 2:
            yield from layouts.little_wrap_in_a_layout(number, wrap_deg)
        yield from layouts.few_in_mesh(number, route.teeth_in_mesh[i])
        span_pitches = route.spans_mm[i] / route.chain.pitch_mm
        yield from centres.long_span(span_pitches, f"The span that leaves sprocket {number}")


def _of_the_slack(route: RouteNumbers) -> Iterator[Finding]:
    take_up, drive = route.take_up, route.drive
    if take_up:
        if take_up.move_mm is not None:
            yield from layouts.short_travel(take_up.wheel, take_up.wear_mm)
        if take_up.move_mm is not None and take_up.wear_mm is None:
            travel_mm, covered_pct = room(route.loop, route.inside, take_up, route.pitches)
            yield remark(
                "Sprocket {number} has {travel:mm} of travel, which takes up wear of "
                "{covered:.1f} %. The chain is worn out at {limit:%}.",
                number=take_up.wheel,
                travel=travel_mm,
                covered=covered_pct,
                limit=take_up.wear_pct,
            )
    elif drive and idler(drive):
        yield remark(
            "The drive's order list has an idler and {pitches} pitches of chain. Add an idler "
            "here.",
            pitches=drive.pitches,
        )
    elif drive and orders_a_tensioner(drive):
        wear_pct = wear_limit_pct(route.wheels, drive.duty)
        yield remark(
            "The order list has a guide shoe, which is not drawn. It presses on the span that "
            "leaves sprocket 1. It must take up {spare:mm} of chain, and then {wear:mm} more for "
            "wear of {limit:%}.",
            spare=drive.spare_mm,
            wear=route.pitches * route.chain.pitch_mm * wear_pct / 100,
            limit=wear_pct,
        )
    elif length.slack(route.spare_mm, max(route.spans_mm), harsh=False):
        yield remark(
            "{mm:mm} of chain is spare. Add an idler, or choose a shaft to move.", mm=route.spare_mm
        )


def _of_the_duty(route: RouteNumbers) -> Iterator[Finding]:
    duty, drive = route.given_duty, route.drive
    if not duty:
        return
    has_an_idler = bool(idlers(route.wheels))
    if has_an_idler and "reversing" in duty.conditions:
        yield remark(
            "A drive that reverses has no slack span. The idler must lock in place, and its shaft "
            "must bear the full pull from both sides, which the table does not show."
        )
    if not drive:
        unused = [words for name, words in rated.OF_TWO_SHAFTS.items() if getattr(duty, name)]
        if unused:
            yield remark(
                "These inputs are not used: {unused}. They are checked only if the chain fits and "
                "drives a single shaft in the same direction as the driver.",
                unused=", ".join(unused),
            )
    elif drive.at_capacity:
        yield remark("No power was given, so the drive is checked at its maximum power.")
    elif has_an_idler and drive.method == SKF.name and "many-sprockets" not in duty.conditions:
        yield remark(
            "As in the drive's check, SKF's factor for more than two sprockets is not applied. SKF "
            "does not say whether an idler counts. With that factor, the utilisation is "
            "{percent:.0f} %.",
            percent=100 * drive.utilisation * duty.condition_factor,
        )


def _notes(route: RouteNumbers) -> Iterator[Finding]:
    driver = route.wheels[0]
    if route.rpm and route.pulls_kn and mechanics.overhung_factor(driver.teeth) > 1:
        yield remark(
            "The shaft loads do not include SKF's factor for a small sprocket. If sprocket 1 is "
            "on a gearbox, the gearbox must allow an overhung load of {load:kN}, which includes "
            "that factor.",
            load=mechanics.shaft_load(
                route.power_kw, route.chain.pitch_mm, driver.teeth, route.rpm
            ),
        )
    if not route.pulls_kn and len(route.wheels) > 2:
        yield remark(
            "The chain's rating must cover all of the power, times the service factor and SKF's "
            "factor for more than two sprockets."
        )


def of_a_layout(route: RouteNumbers) -> tuple[Finding, ...]:
    return (
        *_of_the_chain(route),
        *_of_the_sprockets(route),
        *_of_the_slack(route),
        *_of_the_duty(route),
        *_notes(route),
    )
