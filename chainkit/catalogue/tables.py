"""Reading the CSV files in ``data``."""

import csv
import os
from functools import cache

from ..core.errors import ChainError
from ..core.ranges import Range
from ..units import show

_DATA = os.path.join(os.path.dirname(__file__), "data")


def lines(name: str) -> list[list[str]]:
    """Return a data file's cells, with the heading row first."""
    with open(os.path.join(_DATA, name + ".csv"), encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@cache
def rows(name: str) -> tuple[dict[str, str], ...]:
    """Return a data file's rows, keyed by its headings."""
    head, *body = lines(name)
    return tuple(dict(zip(head, line, strict=True)) for line in body)


def find(name: str, /, **keys: str) -> list[dict[str, str]]:
    """Return the rows of a data file that hold the given values."""
    return [row for row in rows(name) if keys.items() <= row.items()]


def _converted(row: dict[str, str], column: str, unit: str) -> float:
    if not unit or row["unit"] == unit:
        return float(row[column])
    return Range(-1e9, 1e9, unit).read(column, row[column] + row["unit"])


@cache
def single(name: str, unit: str = "") -> float:
    """Return a published figure that stands alone: as printed, or in a metric unit."""
    (row,) = find("single_figures", name=name)
    return _converted(row, "value", unit)


def limits(row: dict[str, str], unit: str) -> tuple[float, float]:
    """Return a row's ``low`` and ``high``, converted from its printed unit to a metric one."""
    return _converted(row, "low", unit), _converted(row, "high", unit)


@cache
def bands(table: str, unit: str) -> tuple[tuple[float, float, float], ...]:
    """Return a banded table as (low, high, value), with the limits in the metric ``unit``."""
    return tuple((*limits(row, unit), float(row["value"])) for row in find("bands", name=table))


def band_values(table: str, at: float, unit: str) -> list[float]:
    """Return the value of each band that holds ``at``: two on an edge, none off the table."""
    return [value for low, high, value in bands(table, unit) if low - 1e-9 <= at <= high + 1e-9]


def band_source(table: str) -> str:
    """Return the publication and table number of a banded table."""
    return next(row["source"] for row in rows("bands") if row["name"] == table)


def within_bands(table: str, field: str, at: float, unit: str) -> list[float]:
    """Return ``band_values``, or name the range that the table covers."""
    if values := band_values(table, at, unit):
        return values
    low, high = bands(table, unit)[0][0], bands(table, unit)[-1][1]
    raise ChainError(
        f"The {field} is {show(at, unit, 1)}; {band_source(table)} covers only "
        f"{show(low, unit)} to {show(high, unit)}."
    )
