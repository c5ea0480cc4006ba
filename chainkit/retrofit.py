"""The lengths that fit given shafts, and changing a sprocket on an existing drive."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from . import geometry
from .catalogue import chains
from .core.blanks import blanks_omitted
from .core.errors import ChainError, instance
from .core.handover import NextSteps, takes_a_result
from .core.ranges import read_pitches, tooth_pair
from .drives.check import Drive, check
from .drives.checking.duty import Duty
from .drives.checking.joining import offset_link_findings
from .drives.checking.numbers import IDLER_PITCHES, laid_out
from .drives.checking.powers import Calculation
from .drives.showing import drawing, summary
from .procedure import driven_speed
from .ratings.sources import SourceGiven
from .report.blocks import Block, Notes, Table
from .rules import centres, length
from .rules import teeth as teeth_rules
from .rules.finding import FAIL, NOTE, Finding, Judged, remark, verdict
from .units import show

__all__ = ["Change", "change_sprockets"]


def _wrap(pitch_mm: float, teeth: tuple[int, int], centres_mm: float) -> str:
    wrap = geometry.wrap_angle(*teeth, centres_mm, pitch_mm)
    return show(wrap, "°") + (f", under {centres.MIN_WRAP}°" if centres.little_wrap(wrap) else "")


def lengths_table(pitch_mm: float, teeth: tuple[int, int], centres_mm: float) -> Table:
    """Tabulate the even lengths on either side of a centre distance."""
    rows = [
        [str(pitches), show(mm, "mm", 1), _move(mm - centres_mm), _wrap(pitch_mm, teeth, mm)]
        for pitches, mm in geometry.nearest_lengths(*teeth, centres_mm, pitch_mm)
    ]
    title = f"Even lengths near a centre distance of {show(centres_mm, 'mm', 1)}"
    return Table(title, ("Pitches", "Centre distance", "Shaft moves", "Wrap"), rows)


def _taut_centres(pitch_mm: float, teeth: tuple[int, int], pitches: int) -> float:
    """Return the centre distance that a chain gives, unless the sprockets would touch."""
    mm = geometry.centre_distance(*teeth, pitches, pitch_mm)
    geometry.layout(pitch_mm, *teeth, mm).refuse_if_touching()
    return mm


def centres_blocks(pitch_mm: float, teeth: tuple[int, int], pitches: int) -> list[Block]:
    mm = _taut_centres(pitch_mm, teeth, pitches)
    row = [str(pitches), show(mm, "mm", 1), _wrap(pitch_mm, teeth, mm)]
    table = Table(
        "Centre distance with the chain just taut", ("Pitches", "Centre distance", "Wrap"), [row]
    )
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
    head = ("Teeth", "Pitch diameter", "Root diameter", "Outside diameter")
    return Table("Diameters (ISO 606)", head, rows)


def _move(mm: float) -> str:
    return (
        "not at all"
        if abs(mm) < 0.005
        else f"{show(abs(mm), 'mm')} {'outward' if mm > 0 else 'inward'}"
    )


@dataclass(frozen=True)
class Change(Judged):
    """What new sprockets do to a drive's layout and, if its duty is known, to its rating."""

    chain: chains.Chain  #: The chain.
    pitches: int  #: Its present length.
    teeth: tuple[int, int]  #: The new (driver, driven) teeth.
    old_centres_mm: float  #: The centre distance now.
    centres_mm: float | None  #: The new centre distance; None if the chain no longer fits.
    findings: tuple[Finding, ...] = field(repr=False)
    #: The drive on its new teeth, with its order; None if it was not rated.
    drive: Drive | None = field(default=None, repr=False)
    fixed_centres: bool = field(default=False, repr=False)
    leads_on_if = "Give it the duty, and teeth that the chain fits."

    _columns = (
        "chain pitches teeth old_centres_mm centres_mm movement_mm passes reasons cautions notes"
    )

    @property
    def movement_mm(self) -> float | None:
        """How far the shaft moves with the same chain; negative is inward."""
        return None if self.centres_mm is None else self.centres_mm - self.old_centres_mm

    def next_steps(self) -> NextSteps:
        if self.drive:
            onward = self.drive.next_steps()
            onward.pop("change", None)
            return {"check": {"drive": self.drive}} | onward
        if self.fixed_centres or not self.centres_mm:
            return {}
        return {"rate": {"chain": self.chain, "teeth": self.teeth, "pitches": self.pitches}}

    def _what_moves(self) -> str:
        if not self.centres_mm:
            return ""
        distance = show(self.centres_mm, "mm")
        if self.fixed_centres:
            return f"The shafts stay {distance} apart."
        wrap = geometry.wrap_angle(*self.teeth, self.centres_mm, self.chain.pitch_mm)
        return (
            f"With the same chain the shaft moves {_move(self.centres_mm - self.old_centres_mm)}, "
            f"to a centre distance of {distance}. The wrap is {show(wrap, '°')}."
        )

    def blocks(self) -> list[Block]:
        headline = verdict(self.findings, self._what_moves(), passing=False)
        details: list[Block] = []
        if self.drive:
            rated = summary.headline(self.drive)
            headline = rated._replace(text=f"{rated.text} {self._what_moves()}")
            details = [summary.report(self.drive).order]
        if self.centres_mm:
            details.append(drawing.drive(self.chain, self.teeth, self.centres_mm))
        taut = not (self.fixed_centres or (self.drive and self.drive.duty.jockey))
        try:
            if taut:  # the table is for a chain that a moving shaft makes just taut
                details.append(lengths_table(self.chain.pitch_mm, self.teeth, self.old_centres_mm))
        except ChainError as problem:
            details.append(Notes([f"The shafts cannot stay where they are. {problem}"]))
        return [headline, Notes(self.notes), *details, diameters_table(self.chain, self.teeth)]


