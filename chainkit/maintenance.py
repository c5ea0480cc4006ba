"""Setting a chain's slack, measuring its wear, and finding faults."""

import math
import re
from dataclasses import dataclass

from . import formulas
from .catalogue import chains, tables
from .core.blanks import blanks_omitted
from .core.errors import ChainError, one_of, short_text, yes_or_no
from .core.handover import takes_a_result
from .core.ranges import LENGTH, PITCHES, TEETH, Range
from .core.terms import term
from .report.blocks import Block, Caution, Notes, Step, Verdict, Working, verdict, worked
from .report.result import Worded, rewordable
from .units import show

__all__ = ["Slack", "Wear", "slack", "troubleshoot", "wear"]
SYMPTOMS = {row["symptom"]: row["label"] for row in tables.rows("troubles")}
ANGLE = Range(0, 90, "°")
_EVERYDAY = {  # how a word for each symptom starts
    "noise": "nois|loud|rattl|clatter|clank|click|squea|grind|whin|knock",
    "vibration": "vibrat|whip|flap|slap|shak|bounc|flutter|surg|jerk",
    "side-wear": r"side|polish|misalign|align|crooked|rub|off\b|derail",
    "climbing": r"climb|jump|skip|slip|rid(?:e|ing)|stretch|worn|loose|slack|sag|off\b|derail",
    "broken-joints": "br(?:oke|eak)|snap",
    "clinging": "cling|hang|hook|stick|suck",
    "stiff": "stiff|kink|seiz|rust|frozen|tight|stick|bind",
    "broken-plates": "br(?:oke|eak)|snap|crack|fatigue",
}
_SEALED = re.compile(r"(?i)[ ,-]*\(?(?:(?<![a-z])[a-z]{1,2}[ '-]?rings?|\bsealed)\b\)?")
_SEALED_PCT = tables.single("wear-sealed")
STEEP_DEG = tables.single("slack-steep")
_LONG_SPAN_MM = tables.single("slack-long-span", "mm")
_GUIDED_SPAN_MM = 4000  # this book's own: about 160 pitches of a 1 in chain
_SHORT_STRETCH_MM = 250
_LEAST_GROWTH_PCT, _MOST_GROWTH_PCT = -0.2, 15  # beyond these, the pitches were miscounted


@dataclass(frozen=True)
class Slack(Worded):
    """How loose to leave the slack span."""

    slack_mm: float  #: By Timken's rule: 4 % of the span, or 2 %.
    movement_mm: tuple[float, float]  #: Least and most mid-span movement, by its table 69.
    notes: tuple[str, ...]  #: Where the two disagree, and whether the span needs support.
    steps: tuple[Step, ...]  #: The working.

    _columns = "slack_mm movement_mm notes"

    def blocks(self) -> list[Block]:
        low, high = (show(mm, "mm") for mm in self.movement_mm)
        text = (
            f"Aim for about {show(self.slack_mm, 'mm')} of slack. Timken table 69 allows {low} to "
            f"{high} of movement at mid-span."
        )
        return [Verdict("info", text), Notes(self.notes), Working(self.steps)]


@rewordable
@takes_a_result("slack")
@blanks_omitted
def slack(span_mm: float, angle_deg: float = 0, harsh: bool = False) -> Slack:
    """Return the slack for a span whose centre line rises at an angle.

    A ``Drive`` may stand for the span: ``slack(drive, 30)``.

    ``harsh`` is a drive that reverses often, or starts often under heavy load.

    >>> slack(508).movement_mm  # Timken table 69: 20 to 30 mm
    (20.32, 30.48)
    """
    span, steep = LENGTH.read("span_mm", span_mm), ANGLE.read("angle_deg", angle_deg) >= STEEP_DEG
    reasons = {
        "steep": steep,
        "long": span > _LONG_SPAN_MM + 1e-6,
        "harsh": yes_or_no("harsh", harsh),
    }
    why = " and ".join(word for word, applies in reasons.items() if applies)
    percent, lie = (
        tables.single("slack-tight" if why else "slack-usual"),
        "steep" if steep else "level",
    )
    low, high = (tables.single(f"movement-{lie}-{end}") for end in ("least", "most"))
    formula = f"{percent:g} % of the span, for {f'a {why}' if why else 'an ordinary'} drive"
    step = worked(
        "Slack", "", percent / 100 * term("span", span, "mm"), "mm", "Timken, installation"
    )
    step = step._replace(formula=formula)
    notes = []
    if percent < low:
        notes.append("Timken's rule is tighter here than its table, which looks only at the angle.")
    if span > _GUIDED_SPAN_MM:
        notes.append(
            f"A free span of over {show(_GUIDED_SPAN_MM, 'mm')} will whip with this much slack. "
            "Carry it on guides or idlers, and set the slack in the stretch that hangs free."
        )
    movement = span * low / 100, span * high / 100
    return Slack(step.value, movement, tuple(notes), (step,))


