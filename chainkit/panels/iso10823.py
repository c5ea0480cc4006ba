"""The selector, by ISO 10823."""

from .selector import for_method

PANEL = for_method(
    "iso10823",
    "Select by ISO 10823",
    "series",
    "frequent_starts",
    power="5.87",
    driver_rpm="1351",
    driven_rpm="700",
    series="bs",
    small_teeth="14",
)