def _findings(
    chain: chains.Chain, pitches: int, pair: tuple[int, int], centres_mm: float | None
) -> Iterator[Finding]:
    yield from length.too_short(centres_mm)
    if centres_mm:
        yield from centres.little_wrap(geometry.wrap_angle(*pair, centres_mm, chain.pitch_mm))
    yield from teeth_rules.too_few(min(pair))
    yield from teeth_rules.too_steep(max(pair) / min(pair))
    yield from offset_link_findings(chain, pitches, because=None)


def _on_new_teeth(duty: Duty, old: tuple[int, int], new: tuple[int, int]) -> Duty:
    """Return the duty at the driven speed that the new teeth give."""
    if old[0] * new[1] != old[1] * new[0]:
        duty = replace(duty, driven_rpm=driven_speed(duty.driver_rpm, *new))
    # A shaft that can move goes where the chain's length puts it.
    return duty if duty.fixed_centres else replace(duty, centres_mm=None, centres_pitches=None)


def _what_changed(drive: Drive, pitches: int, old: tuple[int, int]) -> Iterator[Finding]:
    if drive.pitches != pitches:
        yield remark(
            "The shafts cannot move, so the chain changes from {old} to {new} pitches.",
            old=pitches,
            new=drive.pitches,
        )
    faster = drive.driven_rpm > driven_speed(drive.duty.driver_rpm, *old) * (1 + 1e-9)
    if faster and not (drive.at_capacity or drive.duty.driven_torque_nm):
        yield remark(
            "The drive is checked at {power:kW}, as before. A machine that turns faster usually "
            "needs more power. If yours does, enter the higher power.",
            power=drive.duty.kw,
        )


@takes_a_result("change")
@blanks_omitted
def change_sprockets(
    chain: str | chains.Chain,
    pitches: int,
    old_teeth: tuple[int, int],
    new_teeth: tuple[int, int],
    *,
    duty: Duty | None = None,
    method: str = "skf",
    source: SourceGiven | None = None,
) -> Change:
    """Work out where the shaft goes when the teeth change and the chain stays.

    A ``Drive`` can give everything except the new teeth, and a ``Match`` can give the chain.

    With a ``duty``, the new drive is rated as ``check`` rates it. A power for which the tables
    have no rating does not pass. The power stays the same, unless the duty gives the driven shaft's
    torque. On fixed centres the shafts stay, and the chain takes the length that is needed.

    >>> round(change_sprockets("40", 100, (20, 20), (22, 22)).movement_mm, 6)  # one pitch
    -12.7
    """
    found = chains.any_chain(chain)
    pitch = found.pitch_mm
    count = read_pitches("pitches", pitches, pitch)
    old = tooth_pair("old_teeth", old_teeth)
    new = tooth_pair("new_teeth", new_teeth)
    duty = None if duty is None else _on_new_teeth(instance("duty", duty, Duty), old, new)
    fixed = bool(duty and duty.fixed_centres)
    kept: int | None = count
    after: float | None
    if duty and fixed:
        before = after = duty.wanted_centres_mm(pitch)
        if len({laid_out(duty, pitch, pair).length.pitches for pair in (old, new)}) > 1:
            kept = None
    else:
        taut = count - IDLER_PITCHES if duty and duty.jockey else count
        before = _taut_centres(pitch, old, taut)
        try:
            after = _taut_centres(pitch, new, taut)
        except ChainError:
            after = None

    drive = None
    if duty and after:
        Calculation(duty, method, source)  # refuses a method or a source that does not exist
        try:
            drive = check(duty, found, new, method, source=source, pitches=kept)
            findings = [*drive.findings, *_what_changed(drive, count, old)]
        except ChainError as problem:
            unrated = remark("The new drive cannot be rated. {why}", why=str(problem))
            findings = [unrated._replace(severity=FAIL if duty.power_kw else NOTE)]
            findings += () if fixed else _findings(found, count, new, after)
        if drive and drive.layout.touching:
            after = None
    else:
        findings = [*_findings(found, count, new, after)]
        findings.append(remark("New teeth change the speeds and the rating: check the power too."))
    return Change(found, count, new, before, after, tuple(findings), drive, fixed)
