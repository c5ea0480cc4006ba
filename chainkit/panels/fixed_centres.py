"""The even lengths on either side of given centres."""

from .. import chains, retrofit
from ..blocks import Block
from ..inputs import LENGTH
from ._base import Field, Panel, units_field
from ._fields import CHAIN, PAIR, with_defaults


def compute(chain: str, driver_teeth: int, driven_teeth: int, centres: float) -> list[Block]:
    found, teeth = chains.chain(chain), (driver_teeth, driven_teeth)
    return [retrofit.lengths_table(found, teeth, centres), retrofit.diameters_table(found, teeth)]


CENTRES = Field("centres", "Centres, roughly", "15.5", LENGTH)
FIELDS = with_defaults(
    *PAIR, CENTRES, CHAIN, units_field("inch"), chain="35-1", driver_teeth="16", driven_teeth="16"
)
PANEL = Panel("fixed-centres", "Centres without a tensioner", FIELDS, compute)
