"""A register's cells, as text that chainkit's usual reading of typed values can take."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..core.blanks import is_blank
from ..core.errors import LONGEST_TEXT
from ..core.parsing import tidy

Cell = str | float  # a float is a number that a workbook or a DataFrame held as a number
MARKS = {".": "point", ",": "comma"}
_ONE_MARK = re.compile(r"([1-9]\d{0,2})([.,])(\d{3})(\D*)")  # 1,450 or 1.450, with any unit
_BARE = re.compile(r"[-+\d .,/'’]*[\d.½¼¾⅛⅜⅝⅞]([eE][+-]?\d+)?")  # a number with no unit


class Row(NamedTuple):
    number: int  # as a spreadsheet counts, from 1
    cells: list[Cell]


def cell_of(value: object) -> Cell:
    """Return a number as it is, and anything else as one line of text."""
    if is_blank(value):
        return ""
    if isinstance(value, float):
        return value
    text = tidy(str(value))
    if not text.isprintable():
        text = "".join(filter(str.isprintable, text))
    if text.startswith('="') and text.endswith('"'):  # how some programs keep 19/38 from a date
        return text[2:-1]
    return text[: LONGEST_TEXT + 1]  # one too many, so that it is still refused as a number


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def decimal_mark(numbers: Iterable[Cell]) -> str | None:
    """Return the decimal mark, if some typed numbers leave no doubt of it and all those agree."""
    marks = set()
    for cell in numbers:
        if isinstance(cell, str) and not _ONE_MARK.fullmatch(cell):
            found = re.fullmatch(r"-?[\d .,'’]*([.,])\d+\D*", cell)
            if found and cell.count(found[1]) == 1:
                marks.add(found[1])
    return marks.pop() if len(marks) == 1 else None


def typed(cell: Cell, unit: str, mark: str | None, mark_is_given: bool) -> tuple[str, str]:
    """Return a number as one would type it, with its unit; and what that assumed, if anything.

    A fourth decimal shows that a point is a decimal mark. It is added only where that is certain.
    """
    text, assumed = text_of(cell), ""
    if found := _ONE_MARK.fullmatch(text):
        whole, separator, part, rest = found.groups()
        if isinstance(cell, float) or (separator == mark and mark_is_given):
            text = f"{whole}.{part}0{rest}"
        elif mark and separator != mark:
            text = f"{whole}{part}{rest}"
            if not mark_is_given:
                assumed = f"{cell} is {text}, as other numbers have a decimal {MARKS[mark]}"
        elif separator == mark == ",":
            text = f"{whole}.{part}{rest}"  # a decimal in kW or inches, and still in doubt in rpm
    return f"{text} {unit}" if unit and _BARE.fullmatch(text) else text, assumed
