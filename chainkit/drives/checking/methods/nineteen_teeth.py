"""What ISO 10823 and the six-step method share: one rating graph, drawn for 19 teeth.

The graphs are not in the texts used here, so the 19-tooth rows of SKF's tables stand in for them.
SKF's temperature factor comes with those rows, since neither method has one.
"""

from collections.abc import Iterator

from ....catalogue import tables
from ....report.blocks import Step
from ....units import show
from ..duty import Duty
from ..numbers import DriveNumbers
from .base import STRONGER, Doubt, service_step, slow_speed_notes, unused_inputs

_COLDEST_C, _HOTTEST_C = (tables.single(f"nineteen-teeth-{end}") for end in ("coldest", "hottest"))
_ROUNDING_KW = 0.005


def duty_factors(method: str, duty: Duty) -> list[Step]:
    """Return f1. A motor with frequent starts is in the class of a six-cylinder engine."""
    middle = duty.prime_mover == "electric" and "frequent-starts" in duty.conditions
    if middle:
        return [service_step(method, "f_1", duty, "engine-mechanical-6", ", frequent starts")]
    return [service_step(method, "f_1", duty)]


def _overcredit(drive: DriveNumbers, tooth_factor: float, min_rpm: float) -> tuple[float, str]:
    """Return how many times the maker's own row the tooth factor gives, and a note if above 1."""
    table, teeth, rpm = drive.rater, drive.small.teeth, max(drive.small.rpm, min_rpm)
    scaled, own = table.kw(19, rpm) / tooth_factor, table.kw(teeth, rpm)
    if not own or own >= scaled - _ROUNDING_KW:
        return 1, ""
    return scaled / own, (
        f"The tooth factor credits {teeth} teeth with {show(scaled, 'kW')} a strand, where "
        f"{table.cite} gives them {show(own, 'kW')}."
    )


def cautions(drive: DriveNumbers, tooth_factor: float, min_rpm: float = 0) -> Iterator[Doubt]:
    table, teeth = drive.rater, drive.small.teeth
    if not table.kw(teeth, max(drive.small.rpm, min_rpm)):
        yield (
            lambda: (
                f"{table.cite} has no rating on {teeth} teeth here, to confirm the formula. Choose "
                "teeth that it rates, or ask the maker."
            )
        )
    times, note = _overcredit(drive, tooth_factor, min_rpm)
    if drive.overturned_by(times):
        yield lambda: f"{note} On that figure this drive would fail. {STRONGER}"


def notes(drive: DriveNumbers, tooth_factor: float, min_rpm: float = 0) -> Iterator[str]:
    duty = drive.duty
    yield f"The 19-tooth rating from {drive.rater.cite} stands in for this method's graph."
    counted = duty.prime_mover == "electric" and duty.service_factor is None
    yield from unused_inputs(duty, ("frequent-starts",) if counted else ())
    if not _COLDEST_C <= duty.temperature_c <= _HOTTEST_C:
        span = f"{show(_COLDEST_C, '°C')} to {show(_HOTTEST_C, '°C')}"
        yield f"This method is meant for {span}. SKF's temperature factor is applied instead."
    times, note = _overcredit(drive, tooth_factor, min_rpm)
    if note and not drive.overturned_by(times):
        yield note
    yield from slow_speed_notes(drive)
