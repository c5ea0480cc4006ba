"""Where a single strand's rating comes from: a printed table, or an equation."""

from functools import cache

from ..catalogue import tables
from ..core.errors import ChainError
from ..units import show
from . import equations
from .printed import NOTHING, Peak, RatingTable, Reading

SOURCES = {
    "skf": "SKF tables",
    "timken": "Timken tables",
    "ansi-equation": "ANSI equations",
    "ansi-classic": "Classic ANSI equations",
}
_GALLED = 0.9  # a printed rating under this share of the equation's shows galling


class Equation:
    """The ANSI equations for one size, with the interface of a table."""

    teeth, own = equations.TEETH, False

    def __init__(self, source: str, size: str) -> None:
        self.size, self.classic, self.cite = size, source == "ansi-classic", SOURCES[source]

    def kw(self, teeth: int, rpm: float) -> float:
        rated = teeth in self.teeth
        return equations.strand_kw(self.size, teeth, rpm, self.classic) if rated else 0

    def read(self, teeth: int, rpm: float) -> Reading:
        if not (kw := self.kw(teeth, rpm)):
            raise ChainError(
                f"There is no rating on {teeth} teeth: the equations are used here for "
                f"{self.teeth[0]} to {self.teeth[-1]} teeth."
            )
        notes = ["The equations omit galling, which ends a chain's range at speed."]
        if self.classic and self.size.endswith("H"):
            notes.append("The classic equation has no term for heavy plates.")
        if (printed := self._galled(teeth, rpm)) is not None:
            gives = f"only {show(printed, 'kW')} a strand" if printed else "no rating"
            notes.append(f"{rater('timken', self.size).cite} gives {gives} here.")
        formula = f"min(plate fatigue, roller impact) of {self.size} on {teeth} teeth"
        return Reading(kw, formula, equations.numbers(self.size, teeth, rpm, self.classic), notes)

    def _galled(self, teeth: int, rpm: float) -> float | None:
        """Return Timken's rating, where galling puts it clearly below the equations'."""
        if self.size not in sizes("timken") or teeth < rater("timken", self.size).teeth[0]:
            return None
        printed = rater("timken", self.size).kw(teeth, rpm)
        return printed if printed < _GALLED * self.kw(teeth, rpm) else None

    def doubt(self, teeth: int, rpm: float) -> float:
        printed = self._galled(teeth, rpm)
        return 1 if printed is None else self.kw(teeth, rpm) / max(printed, NOTHING)

    def peak(self, teeth: int, rpm: float) -> Peak:
        at = min(rpm, equations.peak_rpm(self.size, teeth, self.classic))
        return Peak(self.kw(teeth, at), at)


Rater = RatingTable | Equation


@cache
def sizes(source: str) -> tuple[str, ...]:
    """Return the sizes that a source rates."""
    printed = tuple(row["size"] for row in tables.find("rating_tables", source=source))
    return printed or equations.SIZES


@cache
def rater(source: str, size: str) -> Rater:
    """Return what rates a size in a source."""
    if size not in sizes(source):
        raise ChainError(f"The {SOURCES[source]} give no rating for size {size}.")
    printed = tables.find("rating_tables", source=source, size=size)
    if not printed:
        return Equation(source, size)
    head, *body = tables.lines(f"ratings/{source}/{size}")
    cells = [[float(cell or 0) for cell in row[1:]] for row in body]
    teeth, speeds = [int(row[0]) for row in body], [float(rpm) for rpm in head[1:]]
    return RatingTable(size, printed[0]["table"], teeth, speeds, cells, printed[0]["unit"])


def printed_table(source: str, size: str) -> RatingTable:
    """Return a size's table from a source that prints tables."""
    table = rater(source, size)
    assert isinstance(table, RatingTable)
    return table


def with_a_way_forward(refusal: ChainError, size: str, teeth: int, rpm: float) -> ChainError:
    """Add the sources that do have a rating to a refusal, or else what to change."""
    rated = [name for name in SOURCES if size in sizes(name) and rater(name, size).kw(teeth, rpm)]
    tabled = [name for name in rated if isinstance(rater(name, size), RatingTable)]
    if tabled:
        name = tabled[0]
        way = f"The {SOURCES[name]} have one: choose '{name}' as the method or as the source."
    elif rated:
        way = f"The {SOURCES[rated[0]]} give one, without galling: choose the source '{rated[0]}'."
    elif any(size in sizes(name) for name in SOURCES):
        way = "Try teeth within that range, or at high speed a finer pitch; or ask the maker."
    else:
        way = f"No source here does. SKF rates {', '.join(sizes('skf'))}. "
        way += "For another maker's table, see chainkit.define_ratings."
    return ChainError(f"{refusal} {way}")
