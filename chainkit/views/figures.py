"""The handbook's fixed drawings."""

import math

from .svg import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    Point,
    circle,
    dimension,
    line,
    picture,
    tag,
    text,
)


def _box(x: float, y: float, width: float, height: float, colour: str, rx: float = 0) -> str:
    return tag(
        "rect", x=x, y=y, width=width, height=height, rx=rx, fill=colour, stroke="currentColor"
    )


def _pointer(x: float, y: float, to_x: float, to_y: float, words: str) -> str:
    return line((x, y), (to_x, to_y)) + text(to_x + 4, to_y + 5, words, "start")


def parts() -> str:
    """Draw four joints of a chain from the side, and cut through the pins."""
    pins = (50, 140, 230, 320)
    side = [_box(x - 34, 36, 158, 68, BLUE, 34) for x in pins[::2]]
    side += [_box(111, 41, 148, 58, GREY, 29), *(circle(x, 70, 9, fill=PURPLE) for x in pins)]
    cut = [_box(x - 34, y, 158, 10, BLUE) for x in pins[::2] for y in (175, 245)]
    cut += [_box(111, y, 148, 10, GREY) for y in (163, 257)]
    for x in pins:
        cut += _box(x - 27, 187, 54, 56, ORANGE), _box(x - 17, 175, 34, 80, GREEN)
        cut.append(_box(x - 9, 156, 18, 118, PURPLE, 3))
    return picture(
        "A roller chain from the side and in section: pins, bushes, rollers and plates",
        300,
        *side,
        *cut,
        dimension(140, 230, 26, "Pitch p"),
        text(370, 75, "From the side", "start", font_style="italic"),
        text(16, 140, "Cut through the pins", "start", font_style="italic"),
        _pointer(320, 162, 385, 140, "Pin"),
        _pointer(350, 180, 385, 170, "Inner plate"),
        _pointer(333, 205, 385, 200, "Bush"),
        _pointer(343, 230, 385, 230, "Roller"),
        line((250, 263), (270, 286)),
        _pointer(270, 286, 385, 286, "Outer plate"),
    )


def _loop(a: Point, b: Point, bowed: int, bow: float) -> str:
    """Sketch a drive from a small sprocket at a to a large one at b.

    The span on the right (1) or left (-1) of the line from a to b is bowed outward.
    """
    length = math.dist(a, b)
    nx, ny = (a[1] - b[1]) / length, (b[0] - a[0]) / length
    shapes = [circle(*a, 14, GREY, fill=GREY), circle(*b, 24, GREY, fill=GREY)]
    for side in (1, -1):
        x1, y1, x2, y2 = (
            a[0] + side * 14 * nx,
            a[1] + side * 14 * ny,
            b[0] + side * 24 * nx,
            b[1] + side * 24 * ny,
        )
        out = bow if side == bowed else 0
        middle = f"{(x1 + x2) / 2 + out * side * nx:.1f} {(y1 + y2) / 2 + out * side * ny:.1f}"
        shapes.append(
            tag(
                "path",
                d=f"M{x1:.1f} {y1:.1f}Q{middle} {x2:.1f} {y2:.1f}",
                stroke=BLUE,
                stroke_width=3,
            )
        )
    return "".join(shapes)


def arrangements() -> str:
    """Draw four ways to lay a drive out."""
    return picture(
        "Four layouts: level with the slack below is best, and the others need a jockey",
        350,
        text(120, 18, "✓ Level, slack span below"),
        _loop((40, 70), (190, 70), 1, 22),
        text(360, 18, "! Slack on top: add a jockey"),
        _loop((280, 70), (430, 70), -1, -20),
        circle(355, 51, 8, ORANGE, fill=ORANGE),
        text(120, 160, "! Vertical: add a jockey"),
        _loop((120, 315), (120, 200), -1, -20),
        circle(101, 258, 8, ORANGE, fill=ORANGE),
        text(88, 263, "Jockey", "end"),
        text(360, 160, "✗ Vertical, no adjustment"),
        circle(360, 200, 24, GREY, fill=GREY),
        circle(360, 305, 14, GREY, fill=GREY),
        tag("path", d="M336 200L341 318Q360 352 379 318L384 200", stroke=BLUE, stroke_width=3),
        text(392, 312, "Chain drops", "start"),
        text(392, 330, "off the teeth", "start"),
    )


def measuring() -> str:
    """Draw where to measure a chain."""
    pins = [40 + 50 * i for i in range(9)]
    plates = [_box(x - 18, 50, 86, 36, BLUE, 18) for x in pins[:-1:2]]
    plates += [_box(x - 16, 53, 82, 30, GREY, 15) for x in pins[1::2]]
    return picture(
        "Measure from a pin to the same side of another pin, and count the pitches between them",
        120,
        *plates,
        *(circle(x, 68, 6, fill=PURPLE) for x in pins),
        *(line((x - 6, 30), (x - 6, 68)) for x in (pins[0], pins[-1])),
        dimension(pins[0] - 6, pins[-1] - 6, 30, "Same side of both pins: 9 pins, 8 pitches"),
        *(text(x + 25, 108, str(i)) for i, x in enumerate(pins[:-1], 1)),
    )


def conveyor() -> str:
    """Draw a rising conveyor with its symbols."""
    goods = [_box(x, 96, 34, 24, ORANGE) for x in (110, 190, 270, 350)]
    belt = tag("rect", x=40, y=121, width=410, height=44, rx=22, stroke=BLUE, stroke_width=3)
    wheels = [circle(x, 143, 19, GREY, fill=GREY) for x in (62, 428)]
    words = text(245, 86, "Goods, M per metre →") + text(245, 148, "Chain and slats, W per metre")
    slope = [*goods, belt, *wheels, words, dimension(62, 428, 196, "Length a")]
    return picture(
        "A conveyor of length a, rising at angle α from its tail shaft to its head shaft",
        225,
        tag("g", "".join(slope), transform="rotate(-12 62 143)"),
        line((73, 195), (300, 195), stroke_dasharray="4 3"),
        text(215, 188, "α"),
        text(40, 190, "Tail"),
        text(470, 22, "Head, driven", "end"),
    )


FIGURES = {draw.__name__: draw for draw in (parts, arrangements, measuring, conveyor)}
