"""From the load back to the motor."""

from typing import Any

from chainkit import motor
from chainkit.core.fields import Field, grouped, units_field
from chainkit.core.ranges import EFFICIENCY, POWER, RPM, TORQUE
from chainkit.motor.losses import BELTS, GEARBOXES
from chainkit.motor.sizing import BELT_RATIO, SIZES
from chainkit.report.result import Result

from .. import kit
from ..inputs import DRIVEN_RPM, PAIR
from ..panels import panel
from ..sheets import HEADING, SHEETS


@kit.figure(
    "Power flows from a motor through a gearbox and a chain, and each loses a little", height=216
)
def power_flow() -> list[kit.Shape]:
    found = motor.size(32, (17, 30), torque_nm=1750)
    shafts = (
        (found.needed_kw, 1450.0),
        (found.chain_kw, found.driver_rpm),
        (found.load_kw, 32.0),
    )
    shapes: list[kit.Shape] = []
    for i, name in enumerate(("Motor", "Gearbox", "Chain", "Load")):
        x = 4.0 + 133 * i
        shapes.append(
            kit.Box((x, 62), 73, 46, kit.Pen(kit.INK, 1.5, kit.STEEL, fill_opacity=0.35), 6)
        )
        shapes.append(kit.heading((x + 36.5, 90), name))
    for i, (kw, rpm) in enumerate(shafts):
        x = 107 + 133 * i
        shapes.append(kit.Arrow((x - 28, 85), (x + 28, 85), kit.BLUE, 4))
        shapes.append(kit.Label((x, 30), f"{kw:.2f} kW", colour=kit.BLUE, style="bold"))
        shapes.append(kit.Label((x, 50), f"{rpm:.4g} rpm" if rpm > 100 else f"{rpm:.3g} rpm"))
    for i, ((going_in, _), (coming_out, _)) in enumerate(zip(shafts, shafts[1:], strict=False)):
        x = 173.5 + 133 * i
        shapes.append(kit.Arrow((x, 110), (x, 140), kit.ORANGE, 2))
        shapes.append(
            kit.Label(
                (x, 158),
                f"{round(going_in, 2) - round(coming_out, 2):.2f} kW of heat",
                colour=kit.ORANGE,
            )
        )
    shapes += (
        kit.Arrow((440, 186), (40, 186), kit.GREEN, 2),
        kit.Label((240, 208), "Calculate in this direction", colour=kit.GREEN),
    )
    return shapes


def _on_its_shaft(y: float, x: float, words: str) -> list[kit.Shape]:
    """Return a gearbox's output shaft from above, with a sprocket at ``x``."""
    bearing = kit.Pen(kit.INK, 1, kit.GREEN)
    return [
        kit.Box((10, y - 40), 130, 80, kit.Pen(kit.INK, 1.5, kit.STEEL, fill_opacity=0.35), 6),
        kit.Box((24, y - 9), 290, 18, kit.solid(kit.SLATE)),
        *(kit.Box((at, y + dy), 18, 12, bearing) for at in (26, 118) for dy in (-21, 9)),
        kit.Box((x - 5, y - 34), 10, 68, kit.Pen(kit.INK, 1, kit.PAGE), 3),
        kit.Arrow((x, y + 34), (x, y + 72), kit.RED, 3),
        kit.Label((x + 10, y + 66), "Overhung load", "start", kit.RED),
        kit.Dimension((127, y - 48), (x, y - 48), "Lever arm", kit.PURPLE),
        kit.Label((330, y + 5), words, "start", kit.INK, "bold"),
    ]


@kit.figure(
    "A sprocket on a gearbox's shaft, close to the bearing and far from it. "
    "The chain pulls it sideways",
    height=304,
)
def overhung_load() -> list[kit.Shape]:
    return [
        *_on_its_shaft(72, 176, "Close: good"),
        *_on_its_shaft(226, 296, "Far away: bad"),
        kit.Label((75, 130), "Gearbox", colour=kit.GREY),
        *kit.pointer((178, 48), (216, 40), "Sprocket"),
        *kit.pointer((127, 243), (100, 284), "Bearing", kit.GREEN),
    ]


@panel(
    "motor",
    "Size the motor",
    [
        Field("torque", "Load torque", "1750", TORQUE, if_empty="from the power"),
        Field("power", "Load power, instead of torque", "", POWER, if_empty="from the torque"),
        DRIVEN_RPM,
        *PAIR,
        Field("gearbox", "Gearbox", "helical-2", GEARBOXES),
        Field("motor_rpm", "Motor speed", "1450", RPM),
        Field("chain", "Chain, for the overhung load", "24B-1", if_empty="not chosen yet"),
        units_field(),
        *grouped(
            "The losses",
            Field("chain_efficiency", "Chain efficiency", "0.95", EFFICIENCY),
            Field(
                "gearbox_efficiency", "Gearbox efficiency", "", EFFICIENCY, if_empty="SKF's value"
            ),
            Field("belt", "Belt, next to the motor", "none", BELTS),
            Field("belt_ratio", "Belt ratio", "1", BELT_RATIO),
        ),
        *grouped("The motor", Field("sizes", "Motor sizes", "iec", SIZES)),
        *HEADING,
    ],
    SHEETS,
)
def motor_panel(
    torque: float | None, power: float | None, driver_teeth: int, driven_teeth: int, **more: Any
) -> Result:
    teeth = driver_teeth, driven_teeth
    return motor.size(teeth=teeth, power_kw=power, torque_nm=torque, **more)
