"""The ISO 606 and ANSI tooth forms, from secondary sources: the standards were not read.

A gap is centred on the +x axis. Each form gives the flank that rises from its bottom towards +y.
"""

import math

from .. import geometry
from ..catalogue.chains import Chain
from ..core.errors import ChainError
from ..report.drawing import Point
from ..units import MM_PER_IN
from .edges import Edge, joined

_UP = math.pi / 2


def _arc(radius: float, degrees: float) -> tuple[float, float]:
    """Return an arc's length and sweep. A hollow one, such as the roller's seat, is negative."""
    return radius * math.radians(abs(degrees)), math.radians(degrees)


def iso_flank(chain: Chain, teeth: int) -> list[Edge]:
    """Return the flank that lies midway between ISO 606's smallest and largest gaps."""
    roller = chain.roller_mm
    seat_radius = 0.505 * roller + 0.069 * roller ** (1 / 3) / 2
    seat_angle = 130 - 90 / teeth
    flank_radius = (0.12 * roller * (teeth + 2) + 0.008 * roller * (teeth**2 + 180)) / 2
    bottom = geometry.root_diameter(chain, teeth) / 2
    return joined((bottom, 0), _UP, [_arc(seat_radius, -seat_angle / 2), _arc(flank_radius, 60)])


def ansi_flank(chain: Chain, teeth: int) -> list[Edge]:
    """Return the seating curve, the working curve, the straight and the topping curve."""
    roller = chain.roller_mm
    a, b, c = 35 + 60 / teeth, 18 - 56 / teeth, 17 - 64 / teeth
    sin_b, cos_b = math.sin(math.radians(b)), math.cos(math.radians(b))
    sin_c, cos_c = math.sin(math.radians(c)), math.cos(math.radians(c))
    clearance = 0.0015 * MM_PER_IN
    seating = 0.5025 * roller + clearance
    working = 1.3025 * roller + clearance
    straight = roller * (1.4 * sin_c - 0.8 * sin_b)
    topping = roller * (0.8 * cos_b + 1.4 * cos_c - 1.3025) - clearance
    bottom = geometry.pitch_diameter(chain.pitch_mm, teeth) / 2 - seating
    moves = [_arc(seating, a - 90), _arc(working, -b), (straight, 0), _arc(topping, 90)]
    return joined((bottom, 0), _UP, moves)


def _cut_at_the_tip(flank: list[Edge], teeth: int, tip_radius: float) -> list[Edge] | None:
    """End a flank at the tip circle, or where it meets the tooth's other flank in a point."""

    def beyond(point: Point) -> bool:
        past_the_middle = math.atan2(point[1], point[0]) > math.pi / teeth
        return past_the_middle or math.hypot(*point) > tip_radius

    for i, edge in enumerate(flank):
        if beyond(edge.end):
            within, outside = 0.0, 1.0
            while outside - within > 1e-13:
                middle = (within + outside) / 2
                within, outside = (within, middle) if beyond(edge.at(middle)) else (middle, outside)
            return [*flank[:i], edge.cut(within)]
    return None


def tooth(chain: Chain, teeth: int) -> list[Edge]:
    """Return one tooth, anticlockwise from the bottom of one gap to the bottom of the next."""
    if chain.standard == "bs":
        flank, tip = iso_flank(chain, teeth), sum(geometry.tip_diameters(chain, teeth)) / 2
    else:
        flank, tip = ansi_flank(chain, teeth), geometry.outside_diameter(chain.pitch_mm, teeth)
    rising = _cut_at_the_tip(flank, teeth, tip / 2)
    if not rising:
        raise ChainError(f"The tooth form of {chain} cannot be drawn with {teeth} teeth.")
    step, (x, y) = 2 * math.pi / teeth, rising[-1].end
    corner = math.atan2(y, x)
    land = step - 2 * corner  # the angle of the tooth's top; none on a pointed tooth
    top = [Edge((x, y), corner + _UP, land * math.hypot(x, y), land)] if land > 1e-9 else []
    falling = [edge.mirrored_back().turned(step) for edge in reversed(rising)]
    return [*rising, *top, *falling]


def some_teeth(chain: Chain, teeth: int, count: int) -> list[Edge]:
    """Return the first teeth of a sprocket."""
    one = tooth(chain, teeth)
    return [edge.turned(2 * math.pi * i / teeth) for i in range(count) for edge in one]


def tip_diameter(chain: Chain, teeth: int) -> float:
    return 2 * max(math.hypot(*edge.end) for edge in tooth(chain, teeth))