@dataclass(frozen=True)
class Wear(Worded):
    """A used chain's elongation against its limit."""

    elongation_pct: float  #: How much longer than nominal it is.
    limit_pct: float  #: The elongation at which to replace it.
    limit_mm: float  #: What the measured stretch would then read.
    notes: tuple[str, ...]  #: What qualifies the verdict.
    steps: tuple[Step, ...]  #: The working.

    _columns = "elongation_pct limit_pct limit_mm notes passes"

    @property
    def passes(self) -> bool:
        """Whether the chain may stay."""
        return self.elongation_pct < self.limit_pct - 1e-9

    def blocks(self) -> list[Block]:
        action = (
            f"Replace it when this stretch reads {show(self.limit_mm, 'mm')}."
            if self.passes
            else "Replace it."
        )
        grown, limit = show(self.elongation_pct, "%", 1), show(self.limit_pct, "%", 1)
        text = f"It has grown {grown}, against a limit of {limit}. {action}"
        return [verdict(self.passes, text, self.notes), Notes(self.notes), Working(self.steps)]


@rewordable
@takes_a_result("wear")
@blanks_omitted
def wear(
    chain: str | chains.Chain,
    pitches: int,
    measured_mm: float,
    large_teeth: int,
    fixed_centres: bool = False,
    sealed: bool = False,
) -> Wear:
    """Compare a length measured over some pitches with the limit.

    A ``Drive`` may stand for the chain and the teeth, as in ``wear(drive, 20, 517)``; and a
    ``Match`` for the chain and the reading, as in ``wear(match, large_teeth=57)``.

    The limit is 200/z % for the large sprocket, 3 % at most, and 1.5 % on fixed centres. It is
    1 % for a chain that is ``sealed``, or whose name says so, as ``"520 O-ring"`` does.

    >>> round(wear("80", 12, "12.24 in", 57).elongation_pct, 6)  # 12 in when new
    2.0
    """
    sealed = yes_or_no("sealed", sealed)
    if isinstance(chain, str) and _SEALED.search(short_text("The chain", chain)):
        chain, sealed = _SEALED.sub("", chain), True
    found = chains.any_chain(chain)
    pitch = found.pitch_mm
    count = PITCHES.read_whole("pitches", pitches)
    measured, teeth = (
        LENGTH.read("measured_mm", measured_mm),
        TEETH.read_whole("large_teeth", large_teeth),
    )
    fixed = yes_or_no("fixed_centres", fixed_centres)
    nominal, cap = count * pitch, tables.single("wear-fixed-centres" if fixed else "wear-most")
    cap, source = (_SEALED_PCT, "Wemoto, for sealed chain") if sealed else (cap, "Diamond Chain")
    stretch = term("measured", measured, "mm", 8) / (
        term("pitches", count) * term("p", pitch, "mm", 8)
    )
    steps = (
        worked("Elongation", "e", 100 * (stretch - 1), "%", "Timken glossary", 1),
        worked("Limit", "e_max", formulas.wear_limit_pct(term("z", teeth), cap), "%", source, 1),
    )
    grown, limit = (step.value for step in steps)
    if not _LEAST_GROWTH_PCT <= grown <= _MOST_GROWTH_PCT:
        raise ChainError(
            f"The measured length is {show(measured, 'mm')}, but {count} pitches are "
            f"{show(nominal, 'mm')} when new. Check the chain's size, and count the pitches again."
        )
    notes: list[str] = []
    if found.series == "vehicle" and max(grown, _SEALED_PCT) < limit:
        rings = (
            "Look for rubber rings between the plates. If it has them, it is sealed: replace it at "
            f"{_SEALED_PCT:g} %, or {show(nominal * (1 + _SEALED_PCT / 100), 'mm')} (Wemoto)."
        )
        notes.append(Caution(rings) if grown >= _SEALED_PCT else rings)
    if nominal < _SHORT_STRETCH_MM:
        error = 100 / nominal
        short = f"On so short a stretch, an error of 1 mm is {show(error, '%')}. Measure more."
        notes.append(Caution(short) if abs(limit - grown) < error else short)
    if not math.isnan(found.min_tensile_kn):
        notes.append(
            "A slack chain reads short, so measure it taut. The standard load is 1 % of the "
            f"breaking load, or {show(found.min_tensile_kn / 100, 'kN')} (Timken glossary)."
        )
    return Wear(grown, limit, nominal * (1 + limit / 100), tuple(notes), steps)


def _symptoms(typed: str) -> list[str]:
    """Return the symptom that is named, or else those that the text has a word for."""
    try:
        return [one_of("symptom", typed, SYMPTOMS)]
    except ChainError:
        text = str(typed).lower()
        if found := [name for name, word in _EVERYDAY.items() if re.search(rf"\b(?:{word})", text)]:
            return found
        raise


def troubleshoot(symptom: str) -> tuple[tuple[str, str], ...]:
    """Return (possible cause, what to do) for a symptom, after Timken's table 77.

    The symptoms are ``"noise"``, ``"vibration"``, ``"side-wear"``, ``"climbing"``,
    ``"broken-joints"``, ``"clinging"``, ``"stiff"`` and ``"broken-plates"``. Everyday words, such
    as ``"chain comes off"``, give the causes of every symptom that they may mean.
    """
    rows = (row for name in _symptoms(symptom) for row in tables.find("troubles", symptom=name))
    return tuple({row["cause"]: row["remedy"] for row in rows}.items())
