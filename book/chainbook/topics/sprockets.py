"""Sprockets and the polygon effect."""

import math

from chainkit import geometry
from chainkit.catalogue import chains
from chainkit.core.fields import Field, units_field
from chainkit.core.ranges import TEETH, Range
from chainkit.drives.showing.fields import CHAIN
from chainkit.parts import stock
from chainkit.report.blocks import Paragraph, Table, Verdict
from chainkit.units import show

from .. import kit
from ..panels import Outcome, panel

_PITCH_CIRCLE = kit.Pen(kit.PURPLE, 1.5, dashes="5 4")


def _sprocket(centre: kit.Point, radius: float, teeth: int, turn: float) -> list[kit.Shape]:
    pitch, pins = (
        2 * radius * math.sin(math.pi / teeth),
        kit.pin_places(centre, radius, teeth, turn),
    )
    return [
        kit.Group(
            kit.sprocket(teeth, pitch, hub=False), kit.Pose(*centre, math.degrees(turn) - 90)
        ),
        kit.Circle(centre, radius, _PITCH_CIRCLE),
        kit.Line(pins, kit.Pen(kit.BLUE, 2.5)),
        *(kit.Circle(pin, min(5, pitch / 4), kit.solid(kit.BLUE)) for pin in pins[1:]),
    ]


@kit.figure("Half a link and the radius to its pin make a right-angled triangle", height=260)
def pitch_triangle() -> list[kit.Shape]:
    teeth, radius, centre = 9, 104, (128, 130)
    first = kit.pin_places(centre, radius, teeth, math.pi / teeth)[0]
    apex, top = (346, 226), 48
    corner = apex[0] + (apex[1] - top) * math.tan(math.pi / teeth), top
    green = kit.Pen(kit.GREEN, 2, kit.GREEN, fill_opacity=0.25)
    return [
        *_sprocket(centre, radius, teeth, math.pi / teeth),
        kit.Line([centre, first, (centre[0], first[1]), centre], green),
        kit.Label((centre[0], 184), "Pitch circle", colour=kit.PURPLE),
        kit.Arrow((196, 96), (330, 96), kit.GREEN),
        kit.Line([apex, corner, (apex[0], top), apex], green),
        kit.Line([(apex[0], top), corner], kit.Pen(kit.BLUE, 3)),
        kit.Line([apex, corner], kit.Pen(kit.PURPLE, 3)),
        kit.Line([(apex[0], top + 11), (apex[0] + 11, top + 11), (apex[0] + 11, top)]),
        kit.Label((378, 36), "Half a pitch, p/2", colour=kit.BLUE),
        *kit.lines((432, 132), "Radius,", "d/2", colour=kit.PURPLE),
        *kit.pointer((352, 190), (330, 190), "180°/z"),
    ]


_FEW_TEETH, _TOOTH_DEG, _MOST_TURN = 6, 60, 90


def _lean(turn: float) -> float:
    """Return the degrees past the top of the pin that draws the chain in."""
    return (turn + _TOOTH_DEG / 2) % _TOOTH_DEG - _TOOTH_DEG / 2


def _speed(turn: float) -> float:
    """Return the chain's speed, in per cent of its highest."""
    return 100 * math.cos(math.radians(_lean(turn)))


def _arriving(turn: float = 20) -> kit.Drawing:
    """Draw a chain on a sprocket that has turned by some degrees since a pin was on top."""
    pitch, centre, left, width = 68, (150, 128), 284, 180

    def trace(degrees: float) -> kit.Point:
        return left + width * degrees / _MOST_TURN, 72 + 4.2 * (100 - _speed(degrees))

    pin = kit.arriving_pins(_FEW_TEETH, pitch, centre, straight=6)
    pulling, top = pin(6 + _lean(turn) / _TOOTH_DEG), centre[1] - kit.radius(_FEW_TEETH, pitch)
    fastest, slowest, middle = trace(0)[1], trace(_TOOTH_DEG / 2)[1], left + width / 2
    shapes: list[kit.Shape] = [
        kit.Group(kit.sprocket(_FEW_TEETH, pitch), kit.Pose(*centre, turn - 90)),
        *kit.side_view([pin(i + turn / _TOOTH_DEG) for i in range(15)], pitch, see_through=True),
        kit.Line([(0, top), (centre[0] + 40, top)], kit.Pen(kit.PURPLE, dashes="4 3")),
        kit.Line([centre, pulling], kit.Pen(kit.PURPLE, 3)),
        kit.Line([centre, (centre[0], pulling[1])], kit.Pen(kit.GREEN, 4)),
        kit.heading((middle, 22), "Chain speed"),
        *(
            kit.Line([(left, y), (left + width, y)], kit.DASHED._replace(colour=kit.GREY))
            for y in (fastest, slowest)
        ),
        kit.Label((middle, fastest - 12), "100 %: a pin on top"),
        kit.Label((middle, slowest + 24), f"{_speed(_TOOTH_DEG / 2):.1f} %: a link on top"),
        kit.Line([trace(d) for d in range(0, _MOST_TURN + 1, 3)], kit.Pen(kit.GREEN, 2.5)),
        kit.Circle(trace(turn), 6, kit.solid(kit.GREEN)),
        kit.Arrow((left, 186), (left + width, 186), kit.GREY),
        *(kit.Label((trace(d)[0], 206), f"{d}°") for d in range(0, _MOST_TURN + 1, 30)),
    ]
    words = f"A chain arriving on six teeth, at {_speed(turn):.1f} % of its highest speed"
    return kit.Drawing(words, 232, shapes)


