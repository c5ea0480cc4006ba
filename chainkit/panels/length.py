"""Chain length and exact centres."""

from .. import chains, geometry
from ..blocks import Block, DriveDrawing, Notes, Working, verdict
from ..errors import ChainError
from ..inputs import LENGTH
from ..methods.skf import SKF
from ..units import figure, show
from ..working import length_steps
from ._base import Field, Panel, units_field
from ._fields import CHAIN, PAIR


def compute(chain: str, driver_teeth: int, driven_teeth: int, centres: float) -> list[Block]:
    pitch, pair = chains.chain(chain).pitch_mm, (driver_teeth, driven_teeth)
    layout = geometry.layout(pitch, *pair, centres)
    if layout.touching:
        raise ChainError(layout.fault)
    text = f"{layout.length.pitches} pitches, at exact centres of {show(layout.centres_mm, 'mm')}."
    spans, (low, high), notes = layout.centres_mm / pitch, SKF.centres, []
    if not low <= spans <= high:
        notes.append(f"The centres are {figure(spans, 1)} pitches; SKF advises {low} to {high}.")
    return [
        verdict(not layout.fault, f"{text} {layout.fault}".strip()),
        Notes(notes),
        DriveDrawing(pitch, *pair, layout.centres_mm),
        Working(list(length_steps(pitch, *pair, layout))),
    ]


STOPS = (10, 15, 20, 25, 30, 40, 50, 60, 80, 120, *range(200, 2001, 100), 2500, 3000)
PANEL = Panel(
    "length",
    "Length and centres",
    [*PAIR, Field("centres", "Wanted centres", "1524", LENGTH, STOPS), CHAIN, units_field()],
    compute,
)
