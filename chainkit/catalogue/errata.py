"""The errata: where the catalogues, as transcribed, are wrong or doubtful."""

from dataclasses import dataclass
from functools import cache

from ..report.result import Recorded
from . import tables


@dataclass(frozen=True)
class Erratum(Recorded):
    """One fault. It may be in the publication, or in the transcription that was read."""

    kind: str  #: The check that found it, such as ``"ansi-rating"``.
    publication: str  #: ``"SKF"``, ``"SKF (German)"``, ``"Timken"``, ``"ZKL"`` or ``"Six-step"``.
    table: str  #: The table or section.
    chain: str  #: The chain or size, where there is one.
    teeth: int | None  #: The row, for a rating or a diameter.
    rpm: float | None  #: The column, for a rating.
    quantity: str  #: What the figure is.
    printed: float | None  #: What the text reads; None where the fault is not one number.
    expected: float | None  #: The value that the evidence supports.
    unit: str  #: The unit of both, as printed.
    unsafe: bool  #: Whether trusting the text could overload a chain or a shaft.
    evidence: str  #: Why the text is doubted.

    _columns = (
        "kind publication table chain teeth rpm quantity printed expected unit unsafe evidence "
        "place"
    )

    @property
    def place(self) -> str:
        """Where to find it."""
        row = f"{self.teeth} teeth" if self.teeth else ""
        column = f"{self.rpm:g} rpm" if self.rpm else ""
        parts = (f"{self.publication} {self.table}", self.chain, row, column, self.quantity)
        return ", ".join(part for part in parts if part)

    def __str__(self) -> str:
        if self.printed is None:
            return f"{self.place}: {self.evidence}."
        printed = f"{self.printed:g} {self.unit}".strip()
        expected = "" if self.expected is None else f"{self.expected:g} from "
        return f"{self.place}: our copy reads {printed}, compared with {expected}{self.evidence}."


@cache
def errata() -> tuple[Erratum, ...]:
    """Return every known fault, the unsafe ones first.

    >>> errata()[0].unsafe
    True
    """

    def number(text: str) -> float | None:
        return float(text) if text else None

    found = (
        Erratum(
            kind=row["kind"],
            publication=row["publication"],
            table=row["table"],
            chain=row["chain"],
            teeth=int(row["teeth"]) if row["teeth"] else None,
            rpm=number(row["rpm"]),
            quantity=row["quantity"],
            printed=number(row["printed"]),
            expected=number(row["expected"]),
            unit=row["unit"],
            unsafe=row["unsafe"] == "yes",
            evidence=row["evidence"],
        )
        for row in tables.rows("errata")
    )
    return tuple(sorted(found, key=lambda erratum: not erratum.unsafe))


def doubts(publication: str, chain: str) -> list[Erratum]:
    """Return the errata on a chain's dimensions, strength or mass."""
    return [
        e
        for e in errata()
        if e.chain == chain and (e.kind, e.publication) == ("dimension", publication)
    ]
