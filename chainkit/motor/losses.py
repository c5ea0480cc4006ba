"""What a gearbox or a belt loses, by SKF's typical efficiencies."""

from collections.abc import Iterator

from ..catalogue import tables
from ..core.errors import ChainError
from ..core.terms import term
from ..report.blocks import Caution, Step, given, worked
from ..units import rounded, show

_PARTS = {row["name"]: row for row in tables.rows("efficiencies")}
GEARBOXES = {name: row["label"] for name, row in _PARTS.items() if row["part"] == "gearbox"}
GEARBOXES |= {"worm": "Worm, small", "none": "None"}
BELTS = {"none": "None"} | {n: row["label"] for n, row in _PARTS.items() if row["part"] == "belt"}
# These limits are this book's own.
_WORM_RATIOS, _SMALL_WORM_KW = (5, 60), 15
_MOST_IN_A_STAGE, _MOST_STAGES = 7, 3
_DIRECT = 0.05  # the share by which a speed may be missed with no gearbox


def listed(name: str, symbol: str) -> Step:
    """Return a part's efficiency: the lower end, where SKF gives a range."""
    row = _PARTS[name]
    title = f"{row['part'].capitalize()}'s efficiency"
    return Step(title, symbol, "", row["label"], float(row["low"]), "", row["source"])


def _worm(ratio: float) -> Step:
    low, high = _WORM_RATIOS
    if not low <= ratio <= high:
        raise ChainError(
            f"{_wanted(ratio)}. SKF's rule for a worm is used here only from {low}:1 to {high}:1. "
            "Enter the maker's efficiency, or choose another gearbox."
        )
    left = (100 - term("i", ratio)) / 100
    return worked("Gearbox's efficiency", "η_G", left, "", "SKF formula 7.1.3", 1)


def _wanted(ratio: float) -> str:
    return f"The speeds need a gearbox ratio of {rounded(ratio)}:1"


def gearbox_steps(gearbox: str, ratio: float, own: float | None) -> list[Step]:
    """Return a gearbox's efficiency, if there is a gearbox."""
    direct = abs(ratio - 1) <= _DIRECT
    if gearbox == "none" and direct:
        return []
    if direct:
        raise ChainError(f"{_wanted(ratio)}, so none is needed. Set the gearbox to none.")
    if ratio < 1:
        raise ChainError(
            f"{_wanted(ratio)}: the motor is too slow. Take a faster one, or other teeth."
        )
    if gearbox == "none":
        raise ChainError(f"{_wanted(ratio)}. Choose a gearbox, or change the teeth or the belt.")
    if own is not None:
        return [given("Gearbox's efficiency", "η_G", own)]
    return [_worm(ratio) if gearbox == "worm" else listed(gearbox, "η_G")]


def gearbox_notes(gearbox: str, ratio: float, own: float | None, kw: float) -> Iterator[str]:
    if gearbox == "none":
        if own:
            yield "A gearbox's efficiency is not used, as there is none."
        return
    if gearbox != "worm" and ratio > _MOST_IN_A_STAGE ** (stages := int(_PARTS[gearbox]["stages"])):
        more = (
            "Choose more stages"
            if stages < _MOST_STAGES
            else "Ask for a further stage, or add a belt"
        )
        yield Caution(
            f"{_wanted(ratio)}, and one stage seldom gives more than {_MOST_IN_A_STAGE}:1. "
            f"{more}, and allow for the power that is lost there."
        )
    if own is not None:
        return
    if gearbox == "worm":
        small = f"SKF's rule is for a worm with centres under {show(150, 'mm')}"
        if kw > _SMALL_WORM_KW:
            yield Caution(f"{small}, which would not carry this. Enter the maker's efficiency.")
        else:
            yield f"{small}. Larger ones lose less."
    yield "The gearbox's efficiency is only typical: enter its maker's figure when you have it."
