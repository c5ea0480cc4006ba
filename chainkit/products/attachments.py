"""The tabs and extended pins on which a chain carries its load."""

import re
from dataclasses import dataclass, field

from ..catalogue import chains, errata, tables
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, one_of, quoted
from ..report.blocks import Block, Notes, Table, Verdict
from ..report.drawing import GREY, Dimension, Drawing, Group, Label, Pose, Shape
from ..rules.finding import Advised, Finding, remark, remarks
from ..units import show
from . import tabs
from .tabs import Kind, Tab

MAKERS = ("SKF", "Timken")


@dataclass(frozen=True)
class Attachment(Advised):
    """One maker's attachment for one chain. What it lacks, or what is not printed, is None."""

    chain: str  #: The chain's size.
    kind: str  #: Such as ``"K1"``.
    width_mm: float | None  #: The tab's width, along the chain.
    hole_mm: float | None  #: The diameter of its holes.
    holes_apart_mm: float | None  #: Between its two holes.
    offset_mm: float | None  #: From the chain's centre line to a bent tab's holes.
    reach_mm: float | None  #: From that line to the tip of a bent tab, or of a long pin.
    #: From the pins' centres up to a bent tab's top, or to a straight tab's holes.
    height_mm: float | None
    top_mm: float | None  #: From the pins' centres up to a straight tab's tip.
    extension_mm: float | None  #: How far a long pin stands out.
    mass_kg: float | None  #: What it adds to a link.
    source: str  #: The publication and table.
    findings: tuple[Finding, ...] = field(repr=False)
    tab: Tab = field(repr=False)

    _columns = (
        "chain kind width_mm hole_mm holes_apart_mm offset_mm reach_mm height_mm top_mm "
        "extension_mm mass_kg source notes"
    )

    def blocks(self) -> list[Block]:
        kind, pin = self.tab.kind, self.tab.chain.pin_mm
        height = (
            "Pin centre to the top of the tab" if kind.shape == "bent" else "Pin centre to the hole"
        )
        sizes = {
            "Tab width": self.width_mm,
            "Hole diameter": self.hole_mm,
            "Between the two holes": self.holes_apart_mm,
            "Centre line to the hole": self.offset_mm,
            "Centre line to the tip": self.reach_mm,
            height: self.height_mm,
            "Pin centre to the tip": self.top_mm,
            "Pin diameter": pin if self.extension_mm else None,
            "Pin extension": self.extension_mm,
        }
        rows = [[name, show(mm, "mm", 1)] for name, mm in sizes.items() if mm]
        if self.mass_kg:
            rows.append(["Mass added to a link", show(self.mass_kg, "kg")])
        return [
            Verdict("info", f"{kind} on {self.chain}: {kind.words}."),
            _drawing(self.tab),
            Table(f"Dimensions ({self.source})", ("Dimension", "Value"), rows),
            Notes(self.notes),
        ]


def _drawing(tab: Tab) -> Drawing:
    length = max(tab.chain.pitch_mm + tab.plate_height, tab.width)
    scale = min(78 / (tab.reach or length / 2), 130 / length, 88 / (tab.top or tab.height or 1))
    up, right, half = scale * tab.height, scale * tab.reach, scale * tab.width / 2

    def size(start: tuple[float, float], end: tuple[float, float], mm: float) -> Dimension:
        return Dimension(start, end, show(mm, "mm", 1))

    along = [*tabs.end_view(tab, scale), tabs.centre_line((0, -96), (0, 44))]
    if tab.height:
        along.append(size((-92, 0), (-92, -up), tab.height))
        along += [tabs.centre_line((-92, y), (0, y)) for y in (0, -up)]
    if tab.kind.shape == "straight":
        beside = scale * length / 2 + 26
        other = [
            *tabs.side_view(tab, scale),
            size((beside, 0), (beside, -scale * tab.top), tab.top),
        ]
        other.append(size((-half, -scale * tab.top - 10), (half, -scale * tab.top - 10), tab.width))
        second = Group(other, Pose(350, 124)), "From the side"
    else:
        other = [*tabs.top_view(tab, scale), size((0, -76), (right, -76), tab.reach)]
        other.append(tabs.centre_line((0, -76), (0, 66)))
        if tab.kind.holes:
            hole = scale * tab.offset
            along += (
                size((0, -96), (hole, -96), tab.offset),
                tabs.centre_line((hole, -96), (hole, -up)),
            )
            other.append(size((right + 28, half), (right + 28, -half), tab.width))
        second = Group(other, Pose(346, 102)), "From above"
    shapes: list[Shape] = [
        Group(along, Pose(124, 124)),
        second[0],
        Label((124, 196), "Along the chain", colour=GREY),
        Label((350, 196), second[1], colour=GREY),
    ]
    return Drawing(f"{tab.kind} on {tab.chain.size}, dimensioned: {tab.kind.words}", 204, shapes)


