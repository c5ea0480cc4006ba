"""What qualifies the verdict on a conveyor's chain: the rules that apply, and the assumptions."""

from collections.abc import Iterator

from ..catalogue import tables
from ..rules import conveyors as rules
from ..rules.finding import Finding, remark, remarks
from ..rules.power import no_margin
from ..rules.teeth import too_few
from .chains import ConveyorChain
from .duty import Conveyor, rolls, slides

_MATCH_MM = tables.single("conveyor-match", "mm")


def _rising(incline_deg: float, friction: float) -> Iterator[Finding]:
    yield from rules.runs_back(incline_deg, friction)
    yield from rules.may_run_back(incline_deg, friction)
    if incline_deg > 0:
        yield remark(
            "This book does not cover hoisting. Do not use this result for a hoist, for lifting "
            "people, or for a load that anyone can stand under."
        )
    if incline_deg == 90:
        yield remark("Buckets that scoop their load need more pull and power than this.")


def _on_its_track(c: Conveyor, chain: ConveyorChain) -> Iterator[Finding]:
    if rolls(c):
        yield from rules.unrated_roller(chain.name, chain.engineered, chain.roller_basis)
    if not chain.engineered:
        if chain.roller == "standard" and rolls(c):
            yield from rules.small_rollers(c.length_m, c.speed_m_min)
    elif chain.roller == "standard" and rolls(c):
        yield remark("The rollers are assumed to run on a rail that fits between the link plates.")
    elif chain.roller == "large":
        yield remark("The rollers are assumed to be plain, not flanged.")
    elif slides(c):
        yield remark("The chain is assumed to slide on the edges of its link plates.")


def findings(
    c: Conveyor, chain: ConveyorChain, friction: float, utilisation: float
) -> Iterator[Finding]:
    """The utilisation is the design tension over the allowable load."""
    yield from rules.dry_or_sliding(c.speed_m_min, not c.lubricated, slides(c))
    yield from rules.harsh_material(chain.name, chain.engineered, c.dragged, c.sideboards)
    yield from _rising(c.incline_deg, friction)
    yield from rules.engineered_chain(chain.name, chain.kind, chain.pitch_mm)
    yield from _on_its_track(c, chain)
    yield from remarks(chain.notes)
    if utilisation <= 1:
        # A drive's remedy does not apply: more teeth do not strengthen a conveyor's chain.
        for finding in no_margin(utilisation):
            yield finding._replace(remedy=rules.tension_too_high.remedy)
    yield remark(
        "The method does not allow for shock. Dropped loads, jams and frequent starts need a "
        "margin: ask the maker how much."
    )
    if c.head_teeth:
        yield from rules.few_teeth_when_slow(c.head_teeth, c.speed_m_min) or too_few(c.head_teeth)
    if c.chains > 1:
        yield remark(
            "The chains are assumed to share the load equally. Order them as a matched set, and "
            "align the head sprockets' teeth. Timken's class 2 chains match within {match:mm}.",
            match=_MATCH_MM,
        )
    if rolls(c) and not c.roller_load_kg and not c.dragged:
        yield remark(
            "The load is assumed to be spread evenly. For single items, give the load on one "
            "roller."
        )
