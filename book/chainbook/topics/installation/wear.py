"""How a chain wears, how to measure it, and how to find a fault."""

import math
from typing import Any

from chainkit import formulas
from chainkit.catalogue.chains import any_chain
from chainkit.core.fields import SWITCH, Field, units_field
from chainkit.core.ranges import LENGTH, PITCHES, TEETH, Range
from chainkit.maintenance import SYMPTOMS, Wear, troubleshoot, wear
from chainkit.report.blocks import Notes, Table, Verdict
from chainkit.sprockets.artwork import flipped
from chainkit.sprockets.edges import point_along, svg_commands, turned
from chainkit.sprockets.teeth import some_teeth, tooth
from chainkit.units import show

from ... import kit
from ...panels import Outcome, Panel, panel

_PITCH, _ROLLER = kit.MODEL.pitch_mm, kit.MODEL.roller_mm / 2


@kit.figure("A pin in its chain bush, new and worn. The wear is exaggerated", height=198)
def worn_joint() -> list[kit.Shape]:
    shapes: list[kit.Shape] = []
    for x, play, title, colour in ((120, 0, "New", kit.GREEN), (350, 13, "Worn", kit.RED)):
        shapes += [
            kit.heading((x, 18), title, colour),
            kit.Circle((x, 96), 58, kit.solid(kit.BUSH)),
            kit.Circle((x + play / 2, 96), 41 + play / 4, kit.solid(kit.PAGE)),
            kit.Circle((x + 1 + 1.4 * play, 96), 39.5 - play / 2, kit.solid(kit.PIN)),
            kit.Arrow((x - 62, 96), (x - 100, 96), kit.BUSH, 2.5),
            kit.Arrow((x + 62, 96), (x + 100, 96), kit.PIN, 2.5),
            kit.Line([(x, 96), (x, 170)], kit.DASHED),
        ]
    return shapes + [
        kit.Line([(369, 96), (369, 170)], kit.DASHED),
        kit.Label((120, 190), "The pin is central in its bush"),
        kit.Label((356, 190), "The pin sits off-centre"),
    ]


def riding(teeth: int, elongation: float) -> kit.Point:
    """Return the centre of a worn chain's roller, in the gap on the +x axis, in mm.

    A longer pitch needs a larger polygon, so the roller climbs the flank until it lies on that
    circle. Beyond the flank it rolls over the corner of the tip.
    """
    wanted, flank = kit.radius(teeth, _PITCH) * (1 + elongation), tooth(kit.MODEL, teeth)[:2]
    touches = [
        (edge.at(i / 200), edge.heading + edge.sweep * i / 200)
        for edge in flank
        for i in range(201)
    ]
    corner, heading = touches[-1]
    touches += [(corner, heading + math.radians(degrees)) for degrees in range(90)]
    centres = [point_along(point, heading - math.pi / 2, _ROLLER) for point, heading in touches]
    return min(centres, key=lambda centre: abs(math.hypot(*centre) - wanted))


def _rim(teeth: int, each_side: int) -> kit.Path:
    """Return the teeth on both sides of the +x axis, in mm."""
    step = math.tau / teeth
    edges = [edge.turned(-each_side * step) for edge in some_teeth(kit.MODEL, teeth, 2 * each_side)]
    return kit.Path(f"{svg_commands(edges, 2)}L0 0", kit.Pen(kit.NONE, fill=kit.STEEL))


