"""Formulas."""

from chainkit import mechanics
from chainkit.catalogue import chains
from chainkit.core.fields import units_field
from chainkit.drives.showing.fields import CHAIN
from chainkit.report.blocks import Working

from ..inputs import POWER_FIELD, SMALL_RPM, SMALL_TEETH
from ..panels import Outcome, panel


@panel(
    "shaft",
    "Torque, pull and shaft load",
    [POWER_FIELD, SMALL_RPM, SMALL_TEETH, CHAIN, units_field()],
)
def shaft_panel(power: float, rpm: float, teeth: int, chain: str) -> Outcome:
    steps = mechanics.force_steps(power, chains.any_chain(chain).pitch_mm, teeth, rpm)
    return Outcome([Working(steps)], result={step.name: step.value for step in steps})
