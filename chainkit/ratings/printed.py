"""A printed rating table: its working, its refusals, and the doubts about its cells."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property
from itertools import accumulate, groupby, product
from operator import itemgetter
from typing import NamedTuple

from .. import procedure
from ..catalogue.power_tables import PowerTable
from ..core.errors import ChainError
from ..procedure import either_side
from ..rules import rating as rules
from ..rules.finding import Finding
from ..units import show, show_precisely
from . import equations

_ROUNDING_KW = 0.011  # how far rounding may lift a printed cell above its equation
NOTHING = 1e-9  # kW: stands for no rating in a division


class Peak(NamedTuple):
    kw: float
    rpm: float


def _places(headings: Sequence[float], value: float) -> list[int]:
    """Return the one or two rows, or columns, that a value is read from."""
    return sorted(set(either_side(headings, value)))


class RatingTable(PowerTable):
    """A table that can explain a rating. ``procedure.read_table`` reads the number."""

    def kw(self, teeth: int, rpm: float) -> float:
        """Return the rating, or 0 where the table has none."""
        return procedure.read_table(self, teeth, rpm)

    def read(self, teeth: int, rpm: float) -> float:
        """Return the rating, or say what range exists."""
        kw = self.kw(teeth, rpm)
        if not kw:
            raise self._refusal(teeth, rpm)
        return kw

    def read_across(self, teeth: int) -> list[float]:
        """Return the rating at every printed speed on one tooth count."""
        return [self.kw(teeth, rpm) for rpm in self.speeds]

    def most_kw(self, teeth: int, rpm: float) -> float:
        """Return a figure that no rating at this speed exceeds, on these teeth or on fewer."""
        if rpm > self.speeds[-1] + 1e-10:
            return 0
        highest = self._highest_so_far[min(bisect_left(self.teeth, teeth), len(self.teeth) - 1)]
        slower, faster = either_side(self.speeds, rpm)
        speeds = self.speeds[slower], self.speeds[faster]
        kw = procedure.interpolate(rpm, *speeds, highest[slower], highest[faster])
        return kw * min(1, rpm / self.speeds[0])

    @cached_property
    def _highest_so_far(self) -> list[list[float]]:
        """For each row, the highest cell of each column in that row and the rows above it."""
        return list(accumulate(self.cells, lambda above, row: list(map(max, above, row))))

    def row_for(self, teeth: int, rpm: float) -> int:
        """Return the row to read. Beyond the table, that is the last row, if it is a lower bound.

        More teeth also make the chain faster, and a table ends where the chain's speed causes
        galling. So the rating must also rise with the teeth at the shaft speed that gives the same
        chain speed on the last row.
        """
        last = self.teeth[-1]
        if teeth <= last or self.own:
            return teeth
        speeds = rpm, rpm * teeth / last
        rises = all(self.kw(last, n) > self.kw(last - 1, n) > 0 for n in speeds)
        return last if rises else teeth

    def _refusal(self, teeth: int, rpm: float) -> ChainError:
        if not self.teeth[0] <= teeth <= self.teeth[-1]:
            return ChainError(
                f"{self.cite} gives {self.size} no rating on {teeth} teeth: "
                f"it covers {self.teeth[0]} to {self.teeth[-1]} teeth."
            )
        if self.own:
            rated = ", ".join(f"{n:g}" for n in self.speeds if self.kw(teeth, n)) or "no"
            return ChainError(
                f"{self.cite} gives {self.size} no rating at {show(rpm, 'rpm')}, and is not "
                f"extrapolated: on {teeth} teeth it has ratings at {rated} rpm."
            )
        gap = next((j for j, n in enumerate(self.speeds) if not self.kw(teeth, n)), 0)
        return ChainError(
            f"{self.cite} gives {self.size} no rating at {show(rpm, 'rpm')}: "
            f"on {teeth} teeth it goes up to {show(self.speeds[gap - 1], 'rpm')}."
        )

    def columns(self, rpm: float) -> list[float]:
        """Return the one or two printed speeds that a rating is read from."""
        return [self.speeds[j] for j in _places(self.speeds, rpm)]

    def _in_column(self, teeth: int, rpm: float) -> str:
        """Write a column's rating: one printed cell, or the weighted mean of two rows' cells."""
        rows = [self.teeth[i] for i in _places(self.teeth, teeth)]
        if len(rows) == 1:
            return show_precisely(self.kw(teeth, rpm), "kW")
        low, high = rows
        terms = []
        for row, weight in ((low, high - teeth), (high, teeth - low)):
            cell = show_precisely(self.kw(row, rpm), "kW")
            terms.append(cell if weight == 1 else f"{weight} × {cell}")
        return f"({' + '.join(terms)}) / {high - low}"

    def working(self, teeth: int, rpm: float) -> tuple[str, str]:
        """Return the formula and the numbers of a rating."""
        speeds = self.columns(rpm)
        rows = " and ".join(str(self.teeth[i]) for i in _places(self.teeth, teeth))
        columns = " and ".join(f"{speed:g}" for speed in speeds)
        place = f"{self.size} on {rows} teeth at {columns} rpm"
        cells = [self._in_column(teeth, speed) for speed in speeds]
        n = show_precisely(rpm)
        if len(speeds) == 2:  # in the form of SKF's example, which is the easier one to key in
            share = f"({n} − {speeds[0]:g}) / ({speeds[1]:g} − {speeds[0]:g})"
            return f"{place}, interpolated", f"{cells[0]} + ({cells[1]} − {cells[0]}) × {share}"
        if rpm < speeds[0] - 1e-9:
            return f"{place}, scaled", f"{cells[0]} × {n} / {columns}"
        return ("", place) if teeth in self.teeth else (f"{place}, interpolated", cells[0])

    def peak(self, teeth: int, rpm: float) -> Peak | None:
        """Return the highest rating on these teeth, if it lies at a lower speed."""
        if teeth not in self._peaks:
            self._peaks[teeth] = Peak(*max(zip(self.read_across(teeth), self.speeds, strict=True)))
        highest = self._peaks[teeth]
        return highest if highest.rpm < rpm else None

    @cached_property
    def _peaks(self) -> dict[int, Peak]:
        """The peaks found so far, by teeth. A search asks for the same ones many times."""
        return {}

    @cached_property
    def _at_its_worst(self) -> PowerTable:
        """The table with every doubtful cell at the lower of its two figures."""
        worst = copy(self)
        worst.cells = [
            [max(self.lowest_cell(i, j), NOTHING) if kw else 0 for j, kw in enumerate(row)]
            for i, row in enumerate(self.cells)
        ]
        return worst

    def _above_the_equation(self, teeth: int, rpm: float) -> list[Finding]:
        if self.own or self.size not in equations.SIZES:
            return []
        rounding = _ROUNDING_KW if len(self.columns(rpm)) == 1 else 0
        by_equation = equations.strand_kw(self.size, teeth, rpm)
        return rules.above_the_equation(self.kw(teeth, rpm), by_equation, rounding)

    def doubt(self, teeth: int, rpm: float) -> float:
        """Return the rating divided by the lowest value that the errata allow."""
        lowest = procedure.read_table(self._at_its_worst, teeth, rpm)
        if self._above_the_equation(teeth, rpm):
            lowest = min(lowest, equations.strand_kw(self.size, teeth, rpm))
        return self.kw(teeth, rpm) / max(lowest, NOTHING)

    def _against(self, fault: dict[str, str]) -> str:
        expected = f"{fault['expected']} {self.unit}" if float(fault["expected"]) else "no rating"
        place = f"{fault['teeth']} teeth at {fault['rpm']} rpm"
        return f"{place} reads {fault['printed']} {self.unit}, where {expected} is expected"

    def findings(self, teeth: int, rpm: float) -> Iterator[Finding]:
        """Yield what qualifies a rating. Doubtful cells of one kind share a note."""
        read = product(_places(self.teeth, teeth), _places(self.speeds, rpm))
        faults = [self.doubts[cell] for cell in read if cell in self.doubts]
        for kind, alike in groupby(faults, itemgetter("kind")):
            cells = [self._against(fault) for fault in alike]
            yield from rules.doubtful_cells(self.cite, cells, kind == "ansi-rating")
        yield from rules.below_the_table(self.cite, rpm, self.speeds[0])
        yield from self._above_the_equation(teeth, rpm)
