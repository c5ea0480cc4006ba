"""Conveyor chain."""

import math
from typing import Any

from chainkit import geometry
from chainkit.conveyor import Conveyor, choice
from chainkit.core.declared import arguments_from, fields_of
from chainkit.core.fields import Field, units_field, with_defaults
from chainkit.report.blocks import Table, Verdict
from chainkit.rules.finding import FAIL
from chainkit.sprockets.artwork import flipped
from chainkit.sprockets.loop import CLOCKWISE, Disc, Loop, Threaded
from chainkit.units import show

from .. import kit
from ..panels import Outcome, panel
from ..sheets import HEADING, SHEETS

_SCALE = 4.0  # pixels to the millimetre, for the chains side by side
_PLATE_MM, _PIN_MM = 11.99, 3.96  # of C2040 and C2042: Timken tables 116 and 117
_ROLLER_MM, _LARGE_ROLLER_MM = 7.92, 15.88


def _level_conveyor(teeth: int, links: int, pitch: float) -> list[kit.Shape]:
    """Return a conveyor about its tail shaft, with its upper run moving to the right."""
    length, radius = geometry.centre_distance(teeth, teeth, links, pitch), kit.radius(teeth, pitch)
    discs = [Disc((x, 0), teeth, CLOCKWISE) for x in (0, length)]
    chain = Threaded(Loop(pitch, discs), links)
    shapes: list[kit.Shape] = []
    for i, disc in enumerate(discs):
        turn = -math.degrees(chain.gap_angle(i, 0))
        shapes.append(kit.Group(kit.sprocket(teeth, pitch), kit.Pose(*disc.centre, turn)))
    for level in (-radius, radius):
        shapes.append(kit.Box((44, level + 0.3 * pitch), length - 88, 5, kit.solid(kit.SLATE)))
    pins = [flipped(chain.pin(i)) for i in range(links + 1)]
    slat = kit.Box((0.05 * pitch, -0.65 * pitch), 0.9 * pitch, 0.25 * pitch, kit.solid(kit.SLATE))
    shapes += [*kit.side_view(pins, pitch), kit.Copies([slat], kit.link_poses(pins))]
    top = -radius - 0.65 * pitch - 26
    for x in range(14, int(length) - 40, 72):
        shapes.append(
            kit.Box((x, top), 44, 26, kit.Pen(kit.ORANGE, 1.5, kit.ORANGE, fill_opacity=0.25), 2)
        )
    return [
        *shapes,
        kit.Label((20, top - 10), "Goods, M per metre", "start", kit.ORANGE),
        kit.Arrow((length - 110, top - 14), (length - 30, top - 14), kit.RED, 2.5),
        kit.Label((length - 118, top - 10), "Pull F", "end", kit.RED),
        kit.Label((length / 2, 11), "Chain and slats, W per metre", colour=kit.OUTER),
        kit.Dimension((0, radius + 38), (length, radius + 38), "Length a"),
    ]


@kit.figure(
    "A slat conveyor of length a, rising at angle α from its tail shaft to its head shaft. "
    "The upper run carries the goods, and the lower run returns empty, each on a track",
    height=260,
)
def conveyor() -> list[kit.Shape]:
    slope, tail, corner = 12, (52, 184), (66, 251)
    reach = 190
    end = (
        corner[0] + reach * math.cos(math.radians(slope)),
        corner[1] - reach * math.sin(math.radians(slope)),
    )
    arc = f"M{corner[0] + reach} {corner[1]}A{reach} {reach} 0 0 0 {end[0]:.1f} {end[1]:.1f}"
    return [
        kit.Group(_level_conveyor(teeth=12, links=58, pitch=16), kit.Pose(*tail, -slope)),
        kit.Line([corner, (320, corner[1])], kit.DASHED),
        kit.Path(arc, kit.Pen(kit.GREEN, 2)),
        kit.Label((corner[0] + reach + 12, 236), "α", colour=kit.GREEN, style="bold"),
        kit.heading((28, 246), "Tail"),
        kit.heading((448, 54), "Head"),
    ]