polygon_effect = kit.Figure("polygon-effect", _arriving)


@panel(
    "polygon-effect",
    "Turn a sprocket of six teeth",
    [Field("turn", "Angle turned", "20", Range(0, _MOST_TURN, "°"), range(0, _MOST_TURN + 1, 5))],
)
def polygon_effect_panel(turn: float) -> Outcome:
    lean, speed = show(abs(_lean(turn)), "°"), _speed(turn)
    return Outcome(
        [
            Verdict("info", f"The pin is {lean} from the top: {speed:.1f} % of full speed."),
            _arriving(turn),
            Paragraph(f"Chain speed = 100 × cos({lean}) = {speed:.1f} %"),
        ],
        result={"speed_share": speed / 100},
    )


def polygon(teeth: int) -> kit.Drawing:
    """Draw the chain arriving at a sprocket twice, half a tooth apart."""
    radius, y, shapes = 76, 124, list[kit.Shape]()
    for x, turn, words in (
        (130, 0.0, "A pin on top: fastest"),
        (370, math.pi / teeth, "A link on top: slowest"),
    ):
        top = y - radius * math.cos(turn)
        shapes += [
            *_sprocket((x, y), radius, teeth, turn),
            kit.Line([(x - 122, top), (x, top)], kit.Pen(kit.BLUE, 2.5)),
            kit.Line([(x, y), (x, top)], kit.Pen(kit.ORANGE, 2.5)),
            kit.Label((x, y + 20), f"{100 * math.cos(turn):.1f} %", colour=kit.ORANGE),
            kit.Label((x - 10, 16), words),
        ]
    return kit.Drawing(f"The polygon that a chain makes on {teeth} teeth", 226, shapes)


@kit.figure(
    "A sprocket from the side. The hub lies inside the chain, and the bore and its keyway lie "
    "inside the hub",
    height=250,
)
def hub_and_bore() -> list[kit.Shape]:
    teeth, pitch = 13, 48
    x, y = 130, 126
    pins = kit.pin_places((x, y), kit.radius(teeth, pitch), teeth, 0)
    bore_and_keyway = f"M{x - 10} {y - 39}v-12h20v12a40 40 0 1 1 -20 0Z"
    return [
        kit.Group(kit.sprocket(teeth, pitch, hub=False), kit.Pose(x, y, -90)),
        *kit.side_view(pins[6:], pitch),
        kit.Circle((x, y), 68, kit.Pen(kit.BLUE, 2, kit.BLUE, fill_opacity=0.35)),
        kit.Path(bore_and_keyway, kit.Pen(kit.INK, 1.5, kit.PAGE)),
        *kit.pointer((x + 6, y - 60), (270, 40), "The hub is thinnest here", kit.RED),
        *kit.pointer((x, y - 44), (270, 88), "Keyway"),
        *kit.pointer((x, y), (270, 136), "Bore, for the shaft"),
        *kit.pointer((x + 42, y + 36), (270, 196), "Hub, inside the chain", kit.BLUE),
    ]


_SUPPLY = {
    stock.Supply.STOCK: "Stock",
    stock.Supply.PREFERRED_SIZE: "Ask the supplier: SKF stocks this size for some chains",
    stock.Supply.MADE_TO_ORDER: "Made to order",
}


@panel(
    "sprocket",
    "A sprocket and its polygon",
    [Field("teeth", "Teeth", "11", TEETH, range(6, 46)), CHAIN, units_field()],
)
def sprocket_panel(chain: str, teeth: int) -> Outcome:
    found = chains.chain(chain)
    sizes = {
        "pitch_diameter_mm": geometry.pitch_diameter(found.pitch_mm, teeth),
        "outside_diameter_mm": geometry.outside_diameter(found.pitch_mm, teeth),
        "speed_variation": geometry.speed_variation(teeth),
    }
    variation = show(100 * sizes["speed_variation"], "%")
    rows = [
        ["Pitch diameter", show(sizes["pitch_diameter_mm"], "mm", 1)],
        ["Outside diameter", show(sizes["outside_diameter_mm"], "mm")],
        ["Each joint bends by", show(360 / teeth, "°")],
        ["Availability", _SUPPLY[stock.supplies(found)[teeth]]],
    ]
    listed = stock.listed(found, teeth)
    rows.append(["Bores from stock", str(stock.bores(listed)) if listed else "Ask the supplier"])
    return Outcome(
        [
            Verdict(
                "info", f"On {teeth} teeth the chain speed varies by {variation} at every tooth."
            ),
            Table(f"{teeth} teeth for {found}", ("Quantity", "Value"), rows),
            polygon(teeth),
        ],
        result=sizes,
    )
