"""Rating tables as numbers, and the choice between a named source and a user's own tables."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from .. import procedure
from ..catalogue import chains
from ..catalogue.chains import Chain
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, one_of
from ..report.blocks import Block, Notes, Table
from ..report.result import Plain, Result
from ..units import convert, shown_unit
from . import raters as rating_sources
from .printed import RatingTable
from .raters import SOURCES, Rater


@dataclass(frozen=True, eq=False)
class Ratings(Result):
    """One strand's ratings, by teeth and speed. It may be given as a ``source``."""

    name: str  #: The publication and table.
    chain: Chain  #: The single strand that it rates.
    rater: RatingTable = field(repr=False)

    _columns = "name chain"

    @property
    def teeth(self) -> tuple[int, ...]:
        """The rows: teeth on the small sprocket."""
        return self.rater.teeth

    @property
    def rpm(self) -> tuple[float, ...]:
        """The columns: its speeds."""
        return self.rater.speeds

    @property
    def kw(self) -> tuple[tuple[float, ...], ...]:
        """``kw[row][column]``, with NaN for a blank. A doubtful ANSI cell has the lower figure."""
        return tuple(tuple(cell or math.nan for cell in row) for row in self.rater.cells)

    def records(self) -> list[dict[str, Plain]]:
        """Return ``teeth``, ``rpm``, ``kw`` and ``doubtful`` for each cell that has a rating."""
        return [
            {
                **self.record(),
                "teeth": teeth,
                "rpm": rpm,
                "kw": kw,
                "doubtful": (i, j) in self.rater.doubts,
            }
            for i, teeth in enumerate(self.teeth)
            for j, (rpm, kw) in enumerate(zip(self.rpm, self.rater.cells[i], strict=True))
            if kw
        ]

    def _cell(self, i: int, j: int) -> str:
        kw, star = self.rater.cells[i][j], "*" if (i, j) in self.rater.doubts else ""
        return f"{convert(kw, 'kW'):.2f}{star}" if kw else "–"

    def blocks(self) -> list[Block]:
        columns = range(len(self.teeth))
        rows = [
            [f"{rpm:g}", *(self._cell(i, j) for i in columns)] for j, rpm in enumerate(self.rpm)
        ]
        title = (
            f"{self.chain.size}, one strand, in {shown_unit('kW')}, with a column for each tooth "
            f"count ({self.name})"
        )
        starred = "Starred cells are in the errata. For ANSI chain they show the lower figure."
        return [
            Table(title, ["rpm", *map(str, self.teeth)], rows),
            Notes([starred] if self.rater.doubts else []),
        ]


@blanks_omitted
def rating_table(chain: str | Chain, source: str = "skf") -> Ratings:
    """Return the table that ``"skf"`` or ``"timken"`` prints for one strand of a chain's size.

    >>> table = rating_table("24B")
    >>> table.kw[table.teeth.index(17)][table.rpm.index(50)]
    9.61
    """
    size, source = chains.standard_chain(chain).size, one_of("source", source, ("skf", "timken"))
    table = rating_sources.printed_table(source, size)
    return Ratings(table.cite, chains.chain(size), table)


SourceGiven = str | Ratings | Iterable[Ratings]


class Source:
    """Where ratings come from: a source with a name, or some tables."""

    def __init__(self, given: Any) -> None:
        listed = given if isinstance(given, list | tuple) else [given]
        self.tables = {one.chain.size: one for one in listed if isinstance(one, Ratings)}
        if not self.tables:
            self.name = one_of("source", given, SOURCES)
        elif len(self.tables) == len(listed):
            self.name = ", ".join(dict.fromkeys(one.name for one in listed))
        else:
            raise ChainError("source must list only rating tables, and one for each chain.")

    @property
    def method(self) -> str:
        """Whose strand factors go with these ratings, where no method is chosen."""
        return "timken" if self.name == "timken" else "skf"

    def strand_factor(self, chain: Chain) -> float:
        return procedure.strand_factor(chain.strands, self.method)

    def rater(self, chain: Chain) -> Rater:
        if not self.tables:
            return rating_sources.rater(self.name, chain.size)
        table = self.tables.get(chain.size)
        if not table or table.chain.pitch_mm != chain.pitch_mm:
            raise ChainError(
                f"{self.name} has no rating for {chain}, only for {', '.join(self.tables)}."
            )
        return table.rater

    def explained(self, refusal: ChainError, chain: Chain, teeth: int, rpm: float) -> ChainError:
        """Add what else to try to a refusal."""
        return (
            refusal
            if self.tables
            else rating_sources.with_a_way_forward(refusal, chain.size, teeth, rpm)
        )
