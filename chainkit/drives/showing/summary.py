"""What is shown of a drive, wherever it appears."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...catalogue.machines import LOADS, PRIME_MOVERS
from ...report.blocks import Block, Notes, Paragraph, StepsToCome, Table, Verdict, Working
from ...report.drawing import Drawing
from ...rules.finding import CAUTION, NOTE, count, texts, verdict
from ...units import show, show_at_most
from ..checking.duty import ASSUMED_CENTRES
from ..checking.findings import CheckedDrive
from ..checking.notes import for_the_working
from ..checking.numbers import needs_a_tensioner
from . import drawing, ordering, working

_NEEDS = {
    1: "manual or drip feed (type 1)",
    2: "oil bath or slinger disc, in an oil-tight case (type 2)",
    3: "pump, in an oil-tight case (type 3)",
    None: "no table gives the type; ask the maker",
}


class Report(NamedTuple):
    answer: list[Block]  # what must be seen first: the specification and the cautions
    order: Table  # it has no rows for a drive that fails
    notes: Notes
    picture: Drawing
    working: Working

    @property
    def details(self) -> list[Block]:
        return [self.order, self.notes, self.picture, self.working]


def _clear_power_kw(drive: CheckedDrive) -> float | None:
    """Return the highest power at which a drive has no caution, by halving the interval."""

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
    """These powers are rounded down, so that each passes if it is typed back."""
    duty = drive.duty
    case = f"{LOADS[duty.load]}; {PRIME_MOVERS[duty.prime_mover]}".lower()
    text = f"It can transmit up to {show_at_most(drive.max_power_kw)} ({case})"
    if duty.kw < drive.max_power_kw * (1 - 1e-9):
        return f"{text}, but the peak torque allows only {show_at_most(duty.kw)}."
    clear = _clear_power_kw(drive)
    return f"{text}, and up to {show_at_most(clear)} with no caution." if clear else f"{text}."


def _centre_distance(drive: CheckedDrive) -> str:
    duty, centres = drive.duty, show(drive.centres_mm, "mm")
    if duty.fixed_centres:
        fixed = f"{centres}, fixed, with {show(drive.spare_mm, 'mm')} of chain to spare"
        fits = not (duty.jockey or needs_a_tensioner(duty, drive.layout))
        return f"{fixed}; it fits with no tensioner" if fits else fixed
    if not drive.length_given and duty.centres_are_assumed(drive.chain.pitch_mm):
        return f"{centres}; none was given, so {ASSUMED_CENTRES} pitches are assumed"
    return centres


def _specification(drive: CheckedDrive) -> Iterator[tuple[str, str]]:
    chain, (z1, z2) = drive.chain, drive.pair
    yield "Chain", f"{chain}, pitch {show(chain.pitch_mm, 'mm', 2)}"
    yield "Sprockets", f"{z1} teeth driving {z2}, for {show(drive.driven_rpm, 'rpm')}"
    if not drive.layout.touching:
        yield "Length", f"{drive.pitches} pitches"
        yield "Centre distance", _centre_distance(drive)
    capacity = show(drive.capacity_kw, "kW")
    if drive.at_capacity:
        yield "Capacity", capacity
    else:
        powers = f"design power {show(drive.design_kw, 'kW')}, capacity {capacity}"
        yield "Utilisation", f"{show(100 * drive.utilisation, '%', -1)}: {powers}"
    yield "Lubrication", _NEEDS[drive.lubrication]
    yield (
        "Shaft torques",
        ", ".join(f"{s.role} {show(s.torque_nm, 'N·m', -1)}" for s in drive.shafts),
    )


def headline(drive: CheckedDrive) -> Verdict:
    text = f"{drive.name} teeth."
    if drive.at_capacity:
        text += f" {_most_power(drive)}"
    if drive.past_peak:
        text += " It runs above the speed of its peak rating."
    found = verdict(drive.findings, text)._replace(facts=list(_specification(drive)))
    return found._replace(status="info") if drive.at_capacity and drive.passes else found


def report(drive: CheckedDrive, folded: bool = False, of: str = "") -> Report:
    """``folded`` folds the working away. ``of`` ends the titles, where there are several drives."""
    answer: list[Block] = [headline(drive), Notes(drive.cautions)]
    if drive.at_capacity and drive.cautions:
        answer.insert(
            1, Paragraph(f"At the full {show(drive.duty.kw, 'kW')}, these cautions apply:")
        )
    order = ordering.order_list(drive) if drive.passes else ()
    steps = StepsToCome(lambda: working.steps(drive))
    for_a_checker = StepsToCome(lambda: texts(for_the_working(drive), NOTE))
    return Report(
        answer,
        Table(f"Order list{of}", ("Quantity", "Designation", "Item"), order),
        Notes(texts(drive.findings, NOTE)),
        drawing.drive(drive.chain, drive.pair, drive.centres_mm),
        Working(steps, folded, f"Working{of}", for_a_checker),
    )


def drive_report(drive: CheckedDrive, folded: bool = False) -> list[Block]:
    found = report(drive, folded)
    return [*found.answer, *found.details]
