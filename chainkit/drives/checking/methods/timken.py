"""Drives (Timken) Chain Product catalog, chain selection."""

from collections.abc import Iterator

from ....catalogue import tables
from ....core.errors import ChainError
from ....report.blocks import Step
from ....units import show
from ..numbers import DriveNumbers
from .base import Doubt, Method, service_step, slow_speed_doubt, unused_inputs


def temperature_factor(celsius: float) -> Step:
    """Return the share of the rating at the next temperature that the table lists."""
    coldest, hottest = tables.single("timken-coldest"), tables.single("timken-hottest")
    if celsius < coldest:
        raise ChainError(
            f"The temperature is {show(celsius, '°C')}; Timken's ratings hold only from "
            f"{show(coldest, '°C')} to {show(hottest, '°C')}."
        )
    # Its °C are its °F rounded, so -9.5 °C has to count as 15 °F, and 199 °C as 390 °F.
    at = 198.8 if 198.8 < celsius <= 199 else max(celsius, -9.4)
    factor = max(tables.within_bands("timken-temperature", "temperature", at, "°C"))
    return Step("Temperature factor", "F_T", "", show(celsius, "°C"), factor, "", "Timken table 5")


def rating_cautions(drive: DriveNumbers) -> Iterator[Doubt]:
    if doubt := slow_speed_doubt(drive):
        yield lambda: f"{doubt} Take the next size, or add a strand."


TIMKEN = Method(
    "timken",
    "Timken",
    "timken",
    lambda duty: [service_step("timken", "F_a", duty)],
    lambda duty, small, pitch: [],
    temperature_factor,
    lambda drive: unused_inputs(drive.duty),
    centres=(30, 50),
    rating_cautions=rating_cautions,
    pulsating_centres=20,
    standard="ansi",
)
