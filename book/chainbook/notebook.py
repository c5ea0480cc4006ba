"""What the chapters use to show things. ``chainkit.notebook`` is its public name."""

import math
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from chainkit.core.blanks import blanks_omitted
from chainkit.core.errors import ChainError, in_order, quoted
from chainkit.drives.check import Drive
from chainkit.report import html
from chainkit.report.blocks import Block, Step, Table, Working
from chainkit.report.markup import escape
from chainkit.report.result import Result
from chainkit.units import rounded

from . import charts, factor_tables, registry, superseded
from .charts import Chart, Curve
from .frontends import form
from .frontends.output import Bundle, display, on_the_site
from .training import course as training_course

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Shown(Result):
    """Something for a cell to display."""

    def __init__(self, *blocks: Block) -> None:
        self._blocks = list(blocks)

    def blocks(self) -> list[Block]:
        return self._blocks


def styles() -> None:
    """Put the notebook's styles in this one output, so that later outputs need not repeat them."""
    sheets = html.styles(), form.styles()
    display({"text/html": f"<style>{''.join(sheets)}</style>", "text/plain": ""})
    html.styles_on_show.update(sheets)


def panel(name: str) -> None:
    """Show a calculator or an exercise: as ipywidgets in JupyterLab, and as a form on the site."""
    declared = registry.get(name)
    still: Bundle = {
        "text/html": html.styled(form.render(declared), form.styles()),
        "text/plain": declared.title,
    }
    if on_the_site.get():
        display(still)
        return
    from .frontends import widgets

    display({**widgets.PanelWidget(declared)._repr_mimebundle_(), **still})
    display({"text/html": widgets.IF_NOT_RUNNING, "text/plain": ""})


def figure(name: str) -> None:
    """Show one of the handbook's drawings."""
    drawing = registry.figure(name)
    display({"text/html": html.styled(html.render([drawing])), "text/plain": f"Drawing: {name}"})


def course() -> None:
    """Show the course's steps. On the site, they show what the reader has done."""
    display(
        {
            "text/html": html.styled(training_course.table(), form.styles()),
            "text/plain": "The course",
        }
    )


def solution(*lines: str) -> None:
    """Show lines folded away, so that running a whole notebook does not reveal the answer."""
    body = "".join(f"<p>{escape(line)}</p>" for line in lines)
    folded = f'<details class="ck-solution"><summary>The answer</summary>{body}</details>'
    display({"text/html": html.styled(folded), "text/plain": "\n".join(lines)})


@blanks_omitted
def compare(
    what: str, computed: float, printed: float, unit: str = "", within: float = 0, source: str = ""
) -> None:
    """Print a computed value beside a printed one, and fail the cell if they differ.

    They must agree to the printed value's last digit, or ``within`` a stated amount.
    ``source`` names the publisher of that value. Without it, the value is the page's own.

    >>> compare("Rating", 10.7104, 10.71, "kW", source="SKF")
    Rating: computed 10.71 kW, SKF prints 10.71 kW ✓
    >>> compare("Chain speed", 0.6153, 0.62, "m/s")
    Chain speed: computed 0.62 m/s, this page says 0.62 m/s ✓
    """
    decimals = max(0, -int(Decimal(str(printed)).as_tuple().exponent))
    unit = f" {unit}".rstrip()
    whose = f"{source} prints" if source else "this page says"
    line = f"{what}: computed {computed:.{decimals}f}{unit}, {whose} {printed}{unit}"
    if not abs(computed - printed) <= (within or 0.5 * 10**-decimals) + 1e-9:
        if (str(what).partition(" ")[0], printed) not in superseded.CHECKS:
            raise AssertionError(f"{line}. They differ.")
        print(f"{line}. This page gives an earlier edition's advice: see the current chapter.")
        return
    print(line, "✓" + (f" (within {within:g})" if within else ""))


def _plain(value: Any) -> Any:
    """Return numpy's and pandas' values as Python's own, with None for a blank."""
    if getattr(value, "ndim", None) == 0 and value.dtype.kind in "biuf":
        value = value.item()
    blank = type(value).__name__ in ("NAType", "NaTType")
    return None if blank or (isinstance(value, float) and math.isnan(value)) else value


def _listed(field: str, values: Any, wanted: str) -> list[Any]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise ChainError(f"{field} is {quoted(values)}; it must be {wanted}.")
    return list(values)


