"""Placing, aligning and tensioning a drive."""

import math
from collections.abc import Sequence

from chainkit.core.fields import SWITCH, Field, units_field
from chainkit.core.ranges import LENGTH
from chainkit.maintenance import ANGLE, slack
from chainkit.sprockets import artwork
from chainkit.sprockets.edges import point_along
from chainkit.sprockets.loop import ANTICLOCKWISE, CLOCKWISE, Disc, Loop, Threaded

from ... import kit
from ...panels import Panel

_PITCH = kit.MODEL.pitch_mm


def _turning(centre: kit.Point, radius: float, turn: int) -> list[kit.Shape]:
    """Return an arrow round a shaft."""
    points = [point_along(centre, -turn * math.radians(a) - 1, radius) for a in range(0, 271, 15)]
    return [
        kit.Line(points[:-2], kit.Pen(kit.RED, 2)),
        kit.Arrow(points[-4], points[-1], kit.RED, 1.5),
    ]


def _sketch(discs: Sequence[Disc], origin: kit.Point, sag: float = 0) -> list[kit.Shape]:
    loop, view = Loop(_PITCH, discs), artwork.View(origin, 0.33, 0)
    return [
        artwork.chain_and_wheels(kit.MODEL, loop, view, sag),
        *_turning(origin, 11, discs[0].turn),
    ]


@kit.figure(
    "Four layouts, with an arrow on each driver. The best is horizontal, with the slack span below",
    height=380,
)
def arrangements() -> list[kit.Shape]:
    def level(turn: int) -> list[Disc]:
        return [Disc((0, 0), 15, turn), Disc((470, 0), 23, turn)]

    upright = [Disc((0, 0), 15, ANTICLOCKWISE), Disc((0, 400), 23, ANTICLOCKWISE)]
    idled = [upright[0], Disc((70, 175), 11, CLOCKWISE), upright[1]]
    return [
        kit.heading((120, 16), "✓ Slack span below", kit.GREEN),
        *_sketch(level(ANTICLOCKWISE), (36, 70), sag=0.06),
        kit.Label((120, 128), "It hangs clear of the teeth"),
        kit.heading((360, 16), "! Slack span on top", kit.ORANGE),
        *_sketch(level(CLOCKWISE), (276, 70), sag=0.075),
        kit.Label((360, 128), "It can touch the tight span"),
        kit.heading((120, 166), "✓ Vertical, with an idler", kit.GREEN),
        *_sketch(idled, (110, 346)),
        kit.Label((162, 294), "Idler", "start"),
        kit.heading((360, 166), "✗ Vertical, no adjustment", kit.RED),
        *_sketch(upright, (320, 346)),
        kit.Arrow((356, 340), (356, 372), kit.RED, 2),
        *kit.lines((420, 296), "A worn chain", "hangs below", "the teeth"),
    ]


@kit.figure(
    "Seen from above: sprockets in line, offset, and on shafts that are not parallel", height=242
)
def alignment() -> list[kit.Shape]:
    """Draw three drives from above."""

    def shaft(radius: float) -> list[kit.Shape]:
        return [
            kit.Box((-4, -34), 8, 62, kit.solid(kit.SLATE)),
            kit.Box((-radius, -5), 2 * radius, 10, kit.Pen(kit.SLATE, 1, kit.STEEL), 3),
        ]

    shapes: list[kit.Shape] = []
    for i, (second, title, colour, words) in enumerate(
        (
            (kit.Pose(186, 0), "✓ In line", kit.GREEN, "The edge touches both faces"),
            (kit.Pose(186, -14), "✗ Offset", kit.RED, "Move one sprocket sideways"),
            (kit.Pose(186, -7, -9), "✗ Not parallel", kit.RED, "Correct the shafts first"),
        )
    ):
        picture: list[kit.Shape] = [
            kit.Group(shaft(26), kit.Pose(40, 0)),
            kit.Group(shaft(44), second),
            kit.Box((6, 6), 236, 6, kit.solid(kit.ORANGE, 0.9)),
            kit.Label((264, -4), title, "start", colour, "bold"),
            kit.Label((264, 15), words, "start"),
        ]
        shapes.append(kit.Group(picture, kit.Pose(0, 46 + 80 * i)))
    shapes.append(kit.Label((108, 76), "Straight edge", colour=kit.ORANGE))
    return shapes


@kit.figure(
    "Slack is the total movement at the middle of one span, with the other span tight", height=190
)
def setting_slack() -> list[kit.Shape]:
    loop = Loop(_PITCH, [Disc((0, 0), 15, ANTICLOCKWISE), Disc((560, 0), 15, ANTICLOCKWISE)])
    view, sag = artwork.View((70, 92), 0.6, 0), 0.06
    span, pushed = loop.spans[0], Threaded(loop, 60, -sag)
    lifted = [
        view(pushed.pin(loop.in_mesh[0] + i / 20 * (30 - loop.in_mesh[0]))) for i in range(21)
    ]
    (left, low), (right, _) = view(span.start), view(span.end)
    middle, bow = (left + right) / 2, sag * (right - left)
    return [
        artwork.chain_and_wheels(kit.MODEL, loop, view, sag),
        kit.Line(lifted, kit.Pen(kit.GREY, 3, dashes="7 5")),
        kit.Dimension((left, 26), (right, 26), "Span: keep this side tight"),
        kit.Arrow((middle, low), (middle, low - bow), kit.ORANGE, 2.5),
        kit.Arrow((middle, low), (middle, low + bow), kit.ORANGE, 2.5),
        kit.Label(
            (middle, low + bow + 30), "Slack: the total movement, up and down", colour=kit.ORANGE
        ),
    ]


SLACK_PANEL = Panel(
    "slack",
    "Set the slack",
    [
        Field("span", "Span length", "760", LENGTH),
        Field("angle", "Slope of the centre line", "0", ANGLE, range(0, 91, 15)),
        units_field(),
        Field("harsh", "Often reverses, or often starts under load", "no", SWITCH),
    ],
    lambda span, angle, harsh: slack(span, angle, harsh),
)
