"""What a selection method is: its factors and its rating source."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

from .. import tables
from ..blocks import Step, given
from ..duty import CONDITIONS, LOADS, PRIME_MOVERS, Duty

if TYPE_CHECKING:
    from ..drive import Drive


class Method(NamedTuple):
    name: str
    title: str
    source: str  # of ratings
    duty_factors: Callable[[Duty], list[Step]]  # these multiply the power
    # and so do these, from the small sprocket's teeth and rpm, and the chain's speed in m/s
    sprocket_factors: Callable[[Duty, int, float, float], list[Step]]
    temperature_factor: Callable[[float], Step]  # this multiplies the rating
    notes: Callable[["Drive"], Iterable[str]]
    centres: tuple[int, int]  # recommended, in pitches
    max_teeth: int = 120
    row_teeth: int | None = None  # read every rating from this row
    min_rpm: float = 0  # and at no lower speed than this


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
    ignored += ["SKF's speed factor"] * duty.speed_factor
    if not ignored:
        return []
    return [f"This method has no factor for: {'; '.join(ignored)}. SKF's method has."]
