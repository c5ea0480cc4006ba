"""Whether one chain runs on sprockets that were cut for another chain."""

from ..core.message import Message
from .finding import NOTE, OWN, Messages, rule, say

_SAME_PITCH_MM = 0.01
# As fractions of the roller diameter that the tooth gap is cut for
_SAME_ROLLER = 0.01
_LARGEST_ROLLER = 0.03
_SIDE_CLEARANCE_MM = 0.1
_THINNEST_TOOTH = 0.87  # of the inner width; a chain's own tooth is 0.9 to 0.95


def widths(tooth_mm: float, inner_mm: float) -> Message:
    text = "the teeth are {tooth:mm+1} thick, and the chain is {inner:mm+1} wide inside"
    return say(text, tooth=tooth_mm, inner=inner_mm)


def _rollers(pair: str, roller_mm: float, gap_mm: float) -> Message:
    text = "{pair}: the rollers are {roller:mm+1}, but the tooth gaps are cut for {gap:mm+1}."
    return say(text, pair=pair, roller=roller_mm, gap=gap_mm)


@rule(
    NOTE,
    "Another pitch or number of strands",
    limit=f"The pitches agree within {_SAME_PITCH_MM:g} mm, and the numbers of strands are equal. "
    "Otherwise the chain does not run.",
    source=OWN,
)
def another_pitch(pair: str, pitch_difference_mm: float, same_strands: bool) -> Messages:
    if abs(pitch_difference_mm) > _SAME_PITCH_MM:
        yield say("{pair}: the pitches differ.", pair=pair)
    elif not same_strands:
        yield say("{pair}: the numbers of strands differ.", pair=pair)


@rule(
    NOTE,
    "Spacing of the strands",
    limit=f"The listed spacings of the strands agree within {_SIDE_CLEARANCE_MM:g} mm. Otherwise "
    "the chain does not run.",
    source=OWN,
)
def another_spacing(pair: str, difference_mm: float) -> Messages:
    if not abs(difference_mm) < _SIDE_CLEARANCE_MM:  # this includes a spacing that is unknown
        yield say("{pair}: the strands are not listed with the same spacing.", pair=pair)


@rule(
    NOTE,
    "Chain that does not seat",
    limit=f"The teeth are at least {_SIDE_CLEARANCE_MM:g} mm thinner than the chain's inner width, "
    f"and its rollers are at most {100 * _LARGEST_ROLLER:g} % larger than those that the gaps are "
    "cut for. Otherwise the chain does not run.",
    source=OWN,
)
def does_not_seat(
    pair: str, tooth_mm: float, inner_mm: float, roller_mm: float, gap_mm: float
) -> Messages:
    if tooth_mm > inner_mm - _SIDE_CLEARANCE_MM:
        yield say("{pair}: {widths}.", pair=pair, widths=widths(tooth_mm, inner_mm))
    elif roller_mm / gap_mm - 1 > _LARGEST_ROLLER:
        yield _rollers(pair, roller_mm, gap_mm)


@rule(
    NOTE,
    "Chain that seats badly",
    limit=f"The rollers are within {100 * _SAME_ROLLER:g} % of those that the gaps are cut for, "
    f"and the teeth fill at least {100 * _THINNEST_TOOTH:g} % of the chain's inner width. "
    "Otherwise the chain runs badly, and has no rating.",
    source=OWN,
)
def seats_badly(
    pair: str, tooth_mm: float, inner_mm: float, roller_mm: float, gap_mm: float
) -> Messages:
    if abs(roller_mm / gap_mm - 1) > _SAME_ROLLER:
        yield _rollers(pair, roller_mm, gap_mm)
    elif tooth_mm < _THINNEST_TOOTH * inner_mm:
        text = (
            "{pair}: {widths}, so the chain moves sideways and its rollers have too little support."
        )
        yield say(text, pair=pair, widths=widths(tooth_mm, inner_mm))
