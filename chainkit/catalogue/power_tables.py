"""The catalogues' power rating tables, as numbers."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Self

from ..units import KW_PER_HP
from . import tables


class PowerTable:
    """One strand's ratings in kW: a row for each tooth count, and a column for each speed.

    A blank cell is 0. A doubtful cell of an ANSI table holds the lower of the printed figure and
    the erratum's. A user's ``own`` table is taken as it is given.
    """

    def __init__(
        self,
        size: str,
        cite: str,
        teeth: Sequence[int],
        speeds: Sequence[float],
        cells: Iterable[Iterable[float]],
        unit: str = "kW",
        own: bool = False,
    ) -> None:
        self.size = size
        self.cite = cite  # the publication and the table's number
        self.unit = unit  # in which it is printed
        self.own = own
        self.teeth = tuple(teeth)
        self.speeds = tuple(speeds)
        # A catalogue's rating is scaled down below its first speed. A user's is not.
        self.slowest = self.speeds[0] - 1e-10 if own else 0
        self._kw_per_unit = KW_PER_HP if unit == "hp" else 1
        self.cells = [[cell * self._kw_per_unit for cell in row] for row in cells]
        self.doubts: dict[tuple[int, int], dict[str, str]] = {}  # errata, by row and column
        for erratum in () if own else _errata_by_table().get(cite, ()):
            row = self.teeth.index(int(erratum["teeth"]))
            column = self.speeds.index(float(erratum["rpm"]))
            self.doubts[row, column] = erratum
            if erratum["kind"] == "ansi-rating":
                self.cells[row][column] = self.lowest_cell(row, column)

    def lowest_cell(self, row: int, column: int) -> float:
        """Return a cell, or its erratum's figure if that is lower."""
        erratum = self.doubts.get((row, column))
        cell = self.cells[row][column]
        return min(cell, float(erratum["expected"]) * self._kw_per_unit) if erratum else cell

    @classmethod
    def load(cls, source: str, size: str) -> Self:
        """Read the table that ``"skf"`` or ``"timken"`` prints for a size."""
        (about,) = tables.find("rating_tables", source=source, size=size)
        head, *body = tables.lines(f"ratings/{source}/{size}")
        teeth = [int(row[0]) for row in body]
        speeds = [float(rpm) for rpm in head[1:]]
        cells = [[float(cell or 0) for cell in row[1:]] for row in body]
        return cls(size, about["table"], teeth, speeds, cells, about["unit"])


@cache
def _errata_by_table() -> dict[str, list[dict[str, str]]]:
    by_table: dict[str, list[dict[str, str]]] = {}
    for row in tables.rows("errata"):
        if row["kind"].endswith("-rating"):
            by_table.setdefault(f"{row['publication']} {row['table']}", []).append(row)
    return by_table
