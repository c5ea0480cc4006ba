"""Lubrication."""

from chainkit.core.fields import units_field, with_defaults
from chainkit.drives.showing.drawing import two_wheels
from chainkit.drives.showing.fields import CHAIN
from chainkit.lubrication import plan
from chainkit.sprockets import artwork

from .. import kit
from ..inputs import SMALL_RPM, SMALL_TEETH, TEMPERATURE_FIELD
from ..panels import Panel

OIL = "#e0a800"


def _drop(x: float, y: float, size: float = 1) -> kit.Shape:
    return kit.Group(
        [kit.Path("M0 -9C3 -4 5 -1 5 2A5 5 0 0 1 -5 2C-5 -1 -3 -4 0 -9", kit.solid(OIL))],
        kit.Pose(x, y),
        size,
    )


@kit.figure(
    "Oil runs down between the link plates, and then between the pin and its bush", height=272
)
def oil_in_a_joint() -> list[kit.Shape]:
    """Draw one joint in section, with its pin level as it lies in a running chain."""
    x, y = 190, 168

    def pair(
        across: float, half_width: float, inner: float, outer: float, colour: str
    ) -> list[kit.Shape]:
        """Return a part's cut faces above and below the pin."""
        corners = ((x + across - half_width, top) for top in (y - outer, y + inner))
        return [
            kit.Box(corner, 2 * half_width, outer - inner, kit.solid(colour), 2)
            for corner in corners
        ]

    shapes: list[kit.Shape] = [
        kit.Box((x - 132, y - 24), 264, 48, kit.solid(kit.PIN), 5),
        *pair(0, 88, 29, 42, kit.BUSH),
        *pair(0, 58, 46, 62, kit.ROLLER),
    ]
    for side in (1, -1):
        shapes += pair(76 * side, 12, 42, 84, kit.INNER) + pair(107 * side, 12, 24, 76, kit.OUTER)
        way = [(x + 91.5 * side, y - 92), (x + 91.5 * side, y - 26.5), (x + 8 * side, y - 26.5)]
        shapes += [kit.Line(way, kit.Pen(OIL, 5, round=True)), _drop(x + 91.5 * side, y - 112, 1.6)]
    return shapes + [
        kit.Label((x, 22), "Aim at the gaps between the link plates", style="bold"),
        *kit.lines((x, 78), "✗ not the roller", colour=kit.RED),
        *kit.pointer((x + 122, y), (346, y - 8), "Pin", kit.PIN),
        *kit.pointer((x + 60, y + 26.5), (346, y + 26), "Wear is here"),
        *kit.pointer((x + 50, y + 37), (346, y + 56), "Bush", kit.BUSH),
        *kit.pointer((x + 40, y + 56), (346, y + 92), "Roller", kit.ROLLER),
        *kit.pointer((x + 92, y - 60), (346, y - 66), "Path of the oil"),
    ]


@kit.figure("A drip feed, an oil bath and a pumped stream, each on the slack span", height=358)
def oil_methods() -> list[kit.Shape]:
    loop = two_wheels(kit.MODEL.pitch_mm, (13, 21), 345)
    drive = artwork.chain_and_wheels(kit.MODEL, loop, artwork.View((46, 50), 0.37, 0))
    case, pipe = (
        kit.Box((12, 4), 212, 100, kit.Pen(kit.GREY, 2), 14),
        kit.Pen(kit.GREY, 4, round=True),
    )
    methods: list[tuple[list[kit.Shape], str, str, str]] = [
        (
            [
                drive,
                kit.Box((92, 2), 20, 16, kit.Pen(kit.GREY, 2, OIL), 3),
                kit.Line([(102, 18), (102, 46)], pipe),
                _drop(102, 60),
            ],
            "Type 1: manual or drip",
            "For slow chains.",
            "An open guard is enough.",
        ),
        (
            [kit.Box((13, 79), 210, 24, kit.solid(OIL, 0.75), 10), case, drive],
            "Type 2: oil bath or disc",
            "The chain dips into the oil.",
            "It needs an oil-tight case.",
        ),
        (
            [
                kit.Box((13, 93), 210, 10, kit.solid(OIL, 0.75), 5),
                case,
                drive,
                kit.Line([(60, 100), (60, 116), (100, 116), (100, 48), (108, 48)], pipe),
                kit.Circle((82, 116), 8, kit.Pen(kit.GREY, 2, OIL)),
                kit.Arrow((108, 50), (134, 70), OIL, 3),
            ],
            "Type 3: pump",
            "The oil also cools the chain.",
            "It needs a case and a pump.",
        ),
    ]
    shapes: list[kit.Shape] = []
    for i, (picture, title, *lines) in enumerate(methods):
        words = [kit.Label((246, 38), title, "start", style="bold")]
        words += [kit.Label((246, 59 + 19 * k), line, "start") for k, line in enumerate(lines)]
        shapes.append(kit.Group([*picture, *words], kit.Pose(0, 114 * i)))
    return shapes


LUBRICATION_PANEL = Panel(
    "lubrication",
    "Plan the lubrication",
    with_defaults(
        SMALL_RPM,
        SMALL_TEETH,
        CHAIN,
        TEMPERATURE_FIELD,
        units_field(),
        rpm="1450",
        teeth="23",
        chain="60-2",
    ),
    lambda chain, teeth, rpm, temperature: plan(chain, teeth, rpm, temperature),
)
