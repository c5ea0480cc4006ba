"""A layout, drawn to scale."""

from collections.abc import Sequence

from ..catalogue.chains import Chain
from ..drives.showing.drawing import wrap_arc
from ..report.drawing import (
    BLUE,
    GREEN,
    INK,
    RED,
    Arrow,
    Binding,
    Circle,
    Drawing,
    Group,
    Handle,
    Label,
    Line,
    Pen,
    Point,
    Pose,
    Shape,
)
from ..sprockets import artwork
from ..sprockets.edges import point_along
from ..sprockets.loop import Loop
from .adjusting import into_the_chain
from .wheels import PLACE, Fault, Wheel, tip_radius

_FRAME = 50, 300, 26  # its top, its greatest height and its margin


def _numbered(
    description: str,
    key: str,
    shapes: list[Shape],
    view: artwork.View,
    centres: Sequence[Point],
    radii: Sequence[float],
) -> Drawing:
    """Give each sprocket its number, and a handle on the fields ``x_1``, ``y_1`` and so on."""
    handles = []
    for n, (centre, radius) in enumerate(zip(centres, radii, strict=True), 1):
        x, y = view(centre)
        across = Binding(f"x_{n}", PLACE, centre[0], 1 / view.scale)
        down = Binding(f"y_{n}", PLACE, centre[1], -1 / view.scale)
        shapes.append(Label((x, y + 5), str(n), style="bold"))
        handles.append(Handle((x, y), radius * view.scale + 9, f"Sprocket {n}", across, down))
    to_scale = Group([Group(shapes, Pose(0, 0)), *handles], Pose(0, 0))
    return Drawing(description, view.bottom + 28, [Label((240, 15), key), to_scale])


def layout(chain: Chain, loop: Loop, loaded: list[bool], adjusted: int | None) -> Drawing:
    """Number the sprockets and mark their wraps. A span that carries a pull has a red arrow."""
    view = artwork.fitted_view(loop, *_FRAME)
    shapes: list[Shape] = [artwork.chain_and_wheels(chain, loop, view)]
    for i, pulls in enumerate(loaded):
        shapes.append(wrap_arc(loop, i, view))
        shapes.append(artwork.running_arrow(loop, i, view, RED if pulls else INK))
    key = "Sprocket 1 drives. Red: tight span."
    if adjusted is not None:
        way, centre = into_the_chain(loop, adjusted), loop.discs[adjusted].centre
        edge = loop.radii[adjusted] + 0.6 * loop.pitch_mm
        start, end = (view(point_along(centre, way, edge + px / view.scale)) for px in (0, 20))
        shapes.append(Arrow(start, end, GREEN))
        key += " Green: take-up."
    description = f"A chain round {len(loop.discs)} numbered sprockets, to scale"
    centres = [disc.centre for disc in loop.discs]
    return _numbered(description, key, shapes, view, centres, loop.radii)


def impossible(chain: Chain, wheels: Sequence[Wheel], loop: Loop | None, fault: Fault) -> Drawing:
    """Show the bare sprockets, and any way round them as lines, with the parts at fault in red."""
    centres = [wheel.centre for wheel in wheels]
    tips = [tip_radius(chain.pitch_mm, wheel.teeth) for wheel in wheels]
    view = artwork.view_of_circles(centres, tips, *_FRAME)
    shapes: list[Shape] = [
        Group(artwork.wheel(artwork.drawable(chain), w.teeth), Pose(*view(w.centre)), view.scale)
        for w in wheels
    ]
    for i in fault.wheels:
        marked = Pen(RED, 3, RED, fill_opacity=0.25)
        shapes.append(Circle(view(centres[i]), tips[i] * view.scale, marked))
    for i, span in enumerate(loop.spans if loop else ()):
        pen = Pen(RED, 4) if i in fault.spans else Pen(BLUE, 2, dashes="6 4")
        shapes.append(Line([view(span.start), view(span.end)], pen))
    key = "No chain can run here. The fault is in red."
    return _numbered(f"{len(wheels)} sprockets. {fault.words}", key, shapes, view, centres, tips)
