"""Both makers' verdicts on a substance."""

from ..substances import resistance
from ._base import Field, Panel, units_field

PANEL = Panel(
    "substance",
    "Look up a substance",
    [Field("substance", "Substance", "vinegar"), units_field()],
    lambda substance: resistance(substance).blocks(),
)
