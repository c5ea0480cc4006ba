"""Where an idler sprocket can take up spare chain, with enough teeth in mesh.

The order and the layout both place their idler here.
"""

import math
from typing import NamedTuple

from ... import procedure
from ...report.drawing import Point
from ...rules import layouts, length
from ...sprockets.edges import point_along
from ...sprockets.loop import ANTICLOCKWISE, Disc, Loop
from .numbers import DriveNumbers, needs_a_tensioner

_TEETH = (17, 19, 21, 23, 25)  # those that are tried, in this order
_CLEAR_PITCHES = 1.5  # between its teeth and a sprocket's or another span; this book's own
_SPARE_MM = 0.2  # of chain, so that rounding the idler's place to 0.1 mm cannot overtighten it


class Idler(NamedTuple):
    """An idler outside the slack span. A drive has its driver at (0, 0), and that span below."""

    teeth: int
    x_mm: float
    y_mm: float


def _taut(bare: Loop, pitches: int, teeth: int, by_the_larger: bool) -> Disc | None:
    """Move an idler round a sprocket at one end of the slack span, until the chain is taut."""
    pitch, span = bare.pitch_mm, bare.spans[0]
    driver, *others = bare.discs
    near, far = sorted((driver, others[0]), key=lambda disc: disc.teeth)
    if by_the_larger:
        near, far = far, near
    reach = procedure.outside_diameter(pitch, teeth) / 2 + _CLEAR_PITCHES * pitch

    def apart(disc: Disc) -> float:
        return reach + procedure.outside_diameter(pitch, disc.teeth) / 2

    def place(angle: float) -> Point:
        """The angle is from the span's own direction, and grows towards the outside."""
        if near is driver:
            return point_along(near.centre, span.heading - near.turn * angle, apart(near))
        return point_along(near.centre, span.heading + math.pi + near.turn * angle, apart(near))

    # It starts where it just touches the span, and may go as far as the line of centres.
    radii = (procedure.pitch_diameter(pitch, z) / 2 for z in (teeth, near.teeth))
    slack = math.asin(sum(radii) / apart(near))
    pressed = -math.acos(min(1, span.length_mm / math.dist(near.centre, far.centre)))
    for _ in range(24):
        angle = (slack + pressed) / 2
        centre = place(angle)
        if any(math.dist(centre, d.centre) < apart(d) for d in bare.discs if d is not near):
            pressed = angle
            continue
        loop = Loop(pitch, [driver, Disc(centre, teeth, -near.turn), *others])
        spare_mm = (pitches - loop.pitches) * pitch
        if abs(spare_mm - _SPARE_MM) < _SPARE_MM / 10:
            rounded = Disc((round(centre[0], 1), round(centre[1], 1)), teeth, -near.turn)
            loop = Loop(pitch, [driver, rounded, *others])
            clear = all(other.distance(centre) >= reach for other in loop.spans[2:])
            return rounded if clear and not layouts.few_in_mesh(2, loop.in_mesh[1]) else None
        if spare_mm > _SPARE_MM:
            slack = angle
        else:
            pressed = angle
    return None


def placed(bare: Loop, pitches: int, by_the_larger: bool = False) -> Disc | None:
    """Return the smallest idler that a chain wraps well enough, on the span after the driver.

    It is beside that span's smaller sprocket, which needs more wrap. With ``by_the_larger``, it is
    beside the larger sprocket, where there is more room.
    """
    tried = (_taut(bare, pitches, teeth, by_the_larger) for teeth in _TEETH)
    return next(filter(None, tried), None)


def orders_a_tensioner(drive: DriveNumbers) -> bool:
    """Whether the order has an idler or a guide shoe. A taut chain leaves no room for either."""
    taut = length.taut(drive.layout.spare_mm, drive.centres_mm)
    return drive.duty.jockey or (needs_a_tensioner(drive.duty, drive.layout) and not taut)


def idler(drive: DriveNumbers) -> Idler | None:
    """Return the idler in a drive's order, if it has one."""
    if drive.layout.touching or not orders_a_tensioner(drive):
        return None
    driver = Disc((0, 0), drive.driver_teeth, ANTICLOCKWISE)
    driven = Disc((drive.centres_mm, 0), drive.driven_teeth, ANTICLOCKWISE)
    found = placed(Loop(drive.chain.pitch_mm, [driver, driven]), drive.pitches)
    return Idler(found.teeth, *found.centre) if found else None
