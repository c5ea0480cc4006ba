"""The type of lubrication that a rating assumes, from the foot of its table."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..report.blocks import Step
from ..units import show
from . import tables

TYPES = {1: "manual or drip feed", 2: "oil bath or slinger disc", 3: "pumped oil stream"}
SHORT_NAMES = {1: "manual", 2: "oil bath", 3: "pump", None: "ask the maker"}


class Need(NamedTuple):
    type: int
    table: str


@cache
def _limits(size: str) -> dict[str, list[float]]:
    """Return, for each table of a size, the speeds at which types 1 and 2 end.

    Timken prints each table in hp and in kW, and the stricter of those two is listed.
    """
    return {
        row["table"]: [float(row[key]) for key in ("type_1_to_rpm", "type_2_to_rpm") if row[key]]
        for row in tables.find("rating_tables", size=size)
        if row["type_1_to_rpm"]
    }


@cache
def limits(size: str) -> tuple[float, ...]:
    """Return the speeds at which types 1 and 2 end, by the more demanding catalogue."""
    tabled = _limits(size).values()
    count = max(map(len, tabled))
    return tuple(min(one[i] for one in tabled if i < len(one)) for i in range(count))


def needs(size: str, rpm: float) -> list[Need]:
    """Return what each catalogue asks for, the most demanding first; none for an unlisted size.

    A speed between two columns takes the faster column's type.
    """
    found = [Need(1 + bisect_left(limits, rpm), table) for table, limits in _limits(size).items()]
    return sorted(found, key=lambda need: -need.type)


def needed_type(size: str, rpm: float) -> int | None:
    return 1 + bisect_left(limits(size), rpm) if _limits(size) else None


def type_steps(size: str, rpm: float) -> Iterator[Step]:
    """Yield the working for the type, if a table gives one."""
    for kind, table in needs(size, rpm)[:1]:
        numbers = f"{show(rpm, 'rpm')}: {TYPES[kind]}; the boundaries are approximate"
        yield Step("Lubrication type", "", "", numbers, kind, "", table)


def oil_range_c() -> tuple[float, float]:
    """Return the temperatures between which some table names an oil."""
    ends = [end for row in tables.rows("oils") for end in tables.limits(row, "°C")]
    return min(ends), max(ends)
