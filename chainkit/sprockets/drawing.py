"""One sprocket, dimensioned, beside a close view of a seated roller."""

import math

from .. import geometry
from ..catalogue.chains import Chain
from ..parts import rim, shafts, stock
from ..report.drawing import (
    GREEN,
    INK,
    NONE,
    ORANGE,
    PAGE,
    PURPLE,
    SLATE,
    STEEL,
    Circle,
    Dimension,
    Drawing,
    Group,
    Label,
    Line,
    Path,
    Pen,
    Pose,
    Shape,
)
from ..units import show
from . import artwork
from .edges import svg_commands, turned
from .teeth import some_teeth, tip_diameter

_RADIUS, _CENTRE = 112, (126, 150)  # of the whole sprocket's tips, on the drawing
_SEAT, _PITCH_PX = (362, 96), 96  # the roller's centre, and the pitch, in the close view


def _bore(bore_mm: float, key: shafts.Key | None, pixel: float) -> list[Shape]:
    radius, pen = bore_mm / 2, Pen(INK, pixel, PAGE)
    if not key:
        return [Circle((0, 0), radius, pen)]
    half, top = key.width_mm / 2, radius + key.hub_depth_mm
    x = math.sqrt(radius**2 - half**2)
    return [
        Path(
            f"M{x:.2f} {half:g}A{radius:g} {radius:g} 0 1 1 {x:.2f} {-half:g}H{top:g}V{half:g}Z",
            pen,
        )
    ]


def _whole(chain: Chain, teeth: int, bore_mm: float | None) -> list[Shape]:
    tip, hub = tip_diameter(chain, teeth), rim.max_hub(chain, teeth)
    radius, pixel = geometry.pitch_diameter(chain.pitch_mm, teeth) / 2, tip / 2 / _RADIUS
    roller = Pen(NONE, fill=ORANGE)
    shapes = artwork.wheel(chain, teeth) + [
        Circle((0, 0), radius, Pen(PURPLE, pixel, dashes=f"{5 * pixel:.2f} {3 * pixel:.2f}")),
        Circle((0, 0), hub / 2, Pen(GREEN, 1.5 * pixel)),
        Circle((radius, 0), chain.roller_mm / 2, roller),
        Circle(turned((radius, 0), math.tau * (teeth // 2) / teeth), chain.roller_mm / 2, roller),
    ]
    parts = stock.listed(chain, teeth)
    part = (
        stock.for_shaft(chain, teeth, shafts.size(bore_mm)) if bore_mm else next(iter(parts), None)
    )
    if part:
        shapes.append(Circle((0, 0), part.hub_mm / 2, Pen(INK, pixel, SLATE)))
        words = f"Stock hub {show(part.hub_mm, 'mm')}" + (
            f", for bush {part.bush}" if part.bush else ""
        )
    else:
        words = "No stock hub"
    if bore := bore_mm or (part and part.min_bore_mm):
        key = shafts.metric_key(bore) if bore_mm else None
        shapes += _bore(bore, key, pixel)
        words += f"; {'bore' if bore_mm else 'pilot bore'} {show(bore, 'mm')}"
        words += f"; key {key}" if key else ""
    (x, y), half = _CENTRE, hub / 2 / pixel
    return [
        Group(shapes, Pose(x, y, -90), 1 / pixel),
        Dimension((x - _RADIUS, 24), (x + _RADIUS, 24), f"Tip {show(tip, 'mm', 1)}"),
        Dimension((x - half, 296), (x + half, 296), f"Largest hub {show(hub, 'mm')}", GREEN),
        Label((14, 322), words, "start"),
    ]


def _close(chain: Chain, teeth: int) -> list[Shape]:
    diameter, pixel = geometry.pitch_diameter(chain.pitch_mm, teeth), chain.pitch_mm / _PITCH_PX
    step, radius = math.tau / teeth, diameter / 2
    edges = [edge.turned(-step) for edge in some_teeth(chain, teeth, 2)]
    base, half_width = radius - 0.8 * chain.pitch_mm, edges[-1].end[1]
    body = f"{svg_commands(edges, 3)}H{base:.2f}V{half_width:.2f}"
    arc = [turned((radius, 0), step * i / 10) for i in range(-10, 11)]
    shapes: list[Shape] = [
        Path(body, Pen(NONE, fill=STEEL)),
        Circle((radius, 0), chain.roller_mm / 2, Pen(NONE, fill=ORANGE)),
        Line(arc, Pen(PURPLE, 1.5 * pixel, dashes=f"{5 * pixel:.2f} {3 * pixel:.2f}")),
    ]
    (x, y), half = _SEAT, chain.roller_mm / 2 / pixel
    return [
        Group(shapes, Pose(x, y + radius / pixel, -90), 1 / pixel),
        Dimension(
            (x - half, 44), (x + half, 44), f"Roller {show(chain.roller_mm, 'mm', 1)}", ORANGE
        ),
        Line([(x, y + half), (x, 186)]),
        Label((x, 202), f"Root {show(diameter - chain.roller_mm, 'mm', 1)}"),
        Label((x, 228), "Pitch circle, dashed", colour=PURPLE),
        Label((x, 247), show(diameter, "mm", 1), colour=PURPLE),
    ]


def dimensioned(chain: Chain, teeth: int, bore_mm: float | None) -> Drawing:
    description = f"A sprocket of {teeth} teeth for {chain}, and a roller seated in one of its gaps"
    return Drawing(description, 330, _whole(chain, teeth, bore_mm) + _close(chain, teeth))