def _rows(field: str, rows: Any, head: Sequence[str] = ()) -> list[list[Any]]:
    """Return plain rows. A DataFrame's index comes first, if ``head`` has one name more."""
    if hasattr(rows, "itertuples"):
        spare = len(head) - len(rows.columns)
        if spare not in (0, 1):
            raise ChainError(
                f"{field} has {len(rows.columns)} columns; it must have {len(head)}, for "
                f"{', '.join(head)}, or one fewer if its index is the first column."
            )
        rows = rows.itertuples(index=bool(spare))
    elif hasattr(rows, "items"):  # a dict or a Series
        rows = rows.items()
    found = []
    for row in _listed(field, rows, "a list of rows"):
        if isinstance(row, Mapping):
            row = [row[title] for title in head] if set(head) <= set(row) else row.values()
        name = f"A row of {field}"
        found.append([*map(_plain, _listed(name, in_order(name, row), "a list of values"))])
    return found


@blanks_omitted
def table(
    title: str, head: Sequence[str], rows: Iterable[Iterable[object]], folded: bool = False
) -> Shown:
    """Return a table for display. Floats are rounded for reading, and booleans read yes or no.

    ``rows`` may be a DataFrame: name its columns in ``head``, after its index if you want that too.
    """

    def cell(value: object) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, float) and math.isfinite(value):
            return rounded(value)
        return "–" if value is None else str(value)

    in_order("head", head)
    head = [str(name) for name in _listed("head", head, "a list of the columns' names")]
    cells = [[cell(value) for value in row] for row in _rows("rows", rows, head)]
    return Shown(Table(title, head, cells, folded))


def _points(field: str, pairs: Any, log: bool) -> list[tuple[float, float]]:
    """Return (x, y) as floats, with NaN for a blank."""
    points = []
    for pair in _rows(field, pairs, ("x", "y")):
        fault = f"{field} has the point {quoted(tuple(pair))};"
        try:
            x, y = (math.nan if value is None else float(value) for value in pair)
        except (TypeError, ValueError):
            raise ChainError(f"{fault} each must be two numbers, as from zip(xs, ys).") from None
        if math.isinf(x) or math.isinf(y):
            raise ChainError(f"{fault} both numbers must be finite.")
        if log and (x <= 0 or y <= 0):
            raise ChainError(f"{fault} on log axes, both numbers must be above 0.")
        points.append((x, y))
    return points


@blanks_omitted
def chart(
    title: str,
    x: str,
    y: str,
    curves: dict[str, Sequence[tuple[float, float]]],
    log: bool = False,
    points: Iterable[tuple[float, float]] = (),
) -> Shown:
    """Return a chart for display: axis labels, named lists of (x, y), and any separate points.

    A Series, or each column of a DataFrame, is drawn against its index. A NaN leaves a gap.
    """
    if not hasattr(curves, "items") or getattr(curves, "ndim", 0) == 1:
        raise ChainError(
            f"curves is {quoted(curves)}; it must be a DataFrame, or give each curve a name, "
            "as in {'16B': zip(xs, ys)}."
        )
    lines = [
        Curve(str(name), _points(f"curve {quoted(name)}", pairs, log))
        for name, pairs in curves.items()
    ]
    loose = Curve("", _points("points", points, log))
    if not any(curve.pieces() for curve in (*lines, loose)):
        raise ChainError("curves has nothing to draw; it must have a point with both x and y.")
    marks = [("", *point) for piece in loose.pieces() for point in piece]
    return Shown(charts.drawing(Chart(title, (x, ""), (y, ""), lines, marks, log)))


def chain_map(
    speeds: Sequence[float], powers: Sequence[float], drives: Sequence[Sequence[Drive | None]]
) -> "Axes":
    """Plot ``drives[power][speed]`` with matplotlib, as a labelled colour for each size."""
    from chainkit import plots

    return plots.map_of_drives(speeds, powers, drives)


def working(steps: Iterable[Step], *symbols: str) -> Shown:
    """Return the steps with the given symbols, or all of them, for display."""
    return Shown(Working([step for step in steps if not symbols or step.symbol in symbols]))


@blanks_omitted
def factors(name: str, title: str = "") -> Shown:
    """Return a table of factors for display, such as ``"skf-service"`` or ``"skf-temperature"``.

    ``title`` replaces the table's own title.
    """
    found = factor_tables.table(name)
    return Shown(found._replace(title=str(title or found.title)))
