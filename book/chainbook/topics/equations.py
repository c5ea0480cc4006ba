"""The ANSI rating equations."""

from chainkit import procedure
from chainkit.catalogue import chains
from chainkit.core.errors import ChainError
from chainkit.core.fields import units_field, with_defaults
from chainkit.drives.showing.fields import CHAIN
from chainkit.ratings import equations
from chainkit.ratings.raters import SOURCES, rater
from chainkit.ratings.rating import rating
from chainkit.report.blocks import Notes, Table
from chainkit.units import show

from .. import charts
from ..charts import Chart, Curve
from ..inputs import SMALL_RPM, SMALL_TEETH
from ..panels import Outcome, panel

FIELDS = with_defaults(SMALL_RPM, SMALL_TEETH, CHAIN, units_field(), rpm="1000", chain="40-1")


@panel("equations", "Compare a rating from four sources", FIELDS)
def equations_panel(chain: str, teeth: int, rpm: float) -> Outcome:
    found = chains.standard_chain(chain)
    rater("ansi-equation", found.size).read(teeth, rpm)  # raises where the equations do not apply
    rows, rated_by = [], {}
    notes: list[str] = []
    for source, title in SOURCES.items():
        try:
            rated = rated_by[source] = rating(found, teeth, rpm, source)
            rows.append([title, show(rated.kw, "kW")])
            notes += rated.notes
        except ChainError as problem:
            rows.append([title, "No rating"])
            notes.append(str(problem))
    factor = procedure.strand_factor(found.strands)
    speeds = [10 ** (i / 20) for i in range(20, 76)]
    curves = [
        Curve(name, [(n, factor * equations.strand_kw(found.size, teeth, n, old)) for n in speeds])
        for name, old in (("Current equations", False), ("Classic equations", True))
    ]
    marks = [("your speed", rpm, factor * equations.strand_kw(found.size, teeth, rpm))]
    axes = ("Speed of the small sprocket", "rpm"), ("Rating", "kW")
    return Outcome(
        [
            Table(f"{found} on {teeth} teeth at {show(rpm, 'rpm')}", ("Source", "Rating"), rows),
            Notes(list(dict.fromkeys(notes))),
            charts.drawing(Chart(f"{found} on {teeth} teeth", *axes, curves, marks, log=True)),
        ],
        result=rated_by,
    )
