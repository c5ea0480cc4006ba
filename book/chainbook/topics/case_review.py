"""Case: review a colleague's sheet."""

from chainkit.catalogue.chains import chain
from chainkit.drives.showing import drawing

from .. import kit

DRYER_DRIVE = kit.Figure("dryer-drive", lambda: drawing.drive(chain("16B-2"), (19, 38), 910))
