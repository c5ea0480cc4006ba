"""A printed rating table: interpolation, and the doubts about its cells."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from ..catalogue import tables
from ..core.errors import ChainError
from ..units import KW_PER_HP, rounded, show, show_precisely
from . import equations

_AGREEMENT, _ROUNDING_KW = 1.02, 0.011  # how far a sound ANSI cell may exceed its equation
NOTHING = 1e-9  # kW: stands for no rating in a division


class Reading(NamedTuple):
    """One strand's rating, and how it was reached."""

    kw: float
    formula: str
    numbers: str
    notes: list[str]


class Peak(NamedTuple):
    kw: float
    rpm: float


@lru_cache(maxsize=512)  # a search asks the same of a table for every row
def _between(points: tuple[float, ...], at: float) -> tuple[tuple[int, float], ...]:
    """Return the (index, weight) pairs that interpolate linearly at a point within range."""
    high = bisect_left(points, at - 1e-9)
    if points[high] - at < 1e-9:
        return ((high, 1.0),)
    if high == 0:
        return ((0, at / points[0]),)
    share = (at - points[high - 1]) / (points[high] - points[high - 1])
    return (high - 1, 1 - share), (high, share)


@cache
def _rows_round(printed: tuple[int, ...]) -> dict[int, tuple[int, int, float]]:
    """Return, for each tooth count, the rows below and above it, and the upper one's weight."""
    rows = {z: _between(printed, z) for z in range(printed[0], printed[-1] + 1)}
    return {z: (found[0][0], *found[-1]) for z, found in rows.items()}


