"""Print the answers to seeded inputs, a line each. Tuning must leave every line as it was."""

import json
import random
from collections.abc import Iterator

import chainkit as ck
from chainbook import registry
from chainbook.frontends import form
from chainkit.core.fields import Field
from chainkit.core.ranges import Range

DUTIES = 1500
EDITS = {"selector": 600, "layout": 600}  # and 40 of each other panel


def selections(rng: random.Random) -> Iterator[object]:
    def seldom(*values: float) -> float | None:
        return rng.choice(values) if rng.random() < 0.2 else None

    for _ in range(DUTIES):
        rpm, centres = 10 ** rng.uniform(0.7, 3.5), seldom(250, 400, 600, 1500)
        duty = ck.Duty(
            10 ** rng.uniform(-1, 2.3),
            rpm,
            rpm / rng.uniform(0.5, 8),
            rng.choice(["uniform", "moderate", "heavy"]),
            centres_mm=centres,
            fixed_centres=bool(centres and seldom(1)),
            max_space_mm=seldom(500, 1000, 2500),
            driver_shaft_mm=seldom(19, 28, 42, 80),
            driven_shaft_mm=seldom(25, 40, 60, 100),
            speed_factor=bool(seldom(1)),
        )
        method = rng.choice(["skf", "skf", "timken", "iso10823", "six-step"])
        prefer = rng.choice(["sound", "sound", "compact", "smallest"])
        try:
            found = ck.select(duty, method, prefer=prefer, max_strands=rng.choice([1, 3, 3, 6]))
            yield found.records(), [drive.record() for drive in found.rejected], str(found)
        except ck.ChainError as refusal:
            yield str(refusal)


def _edited(field: Field, rng: random.Random) -> str:
    if isinstance(field.allowed, dict):
        return rng.choice(list(field.allowed))
    if not isinstance(field.allowed, Range):
        return field.default
    value = (field.number(field.default, "metric") or 30) * 2 ** rng.uniform(-1.5, 1.5)
    return f"{value:.{0 if field.allowed.whole else 1}f}"


def panels(rng: random.Random) -> Iterator[object]:
    for panel in map(registry.get, registry.names()):
        for _ in range(EDITS.get(panel.name, 40)):
            edits = {f.name: _edited(f, rng) for f in panel.fields if rng.random() < 0.15}
            texts, units = panel.defaults() | edits, panel.system({})
            request = {"panel": panel.name, "texts": texts, "typed": [], "units": units}
            yield json.loads(form.respond(json.dumps(request)))


if __name__ == "__main__":
    for answer in (*selections(random.Random(1)), *panels(random.Random(2))):
        print(json.dumps(answer, sort_keys=True))
