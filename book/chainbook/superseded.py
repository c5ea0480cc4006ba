"""Checks in readers' copies of earlier editions that held advice, which has since improved.

``nb.compare`` reports these and goes on, so that such a notebook still runs to its end.
"""

# The first word of the check, and the figure on the page
CHECKS = {
    # case-design: a caution for SKF's speed factor, which is now a note
    ("On", 1),
    # sprockets: option 1 for 2 kW from 300 to 120 rpm
    ("Driver", 23),
    ("Driven", 57),
    ("Its", 121.1),
    # two-stages: the second stage for 3 kW from 1800 to 150 rpm
    ("Machine's", 151.6),
    ("Its", 182),
    ("Capacity", 4.94),
    ("Chain", 3.05),
    ("Pull", 0.965),
}
