"""A drive, drawn to scale."""

import math

from ... import geometry
from ...catalogue.chains import Chain
from ...report.drawing import (
    ORANGE,
    SLATE,
    STEEL,
    WIDTH,
    Dimension,
    Drawing,
    Group,
    Label,
    Line,
    Pen,
    Pose,
    Shape,
)
from ...sprockets import artwork
from ...sprockets.edges import point_along
from ...sprockets.loop import ANTICLOCKWISE, Disc, Loop
from ...units import show
from ..checking.powers import Pair

_TOP, _MOST_HEIGHT = 30, 170


def two_wheels(pitch_mm: float, pair: Pair, centres_mm: float) -> Loop:
    """Lay a drive out with the driver on the left, pulling on the upper span."""
    driver, driven = (
        Disc((0, 0), pair[0], ANTICLOCKWISE),
        Disc((centres_mm, 0), pair[1], ANTICLOCKWISE),
    )
    return Loop(pitch_mm, [driver, driven])


def wrap_arc(loop: Loop, i: int, view: artwork.View, share: float = 0.66) -> Line:
    """Return an arc inside a sprocket, over the angle that the chain covers."""
    disc = loop.discs[i]
    first = loop.spans[i - 1].heading - disc.turn * math.pi / 2
    angles = (first + disc.turn * loop.wraps[i] * k / 16 for k in range(17))
    return Line(
        [view(point_along(disc.centre, a, share * loop.radii[i])) for a in angles], Pen(ORANGE, 2.5)
    )


def _colliding(chain: Chain, pair: Pair, centres_mm: float) -> Drawing:
    tips = [geometry.outside_diameter(chain.pitch_mm, teeth) / 2 for teeth in pair]
    scale = _MOST_HEIGHT / 2 / max(tips)
    wheels: list[Shape] = [
        Group(artwork.wheel(artwork.drawable(chain), teeth, fill), Pose(x, 0))
        for teeth, x, fill in zip(
            pair, (-centres_mm / 2, centres_mm / 2), (STEEL, SLATE), strict=True
        )
    ]
    if pair[0] < pair[1]:
        wheels.reverse()  # so that the large one does not hide the small
    picture = Group(wheels, Pose(WIDTH / 2, _MOST_HEIGHT / 2 + 5), scale)
    return Drawing("The two sprockets collide", _MOST_HEIGHT + 10, [picture])


def drive(chain: Chain, pair: Pair, centres_mm: float) -> Drawing:
    """Draw the sprockets and the chain, with the wrap, the direction and the dimensions."""
    tips = [geometry.outside_diameter(chain.pitch_mm, teeth) / 2 for teeth in pair]
    if centres_mm <= sum(tips):
        return _colliding(chain, pair, centres_mm)
    loop = two_wheels(chain.pitch_mm, pair, centres_mm)
    view, small = artwork.fitted_view(loop, _TOP, _MOST_HEIGHT), pair.index(min(pair))
    left, x1, x2, right = (view((x, 0))[0] for x in (-tips[0], 0, centres_mm, centres_mm + tips[1]))
    centres, space = show(centres_mm, "mm"), show(centres_mm + sum(tips), "mm")
    wrap, low = show(math.degrees(loop.wraps[small]), "°"), view.bottom
    shapes: list[Shape] = [
        artwork.chain_and_wheels(chain, loop, view),
        wrap_arc(loop, small, view),
        artwork.running_arrow(loop, 1, view),
        Label((min(left, 40), 14), f"Driver, {pair[0]} teeth", "start"),
        Label((WIDTH / 2, 14), f"Wrap {wrap}", colour=ORANGE),
        Label((max(right, WIDTH - 40), 14), f"Driven, {pair[1]} teeth", "end"),
        Dimension((x1, low + 24), (x2, low + 24), f"Centre distance {centres}"),
        Dimension((left, low + 48), (right, low + 48), f"Space {space}"),
    ]
    description = (
        f"The drive to scale: {pair[0]} and {pair[1]} teeth at a centre distance of {centres}, "
        f"with a wrap of {wrap}. The upper span is tight, and runs towards the driver."
    )
    return Drawing(description, low + 56, shapes)
