"""Drawings of a drive and of a sprocket, to scale."""

import math

from .. import geometry
from ..blocks import DriveDrawing, PolygonDrawing
from ..units import show
from .svg import BLUE, GREY, ORANGE, WIDTH, circle, dimension, line, picture, tag, text


def _sprocket(x: float, y: float, radius: float, teeth: int, pitch: float) -> str:
    body = circle(x, y, radius - pitch * 0.3, GREY, fill=GREY, fill_opacity=".2")
    dashes = {"pathLength": 2 * teeth, "stroke_dasharray": 1, "stroke_width": pitch * 0.6}
    cross = line((x - 5, y), (x + 5, y)) + line((x, y - 5), (x, y + 5))
    return body + circle(x, y, radius, GREY, **dashes) + cross


def drive(spec: DriveDrawing) -> str:
    """Draw both sprockets and the chain's pitch line, with the centres and the space."""
    pair = spec.driver_teeth, spec.driven_teeth
    tips = [geometry.outside_diameter(spec.pitch_mm, z) / 2 for z in pair]
    start, end = min(-tips[0], spec.centres_mm - tips[1]), max(tips[0], spec.centres_mm + tips[1])
    scale = min((WIDTH - 20) / (end - start), 110 / max(tips))
    x1 = WIDTH / 2 - scale * (start + end) / 2
    x2, y = x1 + scale * spec.centres_mm, 28 + scale * max(tips)
    r1, r2 = (scale * geometry.pitch_diameter(spec.pitch_mm, z) / 2 for z in pair)
    pitch = scale * spec.pitch_mm
    parts = [_sprocket(x1, y, r1, pair[0], pitch), _sprocket(x2, y, r2, pair[1], pitch)]
    if spec.centres_mm > sum(tips):
        sin = (r2 - r1) / (x2 - x1)
        cos = math.sqrt(1 - sin**2)
        a, b = x1 - r1 * sin, x2 - r2 * sin
        path = (
            f"M{a:.1f} {y - r1 * cos:.1f}L{b:.1f} {y - r2 * cos:.1f}"
            f"A{r2:.1f} {r2:.1f} 0 {int(sin > 0)} 1 {b:.1f} {y + r2 * cos:.1f}"
            f"L{a:.1f} {y + r1 * cos:.1f}"
            f"A{r1:.1f} {r1:.1f} 0 {int(sin < 0)} 1 {a:.1f} {y - r1 * cos:.1f}"
        )
        rollers = {"stroke_dasharray": f"0 {pitch:.2f}", "stroke_linecap": "round"}
        parts.append(tag("path", "", d=path, stroke=BLUE))
        parts.append(tag("path", "", d=path, stroke=BLUE, stroke_width=pitch * 0.6, **rollers))
    low = y + scale * max(tips)
    centres, space = show(spec.centres_mm, "mm"), show(end - start, "mm")
    parts += (
        text(min(x1 + scale * start, WIDTH / 2 - 120), 16, f"Driver, {pair[0]} teeth", "start"),
        text(max(x1 + scale * end, WIDTH / 2 + 120), 16, f"Driven, {pair[1]} teeth", "end"),
        dimension(x1, x2, low + 26, f"Centres {centres}"),
        dimension(x1 + scale * start, x1 + scale * end, low + 52, f"Space {space}"),
    )
    description = f"The drive to scale: {pair[0]} and {pair[1]} teeth at centres of {centres}"
    return picture(description, low + 62, *parts)


def polygon(spec: PolygonDrawing) -> str:
    """Draw the chain arriving at a sprocket twice, half a tooth apart."""
    radius, y, step = 78, 112, 2 * math.pi / spec.teeth
    parts: list[str] = []
    for x, turn, words in (
        (150, 0.0, "Pin on top: fastest"),
        (385, step / 2, "Link on top: slowest"),
    ):
        angles = [turn + i * step for i in range(spec.teeth + 1)]
        pins = [(x + radius * math.sin(a), y - radius * math.cos(a)) for a in angles]
        top = pins[0][1]
        parts += (
            circle(x, y, radius, GREY, stroke_dasharray="4 3"),
            line(*pins, stroke=BLUE, stroke_width=2),
            line((x - 135, top), pins[0], stroke=BLUE, stroke_width=2),
            line((x, y), (x, top), stroke=ORANGE, stroke_width=2),
            *(circle(a, b, min(5.0, 24 * step), BLUE, fill=BLUE) for a, b in pins[1:]),
            text(x, y + 18, f"{100 * math.cos(turn):.1f} % of d/2"),
            text(x - 20, 16, words),
        )
    return picture(f"The polygon that a chain makes on {spec.teeth} teeth", 200, *parts)
