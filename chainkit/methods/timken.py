"""Drives (Timken) Chain Product catalog, chain selection."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from .. import tables
from ..blocks import Step
from ..units import show
from .base import Method, service_step, unused_inputs

if TYPE_CHECKING:
    from ..drive import Drive


def temperature_factor(celsius: float) -> Step:
    """Return the share of the rating at the next temperature that the table lists."""
    # The table's °C are its °F rounded, so 199 °C has to count as 390 °F.
    at = {199.0: 198.8, -9.5: -9.4}.get(celsius, celsius)
    factor = max(tables.within_bands("timken-temperature", "temperature", at, "°C"))
    return Step("Temperature factor", "F_T", "", show(celsius, "°C"), factor, "", "Timken table 5")


def notes(drive: "Drive") -> Iterator[str]:
    yield from unused_inputs(drive.duty)
    if drive.duty.temperature_c > 60:
        yield f"Timken's ratings and oils assume at most {show(60, '°C')}: ask about the lubricant."


TIMKEN = Method(
    "timken",
    "Timken",
    "timken",
    lambda duty: [service_step("timken", "F_a", duty)],
    lambda duty, teeth, rpm, speed: [],
    temperature_factor,
    notes,
    centres=(30, 50),
)
