"""How a chain works."""

import math

from chainkit import products
from chainkit.catalogue import chains
from chainkit.core.fields import Field, units_field
from chainkit.drives.showing.fields import CHAIN
from chainkit.report.result import Result
from chainkit.sprockets.edges import point_along

from .. import kit
from ..panels import panel


@kit.figure(
    "A roller chain from the side and in section: pins, bushes, rollers and link plates",
    height=304,
)
def parts() -> list[kit.Shape]:
    pitch, level = 84, 226
    return [
        kit.Label((8, 16), "From the side", "start", kit.GREY, "italic"),
        *kit.side_view(kit.row((48, 70), pitch, 3), pitch),
        *kit.pointer((322, 56), (352, 40), "Inner link"),
        *kit.pointer((174, 88), (190, 112), "Outer link"),
        kit.Label((8, 152), "Cut through the pins", "start", kit.GREY, "italic"),
        *kit.section((48, level), pitch, 3),
        *kit.pointer((300, 176), (352, 160), "Pin", kit.PIN),
        *kit.pointer((327, 193), (352, 190), "Inner link plate"),
        *kit.pointer((315, 214), (352, 220), "Bush", kit.BUSH),
        *kit.pointer((323, 240), (352, 250), "Roller", kit.ROLLER),
        kit.Line([(240, 271), (256, 292)]),
        *kit.pointer((256, 292), (352, 292), "Outer link plate", kit.OUTER)[::2],
    ]


@kit.figure(
    "Links arriving at a sprocket. As each roller seats, the joint behind it starts to bend",
    height=216,
)
def joint_flexing() -> list[kit.Shape]:
    teeth, pitch, centre = 11, 84, (290, 226)
    return [
        *kit.chain_over_a_wheel(teeth, pitch, centre, pace=2.4),
        kit.Circle((290, 79), 50, kit.Pen(kit.GREEN, 2, dashes="5 4")),
        kit.Label((300, 19), f"Each joint bends by 360°/{teeth} here", colour=kit.GREEN),
        kit.Arrow((20, 30), (90, 30), kit.INK, 2),
    ]


@kit.figure(
    "A running drive. The small driver pulls the upper, tight span, and the lower, slack span "
    "returns to the driven sprocket, which turns half as fast",
    height=250,
)
def running_drive() -> list[kit.Shape]:
    drive, left, level = kit.running_drive((13, 26), 52, 20, pace=0.6), 60, 124
    return [
        kit.Group(drive.shapes, kit.Pose(left, level)),
        kit.Label((190, 28), "Tight span: it pulls", colour=kit.RED),
        kit.Arrow((235, 38), (160, 48), kit.RED, 2),
        kit.Label((190, 240), "Slack span: it only returns"),
        kit.Arrow((160, 211), (235, 221), kit.INK, 2),
        kit.heading((left - 6, 42), "Driver"),
        kit.Label((left - 6, 61), "13 teeth"),
        kit.Label((left + drive.centres, 20), "Driven, 26 teeth", style="bold"),
    ]


@kit.figure("The driver's torque is the chain's pull times the sprocket's radius", height=226)
def torque_and_pull() -> list[kit.Shape]:
    teeth, pitch, centre = 13, 36, (110, 132)
    radius = kit.radius(teeth, pitch)
    seated = kit.pin_places(centre, radius, teeth, 0)[teeth:5:-1]
    pins = [*seated[::-1], *kit.row(seated[0], pitch, 8)[1:]]
    turning = [point_along(centre, math.radians(degrees), 42) for degrees in range(200, 29, -10)]
    return [
        kit.Group(kit.sprocket(teeth, pitch), kit.Pose(*centre, -90)),
        *kit.side_view(pins, pitch),
        kit.Line(turning[:-1], kit.Pen(kit.GREEN, 3)),
        kit.Arrow(turning[-3], turning[-1], kit.GREEN, 3),
        kit.Label((206, 176), "Torque T turns the driver", "start", kit.GREEN),
        kit.Dimension(centre, (centre[0], centre[1] - radius), "", kit.PURPLE),
        *kit.pointer((110, 94), (206, 112), "The lever arm is the radius", kit.PURPLE),
        kit.Arrow((330, 28), (200, 28), kit.RED, 3),
        kit.Label((338, 33), "Pull F, at speed v", "start", kit.RED),
        kit.Circle(centre, 3, kit.solid(kit.INK)),
    ]


@kit.figure(
    "The three dimensions that must match a sprocket: the pitch from pin to pin, the roller's "
    "diameter, and the width between the inner link plates",
    height=220,
)
def three_sizes() -> list[kit.Shape]:
    pitch, level, left = 100, 116, 56
    roller, width = kit.ROLLER_SHARE * pitch / 2, 0.33 * pitch
    first, second, last = left + pitch, left + 2 * pitch, left + 3 * pitch
    return [
        *kit.section((left, level), pitch, 3),
        kit.Dimension((first, 26), (second, 26), "Pitch p"),
        *(kit.Line([(x, 30), (x, 60)], kit.DASHED) for x in (first, second)),
        *(
            kit.Line([(left + side * roller, level + 30), (left + side * roller, 206)], kit.DASHED)
            for side in (1, -1)
        ),
        kit.Dimension((left - roller, 206), (left + roller, 206), ""),
        kit.Label((left + roller + 8, 211), "Roller diameter", "start", kit.ROLLER),
        *(
            kit.Line([(last + 36, level + side * width), (412, level + side * width)], kit.DASHED)
            for side in (1, -1)
        ),
        kit.Dimension((412, level - width), (412, level + width), ""),
        *kit.lines((448, level - 4), "Inner", "width"),
    ]


