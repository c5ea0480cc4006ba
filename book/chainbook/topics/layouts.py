"""Idlers and several shafts."""

import math
from typing import Any

from chainkit import layouts
from chainkit.catalogue.chains import any_chain, chain
from chainkit.core.errors import ChainError
from chainkit.core.fields import Field, grouped, units_field
from chainkit.core.ranges import RPM, TEETH
from chainkit.drives.showing import fields
from chainkit.drives.showing.drawing import wrap_arc
from chainkit.drives.showing.fields import CHAIN
from chainkit.layouts import Route, Wheel, drawing, route
from chainkit.layouts.wheels import PLACE, SIDES, TAKEN, best_way, overlap
from chainkit.report.blocks import Verdict
from chainkit.sprockets import artwork
from chainkit.sprockets.edges import point_along

from .. import kit, sheets
from ..inputs import LOAD, PRIME_MOVER
from ..panels import Outcome, panel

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
        (0, Wheel(15, 190, -30, "outside"), ("Outside, on the slack span", "It adds to the wrap")),
        (240, Wheel(15, 190, -120), ("Inside, on the slack span", "It takes some wrap away")),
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


@kit.figure("Four straight spans and four wraps make up the chain's way round", height=354)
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
    "The pull rises at each driven wheel, and is greatest just before the driver", height=354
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
    names = ("1: driver", "2: idler", "3: takes", "4: takes 0.6 kW")
    for words, at in zip(names, ((48, 300), (226, 218), (444, 272), (334, 24)), strict=True):
        shapes.append(kit.heading(at, words))
    shapes.append(kit.heading((444, 291), "1.2 kW"))
    return shapes


_NUMBERS = range(1, 9)

_IN_VIEW = 4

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
        raise ChainError(f"Wheel {gap} has no teeth. Fill the wheels in order, with no gap.")
    return [
        layouts.Wheel(
            values[f"teeth_{n}"],
            values[f"x_{n}"],
            values[f"y_{n}"],
            values.get(f"side_{n}", "inside"),
            values.get(f"power_{n}") or 0,
        )
        for n in given
    ]


def _refused(designation: str, wheels: list[Wheel], refusal: ChainError) -> Outcome:
    """Keep the drawing of wheels that are badly placed, so that they can be moved clear."""
    found, loop = any_chain(designation), None
    if not (fault := overlap(found.pitch_mm, wheels)):
        loop, _, fault = best_way(found.pitch_mm, wheels)
    if not fault:
        raise refusal
    places = [f"{axis}_{i + 1}" for i in fault.wheels for axis in "xy"]
    picture = drawing.impossible(found, wheels, loop, fault)
    return Outcome([picture, Verdict("error", fault.words)], places)


def _wheel_fields(n: int) -> tuple[Field, ...]:
    teeth, x, y, side, power = _OPENING.get(n, ("", "0", "0", "inside", ""))
    row = [
        Field(
            f"teeth_{n}", f"Wheel {n}: teeth", teeth, TEETH, if_empty="no wheel" if n > 2 else ""
        ),
        Field(f"x_{n}", f"{n}: x", x, PLACE),
        Field(f"y_{n}", f"{n}: y", y, PLACE),
        Field(f"side_{n}", f"{n}: side", side, SIDES),
        Field(f"power_{n}", f"{n}: takes", power, TAKEN, if_empty="idler"),
    ]
    if n == 1:
        row[3:] = Field("rpm", "1: speed", "150", RPM), CHAIN._replace(default="60-1")
    return grouped("More wheels" if n > _IN_VIEW else "", *row)


_RATED_BY = [fields.DUTY["temperature"]._replace(in_older_links="20 °C"), *fields.RATING_FIELDS]
_ADJUST = {"idler": "The first idler", **{str(n): f"Wheel {n}" for n in _NUMBERS}}


@panel(
    "layout",
    "Lay out a chain",
    [
        *(field for n in _NUMBERS for field in _wheel_fields(n)),
        *grouped(
            "The duty",
            Field("adjust", "Take up the slack with", "idler", _ADJUST),
            LOAD,
            PRIME_MOVER,
            *(field._replace(since=4) for field in _RATED_BY),
            units_field(),
            *sheets.HEADING,
        ),
    ],
    sheets.SHEETS,
)
def layout_panel(chain: str, rpm: float, adjust: str, **values: Any) -> Outcome:
    moving = None if adjust == "idler" else int(adjust)
    wheels = _wheels(values)
    try:
        duty = fields.duty_from({**values, "driver_rpm": rpm})
        rated_by = {"method": values["method"], "source": fields.source_from(values)}
        found = layouts.route(chain, wheels, rpm=rpm, adjust=moving, duty=duty, **rated_by)
    except ChainError as refusal:
        return _refused(chain, wheels, refusal)
    # The drawing leads, so that words of changing length do not push it about.
    blocks = sorted(found.blocks(), key=lambda block: not isinstance(block, kit.Drawing))
    return Outcome(blocks, result=found)
