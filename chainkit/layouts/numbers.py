"""A layout's numbers."""

import math
from dataclasses import dataclass, field
from itertools import accumulate

from .. import procedure
from ..catalogue.chains import Chain
from ..drives.check import Drive
from ..drives.checking.duty import Duty
from ..drives.checking.powers import Powers
from ..ratings.sources import SourceGiven
from ..sprockets.edges import point_along
from ..sprockets.loop import Loop
from .adjusting import TakeUp
from .wheels import Wheel


@dataclass(frozen=True)
class RouteNumbers:
    """The lengths, angles and forces of a chain on its sprockets."""

    chain: Chain  #: The chain.
    wheels: tuple[Wheel, ...]  #: As they were given.
    exact_pitches: float  #: The length that is just taut with the sprockets where they are.
    pitches: int  #: As given, or else rounded up to an even number.
    wraps_deg: tuple[float, ...]  #: The angle of each sprocket that the chain covers.
    teeth_in_mesh: tuple[float, ...]  #: The teeth within that angle.
    spans_mm: tuple[float, ...]  #: The straight lengths.
    rpm: float | None  #: The driver's speed, if it was given.
    take_up: TakeUp | None  #: The movement of the sprocket that adjusts, if there is one.
    loop: Loop = field(repr=False, compare=False)
    powers: Powers | None = field(repr=False)  # None without a power and a speed, or a rating
    rated_by: tuple[str, SourceGiven | None] = field(repr=False, compare=False)  # method, source
    #: The drive that it shows, if it has one driven shaft and was given that drive's duty.
    drive: Drive | None = field(default=None, repr=False)
    given_duty: Duty | None = field(default=None, repr=False, compare=False)

    @property
    def inside(self) -> int:
        # The way that the sprockets inside the loop turn: 1 is anticlockwise, -1 clockwise.
        return self.loop.discs[0].turn * (1 if self.wheels[0].side == "inside" else -1)

    @property
    def spare_mm(self) -> float:
        """The length of chain beyond what is just taut with the sprockets where they are."""
        return (self.pitches - self.exact_pitches) * self.chain.pitch_mm

    @property
    def power_kw(self) -> float:
        """The total output power of the shafts."""
        return sum(wheel.power_kw for wheel in self.wheels)

    @property
    def pulls_kn(self) -> tuple[float, ...] | None:
        """Each span's working pull; None without the driver's speed and a power."""
        powers = [wheel.power_kw for wheel in self.wheels]
        if not self.rpm or not any(powers):
            return None
        speed = procedure.chain_speed(self.chain.pitch_mm, self.wheels[0].teeth, self.rpm)
        return tuple(kw / speed for kw in accumulate(powers))

    @property
    def shaft_loads_kn(self) -> tuple[float, ...] | None:
        """The two spans' pulls on each shaft, added as vectors, without any factor."""
        if not (pulls := self.pulls_kn):
            return None
        spans, loads = self.loop.spans, []
        for i, leaving in enumerate(spans):
            forward = point_along((0, 0), leaving.heading, pulls[i])
            loads.append(math.hypot(*point_along(forward, spans[i - 1].heading, -pulls[i - 1])))
        return tuple(loads)
