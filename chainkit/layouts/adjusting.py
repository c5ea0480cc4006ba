"""How far an idler must move to take up a chain."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from .. import formulas
from ..catalogue import tables
from ..drives.checking.duty import Duty
from ..sprockets.edges import point_along
from ..sprockets.loop import Disc, Loop
from .wheels import PLACE, Wheel, fault, overlap

_STEP = 0.25  # pitches between the places that are tried, so that no obstacle is jumped
_FARTHEST = 100  # pitches
_FINEST_MM = 1e-4


class TakeUp(NamedTuple):
    """One sprocket's movement in a straight line. A distance that it cannot reach is None."""

    wheel: int  #: Its place in the list, counting from 1.
    direction_deg: float  #: At right angles to the chain: 0 is to the right, and 90 upward.
    move_mm: float | None  #: From where it is given, until the new chain is just taut.
    two_pitches_mm: float | None  #: Further, until two pitches can be taken out of the chain.
    wear_mm: float | None  #: Further than ``move_mm``, until the chain is worn out.
    wear_pct: float  #: The elongation at which it is worn out.


def wear_limit_pct(wheels: Sequence[Wheel], duty: Duty | None) -> float:
    """Return the elongation at which the chain is worn out, as in the wear check."""
    teeth = max(wheel.teeth for wheel in wheels)
    most = tables.single("wear-fixed-centres" if duty and duty.fixed_centres else "wear-most")
    return formulas.wear_limit_pct(teeth, most)


def into_the_chain(loop: Loop, i: int) -> float:
    """Return the direction of the middle of a sprocket's wrap, which lengthens the loop fastest."""
    return loop.spans[i - 1].heading + loop.discs[i].turn * (loop.wraps[i] - math.pi) / 2


def _just_short(surplus: Callable[[float], float], near: float, far: float) -> float:
    """Return the place, to ``_FINEST_MM`` and rounded down, at which a rising surplus is zero."""
    before, root = near, far
    while abs(root - before) > _FINEST_MM / 1000 and (rise := surplus(root) - surplus(before)):
        guess = root - surplus(root) * (root - before) / rise
        before, root = root, min(max(guess, near), far)
    step = (far - near) / 2.0 ** math.ceil(math.log2((far - near) / _FINEST_MM))
    return near + step * max(0, math.ceil((root - near) / step) - 1)


def _moved(loop: Loop, i: int, mm: float) -> list[Disc]:
    centre, teeth, turn = loop.discs[i]
    disc = Disc(point_along(centre, into_the_chain(loop, i), mm), teeth, turn)
    return [*loop.discs[:i], disc, *loop.discs[i + 1 :]]


def _is_clear(loop: Loop, inside: int, i: int, mm: float) -> bool:
    discs, pitch = _moved(loop, i, mm), loop.pitch_mm
    in_range = max(map(abs, discs[i].centre)) <= PLACE.high
    return in_range and not overlap(pitch, discs) and not fault(Loop(pitch, discs), inside)


def room(loop: Loop, inside: int, take_up: TakeUp, pitches: int) -> tuple[float, float]:
    """Return how far a sprocket can move on from taut, and the elongation in % that it takes up."""
    i, taut, step = take_up.wheel - 1, take_up.move_mm or 0, _STEP * loop.pitch_mm
    mm = 0.0
    while mm < _FARTHEST * loop.pitch_mm and _is_clear(loop, inside, i, taut + mm + step):
        mm += step
    length = Loop(loop.pitch_mm, _moved(loop, i, taut + mm)).pitches
    return mm, max(0, 100 * (length / pitches - 1))


def take_up(loop: Loop, inside: int, i: int, pitches: int, wear_pct: float) -> TakeUp:
    pitch, direction = loop.pitch_mm, into_the_chain(loop, i)

    @cache
    def loop_at(mm: float) -> Loop:
        return Loop(pitch, _moved(loop, i, mm))

    @cache  # the searches for wear and for two pitches take the same steps
    def is_clear(mm: float) -> bool:
        return _is_clear(loop, inside, i, mm)

    def reach(length: float, near: float | None) -> float | None:
        """Return the movement that gives a length, searching on from one that is too short."""
        if near is None:
            return None
        for _ in range(round(_FARTHEST / _STEP)):
            if not is_clear(far := near + _STEP * pitch):
                return None
            if loop_at(far).pitches >= length:
                return _just_short(lambda mm: loop_at(mm).pitches - length, near, far)
            near = far
        return None

    taut = reach(pitches, 0)

    def further(length: float) -> float | None:
        mm = reach(length, taut)
        return None if mm is None or taut is None else mm - taut

    worn = pitches * (1 + wear_pct / 100)
    degrees = math.degrees(direction) % 360
    return TakeUp(i + 1, degrees, taut, further(pitches + 2), further(worn), wear_pct)
