"""Where a single strand's rating comes from: a printed table, or an equation."""

from collections.abc import Iterator
from functools import cache

from ..catalogue import tables
from ..core.errors import ChainError
from ..rules import rating as rules
from ..rules.finding import Finding, remark
from . import equations
from .printed import NOTHING, Peak, RatingTable

SOURCES = {
    "skf": "SKF tables",
    "timken": "Timken tables",
    "ansi-equation": "ANSI equations",
    "ansi-classic": "Classic ANSI equations",
}


class Equation:
    """The ANSI equations for one size, with the interface of a table."""

    teeth = equations.TEETH
    own = False

    def __init__(self, source: str, size: str) -> None:
        self.size = size
        self.classic = source == "ansi-classic"
        self.cite = SOURCES[source]

    def kw(self, teeth: int, rpm: float) -> float:
        rated = teeth in self.teeth
        return equations.strand_kw(self.size, teeth, rpm, self.classic) if rated else 0

    def read(self, teeth: int, rpm: float) -> float:
        if teeth not in self.teeth:
            raise ChainError(
                f"There is no rating on {teeth} teeth: the equations are used here for "
                f"{self.teeth[0]} to {self.teeth[-1]} teeth."
            )
        return self.kw(teeth, rpm)

    def most_kw(self, teeth: int, rpm: float) -> float:
        return self.kw(min(teeth, self.teeth[-1]), rpm)

    def row_for(self, teeth: int, rpm: float) -> int:
        return teeth

    def working(self, teeth: int, rpm: float) -> tuple[str, str]:
        formula = f"min(plate fatigue, roller impact) of {self.size} on {teeth} teeth"
        return formula, equations.numbers(self.size, teeth, rpm, self.classic)

    def findings(self, teeth: int, rpm: float) -> Iterator[Finding]:
        yield remark("The equations omit galling, which sets a chain's maximum speed.")
        if self.classic and self.size.endswith("H"):
            yield remark("The classic equation has no term for heavy link plates.")
        yield from self._galling(teeth, rpm)

    def _galling(self, teeth: int, rpm: float) -> list[Finding]:
        """Compare the equations with Timken's table, which does allow for galling."""
        if self.size not in sizes("timken") or teeth < rater("timken", self.size).teeth[0]:
            return []
        table = rater("timken", self.size)
        return rules.galling(table.cite, table.kw(teeth, rpm), self.kw(teeth, rpm))

    def doubt(self, teeth: int, rpm: float) -> float:
        if not self._galling(teeth, rpm):
            return 1
        return self.kw(teeth, rpm) / max(rater("timken", self.size).kw(teeth, rpm), NOTHING)

    def peak(self, teeth: int, rpm: float) -> Peak | None:
        at = equations.peak_rpm(self.size, teeth, self.classic)
        return Peak(self.kw(teeth, at), at) if at < rpm else None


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
    if tables.find("rating_tables", source=source):
        return RatingTable.load(source, size)
    return Equation(source, size)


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
        way = f"The {SOURCES[name]} have a rating: choose '{name}' as the method or as the source."
    elif rated:
        way = (
            f"The {SOURCES[rated[0]]} give a rating, which ignores galling: choose the source "
            f"'{rated[0]}'."
        )
    elif any(size in sizes(name) for name in SOURCES):
        way = (
            "Choose teeth and a speed that the table covers. A smaller pitch can run faster. "
            "Otherwise, ask the maker."
        )
    else:
        way = f"No source here rates this size. SKF rates {', '.join(sizes('skf'))}. "
        way += "For another maker's table, see chainkit.define_ratings."
    return ChainError(f"{refusal} {way}")
