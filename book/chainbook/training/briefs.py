"""Numbered design tasks for levels 2 and 3, in which the trainee does the choosing.

A number must give the same task and the same key in every release, because trainers print them.
Tasks are drawn at random until one meets the criteria in this file. So the criteria have their own
figures, and do not follow the rulebook: changing one would give many numbers a different task.
They only choose the task and its key. A trainee's design is marked in ``design.py``.
"""

import random
from dataclasses import replace
from typing import Any

from chainkit.catalogue.machines import LOADS, PRIME_MOVERS
from chainkit.drives.check import Drive, check
from chainkit.drives.checking.duty import Duty
from chainkit.mechanics import torque
from chainkit.units import KW_PER_HP

from . import texts
from .design import Task
from .problems import NUMBERS, SIZES, draw_one, is_fair

_POWERS = (1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5)
_LARGE = {"bs": (38, 45, 57, 76), "ansi": (40, 42, 48, 54, 60, 72)}
_SLOT_MM = 60  # more than the largest pitch, so that an even length always fits
_MOST_SPEED_MISS = 0.03
_LEAST_SAFETY = 7
# The margin of a key's capacity over the design power, as (chain speed up to, in m/s; margin).
# With it, the key also suits a trainee who takes the optional speed factor of SKF table 2.
_MARGINS = ((0.17, 1), (0.33, 1.1), (0.5, 1.2), (0.67, 1.3), (0.83, 1.4), (1.17, 1.6))


def _margin(drive: Drive) -> float:
    return next((margin for speed, margin in _MARGINS if drive.speed_m_s < speed), 1)


def _suits_a_key(drive: Drive) -> bool:
    return (
        drive.utilisation * _margin(drive) <= 1
        and drive.chain.min_tensile_kn >= _LEAST_SAFETY * drive.greatest_pull_kn
        and abs(drive.driven_rpm / drive.duty.wanted_rpm - 1) <= _MOST_SPEED_MISS
    )


def _model(rng: random.Random, duty: Duty) -> tuple[Drive, tuple[str, ...]] | None:
    """Choose a series, teeth and a centre distance, and the smallest chain that suits a key."""
    sizes = draw_one(rng, SIZES)
    strands = draw_one(rng, (1, 1, 2))
    teeth = draw_one(rng, (19, 21, 23)), draw_one(rng, _LARGE["bs" if "B" in sizes[0] else "ansi"])
    duty = replace(duty, driven_rpm=round(duty.driver_rpm * teeth[0] / teeth[1]))
    drives = [check(duty, f"{size}-{strands}", teeth) for size in sizes]
    index = next((i for i, drive in enumerate(drives) if _suits_a_key(drive)), 0)
    if index in (0, len(sizes) - 1):  # the trainee must have a size on each side to consider
        return None
    deciding = drives[index - 1 : index + 1]
    if not all(is_fair(drive) and is_fair(drive, _margin(drive)) for drive in deciding):
        return None
    chain = drives[index].chain
    centres = round(chain.pitch_mm * (38 + 10 * rng.random()), -1)
    drive = check(replace(duty, centres_mm=centres), chain, teeth)
    rounding = drive.pitches - drive.layout.length.exact
    return (drive, sizes) if 0.1 < rounding < 1.9 else None


def _attempt(rng: random.Random, level: int) -> Task | None:
    words = texts.read("briefs")
    machine, mover, habit = (
        draw_one(rng, words[part]) for part in ("machines", "movers", "habits")
    )
    kw, rpm = draw_one(rng, _POWERS), 30 + 2 * int(rng.random() * 130)
    power = f"{kw:g} kW"
    if level == 3 and (unit := draw_one(rng, ("kW", "hp", "N·m"))) != "kW":
        per_kw = 1 / KW_PER_HP if unit == "hp" else torque(1, rpm)
        amount = round(kw * per_kw) if unit == "hp" else round(kw * per_kw, -1)
        kw, power = amount / per_kw, f"{amount:g} {unit}"
    duty = Duty(kw, rpm, None, machine["load"], mover["kind"], conditions=habit["conditions"])
    if not (found := _model(rng, duty)):
        return None
    model, sizes = found
    least = model.duty.centres_mm or 0
    parts: dict[str, Any] = {
        "machine": machine["words"],
        "mover": mover["words"],
        "habit": habit["words"],
        "load": LOADS[duty.load].lower(),
        "prime_mover": PRIME_MOVERS[duty.prime_mover].lower(),
        "conditions": ", ".join(duty.conditions).replace("-", " ") or "none",
        "power": power,
        "driver": rpm,
        "driven": model.duty.driven_rpm,
        "least": least,
        "most": least + _SLOT_MM,
        "standard": model.chain.standard.upper(),
    }
    text = words[f"level_{level}"].format(**parts)
    slots = (least, least + _SLOT_MM) if level == 3 else None
    return Task(text, model, sizes, True, slots, machine["why"])


def brief(level: int, number: int, stream: str = "practice") -> Task:
    """Return a numbered task. Another ``stream`` has other tasks for the same numbers."""
    rng = random.Random(f"{stream} {level} {NUMBERS.read_whole('number', number)}")
    while not (found := _attempt(rng, level)):
        pass
    return found


def elevator() -> Task:
    """Return the task of the design case."""
    duty = Duty(5.5, 96, 40, "moderate", conditions=["frequent-starts"])
    model = check(replace(duty, centres_mm=825, max_space_mm=1150), "16B-3", (19, 45))
    case = texts.read("briefs")["elevator"]
    return Task(case["text"], model, SIZES[0], True, (825, 875), case["why"])
