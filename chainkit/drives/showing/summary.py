"""What is shown of a drive, wherever it appears."""

from dataclasses import replace
from typing import NamedTuple

from ...catalogue.machines import LOADS, PRIME_MOVERS
from ...report.blocks import Block, Notes, Paragraph, StepsToCome, Table, Verdict, Working
from ...rules.finding import CAUTION, NOTE, count, texts, verdict
from ...units import show
from ..checking.findings import CheckedDrive
from ..checking.notes import past_peak
from . import drawing, ordering, working

_NEEDS = {
    1: "Lubrication is manual or by drip feed (type 1).",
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


def _clear_power_kw(drive: CheckedDrive) -> float | None:
    """Return the most power at which a drive has no caution, by halving the interval."""

    def cautioned_at(share: float) -> bool:
        duty = replace(drive.duty, power_kw=share * drive.duty.kw)
        lighter = replace(drive, duty=duty, design_kw=share * drive.design_kw, at_capacity=False)
        return count(lighter.findings, CAUTION) > 0

    clear, cautioned = 0.1, 1.0
    if cautioned_at(clear):
        return None
    while cautioned - clear > 1e-4:
        middle = (clear + cautioned) / 2
        if cautioned_at(middle):
            cautioned = middle
        else:
            clear = middle
    return clear * drive.duty.kw


def _most_power(drive: CheckedDrive) -> str:
    duty = drive.duty
    case = f"{LOADS[duty.load]}; {PRIME_MOVERS[duty.prime_mover]}".lower()
    text = f"It can transmit up to {show(drive.max_power_kw, 'kW')} ({case})"
    if duty.kw < drive.max_power_kw * (1 - 1e-9):
        return f"{text}, but the peak torque allows only {show(duty.kw, 'kW')}."
    clear = _clear_power_kw(drive)
    return f"{text}, and up to {show(clear, 'kW')} with no caution." if clear else f"{text}."


def _verdict(drive: CheckedDrive) -> Verdict:
    text = f"{drive.name} teeth: capacity {show(drive.capacity_kw, 'kW')}"
    if drive.at_capacity:
        text += f". {_most_power(drive)}"
    else:
        text += f", design power {show(drive.design_kw, 'kW')}."
    if not drive.passes:
        return verdict(drive.findings, text)
    centres = show(drive.centres_mm, "mm")
    if drive.duty.fixed_centres:
        spare = show(drive.spare_mm, "mm")
        text += f" {drive.pitches} pitches at fixed centres of {centres}, with {spare} to spare."
    else:
        text += f" {drive.pitches} pitches at a centre distance of {centres}."
    if past_peak(drive):
        text += " It runs above the speed of its peak rating."
    text += f" {_NEEDS[drive.lubrication]}"
    return Verdict("info", text) if drive.at_capacity else verdict(drive.findings, text)


def report(drive: CheckedDrive, folded: bool = False, of: str = "") -> Report:
    """``of`` ends the titles, where there are several drives."""
    cautions = drive.cautions
    picture = drawing.drive(drive.chain, drive.pair, drive.centres_mm)
    answer: list[Block] = [_verdict(drive), Notes(cautions), picture]
    if drive.at_capacity and cautions:
        answer.insert(1, Paragraph(f"If it were given all {show(drive.duty.kw, 'kW')}:"))
    order = ordering.order_list(drive) if drive.passes else ()
    return Report(
        answer,
        Notes(texts(drive.findings, NOTE)),
        Working(StepsToCome(lambda: working.steps(drive)), folded, f"Working{of}"),
        Table(f"Order list{of}", ("Quantity", "Designation", "Item"), order, folded),
    )


def drive_report(drive: CheckedDrive, folded: bool = False) -> list[Block]:
    found = report(drive, folded)
    return [*found.answer, *found.details]
