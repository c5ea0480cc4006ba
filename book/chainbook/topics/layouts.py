"""Idlers and several shafts."""

import math
from collections.abc import Collection
from typing import Any

from chainkit import layouts, units
from chainkit.catalogue.chains import any_chain, chain
from chainkit.core.errors import ChainError
from chainkit.core.fields import SWITCH, Field, Texts, grouped, units_field
from chainkit.core.parsing import unambiguous
from chainkit.core.ranges import AS_A_LENGTH, PITCHES, RPM, TEETH
from chainkit.drives.showing import fields
from chainkit.drives.showing.drawing import wrap_arc
from chainkit.drives.showing.fields import CHAIN
from chainkit.layouts import Route, Wheel, drawing, route
from chainkit.layouts.rated import only_driven
from chainkit.layouts.wheels import PLACE, SIDES, TAKEN, best_way, free_place, overlap
from chainkit.report.blocks import Verdict
from chainkit.sprockets import artwork
from chainkit.sprockets.edges import point_along

from .. import kit, sheets
from ..inputs import LOAD, PRIME_MOVER
from ..panels import Outcome, Panel

# The chapter's example, which its panel opens with
EXAMPLE = (
    Wheel(19, 0, 0),
    Wheel(19, 260, 70, "outside"),
    Wheel(38, 560, 0, power_kw=1.2),
    Wheel(25, 250, 560, power_kw=0.6),
)


@kit.figure(
    "An idler pressing on the slack span from outside the loop, and from inside", height=180
)
def idler_sides() -> list[kit.Shape]:
    shapes: list[kit.Shape] = []
    for x, idler, words in (
        (0, Wheel(15, 190, -30, "outside"), ("Idler outside the loop", "The wrap increases")),
        (240, Wheel(15, 190, -120), ("Idler inside the loop", "The wrap decreases")),
    ):
        found = route("60", [Wheel(17, 0, 0), idler, Wheel(30, 480, 0)])
        view = artwork.View((40, 106), 0.335, 0)
        top, way = view(idler.centre), -1 if idler.side == "outside" else 1
        picture: list[kit.Shape] = [
            artwork.chain_and_wheels(found.chain, found.loop, view),
            wrap_arc(found.loop, 0, view),
            artwork.running_arrow(found.loop, 2, view, kit.RED),
            kit.Arrow((top[0], top[1] - way * 40), (top[0], top[1] - way * 19), kit.GREEN, 2),
            kit.heading((122, 16), words[0]),
            kit.Label((122, 36), words[1]),
            kit.Label((44, 72), f"{found.wraps_deg[0]:.0f}°", colour=kit.ORANGE),
        ]
        shapes.append(kit.Group(picture, kit.Pose(x, 0)))
    return shapes


def _example() -> tuple[Route, artwork.View, list[kit.Shape]]:
    found = route(chain("60"), EXAMPLE, rpm=150)
    view = artwork.fitted_view(found.loop, 10, 330)
    return found, view, [artwork.chain_and_wheels(found.chain, found.loop, view)]


def _beside(
    found: Route, view: artwork.View, i: int, words: str, colour: str, px: float
) -> kit.Label:
    """Return words outside the middle of a span."""
    span = found.loop.spans[i]
    middle = point_along(span.start, span.heading, span.length_mm / 2)
    x, y = view(point_along(middle, span.heading - math.pi / 2, px / view.scale))
    return kit.Label((x, y + 5), words, colour=colour)


@kit.figure("The chain's length is made up of four straight spans and four wraps", height=354)
def layout_length() -> list[kit.Shape]:
    found, view, shapes = _example()
    for i, wheel in enumerate(found.wheels):
        x, y = view(wheel.centre)
        shapes += wrap_arc(found.loop, i, view), kit.Label((x, y + 5), str(i + 1), style="bold")
        shapes.append(
            _beside(found, view, i, f"{found.spans_mm[i]:.0f} mm", kit.INK, 42 if i > 1 else 34)
        )
    for i, at in enumerate(((56, 300), (226, 218), (438, 300), (306, 26))):
        shapes.append(kit.Label(at, f"{found.wraps_deg[i]:.1f}°", colour=kit.ORANGE))
    return shapes


