"""Timken's method."""

import math

from chainkit import geometry, slow_speed
from chainkit.catalogue.chains import chain
from chainkit.core.fields import Field, units_field
from chainkit.core.ranges import FORCE, LENGTH, POWER, RPM, STRANDS, TEETH, TORQUE
from chainkit.drives.showing.drawing import two_wheels
from chainkit.report.result import Result
from chainkit.sprockets import artwork
from chainkit.units import MM_PER_IN

from .. import kit
from ..panels import panel
from .selector import for_method

# Timken's second example
_TRIES = (("60-1", (18, 72)), ("50-2", (18, 72)), ("50-3", (13, 52)))
_CENTRES_MM, _SPACE_MM = 11 * MM_PER_IN, 19 * MM_PER_IN


def _one_try(name: str, pair: tuple[int, int], corner: kit.Point, scale: float) -> list[kit.Shape]:
    """Return a drive whose outline starts at a corner, with its verdict beside it."""
    found = chain(name)
    small, large = (geometry.outside_diameter(found.pitch_mm, teeth) / 2 for teeth in pair)
    x, y = corner[0] + small * scale, corner[1] + large * scale
    space = small + _CENTRES_MM + large
    colour = kit.GREEN if space <= _SPACE_MM else kit.RED
    shapes: list[kit.Shape] = [
        kit.Label((270, y - 14), f"{name} on {pair[0]} and {pair[1]} teeth", "start", style="bold"),
        kit.Label((270, y + 6), f"Needs {space / MM_PER_IN:.1f} in", "start", colour),
    ]
    if small + large < _CENTRES_MM:
        loop = two_wheels(found.pitch_mm, pair, _CENTRES_MM)
        return [*shapes, artwork.chain_and_wheels(found, loop, artwork.View((x, y), scale, 0))]
    return [
        *shapes,
        kit.Group(
            artwork.wheel(found, pair[1], kit.STEEL), kit.Pose(x + _CENTRES_MM * scale, y), scale
        ),
        kit.Group(artwork.wheel(found, pair[0], kit.SLATE), kit.Pose(x, y), scale),
        kit.Circle((x + small * scale, y), 10, kit.Pen(kit.RED, 2)),
        kit.Label((270, y + 26), "The teeth collide", "start", kit.RED),
    ]


@kit.figure("Three drives for 13 hp, to scale. Only the third fits in 19 in", height=478)
def timken_space() -> list[kit.Shape]:
    left, y, scale = 24.0, 40.0, 0.37
    shapes: list[kit.Shape] = []
    for name, pair in _TRIES:
        shapes += _one_try(name, pair, (left, y), scale)
        y += geometry.outside_diameter(chain(name).pitch_mm, pair[1]) * scale + 10
    right = left + _SPACE_MM * scale
    shapes += [
        kit.Line([(x, 26), (x, y)], kit.Pen(kit.BLUE, 1.5, dashes="5 4")) for x in (left, right)
    ]
    shapes.append(kit.Dimension((left, 26), (right, 26), "19 in of space", kit.BLUE))
    return shapes


@kit.figure("The chain's pull, acting at the pitch radius, balances the torque", height=248)
def slow_chain_pull() -> list[kit.Shape]:
    teeth, pitch, torque_lbf_in, (x, y) = 30, 20, 7000, (120, 136)
    radius_in = geometry.pitch_diameter(MM_PER_IN, teeth) / 2 / MM_PER_IN
    top = y - kit.radius(teeth, pitch)
    angles = [math.radians(degrees) for degrees in range(-50, -291, -10)]
    turn = [(x + 30 * math.sin(a), y - 30 * math.cos(a)) for a in angles]
    return [
        *kit.pulled_wheel(teeth, pitch, (x, y), 9),
        kit.Line(turn[:-2], kit.Pen(kit.GREEN, 2.5)),
        kit.Arrow(turn[-3], turn[-1], kit.GREEN, 2.5),
        kit.Arrow((x + 10 * pitch, top), (440, top), kit.RED, 3),
        kit.Label((380, top - 14), f"Pull: {torque_lbf_in / radius_in:.0f} lbf", colour=kit.RED),
        *kit.pointer((x, y - 50), (250, y - 40), f"Pitch radius: {radius_in:.2f} in", kit.PURPLE),
        *kit.pointer(turn[-7], (250, y + 40), f"Torque: {torque_lbf_in} lbf·in", kit.GREEN),
    ]


TIMKEN_PANEL = for_method(
    "timken",
    "Select by Timken's method",
    "centres",
    "space",
    "temperature",
    units="inch",
    power="13",
    driver_rpm="500",
    driven_rpm="125",
    temperature="68",
    centres="11",
    space="19",
)


@panel(
    "slow-speed",
    "Check a slow chain by its strength",
    [
        Field("chain", "Chain", "80-1"),
        Field("teeth", "Teeth", "30", TEETH, range(11, 46)),
        Field("rpm", "Sprocket speed", "10", RPM, (1, 2, 5, 10, 15, 20, 30, 40, 50, 60, 80)),
        Field("torque", "Torque", "7000", TORQUE, if_empty="give one of three"),
        Field("power", "Power, instead of torque", "", POWER, if_empty="give one of three"),
        Field("pull", "Chain pull, instead of torque", "", FORCE, if_empty="give one of three"),
        units_field("inch"),
    ],
)
def slow_speed_panel(
    chain: str,
    teeth: int,
    rpm: float,
    torque: float | None,
    power: float | None,
    pull: float | None,
) -> Result:
    return slow_speed.check(chain, teeth, rpm, power_kw=power, torque_nm=torque, pull_kn=pull)


_MORE = "The chain"


@panel(
    "slow-select",
    "Select a slow chain by its strength",
    [
        Field("rpm", "Small sprocket speed", "10", RPM, (1, 2, 5, 10, 15, 20, 30, 40, 50, 60, 80)),
        Field("torque", "Small sprocket torque", "7000", TORQUE, if_empty="give one of three"),
        Field("power", "Power, instead of torque", "", POWER, if_empty="give one of three"),
        Field("pull", "Chain pull, instead of torque", "", FORCE, if_empty="give one of three"),
        Field("diameter", "Maximum pitch diameter", "10", LENGTH, if_empty="no limit"),
        units_field("inch"),
        Field("teeth", "Teeth", "", TEETH, if_empty="search", group=_MORE),
        Field("series", "Standard", "ansi", {"ansi": "ANSI", "bs": "BS"}, group=_MORE),
        Field("strands", "Maximum strands", "3", STRANDS, group=_MORE),
    ],
)
def slow_select_panel(
    rpm: float,
    torque: float | None,
    power: float | None,
    pull: float | None,
    diameter: float | None,
    teeth: int | None,
    series: str,
    strands: int,
) -> Result:
    return slow_speed.select(
        rpm,
        power_kw=power,
        torque_nm=torque,
        pull_kn=pull,
        max_pitch_diameter_mm=diameter,
        teeth=teeth,
        series=series,
        max_strands=strands,
    )
