"""What is shown of a drive and of a selection, wherever they appear."""

from .blocks import Block, DriveDrawing, Notes, Table, Verdict, Working, verdict
from .drive import Drive
from .selection import Selection
from .units import show


def drive_verdict(drive: Drive) -> Verdict:
    powers = (
        f"{drive.name} teeth: capacity {show(drive.capacity_kw, 'kW')}, "
        f"design power {show(drive.design_kw, 'kW')}."
    )
    if not drive.passes:
        return verdict(False, f"{powers} {' '.join(drive.reasons)}")
    length = f"{drive.pitches} pitches at centres of {show(drive.centres_mm, 'mm')}."
    return verdict(True, f"{powers} {length}", drive.notes)


def drive_report(drive: Drive, folded: bool = False) -> list[Block]:
    blocks: list[Block] = [
        drive_verdict(drive),
        Notes(drive.notes[len(drive.reasons) :]),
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
    head = ("Option", "Drive", "Capacity", "Used", "Driven speed", "Space", "Verdict")
    rows = [
        [
            f"{rank}{' (shown)' * (rank == option)}",
            drive.name,
            show(drive.capacity_kw, "kW"),
            f"{100 * drive.utilisation:.0f} %",
            show(drive.driven_rpm, "rpm"),
            show(drive.space_mm, "mm"),
            "Caution" if drive.cautions else "Passes",
        ]
        for rank, drive in enumerate(selection.drives, 1)
    ]
    headline, notes, *details = drive_report(selection.drives[option - 1], folded)
    return [headline, notes, Table("Options, best first", head, rows), misses, *details]
