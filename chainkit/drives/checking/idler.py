"""Where an idler sprocket can take up a drive's spare chain, with enough teeth in mesh."""

import math
from typing import NamedTuple

from ... import procedure
from ...rules import layouts
from ...sprockets.edges import point_along, turned
from ...sprockets.loop import ANTICLOCKWISE, CLOCKWISE, Disc, Loop
from .numbers import DriveNumbers

_TEETH = (17, 19, 21, 23, 25)  # those that are tried, in this order
_CLEAR_PITCHES = 1.5  # between its teeth and a sprocket's or the tight span; this book's own


class Idler(NamedTuple):
    """An idler outside the slack span. The driver is at (0, 0), and the slack span is below."""

    teeth: int
    x_mm: float
    y_mm: float


def _taut(drive: DriveNumbers, teeth: int) -> Idler | None:
    """Swing an idler round the small sprocket, where it gains most wrap, until all is taut."""
    pitch, centres = drive.chain.pitch_mm, drive.centres_mm
    driver = Disc((0, 0), drive.driver_teeth, ANTICLOCKWISE)
    driven = Disc((centres, 0), drive.driven_teeth, ANTICLOCKWISE)
    near, far = sorted((driver, driven), key=lambda disc: disc.teeth)

    def apart(other_teeth: int) -> float:
        tips = procedure.outside_diameter(pitch, teeth) + procedure.outside_diameter(
            pitch, other_teeth
        )
        return tips / 2 + _CLEAR_PITCHES * pitch

    # The angle is from the line of centres. It starts where the idler just touches the span.
    slope = math.radians(180 - drive.wrap_deg) / 2
    radii = (procedure.pitch_diameter(pitch, z) / 2 for z in (teeth, near.teeth))
    slack, pressed = slope + math.asin(sum(radii) / apart(near.teeth)), 0.0
    for _ in range(24):
        angle = (slack + pressed) / 2
        heading = -angle if near is driver else math.pi + angle
        place = point_along(near.centre, heading, apart(near.teeth))
        if math.dist(place, far.centre) < apart(far.teeth):
            pressed = angle
            continue
        loop = Loop(pitch, [driver, Disc(place, teeth, CLOCKWISE), driven])
        if abs(loop.pitches - drive.pitches) < 0.01:
            tight = loop.spans[2]
            offset = place[0] - tight.start[0], place[1] - tight.start[1]
            _, aside = turned(offset, -tight.heading)
            gap = abs(aside) - procedure.outside_diameter(pitch, teeth) / 2
            usable = gap >= _CLEAR_PITCHES * pitch and not layouts.few_in_mesh(2, loop.in_mesh[1])
            return Idler(teeth, *place) if usable else None
        if loop.pitches < drive.pitches:
            slack = angle
        else:
            pressed = angle
    return None


def idler(drive: DriveNumbers) -> Idler | None:
    """Return the smallest idler that the spare chain wraps well enough, if any."""
    return next(filter(None, (_taut(drive, teeth) for teeth in _TEETH)), None)