def _on_a_track(level: float, pitch_mm: float, roller_mm: float, straight: bool) -> list[kit.Shape]:
    """Return 101.6 mm of chain. Its plates are see-through, to show the rollers on their track."""
    pitch, height, roller = _SCALE * pitch_mm, _SCALE * _PLATE_MM, _SCALE * roller_mm / 2
    pins = kit.row((37, level), pitch, round(101.6 / pitch_mm))
    poses = kit.link_poses(pins)
    shapes: list[kit.Shape] = [kit.Box((2, level + roller), 476, 14, kit.solid(kit.SLATE))]
    shapes += [kit.Circle(pin, roller, kit.solid(kit.ROLLER)) for pin in pins]
    for first, colour in enumerate((kit.INNER, kit.OUTER)):
        pen = kit.Pen(colour, 2, colour, fill_opacity=0.2)
        plate: kit.Shape = kit.Path(kit.plate(pitch, height), pen)
        if straight:
            plate = kit.Box((-height / 2, -height / 2), pitch + height, height, pen, height / 2)
        shapes.append(kit.Copies([plate], poses[first::2]))
    return shapes + [
        kit.Circle(pin, _SCALE * _PIN_MM / 2, kit.Pen(kit.PAGE, 1, kit.PIN)) for pin in pins
    ]


@kit.figure(
    "Three chains on their tracks, to the same scale. Double pitch has half as many joints as "
    "single pitch, which leaves room for rollers that project beyond the link plates",
    height=308,
)
def conveyor_chains() -> list[kit.Shape]:
    return [
        kit.Label((4, 16), "No. 40: single pitch", "start", kit.INK, "bold"),
        *_on_a_track(52, 12.7, _ROLLER_MM, straight=False),
        kit.Label((4, 116), "C2040: double pitch, standard rollers", "start", kit.INK, "bold"),
        *_on_a_track(152, 25.4, _ROLLER_MM, straight=True),
        kit.Label((4, 216), "C2042: double pitch, large rollers", "start", kit.INK, "bold"),
        *_on_a_track(258, 25.4, _LARGE_ROLLER_MM, straight=True),
    ]


@kit.figure(
    "A sketch of three joints, in section. Roller chain has a chain bush and a roller round "
    "the pin. Bushed chain has only the chain bush. Pintle chain has an open-backed barrel",
    height=184,
)
def conveyor_joints() -> list[kit.Shape]:
    """Three joints, cut across the pin. A sketch: Timken does not print every diameter."""
    shapes: list[kit.Shape] = []
    for x, name, below in (
        (80, "Roller", "rolls or slides"),
        (240, "Bushed", "slides"),
        (400, "Pintle", "slides"),
    ):
        shapes += [
            kit.heading((x, 18), name),
            kit.Box((x - 70, 62), 140, 84, kit.Pen(kit.INNER, 2, kit.INNER, fill_opacity=0.15), 10),
            kit.Label((x, 172), below),
        ]
    shapes.append(kit.Circle((80, 104), 36, kit.solid(kit.ROLLER)))
    shapes += [kit.Circle((x, 104), 24, kit.solid(kit.SLATE)) for x in (80, 240)]
    shapes.append(kit.Path("M412 88A20 20 0 1 0 412 120", kit.Pen(kit.SLATE, 9)))
    shapes += [kit.Circle((x, 104), 14, kit.Pen(kit.PAGE, 2, kit.PIN)) for x in (80, 240, 400)]
    return shapes + [
        *kit.pointer((80, 74), (80, 46), "roller"),
        *kit.pointer((240, 84), (240, 46), "chain bush"),
        *kit.pointer((419, 104), (419, 46), "open back"),
    ]


