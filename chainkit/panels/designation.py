"""Read an order code."""

from ..designations import read
from ._base import Field, Panel

PANEL = Panel(
    "designation",
    "Read a designation",
    [Field("code", "Designation", "PHC 80-1CX10FT")],
    lambda code: read(code).blocks(),
)
