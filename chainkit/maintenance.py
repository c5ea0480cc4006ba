"""Setting a chain's slack, measuring its wear, and finding faults."""

import math
import re
from dataclasses import dataclass, field

from . import formulas
from .catalogue import chains, tables
from .core.blanks import blanks_omitted
from .core.errors import ChainError, one_of, short_text, yes_or_no
from .core.handover import NextSteps, takes_a_result
from .core.ranges import LENGTH, PITCHES, TEETH, Range
from .core.terms import term
from .report.blocks import Block, Notes, Step, Working, worked
from .rules import wear as rules
from .rules.finding import Advised, Finding, Judged, remark, verdict
from .units import show

__all__ = ["Slack", "Wear", "slack", "troubleshoot", "wear"]
SYMPTOMS = {row["symptom"]: row["label"] for row in tables.rows("troubles")}
ANGLE = Range(0, 90, "°")
# How the everyday words for each symptom start. The site's search reads these too.
SYMPTOM_WORDS = {
    "noise": "nois|loud|rattl|clatter|clank|clunk|click|squea|grind|whin|knock|chatter|screech",
    "vibration": "vibrat|whip|flap|slap|shak|bounc|flutter|surg|jerk|judder|puls|oscillat",
    "side-wear": (
        r"side|polish|misalign|align|out of line|crooked|rub(?:s|bed|bing)?\b|scrap(?:e|ing)"
        r"|wobbl|wander|weav|twist|off\b|derail"
    ),
    "climbing": (
        r"climb|jump|skip|slip|pop|ratchet|rid(?:e|ing)|stretch|elongat|too long|longer|lengthen"
        r"|gr[eo]w|worn|wear|loose|slack|sag|droop|off\b|derail"
    ),
    "broken-joints": "br(?:oke|eak)|snap|shear",
    "clinging": "cling|hang|hook|stick|stuck|suck",
    "stiff": "stiff|kink|seiz|rust|corrod|frozen|tight|stick|stuck|bind",
    "broken-plates": "br(?:oke|eak)|snap|crack|fatigue",
}
_SEALED = re.compile(r"(?i)[ ,-]*\(?(?:(?<![a-z])[a-z]{1,2}[ '-]?rings?|\bsealed)\b\)?")
STEEP_DEG = tables.single("slack-steep")
_LONG_SPAN_MM = tables.single("slack-long-span", "mm")
# Beyond these elongations, the pitches were miscounted.
_LEAST_GROWTH_PCT = -0.2
_MOST_GROWTH_PCT = 15


def _slack_mm(share: float, span_mm: float) -> float:
    return share * span_mm


def _elongation_pct(measured_mm: float, pitches: float, pitch_mm: float) -> float:
    return 100 * (measured_mm / (pitches * pitch_mm) - 1)


@dataclass(frozen=True)
class Slack(Advised):
    """How loose to leave the slack span."""

    slack_mm: float  #: By Timken's rule: 4 % of the span, or 2 %.
    movement_mm: tuple[float, float]  #: Least and most mid-span movement, by its table 69.
    findings: tuple[Finding, ...] = field(repr=False)
    span_mm: float = field(repr=False)
    slack_pct: float = field(repr=False)
    kind_of_drive: str = field(repr=False)  # such as "a drive that is steep"

    _columns = "slack_mm movement_mm notes"

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        found = _slack_mm(self.slack_pct / 100, term("span", self.span_mm, "mm"))
        formula = f"{self.slack_pct:g} % of the span, for {self.kind_of_drive}"
        return (worked("Slack", "", found, "mm", "Timken, installation")._replace(formula=formula),)

    def blocks(self) -> list[Block]:
        low, high = (show(mm, "mm") for mm in self.movement_mm)
        text = (
            f"Set about {show(self.slack_mm, 'mm')} of slack. Timken table 69 allows {low} to "
            f"{high} of movement at mid-span."
        )
        return [verdict(self.findings, text, passing=False), Notes(self.notes), Working(self.steps)]


