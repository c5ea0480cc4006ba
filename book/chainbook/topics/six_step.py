"""The six-step method."""

from .selector import for_method

SIX_STEP_PANEL = for_method(
    "six-step",
    "Select by the six-step method",
    "series",
    "centres",
    "frequent_starts",
    "jockey",
    power="4",
    driver_rpm="300",
    driven_rpm="100",
    load="moderate",
    series="bs",
    centres="800",
)
