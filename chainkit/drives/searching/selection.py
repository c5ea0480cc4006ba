"""Selecting a drive for a duty."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ... import formulas, mechanics, units
from ...catalogue.chains import Chain
from ...core.blanks import blanks_omitted
from ...core.errors import ChainError, one_of
from ...core.handover import takes_a_result
from ...core.ranges import tooth_pair
from ...procedure import carries, driven_speed, pitch_diameter
from ...ratings.raters import sizes
from ...ratings.sources import SourceGiven
from ...rules import centres, lubrication, strength, teeth
from ...rules.finding import Finding, remark
from ..check import Drive, check
from ..checking.duty import ASSUMED_CENTRES, Duty
from ..checking.findings import failures
from ..checking.methods import METHODS
from ..checking.powers import Calculation, Pair
from . import alternatives, ranking, smallest
from .candidates import chains_to_try, small_teeth_to_try, tooth_pairs
from .search import Search
from .shortlist import Selection

STANDARDS = {"bs": "BS", "ansi": "ANSI"}
_LIMITED_BY = {strength.yields.name: "peak torque", lubrication.too_little.name: "lubrication"}
_FURTHER = (
    "No drive passes on SKF's tables. These ANSI drives are rated by Timken's tables, which cover "
    "more tooth counts and higher speeds."
)


def usual_standard(method: str) -> str:
    """Return the standard that a plant is taken to use: ANSI by Timken's method or in inches."""
    return units.metric_or_inch(METHODS[one_of("method", method, METHODS)].standard, "ansi")


def _limit(duty: Duty, nearest: Drive) -> Finding:
    """Say why the closest drive fails, which is also what limits the choice."""
    if not carries(nearest.design_kw, nearest.capacity_kw):
        return remark(
            "Power limits the choice: the strongest drive rated at this speed, {name}, carries "
            "{capacity:kW} of the {design:kW} needed. Try more strands or teeth, another series, "
            "or two drives.",
            name=nearest.name,
            capacity=nearest.capacity_kw,
            design=nearest.design_kw,
        )
    first = next(failures(nearest))
    limit = _LIMITED_BY.get(first.rule, "layout")
    remedy = first.remedy
    if first.rule == centres.too_big.name and duty.centres_are_assumed(nearest.chain.pitch_mm):
        remedy = (
            f"The centre distance was assumed at {ASSUMED_CENTRES} pitches; try giving your own."
        )
    return remark(
        "The {limit} limits the choice. The nearest drive that carries the power is {name}. "
        "{fault} {remedy}",
        limit=limit,
        name=nearest.name,
        fault=first.message,
        remedy=remedy,
    )


def _no_teeth(duty: Duty, most_teeth: int) -> Finding:
    return remark(
        "The ratio limits the choice: no pair of sprockets up to {most} teeth gives {ratio:+1}:1 "
        "within {tolerance:g} %. Widen the tolerance on the driven speed, try other teeth, or use "
        "two stages.",
        most=most_teeth,
        ratio=duty.speed_ratio,
        tolerance=duty.ratio_tolerance_pct,
    )


def _options(
    search: Search, chains: list[Chain], small_teeth: range, prefer: str
) -> tuple[list[Drive], list[Drive]]:
    """Return the options, and some drives that fail."""
    if prefer == "smallest":
        return smallest.options(search, chains, small_teeth)
    kept = alternatives.options(search, chains)
    if kept and prefer == "compact":
        _, compact = next(search.in_order(chains, compact=True))
        kept = [compact, *(drive for drive in kept if drive != compact)]
    return kept, alternatives.missed(search, kept)


def _selection(
    calculation: Calculation,
    chains: list[Chain],
    given_teeth: int | None,
    prefer: str,
    standard: str,
) -> Selection:
    duty, most_teeth = calculation.duty, calculation.method.max_teeth
    small_teeth = small_teeth_to_try(calculation, chains, given_teeth)
    findings = teeth.too_steep(duty.speed_ratio)
    pair = next(tooth_pairs(duty, sorted(small_teeth, key=ranking.teeth_grade), most_teeth), None)
    if not pair:
        return Selection((), (), (*findings, _no_teeth(duty, most_teeth)))
    search = Search(calculation, small_teeth, standard)
    kept, failing = _options(search, chains, small_teeth, prefer)
    rejected = alternatives.rejected(failing, kept)
    if kept and prefer == "sound":
        findings += alternatives.explanations(search, chains, kept)
    if rejected and not kept:
        findings.append(_limit(duty, rejected[0]))
    elif not kept:
        # ANSI's finest chain is rated to the highest speeds, by one source or another.
        finest = min(chains, key=lambda chain: (chain.pitch_mm, chain.series != "ansi"))
        try:
            calculation.rated_powers(finest, pair)
        except ChainError as problem:
            raise ChainError(f"No chain has a rating for this duty. {problem}") from None
    return Selection(tuple(kept), tuple(rejected), tuple(findings))


