"""ISO 10823:2004, as ZKL's Industrial Chain brochure applies it."""

from collections.abc import Iterator
from functools import cache, partial

from ....core.terms import term
from ....report.blocks import Step, worked
from ..numbers import DriveNumbers
from . import nineteen_teeth, skf
from .base import Method


@cache  # or a search would word it for every chain
def tooth_factor(teeth: int) -> Step:
    return worked("Tooth factor", "f_2", (19 / term("z", teeth)) ** 1.08, "", "ZKL", 1)


def notes(drive: DriveNumbers) -> Iterator[str]:
    yield from nineteen_teeth.notes(drive, tooth_factor(drive.small.teeth).value)
    if max(drive.pair) > 3 * drive.small.teeth:
        yield "ZKL's graph is drawn for ratios up to 3:1."


ISO10823 = Method(
    "iso10823",
    "ISO 10823",
    "skf",
    partial(nineteen_teeth.duty_factors, "iso10823"),
    lambda duty, small, pitch: [tooth_factor(small.teeth)],
    skf.temperature_factor,
    notes,
    centres=(30, 80),  # ZKL names none; these are SKF's
    rating_cautions=lambda d: nineteen_teeth.cautions(d, tooth_factor(d.small.teeth).value),
    row_teeth=19,
)
