"""ISO 10823:2004, as ZKL's Industrial Chain brochure applies it."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from ..blocks import Step
from . import nineteen_teeth, skf
from .base import Method

if TYPE_CHECKING:
    from ..drive import Drive


def tooth_factor(teeth: int) -> Step:
    value = (19 / teeth) ** 1.08
    return Step("Tooth factor", "f_2", "(19/z)^1.08", f"(19/{teeth})^1.08", value, "", "ZKL", 1)


def notes(drive: "Drive") -> Iterator[str]:
    yield from nineteen_teeth.notes(drive, tooth_factor(drive.small[0]).value)
    if max(drive.driver_teeth, drive.driven_teeth) > 3 * drive.small[0]:
        yield "ZKL's graph is drawn for ratios up to 3:1."


ISO10823 = Method(
    "iso10823",
    "ISO 10823",
    "skf",
    partial(nineteen_teeth.duty_factors, "iso10823"),
    lambda duty, teeth, rpm, speed: [tooth_factor(teeth)],
    skf.temperature_factor,
    notes,
    centres=(30, 80),  # ZKL names none; these are SKF's
    row_teeth=19,
)
