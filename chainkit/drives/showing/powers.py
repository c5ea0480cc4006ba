"""The working for a drive's design power and capacity."""

from collections.abc import Iterator

from ... import mechanics, procedure
from ...catalogue import tables
from ...catalogue.machines import LOADS, PRIME_MOVERS
from ...core.terms import term
from ...ratings.rating import rating_step, strand_step
from ...report.blocks import Step, given, quotient, worked
from ...units import show
from ..checking.duty import CONDITIONS, Duty
from ..checking.methods import METHODS, SKF, Method
from ..checking.powers import Powers


def duty_factor_steps(duty: Duty, method: Method) -> Iterator[Step]:
    """Yield the service factor, and SKF's factor for any extra conditions."""
    symbol = "f_1" if method.tooth_factor else "F_a"
    if duty.service_factor is not None:
        yield given("Service factor", symbol, duty.service_factor)
    else:
        case = f"{LOADS[duty.load]}; {PRIME_MOVERS[duty.prime_mover]}".lower()
        if method.prime_mover(duty) != duty.prime_mover:
            case += ", frequent starts"
        elif method is SKF and duty.prime_mover == "engine-mechanical-6":
            case += ", taken as the worse class of engine"
        source = tables.find("service_factors", method=method.name)[0]["source"]
        yield Step("Service factor", symbol, "", case, method.service_factor(duty), "", source)
    if method is SKF and duty.conditions:
        named = "; ".join(CONDITIONS[word].lower() for word in duty.conditions)
        formula = f"one factor each for {named}"
        numbers = " × ".join([f"{duty.condition_factor:g}"] * len(duty.conditions))
        factor = method.conditions_factor(duty)
        yield Step("Further conditions", "F_c", formula, numbers, factor, "", "SKF, part B", 1)


def _sprocket_factor_steps(drive: Powers) -> Iterator[Step]:
    method, (teeth, rpm) = METHODS[drive.method], drive.small
    if method is SKF and drive.duty.speed_factor:
        speed = f"chain speed {show(drive.speed_m_s, 'm/s')}"
        yield Step("Speed factor", "F_n", "", speed, drive.power_factors.speed, "", "SKF table 2")
    if method.tooth_factor:
        factor = method.tooth_factor(term("z", teeth))
        yield worked("Tooth factor", "f_2", factor, "", method.tooth_factor_source, 1)
    if drive.power_factors.slow > 1:
        factor = method.slow_factor(term("n", rpm))
        yield worked("Below 10 rpm", "f_n", factor, "", "Six-step rating graph", 1)


def temperature_step(method: Method, celsius: float) -> Step:
    factor, source = method.temperature_factor(celsius), method.temperature_source
    return Step("Temperature factor", "F_T", "", show(celsius, "°C"), factor, "", source)


def design_power_step(power: Step, factors: list[Step], method: Method) -> Step:
    design = procedure.design_power(power.term, *(factor.term for factor in factors))
    return worked("Design power", "P_D", design, "kW", f"{method.title} procedure")


def _power_step(drive: Powers) -> Step:
    duty = drive.duty
    if duty.torque_nm:
        return mechanics.power_step("1", duty.torque_nm, duty.driver_rpm)
    if duty.driven_torque_nm:
        rpm = max(duty.wanted_rpm, drive.driven_rpm)
        return mechanics.power_step("2", duty.driven_torque_nm, rpm)
    return given("Power", "P", duty.kw, "kW")


def _rating_steps(drive: Powers) -> Iterator[Step]:
    method = METHODS[drive.method]
    yield rating_step(drive.rater, *drive.cell)
    yield strand_step(method.name, drive.chain.strands)
    yield temperature_step(method, drive.duty.temperature_c)
    factor = drive.rating_factors.offset_link
    if factor < 1:
        source = "Tsubaki, Complete Guide, table 2.1"
        yield Step("Offset link", "F_o", "", "the length is odd", factor, "", source)


def steps(drive: Powers, at_capacity: bool = False) -> Iterator[Step]:
    duty, method = drive.duty, METHODS[drive.method]
    cite = f"{method.title} procedure"
    power = _power_step(drive)
    if power.formula:
        yield power
    teeth = term("z_1", drive.driver_teeth), term("z_2", drive.driven_teeth)
    speed = procedure.driven_speed(term("n_1", duty.driver_rpm, "rpm"), *teeth)
    yield worked("Driven speed", "n_2", speed, "rpm", "Ratio")

    factors = [*duty_factor_steps(duty, method), *_sprocket_factor_steps(drive)]
    yield from factors
    design = design_power_step(power, factors, method)
    if not at_capacity:
        yield design

    rated = list(_rating_steps(drive))
    yield from rated
    formula = procedure.capacity(*(step.term for step in rated))
    capacity = worked("Capacity", "P_C", formula, "kW", cite)
    yield capacity
    if at_capacity:
        yield quotient("Most power", "P", [capacity, *factors], cite)
    else:
        percent = procedure.utilisation(100 * design.term, capacity.term)
        yield worked("Utilisation", "u", percent, "%", "Limit 100 %")