@kit.figure(
    "The pull rises at each driven sprocket, and is greatest just before the driver", height=354
)
def layout_pulls() -> list[kit.Shape]:
    found, view, shapes = _example()
    for i, pull in enumerate(found.pulls_kn or ()):
        colour = kit.RED if pull else kit.INK
        shapes.append(artwork.running_arrow(found.loop, i, view, colour))
        shapes.append(
            _beside(
                found, view, i, f"{pull:.2f} kN" if pull else "slack", colour, 52 if pull else 36
            )
        )
    names = ("1: driver", "2: idler", "3: driven", "4: driven, 0.6 kW")
    for words, at in zip(names, ((48, 300), (226, 218), (442, 272), (340, 24)), strict=True):
        shapes.append(kit.heading(at, words))
    shapes.append(kit.heading((442, 291), "1.2 kW"))
    return shapes


_NUMBERS = range(1, 9)

_IN_VIEW = 4
_MORE = "More sprockets"

# teeth, x, y, side and power
_OPENING = {
    1: ("19", "0", "0", "inside", ""),
    2: ("19", "260", "70", "outside", ""),
    3: ("38", "560", "0", "inside", "1.2"),
    4: ("25", "250", "560", "inside", "0.6"),
}


def _wheels(values: dict[str, Any]) -> list[layouts.Wheel]:
    given = [n for n in _NUMBERS if values[f"teeth_{n}"] is not None]
    if given != list(_NUMBERS[: len(given)]):
        gap = next(n for n in _NUMBERS if n not in given)
        raise ChainError(
            f"Sprocket {gap} has no number of teeth. Enter the sprockets in order, with no gap."
        )
    wheels: list[Wheel] = []
    for n in given:
        teeth, x, y = values[f"teeth_{n}"], values[f"x_{n}"], values[f"y_{n}"]
        if x is None or y is None:
            free_x, free_y = free_place(any_chain(values["chain"]).pitch_mm, wheels, teeth)
            x = free_x if x is None else x
            y = free_y if y is None else y
        side = values.get(f"side_{n}", "inside")
        wheels.append(Wheel(teeth, x, y, side, values.get(f"power_{n}") or 0))
    return wheels


def _refused(designation: str, wheels: list[Wheel], refusal: ChainError) -> Outcome:
    """Keep the drawing of sprockets that are badly placed, so that they can be moved clear."""
    found, loop = any_chain(designation), None
    if not (fault := overlap(found.pitch_mm, wheels)):
        loop, _, fault = best_way(found.pitch_mm, wheels)
    if not fault:
        raise refusal
    places = [f"{axis}_{i + 1}" for i in fault.wheels for axis in "xy"]
    picture = drawing.impossible(found, wheels, loop, fault)
    return Outcome([picture, Verdict("error", fault.words)], places)


def _wheel_fields(n: int) -> tuple[Field, ...]:
    teeth, x, y, side, power = _OPENING.get(n, ("", "", "", "inside", ""))
    unplaced = "automatic" if n > 2 else ""
    row = [
        Field(f"teeth_{n}", f"Sprocket {n}, teeth", teeth, TEETH, if_empty="none" if n > 2 else ""),
        Field(f"x_{n}", f"Sprocket {n}, x", x, PLACE, if_empty=unplaced),
        Field(f"y_{n}", f"Sprocket {n}, y", y, PLACE, if_empty=unplaced),
        Field(f"side_{n}", f"Sprocket {n}, side", side, SIDES),
        Field(f"power_{n}", f"Sprocket {n}, output power", power, TAKEN, if_empty="idler"),
    ]
    if n == 1:
        row[3:] = Field("rpm", "Sprocket 1, speed", "150", RPM), CHAIN._replace(default="60-1")
    return grouped(_MORE if n > _IN_VIEW else "", *row)