def base_chain(name: str | chains.Chain) -> chains.Chain:
    """Return the plain steel chain whose attachments a stainless or plated one shares."""
    if isinstance(name, chains.Chain):
        name = name.name
    return chains.any_chain(re.sub(r"(?i)(?<=[\dBH]) ?(SS|AS|ZP|NP|DR)$", "", str(name).strip()))


def _rows(chain: chains.Chain) -> list[dict[str, str]]:
    # Large rollers, such as C2042's, leave the plates as they are.
    size = re.sub(r"^(C2\d\d)2", r"\g<1>0", chain.size)
    return tables.find("attachments", chain=size) if chain.strands == 1 else []


def _form(kind: Kind) -> str:
    if kind.wide:
        return f"wide-{kind.shape}"
    return f"{kind.shape}-2" if kind.holes == 2 else kind.shape


def listings(chain: chains.Chain, kind: Kind) -> list[dict[str, str]]:
    """Return each maker's row for an attachment, SKF's first."""
    return [row for row in _rows(chain) if row["form"] == _form(kind)]


def _unlisted(chain: chains.Chain, kind: Kind, makers: tuple[str, ...]) -> ChainError:
    forms = {row["form"] for row in _rows(chain) if row["maker"] in makers}
    who = " and ".join(makers)
    if not forms:
        return ChainError(
            f"The tables of {who} have no attachments for {quoted(chain)}. They cover single "
            "strands of standard and double-pitch chain, such as 60, 12B and C2060H."
        )
    listed = ", ".join(code for code, other in tabs.KINDS.items() if _form(other) in forms)
    return ChainError(f"The tables of {who} have no {kind} for {chain.size}, only {listed}.")


def _remarks(
    row: dict[str, str], others: list[dict[str, str]], chain: chains.Chain
) -> list[Finding]:
    maker, table = row["source"].split(" ", 1)
    faults = [e for e in errata.doubts(maker, row["chain"]) if e.table == table]
    found = remarks(dict.fromkeys(map(str, faults)))
    for other in others:
        if other is not row and other["hole_mm"]:
            text = "{maker} makes it too, with a hole of {hole:mm+1}."
            found.append(remark(text, maker=other["maker"], hole=float(other["hole_mm"])))
    large_rollers = chain.size != row["chain"]
    if large_rollers and row["across_mm"]:
        text = "A slat clears the large rollers by {gap:mm}, and by less as they wear."
        found.append(remark(text, gap=float(row["height_mm"]) - chain.roller_mm / 2))
    no_load = remark(
        "The catalogues give no load for an attachment. Ask the maker for the allowable load, and "
        "for a certified drawing before you drill."
    )
    return [*found, no_load]


@blanks_omitted
def attachment(chain: str | chains.Chain, kind: str, maker: str | None = None) -> Attachment:
    """Look up an attachment's dimensions: by default SKF's, or else Timken's.

    ``kind`` is ``"A1"``, ``"K1"``, ``"SA1"`` or ``"SK1"``; the same with 2 for two holes, and with
    W in front for a wide tab; or ``"D1"`` or ``"D3"`` for long pins.

    >>> found = attachment("40", "A-1")
    >>> found.offset_mm, found.height_mm, found.hole_mm
    (12.7, 7.9, 3.4)
    """
    found = base_chain(chain)
    wanted = tabs.kind(kind)
    makers = MAKERS if maker is None else (one_of("maker", maker, MAKERS),)
    listed = listings(found, wanted)
    row = next((row for row in listed if row["maker"] in makers), None)
    if not row:
        raise _unlisted(found, wanted, makers)

    def mm(name: str) -> float:
        return float(row[f"{name}_mm"] or 0)

    tab = Tab(
        wanted,
        found,
        plate=mm("plate") or 0.38 * found.pin_mm,  # where none is printed, near enough to draw
        width=mm("width"),
        hole=mm("hole"),
        holes_apart=mm("holes_apart") if wanted.holes == 2 else 0,
        offset=mm("across") / 2,
        reach=mm("reach") or mm("overall") / 2,
        height=mm("height"),
        top=mm("top"),
    )
    mass = row["two_kg" if wanted.doubled else "one_kg"]
    return Attachment(
        found.size,
        wanted.code,
        width_mm=tab.width or None,
        hole_mm=tab.hole or None,
        holes_apart_mm=tab.holes_apart or None,
        offset_mm=tab.offset or None,
        reach_mm=tab.reach or None,
        height_mm=tab.height or None,
        top_mm=tab.top or None,
        extension_mm=mm("extension") or None,
        mass_kg=float(mass) if mass else None,
        source=row["source"],
        findings=tuple(_remarks(row, listed, found)),
        tab=tab,
    )
