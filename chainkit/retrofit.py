"""The lengths that fit given shafts, and changing a sprocket on an existing drive."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from . import geometry
from .catalogue import chains
from .core.errors import ChainError
from .core.handover import takes_a_result
from .core.ranges import read_pitches, tooth_pair
from .drives.checking.joining import offset_link_findings
from .drives.showing import drawing
from .report.blocks import Block, Notes, Table
from .rules import centres, length
from .rules import teeth as teeth_rules
from .rules.finding import Finding, Judged, remark, verdict
from .units import show

__all__ = ["Change", "change_sprockets"]


def _wrap(pitch_mm: float, teeth: tuple[int, int], centres_mm: float) -> str:
    wrap = geometry.wrap_angle(*teeth, centres_mm, pitch_mm)
    return show(wrap, "°") + (f", under {centres.MIN_WRAP}°" if centres.little_wrap(wrap) else "")


def lengths_table(pitch_mm: float, teeth: tuple[int, int], centres_mm: float) -> Table:
    """Tabulate the even lengths on either side of given centres."""
    rows = [
        [str(pitches), show(mm, "mm", 1), _move(mm - centres_mm), _wrap(pitch_mm, teeth, mm)]
        for pitches, mm in geometry.nearest_lengths(*teeth, centres_mm, pitch_mm)
    ]
    title = f"Even lengths near centres of {show(centres_mm, 'mm', 1)}"
    return Table(title, ("Pitches", "Centres", "Shaft moves", "Wrap"), rows)


def _taut_centres(pitch_mm: float, teeth: tuple[int, int], pitches: int) -> float:
    """Return the centres that a chain gives, unless the sprockets would touch."""
    mm = geometry.centre_distance(*teeth, pitches, pitch_mm)
    geometry.layout(pitch_mm, *teeth, mm).refuse_if_touching()
    return mm


def centres_blocks(pitch_mm: float, teeth: tuple[int, int], pitches: int) -> list[Block]:
    mm = _taut_centres(pitch_mm, teeth, pitches)
    row = [str(pitches), show(mm, "mm", 1), _wrap(pitch_mm, teeth, mm)]
    table = Table("Centres with the chain just taut", ("Pitches", "Centres", "Wrap"), [row])
    return [table, Notes([finding.text for finding in length.offset_link(pitches)])]


def _tips(chain: chains.Chain, teeth: int) -> str:
    if chain.long_pitch:
        return "ask the maker"
    return " to ".join(show(mm, "mm") for mm in geometry.tip_diameters(chain, teeth))


def diameters_table(chain: chains.Chain, teeth: tuple[int, int]) -> Table:
    """Tabulate what a caliper finds on each sprocket."""
    rows = [
        [
            str(z),
            show(geometry.pitch_diameter(chain.pitch_mm, z), "mm", 1),
            show(geometry.root_diameter(chain, z), "mm", 1),
            _tips(chain, z),
        ]
        for z in dict.fromkeys(teeth)
        if not math.isnan(chain.roller_mm)
    ]
    return Table("Diameters (ISO 606)", ("Teeth", "Pitch", "Root", "Tip"), rows)


def _move(mm: float) -> str:
    return (
        "not at all"
        if abs(mm) < 0.005
        else f"{show(abs(mm), 'mm')} {'outward' if mm > 0 else 'inward'}"
    )


@dataclass(frozen=True)
class Change(Judged):
    """What new sprockets do to a drive's layout."""

    chain: chains.Chain  #: The chain.
    pitches: int  #: Its present length.
    teeth: tuple[int, int]  #: The new (driver, driven) teeth.
    old_centres_mm: float  #: The centres now.
    centres_mm: float | None  #: The centres with the same chain; None if it no longer fits.
    findings: tuple[Finding, ...] = field(repr=False)

    _columns = (
        "chain pitches teeth old_centres_mm centres_mm movement_mm passes reasons cautions notes"
    )

    @property
    def movement_mm(self) -> float | None:
        """How far the shaft moves with the same chain; negative is inward."""
        return None if self.centres_mm is None else self.centres_mm - self.old_centres_mm

    def blocks(self) -> list[Block]:
        pitch, old = self.chain.pitch_mm, self.old_centres_mm
        text = ""
        picture: list[Block] = []
        if self.centres_mm:
            wrap = geometry.wrap_angle(*self.teeth, self.centres_mm, pitch)
            text = (
                f"With the same chain the shaft moves {_move(self.centres_mm - old)}, to a centre "
                f"distance of {show(self.centres_mm, 'mm')}. The wrap is {show(wrap, '°')}."
            )
            picture.append(drawing.drive(self.chain, self.teeth, self.centres_mm))
        lengths: Block
        try:
            lengths = lengths_table(pitch, self.teeth, old)
        except ChainError as problem:
            lengths = Notes([f"The shafts cannot stay where they are. {problem}"])
        headline = verdict(self.findings, text, passing=False)
        diameters = diameters_table(self.chain, self.teeth)
        return [headline, Notes(self.notes), *picture, lengths, diameters]


def _findings(
    chain: chains.Chain, pitches: int, pair: tuple[int, int], centres_mm: float | None
) -> Iterator[Finding]:
    yield from length.too_short(centres_mm)
    if centres_mm:
        yield from centres.little_wrap(geometry.wrap_angle(*pair, centres_mm, chain.pitch_mm))
    yield from teeth_rules.too_few(min(pair))
    yield from teeth_rules.too_steep(max(pair) / min(pair))
    yield from offset_link_findings(chain, pitches, because=None)
    yield remark("New teeth change the speeds and the rating: check the power too.")


@takes_a_result("change")
def change_sprockets(
    chain: str | chains.Chain, pitches: int, old_teeth: tuple[int, int], new_teeth: tuple[int, int]
) -> Change:
    """Work out where the shaft goes when the teeth change and the chain stays.

    A ``Drive`` may stand for all but the new teeth, and a ``Match`` for the chain.

    >>> round(change_sprockets("40", 100, (20, 20), (22, 22)).movement_mm, 6)  # one pitch
    -12.7
    """
    found = chains.any_chain(chain)
    count = read_pitches("pitches", pitches, found.pitch_mm)
    old, new = tooth_pair("old_teeth", old_teeth), tooth_pair("new_teeth", new_teeth)
    before = _taut_centres(found.pitch_mm, old, count)
    try:
        after = _taut_centres(found.pitch_mm, new, count)
    except ChainError:
        after = None
    return Change(found, count, new, before, after, tuple(_findings(found, count, new, after)))
