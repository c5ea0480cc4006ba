"""The selector, by Timken's method, opened on its second example."""

from .selector import for_method

PANEL = for_method(
    "timken",
    "Select by Timken's method",
    "centres",
    "space",
    "temperature",
    units="inch",
    power="13",
    driver_rpm="500",
    driven_rpm="125",
    temperature="68",
    centres="11",
    space="19",
)
