"""The power that a chain can carry."""

from dataclasses import dataclass, field

from .. import procedure
from ..catalogue import chains, tables
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError
from ..core.ranges import RPM, TEETH
from ..report.blocks import Block, Notes, Step, Verdict, Working
from ..rules.finding import Advised, Finding, remarks
from ..units import show, with_noun
from .raters import Rater
from .sources import Source, SourceGiven


@dataclass(frozen=True)
class Rating(Advised):
    """A chain's rated power, before any service or temperature factor."""

    kw: float  #: The rating, strand factor included.
    findings: tuple[Finding, ...] = field(repr=False)
    strands: int = field(repr=False)
    teeth: int = field(repr=False)
    rpm: float = field(repr=False)
    method: str = field(repr=False)  # whose strand factor it has
    rater: Rater = field(repr=False, compare=False)

    _columns = "kw notes"

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        return rating_step(self.rater, self.teeth, self.rpm), strand_step(self.method, self.strands)

    def blocks(self) -> list[Block]:
        headline = Verdict("info", f"The rating is {show(self.kw, 'kW')}.")
        return [headline, Notes(self.notes), Working(self.steps)]


def strand_step(method: str, strands: int) -> Step:
    """Return the working for a method's strand factor."""
    (row,) = tables.find("strand_factors", method=method)
    factor = procedure.strand_factor(strands, method)
    return Step("Strand factor", "K_2", "", with_noun(strands, "strand"), factor, "", row["source"])


def rating_step(rater: Rater, teeth: int, rpm: float) -> Step:
    """Return the working for one strand's rating."""
    formula, numbers = rater.working(teeth, rpm)
    kw = rater.kw(teeth, rpm)
    return Step("Rating of one strand", "P_R", formula, numbers, kw, "kW", rater.cite)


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
    found = chains.standard_chain(chain)
    origin = Source(source)
    teeth = TEETH.read_whole("teeth", teeth)
    rpm = RPM.read("rpm", rpm)
    try:
        rater = origin.rater(found)
        one_strand = rater.read(teeth, rpm)
    except ChainError as refusal:
        raise origin.explained(refusal, found, teeth, rpm) from None
    kw = procedure.capacity(one_strand, origin.strand_factor(found))
    findings = (*rater.findings(teeth, rpm), *remarks(found.notes))
    return Rating(kw, findings, found.strands, teeth, rpm, origin.method, rater)
