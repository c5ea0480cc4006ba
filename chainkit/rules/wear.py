"""The slack of a chain in service, and the elongation at which it is worn out."""

from typing import NamedTuple

from ..catalogue import tables
from ..units import show
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say

SEALED_PCT = tables.single("wear-sealed")
CYCLE_PCT = 0.5
_CYCLE_LATEST_PCT = 1
_GUIDED_SPAN_MM = 4000  # about 160 pitches of a 1 in chain
_SHORT_STRETCH_MM = 250
_READING_MM = 1  # the error of a rule
_MOST_FINER = 7
_CYCLE_SOURCE = "Cycle dealers' advice"
SEALED_SOURCE = "Wemoto, for sealed chain"


class Apart(NamedTuple):
    """A figure that is printed with enough decimals to tell it from those it is compared with.

    >>> str(Apart(391.026, "mm", (385,))), str(Apart(391.026, "mm", (391,)))
    ('391 mm', '391.03 mm')
    """

    value: float
    unit: str
    others: tuple[float, ...]
    least_finer: int = 0

    @property
    def finer(self) -> int:
        """The decimals that it needs beyond the usual number, in the current units."""
        for finer in range(self.least_finer, _MOST_FINER):
            printed = [show(other, self.unit, finer) for other in self.others]
            if show(self.value, self.unit, finer) not in printed:
                return finer
        return _MOST_FINER

    def __str__(self) -> str:
        return show(self.value, self.unit, self.finer)


def percent(value: float, *others: float) -> Apart:
    return Apart(value, "%", others, least_finer=1)


def length_at(new_mm: float, limit_pct: float) -> float:
    """Return what a section of chain measures at an elongation."""
    return new_mm * (1 + limit_pct / 100)


def _reading_at(new_mm: float, limit_pct: float, elongation_pct: float) -> Apart:
    return Apart(length_at(new_mm, limit_pct), "mm", (length_at(new_mm, elongation_pct),))


def _reached(elongation_pct: float, limit_pct: float) -> bool:
    return elongation_pct >= limit_pct - 1e-9


@rule(
    NOTE,
    "Slack that is tighter than the table",
    limit="The slack by Timken's rule is within the movement that its table allows.",
    source="Timken, installation and table 69",
)
def tighter_than_the_table(slack_pct: float, least_pct: float) -> Messages:
    if slack_pct < least_pct:
        yield say(
            "Here Timken's rule gives less slack than its table, because the table considers only "
            "the angle."
        )


@rule(
    NOTE,
    "Long free span",
    limit=f"A span without support is at most {_GUIDED_SPAN_MM} mm long.",
    source=OWN,
    remedy="Support the span on guides or idlers, and set the slack in the part that hangs free.",
)
def needs_guides(span_mm: float) -> Messages:
    if span_mm > _GUIDED_SPAN_MM:
        yield say(
            "A free span of over {most:mm} will whip with this much slack.", most=_GUIDED_SPAN_MM
        )


@rule(
    FAIL,
    "Worn-out chain",
    limit="The elongation is under 200/z %, where the large sprocket has z teeth, and under "
    f"{tables.single('wear-most'):g} %. On fixed centres it is also under "
    f"{tables.single('wear-fixed-centres'):g} %, and for sealed chain under {SEALED_PCT:g} %.",
    source=f"Diamond Chain; {SEALED_SOURCE}",
    remedy="Replace the chain.",
)
def worn_out(elongation_pct: float, limit_pct: float) -> Messages:
    if _reached(elongation_pct, limit_pct):
        yield say(
            "The elongation is {grown}, and the limit is {limit}.",
            grown=percent(elongation_pct, limit_pct),
            limit=percent(limit_pct, elongation_pct),
        )


def _rings(elongation_pct: float, new_mm: float) -> Messages:
    yield say(
        "Look for rubber rings between the link plates. If the chain has them, it is sealed: "
        "replace it at {limit:g} %, or {length} (Wemoto).",
        limit=SEALED_PCT,
        length=_reading_at(new_mm, SEALED_PCT, elongation_pct),
    )


@rule(
    CAUTION,
    "Chain that is worn out if it is sealed",
    limit=f"A motorcycle, kart or scooter chain has an elongation under {SEALED_PCT:g} %. Its name "
    "does not always say that it is sealed.",
    source=SEALED_SOURCE,
    remedy="If the chain is sealed, replace it now.",
)
def worn_if_sealed(elongation_pct: float, new_mm: float) -> Messages:
    if _reached(elongation_pct, SEALED_PCT):
        yield from _rings(elongation_pct, new_mm)


@rule(
    NOTE,
    "Chain that may be sealed",
    limit=f"Below {SEALED_PCT:g} %, such a chain gets a note of the limit for sealed chain.",
    source=SEALED_SOURCE,
)
def may_be_sealed(elongation_pct: float, limit_pct: float, new_mm: float) -> Messages:
    if limit_pct > SEALED_PCT and not _reached(elongation_pct, SEALED_PCT):
        yield from _rings(elongation_pct, new_mm)


def _cycle_advice(elongation_pct: float, new_mm: float) -> Messages:
    yield say(
        "Cycle chain is replaced at {least:g} to {most:g} %, before it wears the sprockets (cycle "
        "dealers' advice). Over the measured pitches, that is {short} to {long}.",
        least=CYCLE_PCT,
        most=_CYCLE_LATEST_PCT,
        short=_reading_at(new_mm, CYCLE_PCT, elongation_pct),
        long=_reading_at(new_mm, _CYCLE_LATEST_PCT, elongation_pct),
    )


@rule(
    CAUTION,
    "Worn cycle chain",
    limit=f"A cycle chain has an elongation under {CYCLE_PCT:g} %. Dealers replace it at "
    f"{CYCLE_PCT:g} to {_CYCLE_LATEST_PCT:g} %, long before the limit for industrial chain.",
    source=_CYCLE_SOURCE,
    remedy="On a cycle, replace it now.",
)
def worn_cycle_chain(elongation_pct: float, new_mm: float) -> Messages:
    if _reached(elongation_pct, CYCLE_PCT):
        yield from _cycle_advice(elongation_pct, new_mm)


@rule(
    NOTE,
    "Cycle chain",
    limit=f"Below {CYCLE_PCT:g} %, a cycle chain gets a note of the dealers' limit.",
    source=_CYCLE_SOURCE,
)
def cycle_chain(elongation_pct: float, new_mm: float) -> Messages:
    if not _reached(elongation_pct, CYCLE_PCT):
        yield from _cycle_advice(elongation_pct, new_mm)


@rule(
    NOTE,
    "Short measured length",
    limit=f"Wear is measured over at least {_SHORT_STRETCH_MM} mm.",
    source=OWN,
    remedy="Measure more pitches.",
)
def short_stretch(new_mm: float) -> Messages:
    if new_mm < _SHORT_STRETCH_MM:
        yield say(
            "Over such a short length, a reading error of {reading:mm} changes the elongation by "
            "{error:%}.",
            reading=_READING_MM,
            error=100 * _READING_MM / new_mm,
        )


@rule(
    CAUTION,
    "Short measured length that is near its limit",
    limit=f"A measured length under {_SHORT_STRETCH_MM} mm is at least {_READING_MM} mm from its "
    "limit, so that an error in the reading cannot change the verdict.",
    source=OWN,
    remedy=short_stretch.remedy,
)
def too_close_to_tell(elongation_pct: float, limit_pct: float, new_mm: float) -> Messages:
    if abs(limit_pct - elongation_pct) < 100 * _READING_MM / new_mm:
        yield from short_stretch.test(new_mm)
