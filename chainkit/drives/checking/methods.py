"""The four selection methods. They take the same steps, and differ in their tables and factors.

ISO 10823 (as ZKL applies it) and the six-step method each read one rating graph, drawn for 19
teeth, and correct it by a tooth factor. The graphs are not in the texts used here, so the 19-tooth
rows of SKF's tables are used instead. SKF's temperature factor comes with those rows, since
neither method has one.
"""

from collections.abc import Callable
from typing import NamedTuple

from ... import procedure
from ...catalogue import tables
from ...core.errors import ChainError
from ...ratings.raters import Rater
from ...units import show
from .duty import Duty

GRAPH_TEETH = 19
_SCALED_TEETH = range(11, 46)  # a tooth factor is used as far as any maker's rows go


class SmallSprocket(NamedTuple):
    """The sprocket that a rating belongs to: the driven one in a speed-up drive."""

    teeth: int
    rpm: float


class Method(NamedTuple):
    name: str
    title: str
    source: str  # of its ratings
    centres: tuple[int, int]  # the usual centre distance, in pitches
    temperature_factor: Callable[[float], float] = procedure.temperature_factor
    temperature_source: str = "SKF table 3"
    tooth_factor: Callable[[float], float] | None = None  # only for a 19-tooth graph
    tooth_factor_source: str = ""
    slowest_rpm: float = 0  # below this, its graph is read here and the power is raised to suit
    pulsating_centres: int | None = None  # the maximum for a pulsating load, in pitches
    standard: str = "bs"  # the standard that is preferred in metric units
    max_teeth: int = 120

    def prime_mover(self, duty: Duty) -> str:
        """Return the column of the service factor table.

        The 19-tooth methods put a motor with frequent starts in the six-cylinder engine's class.
        """
        starts_often = duty.prime_mover == "electric" and "frequent-starts" in duty.conditions
        return "engine-mechanical-6" if self.tooth_factor and starts_often else duty.prime_mover

    def service_factor(self, duty: Duty, load: str | None = None) -> float:
        """Return the duty's own factor, or the table's for the duty's load or for another."""
        if duty.service_factor is not None:
            return duty.service_factor
        return procedure.service_factor(load or duty.load, self.prime_mover(duty), self.name)

    def conditions_factor(self, duty: Duty) -> float:
        counted = len(duty.conditions) if self is SKF else 0
        return procedure.conditions_factor(counted, duty.condition_factor)

    def slow_factor(self, rpm: float) -> float:
        return self.slowest_rpm / rpm if rpm < self.slowest_rpm else 1

    def cell(self, rater: Rater, small: SmallSprocket) -> tuple[int, float]:
        """Return the teeth and the speed at which the rating is read."""
        if self.tooth_factor:
            return GRAPH_TEETH, max(small.rpm, self.slowest_rpm)
        return rater.row_for(*small), small.rpm

    def reads_a_lower_bound(self, rater: Rater, small: SmallSprocket) -> bool:
        return not self.tooth_factor and rater.row_for(*small) < small.teeth

    def rating_kw(self, rater: Rater, small: SmallSprocket) -> float:
        """Return one strand's rating, or 0 where there is none."""
        if self.tooth_factor:
            # No formula may reach beyond a user's own table.
            in_reach = rater.kw(*small) if rater.own else small.teeth in _SCALED_TEETH
            if not in_reach:
                return 0
        return rater.kw(*self.cell(rater, small))

    def refuse_if_unrated(self, rater: Rater, small: SmallSprocket) -> None:
        if rater.own:
            rater.read(*small)
        elif self.tooth_factor and small.teeth not in _SCALED_TEETH:
            raise ChainError(
                f"There is no rating on {small.teeth} teeth: the tooth factor is used here for "
                f"{_SCALED_TEETH[0]} to {_SCALED_TEETH[-1]} teeth."
            )
        rater.read(*self.cell(rater, small))


def _timken_temperature_factor(celsius: float) -> float:
    """Return the share of the rating at the next temperature that Timken table 5 lists."""
    coldest, hottest = tables.single("timken-coldest"), tables.single("timken-hottest")
    if celsius < coldest:
        raise ChainError(
            f"The temperature is {show(celsius, '°C')}; Timken's ratings apply only from "
            f"{show(coldest, '°C')} to {show(hottest, '°C')}."
        )
    # Timken's °C figures are rounded from °F, so -9.5 °C has to count as 15 °F, and 199 °C as 390
    # °F.
    at = 198.8 if 198.8 < celsius <= 199 else max(celsius, -9.4)
    return max(tables.within_bands("timken-temperature", "temperature", at, "°C"))


def _iso_tooth_factor(teeth: float) -> float:
    factor: float = (GRAPH_TEETH / teeth) ** 1.08
    return factor


def _six_step_tooth_factor(teeth: float) -> float:
    return GRAPH_TEETH / teeth


SKF = Method("skf", "SKF", source="skf", centres=(30, 80))
TIMKEN = Method(
    "timken",
    "Timken",
    source="timken",
    centres=(30, 50),
    temperature_factor=_timken_temperature_factor,
    temperature_source="Timken table 5",
    pulsating_centres=20,
    standard="ansi",
)
ISO10823 = Method(
    "iso10823",
    "ISO 10823",
    source="skf",
    centres=(30, 80),  # ZKL names none; these are SKF's
    tooth_factor=_iso_tooth_factor,
    tooth_factor_source="ZKL",
)
SIX_STEP = Method(
    "six-step",
    "Six-step",
    source="skf",
    centres=(30, 50),
    tooth_factor=_six_step_tooth_factor,
    tooth_factor_source="Six-step method, step 2",
    slowest_rpm=10,
    max_teeth=114,
)
METHODS = {method.name: method for method in (SKF, TIMKEN, ISO10823, SIX_STEP)}
