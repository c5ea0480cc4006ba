"""Numbered selection problems. A number gives the same problem everywhere."""

import random
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from chainkit.catalogue.machines import LOADS, PRIME_MOVERS
from chainkit.core.ranges import Range
from chainkit.drives.check import Drive, check
from chainkit.drives.checking.duty import Duty

__all__ = ["Problem", "problem"]
NUMBERS = Range(1, 999_999, whole=True)
SIZES = (
    ("08B", "10B", "12B", "16B", "20B", "24B", "28B", "32B"),
    ("40", "50", "60", "80", "100", "120", "140", "160"),
)
_CLEAR = 0.04  # of a limit, so that rounding by hand decides nothing
_HARD_READINGS = {"below_the_table", "doubtful_cells", "above_the_equation"}  # names of rules
T = TypeVar("T")


@dataclass(frozen=True)
class Problem:
    """A selection problem and its answer."""

    text: str  #: What the trainee is told.
    drive: Drive  #: The answer, with its working.
    sizes: tuple[str, ...]  #: The sizes to choose from.


def draw_one(rng: random.Random, options: Sequence[T]) -> T:
    return options[int(rng.random() * len(options))]  # only random() is stable across Pythons


def is_fair(drive: Drive, margin: float = 1) -> bool:
    """Return whether the verdict, with this margin, is clear from a plain reading of the table."""
    found = {finding.rule for finding in drive.rater.findings(*drive.small)}
    return not found & _HARD_READINGS and abs(drive.utilisation * margin - 1) > _CLEAR


def _attempt(rng: random.Random) -> Problem | None:
    sizes, strands = draw_one(rng, SIZES), draw_one(rng, (1, 1, 2, 2, 3))
    teeth = (
        draw_one(rng, (17, 19, 21, 23)),
        draw_one(rng, (38, 45, 57, 76) if "B" in sizes[0] else (40, 48, 60, 72)),
    )
    rpm = 30 + 5 * int(rng.random() * 80)
    duty = Duty(
        draw_one(rng, (1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37)),
        rpm,
        round(rpm * teeth[0] / teeth[1], 1),
        draw_one(rng, tuple(LOADS)),
        draw_one(rng, ("electric", "electric", "engine-hydraulic", "engine-mechanical")),
        draw_one(rng, (20, 20, 35, 180)),
    )
    drives = [check(duty, f"{size}-{strands}", teeth) for size in sizes]
    index = next((i for i, drive in enumerate(drives) if drive.utilisation <= 1), 0)
    if not index or not all(map(is_fair, drives[index - 1 : index + 1])):
        return None
    chain = drives[index].chain
    duty = replace(duty, centres_mm=round(chain.pitch_mm * (32 + 16 * rng.random()), -1))
    drive = check(duty, chain, teeth)
    if not 0.1 < drive.pitches - drive.layout.length.exact < 1.9:
        return None
    text = (
        f"Transmit {duty.kw:g} kW from {rpm} to {duty.wanted_rpm:g} rpm, at "
        f"{duty.temperature_c:g} °C, with a centre distance of at least {duty.centres_mm:g} mm. "
        f"Load: {LOADS[duty.load].lower()}. Driven by: {PRIME_MOVERS[duty.prime_mover].lower()}. "
        f"With {teeth[0]} teeth on the driver, find the smallest "
        f"{('simplex', 'duplex', 'triplex')[strands - 1]} chain in the table below. Use SKF's "
        "method without its speed factor."
    )
    return Problem(text, drive, sizes)


def problem(number: int) -> Problem:
    """Return the problem with a number from 1 to 999999.

    >>> problem(7).drive.passes
    True
    """
    rng = random.Random(NUMBERS.read_whole("number", number))
    while not (found := _attempt(rng)):
        pass
    return found