@takes_a_result("slack")
@blanks_omitted
def slack(span_mm: float, angle_deg: float = 0, harsh: bool = False) -> Slack:
    """Return the slack for a span whose centre line rises at an angle.

    You can pass a ``Drive`` as the span: ``slack(drive, 30)``.

    Set ``harsh`` for a drive that reverses often, or starts often under heavy load.

    >>> slack(508).movement_mm  # Timken table 69: 20 to 30 mm
    (20.32, 30.48)
    """
    span = LENGTH.read("span_mm", span_mm)
    steep = ANGLE.read("angle_deg", angle_deg) >= STEEP_DEG
    reasons = {
        "is steep": steep,
        "is long": span > _LONG_SPAN_MM + 1e-6,
        "reverses or starts often": yes_or_no("harsh", harsh),
    }
    why = " and ".join(word for word, applies in reasons.items() if applies)
    percent = tables.single("slack-tight" if why else "slack-usual")
    lie = "steep" if steep else "level"
    low, high = (tables.single(f"movement-{lie}-{end}") for end in ("least", "most"))
    findings = (*rules.tighter_than_the_table(percent, low), *rules.needs_guides(span))
    movement = span * low / 100, span * high / 100
    kind = f"a drive that {why}" if why else "an ordinary drive"
    return Slack(_slack_mm(percent / 100, span), movement, findings, span, percent, kind)


@dataclass(frozen=True)
class Wear(Judged):
    """A used chain's elongation against its limit."""

    elongation_pct: float  #: How much longer than nominal it is.
    limit_pct: float  #: The elongation at which to replace it.
    limit_mm: float  #: What the same pitches would then measure.
    findings: tuple[Finding, ...] = field(repr=False)
    chain: chains.Chain = field(repr=False)
    pitches: int = field(repr=False)
    measured_mm: float = field(repr=False)
    large_teeth: int = field(repr=False)
    most_pct: float = field(repr=False)  # the limit on a sprocket with few teeth
    sealed: bool = field(repr=False)

    leads_on_if = "SKF's order codes here do not cover sealed chain."

    _columns = "elongation_pct limit_pct limit_mm notes passes"

    def next_steps(self) -> NextSteps:
        return {} if self.sealed else {"order": {"chain": self.chain.name}}

    def _percentages(self) -> tuple[rules.Apart, rules.Apart]:
        """Return the elongation and the limit, each with the decimals that the verdict needs."""
        earlier = (rules.CYCLE_PCT, rules.SEALED_PCT) if self.chain.series == "vehicle" else ()
        return (
            rules.percent(self.elongation_pct, self.limit_pct, *earlier),
            rules.percent(self.limit_pct, self.elongation_pct),
        )

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        grown = _elongation_pct(
            term("measured", self.measured_mm, "mm", 8),
            term("pitches", self.pitches),
            term("p", self.chain.pitch_mm, "mm", 8),
        )
        limit = formulas.wear_limit_pct(term("z", self.large_teeth), self.most_pct)
        source = rules.SEALED_SOURCE if self.sealed else "Diamond Chain"
        shown_grown, shown_limit = self._percentages()
        return (
            worked("Elongation", "e", grown, "%", "Timken glossary", shown_grown.finer),
            worked("Limit", "e_max", limit, "%", source, shown_limit.finer),
        )

    def blocks(self) -> list[Block]:
        grown, limit = self._percentages()
        length = rules.Apart(self.limit_mm, "mm", (self.measured_mm,))
        latest = ", at the latest" if self.chain.series == "vehicle" and not self.sealed else ""
        text = (
            f"The elongation is {grown}, and the limit is {limit}. Replace the chain when these "
            f"pitches measure {length}{latest}."
        )
        headline = verdict(self.findings, text if self.passes else "")
        return [headline, Notes(self.notes), Working(self.steps)]


