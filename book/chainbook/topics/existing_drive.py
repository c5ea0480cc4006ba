"""Changing an existing drive."""

from typing import Any

from chainkit import geometry, retrofit
from chainkit.catalogue import chains
from chainkit.catalogue.chains import chain
from chainkit.core.errors import ChainError
from chainkit.core.fields import Field, units_field, with_defaults
from chainkit.core.ranges import AS_A_LENGTH, IN_PITCHES, LENGTH, PITCHES, RPM, TEETH, read_centres
from chainkit.drives.checking.duty import MACHINE
from chainkit.drives.forms import checked
from chainkit.drives.showing.fields import CHAIN, CHECK, duty_from, source_from
from chainkit.drives.showing.summary import drive_report
from chainkit.report.blocks import Paragraph
from chainkit.retrofit import change_sprockets
from chainkit.sprockets import artwork
from chainkit.sprockets.loop import ANTICLOCKWISE, Disc, Loop
from chainkit.units import show

from .. import kit
from ..inputs import PAIR, with_sliders
from ..panels import Outcome, panel
from ..sheets import SHEETS

_CHAIN = chain("24B")
_DRIVER = 17
_SCALE = 0.235  # pixels to the millimetre
_HEAD_SHAFT = 412  # the driven shaft, which cannot move


def _centres(driven: int, pitches: int) -> float:
    return geometry.centre_distance(_DRIVER, driven, pitches, _CHAIN.pitch_mm)


def _drive(level: float, driven: int, pitches: int, title: str, colour: str) -> list[kit.Shape]:
    centres = _centres(driven, pitches)
    discs = [Disc((-centres, 0), _DRIVER, ANTICLOCKWISE), Disc((0, 0), driven, ANTICLOCKWISE)]
    view = artwork.View((_HEAD_SHAFT, level), _SCALE, level)
    driver, _ = view((-centres, 0))
    return [
        artwork.chain_and_wheels(_CHAIN, Loop(_CHAIN.pitch_mm, discs), view),
        kit.Line([(driver, level - 40), (driver, level + 40)], kit.Pen(colour, 2)),
        kit.Label(
            (72, level - 58),
            f"{title}: {driven} teeth, {pitches} pitches",
            "start",
            kit.INK,
            "bold",
        ),
    ]


@kit.figure(
    "A drive on 17 and 30 teeth. With 38 teeth and the same chain, the driver moves far "
    "inward. With four more pitches it hardly moves",
    height=420,
)
def sprocket_swap() -> list[kit.Shape]:
    before = _centres(30, 104)
    shapes: list[kit.Shape] = [
        *_drive(72, 30, 104, "Now", kit.INK),
        kit.Label((226, 77), f"Centre distance {before:.1f} mm"),
    ]
    changes = ((212, 104, "Same chain", kit.RED), (352, 108, "Longer chain", kit.GREEN))
    for level, pitches, title, colour in changes:
        moved = before - _centres(38, pitches)
        shapes += _drive(level, 38, pitches, title, colour)
        shapes.append(
            kit.Label((226, level + 5), f"The driver moves in {moved:.1f} mm", colour=colour)
        )
    for x in (_HEAD_SHAFT - _SCALE * before, _HEAD_SHAFT):
        shapes.append(kit.Line([(x, 14), (x, 416)], kit.DASHED._replace(colour=kit.GREY)))
    return shapes


def _of_the_duty() -> list[Field]:
    """Return the checker's fields for the duty and the sheet, which rate the new drive."""
    own = ("chain", "driver_teeth", "driven_teeth", "pitches", "driver_rpm", "ratio", "units")
    changes: dict[str, dict[str, Any]] = {
        "power": {"default": ""},
        "driven_rpm": {"default": "", "label": "Driven speed now", "group": MACHINE},
        "temperature": {"in_older_links": "20 °C"},
        "centres": {"label": "Centre distance, if fixed", "if_empty": "from the chain length"},
    }
    found = [f._replace(since=4, **changes.get(f.name, {})) for f in CHECK.fields]
    return sorted((f for f in found if f.name not in own), key=lambda field: bool(field.group))


@panel(
    "sprocket-change",
    "Change a sprocket",
    [
        *PAIR,
        Field("pitches", "Chain length", "104", PITCHES, as_typed=AS_A_LENGTH),
        Field("new_driver", "New driver teeth", "17", TEETH, range(13, 26)),
        Field("new_driven", "New driven teeth", "38", TEETH, range(13, 115)),
        CHAIN,
        Field("driver_rpm", "Driver speed", "", RPM, if_empty="not known", since=3),
        units_field(),
        *_of_the_duty(),
    ],
)
def sprocket_change_panel(chain: str, pitches: int, **values: Any) -> Outcome:
    old = values["driver_teeth"], values["driven_teeth"]
    new = values["new_driver"], values["new_driven"]
    driver_rpm = values["driver_rpm"]
    needs_a_speed = ("power", "torque", "driven_torque", "peak_torque", "fixed_centres", "jockey")
    if not driver_rpm and any(values[name] for name in needs_a_speed):
        raise ChainError("Give the driver speed too, so that the new drive can be rated.")
    duty = duty_from(values) if driver_rpm else None
    change = change_sprockets(
        chain, pitches, old, new, duty=duty, method=values["method"], source=source_from(values)
    )
    before, after = old[0] / old[1], new[0] / new[1]
    speed = f"The driven shaft turns at {show(100 * after / before, '%')} of its old speed"
    if driver_rpm:
        speed += f": {show(driver_rpm * after, 'rpm')}, from {show(driver_rpm * before, 'rpm')}"
    answer, notes, *details = change.blocks()
    return Outcome([answer, notes, Paragraph(f"{speed}."), *details], result=change)


@panel("check", CHECK.title, with_sliders(CHECK.fields), SHEETS)
def check_panel(**values: Any) -> Outcome:
    drive = checked(values)
    return Outcome(drive_report(drive, folded=True), result=drive)


CENTRES = Field("centres", "Approximate centre distance", "15.5", LENGTH, as_typed=IN_PITCHES)

FIELDS = with_defaults(
    *PAIR, CENTRES, CHAIN, units_field("inch"), chain="35-1", driver_teeth="16", driven_teeth="16"
)


@panel("fixed-centres", "Centre distance without a tensioner", FIELDS)
def fixed_centres_panel(
    chain: str, driver_teeth: int, driven_teeth: int, centres: float
) -> Outcome:
    found, teeth = chains.any_chain(chain), (driver_teeth, driven_teeth)
    wanted = read_centres(CENTRES.label, centres, found.pitch_mm)
    return Outcome(
        [
            retrofit.lengths_table(found.pitch_mm, teeth, wanted),
            retrofit.diameters_table(found, teeth),
        ],
        result=geometry.nearest_lengths(*teeth, wanted, found.pitch_mm),
    )
