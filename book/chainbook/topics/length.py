"""Chain length and centre distance."""

import math

from chainkit import geometry
from chainkit.catalogue import chains
from chainkit.core.fields import Field, units_field, with_defaults
from chainkit.core.ranges import IN_PITCHES, LENGTH, Range, read_centres
from chainkit.drives.checking.methods import SKF
from chainkit.drives.showing import drawing
from chainkit.drives.showing.drawing import two_wheels, wrap_arc
from chainkit.drives.showing.fields import CHAIN
from chainkit.drives.showing.working import length_steps
from chainkit.report.blocks import Notes, Paragraph, Working
from chainkit.rules.centres import MIN_WRAP, little_wrap, unusual_centres
from chainkit.rules.finding import NOTE, texts, verdict
from chainkit.sprockets import artwork
from chainkit.units import show

from .. import kit
from ..inputs import PAIR
from ..panels import Outcome, panel


@kit.figure("A chain has two straight spans and two arcs. The centre distance is a", height=290)
def spans_and_arcs() -> list[kit.Shape]:
    loop = two_wheels(kit.MODEL.pitch_mm, (13, 30), 385)
    view = artwork.fitted_view(loop, 34, 200)
    (x1, y), (x2, _) = (view(disc.centre) for disc in loop.discs)
    shapes: list[kit.Shape] = [artwork.chain_and_wheels(kit.MODEL, loop, view)]
    for i, span in enumerate(loop.spans):
        ends = sorted([view(span.start), view(span.end)])
        out = -20 if i else 20
        shapes.append(
            kit.Line([(a - abs(out) / 5, b + out) for a, b in ends], kit.Pen(kit.GREEN, 3))
        )
        shapes.append(wrap_arc(loop, i, view, 0.62))
        for point in (span.start, loop.spans[i - 1].end):
            shapes.append(kit.Line([view(loop.discs[i].centre), view(point)], kit.Pen(kit.ORANGE)))
    return shapes + [
        kit.Label((176, 36), "Span", colour=kit.GREEN, style="bold"),
        kit.Label((176, 244), "Span", colour=kit.GREEN, style="bold"),
        kit.Label((x1 + 62, y + 5), "Wrap θ", "start", kit.ORANGE, "bold"),
        kit.Label((x1 - 26, 58), "z₁ teeth"),
        kit.Label((x2 + 30, 22), "z₂ teeth"),
        *(kit.Line([(x, y), (x, 280)], kit.DASHED) for x in (x1, x2)),
        kit.Dimension((x1, 280), (x2, 280), "Centre distance a"),
    ]


_WRAP_PAIR = 15, 60


def _wrapped(centres: float = 750) -> kit.Drawing:
    """Draw the small sprocket's wrap, at a scale that does not change with the centre distance."""
    loop = two_wheels(kit.MODEL.pitch_mm, _WRAP_PAIR, centres)
    view, wrap = artwork.View((40, 130), 0.38, 0), math.degrees(loop.wraps[0])
    mark, colour = ("✓", kit.GREEN) if wrap >= MIN_WRAP else ("✗", kit.RED)
    (x1, y), (x2, _) = (view(disc.centre) for disc in loop.discs)
    ends = view(loop.spans[0].start), view(loop.spans[1].end)
    shapes: list[kit.Shape] = [
        artwork.chain_and_wheels(kit.MODEL, loop, view),
        wrap_arc(loop, 0, view, 1.45),
        kit.Line([ends[0], (x1, y), ends[1]], kit.Pen(kit.ORANGE, 2)),
        kit.Label((6, 22), f"{mark} Wrap {wrap:.1f}°", "start", colour, "bold"),
        *(kit.Line([(x, y), (x, 254)], kit.DASHED) for x in (x1, x2)),
        kit.Dimension((x1, 254), (x2, 254), f"a = {show(centres, 'mm')}"),
    ]
    return kit.Drawing(f"The chain covers {wrap:.1f}° of the small sprocket", 264, shapes)


wraps = kit.Figure("wraps", _wrapped)


@panel(
    "wraps",
    "Move the shafts: 15 and 60 teeth of 16B",
    [Field("centres", "Centre distance", "750", Range(330, 850, "mm"), range(330, 851, 10))],
)
def wraps_panel(centres: float) -> Outcome:
    pitch = kit.MODEL.pitch_mm
    small, large = (geometry.pitch_diameter(pitch, teeth) for teeth in _WRAP_PAIR)
    wrap = geometry.wrap_angle(*_WRAP_PAIR, centres, pitch)
    held = f"{_WRAP_PAIR[0] * wrap / 360:.1f} of the {_WRAP_PAIR[0]} teeth"
    too_little = little_wrap(wrap)
    enough = "" if too_little else f"The wrap is {wrap:.1f}°, which is at least {MIN_WRAP}°. "
    sine = f"({large:.2f} − {small:.2f}) / (2 × {centres:g})"
    return Outcome(
        [
            verdict(too_little, f"{enough}The chain covers {held}."),
            _wrapped(centres),
            Paragraph(f"θ = 180 − 2 × arcsin({sine}) = {wrap:.1f}°"),
        ],
        result={"wrap_deg": wrap},
    )


STOPS = (10, 15, 20, 25, 30, 40, 50, 60, 80, 120, *range(200, 2001, 100), 2500, 3000)


@panel(
    "length",
    "Chain length and centre distance",
    with_defaults(
        *PAIR,
        Field("centres", "Centre distance", "900", LENGTH, STOPS, as_typed=IN_PITCHES),
        CHAIN,
        units_field(),
        driver_teeth="19",
        driven_teeth="38",
        chain="16B-1",
    ),
)
def length_panel(chain: str, driver_teeth: int, driven_teeth: int, centres: float) -> Outcome:
    found, pair = chains.any_chain(chain), (driver_teeth, driven_teeth)
    pitch = found.pitch_mm
    layout = geometry.layout(pitch, *pair, read_centres("Centre distance", centres, pitch))
    layout.refuse_if_touching()
    exact = show(layout.centres_mm, "mm")
    text = f"{layout.length.pitches} pitches, at an exact centre distance of {exact}."
    findings = [*layout.faults(), *unusual_centres(layout.centres_mm / pitch, *SKF.centres)]
    return Outcome(
        [
            verdict(findings, text),
            Notes(texts(findings, NOTE)),
            drawing.drive(found, pair, layout.centres_mm),
            Working(list(length_steps(pitch, *pair, layout)), folded=True),
        ],
        result={
            "pitches": layout.length.pitches,
            "centres_mm": layout.centres_mm,
            "wrap_deg": layout.wrap_deg,
        },
    )
