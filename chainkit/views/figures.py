"""The handbook's fixed drawings."""

from .svg import BLUE, GREEN, GREY, ORANGE, PURPLE, circle, dimension, line, picture, tag, text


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


FIGURES = {"parts": parts}
