"""Whether the chain, attachment or sprocket in an order code is made, and can be assembled."""

import math
from collections.abc import Collection, Sequence

from .finding import CAUTION, NOTE, Messages, rule, say

_NO_LOOSE_LINKS = ("leaf", "silent", "piv", "engineered", "agricultural")
_LEAST_COTTERED_MM = 15  # just under the pitch of no. 50


@rule(
    NOTE,
    "Loose links",
    limit="SKF lists no loose links for leaf, silent, PIV, engineered or agricultural chain.",
    source="SKF's product tables",
)
def no_loose_links(family: str) -> Messages:
    if family in _NO_LOOSE_LINKS:
        yield say("SKF's table lists no loose links for this family.")


@rule(
    NOTE,
    "Standard box",
    limit="A length in feet or metres is a standard box of 10 ft or 5 m.",
    source="SKF's product tables",
)
def not_a_box(length: str, boxes: Collection[str]) -> Messages:
    if length not in boxes:
        yield say("The standard boxes are 10 ft and 5 m.")


@rule(
    NOTE,
    "Cottered pins",
    limit="Cottered chain is standard or heavy ANSI chain of size 50 or larger.",
    source="SKF's product tables",
)
def not_cottered(ansi: bool, pitch_mm: float) -> Messages:
    if not ansi or pitch_mm < _LEAST_COTTERED_MM:
        yield say("SKF's tables show cottered pins only for ANSI chain from size 50.")


@rule(
    CAUTION,
    "Attachment that is not listed",
    limit="SKF or Timken lists the attachment for this chain.",
    source="SKF's and Timken's attachment tables",
    remedy="Ask whether it is made.",
)
def unlisted_attachment(kind: str, chain: str, makers: Sequence[str]) -> Messages:
    if not makers:
        yield say("No table here has {kind} for {chain}.", kind=kind, chain=chain)


@rule(
    NOTE,
    "Attachment that only Timken lists",
    limit="An attachment in an SKF order code has its dimensions in SKF's tables.",
    source=unlisted_attachment.source,
)
def only_timkens(kind: str, chain: str, makers: Sequence[str]) -> Messages:
    if makers and "SKF" not in makers:
        yield say(
            "The dimensions of {kind} for {chain} are only in Timken's tables.",
            kind=kind,
            chain=chain,
        )


@rule(
    CAUTION,
    "Tabs that overlap",
    limit="A tab is no wider than the distance from one attachment to the next.",
    source="Geometry",
    remedy="Put the tabs on every second link.",
)
def tabs_overlap(width_mm: float, spacing_mm: float) -> Messages:
    if width_mm > spacing_mm:
        yield say("The tabs are wider than their spacing.")


@rule(
    CAUTION,
    "Length of a chain with attachments",
    limit="The number of pitches is even, and is a multiple of the attachments' spacing.",
    source="Geometry",
    remedy="Move a shaft or the take-up to suit the new length.",
)
def uneven_loop(pitches: int, every: int) -> Messages:
    step = math.lcm(2, every)
    if pitches % step:
        fewer = pitches // step * step
        uneven = f"not a multiple of {every}, so one gap between attachments will differ"
        yield say(
            "The length of {pitches} pitches is {fault}. Order {nearest} pitches.",
            pitches=pitches,
            fault=uneven if pitches % every else "odd",
            nearest=f"{fewer} or {fewer + step}" if fewer else step,
        )


@rule(
    NOTE,
    "Odd spacing of attachments",
    limit="The spacing is an even number of links, so that the attachments are all on outer links "
    "or all on inner links.",
    source="Geometry",
)
def odd_spacing(every: int) -> Messages:
    if every % 2:
        yield say("An odd spacing puts attachments on inner and outer links in turn.")


@rule(
    NOTE,
    "Preferred sprocket",
    limit="An ordered sprocket has one of the preferred numbers of teeth.",
    source="SKF, sprocket selection",
)
def not_preferred(teeth: int, preferred: Collection[int]) -> Messages:
    if teeth not in preferred:
        yield say("{teeth} teeth is not a preferred size.", teeth=teeth)
