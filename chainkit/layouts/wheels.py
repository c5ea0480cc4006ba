"""The sprockets of a layout, and whether a chain can be threaded round them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from .. import geometry
from ..core.declared import REQUIRED, check_declared, declared, with_help
from ..core.errors import ChainError
from ..core.ranges import TEETH, Range
from ..report.drawing import Point
from ..report.result import Recorded
from ..sprockets.edges import point_along
from ..sprockets.loop import ANTICLOCKWISE, CLOCKWISE, Disc, Loop, Span
from ..units import show

SIDES = {"inside": "Inside", "outside": "Outside"}
PLACE = Range(-100_000, 100_000, "mm")
TAKEN = Range(0, 20_000, "kW")
_PLATE = 0.45  # half of a link plate's height, in pitches


@with_help
@dataclass(frozen=True)
class Wheel(Recorded):
    """A sprocket in a layout."""

    teeth: int = declared("teeth", "teeth", TEETH, REQUIRED)  #: The number of teeth.
    x_mm: float = declared("x", "x", PLACE, REQUIRED)  #: The shaft's position, to the right.
    y_mm: float = declared("y", "y", PLACE, REQUIRED)  #: The shaft's position, upward.
    #: ``"inside"`` the loop, or ``"outside"``, where it turns the other way.
    side: str = declared("side", "side", SIDES, "inside")
    #: The output power of its shaft. An idler has none.
    power_kw: float = declared("power", "output power", TAKEN, 0, if_empty="idler")

    _columns = "teeth x_mm y_mm side power_kw"

    def __post_init__(self) -> None:
        check_declared(self)

    @property
    def centre(self) -> Point:
        return self.x_mm, self.y_mm


class Fault(NamedTuple):
    """Why no chain can run, and the indexes of the sprockets and spans at fault."""

    words: str
    wheels: Sequence[int] = ()
    spans: Sequence[int] = ()


def tip_radius(pitch_mm: float, teeth: int) -> float:
    return geometry.outside_diameter(pitch_mm, teeth) / 2


def _cross(a: Span, b: Span) -> bool:
    def straddles(one: Span, other: Span) -> bool:
        return one.along_and_aside(other.start)[1] * one.along_and_aside(other.end)[1] < 0

    return straddles(a, b) and straddles(b, a)


def _collide(a: Span, b: Span, pitch_mm: float) -> bool:
    gaps = a.distance(b.start), a.distance(b.end), b.distance(a.start), b.distance(a.end)
    return _cross(a, b) or min(gaps) < 2 * _PLATE * pitch_mm


def _faults(loop: Loop) -> Iterator[Fault]:
    count, pitch = len(loop.discs), loop.pitch_mm

    def named(i: int) -> str:
        return f"the span from sprocket {i + 1} to sprocket {(i + 1) % count + 1}"

    for i, span in enumerate(loop.spans):
        for j, disc in enumerate(loop.discs):
            if j in (i, (i + 1) % count):
                continue
            if span.distance(disc.centre) < tip_radius(pitch, disc.teeth) + _PLATE * pitch:
                words = f"{named(i).capitalize()} cuts through sprocket {j + 1}. Move one of them."
                yield Fault(words, [j], [i])
    for i, j in combinations(range(count), 2):
        neighbours = j - i in (1, count - 1)
        if not neighbours and _collide(loop.spans[i], loop.spans[j], pitch):
            yield Fault(
                f"{named(i).capitalize()} runs into {named(j)}. List the sprockets in the order in "
                "which the chain meets them, and check each one's side.",
                spans=[i, j],
            )


def _loose_wheel(loop: Loop) -> Fault | None:
    """Name a sprocket that the chain could reach only by looping right round it."""
    for i in sorted(range(len(loop.discs)), key=lambda i: -loop.wraps[i]):
        arriving, leaving = loop.spans[i - 1], loop.spans[i]
        if loop.wraps[i] > math.pi and _cross(arriving, leaving):
            return Fault(
                f"Sprocket {i + 1} does not press on the chain: the span between its neighbours "
                "does not touch it. Move it into the chain, or change its side.",
                [i],
            )
    return None


def fault(loop: Loop, inside: int) -> Fault | None:
    """Say why a chain cannot run round a loop whose inside sprockets turn the given way."""
    turning = sum(disc.turn * wrap for disc, wrap in zip(loop.discs, loop.wraps, strict=True))
    once_round = abs(turning - inside * math.tau) < 1e-6
    words = "No chain can pass these sprockets in this order on these sides."
    unthreadable = None if once_round else Fault(words, spans=range(len(loop.spans)))
    return next(_faults(loop), None) or _loose_wheel(loop) or unthreadable


def overlap(pitch_mm: float, wheels: Sequence[Wheel | Disc]) -> Fault | None:
    for (i, a), (j, b) in combinations(enumerate(wheels), 2):
        least = tip_radius(pitch_mm, a.teeth) + tip_radius(pitch_mm, b.teeth)
        if (apart := math.dist(a.centre, b.centre)) <= least:
            return Fault(
                f"Sprockets {i + 1} and {j + 1} overlap: their shafts are {show(apart, 'mm')} "
                f"apart, and must be more than {show(least, 'mm')} apart.",
                [i, j],
            )
    return None


def loop_of(pitch_mm: float, wheels: Sequence[Wheel], inside: int) -> Loop:
    discs = [Disc(w.centre, w.teeth, inside if w.side == "inside" else -inside) for w in wheels]
    return Loop(pitch_mm, discs)


def best_way(pitch_mm: float, wheels: Sequence[Wheel]) -> tuple[Loop, int, Fault | None]:
    """Return the shorter way round that works, or else the shorter with its fault."""
    ways = [(loop_of(pitch_mm, wheels, inside), inside) for inside in (ANTICLOCKWISE, CLOCKWISE)]
    ways.sort(key=lambda way: round(way[0].pitches, 6))
    for way in ways:
        if not fault(*way):
            return *way, None
    return *ways[0], fault(*ways[0])


def thread(pitch_mm: float, wheels: Sequence[Wheel]) -> tuple[Loop, int]:
    """Return the shorter way round that works, and the way that its inside sprockets turn."""
    if wrong := overlap(pitch_mm, wheels):
        raise ChainError(wrong.words)
    loop, inside, wrong = best_way(pitch_mm, wheels)
    if wrong:
        raise ChainError(wrong.words)
    return loop, inside


def free_place(pitch_mm: float, wheels: Sequence[Wheel], teeth: int) -> Point:
    """Return a place for one more sprocket, beyond the span that returns to the driver."""
    radius = tip_radius(pitch_mm, teeth)
    if len(wheels) < 2 or overlap(pitch_mm, wheels):
        edges = [wheel.x_mm + tip_radius(pitch_mm, wheel.teeth) for wheel in wheels]
        return round(max(edges, default=0) + 2 * radius), 0
    loop, inside, _ = best_way(pitch_mm, wheels)
    span = loop.spans[-1]
    middle = point_along(span.start, span.heading, span.length_mm / 2)
    outward = span.heading - inside * math.pi / 2
    for share in (0.5, 0.25, 0.1, 0):  # too far out, it would lift the chain off a neighbour
        x, y = map(round, point_along(middle, outward, share * span.length_mm))
        tried = [*wheels, Wheel(teeth, x, y)]
        if not overlap(pitch_mm, tried) and not best_way(pitch_mm, tried)[2]:
            return x, y
    x, y = map(round, point_along(middle, outward, span.length_mm + radius))
    return x, y


def idlers(wheels: Sequence[Wheel]) -> list[int]:
    """Return the sprockets that take no power; if none is given any, those outside the loop."""
    if any(wheel.power_kw for wheel in wheels):
        return [i for i, wheel in enumerate(wheels) if i and not wheel.power_kw]
    outside = [i for i, wheel in enumerate(wheels) if i and wheel.side == "outside"]
    return outside if len(outside) < len(wheels) - 1 else []


def loaded_spans(wheels: Sequence[Wheel]) -> list[bool]:
    """Say which spans pull: all from the first driven sprocket on."""
    first_driven = next(i for i in range(1, len(wheels)) if i not in idlers(wheels))
    return [i >= first_driven for i in range(len(wheels))]
