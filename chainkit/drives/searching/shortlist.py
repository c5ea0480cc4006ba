"""The outcome of a search, and what is shown of it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from ...catalogue.chains import OWN
from ...core.handover import NextSteps
from ...parts import stock
from ...report.blocks import Block, Notes, RowChoice, Table, Verdict
from ...report.result import Plain
from ...rules.finding import NOTE, Advised, Finding, texts
from ...units import show
from ..check import Drive
from ..checking.findings import failures
from ..checking.notes import past_peak
from ..checking.numbers import needs_a_tensioner

# What an option may be the best at, and its score for that; lower is better.
_BEST_AT: dict[str, Callable[[Drive], float]] = {
    "lightest": lambda drive: drive.mass_kg,
    "smallest": lambda drive: round(drive.space_mm),
    "most margin": lambda drive: round(drive.utilisation, 2),
    "no tensioner": lambda drive: needs_a_tensioner(drive.duty, drive.layout),
    "simplest oiling": lambda drive: drive.lubrication or 0,
}
_OIL = {1: "hand", 2: "bath", 3: "pump", None: "ask"}
_STANDARDS = {"bs": "BS", "ansi": "ANSI", OWN: "own"}


def _best_at(drives: Sequence[Drive]) -> list[list[str]]:
    """Return what each drive is best at. What more than half of them share is no merit."""
    found: list[list[str]] = [[] for _ in drives]
    for words, score in _BEST_AT.items():
        scores = [score(drive) for drive in drives]
        least = min(scores, default=None)
        best = [i for i, one in enumerate(scores) if one == least]
        if len(best) <= len(drives) / 2:
            for i in best:
                found[i].append(words)
    return found


def _merit(drive: Drive, before: Sequence[Drive], best_at: list[str]) -> str:
    found = ["single strand", *best_at] if drive.chain.strands == 1 else [*best_at]
    own = [other for other in before if other.chain.standard == drive.chain.standard]
    if not own:
        found.append(f"best {_STANDARDS[drive.chain.standard]} chain")
    elif not found:
        finer = drive.chain.pitch_mm < own[0].chain.pitch_mm
        found.append("finer pitch, so quieter" if finer else "fewer strands")
    return ", ".join(found)


@dataclass(frozen=True)
class Selection(Advised):
    """The outcome of a search. It counts, iterates and indexes as its ``drives`` do."""

    drives: tuple[Drive, ...]  #: Really different drives that pass, best first; may be empty.
    rejected: tuple[Drive, ...]  #: Near misses, each with its ``reasons``.
    findings: tuple[Finding, ...] = field(repr=False)  # what limited the choice
    leads_on_if = "Give one of its drives, such as selection[0]."

    _columns = "drives rejected notes merits"

    def next_steps(self) -> NextSteps:
        return {}

    @property
    def merits(self) -> tuple[str, ...]:
        """For each drive, why one might choose it, such as ``"single strand, most margin"``."""
        drives, best_at = self.drives, _best_at(self.drives)
        return tuple(_merit(drive, drives[:i], best_at[i]) for i, drive in enumerate(drives))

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
    words = "Caution" if drive.cautions else "Passes"
    if past_peak(drive):
        words += ", above the speed of its peak rating"
    made = stock.Supply.MADE_TO_ORDER in (stock.supplies(drive.chain)[z] for z in drive.pair)
    return f"{words}, made to order" if made else words


def _options(selection: Selection, shown: Drive, field: str) -> Table:
    head = "Option, Drive, Why choose it, Verdict, Capacity, Utilisation, Mass, Oil, Driven, Space"
    rows = [
        [
            f"{rank} (shown)" if drive == shown and not field else str(rank),
            drive.name,
            merit,
            _standing(drive),
            show(drive.capacity_kw, "kW"),
            f"{100 * drive.utilisation:.0f} %",
            show(drive.mass_kg, "kg", -1),
            _OIL[drive.lubrication],
            show(drive.driven_rpm, "rpm"),
            show(drive.space_mm, "mm"),
        ]
        for rank, (drive, merit) in enumerate(
            zip(selection.drives, selection.merits, strict=True), 1
        )
    ]
    pick = (
        RowChoice(field, [drive.name for drive in selection.drives], shown.name) if field else None
    )
    return Table("Options, best first", head.split(", "), rows, pick=pick)


def _faults(drive: Drive) -> str:
    return " ".join(str(finding.message) for finding in failures(drive))


def selection_report(selection: Selection, shown: Drive | None, field: str = "") -> list[Block]:
    """Show one drive in full, and the ranked options.

    In a panel, ``field`` is the one that a click on an option sets, and the details are folded.
    """
    missed = [[drive.name, _faults(drive)] for drive in selection.rejected]
    misses = Table("Near misses", ("Drive", "Why it fails"), missed, bool(field and shown))
    if not shown:
        return [Verdict("fail", "No drive fits this duty."), Notes(selection.notes), misses]
    from ..showing import summary  # on first use, as Result explains

    report = summary.report(shown, folded=bool(field))
    answer = report.answer
    answer.insert(1, Notes(texts(selection.findings, NOTE)))
    if shown not in selection.drives:
        answer.append(Notes([f"{shown.name} is the saved drive. It is not among today's options."]))
    answer.append(_options(selection, shown, field))
    return [*answer, *report.details, misses]