def _keeping(duty: Duty, pair: Pair, search: Callable[..., Selection]) -> Selection:
    """Search on given sprockets; or else on any, and say so."""
    found = Selection((), (), ())
    if duty.speed_miss(*pair) <= duty.allowed_miss:
        exact = replace(
            duty, driven_rpm=driven_speed(duty.driver_rpm, *pair), ratio_tolerance_pct=0
        )
        with suppress(ChainError):  # the tables may have no rating for these teeth
            found = search(exact, small_teeth=min(pair))
    again = (check(duty, one.chain, pair, one.method, source=one.source_given) for one in found)
    found = replace(found, drives=tuple(drive for drive in again if drive.passes))
    words = "The sprockets {z1}/{z2} are kept, so only the chain is chosen."
    if not found:
        found = search(duty)
        words = "No drive on {z1}/{z2} teeth suits this duty, so other teeth are tried."
    notes = [remark(words, z1=pair[0], z2=pair[1])]
    for drive in found.drives[:1]:
        load = formulas.pull_from_torque(
            drive.shafts[0].torque_nm,
            pitch_diameter(drive.chain.pitch_mm, drive.driver_teeth),
            mechanics.overhung_factor(drive.driver_teeth),
        )
        words = "With {name}, the overhung load on the driver shaft is {load:kN}."
        notes.append(remark(words, name=drive.name, load=load))
    return replace(found, findings=(*found.findings, *notes))


@takes_a_result("duty")
@blanks_omitted
def select(
    duty: Duty,
    method: str = "skf",
    series: str | None = None,
    small_teeth: int | None = None,
    *,
    max_strands: int = 3,
    source: SourceGiven | None = None,
    strands: int | None = None,
    prefer: str = "sound",
    standard: str | None = None,
    keep_teeth: Pair | None = None,
) -> Selection:
    """Find drives for a duty, by applying ``check`` to every chain and tooth pair.

    You can pass a ``Motor`` as the duty, and add keywords: ``select(motor, load="heavy")``.

    ``series`` is ``"bs"``, ``"ansi"``, ``"ansi-heavy"``, or None for all that the method rates.
    ``small_teeth`` fixes the small sprocket, and ``strands`` the strand count. ``method`` and
    ``source`` are as for ``check``. ``keep_teeth`` is a (driver, driven) pair to keep, such as a
    ``Motor``'s, unless ``small_teeth`` is given. If no drive on it passes, a note says so.

    The first drive is the smallest single-strand standard chain that does the job with no caution
    and with a margin, on preferred sprockets. It is of the plant's ``standard``, ``"bs"`` or
    ``"ansi"``, unless a drive of the other standard is better; a note then says why. The default is
    BS; by Timken's method or inside inch ``display_units`` it is ANSI. The later drives are more
    compact, lighter, simpler to lubricate, or of the other standard. This is the recommended order,
    ``prefer="sound"``. It may improve in a later release. ``prefer="compact"`` puts first the
    acceptable drive that needs the least space.

    ``prefer="smallest"`` ignores cautions, and its order will not change: 19 or more teeth, an odd
    count, SKF's preferred sizes, fewest strands and smallest pitch.

    If nothing passes on SKF's tables, and no ``source`` is given, Timken's are tried: they cover
    more tooth counts and higher speeds. When nothing passes, ``drives`` is empty and ``notes`` says
    why. ChainError is raised if no chain has a rating at all at this speed, temperature or number
    of teeth.

    >>> [d.name for d in select(Duty(7.5, 57, 32), series="bs", small_teeth=17).drives]
    ['24B-1, 17/30', '20B-2, 17/30']
    """
    calculation = Calculation(duty, method, source)
    if keep_teeth is not None and small_teeth is None:
        search = partial(select, method=method, series=series, source=source, standard=standard)
        search = partial(search, max_strands=max_strands, strands=strands, prefer=prefer)
        return _keeping(duty, tooth_pair("keep_teeth", keep_teeth), search)
    to_try = chains_to_try(calculation.source, series, max_strands, strands)
    prefer = one_of("prefer", prefer, ranking.PREFERENCES)
    standard = one_of("standard", standard or usual_standard(method), STANDARDS)
    found = _selection(calculation, to_try, small_teeth, prefer, standard)
    if found.drives or source is not None or calculation.source.name != "skf":
        return found
    timken = Calculation(duty, method, "timken")
    ansi = [chain for chain in to_try if chain.size in sizes("timken")]
    with suppress(ChainError):  # Timken's tables may have no rating either
        further = _selection(timken, ansi, small_teeth, prefer, standard) if ansi else found
        if further.drives:
            return replace(further, findings=(*further.findings, remark(_FURTHER)))
    return found