def climbing(teeth: int, elongation: float) -> kit.Drawing:
    scale, step, each_side = 3.3, math.tau / teeth, min(5, teeth // 3)
    radius, roller = kit.radius(teeth, _PITCH), riding(teeth, elongation)
    pins = [flipped(turned(roller, i * step)) for i in range(-each_side, each_side + 1)]
    sprocket: list[kit.Shape] = [
        _rim(teeth, each_side),
        kit.Circle((0, 0), radius, kit.Pen(kit.PURPLE, 0.45, dashes="1.6 1.2")),
        *(kit.Circle(pin, _ROLLER, kit.solid(kit.ORANGE, 0.9)) for pin in pins),
        kit.Line(pins, kit.Pen(kit.OUTER, 1.2)),
        *(kit.Circle(pin, 1.6, kit.solid(kit.OUTER)) for pin in pins),
    ]
    shapes: list[kit.Shape] = [
        kit.Group(sprocket, kit.Pose(240, 66 + radius * scale, -90), scale),
        kit.Label((240, 156), "Dashed: where a new chain's rollers sit", colour=kit.PURPLE),
    ]
    description = f"The rollers of a chain with {100 * elongation:g} % elongation, on {teeth} teeth"
    return kit.Drawing(description, 168, shapes)


@panel(
    "climb",
    "Wear makes the rollers climb",
    [
        Field("elongation", "Elongation", "0", Range(0, 4, "%"), [i / 4 for i in range(17)]),
        Field(
            "teeth",
            "Teeth",
            "57",
            Range(15, 120, "teeth", whole=True),
            (19, 25, 38, 57, 76, 95, 114),
        ),
    ],
)
def climb_panel(elongation: float, teeth: int) -> Outcome:
    limit = formulas.wear_limit_pct(teeth)
    rise = kit.radius(teeth, kit.MODEL.pitch_mm) * elongation / 100
    text = (
        f"In 16B chain the rollers now ride {show(round(rise, 1), 'mm')} higher than when new. "
        f"On {teeth} teeth the limit is {show(limit, '%')}"
    )
    if elongation < limit:
        return Outcome(
            [climbing(teeth, elongation / 100), Verdict("info", f"{text}.")],
            result={"rise_mm": rise, "limit_pct": limit},
        )
    return Outcome(
        [
            climbing(teeth, elongation / 100),
            Verdict("warning", f"{text}, so the chain is worn out."),
        ],
        result={"rise_mm": rise, "limit_pct": limit},
    )


@kit.figure(
    "Measure from a pin to the same side of another, and count the pitches between them", height=116
)
def measuring() -> list[kit.Shape]:
    pitch = 48
    pins = kit.row((48, 66), pitch, 9)
    first, last = pins[0][0] - 6, pins[8][0] - 6
    return [
        *kit.side_view([(0, 66), *pins], pitch),
        *(kit.Line([(x, 26), (x, 66)]) for x in (first, last)),
        kit.Dimension((first, 26), (last, 26), "The same side of two pins: 9 pins, 8 pitches"),
        *(kit.Label((x + pitch / 2, 108), str(i)) for i, (x, _) in enumerate(pins[:8], 1)),
    ]


def _worn_out(measured: float | None, **values: Any) -> Wear | Outcome:
    if measured is not None:
        return wear(measured_mm=measured, **values)
    new = values["pitches"] * any_chain(values["chain"]).pitch_mm
    unworn = wear(measured_mm=new, **values)
    text = (
        f"Measure {values['pitches']} pitches of tight chain. When new, they are {show(new, 'mm')}."
    )
    headline = Verdict("info", f"{text} Replace the chain at {show(unworn.limit_mm, 'mm')}.")
    return Outcome([headline, Notes(unworn.notes)])


WEAR_PANEL = Panel(
    "wear",
    "Check the wear",
    [
        Field("measured", "Measured length", "517", LENGTH, if_empty="not measured"),
        Field("pitches", "Measured over", "20", PITCHES),
        Field("chain", "Chain", "16B-1"),
        Field("large_teeth", "Teeth on the large sprocket", "57", TEETH, range(19, 151)),
        units_field(),
        Field("fixed_centres", "Fixed centres", "no", SWITCH),
        Field("sealed", "Sealed, with O-rings or X-rings", "no", SWITCH, since=3),
    ],
    _worn_out,
)


@kit.figure("New teeth are symmetrical. Hooked teeth have a hollow in one flank", height=170)
def hooked_tooth() -> list[kit.Shape]:
    teeth, scale = 15, 3.0
    radius, step = kit.radius(teeth, _PITCH), math.tau / teeth
    shapes: list[kit.Shape] = []
    for x, wear_mm, title, colour in (
        (120, 0, "New", kit.GREEN),
        (360, 4.6, "Hooked: replace it", kit.RED),
    ):
        sprocket: list[kit.Shape] = [_rim(teeth, 2)]
        if wear_mm:  # the rollers have dug into the flank that they press on
            dug = (turned((radius - 0.9, wear_mm), i * step) for i in range(-2, 2))
            sprocket += [
                kit.Circle(flipped(centre), _ROLLER, kit.solid(kit.PAGE)) for centre in dug
            ]
        shapes += [
            kit.Group(sprocket, kit.Pose(x, 66 + radius * scale, -90), 0.8 * scale),
            kit.heading((x, 58), title, colour),
        ]
    shapes += kit.pointer((333, 101), (276, 84), "Hook")
    return [kit.Group(shapes, kit.Pose(0, -38))]


@panel("trouble", "Find a fault", [Field("symptom", "Symptom", "climbing", SYMPTOMS)])
def trouble_panel(symptom: str) -> Outcome:
    title = f"{SYMPTOMS[symptom]} (after Timken table 77)"
    causes = troubleshoot(symptom)
    return Outcome([Table(title, ("Possible cause", "What to do"), causes)], result=causes)
