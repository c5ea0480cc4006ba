"""Worked example."""

from chainkit import geometry
from chainkit.catalogue.chains import chain
from chainkit.drives.showing import drawing

from .. import kit

RECOMMENDED_DRIVE = kit.Figure(
    "recommended-conveyor-drive",
    lambda: drawing.drive(chain("24B"), (21, 38), geometry.centre_distance(21, 38, 110, 38.1)),
)
# SKF's teeth. Readers' copies of earlier editions draw this one.
CONVEYOR_DRIVE = kit.Figure(
    "conveyor-drive",
    lambda: drawing.drive(chain("24B"), (17, 30), geometry.centre_distance(17, 30, 104, 38.1)),
)
