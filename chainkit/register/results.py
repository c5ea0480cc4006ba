"""What an audit found: as records, as a report and as a CSV file."""

import csv
import io
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from typing import NamedTuple

from ..core import files
from ..drives.check import Drive
from ..drives.checking.methods import METHODS
from ..report.blocks import Block, Notes, Paragraph, Table
from ..report.result import Plain, Result
from ..units import with_noun

# The worst comes first. An unchecked drive may be one that fails.
_TITLES = {
    "fail": "Drives that fail",
    "unchecked": "Drives that could not be checked",
    "caution": "Drives that pass with a caution",
    "pass": "Drives that pass",
}


class Entry(NamedTuple):
    """One drive's row of a register."""

    row: int  #: Its number, as a spreadsheet counts.
    tag: str  #: As written; or such as ``"row 7"``, if it has none.
    machine: str  #: As written.
    status: str  #: ``"pass"``, ``"caution"``, ``"fail"`` or ``"unchecked"``.
    reason: str  #: Why it has that status.
    assumed: tuple[str, ...]  #: What was assumed for the inputs that the row does not give.
    drive: Drive | None  #: None if it is unchecked.


def _risk(entry: Entry) -> tuple[int, float]:
    return list(_TITLES).index(entry.status), -entry.drive.utilisation if entry.drive else 0


def _as_text(value: Plain) -> Plain:
    """Keep a spreadsheet from running a text as a formula."""
    is_formula = isinstance(value, str) and value.startswith(("=", "+", "-", "@"))
    return f"'{value}" if is_formula else value


def _line(entry: Entry, common: list[str]) -> list[str]:
    """Word an entry, without the assumptions that are common to all."""
    labels = [str(entry.row), entry.tag, entry.machine]
    if not entry.drive:
        return [*labels, entry.reason]
    own = "; ".join(one for one in entry.assumed if one not in common)
    remarks = [] if entry.status == "pass" else [entry.reason]
    remarks += [f"Assumed: {own}."] if own else []
    return [*labels, entry.drive.name, f"{100 * entry.drive.utilisation:.0f} %", " ".join(remarks)]


@dataclass(frozen=True, repr=False)
class Audit(Result):
    """The verdict on every drive in a register. It prints the worst first."""

    entries: tuple[Entry, ...]  #: One for each drive, in the register's order.
    notes: tuple[str, ...]  #: How the register was read, and which rows and columns were left out.
    method: str  #: The method of every check.

    _columns = "passes method notes"

    def __repr__(self) -> str:
        return f"<Audit of {with_noun(len(self.entries), 'drive')}>"

    @property
    def passes(self) -> bool:
        """Whether every drive was checked, and none fails."""
        return all(entry.status in ("pass", "caution") for entry in self.entries)

    def worst_first(self) -> "Audit":
        """Return the audit sorted: fail, unchecked, caution and pass, each by its utilisation."""
        return Audit(tuple(sorted(self.entries, key=_risk)), self.notes, self.method)

    def records(self) -> list[dict[str, Plain]]:
        """Return a flat dict for each entry, for a DataFrame.

        Its keys are ``tag``, ``status``, ``reason``, ``assumed``, ``row`` and ``machine``, and then
        those of the drive's record. In an unchecked row, the drive's values are None.
        """
        return list(self._records())

    def _records(self) -> Iterator[dict[str, Plain]]:
        """Make one record at a time, which saves memory where they are written out."""
        first = next((entry.drive for entry in self.entries if entry.drive), None)
        no_drive = dict.fromkeys(first.record() if first else ())
        for entry in self.entries:
            own: dict[str, Plain] = {
                "tag": entry.tag,
                "status": entry.status,
                "reason": entry.reason,
                "assumed": "; ".join(entry.assumed),
                "row": entry.row,
                "machine": entry.machine,
            }
            drive = entry.drive.record() if entry.drive else no_drive
            yield own | {key: value for key, value in drive.items() if key not in own}

    def save_csv(self, path: str | PathLike[str]) -> None:
        """Write the records as CSV. An apostrophe goes before any text that is like a formula."""
        content = io.StringIO()
        content.write("\ufeff")  # by this mark, Excel knows that the file is UTF-8
        writer = csv.DictWriter(content, next(self._records()), lineterminator="\n")
        writer.writeheader()
        for record in self._records():
            writer.writerow({key: _as_text(value) for key, value in record.items()})
        files.save(path, content.getvalue(), "audit")

    def blocks(self) -> list[Block]:
        counts = Counter(entry.status for entry in self.entries)
        tally = ", ".join(f"{counts[status]} {status}" for status in _TITLES)
        drives = with_noun(len(self.entries), "drive")
        blocks: list[Block] = [
            Paragraph(f"{drives}: {tally}. Method: {METHODS[self.method].title}.")
        ]

        assumptions = Counter(one for entry in self.entries for one in entry.assumed)
        checked = len(self.entries) - counts["unchecked"]
        common = [one for one, count in assumptions.items() if count == checked]
        ranked = self.worst_first().entries
        for status, title in _TITLES.items():
            figures = [] if status == "unchecked" else ["Drive", "Utilisation"]
            rows = [_line(entry, common) for entry in ranked if entry.status == status]
            if rows:
                blocks.append(Table(title, ["Row", "Tag", "Machine", *figures, "Remarks"], rows))
        assumed = [f"Assumed for every drive: {'; '.join(common)}."] if common else []
        return [*blocks, Notes([*assumed, *self.notes])]
