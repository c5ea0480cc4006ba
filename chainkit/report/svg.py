"""A drawing as SVG. Motion is CSS, so it needs no script."""

import math
from binascii import crc32
from collections.abc import Iterable

from ..units import convert, shown_unit
from .drawing import (
    NONE,
    Arrow,
    Binding,
    Box,
    Circle,
    Copies,
    Dimension,
    Drawing,
    Group,
    Handle,
    Label,
    Line,
    Moving,
    Path,
    Pen,
    Pose,
    Shape,
)
from .markup import escape

_TICK = 5
_FINGER = 33  # a handle's least radius, which makes it 44 px across on a phone
_STYLES = {"plain": "", "bold": ' font-weight="bold"', "italic": ' font-style="italic"'}


def number(value: float) -> str:
    """Write a coordinate briefly. Adding zero turns -0 into 0."""
    return f"{round(value, 2) + 0.0:g}"


def _pen(pen: Pen) -> str:
    text = f'stroke="{pen.colour}"'
    if pen.width != 1:
        text += f' stroke-width="{pen.width:.3g}"'
    if pen.fill != NONE:
        text += f' fill="{pen.fill}"'
    if pen.dashes:
        text += f' stroke-dasharray="{pen.dashes}"'
    if pen.opacity != 1:
        text += f' opacity="{pen.opacity:g}"'
    if pen.fill_opacity != 1:
        text += f' fill-opacity="{pen.fill_opacity:g}"'
    if pen.round:
        text += ' stroke-linecap="round" stroke-linejoin="round"'
    return text


def _placed(pose: Pose) -> str:
    turn = f" rotate({number(pose.turn_deg)})" if pose.turn_deg else ""
    return f"translate({number(pose.x)} {number(pose.y)}){turn}"


def _name(content: str) -> str:
    """Name a definition by its content, so that two drawings on a page cannot clash."""
    return f"ck{crc32(content.encode()):x}"


def _label(label: Label) -> str:
    size = f' font-size="{label.size:g}"' if label.size else ""
    return (
        f'<text x="{number(label.at[0])}" y="{number(label.at[1])}" text-anchor="{label.anchor}" '
        f'fill="{label.colour}"{_STYLES[label.style]}{size}>{escape(label.words)}</text>'
    )


def _dimension(dimension: Dimension) -> str:
    (x1, y1), (x2, y2) = dimension.start, dimension.end
    length, pen = math.hypot(x2 - x1, y2 - y1), Pen(dimension.colour)
    shapes: list[Shape] = [
        Path(f"M0 -{_TICK}V{_TICK}M0 0H{number(length)}m0 -{_TICK}V{_TICK}", pen),
        Label((length / 2, -_TICK - 1), dimension.words, colour=dimension.colour),
    ]
    return _shape(Group(shapes, Pose(x1, y1, math.degrees(math.atan2(y2 - y1, x2 - x1)))))


def _arrow(arrow: Arrow) -> str:
    (x1, y1), (x2, y2), colour, width = arrow
    length, head = math.hypot(x2 - x1, y2 - y1), 5 + 2 * width
    shapes: list[Shape] = [
        Path(f"M{number(-length)} 0H{number(-head)}", Pen(colour, width)),
        Path(f"M0 0l-{head:g} {0.45 * head:g}v-{0.9 * head:g}z", Pen(NONE, fill=colour)),
    ]
    return _shape(Group(shapes, Pose(x2, y2, math.degrees(math.atan2(y2 - y1, x2 - x1)))))


def _defined(shapes: Iterable[Shape]) -> tuple[str, str]:
    """Return a name for some shapes, and their definition."""
    content = _shapes(shapes)
    name = _name(content)
    return name, f'<defs><g id="{name}">{content}</g></defs>'


def _copies(copies: Copies) -> str:
    name, definition = _defined(copies.shapes)
    uses = (f'<use href="#{name}" transform="{_placed(pose)}"></use>' for pose in copies.poses)
    return definition + "".join(uses)


