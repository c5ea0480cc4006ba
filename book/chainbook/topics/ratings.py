"""Power ratings."""

import math
from collections.abc import Callable

from chainkit import procedure
from chainkit.catalogue import chains
from chainkit.core.fields import Field, units_field, with_defaults
from chainkit.core.ranges import Range
from chainkit.drives.showing.fields import CHAIN
from chainkit.ratings import equations
from chainkit.ratings import rating as ratings
from chainkit.ratings.raters import printed_table, sizes
from chainkit.ratings.rating import rating
from chainkit.ratings.sources import rating_table
from chainkit.report.blocks import Notes, Paragraph, Verdict, Working
from chainkit.report.result import Result
from chainkit.rules.finding import verdict
from chainkit.rules.power import overloaded
from chainkit.units import KW_PER_HP, show, with_noun

from .. import charts, kit
from ..charts import Chart, Curve
from ..inputs import POWER_FIELD, SMALL_RPM, SMALL_TEETH
from ..panels import Outcome, panel

_SLOWER, _FASTER = 100, 200  # two columns of a table, in rpm


def _dryers_kw(rpm: float) -> float:
    return rating("16B", 19, rpm).kw


def _between_columns(rpm: float = 170) -> kit.Drawing:
    def at(speed: float) -> kit.Point:
        return 80 + (speed - 85) * 2.9, 200 - (_dryers_kw(speed) - 3.8) * 26

    (start, low), (x, y), (end, high) = at(_SLOWER), at(rpm), at(_FASTER)
    shapes = [
        *kit.axes((80, 200), 470, 10),
        kit.Line([(start, low), (x, low), (x, y)], kit.solid(kit.ORANGE, 0.2)),
        kit.Line([(start, low), (end, high)], kit.Pen(kit.BLUE, 3)),
    ]
    for column in (_SLOWER, _FASTER):
        across, up = at(column)
        shapes += [
            kit.Line([(80, up), (across, up), (across, 200)], kit.Pen(kit.BLUE, dashes="4 3")),
            kit.Circle((across, up), 6, kit.solid(kit.BLUE)),
            kit.Label((74, up + 5), f"{_dryers_kw(column):.2f} kW", "end", kit.BLUE),
            kit.Label((across, 219), f"{column} rpm", colour=kit.BLUE),
        ]
    way = f"{rpm - _SLOWER:g}/{_FASTER - _SLOWER} of the way"
    shapes += [
        kit.Line([(x, y), (x, 200)], kit.Pen(kit.ORANGE, dashes="4 3")),
        kit.Circle((x, y), 6, kit.solid(kit.ORANGE)),
        kit.Label((x + 14, y - 14), f"{_dryers_kw(rpm):.2f} kW", "end", kit.ORANGE, "bold"),
        kit.Line([(start, 236), (end, 236)], kit.Pen(kit.BLUE)),
        kit.Line([(start, 236), (x, 236)], kit.Pen(kit.ORANGE, 7)),
        kit.Label(((start + end) / 2, 260), f"{rpm:g} rpm is {way}", colour=kit.ORANGE),
    ]
    return kit.Drawing(f"A straight line between two columns: {rpm:g} rpm is {way}", 270, shapes)


interpolation = kit.Figure("interpolation", _between_columns)


@panel(
    "interpolation",
    "Interpolate the rating of 16B on 19 teeth",
    [Field("rpm", "Speed", "170", Range(_SLOWER, _FASTER, "rpm"), range(_SLOWER, _FASTER + 1, 5))],
)
def interpolation_panel(rpm: float) -> Outcome:
    low, kw, high = (f"{_dryers_kw(speed):.2f}" for speed in (_SLOWER, rpm, _FASTER))
    share = f"{rpm - _SLOWER:g} / {_FASTER - _SLOWER}"
    return Outcome(
        [
            Verdict("info", f"At {rpm:g} rpm the rating is {kw} kW."),
            _between_columns(rpm),
            Paragraph(f"Rating = {low} + ({high} − {low}) × {share} = {kw} kW"),
        ],
        result={"rating_kw": _dryers_kw(rpm)},
    )


