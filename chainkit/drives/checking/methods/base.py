"""What a selection method is: its factors and its rating source."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ....catalogue import strengths, tables
from ....core.errors import ChainError
from ....ratings.printed import Reading
from ....ratings.raters import Rater
from ....report.blocks import Step, given
from ....units import show
from ..duty import CONDITIONS, LOADS, PRIME_MOVERS, Duty
from ..numbers import DriveNumbers, SmallSprocket

Doubt = Callable[[], str]  # a caution, not yet worded
STRONGER = "Take the next size, another strand, or more teeth."
# The 19-tooth methods scale one row by a formula: this is as far as any maker's rows go.
_SCALED_TEETH = range(11, 46)


class Method(NamedTuple):
    name: str
    title: str
    source: str  # of ratings
    duty_factors: Callable[[Duty], list[Step]]  # these multiply the power
    # and so do these, from the small sprocket and the chain's pitch
    sprocket_factors: Callable[[Duty, SmallSprocket, float], list[Step]]
    temperature_factor: Callable[[float], Step]  # this multiplies the rating
    notes: Callable[[DriveNumbers], Iterable[str]]
    centres: tuple[int, int]  # recommended, in pitches
    # Cautions that depend only on the chain and the small sprocket, and those that do not
    rating_cautions: Callable[[DriveNumbers], Iterable[Doubt]]
    layout_cautions: Callable[[DriveNumbers], Iterable[Doubt]] = lambda drive: ()
    pulsating_centres: int | None = None  # the most that it advises for a pulsating load
    standard: str = "bs"  # that option 1 keeps to, in metric units
    max_teeth: int = 120
    row_teeth: int | None = None  # read every rating from this row,
    min_rpm: float = 0  # and at no lower speed than this

    def service(self, duty: Duty) -> float:
        return math.prod(step.value for step in self.duty_factors(duty))

    def cell(self, small: SmallSprocket) -> tuple[int, float]:
        """Return the teeth and the speed at which the rating is read."""
        return self.row_teeth or small.teeth, max(small.rpm, self.min_rpm)

    def rating_kw(self, rater: Rater, small: SmallSprocket) -> float:
        """Return one strand's rating, or 0 where there is none."""
        teeth, rpm = small
        if not self.row_teeth:
            return rater.kw(teeth, rpm)
        rated = rater.kw(teeth, rpm) if rater.own else teeth in _SCALED_TEETH
        return rater.kw(*self.cell(small)) if rated else 0

    def reading(self, rater: Rater, small: SmallSprocket) -> Reading:
        """Return that rating with its notes; raises ChainError where there is none."""
        if rater.own:
            rater.read(*small)  # no formula may reach beyond the table
        elif self.row_teeth and small.teeth not in _SCALED_TEETH:
            raise ChainError(
                f"There is no rating on {small.teeth} teeth: the tooth factor is used here for "
                f"{_SCALED_TEETH[0]} to {_SCALED_TEETH[-1]} teeth."
            )
        return rater.read(*self.cell(small))


def service_step(
    method: str, symbol: str, duty: Duty, column: str | None = None, remark: str = ""
) -> Step:
    """Return the factor for the load and the prime mover, or the one that the duty gives."""
    if duty.service_factor is not None:
        return given("Service factor", symbol, duty.service_factor)
    (row,) = tables.find("service_factors", method=method, load=duty.load)
    case = f"{LOADS[duty.load]}; {PRIME_MOVERS[duty.prime_mover]}".lower() + remark
    value = float(row[column or duty.prime_mover])
    return Step("Service factor", symbol, "", case, value, "", row["source"])


def unused_inputs(duty: Duty, used: tuple[str, ...] = ()) -> list[str]:
    """Say which of SKF's extra inputs another method has no factor for."""
    ignored = [CONDITIONS[word].lower() for word in duty.conditions if word not in used]
    if duty.speed_factor:
        ignored.append("SKF's speed factor")
    if not ignored:
        return []
    return [f"This method has no factor for: {'; '.join(ignored)}. SKF's method has."]


def slow_speed_doubt(drive: DriveNumbers) -> str:
    """Say so if a passing drive would fail Timken's check by tensile strength."""
    coefficient = strengths.speed_coefficient(drive.speed_m_s)
    if not coefficient:
        return ""
    needed, has = (
        drive.pull_kn * coefficient * strengths.SAFETY_FACTOR,
        strengths.average(drive.chain).kn,
    )
    if not (needed > has and drive.passes):
        return ""
    return (
        f"Timken's check of a slow chain is stricter than the rating: it asks for a strength of "
        f"{show(needed, 'kN')}, and the chain has only {show(has, 'kN')}."
    )


def slow_speed_notes(drive: DriveNumbers) -> list[str]:
    doubt = slow_speed_doubt(drive)
    return [doubt] if doubt else []