def _moving(moving: Moving) -> str:
    last = len(moving.poses) - 1
    frames = "".join(
        f"{round(100 * i / last, 4):g}%{{transform:translate({number(x)}px,{number(y)}px) "
        f"rotate({number(turn)}deg)}}"
        for i, (x, y, turn) in enumerate(moving.poses)
    )
    track = _name(f"{frames}{moving.seconds}")
    style = (
        f"<style>@keyframes {track}{{{frames}}}"
        f".{track}{{animation:{track} {moving.seconds:g}s linear infinite}}</style>"
    )
    name, definition = _defined(moving.shapes)
    uses = (
        f'<use href="#{name}" class="ck-move {track}" '
        f'style="animation-delay:-{phase * moving.seconds:.4f}s"></use>'
        for phase in moving.phases
    )
    return style + definition + "".join(uses)


def _binding(binding: Binding) -> str:
    """Write a binding in the units on show, for ``book/_scripts/handles.js``."""
    field, (low, high, unit, whole), value, per_pixel = binding
    gain = convert(per_pixel, unit) - convert(0, unit)
    step = max(10 ** math.floor(math.log10(2 * abs(gain))), 1 if whole else 0.01)
    numbers = *(convert(n, unit) for n in (value, low, high)), gain, step
    return escape(" ".join([field, *(f"{n:.8g}" for n in numbers), shown_unit(unit)]))


def _handle(handle: Handle) -> str:
    (x, y), radius, name, across, down = handle
    ways = {"across": across, "down": down}
    bound = "".join(f' data-{way}="{_binding(to)}"' for way, to in ways.items() if to)
    place = f'cx="{number(x)}" cy="{number(y)}" r="{number(max(radius, _FINGER))}"'
    return f'<circle {place} data-handle="{escape(name)}"{bound}></circle>'


def _shape(shape: Shape) -> str:
    match shape:
        case Line(points, pen):
            corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            return f'<polyline points="{corners}" {_pen(pen)}></polyline>'
        case Circle((x, y), radius, pen):
            place = f'cx="{number(x)}" cy="{number(y)}" r="{number(radius)}"'
            return f"<circle {place} {_pen(pen)}></circle>"
        case Box((x, y), width, height, pen, rounding):
            size = f'width="{number(width)}" height="{number(height)}" rx="{number(rounding)}"'
            return f'<rect x="{number(x)}" y="{number(y)}" {size} {_pen(pen)}></rect>'
        case Path(commands, pen):
            return f'<path d="{commands}" {_pen(pen)}></path>'
        case Label():
            return _label(shape)
        case Dimension():
            return _dimension(shape)
        case Arrow():
            return _arrow(shape)
        case Group(shapes, pose, scale):
            scaled = "" if scale == 1 else f" scale({scale:.5g})"
            return f'<g transform="{_placed(pose)}{scaled}">{_shapes(shapes)}</g>'
        case Copies():
            return _copies(shape)
        case Moving():
            return _moving(shape)
        case Handle():
            return _handle(shape)


def _shapes(shapes: Iterable[Shape]) -> str:
    return "".join(map(_shape, shapes))


def render(drawing: Drawing) -> str:
    """Return a drawing for a page. One that moves comes with a switch to stop it."""
    content = _shapes(drawing.shapes)
    picture = (
        f'<svg class="ck-figure" viewBox="0 0 {drawing.width:.0f} {drawing.height:.0f}" role="img" '
        f'fill="none" font-size="15" aria-label="{escape(drawing.description)}">{content}</svg>'
    )
    if 'class="ck-move ' not in content:
        return picture
    switch = '<span class="ck-pause">Pause</span><span class="ck-play">Play</span>'
    return f'<div class="ck-moving">{picture}<label><input type="checkbox"> {switch}</label></div>'
