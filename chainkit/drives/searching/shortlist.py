"""The outcome of a search, and what is shown of it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ...catalogue.oiling import SHORT_NAMES
from ...core.handover import NextSteps
from ...report.blocks import Block, Notes, RowChoice, Table, Verdict
from ...report.result import Plain
from ...rules.finding import NOTE, Advised, Finding, texts
from ...units import show
from ..check import Drive
from ..checking.findings import failures
from . import alternatives, ranking

_HEAD = (
    "Option, Drive, Why choose it, Verdict, Capacity, Utilisation, Lubrication, Speed, Space, Mass"
)


@dataclass(frozen=True)
class Selection(Advised):
    """The outcome of a search. It counts, iterates and indexes as its ``drives`` do."""

    drives: tuple[Drive, ...]  #: The recommended drive, then its alternatives; may be empty.
    rejected: tuple[Drive, ...]  #: Drives that nearly passed, each with its ``reasons``.
    findings: tuple[Finding, ...] = field(repr=False)  # what limited the choice
    leads_on_if = "Give one of its drives, such as selection[0]."

    _columns = "drives rejected notes merits"

    def next_steps(self) -> NextSteps:
        return {}

    @property
    def merits(self) -> tuple[str, ...]:
        """For each drive, why one might choose it, such as ``"more compact, lighter"``."""
        return tuple(alternatives.merit(drive, self.drives[0]) for drive in self.drives)

    def __len__(self) -> int:
        return len(self.drives)

    def __iter__(self) -> Iterator[Drive]:
        return iter(self.drives)

    def __getitem__(self, index: int) -> Drive:
        if not self.drives and isinstance(index, int):
            raise IndexError(" ".join(("No drive fits this duty.", *self.notes)))
        return self.drives[index]

    def records(self) -> list[dict[str, Plain]]:
        """Return each drive's ``record()``, with its ``option`` number and its ``merit``."""
        ranked = enumerate(zip(self.drives, self.merits, strict=True), 1)
        return [{"option": n, **drive.record(), "merit": merit} for n, (drive, merit) in ranked]

    def blocks(self) -> list[Block]:
        return selection_report(self, self.drives[0] if self.drives else None)


def _standing(drive: Drive) -> str:
    words = ["Caution" if drive.cautions else "Passes"]
    if drive.past_peak:
        words.append("above the speed of its peak rating")
    if ranking.made_to_order(drive.chain, drive.pair):
        words.append("made to order")
    return ", ".join(words)


def _options(selection: Selection, shown: Drive, field: str) -> Table:
    numbered = enumerate(zip(selection.drives, selection.merits, strict=True), 1)
    rows = [
        [
            f"{number} (shown)" if drive is shown and not field else str(number),
            drive.name,
            merit,
            _standing(drive),
            show(drive.capacity_kw, "kW"),
            f"{100 * drive.utilisation:.0f} %",
            SHORT_NAMES[drive.lubrication],
            show(drive.driven_rpm, "rpm"),
            show(drive.space_mm, "mm"),
            show(drive.mass_kg, "kg", -1),
        ]
        for number, (drive, merit) in numbered
    ]
    names = [drive.name for drive in selection.drives]
    pick = RowChoice(field, names, shown.name) if field else None
    return Table("Options, best first", _HEAD.split(", "), rows, pick=pick)


def _rejected(selection: Selection, folded: bool) -> Table:
    rows = [
        [drive.name, " ".join(str(finding.message) for finding in failures(drive))]
        for drive in selection.rejected
    ]
    return Table("Rejected options", ("Drive", "Why it fails"), rows, folded)


def selection_report(
    selection: Selection, shown: Drive | None, folded: bool = False, field: str = ""
) -> list[Block]:
    """Show one drive in full, and the options. In a calculator, a click on one sets ``field``."""
    if not shown:
        nothing = Verdict("fail", "No drive fits this duty.")
        return [nothing, Notes(selection.notes), _rejected(selection, folded=False)]
    from ..showing import summary  # on first use, as Result explains

    report, notes = summary.report(shown, folded), list(texts(selection.findings, NOTE))
    if shown not in selection.drives:
        notes.append(f"{shown.name} was chosen earlier. It is not one of the current options.")
    options = _options(selection, shown, field)
    return [*report.answer, Notes(notes), options, *report.details, _rejected(selection, folded)]
