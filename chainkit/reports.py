"""What is shown of a drive and of a selection, wherever they appear."""

from .blocks import Block, DriveDrawing, Notes, Table, Verdict, Working, verdict
from .drive import Drive
from .selection import Selection
from .units import show


def _verdict(drive: Drive, notes: tuple[str, ...]) -> Verdict:
    powers = (
        f"{drive.name} teeth: capacity {show(drive.capacity_kw, 'kW')}, "
        f"design power {show(drive.design_kw, 'kW')}."
    )
    if not drive.passes:
        return verdict(False, f"{powers} {' '.join(drive.reasons)}")
    length = f"{drive.pitches} pitches at centres of {show(drive.centres_mm, 'mm')}."
    return verdict(True, f"{powers} {length}", notes)


def drive_report(drive: Drive, folded: bool = False) -> list[Block]:
    notes = drive.notes[len(drive.reasons) :]
    blocks: list[Block] = [
        _verdict(drive, notes),
        Notes(notes),
        DriveDrawing(
            drive.chain.pitch_mm, drive.driver_teeth, drive.driven_teeth, drive.centres_mm
        ),
        Working(drive.steps, folded),
    ]
    if drive.passes:
        blocks.append(Table("Order list", ("Quantity", "Designation", "Item"), drive.order, folded))
    return blocks


def selection_report(selection: Selection, option: int = 1, folded: bool = False) -> list[Block]:
    """Show the ranked options, and the chosen one in full."""
    missed = [[drive.name, " ".join(drive.reasons)] for drive in selection.rejected]
    misses = Table(
        "Near misses", ("Drive", "Why it fails"), missed, folded and bool(selection.drives)
    )
    if not selection.drives:
        return [Verdict("fail", "No drive fits this duty."), Notes(selection.notes), misses]
    head = ("Option", "Drive", "Verdict", "Capacity", "Used", "Driven speed", "Space")
    rows = [
        [
            f"{rank}{' (shown)' * (rank == option)}",
            drive.name,
            "Caution" if drive.cautions else "Passes",
            show(drive.capacity_kw, "kW"),
            f"{100 * drive.utilisation:.0f} %",
            show(drive.driven_rpm, "rpm"),
            show(drive.space_mm, "mm"),
        ]
        for rank, drive in enumerate(selection.drives, 1)
    ]
    headline, notes, *details = drive_report(selection.drives[option - 1], folded)
    return [headline, notes, Table("Options, best first", head, rows), misses, *details]
