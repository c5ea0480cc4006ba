"""Whether one chain runs on another's sprockets."""

import math
from dataclasses import dataclass, field

from ..catalogue import chains
from ..catalogue.chains import Chain
from ..core.errors import ChainError
from ..parts.rim import tooth_width
from ..report.blocks import Block, Notes, Verdict
from ..rules import interchange as rules
from ..rules.finding import Advised, Finding, remark, remarks

_WORDS = {"yes": "runs on", "poorly": "runs badly on", "no": "does not run on"}


@dataclass(frozen=True)
class Fit(Advised):
    """Two chains, each on the other's sprockets: ``"yes"``, ``"poorly"`` or ``"no"``.

    A chain that runs poorly wears both itself and the teeth, and has no rating there.
    """

    chains: tuple[Chain, Chain]  #: The two chains.
    first_on_second: str  #: The first chain on the second's sprockets.
    second_on_first: str  #: The second chain on the first's sprockets.
    findings: tuple[Finding, ...] = field(repr=False)

    _columns = "chains first_on_second second_on_first notes"

    def blocks(self) -> list[Block]:
        first, second = self.chains
        text = (
            f"{first} {_WORDS[self.first_on_second]} the sprockets of {second}. "
            f"{second} {_WORDS[self.second_on_first]} the sprockets of {first}."
        )
        return [Verdict("info", text), Notes(self.notes), chains.dimensions(first, second)]


def _on(chain: Chain, cut_for: Chain) -> tuple[str, Finding]:
    """Return how a chain runs on sprockets that are cut for another, and why."""
    pair = f"{chain} on {cut_for}"
    same_strands = chain.strands == cut_for.strands
    faults = rules.another_pitch(pair, chain.pitch_mm - cut_for.pitch_mm, same_strands)
    if faults:
        return "no", faults[0]
    if math.isnan(
        chain.roller_mm + cut_for.roller_mm + chain.inner_width_mm + cut_for.inner_width_mm
    ):
        raise ChainError(
            f"The tables here give no roller diameter or no inner width for {chain} or {cut_for}."
        )
    if chain.strands > 1 and chain.size != cut_for.size:
        faults += rules.another_spacing(pair, chain.transverse_mm - cut_for.transverse_mm)
    tooth = tooth_width(cut_for)
    sizes = tooth, chain.inner_width_mm, chain.roller_mm, cut_for.roller_mm
    faults += rules.does_not_seat(pair, *sizes)
    if faults:
        return "no", faults[0]
    faults = rules.seats_badly(pair, *sizes)
    if faults:
        return "poorly", faults[0]
    widths = rules.widths(tooth, chain.inner_width_mm)
    return "yes", remark(
        "{pair}: the pitch and the roller agree; {widths}.", pair=pair, widths=widths
    )


def interchange(first: str | Chain, second: str | Chain) -> Fit:
    """Say from their dimensions whether each of two chains runs on the other's sprockets.

    >>> found = interchange("40", "41")
    >>> found.first_on_second, found.second_on_first
    ('poorly', 'no')
    """
    a, b = chains.any_chain(first), chains.any_chain(second)
    forward, why = _on(a, b)
    backward, why_back = _on(b, a)
    findings = [why, why_back]
    if a != b:
        never = (
            "Never join {a} to {b}, or use one's connecting link in the other: their pins or link "
            "plates differ. A chain that fits still needs its own rating checked."
        )
        findings.append(remark(never, a=a.name, b=b.name))
    return Fit((a, b), forward, backward, (*findings, *remarks(a.notes + b.notes)))
