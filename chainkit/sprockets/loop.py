"""A chain's way round any number of sprockets, in mm with y upward.

Distance along the chain is counted in pitches: a span by its length, and a wrap by the teeth that
it covers. Arcs on the pitch circles would overstate it.
"""

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from .. import procedure
from ..report.drawing import Point
from .edges import point_along, turned

CLOCKWISE, ANTICLOCKWISE = -1, 1


class Disc(NamedTuple):
    """A sprocket on a shaft, and the way that it turns."""

    centre: Point
    teeth: int
    turn: int


class Span(NamedTuple):
    start: Point
    heading: float
    length_mm: float

    @property
    def end(self) -> Point:
        return point_along(self.start, self.heading, self.length_mm)

    def along_and_aside(self, point: Point) -> Point:
        """Return how far a point is along the span, and how far to its left."""
        return turned((point[0] - self.start[0], point[1] - self.start[1]), -self.heading)

    def distance(self, point: Point) -> float:
        along, aside = self.along_and_aside(point)
        return math.hypot(along - min(max(along, 0), self.length_mm), aside)


def _radius(pitch_mm: float, teeth: int) -> float:
    return procedure.pitch_diameter(pitch_mm, teeth) / 2


class Loop:
    """Span i leaves disc i for the next. The discs must lie clear of each other."""

    def __init__(self, pitch_mm: float, discs: Sequence[Disc]) -> None:
        self.pitch_mm, self.discs = pitch_mm, discs
        self.radii = [_radius(pitch_mm, disc.teeth) for disc in discs]
        self.spans = [self._span(i, (i + 1) % len(discs)) for i in range(len(discs))]
        self.wraps = [  # in radians
            disc.turn * (self.spans[i].heading - self.spans[i - 1].heading) % math.tau
            for i, disc in enumerate(discs)
        ]
        self.in_mesh = [
            d.teeth * wrap / math.tau for d, wrap in zip(discs, self.wraps, strict=True)
        ]
        self.pitches = sum(self.in_mesh) + sum(span.length_mm for span in self.spans) / pitch_mm

    def _span(self, i: int, j: int) -> Span:
        """``left_1`` and ``left_2`` are how far each centre lies to the left of the chain."""
        (x1, y1), (x2, y2) = self.discs[i].centre, self.discs[j].centre
        left_1, left_2 = self.discs[i].turn * self.radii[i], self.discs[j].turn * self.radii[j]
        distance = math.hypot(x2 - x1, y2 - y1)
        slant = math.asin((left_2 - left_1) / distance)
        heading = math.atan2(y2 - y1, x2 - x1) - slant
        start = point_along((x1, y1), heading - math.pi / 2, left_1)
        return Span(start, heading, distance * math.cos(slant))


class Threaded:
    """A loop with a whole number of links on it, counted from where it meets the first disc.

    The spans share whatever is spare. ``sag`` bows the first one, by that share of its length.
    """

    def __init__(self, loop: Loop, links: int, sag: float = 0) -> None:
        self.loop, self.links, self.sag = loop, links, sag
        free, straight_mm = links - sum(loop.in_mesh), sum(span.length_mm for span in loop.spans)
        parts = []  # the pitches on each disc, and on the span after it
        for in_mesh, span in zip(loop.in_mesh, loop.spans, strict=True):
            parts += [in_mesh, free * span.length_mm / straight_mm]
        self._starts = [0.0, *accumulate(parts)]

    def gap_angle(self, i: int, along: float) -> float:
        """Return the direction, from a disc's centre, of the gap for the pin at a place."""
        disc, arriving = self.loop.discs[i], self.loop.spans[i - 1]
        swept = (along - self._starts[2 * i]) * math.tau / disc.teeth
        return arriving.heading + disc.turn * (swept - math.pi / 2)

    def pin(self, along: float) -> Point:
        along %= self.links
        part = min(bisect_right(self._starts, along), len(self._starts) - 1) - 1
        i, on_span = divmod(part, 2)
        if not on_span:
            return point_along(
                self.loop.discs[i].centre, self.gap_angle(i, along), self.loop.radii[i]
            )
        span, (start, end) = self.loop.spans[i], self._starts[part : part + 2]
        share = (along - start) / (end - start)
        x, y = point_along(span.start, span.heading, share * span.length_mm)
        bow = self.sag * span.length_mm * 4 * share * (1 - share) if i == 0 else 0
        return x, y - bow
