"""What is shown of a drive, wherever it appears."""

from typing import NamedTuple

from ...report.blocks import (
    Block,
    Caution,
    Notes,
    Paragraph,
    StepsToCome,
    Table,
    Verdict,
    Working,
    verdict,
)
from ...units import show
from ..checking import advice, cautions
from ..checking.duty import LOADS, PRIME_MOVERS
from ..checking.numbers import DriveNumbers
from . import drawing, ordering, working

_NEEDS = {
    1: "Oil it by hand or by drip feed (type 1).",
    2: "It needs an oil-tight case with an oil bath or a slinger disc (type 2).",
    3: "It needs an oil-tight case and a pumped oil stream (type 3).",
    None: "No table gives its lubrication: ask the maker.",
}


class Report(NamedTuple):
    answer: list[Block]  # what must be seen first
    notes: Notes
    working: Working
    parts: Table  # it has no rows for a drive that fails

    @property
    def details(self) -> list[Block]:
        return [self.notes, self.working, self.parts]


def _most_power(drive: DriveNumbers) -> str:
    duty = drive.duty
    case = f"{LOADS[duty.load]}; {PRIME_MOVERS[duty.prime_mover]}".lower()
    text = f"It can transmit up to {show(drive.max_power_kw, 'kW')} ({case})"
    if clear := cautions.clear_power_kw(drive):
        return f"{text}, and up to {show(clear, 'kW')} with no caution."
    return f"{text}."


def _verdict(drive: DriveNumbers, warnings: list[str]) -> Verdict:
    text = f"{drive.name} teeth: capacity {show(drive.capacity_kw, 'kW')}"
    if drive.at_capacity:
        text += f". {_most_power(drive)}"
    else:
        text += f", design power {show(drive.design_kw, 'kW')}."
    if not drive.passes:
        return verdict(False, f"{text} {' '.join(advice.reasons(drive))}")
    fixed = "fixed " if drive.duty.fixed_centres else ""
    text += f" {drive.pitches} pitches at {fixed}centres of {show(drive.centres_mm, 'mm')}"
    text += f", with {show(drive.spare_mm, 'mm')} of chain to spare." if fixed else "."
    if advice.peak_passed(drive):
        text += " It runs past its peak."
    text += f" {_NEEDS[drive.lubrication]}"
    return Verdict("info", text) if drive.at_capacity else verdict(True, text, warnings)


def report(drive: DriveNumbers, folded: bool = False, of: str = "") -> Report:
    """``of`` ends the titles, where there are several drives."""
    notes = advice.notes(drive)
    warnings: list[str] = [note for note in notes if isinstance(note, Caution)]
    picture = drawing.drive(drive.chain, drive.pair, drive.centres_mm)
    answer: list[Block] = [_verdict(drive, warnings), Notes(warnings), picture]
    if drive.at_capacity and warnings:
        answer.insert(1, Paragraph(f"If it were given all {show(drive.max_power_kw, 'kW')}:"))
    order = ordering.order_list(drive) if drive.passes else ()
    return Report(
        answer,
        Notes(notes[len(warnings) :]),
        Working(StepsToCome(lambda: working.steps(drive)), folded, f"Working{of}"),
        Table(f"Order list{of}", ("Quantity", "Designation", "Item"), order, folded),
    )


def drive_report(drive: DriveNumbers, folded: bool = False) -> list[Block]:
    found = report(drive, folded)
    return [*found.answer, *found.details]
