"""Sprockets and chain as shapes, in mm with y downward: the parts of every drive drawing."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ..catalogue.chains import Chain
from ..geometry import root_diameter
from ..report.drawing import (
    BLUE,
    INK,
    NONE,
    PAGE,
    SKY,
    SLATE,
    STEEL,
    WIDTH,
    Arrow,
    Circle,
    Copies,
    Group,
    Line,
    Path,
    Pen,
    Point,
    Pose,
    Shape,
)
from .edges import point_along, svg_commands
from .loop import Loop, Threaded
from .teeth import some_teeth

_SECTORS = 8  # a sprocket is written as one sector and its copies
_FINEST_PITCH_PX = 1.5  # below this the links could not be told apart


def drawable(chain: Chain) -> Chain:
    """Give the usual roller to a chain whose own is unlisted or unusual, for a picture only."""
    usual = 0.5 <= chain.roller_mm / chain.pitch_mm <= 0.7
    return chain if usual else replace(chain, roller_mm=0.6 * chain.pitch_mm)


@lru_cache(maxsize=64)
def _sector(chain: Chain, teeth: int) -> tuple[str, int]:
    count = math.ceil(teeth / _SECTORS)
    return svg_commands(some_teeth(chain, teeth, count), 1 if chain.pitch_mm > 15 else 2), count


def wheel(chain: Chain, teeth: int, fill: str = STEEL) -> list[Shape]:
    """Return a sprocket about the origin, with a gap on the +x axis."""
    commands, count = _sector(chain, teeth)
    root = root_diameter(chain, teeth) / 2
    poses = [Pose(0, 0, 360 * i / teeth) for i in range(0, teeth, count)]
    return [
        Circle((0, 0), root - 0.01 * chain.pitch_mm, Pen(NONE, fill=fill)),
        Copies([Path(commands, Pen(NONE, fill=fill))], poses),
    ]


def shaft(radius: float, pixel_mm: float) -> list[Shape]:
    """Return a hub with a keyed bore, which also shows that a sprocket turns."""
    key = f"M0 {-radius / 8:.2f}h{0.8 * radius:.2f}v{radius / 4:.2f}H0"
    return [
        Circle((0, 0), radius, Pen(SLATE, pixel_mm)),
        Circle((0, 0), 0.6 * radius, Pen(NONE, fill=PAGE)),
        Path(key, Pen(NONE, fill=PAGE)),
    ]


def links(pitch: float, pins: Sequence[Point], pixel_mm: float) -> list[Shape]:
    """Return a chain through its pins. A plate is a bar with a round head on each pin."""
    digits = ".0f" if pixel_mm > 2 else ".1f"
    places = [f"{x:{digits}} {y:{digits}}" for x, y in pins]
    bars = [f"M{a} {b}" for a, b in zip(places, places[1:], strict=False)]
    heads = "".join(f"M{place}h0" for place in places)
    return [
        Path("".join(bars[1::2]), Pen(SKY, 0.58 * pitch)),
        Path("".join(bars[::2]), Pen(BLUE, 0.5 * pitch)),
        Path(heads, Pen(BLUE, 0.76 * pitch, round=True)),
        Path(heads, Pen("#fff", 0.26 * pitch, round=True)),
    ]


class View(NamedTuple):
    """Places a loop's millimetres, with y upward, on a drawing."""

    origin: Point
    scale: float
    bottom: float  # of what is drawn

    def __call__(self, point: Point) -> Point:
        return self.origin[0] + self.scale * point[0], self.origin[1] - self.scale * point[1]

    def group(self, shapes: Sequence[Shape]) -> Group:
        return Group(shapes, Pose(*self.origin), self.scale)


def fitted_view(loop: Loop, top: float, most_height: float, margin: float = 14) -> View:
    """Fit a loop into the drawing's width."""
    centres = [disc.centre for disc in loop.discs]
    reaches = [radius + 0.45 * loop.pitch_mm for radius in loop.radii]
    return view_of_circles(centres, reaches, top, most_height, margin)


def view_of_circles(
    centres: Sequence[Point], radii: Sequence[float], top: float, most_height: float, margin: float
) -> View:
    pairs = list(zip(centres, radii, strict=True))
    left, low = (min(centre[k] - radius for centre, radius in pairs) for k in (0, 1))
    right, high = (max(centre[k] + radius for centre, radius in pairs) for k in (0, 1))
    scale = min((WIDTH - 2 * margin) / (right - left), most_height / (high - low))
    origin = WIDTH / 2 - scale * (left + right) / 2, top + scale * high
    return View(origin, scale, top + scale * (high - low))


def flipped(point: Point) -> Point:
    return point[0], -point[1]


def chain_and_wheels(chain: Chain, loop: Loop, view: View, sag: float = 0) -> Group:
    """Return a loop with true teeth, each sprocket turned so that the rollers lie in its gaps."""
    chain, pixel = drawable(chain), 1 / view.scale
    threaded = Threaded(loop, 2 * round(loop.pitches / 2), sag)
    shapes: list[Shape] = []
    for i, (disc, radius) in enumerate(zip(loop.discs, loop.radii, strict=True)):
        parts = wheel(chain, disc.teeth) + shaft(0.3 * radius, pixel)
        turn = -math.degrees(threaded.gap_angle(i, 0))
        shapes.append(Group(parts, Pose(*flipped(disc.centre), turn)))
    if chain.pitch_mm * view.scale < _FINEST_PITCH_PX:
        spans = (Line([flipped(s.start), flipped(s.end)], Pen(BLUE, pixel)) for s in loop.spans)
        return view.group([*shapes, *spans])
    pins = [flipped(threaded.pin(i)) for i in range(threaded.links + 1)]
    return view.group(shapes + links(chain.pitch_mm, pins, pixel))


def running_arrow(loop: Loop, i: int, view: View, colour: str = INK) -> Arrow:
    """Return an arrow beside the middle of a span, outside the loop."""
    span, pixel = loop.spans[i], 1 / view.scale
    aside = span.heading - loop.discs[0].turn * math.pi / 2
    middle = point_along(
        point_along(span.start, span.heading, span.length_mm / 2),
        aside,
        0.4 * loop.pitch_mm + 7 * pixel,
    )
    half = min(18 * pixel, span.length_mm / 3)
    return Arrow(
        view(point_along(middle, span.heading, -half)),
        view(point_along(middle, span.heading, half)),
        colour,
    )
