"""The chain's length: offset links, short chains, and the slack on fixed centres."""

from ..catalogue import tables
from ..core.message import Message
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say

_OFFSET_LINK_LOSS_PCT = tables.single("offset-link-loss")
OFFSET_LINK_FACTOR = 1 - _OFFSET_LINK_LOSS_PCT / 100
RATED_LENGTH = int(tables.single("rated-length"))  # pitches
SHORT_CHAIN = 60  # pitches
HARD_WORKED = 0.8  # utilisation
# Spare chain, as a fraction of the centre distance. With the maximum, the middle of a span can move
# by 6 % of its length, which is the limit in Timken table 69. The movement is proportional to the
# square root of the spare length.
_MOST_SPARE = 0.0024
_MOST_SPARE_IF_TIGHT = _MOST_SPARE / 4  # 3 % of movement
_LEAST_SPARE = _MOST_SPARE / 9  # 2 % of movement, the least that Timken gives any drive
_LONG_CENTRES_MM = tables.single("slack-long-span", "mm")
_EVEN = "Use an even length, and move a shaft or add an idler."


@rule(
    CAUTION,
    "Offset link",
    limit=f"The length is even. An offset link reduces the capacity by {_OFFSET_LINK_LOSS_PCT:g} "
    "%.",
    source="Tsubaki, The Complete Guide to Chain, table 2.1",
    remedy=_EVEN,
)
def offset_link(pitches: int) -> Messages:
    if pitches % 2:
        yield say(
            "{pitches} pitches need an offset link, which reduces the capacity by {loss:g} % "
            "(Tsubaki). {fewer} or {more} pitches need none.",
            pitches=pitches,
            loss=_OFFSET_LINK_LOSS_PCT,
            fewer=pitches - 1,
            more=pitches + 1,
        )


@rule(
    FAIL,
    "Offset link that cannot be used",
    limit="The length is even on heavy chain, and in any duty that needs a press-fit link.",
    source="SKF, offset links; Diamond Chain",
    remedy=_EVEN,
)
def no_offset_link(pitches: int, heavy_chain: bool, severe_duty: Message | None) -> Messages:
    heavy = "SKF makes no offset link for heavy chain."
    if pitches == 1 and heavy_chain:  # a loose offset link
        yield say(heavy)
    elif pitches % 2 and (heavy_chain or severe_duty):
        unwise = say("Do not use one, because of {duty}.", duty=severe_duty)
        yield say(
            "{pitches} pitches need an offset link. {why} {fewer} or {more} pitches need none.",
            pitches=pitches,
            why=heavy if heavy_chain else unwise,
            fewer=pitches - 1,
            more=pitches + 1,
        )


@rule(
    FAIL,
    "Chain too short for new sprockets",
    limit="After a change of sprockets, the chain is long enough to keep the sprockets from "
    "touching.",
    source="Geometry",
    remedy="Fit a longer chain.",
)
def too_short(centres_mm: float | None) -> Messages:
    if centres_mm is None:
        yield say("This chain is too short for the new sprockets.")


@rule(
    CAUTION,
    "Short chain at a high utilisation",
    limit=f"A chain under {SHORT_CHAIN} pitches has a utilisation of at most "
    f"{100 * HARD_WORKED:g} %.",
    source=OWN,
    remedy="Increase the centre distance, or add a strand.",
)
def short_and_hard_worked(pitches: int, utilisation: float) -> Messages:
    if pitches < SHORT_CHAIN and utilisation > HARD_WORKED:
        yield say(
            "A chain of only {pitches} pitches, at a utilisation of {percent:.0f} %, may not reach "
            "its rated life: each link meets the sprockets far more often than the ratings assume.",
            pitches=pitches,
            percent=100 * utilisation,
        )


@rule(
    NOTE,
    "Rated length",
    limit=f"The ratings assume a chain of {RATED_LENGTH} pitches.",
    source="Timken, horsepower ratings",
)
def under_the_rated_length(pitches: int) -> Messages:
    if pitches < RATED_LENGTH:
        yield say(
            "The rated life assumes a chain of {rated} pitches (Timken) or 120 (ZKL). This chain "
            "has {pitches}, so it wears faster.",
            rated=RATED_LENGTH,
            pitches=pitches,
        )


@rule(
    CAUTION,
    "Taut chain on fixed centres",
    limit="The middle of a span can move by at least 2 % of its length.",
    source="Timken table 69",
    remedy="Change the teeth, or fit two more pitches and a tensioner.",
)
def taut(spare_mm: float, centres_mm: float) -> Messages:
    if spare_mm < _LEAST_SPARE * centres_mm:
        yield say(
            "The chain only just reaches. It will run taut and load the bearings, and cannot be "
            "joined if the centre distance is slightly longer."
        )


@rule(
    CAUTION,
    "Chain too long for fixed centres",
    limit="The chain is less than two pitches longer than it needs to be.",
    source="Geometry",
    remedy="Shorten the chain.",
)
def too_long(spare_mm: float, centres_mm: float, pitch_mm: float) -> Messages:
    extra = 2 * int((spare_mm - _LEAST_SPARE * centres_mm) / pitch_mm / 2)
    if extra:
        yield say("The chain is {extra} pitches too long for these fixed centres.", extra=extra)


@rule(
    CAUTION,
    "Tensioner on fixed centres",
    limit="The middle of a span moves by at most 6 % of its length. The limit is 3 % for a drive "
    f"that reverses or starts often, and for a centre distance above {_LONG_CENTRES_MM:.0f} mm.",
    source="Timken, installation and table 69",
    remedy="The tensioner must take up this length, and then the wear.",
)
def slack(spare_mm: float, centres_mm: float, harsh: bool, reversing: bool = False) -> Messages:
    tight = harsh or centres_mm > _LONG_CENTRES_MM + 1e-6
    if spare_mm > (_MOST_SPARE_IF_TIGHT if tight else _MOST_SPARE) * centres_mm:
        locked = (
            "that locks in place and can carry the full pull. Do not use a spring tensioner, "
            "because a reversing drive has no slack span"
        )
        yield say(
            "The shafts cannot move, and the chain is {spare:mm} too long for them. Fit a "
            "tensioner {which}.",
            spare=spare_mm,
            which=locked if reversing else "on the slack span",
        )
