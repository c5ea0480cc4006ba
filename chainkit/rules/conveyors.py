"""Whether a conveyor's chain carries its load, and what could wear it out or let it run back.

Two rules of a drive also apply to a conveyor: the margin, and the minimum number of teeth.
"""

import math

from ..catalogue import tables
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say
from .teeth import FEWEST_TEETH, too_few

_FAST_M_MIN = tables.single("conveyor-fast")
_LONG_M = tables.single("conveyor-long")
_DRY_AND_SLIDING_M_MIN = 30
_DRY_OR_SLIDING_M_MIN = 60
_ABRASIVE = ("ashes", "cement", "coal", "coke", "gravel", "limestone", "salt", "sand", "stone")
_KINDS = {
    "roller": "engineered roller chain",
    "bushed": "bushed chain, with no rollers",
    "pintle": "pintle chain, with no rollers",
}


@rule(
    FAIL,
    "Tension in a conveyor chain",
    limit="The design tension is no more than the chain's allowable load.",
    source="Timken, conveyor step 5",
    remedy="Use a stronger chain, or more chains in parallel.",
)
def tension_too_high(design_kn: float, allowable_kn: float) -> Messages:
    if design_kn > allowable_kn:
        yield say("The tension is too high.")


@rule(
    FAIL,
    "Load on a roller",
    limit="A roller carries no more than its allowable load. An engineered chain has no such "
    "rating, so this book uses the rating of a listed chain that is no larger.",
    source="Timken, conveyor step 6 and table 67",
    remedy="Use larger rollers, or spread the load over more of them.",
)
def roller_overloaded(load_kg: float, allowed_kg: float, engineered: bool) -> Messages:
    if load_kg > allowed_kg:
        yield say(
            "A roller carries {load:kg}, but its {limit} is {allowed:kg}.",
            load=load_kg,
            limit="estimated limit" if engineered else "allowable load",
            allowed=allowed_kg,
        )


@rule(
    CAUTION,
    "Speed of a dry or sliding chain",
    limit=f"A chain that is dry, or that slides, runs at no more than {_DRY_OR_SLIDING_M_MIN} "
    f"m/min. A chain that is dry and also slides runs at no more than {_DRY_AND_SLIDING_M_MIN} "
    "m/min.",
    source=OWN,
    remedy="Reduce the speed, or use a lubricated chain that runs on rollers.",
)
def dry_or_sliding(speed_m_min: float, dry: bool, sliding: bool) -> Messages:
    most = _DRY_AND_SLIDING_M_MIN if dry and sliding else _DRY_OR_SLIDING_M_MIN
    if (dry or sliding) and speed_m_min > most:
        yield say(
            "Above {most:m/min}, a {state} chain heats and wears quickly, whatever its pull.",
            most=most,
            state="dry, sliding" if dry and sliding else "dry" if dry else "sliding",
        )


@rule(
    CAUTION,
    "Precision chain in an abrasive or corrosive material",
    limit="Single-pitch and double-pitch chain is kept out of these loose materials: "
    f"{', '.join(_ABRASIVE)}.",
    source=OWN,
    remedy="Use a bushed or pintle engineered chain that slides on its track.",
)
def harsh_material(chain: str, engineered: bool, *materials: str | None) -> Messages:
    if not engineered and any(material in _ABRASIVE for material in materials):
        yield say(
            "{chain} is precision chain, and this material will get into its close-fitting joints "
            "and ruin them.",
            chain=chain,
        )


@rule(
    CAUTION,
    "Slope too steep for friction to hold",
    limit="The tangent of the incline is no more than the chain's coefficient of friction.",
    source=OWN,
    remedy="Fit a backstop or a holding brake at the head shaft.",
)
def runs_back(incline_deg: float, friction: float) -> Messages:
    if incline_deg == 90:
        yield say("The load will run back when the drive stops.")
    elif math.tan(math.radians(incline_deg)) > friction:
        yield say("On this slope, friction will not hold the load when the drive stops.")


@rule(
    NOTE,
    "Gentle slope",
    limit="A conveyor without a backstop is level, because friction is not a reliable brake.",
    source=OWN,
    remedy=runs_back.remedy,
)
def may_run_back(incline_deg: float, friction: float) -> Messages:
    if incline_deg > 0 and not runs_back(incline_deg, friction):
        yield say("On a slope, the load can run back when the drive stops.")


@rule(
    CAUTION,
    "Engineered chain",
    limit="Timken's conveyor steps are written for single-pitch and double-pitch chain.",
    source=f"{OWN}, which extends those steps to engineered chain",
    remedy="Have the maker confirm the chain, its speed and its sprockets.",
)
def engineered_chain(chain: str, kind: str, pitch_mm: float) -> Messages:
    if kind in _KINDS:
        yield say(
            "{chain} is {kind}, of {pitch:mm} pitch. Timken wrote its steps for single-pitch and "
            "double-pitch chain. This book assumes that the same friction and speed coefficients "
            "apply.",
            chain=chain,
            kind=_KINDS[kind],
            pitch=pitch_mm,
        )


@rule(
    CAUTION,
    "Roller with no rating",
    limit="A roller that carries weight has a published rating. Timken table 67 gives none for "
    "engineered chain.",
    source=OWN,
    remedy="Ask the maker for a rating.",
)
def unrated_roller(chain: str, engineered: bool, held_to: str) -> Messages:
    if engineered:
        yield say(
            "Timken gives no roller load for {chain}. This book uses the load for {other}, whose "
            "roller, pin and width are no larger. That is only an estimate.",
            chain=chain,
            other=held_to,
        )


@rule(
    NOTE,
    "Standard rollers on a long or fast conveyor",
    limit=f"Standard rollers suit a conveyor of up to {_LONG_M:g} m and {_FAST_M_MIN:g} m/min.",
    source="Timken table 68",
)
def small_rollers(length_m: float, speed_m_min: float) -> Messages:
    if length_m > _LONG_M or speed_m_min > _FAST_M_MIN:
        yield say(
            "Above a length of {long:m} or a speed of {fast:m/min}, large rollers are usual: they "
            "run more smoothly and wear less (Timken table 68).",
            long=_LONG_M,
            fast=_FAST_M_MIN,
        )


@rule(
    NOTE,
    "Few teeth on a slow conveyor",
    limit=f"The head sprocket has at least {FEWEST_TEETH} teeth. Fewer teeth give only this note "
    f"up to {_FAST_M_MIN:g} m/min, and a caution above that speed.",
    source=f"{OWN}, with the speed from Timken table 68",
    remedy="A slow conveyor can accept this. For a steadier pull, use more teeth.",
)
def few_teeth_when_slow(teeth: int, speed_m_min: float) -> Messages:
    if speed_m_min <= _FAST_M_MIN:
        yield from too_few.test(teeth)