@kit.figure(
    "The rating of no. 80 on 19 teeth is the lower of two limits, which cross at its peak",
    height=274,
)
def two_limits() -> list[kit.Shape]:
    """Draw the ANSI equations for no. 80 on 19 teeth."""
    peak = equations.peak_rpm("80", 19, classic=False)

    def at(rpm: float, kw: float) -> kit.Point:
        return 52 + rpm * 0.2, 226 - kw * 3.3

    def curve(limit: Callable[[float], float], first: float, last: float) -> list[kit.Point]:
        speeds = (first + (last - first) * i / 30 for i in range(31))
        return [at(rpm, limit(rpm)) for rpm in speeds]

    def fatigue(rpm: float) -> float:
        return KW_PER_HP * equations.plate_fatigue_hp(
            equations.constants("80"), 19, rpm, classic=False
        )

    def impact(rpm: float) -> float:
        return KW_PER_HP * equations.roller_impact_hp(equations.constants("80"), 19, rpm)

    rising, falling = curve(fatigue, 0, peak), curve(impact, peak, 2000)
    return [
        kit.Line([*rising, *falling, at(2000, 0)], kit.solid(kit.GREEN, 0.14)),
        *kit.axes(at(0, 0), 472, 8),
        *(kit.Label((at(rpm, 0)[0], 245), str(rpm)) for rpm in range(0, 2001, 500)),
        *(kit.Label((46, at(0, kw)[1] + 5), str(kw), "end") for kw in (20, 40)),
        kit.Label((46, 24), "kW", "end"),
        kit.Label((260, 266), "Speed of the small sprocket, rpm"),
        kit.Line(curve(fatigue, peak, 1250), kit.Pen(kit.BLUE, 1.5, dashes="5 4")),
        kit.Line(curve(impact, 680, peak), kit.Pen(kit.ORANGE, 1.5, dashes="5 4")),
        kit.Line(rising, kit.Pen(kit.BLUE, 3.5)),
        kit.Line(falling, kit.Pen(kit.ORANGE, 3.5)),
        kit.Circle(rising[-1], 5, kit.solid(kit.INK)),
        kit.Label((rising[-1][0] + 16, rising[-1][1]), "The peak", "start", style="bold"),
        *kit.lines((112, 104), "Above this, link", "plates crack", colour=kit.BLUE),
        *kit.lines((396, 128), "Above this,", "rollers split", colour=kit.ORANGE),
        kit.Label((240, 190), "Within the rating", colour=kit.GREEN),
    ]


@kit.figure("On a log axis, each equal step multiplies by ten", height=92)
def log_axis() -> list[kit.Shape]:
    def at(value: float) -> float:
        return 30 + 140 * math.log10(value)

    shapes: list[kit.Shape] = [kit.Line([(at(1), 62), (at(1000), 62)])]
    for value in (*(step * 10**power for power in range(3) for step in range(1, 10)), 1000):
        leading = str(value)[0]
        shapes.append(kit.Line([(at(value), 62 - (12 if leading == "1" else 6)), (at(value), 62)]))
        if leading in "125":
            shapes.append(
                kit.Label((at(value), 82), str(value), style="bold" if leading == "1" else "plain")
            )
    shapes += [
        kit.Dimension((at(v), 26), (at(10 * v), 26), "× 10", kit.PURPLE) for v in (1, 10, 100)
    ]
    return shapes + [
        kit.Circle((at(170), 62), 5, kit.solid(kit.ORANGE)),
        kit.Label((at(170), 50), "170", colour=kit.ORANGE),
    ]


@panel(
    "rating",
    "Read a rating",
    with_defaults(
        POWER_FIELD._replace(label="Design power"),
        SMALL_RPM,
        SMALL_TEETH,
        CHAIN,
        units_field(),
        power="5.2",
        rpm="170",
        teeth="19",
        chain="16B-1",
    ),
)
def rating_panel(chain: str, teeth: int, rpm: float, power: float) -> Outcome:
    found = chains.chain(chain)
    rating = ratings.rating(found, teeth, rpm)
    factor = procedure.strand_factor(found.strands)
    curves = []
    for size in sizes("skf"):
        table = printed_table("skf", size)
        if chains.catalogue()[f"{size}-1"].series == found.series:
            points = [(n, factor * kw) for n in table.speeds if (kw := table.kw(teeth, n))]
            curves.append(Curve(size, points))
    text = f"{found} is rated at {show(rating.kw, 'kW')}. The design power is {show(power, 'kW')}."
    text += " This calculator checks only the rating."
    title = f"SKF ratings on {teeth} teeth, {with_noun(found.strands, 'strand')}"
    axes = ("Speed of the small sprocket", "rpm"), ("Power", "kW")
    return Outcome(
        [
            verdict(overloaded(power, rating.kw), text),
            Notes(rating.notes),
            charts.drawing(
                Chart(title, *axes, curves, [("duty", rpm, power)], log=True, bold=found.size)
            ),
            Working(rating.steps),
        ],
        result=rating,
    )


SOURCE = Field("source", "Catalogue", "skf", {"skf": "SKF", "timken": "Timken"})


@panel("rating-table", "Look up a table", [Field("chain", "Chain", "16B"), SOURCE, units_field()])
def rating_table_panel(chain: str, source: str) -> Result:
    return rating_table(chain, source)
