"""Case: the drive that keeps wearing out."""

from chainkit.catalogue.chains import chain
from chainkit.drives.showing import drawing

from .. import kit

AGITATOR_DRIVE = kit.Figure("agitator-drive", lambda: drawing.drive(chain("60"), (15, 80), 480))
