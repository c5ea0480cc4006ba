"""The parts that the figures share, in pixels. Each part has the same colour everywhere."""

import math
from collections.abc import Sequence

from chainkit.catalogue.chains import chain
from chainkit.geometry import pitch_diameter
from chainkit.report.drawing import (
    BLUE,
    GREEN,
    GREY,
    INK,
    NONE,
    ORANGE,
    PAGE,
    PURPLE,
    SKY,
    STEEL,
    Arrow,
    Box,
    Circle,
    Copies,
    Group,
    Label,
    Line,
    Path,
    Pen,
    Point,
    Pose,
    Shape,
)
from chainkit.sprockets import artwork
from chainkit.sprockets.edges import point_along

OUTER, INNER, PIN, BUSH, ROLLER = BLUE, SKY, PURPLE, GREEN, ORANGE
MODEL = chain("16B")  # the chain whose proportions the figures have
ROLLER_SHARE = MODEL.roller_mm / MODEL.pitch_mm


def solid(colour: str, opacity: float = 1) -> Pen:
    return Pen(NONE, fill=colour, opacity=opacity)


def plate(pitch: float, height: float) -> str:
    """Return the outline of a waisted plate, with its pins at (0, 0) and (pitch, 0)."""
    r = height / 2
    x, y = r * math.sin(0.45), r * math.cos(0.45)
    waist = (pitch - 2 * x) / 2 / math.sin(0.45)
    head, hollow = f"A{r:.1f} {r:.1f} 0 1 1 ", f"A{waist:.1f} {waist:.1f} 0 0 0 "
    return (
        f"M{x:.1f} {-y:.1f}{hollow}{pitch - x:.1f} {-y:.1f}{head}{pitch - x:.1f} {y:.1f}"
        f"{hollow}{x:.1f} {y:.1f}{head}{x:.1f} {-y:.1f}"
    )


def inner_link(pitch: float, see_through: bool = False) -> list[Shape]:
    rollers: list[Shape] = [
        Circle((x, 0), ROLLER_SHARE * pitch / 2, solid(ROLLER)) for x in (0, pitch)
    ]
    if see_through:
        return [Path(plate(pitch, 0.84 * pitch), solid(INNER, 0.6)), *rollers]
    return [Path(plate(pitch, 0.84 * pitch), solid(INNER))]


def outer_link(pitch: float, see_through: bool = False) -> list[Shape]:
    """With ``see_through``, the near plates are left as outlines, to show the rollers."""
    pen = Pen(OUTER, pitch / 22, OUTER, fill_opacity=0.12) if see_through else solid(OUTER)
    pins = [Circle((x, 0), 0.13 * pitch, Pen(PAGE, pitch / 30, PIN)) for x in (0, pitch)]
    return [Path(plate(pitch, 0.76 * pitch), pen), *pins]


def link_poses(pins: Sequence[Point]) -> list[Pose]:
    return [
        Pose(*a, math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])))
        for a, b in zip(pins, pins[1:], strict=False)
    ]


def side_view(pins: Sequence[Point], pitch: float, see_through: bool = False) -> list[Shape]:
    """Return a chain through some pins, starting with an inner link."""
    poses = link_poses(pins)
    return [
        Copies(inner_link(pitch, see_through), poses[::2]),
        Copies(outer_link(pitch, see_through), poses[1::2]),
    ]


def row(start: Point, pitch: float, links: int) -> list[Point]:
    return [(start[0] + i * pitch, start[1]) for i in range(links + 1)]


def section(start: Point, pitch: float, links: int, clearance: float = 0) -> list[Shape]:
    """Return a chain cut through its pins, starting with an inner link.

    Its inner width is 0.66 of the pitch, and each plate is 0.12 thick.
    """

    def bar(x: float, y: float, width: float, height: float, colour: str) -> Box:
        corner = start[0] + (x - width / 2) * pitch, start[1] + (y - height / 2) * pitch
        return Box(corner, width * pitch, height * pitch, Pen(PAGE, 1, colour), 2)

    shapes: list[Shape] = []
    for i in range(links):
        offset, colour = (0.53 + clearance, OUTER) if i % 2 else (0.39, INNER)
        shapes += [bar(i + 0.5, side * offset, 1.78, 0.12, colour) for side in (1, -1)]
    for i in range(links + 1):
        shapes += bar(i, 0, ROLLER_SHARE, 0.63, ROLLER), bar(i, 0, 0.43, 0.9, BUSH)
        shapes.append(bar(i, 0, 0.27, 1.32 + 2 * clearance, PIN))
    return shapes


def sprocket(teeth: int, pitch: float, fill: str = STEEL, hub: bool = True) -> list[Shape]:
    """Return a sprocket about the origin, with a gap on the +x axis."""
    shapes: list[Shape] = [
        Group(artwork.wheel(MODEL, teeth, fill), Pose(0, 0), pitch / MODEL.pitch_mm)
    ]
    return shapes + artwork.shaft(0.3 * radius(teeth, pitch), 1) if hub else shapes


def radius(teeth: int, pitch: float) -> float:
    return pitch_diameter(pitch, teeth) / 2


def pointer(at: Point, to: Point, words: str, colour: str = INK) -> list[Shape]:
    """Return words at ``to``, with a line to what they name."""
    (x, y), (dx, dy) = to, (to[0] - at[0], to[1] - at[1])
    if abs(dx) < 0.5 * abs(dy):
        label = Label((x, y + 15 if dy > 0 else y - 5), words, "middle", colour)
    else:
        label = Label(
            (x + math.copysign(4, dx), y + 5), words, "start" if dx > 0 else "end", colour
        )
    return [Line([at, to]), Circle(at, 2, solid(INK)), label]


def lines(at: Point, *words: str, colour: str = INK) -> list[Shape]:
    """Return centred lines of text."""
    return [Label((at[0], at[1] + 19 * i), line, colour=colour) for i, line in enumerate(words)]


def heading(at: Point, words: str, colour: str = INK) -> Label:
    return Label(at, words, colour=colour, style="bold")


def axes(origin: Point, right: float, top: float) -> list[Shape]:
    return [Arrow(origin, (right, origin[1]), GREY, 1), Arrow(origin, (origin[0], top), GREY, 1)]


def pin_places(centre: Point, radius: float, teeth: int, turn: float) -> list[Point]:
    """Return the pins on a sprocket, clockwise from ``turn`` past the top and back to the first."""
    return [
        point_along(centre, turn + i * math.tau / teeth - math.pi / 2, radius)
        for i in range(teeth + 1)
    ]


def pulled_wheel(teeth: int, pitch: float, centre: Point, links: int) -> list[Shape]:
    """Return a sprocket whose chain leaves at the top, with the radius that it pulls at."""
    (x, y), arm = centre, radius(teeth, pitch)
    angles = [2 * math.pi * k / teeth for k in range(teeth // 2, 0, -1)]
    seated = [(x - arm * math.sin(a), y - arm * math.cos(a)) for a in angles]
    return [
        Group(sprocket(teeth, pitch, hub=False), Pose(x, y, -90)),
        *side_view([*seated, *row((x, y - arm), pitch, links)], pitch),
        Line([centre, (x, y - arm)], Pen(PURPLE, 3)),
        Circle(centre, 4, solid(PURPLE)),
    ]
