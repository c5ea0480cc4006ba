"""Where the shaft goes after a change of sprocket."""

from ..blocks import Block
from ..inputs import PITCHES, TEETH
from ..retrofit import change_sprockets
from ._base import Field, Panel, units_field
from ._fields import CHAIN, PAIR


def compute(
    chain: str, pitches: int, driver_teeth: int, driven_teeth: int, new_driver: int, new_driven: int
) -> list[Block]:
    return change_sprockets(
        chain, pitches, (driver_teeth, driven_teeth), (new_driver, new_driven)
    ).blocks()


PANEL = Panel(
    "sprocket-change",
    "Change a sprocket",
    [
        *PAIR,
        Field("pitches", "Chain length", "104", PITCHES),
        Field("new_driver", "New driver teeth", "17", TEETH, range(13, 26)),
        Field("new_driven", "New driven teeth", "38", TEETH, range(13, 115)),
        CHAIN,
        units_field(),
    ],
    compute,
)