_ADJUST = {"idler": "The first idler", **{str(n): f"Sprocket {n}" for n in _NUMBERS}}


_FIELDS = [
    *(field for n in _NUMBERS for field in _wheel_fields(n)),
    Field(
        "pitches", "Chain length", "", PITCHES, if_empty="automatic", as_typed=AS_A_LENGTH, since=4
    ),
    Field("add_idler", "Add an idler", "no", SWITCH, since=4),
    *grouped(
        "The duty",
        Field("adjust", "Take up the slack with", "idler", _ADJUST),
        LOAD,
        PRIME_MOVER,
        *(field._replace(since=4) for field in fields.LAYOUT_FIELDS),
        units_field(),
        *sheets.HEADING,
    ),
]


def _route(wheels: list[Wheel], values: dict[str, Any]) -> Route:
    from_the_sprockets = {
        "driver_rpm": values["rpm"],
        "power": sum(wheel.power_kw for wheel in wheels) or None,
    }
    if values["fixed_centres"]:
        driven = only_driven(tuple(wheels)) or wheels[-1]
        from_the_sprockets["centres"] = math.dist(wheels[0].centre, driven.centre)
    return layouts.route(
        values["chain"],
        wheels,
        pitches=values["pitches"],
        rpm=values["rpm"],
        adjust=None if values["adjust"] == "idler" else int(values["adjust"]),
        duty=fields.duty_from(values | from_the_sprockets),
        method=values["method"],
        source=fields.source_from(values),
    )


def _with_idler(found: Route) -> Route:
    if len(found.wheels) == len(_NUMBERS):
        raise ChainError(f"The calculator holds only {len(_NUMBERS)} sprockets.")
    return found.with_idler()


def _laid_out(add_idler: bool, **values: Any) -> Outcome:
    wheels = _wheels(values)
    try:
        found = _route(wheels, values)
    except ChainError as refusal:
        return _refused(values["chain"], wheels, refusal)
    refusals = []
    if add_idler:
        try:
            found = _with_idler(found)
        except ChainError as refusal:
            refusals.append(Verdict("warning", f"No idler was added. {refusal}"))
    # The drawing comes first, so that it stays in place when the text changes length.
    blocks = [*refusals, *found.blocks()]
    blocks.sort(key=lambda block: not isinstance(block, kit.Drawing))
    return Outcome(blocks, result=found)


class _LayoutPanel(Panel):
    def after_editing(self, texts: Texts, edited: Collection[str]) -> dict[str, str]:
        """Write an added idler into row 2, and move the later rows down. It can then be edited."""
        texts = super().after_editing(texts, edited)
        if texts.get("add_idler") != "yes":
            return texts
        before = self.run({**texts, "add_idler": "no"}).result
        after = self.run(texts).result
        if not before or len(after.wheels) == len(before.wheels):
            return texts
        changed = {"add_idler": "no", "adjust": "idler"}
        for n in _NUMBERS[2:]:
            for name in ("teeth", "x", "y", "side", "power"):
                changed[f"{name}_{n}"] = texts[f"{name}_{n - 1}"]
        with units.display_units(self.system(texts)):
            for n, wheel in enumerate(after.wheels, 1):
                for name, mm in ((f"x_{n}", wheel.x_mm), (f"y_{n}", wheel.y_mm)):
                    if n == 2 or not (texts | changed)[name].strip():
                        changed[name] = unambiguous(f"{units.convert(mm, 'mm'):.6g}", "mm")
        idler = after.wheels[1]
        changed |= {"teeth_2": str(idler.teeth), "side_2": idler.side, "power_2": ""}
        if texts["pitches"].strip():
            changed["pitches"] = str(after.pitches)
        if after.drive and after.drive.duty.jockey:
            changed["jockey"] = "yes"
        return texts | changed


layout_panel = _LayoutPanel(
    "layout", "Lay out a chain", _FIELDS, _laid_out, sheets.SHEETS, five_across=("", _MORE)
)
