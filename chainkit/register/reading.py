"""Finding the drives in a table, among its title, headings, units and totals."""

import re
from itertools import islice
from typing import Any, NamedTuple

from ..core.errors import ChainError, one_of, quoted
from ..units import shown_unit
from . import columns as headings
from .cells import Cell, Row, text_of
from .columns import UNITS, Columns
from .tables import Table, tables_in

HEADINGS_WITHIN = 50  # rows that are not empty
_TOTAL = re.compile(r"(?i)\W*(\S+ )?((sub-?)?totals?|sum|summe|gesamt)\b")


class Listed(NamedTuple):
    """A row that lists a drive."""

    row: int
    cells: dict[str, Cell]  # those that are not empty, by the column's name
    columns: Columns
    overflows: bool  # it has cells beyond the last heading, so the others may have shifted


class _Start(NamedTuple):
    """A table that has been read down to its headings, or to the end of the search for them."""

    table: Table
    above: list[Row]
    headings: Row  # or the row that comes nearest
    names: set[str]


def _start(table: Table, mapping: dict[str, str]) -> _Start:
    best = _Start(table, [], Row(0, []), set())
    above: list[Row] = []
    for row in islice(table.rows, HEADINGS_WITHIN):
        names = headings.names_in(row.cells, mapping)
        if not headings.missing(names):
            return _Start(table, above, row, names)
        if (len(names), len(row.cells)) > (len(best.names), len(best.headings.cells)):
            best = _Start(table, [], row, names)
        above.append(row)
    return best


def _lacking(start: _Start) -> ChainError:
    if not start.headings.cells:
        return ChainError("The register is empty.")
    lacking = headings.missing(start.names)
    what = "; ".join(f"{what} ({name})" for what, name in lacking.items())
    found = ", ".join(quoted(cell) for cell in start.headings.cells[:30] if cell)
    how = headings.HOW_TO_MAP.format("Your heading", next(iter(lacking.values())))
    return ChainError(
        f"The register has no column for {what}. Row {start.headings.number} has {found}. {how}"
    )


def _the_register(tables: list[Table], mapping: dict[str, str], worksheet: str | None) -> _Start:
    """Return the table that has the headings of a register."""
    if worksheet is not None:
        names = [table.worksheet for table in tables if table.worksheet]
        if not names:
            raise ChainError(
                f"worksheet is {quoted(worksheet)}, but only an xlsx file has worksheets."
            )
        tables = [tables[names.index(one_of("worksheet", worksheet, names))]]
    starts = [_start(table, mapping) for table in tables]
    whole = [start for start in starts if not headings.missing(start.names)]
    if not whole:
        raise _lacking(max(starts, key=lambda start: (len(start.names), len(start.headings.cells))))
    if len(whole) > 1 and whole[0].table.worksheet:
        several = ", ".join(quoted(start.table.worksheet) for start in whole)
        raise ChainError(
            f"The worksheets {several} each list drives. Choose one with --worksheet, or in Python "
            "with worksheet=."
        )
    return whole[0]


def _cells(row: Row, columns: Columns) -> dict[str, Cell]:
    places = {name: one.place for name, one in columns.items() if one.place < len(row.cells)}
    return {name: row.cells[place] for name, place in places.items() if row.cells[place] != ""}


def _has_figures(cells: dict[str, Cell]) -> bool:
    """Whether a row has a chain or teeth in figures, which headings and units do not."""
    names = ("chain", "teeth", "driver_teeth")
    return any(re.search(r"\d\d", text_of(cells.get(name, ""))) for name in names)


def _with_units(row: Row, columns: Columns) -> Columns | None:
    """Return the columns with the units that a row gives them; None if it is no row of units."""
    cells = _cells(row, columns)
    texts = {name: text_of(cell) for name, cell in cells.items() if UNITS.get(name)}
    # A heading whose cell is merged with the one below it is there twice.
    texts = {name: text for name, text in texts.items() if text != columns[name].heading}
    units = {name: headings.unit_in(text, name) for name, text in texts.items()}
    if not any(units.values()):
        return None
    columns = dict(columns)
    for name, unit in units.items():
        column = columns[name]
        if unit is None or headings.differ(unit, column.unit, name):
            raise ChainError(
                f"Row {row.number} gives the unit {quoted(texts[name])}, which does not suit the "
                f"column {quoted(column.heading)}. Correct the unit or the heading."
            )
        columns[name] = column._replace(unit=unit or column.unit)
    return columns