def _earlier_limit(size: str, grown: float, limit: float, new_mm: float) -> list[Finding]:
    """Check a vehicle's chain, which may need replacing before an industrial chain would."""
    if tables.find("vehicle_chains", name=size, used_on="cycle"):
        return rules.worn_cycle_chain(grown, new_mm) + rules.cycle_chain(grown, new_mm)
    return rules.worn_if_sealed(grown, new_mm) + rules.may_be_sealed(grown, limit, new_mm)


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

    A ``Drive`` can give the chain and the teeth, as in ``wear(drive, 20, 517)``. A ``Match`` can
    give the chain and the reading, as in ``wear(match, large_teeth=57)``.

    The limit is 200/z % for the large sprocket, 3 % at most, and 1.5 % on fixed centres. It is
    1 % for a chain that is ``sealed``, or whose name says so, as ``"520 O-ring"`` does. A cycle
    chain, such as ``"410"``, gets a caution from 0.5 %.

    >>> round(wear("80", 12, "12.24 in", 57).elongation_pct, 6)  # 12 in when new
    2.0
    """
    sealed = yes_or_no("sealed", sealed)
    if isinstance(chain, str) and _SEALED.search(short_text("The chain", chain)):
        chain = _SEALED.sub("", chain)
        sealed = True
    found = chains.any_chain(chain)
    count = PITCHES.read_whole("pitches", pitches)
    measured = LENGTH.read("measured_mm", measured_mm)
    teeth = TEETH.read_whole("large_teeth", large_teeth)
    fixed = yes_or_no("fixed_centres", fixed_centres)
    nominal = count * found.pitch_mm
    unsealed = tables.single("wear-fixed-centres" if fixed else "wear-most")
    most = rules.SEALED_PCT if sealed else unsealed
    grown = _elongation_pct(measured, count, found.pitch_mm)
    limit = formulas.wear_limit_pct(teeth, most)
    if not _LEAST_GROWTH_PCT <= grown <= _MOST_GROWTH_PCT:
        raise ChainError(
            f"The measured length is {show(measured, 'mm')}, but {count} pitches are "
            f"{show(nominal, 'mm')} when new. Check the chain's size, and count the pitches again."
        )
    findings = rules.worn_out(grown, limit)
    if found.series == "vehicle" and not findings:
        findings += _earlier_limit(found.size, grown, limit, nominal)
    findings += rules.too_close_to_tell(grown, limit, nominal) or rules.short_stretch(nominal)
    if not math.isnan(found.min_tensile_kn):
        taut = (
            "Pull the chain taut to measure it, or the reading will be too short. The standard "
            "measuring load is 1 % of the breaking load, or {load:kN} (Timken glossary)."
        )
        findings.append(remark(taut, load=found.min_tensile_kn / 100))
    longest = rules.length_at(nominal, limit)
    return Wear(grown, limit, longest, tuple(findings), found, count, measured, teeth, most, sealed)


def _symptoms(typed: str) -> list[str]:
    """Return the symptom that is named, or else those that the text has a word for."""
    try:
        return [one_of("symptom", typed, SYMPTOMS)]
    except ChainError:
        text = str(typed).lower()
        found = [name for name, word in SYMPTOM_WORDS.items() if re.search(rf"\b(?:{word})", text)]
        if not found:
            raise
        return found


def troubleshoot(symptom: str) -> tuple[tuple[str, str], ...]:
    """Return (possible cause, what to do) for a symptom, after Timken's table 77.

    The symptoms are ``"noise"``, ``"vibration"``, ``"side-wear"``, ``"climbing"``,
    ``"broken-joints"``, ``"clinging"``, ``"stiff"`` and ``"broken-plates"``. Everyday words, such
    as ``"chain comes off"``, give the causes of every symptom that they may mean.
    """
    rows = (row for name in _symptoms(symptom) for row in tables.find("troubles", symptom=name))
    return tuple({row["cause"]: row["remedy"] for row in rows}.items())
