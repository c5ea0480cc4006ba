"""SKF's tables in their printed layout, with each doubtful figure linked to its erratum.

The layouts are in ``chainkit/catalogue/data/printed``. There, a cell ``<`` continues the cell on
its left, and ``figure|quantity`` is a figure whose erratum has that quantity.
"""

import csv
import io
import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple
from urllib.parse import quote

from chainkit.catalogue import tables
from chainkit.catalogue.errata import Erratum, errata
from chainkit.core.errors import one_of
from chainkit.report import html
from chainkit.report.markup import escape

from .frontends.output import display

_SENTENCE = 36  # a longer text is given a wide column
_MARKS = (
    " Each mark links to an erratum. The mark ! shows an error that could be unsafe."
    " The mark ? shows an error that is conservative or harmless."
)


class Cell(NamedTuple):
    text: str
    erratum: Erratum | None = None
    span: int = 1  # the columns that it covers


class Layout(NamedTuple):
    title: str
    head: list[list[Cell]]
    body: list[list[Cell]]
    note: str = ""


def anchor(erratum: Erratum) -> str:
    """Return the id of an erratum's row on the errata page."""
    return "-".join(re.findall(r"[a-z0-9]+", erratum.place.lower()))


def _errata_of(number: str) -> list[Erratum]:
    return [e for e in errata() if (e.publication, e.table) == ("SKF", f"table {number}")]


def _small_table(number: str) -> Layout:
    (about,) = tables.find("printed/small_tables", number=number)
    doubts = {erratum.quantity: erratum for erratum in _errata_of(number)}
    rows = []
    for line in tables.lines(f"printed/{number}"):
        row: list[Cell] = []
        for entry in line:
            text, _, quantity = entry.partition("|")
            if text == "<":
                row[-1] = row[-1]._replace(span=row[-1].span + 1)
            else:
                row.append(Cell(text, doubts[quantity] if quantity else None))
        rows.append(row)
    headings = int(about["heading_rows"])
    return Layout(about["title"], rows[:headings], rows[headings:], about["note"])


def _lubrication(rated: dict[str, str], speeds: Sequence[str]) -> list[Cell]:
    limits = [float(rated[key] or "inf") for key in ("type_1_to_rpm", "type_2_to_rpm")]
    types = [1 + sum(float(rpm) > limit for limit in limits) for rpm in speeds]
    spans = [Cell(f"Type {kind}", span=len(list(run))) for kind, run in groupby(types)]
    (erratum,) = (e for e in errata() if e.place == "SKF tables 9 and 10, lubrication types")
    return [Cell("Lubrication", erratum, span=2), *spans]


def _rating_table(number: str) -> Layout:
    (about,) = tables.find("printed/rating_tables", number=number)
    (rated,) = tables.find("rating_tables", table=f"SKF table {number}")
    (_, *speeds), *lines = tables.lines(f"ratings/skf/{rated['size']}")
    # An erratum for a diameter has no speed. An erratum for a speed has no number of teeth.
    doubts = {(e.teeth, e.rpm): e for e in _errata_of(number)}
    head = [
        [
            Cell("Teeth"),
            Cell("Pitch dia."),
            Cell("Speed of the small sprocket, rpm", span=len(speeds)),
        ],
        [Cell("Z"), Cell("mm"), *(Cell(rpm, doubts.get((None, int(rpm)))) for rpm in speeds)],
    ]
    body = []
    for teeth, *ratings in lines:
        row = [Cell(teeth), Cell(about[teeth], doubts.get((int(teeth), None)))]
        for rpm, rating in zip(speeds, ratings, strict=True):
            row.append(Cell(rating, doubts.get((int(teeth), int(rpm)))))
        body.append(row)
    body.append(_lubrication(rated, speeds))
    title = f"{about['chain']}, {about['pitch_mm']} mm pitch: power ratings in kW"
    return Layout(title, head, body, "The lubrication boundaries are approximate.")


def _cell_html(tag: str, cell: Cell) -> str:
    content = re.sub(r"_(\w)", r"<sub>\1</sub>", escape(cell.text))
    if tag == "td" and len(cell.text) > _SENTENCE:
        content = f'<span class="ck-long">{content}</span>'
    elif cell.span > 1 and not cell.erratum:
        content = f"<span>{content}</span>"  # result.css keeps it in view while the table scrolls
    if cell.erratum:
        mark = "!" if cell.erratum.unsafe else "?"
        # JupyterLab opens the errata at their top, so the link also gives the expected figure.
        hint = f' title="Expected: {cell.erratum.expected:g}"' if cell.erratum.expected else ""
        content = f'<a href="errata.ipynb#{anchor(cell.erratum)}"{hint}>{content}<b>{mark}</b></a>'
    span = f" colspan={cell.span}" if cell.span > 1 else ""
    return f"<{tag}{span}>{content}"  # HTML needs no end tag here, which keeps the notebooks small


def _rows_html(rows: list[list[Cell]], first: str, others: str) -> str:
    """Lay out rows, with one tag for the first cell of each and one for the other cells."""
    return "".join(
        f"<tr>{_cell_html(first, row[0])}{''.join(_cell_html(others, c) for c in row[1:])}</tr>"
        for row in rows
    )


def _csv_address(rows: list[list[Cell]]) -> str:
    """Return an address that holds the CSV file itself, so that it needs no server."""
    file = io.StringIO()
    file.write("\ufeff")  # tells a spreadsheet that the text is UTF-8
    for row in rows:
        csv.writer(file).writerow(cell.text for cell in row for _ in range(cell.span))
    return "data:text/csv;charset=utf-8," + quote(file.getvalue(), safe=",")


def table(number: str | int) -> None:
    """Show one of SKF's tables: 1 to 8, "9a" to "9k", or "10a" to "10v"."""
    small = [row["number"] for row in tables.rows("printed/small_tables")]
    rating = [row["number"] for row in tables.rows("printed/rating_tables")]
    number = one_of("number", str(number), small + rating)
    title, head, body, note = _small_table(number) if number in small else _rating_table(number)
    title = escape(f"SKF table {number}. {title}")
    if any(cell.erratum for row in head + body for cell in row):
        note += _MARKS
    kind = "ck-printed ck-ratings" if number in rating else "ck-printed"
    first = "th" if number in rating else "td"
    content = (
        f'<div class="{kind}" id="table-{number}"><p class="ck-title">{title}</p>'
        f'<div class="ck-scroll" tabindex="0" role="group" aria-label="Table {number}"><table>'
        f"<thead>{_rows_html(head, 'th', 'th')}<tbody>{_rows_html(body, first, 'td')}</table></div>"
        f'<p class="ck-foot">{escape(note.strip())} <a download="skf-table-{number}.csv" '
        f'href="{_csv_address(head + body)}">Table {number} as CSV</a></p></div>'
    )
    display({"text/html": html.styled(content), "text/plain": f"SKF table {number}"})
