"""Whether one chain runs on another's sprockets. The limits are this book's own."""

import math
from dataclasses import dataclass

from ..catalogue import chains
from ..catalogue.chains import Chain
from ..core.errors import ChainError
from ..parts.rim import tooth_width
from ..report.blocks import Block, Notes, Verdict
from ..report.result import Worded, rewordable
from ..units import show

_SAME_ROLLER, _LARGEST_ROLLER = 0.01, 0.03  # as shares of the roller that the gap is cut for
_SIDE_CLEARANCE_MM = 0.1
_THINNEST_TOOTH = 0.87  # of the inner width; a chain's own tooth is 0.9 to 0.95
_WORDS = {"yes": "runs on", "poorly": "runs badly on", "no": "does not run on"}


@dataclass(frozen=True)
class Fit(Worded):
    """Two chains, each on the other's sprockets: ``"yes"``, ``"poorly"`` or ``"no"``.

    A chain that runs poorly wears both itself and the teeth, and has no rating there.
    """

    chains: tuple[Chain, Chain]  #: The two chains.
    first_on_second: str  #: The first chain on the second's sprockets.
    second_on_first: str  #: And the other way round.
    notes: tuple[str, ...]  #: The reason for each, and that they must never be joined.

    _columns = "chains first_on_second second_on_first notes"

    def blocks(self) -> list[Block]:
        first, second = self.chains
        text = (
            f"{first} {_WORDS[self.first_on_second]} the sprockets of {second}. "
            f"{second} {_WORDS[self.second_on_first]} the sprockets of {first}."
        )
        return [Verdict("info", text), Notes(self.notes), chains.dimensions(first, second)]


def _on(chain: Chain, cut_for: Chain) -> tuple[str, str]:
    """Return how a chain runs on sprockets that are cut for another, and why."""
    if abs(chain.pitch_mm - cut_for.pitch_mm) > 0.01:
        return "no", "the pitches differ"
    if chain.strands != cut_for.strands:
        return "no", "the numbers of strands differ"
    if math.isnan(
        chain.roller_mm + cut_for.roller_mm + chain.inner_width_mm + cut_for.inner_width_mm
    ):
        raise ChainError(f"The tables here lack a roller or a width for {chain} or {cut_for}.")
    spacing = abs(chain.transverse_mm - cut_for.transverse_mm)
    if chain.strands > 1 and chain.size != cut_for.size and not spacing < _SIDE_CLEARANCE_MM:
        return "no", "the strands are not listed with the same spacing"
    tooth, larger = tooth_width(cut_for), chain.roller_mm / cut_for.roller_mm - 1
    thick, wide = show(tooth, "mm", 1), show(chain.inner_width_mm, "mm", 1)
    widths = f"the teeth are {thick} thick, and it is {wide} wide inside"
    own, other = show(chain.roller_mm, "mm", 1), show(cut_for.roller_mm, "mm", 1)
    rollers = f"its rollers are {own}, and the gaps are cut for {other}"
    if tooth > chain.inner_width_mm - _SIDE_CLEARANCE_MM:
        return "no", widths
    if larger > _LARGEST_ROLLER:
        return "no", rollers
    if abs(larger) > _SAME_ROLLER:
        return "poorly", rollers
    if tooth < _THINNEST_TOOTH * chain.inner_width_mm:
        return "poorly", f"{widths}, so it wanders and bears on too little"
    return "yes", f"the pitch and the roller agree; {widths}"


@rewordable
def interchange(first: str | Chain, second: str | Chain) -> Fit:
    """Say from their dimensions whether each of two chains runs on the other's sprockets.

    >>> found = interchange("40", "41")
    >>> found.first_on_second, found.second_on_first
    ('poorly', 'no')
    """
    a, b = chains.any_chain(first), chains.any_chain(second)
    (forward, why), (backward, why_back) = _on(a, b), _on(b, a)
    notes = [f"{a} on {b}: {why}.", f"{b} on {a}: {why_back}."]
    if a != b:
        notes.append(
            f"Never join {a} to {b}, or use one's connecting link in the other: their pins or "
            "plates differ. A chain that fits still needs its own rating checked."
        )
    return Fit((a, b), forward, backward, (*notes, *a.notes, *b.notes))