@kit.figure(
    "As wear lengthens the chain, a take-up moves the tail shaft away from the head shaft. "
    "The travel is exaggerated",
    height=178,
)
def conveyor_take_up() -> list[kit.Shape]:
    teeth, pitch, level, worn, new, head = 12, 20, 84, 56, 146, 426
    radius = kit.radius(teeth, pitch)
    shapes: list[kit.Shape] = [
        kit.Circle((worn, level), radius, kit.DASHED),
        *(kit.Line([(worn, level + y), (new, level + y)], kit.DASHED) for y in (-radius, radius)),
    ]
    links = teeth + 2 * (head - new) // pitch
    discs = [Disc((x, 0), teeth, CLOCKWISE) for x in (new, head)]
    chain = Threaded(Loop(pitch, discs), links)
    wheels: list[kit.Shape] = [
        kit.Group(
            kit.sprocket(teeth, pitch), kit.Pose(*d.centre, -math.degrees(chain.gap_angle(i, 0)))
        )
        for i, d in enumerate(discs)
    ]
    pins = [flipped(chain.pin(i)) for i in range(links + 1)]
    return shapes + [
        kit.Group([*wheels, *kit.side_view(pins, pitch)], kit.Pose(0, level)),
        kit.Arrow((new, level), (worn, level), kit.RED, 2.5),
        *kit.lines((worn, 14), "Tail, with", "worn chain"),
        *kit.lines((new + 10, 14), "Tail, with", "new chain"),
        kit.Label((head, 32), "Head"),
        kit.Dimension((worn, 164), (new, 164), "Travel", kit.RED),
        kit.Dimension((new, 164), (head, 164), "Length a"),
    ]


_FIELDS = {field.name: field for field in fields_of(Conveyor).values()}
_SLIDERS = {
    "length": (2, 5, 10, 15, 20, 30, 50, 75, 100, 150),
    "load": (5, 10, 20, 30, 50, 75, 100, 150, 250, 500),
    "incline": tuple(range(0, 91, 5)),
}


def _or_none(name: str, label: str) -> Field:
    field = _FIELDS[name]
    assert isinstance(field.allowed, dict)
    return field._replace(default="none", allowed={"none": label, **field.allowed})


def _faults(trial: choice.Choice) -> str:
    """Return why a chain fails, without the remedy, which would repeat in every row."""
    return " ".join(str(one.message) for one in trial.findings if one.severity is FAIL)


@panel(
    "conveyor",
    "Select a conveyor chain",
    with_defaults(
        *(_FIELDS[name]._replace(stops=stops) for name, stops in _SLIDERS.items()),
        *(_FIELDS[name] for name in ("speed", "carrier", "chains", "support", "head_teeth")),
        Field("pitch", "Kind of chain", "any", choice.PITCHES),
        units_field(),
        _FIELDS["lubricated"],
        _or_none("dragged", "No, carried"),
        _or_none("sideboards", "None"),
        *(_FIELDS[name] for name in ("depth", "friction", "take_up", "roller_load")),
        *HEADING,
        head_teeth="12",
        length="30",
        load="75",
        speed="20",
        carrier="12",
        chains="2",
        lubricated="yes",
    ),
    SHEETS,
)
def conveyor_panel(pitch: str, **values: Any) -> Outcome:
    duty = Conveyor(**arguments_from(Conveyor, {k: v for k, v in values.items() if v != "none"}))
    trials = choice.trials(duty, pitch)
    rows = [
        [
            t.chain,
            show(t.design_kn, "kN"),
            show(t.allowable_kn, "kN"),
            _faults(t) or "Passes",
        ]
        for t in trials
    ]
    best = next((trial for trial in trials if trial.passes), None)
    table = Table(
        "Every chain, lightest first",
        ("Chain", "Design tension", "Allowable load", "Verdict"),
        rows,
        bool(best),
    )
    if not best:
        return Outcome(
            [
                Verdict(
                    "fail",
                    "No listed chain passes. Try more chains, less friction or a lower speed.",
                ),
                table,
            ],
            result=best,
        )
    return Outcome([*best.blocks(), table], result=best)
