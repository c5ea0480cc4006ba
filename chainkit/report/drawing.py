"""A drawing as data: shapes, labels, dimensions and motion. ``svg`` renders it.

Coordinates are pixels at the drawing's own width, with y downward, and turns are clockwise.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..core.ranges import Range

WIDTH = 480
INK = "currentColor"  # the page's text colour, so that a drawing suits any theme
NONE = "none"
PAGE = "var(--ck-page, #fff)"  # the page's background
# Each is a shade that result.css adjusts to the theme, so that words in it can be read.
BLUE, ORANGE, GREEN = "var(--ck-blue)", "var(--ck-orange)", "var(--ck-green)"
PURPLE, RED, GREY = "var(--ck-purple)", "var(--ck-red)", "var(--ck-grey)"
SKY, STEEL, SLATE = "var(--ck-sky)", "var(--ck-steel)", "var(--ck-slate)"  # for shapes only
Point = tuple[float, float]


class Pen(NamedTuple):
    colour: str = INK
    width: float = 1
    fill: str = NONE
    dashes: str = ""  # lengths of dash and gap, such as "4 3"
    opacity: float = 1
    fill_opacity: float = 1
    round: bool = False  # its ends and corners


PLAIN = Pen()
DASHED = Pen(dashes="4 3")


class Line(NamedTuple):
    points: Sequence[Point]
    pen: Pen = PLAIN


class Circle(NamedTuple):
    centre: Point
    radius: float
    pen: Pen = PLAIN


class Box(NamedTuple):
    corner: Point
    width: float
    height: float
    pen: Pen = PLAIN
    rounding: float = 0


class Path(NamedTuple):
    commands: str  # in SVG's notation
    pen: Pen = PLAIN


class Label(NamedTuple):
    at: Point
    words: str
    anchor: Literal["start", "middle", "end"] = "middle"
    colour: str = INK
    style: Literal["plain", "bold", "italic"] = "plain"
    size: float = 0  # 0 is the usual size


class Dimension(NamedTuple):
    """A line with a tick at each end. Its words lie on the left of the way from start to end."""

    start: Point
    end: Point
    words: str
    colour: str = INK


class Arrow(NamedTuple):
    start: Point
    end: Point
    colour: str = INK
    width: float = 1.5


class Pose(NamedTuple):
    x: float
    y: float
    turn_deg: float = 0


class Group(NamedTuple):
    """Shapes that are drawn about their own origin, and then placed."""

    shapes: Sequence["Shape"]
    pose: Pose
    scale: float = 1


class Copies(NamedTuple):
    """Shapes that are written once and shown in several places."""

    shapes: Sequence["Shape"]
    poses: Sequence[Pose]


class Moving(NamedTuple):
    """Shapes that pass through poses at an even pace, and start again at the last.

    There is one copy for each phase: the share of the cycle by which it is ahead.
    """

    shapes: Sequence["Shape"]
    poses: Sequence[Pose]
    seconds: float
    phases: Sequence[float] = (0,)


class Binding(NamedTuple):
    """A calculator's field that follows a handle. Its numbers are metric."""

    field: str
    allowed: Range
    value: float
    per_pixel: float  # what it gains for each pixel to the right, or downward


class Handle(NamedTuple):
    """A part that the site's reader can drag, across or down or both. Elsewhere it is unseen.

    If a drawing's scale follows its fields, put all that scales, with the handles, in one Group at
    the origin. The site holds that group still during a drag.
    """

    centre: Point
    radius: float
    name: str  # for readers who cannot see it
    across: Binding | None = None
    down: Binding | None = None


Shape = Line | Circle | Box | Path | Label | Dimension | Arrow | Group | Copies | Moving | Handle


class Drawing(NamedTuple):
    description: str  # for readers who cannot see it
    height: float
    shapes: Sequence[Shape]
    width: float = WIDTH