class RatingTable:
    """A table in kW, with 0 for a blank. The errata for ANSI cells are applied.

    A user's ``own`` table is taken as it is given, and is not scaled below its first speed.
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
        self.size, self.cite, self.unit, self.own = size, cite, unit, own
        self.scale = KW_PER_HP if unit == "hp" else 1
        self.teeth, self.speeds, self._given = tuple(teeth), tuple(speeds), [*map(list, cells)]
        self.cells = [[cell * self.scale for cell in row] for row in self._given]
        self.slowest = self.speeds[0] - 1e-10 if own else 0
        self._rows = _rows_round(self.teeth)
        self._columns = lru_cache(maxsize=64)(self._columns_round)  # a search asks many times
        self.doubt = lru_cache(maxsize=64)(self._doubt)
        self._peaks: dict[int, Peak] = {}
        self.doubts: dict[tuple[int, int], dict[str, str]] = {}
        for fault in () if own else _cell_errata().get(self.cite, ()):
            i, j = self.teeth.index(int(fault["teeth"])), self.speeds.index(float(fault["rpm"]))
            self.doubts[i, j] = fault
            if fault["kind"] == "ansi-rating":
                self.cells[i][j] = self._lower(i, j)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        given = self.teeth, self.speeds, self._given, self.unit, self.own
        return RatingTable, (self.size, self.cite, *given)

    def _lower(self, i: int, j: int) -> float:
        fault = self.doubts.get((i, j))
        return min(self.cells[i][j], float(fault["expected"]) * self.scale if fault else 1e9)

    def kw(self, teeth: int, rpm: float) -> float:
        """Return the interpolated rating, or 0 where the table has none."""
        if teeth not in self._rows or not (columns := self._columns(rpm)):
            return 0
        (low, high, share), (left, left_share, right, right_share) = self._rows[teeth], columns
        below, above = self.cells[low], self.cells[high]
        if not (below[left] and below[right] and above[left] and above[right]):
            return 0
        on_fewer = below[left] * left_share + below[right] * right_share
        on_more = above[left] * left_share + above[right] * right_share
        return on_fewer + (on_more - on_fewer) * share

    def _columns_round(self, rpm: float) -> tuple[int, float, int, float] | None:
        """Return the columns to the left and right of a speed, each with its weight."""
        if rpm < self.slowest or rpm > self.speeds[-1] + 1e-10:
            return None
        columns = _between(self.speeds, rpm)
        (left, left_share), (right, right_share) = columns[0], columns[-1]
        return left, left_share, right, right_share if right > left else 0

    def read_across(self, teeth: int) -> list[float]:
        """Return the rating at every printed speed on one tooth count."""
        low, high, share = self._rows[teeth]
        cells = zip(self.cells[low], self.cells[high], strict=True)
        return [a + (b - a) * share if a and b else 0 for a, b in cells]

    def _refuse(self, teeth: int, rpm: float) -> ChainError:
        if not self.teeth[0] <= teeth <= self.teeth[-1]:
            return ChainError(
                f"{self.cite} gives {self.size} no rating on {teeth} teeth: "
                f"it covers {self.teeth[0]} to {self.teeth[-1]} teeth."
            )
        if self.own:
            cells = zip(self.speeds, self.read_across(teeth), strict=True)
            rated = ", ".join(f"{speed:g}" for speed, kw in cells if kw) or "no"
            return ChainError(
                f"{self.cite} gives {self.size} no rating at {show(rpm, 'rpm')}, and is not "
                f"extrapolated: on {teeth} teeth it has {rated} rpm."
            )
        gap = next((j for j, n in enumerate(self.speeds) if not self.kw(teeth, n)), 0)
        return ChainError(
            f"{self.cite} gives {self.size} no rating at {show(rpm, 'rpm')}: "
            f"on {teeth} teeth it goes up to {show(self.speeds[gap - 1], 'rpm')}."
        )

    def columns(self, rpm: float) -> list[float]:
        """Return the one or two printed speeds that a rating is read from."""
        return [self.speeds[j] for j, _ in _between(self.speeds, rpm)]

    def _printed(self, teeth: int, rpm: float) -> str:
        """Write a column's rating: one printed cell, or the weighted mean of two rows' cells."""
        rows = [self.teeth[i] for i, _ in _between(self.teeth, teeth)]
        if len(rows) == 1:
            return show_precisely(self.kw(teeth, rpm), "kW")
        low, high = rows
        terms = []
        for row, weight in ((low, high - teeth), (high, teeth - low)):
            cell = show_precisely(self.kw(row, rpm), "kW")
            terms.append(cell if weight == 1 else f"{weight} × {cell}")
        return f"({' + '.join(terms)}) / {high - low}"

    def _working(self, teeth: int, rpm: float) -> tuple[str, str]:
        """Return the formula and the numbers of a reading."""
        speeds, n = self.columns(rpm), show_precisely(rpm)
        rows = " and ".join(str(self.teeth[i]) for i, _ in _between(self.teeth, teeth))
        columns = " and ".join(f"{speed:g}" for speed in speeds)
        place = f"{self.size} on {rows} teeth at {columns} rpm"
        cells = [self._printed(teeth, speed) for speed in speeds]
        if len(speeds) == 2:
            (low, high), (first, second) = speeds, cells
            share = f"({n} − {low:g}) / ({high:g} − {low:g})"
            return f"{place}, interpolated", f"{first} + ({second} − {first}) × {share}"
        if rpm < speeds[0] - 1e-9:
            return f"{place}, scaled", f"{cells[0]} × {n} / {columns}"
        return ("", place) if teeth in self.teeth else (f"{place}, interpolated", cells[0])

    def peak(self, teeth: int, rpm: float) -> Peak:
        """Return the highest rating at any speed up to this one."""
        if teeth not in self._peaks:
            self._peaks[teeth] = Peak(*max(zip(self.read_across(teeth), self.speeds, strict=True)))
        highest = self._peaks[teeth]
        return highest if highest.rpm < rpm else Peak(self.kw(teeth, rpm), rpm)

    def _equation_below(self, teeth: int, rpm: float, kw: float) -> float | None:
        """Return the ANSI equation's rating, where the table's is clearly above it."""
        if self.own or self.size not in equations.SIZES:
            return None
        limit = equations.strand_kw(self.size, teeth, rpm)
        on_column = len(_between(self.speeds, rpm)) == 1
        return limit if kw > _AGREEMENT * limit + (_ROUNDING_KW if on_column else 0) else None

    def _doubt(self, teeth: int, rpm: float) -> float:
        """Return the rating over the lowest that it could be, with every doubt at its worst."""
        kw = lowest = self.kw(teeth, rpm)
        for i, row_share in _between(self.teeth, teeth):
            for j, share in _between(self.speeds, rpm):
                if (i, j) in self.doubts:
                    lowest -= (self.cells[i][j] - self._lower(i, j)) * row_share * share
        lowest = min(lowest, self._equation_below(teeth, rpm, kw) or lowest)
        return kw / max(lowest, NOTHING)

    def _against(self, fault: dict[str, str]) -> str:
        expected = f"{fault['expected']} {self.unit}" if float(fault["expected"]) else "no rating"
        place = f"{fault['teeth']} teeth at {fault['rpm']} rpm"
        return f"{place} reads {fault['printed']} {self.unit}, against {expected}"

    def _doubt_notes(self, teeth: int, rpm: float) -> Iterator[str]:
        """Yield one note for all the cells that are doubted for the same reason."""
        rows, columns = _between(self.teeth, teeth), _between(self.speeds, rpm)
        faults = (self.doubts.get((i, j)) for i, _ in rows for j, _ in columns)
        for (kind, evidence), alike in groupby(
            filter(None, faults), itemgetter("kind", "evidence")
        ):
            cells = list(map(self._against, alike))
            used = "The lower figure" if kind == "ansi-rating" else "The printed figure"
            yield (
                f"Doubtful cell{'s' * (len(cells) > 1)} in the text of {self.cite} used here: "
                f"{'; '.join(cells)}. The evidence is {evidence}. {used} is used."
            )

    def read(self, teeth: int, rpm: float) -> Reading:
        """Return the rating with its notes, or say what range exists."""
        if not (kw := self.kw(teeth, rpm)):
            raise self._refuse(teeth, rpm)
        notes = list(self._doubt_notes(teeth, rpm))
        if rpm < self.speeds[0] - 1e-9:
            notes.append(
                f"{self.cite} starts at {show(self.speeds[0], 'rpm')}. Below that the rating is "
                "scaled in proportion to speed (the six-step method's 10/n rule)."
            )
        if limit := self._equation_below(teeth, rpm, kw):
            notes.append(
                f"Interpolating in the table gives {show(kw, 'kW')} a strand, "
                f"{rounded(100 * (kw / limit - 1), 1)} % above the {show(limit, 'kW')} of the "
                "equation behind it."
            )
        return Reading(kw, *self._working(teeth, rpm), notes)


@cache
def _cell_errata() -> dict[str, list[dict[str, str]]]:
    by_table: dict[str, list[dict[str, str]]] = {}
    for row in tables.rows("errata"):
        if row["kind"].endswith("-rating"):
            by_table.setdefault(f"{row['publication']} {row['table']}", []).append(row)
    return by_table
