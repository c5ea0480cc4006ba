"""Drawing a sprocket."""

import math

from chainkit.core.fields import Field, units_field
from chainkit.core.ranges import LENGTH
from chainkit.drives.showing.fields import CHAIN
from chainkit.report.result import Result
from chainkit.sprockets.edges import point_along, svg_commands
from chainkit.sprockets.teeth import some_teeth
from chainkit.sprockets.wheel import TEETH, sprocket

from .. import kit
from ..panels import Export, File, Outcome, panel


@kit.figure("A tooth gap: the seat that holds the roller, the flanks and the tips", height=206)
def tooth_gap() -> list[kit.Shape]:
    teeth, pitch, chain = 17, 118, kit.MODEL
    scale, step = pitch / chain.pitch_mm, math.tau / teeth
    edges = [edge.turned(-2 * step) for edge in some_teeth(chain, teeth, 4)]
    radius, base = kit.radius(teeth, chain.pitch_mm), edges[0].start[0] - 6
    seat, flanks = edges[9:11], (edges[8:9], edges[11:12])
    wheel: list[kit.Shape] = [
        kit.Path(
            f"{svg_commands(edges, 2)}H{base:.1f}V{edges[-1].end[1]:.1f}",
            kit.Pen(kit.NONE, fill=kit.STEEL),
        ),
        kit.Circle((radius, 0), chain.roller_mm / 2, kit.solid(kit.ORANGE, 0.45)),
        kit.Line(
            [point_along((0, 0), step * i / 10, radius) for i in range(-20, 21)],
            kit.Pen(kit.PURPLE, 0.3, dashes="1.2 .8"),
        ),
        kit.Path(svg_commands(seat, 2), kit.Pen(kit.GREEN, 0.9)),
        *(kit.Path(svg_commands(flank, 2), kit.Pen(kit.BLUE, 0.9)) for flank in flanks),
    ]
    return [
        kit.Group(wheel, kit.Pose(240, 84 + radius * scale, -90), scale),
        *kit.pointer((240, 121), (240, 152), "Seat: slightly larger than the roller", kit.GREEN),
        *kit.pointer((196, 74), (160, 26), "Flank", kit.BLUE),
        *kit.pointer((301, 66), (340, 26), "Tip"),
        kit.Label((424, 100), "Pitch circle", colour=kit.PURPLE),
    ]


@kit.figure("Measuring over two pins, on an even and on an odd number of teeth", height=258)
def over_pins() -> list[kit.Shape]:
    pitch, shapes = 42, list[kit.Shape]()
    for x, teeth, words in (
        (120, 10, "Even: gaps are opposite"),
        (360, 11, "Odd: gaps are not opposite"),
    ):
        radius, roller = kit.radius(teeth, pitch), kit.ROLLER_SHARE * pitch / 2
        turn = math.pi / (2 * teeth) if teeth % 2 else 0
        pins = [point_along((x, 142), angle, radius) for angle in (turn, math.pi - turn)]
        left, right = pins[1][0] - roller, pins[0][0] + roller
        shapes += [
            kit.Group(kit.sprocket(teeth, pitch), kit.Pose(x, 142, math.degrees(turn))),
            *(kit.Circle(pin, roller, kit.solid(kit.ORANGE)) for pin in pins),
            *(kit.Line([(edge, 30), (edge, 160)], kit.DASHED) for edge in (left, right)),
            kit.Dimension((left, 30), (right, 30), "Over the pins"),
            kit.Label((x, 250), words),
        ]
    return shapes


def _export(kind: str, label: str) -> Export:
    def make(outcome: Outcome, heading: object, address: str | None) -> File:
        wheel = outcome.result
        content = wheel.dxf() if kind == "dxf" else wheel.svg()
        return File(f"sprocket-{wheel.chain}-{wheel.teeth}T-mm.{kind}", content)

    return Export(kind, label, make)


@panel(
    "tooth-form",
    "Draw a sprocket",
    [
        Field("teeth", "Teeth", "17", TEETH, range(6, 121)),
        CHAIN,
        Field("bore", "Bore", "65", LENGTH, if_empty="none"),
        units_field(),
    ],
    [_export("dxf", "Save the DXF"), _export("svg", "Save the SVG, at full size")],
)
def tooth_form_panel(teeth: int, chain: str, bore: float | None) -> Result:
    return sprocket(chain, teeth, bore)
