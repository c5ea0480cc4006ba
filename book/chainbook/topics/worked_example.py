"""A drive from start to finish."""

from chainkit import geometry
from chainkit.catalogue.chains import chain
from chainkit.drives.showing import drawing

from .. import kit

CONVEYOR_DRIVE = kit.Figure(
    "conveyor-drive",
    lambda: drawing.drive(chain("24B"), (17, 30), geometry.centre_distance(17, 30, 104, 38.1)),
)
