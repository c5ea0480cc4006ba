"""Service factors."""

import math
from collections.abc import Callable
from typing import Any

from chainkit import procedure
from chainkit.core.fields import units_field, with_defaults
from chainkit.drives.checking.methods import SKF
from chainkit.drives.showing import powers
from chainkit.drives.showing.fields import SWITCHES, duty_from
from chainkit.report.blocks import Verdict, Working, given
from chainkit.units import show

from .. import kit
from ..inputs import LOAD, POWER_FIELD, PRIME_MOVER, TEMPERATURE_FIELD
from ..panels import Outcome, panel


@kit.figure("Torque against time for the three load classes, as a sketch", height=210)
def load_classes() -> list[kit.Shape]:
    """Sketch three loads that have the same mean torque."""
    loads: list[tuple[str, str, str, Callable[[float], float]]] = [
        ("Uniform", "a blower", kit.GREEN, lambda t: 1 + 0.03 * math.sin(9 * t)),
        (
            "Moderate shock",
            "a dryer drum",
            kit.ORANGE,
            lambda t: 1 + 0.3 * math.sin(2 * t) + 0.12 * math.sin(5 * t),
        ),
        ("Heavy shock", "a press", kit.RED, lambda t: 0.6 + 1.77 * math.sin(1.5 * t) ** 12),
    ]
    shapes: list[kit.Shape] = []
    for i, (name, machine, colour, torque) in enumerate(loads):
        left, floor, mean = 22 + 154 * i, 176, 48
        trace = [
            (left + 135 * k / 120, floor - mean * torque(math.tau * k / 120)) for k in range(121)
        ]
        shapes += [
            *kit.axes((left, floor), left + 144, 52),
            kit.Line([(left, floor - mean), (left + 135, floor - mean)], kit.DASHED),
            kit.Line(trace, kit.Pen(colour, 2.5)),
            kit.heading((left + 70, 18), name, colour),
            kit.Label((left + 70, 37), machine),
        ]
    shapes.append(
        kit.Label(
            (240, 202),
            "Torque against time. Each dashed line is the average.",
            colour=kit.GREY,
        )
    )
    return shapes


@kit.figure("The chain's capacity must be at least the design power", height=152)
def balance() -> list[kit.Shape]:
    left, scale = 10, 30
    return [
        kit.Label(
            (left, 18), "What the machine needs: the design power", "start", kit.ORANGE, "bold"
        ),
        kit.Box((left, 28), 7.5 * scale, 34, kit.solid(kit.ORANGE, 0.55)),
        kit.Box((left + 7.5 * scale, 28), 3.75 * scale, 34, kit.solid(kit.ORANGE, 0.25)),
        kit.Label((left + 3.75 * scale, 50), "The motor's power"),
        kit.Label((left + 9.4 * scale, 50), "for shocks"),
        kit.Label((left, 98), "What the chain can carry: its capacity", "start", kit.BLUE, "bold"),
        kit.Box((left, 108), 14.5 * scale, 34, kit.solid(kit.BLUE, 0.35)),
        kit.Label((left + 5.6 * scale, 130), "From the catalogue's tables"),
        kit.Line([(left + 11.25 * scale, 24), (left + 11.25 * scale, 148)], kit.DASHED),
        kit.Dimension((left + 11.25 * scale, 90), (left + 14.5 * scale, 90), "Margin", kit.GREEN),
    ]


@panel(
    "service",
    "Design power by SKF's factors",
    with_defaults(
        POWER_FIELD,
        LOAD,
        PRIME_MOVER,
        TEMPERATURE_FIELD,
        units_field(),
        *SWITCHES,
        load="moderate",
        power="4",
    ),
)
def service_panel(**values: Any) -> Outcome:
    duty = duty_from({**values, "driver_rpm": 1, "driven_rpm": 1})  # these factors ignore speed
    design_kw = procedure.design_power(
        duty.kw, SKF.service_factor(duty), SKF.conditions_factor(duty)
    )
    rating_kw = design_kw / procedure.temperature_factor(duty.temperature_c)
    text = (
        f"The design power is {show(design_kw, 'kW')}. At {show(duty.temperature_c, '°C')}, look "
        f"for a rating of at least {show(rating_kw, 'kW')}."
    )
    factors = list(powers.duty_factor_steps(duty, SKF))
    design = powers.design_power_step(given("Power", "P", duty.kw, "kW"), factors, SKF)
    heat = powers.temperature_step(SKF, duty.temperature_c)
    return Outcome(
        [Verdict("info", text), Working([*factors, design, heat])],
        result={"design_kw": design_kw, "rating_kw": rating_kw},
    )
