"""Chains and sprockets that run."""

import math
from collections.abc import Callable
from typing import NamedTuple

from chainkit import geometry
from chainkit.report.drawing import Moving, Point, Pose, Shape
from chainkit.sprockets.artwork import flipped
from chainkit.sprockets.loop import ANTICLOCKWISE, Disc, Loop, Threaded

from . import parts


def moving_chain(
    pin: Callable[[float], Point],
    links: int,
    pitch: float,
    pace: float,
    frames: int,
    see_through: bool = False,
) -> list[Shape]:
    """Return links that follow each other, taking ``pace`` seconds for each pitch.

    ``pin`` gives a pin's place from its distance along the chain, and is asked ``frames`` times a
    pitch.
    """
    poses, turn = [], 0.0
    for frame in range(links * frames + 1):
        (pose,) = parts.link_poses([pin(frame / frames), pin(frame / frames + 1)])
        turn += (pose.turn_deg - turn + 180) % 360 - 180  # so that no link spins the long way
        poses.append(pose._replace(turn_deg=turn))
    inner, outer = ([i / links for i in range(first, links, 2)] for first in (0, 1))
    return [
        Moving(parts.inner_link(pitch, see_through), poses, links * pace, inner),
        Moving(parts.outer_link(pitch, see_through), poses, links * pace, outer),
    ]


def moving_wheel(teeth: int, pitch: float, first: Pose, pace: float, way: int) -> Moving:
    """Return a sprocket that turns by one tooth in ``pace`` seconds; ``way`` is 1 for clockwise."""
    poses = [first, first._replace(turn_deg=first.turn_deg + 360 * way)]
    return Moving(parts.sprocket(teeth, pitch), poses, teeth * pace)


class RunningDrive(NamedTuple):
    shapes: list[Shape]
    centres: float


def running_drive(teeth: tuple[int, int], links: int, pitch: float, pace: float) -> RunningDrive:
    """Return a running drive about its driver's shaft. The upper span is tight."""
    centres = geometry.centre_distance(*teeth, links - 0.04, pitch)  # a little is left to sag
    discs = [Disc((x, 0), z, ANTICLOCKWISE) for x, z in zip((0, centres), teeth, strict=True)]
    chain = Threaded(Loop(pitch, discs), links, sag=0.032)
    shapes: list[Shape] = [
        moving_wheel(
            disc.teeth, pitch, Pose(*disc.centre, -math.degrees(chain.gap_angle(i, 0))), pace, -1
        )
        for i, disc in enumerate(discs)
    ]
    shapes += moving_chain(lambda along: flipped(chain.pin(along)), links, pitch, pace, frames=3)
    return RunningDrive(shapes, centres)


def arriving_pins(
    teeth: int, pitch: float, centre: Point, straight: int
) -> Callable[[float], Point]:
    """Return a pin's place on a chain that comes in from the left, goes over a sprocket and back.

    Both spans stay level, so each rises and falls with the pin that holds it on the sprocket.
    """
    radius = parts.radius(teeth, pitch)

    def pin(along: float) -> Point:
        along -= straight
        before, after = max(0, math.ceil(-0.5 - along)), max(0, math.ceil(along - (teeth + 1) / 2))
        angle = (along + before - after) * math.tau / teeth
        x, y = radius * math.sin(angle) - (before + after) * pitch, -radius * math.cos(angle)
        return centre[0] + x, centre[1] + y

    return pin


def chain_over_a_wheel(teeth: int, pitch: float, centre: Point, pace: float) -> list[Shape]:
    straight = math.ceil(centre[0] / pitch) + 2  # links begin and end out of sight
    links, pin = 2 * (straight + teeth // 4), arriving_pins(teeth, pitch, centre, straight)
    return [
        moving_wheel(teeth, pitch, Pose(*centre, -90), pace, 1),
        *moving_chain(pin, links + 2, pitch, pace, frames=8, see_through=True),
    ]