def _connecting_link(pitch: float) -> list[kit.Shape]:
    """Return a spring clip over an outer link. Its closed end is on the right."""
    r = 0.2 * pitch
    clip = f"M{-r:g} {-r / 3:.1f}L0 {-r:g}H{pitch}a1 1 0 0 1 0 {2 * r:g}H0L{-r:g} {r / 3:.1f}"
    return [
        kit.Path(clip, kit.Pen(kit.PAGE, 0.15 * pitch, round=True)),
        kit.Path(clip, kit.Pen(kit.ORANGE, 0.1 * pitch, round=True)),
    ]


@kit.figure(
    "A connecting link joins an even number of pitches. An odd number needs an offset link",
    height=242,
)
def closing_links() -> list[kit.Shape]:
    pitch = 50
    crank = "M-20 {0}H17L33 {1}H70"
    return [
        kit.heading((118, 18), "Even: a connecting link", kit.GREEN),
        *kit.side_view(kit.row((42, 66), pitch, 3), pitch),
        kit.Group(_connecting_link(pitch), kit.Pose(92, 66)),
        *kit.section((42, 150), pitch, 3),
        *kit.lines((118, 214), "An outer link with one link", "plate held by a spring clip"),
        kit.heading((362, 18), "Odd: an offset link", kit.RED),
        *kit.side_view(kit.row((287, 66), pitch, 1), pitch),
        kit.Group(
            [
                kit.Path(kit.plate(pitch, 0.8 * pitch), kit.solid(kit.RED)),
                kit.Line([(22, -17), (22, 17)], kit.Pen(kit.PAGE)),
                kit.Line([(29, -17), (29, 17)], kit.Pen(kit.PAGE)),
            ],
            kit.Pose(337, 66),
        ),
        kit.Group(kit.outer_link(pitch), kit.Pose(387, 66)),
        kit.Circle((337, 66), 0.13 * pitch, kit.Pen(kit.PAGE, 1.5, kit.PURPLE)),
        *(
            kit.Group(
                [kit.Path(crank.format(26.5 * side, 19.5 * side), kit.Pen(kit.RED, 5.5))],
                kit.Pose(337, 150),
            )
            for side in (1, -1)
        ),
        *(
            kit.Line([(368, 150 + 26.5 * side), (457, 150 + 26.5 * side)], kit.Pen(kit.BLUE, 5.5))
            for side in (1, -1)
        ),
        *kit.section((287, 150), pitch, 1),
        *kit.section((387, 150), pitch, 0),
        *kit.section((437, 150), pitch, 0),
        *kit.lines((362, 214), "Its bent link plates flex", "under load and crack sooner"),
    ]


@kit.figure(
    "The seven steps: design power; ratio and teeth; chain; diameters; length, centre distance "
    "and wrap; bores; lubrication",
    height=342,
)
def design_steps() -> list[kit.Shape]:
    steps = (
        ("Design power", "Allow for shocks and extra conditions", "Service factors"),
        ("Ratio and teeth", "List the stock pairs that give the speed", "Sprockets"),
        ("Chain", "Find the smallest that carries the power", "Power ratings"),
        ("Diameters", "Check that the sprockets have room", "Sprockets"),
        ("Length, centre distance and wrap", "Use an even number of pitches", "Chain length"),
        ("Bores", "Check that each hub fits its shaft", "Sprockets"),
        ("Lubrication", "Choose manual, oil bath or pump", "Lubrication"),
    )
    shapes: list[kit.Shape] = kit.side_view([(30, -22 + 48 * i) for i in range(10)], 48)
    for i, (name, task, chapter) in enumerate(steps):
        y = 26 + 48 * i
        shapes += [
            kit.Circle((30, y), 12, kit.Pen(kit.BLUE, 1, kit.PAGE)),
            kit.heading((30, y + 5), str(i + 1)),
            kit.Label((66, y - 3), name, "start", style="bold"),
            kit.Label((66, y + 15), task, "start"),
            kit.Label((474, y - 3), chapter, "end", kit.GREY, "italic"),
        ]
    return shapes


@panel(
    "chain",
    "Look up a chain",
    [
        CHAIN._replace(default="08B-1"),
        Field("other", "Compare with", "40-1", if_empty="none"),
        units_field(),
    ],
)
def chain_panel(chain: str, other: str | None) -> Result:
    if other is None:
        return chains.any_chain(chain)
    return products.interchange(chain, other)
