"""The cells of an xlsx workbook, as a reader of it sees them. Only this needs openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..core.errors import ChainError
from .cells import Cell, Row, cell_of, typed

MOST_UNPACKED_MB = 40


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except ChainError:
        raise
    except ImportError:
        raise ChainError(
            "Reading an xlsx file needs openpyxl. Run 'pip install openpyxl', or save it as CSV."
        ) from None
    except Exception:  # a damaged file can raise almost anything in zipfile, XML or openpyxl
        raise ChainError(
            "The register is not an xlsx workbook, or it is damaged. Save it again, as xlsx or CSV."
        ) from None


def _shown(cell: Any, formula: Any) -> Cell:
    if cell.value is None and formula.data_type == "f" and cell.data_type == "n":
        return "a formula with no saved result"
    if cell.data_type != "n" or cell.value is None:
        return cell_of(cell.value)
    # A format such as 0.0 "hp" shows a unit that the cell's value lacks.
    after_digits = re.search(r'[0#l]((?:"[^"]*"|\\.| )+)(;|$)', cell.number_format)
    unit = re.sub(r'\\(.)|"', r"\1", after_digits[1]).strip() if after_digits else ""
    number = float(cell.value)
    return typed(number, unit, None, False)[0] if unit else number


def _merged(sheet: Any) -> dict[int, dict[int, int]]:
    """Return the merged cells: by their top row and their column's index, their bottom row."""
    from openpyxl.utils import column_index_from_string

    with sheet._get_source() as xml:  # openpyxl's quick way of reading leaves these out
        merged = re.findall(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"', xml.read())
    found: dict[int, dict[int, int]] = {}
    for letters, top, bottom in merged:
        column = column_index_from_string(letters.decode()) - 1
        found.setdefault(int(top), {})[column] = int(bottom)
    return found


def _rows(values: Any, formulas: Any) -> Iterator[Row]:
    """A cell that is merged over several rows counts in each of them."""
    with _reading():
        values.reset_dimensions()  # some programs write a wrong size, which would hide rows
        formulas.reset_dimensions()
        merged = _merged(values)
        bottoms: dict[int, int] = {}
        above: list[Cell] = []
        for number, pair in enumerate(zip(values.rows, formulas.rows, strict=True), 1):
            cells = [_shown(cell, formula) for cell, formula in zip(*pair, strict=True)]
            if not any(cell != "" for cell in cells):
                continue
            for column, bottom in bottoms.items():
                if number <= bottom and column < len(above):
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = above[column]
            bottoms |= merged.get(number, {})
            above = cells
            yield Row(number, cells)


def worksheets(content: bytes) -> dict[str, Iterator[Row]]:
    """Return the rows of each worksheet, by its name."""
    with _reading(), warnings.catch_warnings(action="ignore"):  # they are about styles
        parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
        if sum(part.file_size for part in parts) > MOST_UNPACKED_MB * 1_000_000:
            raise ChainError(
                f"The workbook unpacks to more than {MOST_UNPACKED_MB} MB. Save the register's "
                "worksheet alone, or split it into parts."
            )
        from openpyxl import load_workbook

        values = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        formulas = load_workbook(io.BytesIO(content), read_only=True)
        return {sheet.title: _rows(sheet, formulas[sheet.title]) for sheet in values.worksheets}
