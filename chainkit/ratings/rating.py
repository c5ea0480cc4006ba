"""The power that a chain can carry."""

from dataclasses import dataclass
from functools import cache

from ..catalogue import chains, tables
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError
from ..core.ranges import RPM, TEETH
from ..report.blocks import Block, Notes, Step, Verdict, Working
from ..report.result import Worded, rewordable
from ..units import show, with_noun
from .printed import Reading
from .sources import Source, SourceGiven


@dataclass(frozen=True)
class Rating(Worded):
    """A chain's rated power, before any service or temperature factor."""

    kw: float  #: The rating, strand factor included.
    notes: tuple[str, ...]  #: Doubtful cells, and anything else that qualifies it.
    steps: tuple[Step, ...]  #: The working.

    def blocks(self) -> list[Block]:
        headline = Verdict("info", f"The rating is {show(self.kw, 'kW')}.")
        return [headline, Notes(self.notes), Working(self.steps)]


@cache
def strand_step(method: str, strands: int) -> Step:
    """Return a method's multiplier for a chain of several strands."""
    (row,) = tables.find("strand_factors", method=method)
    count = with_noun(strands, "strand")
    return Step("Strand factor", "K_2", "", count, float(row[str(strands)]), "", row["source"])


def strand_factor(source: Source, chain: chains.Chain) -> Step:
    return strand_step("timken" if source.name == "timken" else "skf", chain.strands)


def reading_step(reading: Reading, cite: str) -> Step:
    """Return the working for one strand's rating."""
    name = "Rating of one strand"
    return Step(name, "P_R", reading.formula, reading.numbers, reading.kw, "kW", cite)


@rewordable
@blanks_omitted
def rating(
    chain: str | chains.Chain, teeth: int, rpm: float, source: SourceGiven = "skf"
) -> Rating:
    """Return a chain's rating on the small, faster sprocket.

    ``source`` is ``"skf"``, ``"timken"``, ``"ansi-equation"`` or ``"ansi-classic"``, or your own
    table. Printed tables are interpolated linearly in speed and teeth, and scaled with speed below
    their first column. Above the last column, outside the rows, or next to a blank cell there is no
    rating, and ChainError names the range that exists.

    >>> round(rating("24B-1", teeth=17, rpm=57).kw, 2)  # SKF's example
    10.71
    """
    found, origin = chains.standard_chain(chain), Source(source)
    teeth, rpm = TEETH.read_whole("teeth", teeth), RPM.read("rpm", rpm)
    try:
        table = origin.rater(found)
        reading = table.read(teeth, rpm)
    except ChainError as refusal:
        raise origin.explained(refusal, found, teeth, rpm) from None
    strands = strand_factor(origin, found)
    steps = (reading_step(reading, table.cite), strands)
    return Rating(reading.kw * strands.value, (*reading.notes, *found.notes), steps)
