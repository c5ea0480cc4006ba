"""Which rules a layout meets. Its chain is rated as a drive's is."""

from collections.abc import Iterator
from dataclasses import replace

from .. import mechanics
from ..catalogue.chains import Chain
from ..core.errors import ChainError
from ..drives.checking import findings as drive_findings
from ..drives.checking import notes
from ..drives.checking.duty import Duty
from ..drives.checking.powers import Calculation, Powers, small_sprocket
from ..ratings.sources import SourceGiven
from ..rules import centres, layouts, lubrication, power, rating, strength
from ..rules.finding import Finding, remark
from .numbers import RouteNumbers
from .wheels import Wheel, idlers, loaded_spans


def _pair(wheels: tuple[Wheel, ...]) -> tuple[int, int]:
    """Return the teeth of the driver, and of the smallest sprocket that takes power."""
    return wheels[0].teeth, min(wheel.teeth for wheel in wheels if wheel.power_kw)


def _duty(wheels: tuple[Wheel, ...], rpm: float, given: Duty | None) -> Duty:
    """Return a duty with the layout's power and speed, and the given duty's conditions."""
    duty = given or Duty(driver_rpm=rpm)
    many = ["many-sprockets"] if len(wheels) > 2 else []
    return replace(
        duty,
        power_kw=sum(wheel.power_kw for wheel in wheels),
        driver_rpm=rpm,
        driven_rpm=None,
        torque_nm=None,
        driven_torque_nm=None,
        peak_torque_nm=None,
        conditions=[*duty.conditions, *many],
    )


def rated(
    chain: Chain,
    wheels: tuple[Wheel, ...],
    rpm: float,
    duty: Duty | None,
    method: str,
    source: SourceGiven | None,
) -> Powers | None:
    """Rate the chain for all of the power, on the smallest sprocket that carries any."""
    calculation = Calculation(_duty(wheels, rpm, duty), method, source)
    try:
        return calculation.rated_powers(chain, _pair(wheels))
    except ChainError:
        return None


def _of_the_chain(route: RouteNumbers) -> Iterator[Finding]:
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
        small = small_sprocket(Duty(driver_rpm=route.rpm), _pair(route.wheels))
        yield from rating.unrated(route.chain.name, *small, rating_kw=0)
    yield from strength.safety_factor(route.chain.min_tensile_kn, max(route.pulls_kn))


def _of_the_sprockets(route: RouteNumbers) -> Iterator[Finding]:
    idle, tight = idlers(route.wheels), loaded_spans(route.wheels)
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


def _notes(route: RouteNumbers) -> Iterator[Finding]:
    take_up, driver = route.take_up, route.wheels[0]
    if not take_up:
        spare_mm = (route.pitches - route.exact_pitches) * route.chain.pitch_mm
        yield remark(
            "{mm:mm} of chain is spare. Add an idler, or choose a shaft to move.", mm=spare_mm
        )
    elif take_up.move_mm is not None:
        yield from layouts.short_travel(take_up.wheel, take_up.wear_mm)
    if route.rpm and route.pulls_kn and mechanics.overhung_factor(driver.teeth) > 1:
        yield remark(
            "The shaft loads have no tooth factor. If sprocket 1 is on a gearbox, that must allow "
            "an overhung load of {load:kN}, which has the factor for its few teeth.",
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
    return (*_of_the_chain(route), *_of_the_sprockets(route), *_notes(route))