def _again(old: Columns, new: Columns) -> Columns:
    """A heading that is repeated, as on each printed page, keeps the unit that it was given."""
    same = {name: one for name, one in old.items() if name in new and one[:2] == new[name][:2]}
    return new | same


def _on_the_columns(row: Row, columns: Columns) -> list[str]:
    """Say what was made of the headings, where they left anything open."""
    used = {column.place for column in columns.values()}
    unused = [quoted(cell) for place, cell in enumerate(row.cells) if cell and place not in used]
    notes = []
    if unused:
        how = "To use one, name it with --column or columns=."
        notes.append(f"These columns are not used: {', '.join(unused)}. {how}")
    for name, column in columns.items():
        if UNITS.get(name) in ("kW", "mm", "°C", "N·m", "pitches") and not column.unit:
            unit = shown_unit(UNITS[name])
            notes.append(f"Under {quoted(column.heading)}, a number with no unit is in {unit}.")
    speed = columns["driver_rpm"].heading
    if "driver" not in speed.lower():
        notes.append(f"{quoted(speed)} is taken as the driver sprocket's speed, after any gearbox.")
    return notes


def _is_only_sums(cells: dict[str, Cell], label: str) -> bool:
    """Whether a row has only a label and figures. A drive named "Total mixer" has more."""
    words = [cell for name, cell in cells.items() if name not in UNITS and cell != label]
    return not words


def _subheadings(drives: list[Listed]) -> dict[int, str]:
    """Return the rows that have only words, such as "Log yard", among tags that have numbers."""
    tags = {one.row: text_of(one.cells["tag"]) for one in drives if "tag" in one.cells}
    words = {row: tag for row, tag in tags.items() if not re.search(r"\d", tag)}
    if any(one.row in words and len(one.cells) > 1 for one in drives):
        return {}  # some drives have names for tags, so a name alone may be a drive too
    return words


def drives_in(
    source: Any, mapping: dict[str, str], worksheet: str | None, encoding: str | None
) -> tuple[list[Listed], list[str]]:
    """Return the rows that list drives, and notes on how the rest was read."""
    table, above, top, _ = _the_register(tables_in(source, encoding), mapping, worksheet)
    absent = mapping.keys() - {text_of(cell).lower() for cell in top.cells}
    if absent:
        raise ChainError(f"The headings in row {top.number} have no column {quoted(min(absent))}.")
    columns = headings.columns_of(top.cells, mapping)
    if above and not _has_figures(_cells(above[-1], columns)):
        columns = _with_units(above[-1], columns) or columns
    drives, notes = [], [table.note] if table.note else []
    if table.worksheet:
        notes.append(f"The worksheet {quoted(table.worksheet)} is read.")
    described: Columns = {}
    for row in table.rows:
        cells = _cells(row, columns)
        filled = [text_of(cell) for cell in row.cells if cell != ""]
        total = next(filter(_TOTAL.match, filled), "")
        if not _has_figures(cells):
            with_units = _with_units(row, columns)
            if with_units:
                columns = with_units
                notes.append(f"Row {row.number} gives the units.")
                continue
            if not headings.missing(headings.names_in(row.cells, mapping)):
                top = row
                columns = _again(columns, headings.columns_of(row.cells, mapping))
                notes.append(f"Row {row.number} gives the headings again.")
                continue
        if total and _is_only_sums(cells, total):
            notes.append(f"Row {row.number}, {quoted(total)}, is left out as a total.")
        elif not cells:
            notes.append(f"Row {row.number}, {quoted(filled[0])}, is left out: it lists no drive.")
        else:
            if columns is not described:
                notes += _on_the_columns(top, columns)
                described = columns
            beyond = [] if table.worksheet else row.cells[len(top.cells) :]
            drives.append(Listed(row.number, cells, columns, any(beyond)))
    subheadings = _subheadings(drives)
    notes += [
        f"Row {row}, {quoted(text)}, is left out as a subheading."
        for row, text in subheadings.items()
    ]
    drives = [drive for drive in drives if drive.row not in subheadings]
    if not drives:
        raise ChainError(f"The register has headings in row {top.number}, but no drive below them.")
    return drives, list(dict.fromkeys(notes))
