"""A trainee who knows only the course, and reads only what a paper shows."""

import math
import re

from chainkit.report.blocks import Notes, Table, Verdict

SERVICE = {"electric": (1, 1.3, 1.5), "fluid": (1, 1.2, 1.4), "clutch": (1.2, 1.4, 1.9)}
LOADS = ("uniform", "moderate", "heavy")
CLASS_WORDS = ("evenly|thin|blower", "sacks|dryer|surges", "press|back and forth|rubber")


def shown(outcome, kind):
    inner = [block for prompt in outcome.prompts.values() for block in prompt]
    return [block for block in inner if isinstance(block, kind)]


def numbers(text):
    return [float(number) for number in re.findall(r"\d+\.?\d*", text)]


def between(cells, rpm):
    (a, low), (b, high) = cells[0], cells[-1]
    return low + (high - low) * (rpm - a) / (b - a) if b > a else low * rpm / a


def length(z1, z2, centres, pitch):
    """Return the even length, and its exact centres."""
    k = ((z2 - z1) / (2 * math.pi)) ** 2
    pitches = 2 * math.ceil(((z1 + z2) / 2 + 2 * centres / pitch + k * pitch / centres) / 2)
    free = pitches - (z1 + z2) / 2
    return pitches, pitch * (free + math.sqrt(free**2 - 8 * k)) / 4


def design(outcome):
    """Return the answers to a level-three brief."""
    text = shown(outcome, Verdict)[0].text
    amount, unit, n1, n2, least = re.search(
        r"gives ([\d.]+) (\S+) at (\d+) rpm.* turn at (\d+) rpm.*centre distance of (\d+)", text
    ).groups()
    n1, n2 = int(n1), int(n2)
    kw = float(amount) * {"kW": 1, "hp": 0.746, "N·m": n1 / 9550}[unit]
    load = next(
        i for i, words in enumerate(CLASS_WORDS) if re.search(words, text.partition(".")[0])
    )
    power = kw * SERVICE[re.search("|".join(SERVICE), text)[0]][load]
    power *= 1.1 if "every few minutes" in text else 1
    stock = numbers(shown(outcome, Notes)[-1].items[0])
    z1, z2 = next(
        (a, b) for a in (19, 21, 23, 25) for b in stock if abs(n1 * a / b / n2 - 1) < 0.03
    )
    ratings, sizes = shown(outcome, Table)
    for strands, factor in ((1, 1), (2, 1.7), (3, 2.5)):
        for size, pitch, *limits in sizes.rows:
            column, pitch = ratings.head.index(f"z = {z1}"), numbers(pitch)[0]
            cells = [(float(r[1]), numbers(r[column])[0]) for r in ratings.rows if r[0] == size]
            if between(cells, n1) * factor >= 1.01 * power and int(least) > 30 * pitch:
                return {
                    "load": LOADS[load],
                    "design": f"{power:.2f}",
                    "driver_teeth": str(z1),
                    "driven_teeth": f"{z2:g}",
                    "chain": f"{size}-{strands}",
                    "pitches": str(length(z1, z2, int(least), pitch)[0]),
                    "oil": str(1 + sum(n1 > numbers(limit)[0] for limit in limits)),
                }
