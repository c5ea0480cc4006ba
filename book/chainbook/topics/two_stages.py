"""Two stages, on a jackshaft."""

from typing import Any

from chainkit import geometry
from chainkit.catalogue.chains import chain
from chainkit.core.fields import with_defaults
from chainkit.drives.showing.drawing import two_wheels
from chainkit.sprockets import artwork

from .. import kit
from ..panels import panel
from ..sheets import SHEETS
from . import selector

_SCALE = 0.41  # pixels to the millimetre
_MOTOR, _LEVEL = 26.0, 132.0


def _stage(x: float, name: str, teeth: tuple[int, int], pitches: int) -> tuple[kit.Shape, float]:
    """Return a drive whose driver is at ``x``, and the place of its driven shaft."""
    found = chain(name)
    centres = geometry.centre_distance(*teeth, pitches, found.pitch_mm)
    loop = two_wheels(found.pitch_mm, teeth, centres)
    view = artwork.View((x, _LEVEL), _SCALE, _LEVEL)
    return artwork.chain_and_wheels(found, loop, view), x + _SCALE * centres


@kit.figure(
    "A 19-tooth sprocket on the motor drives 57 teeth on a jackshaft. A 19-tooth sprocket on "
    "the jackshaft drives 76 teeth on the machine, through a larger chain",
    height=292,
)
def jackshaft() -> list[kit.Shape]:
    first, middle = _stage(_MOTOR, "06B", (19, 57), 120)
    second, end = _stage(middle, "08B", (19, 76), 130)
    shapes = [first, second]
    for x, name, teeth in (
        (96.0, "Stage 1: 06B", "19 and 57"),
        (290.0, "Stage 2: 08B", "19 and 76"),
    ):
        shapes += kit.heading((x, 20), name), kit.Label((x, 40), f"{teeth} teeth")
    for x, name, speed, torque, colour in (
        (_MOTOR, "Motor", "1800 rpm", "15.9 N·m", kit.INK),
        (middle, "Jackshaft", "600 rpm", "46.8 N·m", kit.ORANGE),
        (end, "Machine", "150 rpm", "183 N·m", kit.INK),
    ):
        at = max(x, 40)  # the motor's words would overrun the edge
        shapes += (
            kit.Line([(x, _LEVEL), (x, 224)], kit.DASHED._replace(colour=colour)),
            kit.Circle((x, _LEVEL), 4, kit.solid(colour)),
            kit.heading((at, 242), name, colour),
            kit.Label((at, 262), speed),
            kit.Label((at, 282), torque),
        )
    return shapes


_FIXED = {"stages": "2", "option": "1", "clicked": "", "keep_teeth": None}
_FIELDS = with_defaults(
    *(
        field._replace(group="") if field.name == "jackshaft" else field
        for field in selector.selector_panel.fields
        if field.name not in _FIXED
    ),
    power="3",
    driver_rpm="1800",
    driven_rpm="150",
    centres="",
)


@panel("two-stages", "Select two stages", _FIELDS, SHEETS)
def two_stages_panel(**values: Any) -> Any:
    return selector.selector_panel.compute(**values, **_FIXED)
