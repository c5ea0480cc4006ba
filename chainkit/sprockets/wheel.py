"""One sprocket."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from os import PathLike
from typing import Any

from .. import geometry
from ..catalogue import chains
from ..catalogue.chains import Chain
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, quoted
from ..core.files import save
from ..core.ranges import LENGTH, Range
from ..parts import rim, shafts, stock
from ..report.blocks import Block, Notes, Table
from ..rules import teeth as teeth_rules
from ..rules.finding import Finding, Judged, remark, verdict
from ..rules.hubs import HUB_PER_BORE
from ..units import show
from . import artwork, drawing, files
from .teeth import some_teeth, tip_diameter

TEETH = Range(6, 150, "teeth", whole=True)
CHECK_IT = "The tooth form is from secondary sources. Check it before cutting."
_FINEST_TURN = math.radians(2)  # between the points of an outline


@dataclass(frozen=True)
class Sprocket(Judged):
    """A sprocket in ISO 606's form for BS chain, and in the ANSI form for ANSI chain.

    The forms come from secondary sources: check a file before cutting from it.
    """

    chain: Chain  #: The chain that it is for.
    teeth: int  #: The number of teeth.
    pitch_diameter_mm: float  #: Through the centres of the seated rollers.
    root_diameter_mm: float  #: The pitch diameter less one roller. An ANSI gap is deeper.
    tip_diameter_mm: float  #: Over the teeth, as drawn. For space, take ``outside_diameter``.
    over_pins_mm: float  #: Over two pins of the roller's size, in the most nearly opposite gaps.
    tooth_width_mm: float  #: The thickness of one row of teeth.
    rim_width_mm: float | None  #: Over all the rows; None where their spacing is not listed.
    max_hub_mm: float  #: The diameter of the largest hub that the link plates clear.
    bore_mm: float | None  #: The plain bore that its files have, if any.
    findings: tuple[Finding, ...] = field(repr=False)

    _columns = (
        "chain teeth pitch_diameter_mm root_diameter_mm tip_diameter_mm over_pins_mm "
        "tooth_width_mm rim_width_mm max_hub_mm bore_mm form notes"
    )

    @property
    def form(self) -> str:
        """``"ISO 606"`` or ``"ANSI"``."""
        return "ISO 606" if self.chain.standard == "bs" else "ANSI"

    def outline(self) -> list[tuple[float, float]]:
        """Return (x, y) in mm, anticlockwise round the sprocket and back to the first point.

        It starts at the bottom of a gap that is centred on the +x axis.
        """
        points = []
        for edge in some_teeth(self.chain, self.teeth, self.teeth):
            parts = max(1, math.ceil(abs(edge.sweep) / _FINEST_TURN))
            points += [edge.at(i / parts) for i in range(parts)]
        return [*points, points[0]]

    def _file_notes(self) -> list[str]:
        return [
            f"Sprocket for {self.chain}, {self.teeth} teeth, {self.form} form. Units: mm",
            f"Pitch diameter {self.pitch_diameter_mm:.2f}, over pins {self.over_pins_mm:.2f}, "
            f"tooth width {self.tooth_width_mm:.2f}",
            CHECK_IT,
        ]

    def dxf(self) -> str:
        edges = some_teeth(self.chain, self.teeth, self.teeth)
        return files.dxf(edges, self.tip_diameter_mm, self.bore_mm, self._file_notes())

    def svg(self) -> str:
        edges = some_teeth(self.chain, self.teeth, self.teeth)
        return files.svg(edges, self.tip_diameter_mm, self.bore_mm, self._file_notes())

    def save_dxf(self, path: "str | PathLike[str]") -> None:
        """Write the outline as true arcs and lines in mm, on the layers OUTLINE, BORE and NOTES."""
        save(path, self.dxf(), "DXF file")

    def save_svg(self, path: "str | PathLike[str]") -> None:
        """Write the outline at full size."""
        save(path, self.svg(), "SVG file")

    def blocks(self) -> list[Block]:
        outside = geometry.outside_diameter(self.chain.pitch_mm, self.teeth)
        sizes = {
            "Pitch diameter": self.pitch_diameter_mm,
            "Root diameter": self.root_diameter_mm,
            "Tip diameter, as drawn": self.tip_diameter_mm,
            "Outside diameter, to allow for space and guards": max(outside, self.tip_diameter_mm),
            "Caliper diameter, across the tooth gaps": geometry.caliper_diameter(
                self.chain, self.teeth
            ),
            f"Over two pins of {show(self.chain.roller_mm, 'mm', 1)}": self.over_pins_mm,
            "Tooth width": self.tooth_width_mm,
            "Rim width": self.rim_width_mm,
            "Largest hub": self.max_hub_mm,
        }
        rows = [[name, show(mm, "mm", 1) if mm else "not listed"] for name, mm in sizes.items()]
        bore = show(self.max_hub_mm / HUB_PER_BORE, "mm")
        rows.append(["Largest bore if made to order, by this book's rule", bore])
        title = f"{self.teeth} teeth for {self.chain}, {self.form} form"
        return [
            *([] if self.passes else [verdict(self.findings, "")]),
            drawing.dimensioned(self.chain, self.teeth, self.bore_mm),
            Table(title, ("Quantity", "Value"), rows),
            stock.table(stock.listed(self.chain, self.teeth)),
            Notes(self.notes),
        ]


@blanks_omitted
def _findings(chain: Chain, teeth: int, bore_mm: float | None) -> Iterator[Finding]:
    yield from teeth_rules.below_the_tooth_forms(teeth)
    if bore_mm:
        yield from stock.hub_findings(chain, teeth, shafts.size(bore_mm))
    yield remark(CHECK_IT)
    if not stock.listed(chain, teeth):
        yield remark("None of the makers' lists used here has this sprocket.")
    elif chain.standard == "ansi" and not stock.listed(chain, teeth)[0].american:
        yield remark(stock.ITALIAN_HUB)
    if chain.strands > 3:
        yield remark("The tooth width is that for three strands. Wider chain may need less.")


def sprocket(chain: str | Chain, teeth: int, bore_mm: float | None = None) -> Sprocket:
    """Work out a sprocket of 6 to 150 teeth for any standard chain.

    For a ``Drive``'s two sprockets, see ``of_drive``.

    ISO 606 allows a range of gaps and tips, and this takes the middle of each.

    >>> round(sprocket("12B", 17).tip_diameter_mm, 3)  # Bhandari's example 14.5
    112.139
    """
    found, teeth = chains.any_chain(chain), TEETH.read_whole("teeth", teeth)
    usual = found.series == chains.OWN and artwork.drawable(found) == found
    if found.series not in chains.SERIES and not usual:
        raise ChainError(
            f"The chain is {quoted(chain)}; tooth forms are drawn only for standard BS and ANSI "
            "chain, and your own if its roller is 0.5 to 0.7 of its pitch. Plated and stainless "
            "chains run on their base chain's sprockets."
        )
    bore, hub = LENGTH.read_optional("bore_mm", bore_mm), rim.max_hub(found, teeth)
    bore = bore and shafts.size(bore).mm
    if bore and bore >= hub:
        raise ChainError(
            f"The bore is {show(bore, 'mm')}; it must be under the largest hub, which is "
            f"{show(hub, 'mm')} on {teeth} teeth. Use more teeth."
        )
    diameter = geometry.pitch_diameter(found.pitch_mm, teeth)
    return Sprocket(
        found,
        teeth,
        pitch_diameter_mm=diameter,
        root_diameter_mm=diameter - found.roller_mm,
        tip_diameter_mm=tip_diameter(found, teeth),
        over_pins_mm=geometry.caliper_diameter(found, teeth) + 2 * found.roller_mm,
        tooth_width_mm=rim.tooth_width(found),
        rim_width_mm=rim.rim_width(found),
        max_hub_mm=hub,
        bore_mm=bore,
        findings=tuple(_findings(found, teeth, bore)),
    )


def of_drive(drive: Any) -> tuple[Sprocket, Sprocket]:
    """Return a ``Drive``'s driving and driven sprockets, bored for its shafts."""
    steps = drive.next_steps() if hasattr(drive, "next_steps") else {}
    if "driver" not in steps:
        raise ChainError(f"drive is {quoted(drive)}; it must be a Drive on standard chain.")
    return sprocket(**steps["driver"]), sprocket(**steps["driven"])
