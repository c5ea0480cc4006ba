"""Opening a register: from a file or a DataFrame to rows of cells."""

import codecs
import csv
import io
import os
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from ..core.blanks import is_blank
from ..core.errors import ChainError, quoted
from . import workbooks
from .cells import Row, cell_of

MOST_MB = 10
MOST_ROWS = 50_000
_SEPARATORS = ",;\t|"
_MARKS = {  # the first bytes of a file that names its own encoding
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAVE_AGAIN = "Save it as CSV, or as xlsx with no password."


class Table(NamedTuple):
    """One way to read the source: a worksheet, or a text split at one of the separators."""

    rows: Iterator[Row]  # only those that are not empty; they are read when asked for
    worksheet: str = ""
    note: str = ""


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    """Leave out the rows that are empty, or that are only a line of dashes."""
    filled = (row for row in rows if any(str(cell).strip("-=_ ") for cell in row.cells))
    yield from islice(filled, MOST_ROWS)
    if next(filled, None):
        raise ChainError(f"The register has more than {MOST_ROWS:,} rows. Split it into parts.")


def _content(path: str | os.PathLike[str]) -> bytes:
    most = MOST_MB * 1_000_000
    try:
        with open(os.path.expanduser(path), "rb") as file:
            content = file.read(most + 1)
    except (OSError, ValueError) as problem:
        why = getattr(problem, "strerror", problem)
        raise ChainError(f"The register '{path}' cannot be read: {why}.") from None
    if len(content) > most:
        raise ChainError(f"The register '{path}' is larger than {MOST_MB} MB. Split it into parts.")
    return content


def _own_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    start = content[:200]
    if start.count(0) > len(start) / 4:  # in UTF-16, every second byte of Latin text is zero
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return None


def _decoded(content: bytes, encoding: str | None) -> tuple[str, str]:
    """Return a file's text, and a note if its encoding had to be guessed."""
    encoding = _own_encoding(content) or encoding
    try:
        return content.decode(encoding or "utf-8"), ""
    except LookupError:
        raise ChainError(f"encoding is {quoted(encoding)}; give one such as cp1250.") from None
    except ValueError:
        if encoding:
            raise ChainError(f"The register is not valid {encoding} text. {_SAVE_AGAIN}") from None
    note = "The file is read as Windows-1252. If any letters look wrong, give its encoding."
    return content.decode("cp1252", "replace"), note


def _split(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    number = width = 0
    try:
        for cells in reader:
            if any(_holds_a_row(cell, separator, width) for cell in cells):
                raise csv.Error
            width = max(width, len(cells))
            number += 1
            yield Row(number, [cell_of(cell) for cell in cells])
    except csv.Error:
        raise ChainError(
            f"In row {number + 1}, a quotation mark opens a cell and is not closed, so the rows "
            "after it cannot be told apart. Remove the mark, or close it."
        ) from None


def _holds_a_row(cell: str, separator: str, width: int) -> bool:
    """Whether a cell has swallowed a later line that has about as many cells as a row."""
    return any(line.count(separator) >= max(4, width * 2 // 3) for line in cell.splitlines()[1:])


def _frame_rows(frame: Any) -> Iterator[Row]:
    """Number a DataFrame's rows as a spreadsheet would, with the headings in row 1."""
    named = [name for name in frame.index.names if name and name not in frame.columns]
    if named:
        frame = frame.reset_index(named)
    yield Row(1, [cell_of(heading) for heading in frame.columns])
    for number, values in enumerate(frame.itertuples(index=False, name=None), 2):
        if not all(map(is_blank, values)):
            yield Row(number, ["None" if value is None else cell_of(value) for value in values])


def tables_in(source: Any, encoding: str | None) -> list[Table]:
    """Return the ways to read a source. Its headings will show which one is right."""
    if hasattr(source, "itertuples"):
        note = (
            "NaN counts as an empty cell. pandas also turns n/a and #N/A into NaN, unless it reads "
            "the file with keep_default_na=False."
        )
        return [
            Table(_filled(_frame_rows(source)), note=note if source.isna().any(axis=None) else "")
        ]
    if not isinstance(source, str | os.PathLike):
        raise ChainError(f"source is {quoted(source)}; it must be a file's name or a DataFrame.")
    content = _content(source)
    if content.startswith(b"PK\x03\x04"):  # a zip archive, whatever the file is called
        return [Table(_filled(rows), name) for name, rows in workbooks.worksheets(content).items()]
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ChainError(f"The register is an old xls file, or it has a password. {_SAVE_AGAIN}")
    text, note = _decoded(content, encoding)
    if "\0" in text.rstrip("\0"):
        raise ChainError(f"The register '{source}' is neither text nor xlsx. {_SAVE_AGAIN}")
    return [Table(_filled(_split(text, separator)), note=note) for separator in _SEPARATORS]
