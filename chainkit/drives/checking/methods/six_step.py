"""The six-step selection process in a UK supplier's technical section, pages 815-821."""

from collections.abc import Iterator
from functools import cache, partial

from ....core.terms import term
from ....mechanics import HIGH_SPEED_M_S
from ....report.blocks import Step, worked
from ..duty import Duty
from ..numbers import DriveNumbers, SmallSprocket
from . import nineteen_teeth, skf
from .base import Method

MIN_RPM = 10
_HIGH_RPM = 1000  # this book's reading: a small sprocket straight on a four-pole motor is fast


@cache  # or a search would word it for every chain
def _tooth_factor(teeth: int) -> Step:
    return worked("Tooth factor", "f_2", 19 / term("z", teeth), "", "Six-step method, step 2", 1)


def sprocket_factors(duty: Duty, small: SmallSprocket, pitch_mm: float) -> list[Step]:
    steps = [_tooth_factor(small.teeth)]
    if small.rpm < MIN_RPM:
        slow = MIN_RPM / term("n", small.rpm)
        steps.append(worked("Below 10 rpm", "f_n", slow, "", "Six-step rating graph", 1))
    return steps


def notes(drive: DriveNumbers) -> Iterator[str]:
    teeth = drive.small.teeth
    yield from nineteen_teeth.notes(drive, 19 / teeth, MIN_RPM)
    fast = drive.speed_m_s > HIGH_SPEED_M_S or drive.small.rpm > _HIGH_RPM or drive.lubrication == 3
    if teeth < 25 and (fast or drive.duty.load != "uniform"):
        case = "At high speed" if fast else "For shock loads"
        yield f"{case} this method advises at least 25 teeth, hardened."


SIX_STEP = Method(
    "six-step",
    "Six-step",
    "skf",
    partial(nineteen_teeth.duty_factors, "six-step"),
    sprocket_factors,
    skf.temperature_factor,
    notes,
    centres=(30, 50),
    rating_cautions=lambda drive: nineteen_teeth.cautions(drive, 19 / drive.small.teeth, MIN_RPM),
    max_teeth=114,
    row_teeth=19,
    min_rpm=MIN_RPM,
)
