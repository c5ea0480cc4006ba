"""What a gearbox or a belt loses, by SKF's typical efficiencies."""

import operator
from collections.abc import Iterator
from functools import reduce

from ..catalogue import tables
from ..core.errors import ChainError
from ..core.terms import term
from ..report.blocks import Step, given, worked
from ..rules import motors as rules
from ..rules.finding import Finding, remark
from ..units import rounded

_PARTS = {row["name"]: row for row in tables.rows("efficiencies")}
GEARBOXES = {name: row["label"] for name, row in _PARTS.items() if row["part"] == "gearbox"}
GEARBOXES |= {"worm": "Worm, small", "none": "None"}
BELTS = {"none": "None"} | {n: row["label"] for n, row in _PARTS.items() if row["part"] == "belt"}
# These two are this book's own. Outside them, the calculator refuses to answer.
_WORM_RATIOS = (5, 60)
_DIRECT = 0.05  # the share by which a speed may be missed with no gearbox


def power_into(power_out: float, *efficiencies: float) -> float:
    """Return the power that goes into some parts, from the power that comes out of them."""
    return reduce(operator.truediv, efficiencies, power_out)


def worm_efficiency(ratio: float) -> float:
    """SKF formula 7.1.3: a small worm gearbox loses 1 % for each unit of its ratio."""
    return (100 - ratio) / 100


def listed(name: str) -> float:
    """Return a part's efficiency: the lower end, where SKF gives a range."""
    return float(_PARTS[name]["low"])


def gearbox_efficiency(gearbox: str, ratio: float, own: float | None) -> float | None:
    """Return None if there is no gearbox. Refuse a gearbox that does not suit the ratio."""
    wanted = f"The speeds need a gearbox ratio of {rounded(ratio)}:1"
    direct = abs(ratio - 1) <= _DIRECT
    if gearbox == "none" and direct:
        return None
    if direct:
        raise ChainError(f"{wanted}, so none is needed. Set the gearbox to none.")
    if ratio < 1:
        raise ChainError(f"{wanted}: the motor is too slow. Use a faster motor, or other teeth.")
    if gearbox == "none":
        raise ChainError(f"{wanted}. Choose a gearbox, or change the teeth or the belt.")
    if own or gearbox != "worm":
        return own or listed(gearbox)
    low, high = _WORM_RATIOS
    if not low <= ratio <= high:
        raise ChainError(
            f"{wanted}. SKF's efficiency for a worm gearbox is used here only from {low}:1 to "
            f"{high}:1. Enter the maker's efficiency, or choose another gearbox."
        )
    return worm_efficiency(ratio)


def gearbox_findings(gearbox: str, ratio: float, own: float | None, kw: float) -> Iterator[Finding]:
    if gearbox == "none":
        if own:
            yield remark("The gearbox efficiency is not used, because there is no gearbox.")
        return
    if gearbox != "worm":
        yield from rules.too_few_stages(ratio, int(_PARTS[gearbox]["stages"]))
    elif not own:
        yield from rules.worm_too_small(kw) or [
            remark(
                "SKF's efficiency is for a worm gearbox with a centre distance under "
                "{centres:mm}. Larger ones are more efficient.",
                centres=rules.WORM_CENTRES_MM,
            )
        ]
    if not own:
        yield remark(
            "The gearbox's efficiency is only typical: enter its maker's figure when you have it."
        )


def listed_step(name: str, symbol: str) -> Step:
    row = _PARTS[name]
    title = f"{row['part'].capitalize()} efficiency"
    return Step(title, symbol, "", row["label"], listed(name), "", row["source"])


def gearbox_step(gearbox: str, ratio: float, own: float | None) -> Step:
    if own:
        return given("Gearbox efficiency", "η_G", own)
    if gearbox == "worm":
        efficiency = worm_efficiency(term("i", ratio))
        return worked("Gearbox efficiency", "η_G", efficiency, "", "SKF formula 7.1.3", 1)
    return listed_step(gearbox, "η_G")
