"""Joining a chain safely."""

from chainkit.catalogue import chains
from chainkit.catalogue.machines import LOADS
from chainkit.core.errors import ChainError, quoted
from chainkit.core.fields import SWITCH, Field, units_field
from chainkit.core.ranges import AS_A_LENGTH, PITCHES, Range, read_pitches
from chainkit.drives.checking import joining
from chainkit.mechanics import HIGH_SPEED_M_S
from chainkit.report.blocks import Notes
from chainkit.rules.finding import CAUTION, NOTE, remark, texts, verdict

from .. import kit
from ..panels import Outcome, panel

_PITCH = 60
_WIRE = kit.Pen(kit.RED, 5, round=True)


@kit.figure("A link plate that is loose on its pins, beside one that grips them", height=184)
def fits() -> list[kit.Shape]:
    shapes: list[kit.Shape] = []
    kinds = (
        (12, "Slip fit", ("The pin bears on one spot,", "and a crack can start there")),
        (17, "Press fit", ("The link plate grips all round,", "as in every other link")),
    )
    for i, (pin, name, words) in enumerate(kinds):
        x = 70 + 240 * i
        link: list[kit.Shape] = [kit.Path(kit.plate(100, 76), kit.solid(kit.OUTER))]
        for at, outward in ((0, -1), (100, 1)):
            link.append(kit.Circle((at, 0), 17, kit.solid(kit.PAGE)))
            link.append(
                kit.Circle((at + outward * (17 - pin), 0), pin, kit.Pen(kit.PAGE, 1, kit.PIN))
            )
            link.append(kit.Arrow((at + outward * 42, 0), (at + outward * 66, 0), kit.RED, 2))
        shapes += kit.Group(link, kit.Pose(x, 68)), kit.heading((x + 50, 18), name)
        shapes += kit.lines((x + 50, 130), *words)
    shapes.append(kit.Label((240, 176), "The gap is exaggerated", colour=kit.GREY, style="italic"))
    return shapes


def _clip() -> list[kit.Shape]:
    """Return a spring clip with its closed end on the right."""
    leg = "M-15 {0}Q-9 {0} -6 {1}Q0 {2} 6 {1}Q9 {0} 16 {1}L60 {1}"
    legs = leg.format(-4, -10, -13) + "A10 10 0 0 1 60 10" + leg.format(4, 10, 13)
    return [kit.Path(legs, _WIRE)]


def _cotters() -> list[kit.Shape]:
    wire, shapes = _WIRE._replace(width=3), list[kit.Shape]()
    for x in (0, _PITCH):
        shapes += kit.Circle((x, -17), 4, wire), kit.Line([(x, -13), (x, -9)], wire)
        shapes.append(kit.Line([(x - 6, 20), (x, 9), (x + 6, 20)], wire))
    return shapes


def _rivets() -> list[kit.Shape]:
    return [kit.Circle((x, 0), 11.5, kit.Pen(kit.RED, 3, kit.PIN)) for x in (0, _PITCH)]


def _closed(fastening: list[kit.Shape], reach: int = 0) -> list[kit.Shape]:
    """Return the closing link, with ``reach`` pairs of links on each side of its neighbours."""
    pins = kit.row((-_PITCH * (1 + 2 * reach), 0), _PITCH, 3 + 4 * reach)
    shapes = kit.side_view(pins, _PITCH)
    plate = kit.Path(kit.plate(_PITCH, 0.76 * _PITCH), kit.Pen(kit.OUTER, 2.5, kit.PAGE))
    heads = [kit.Circle((x, 0), 0.13 * _PITCH, kit.solid(kit.PIN)) for x in (0, _PITCH)]
    return [*shapes, plate, *heads, *fastening]


def _offset_from_above() -> list[kit.Shape]:
    """Return a link whose plates are cranked from an inner width to an outer one."""
    shapes: list[kit.Shape] = []
    for side in (1, -1):
        crank = [(-22, 22 * side), (22, 22 * side), (38, 31 * side), (82, 31 * side)]
        shapes.append(kit.Line(crank, kit.Pen(kit.RED, 7)))
        shapes.append(kit.Line([(-82, 31 * side), (18, 31 * side)], kit.Pen(kit.OUTER, 7)))
        shapes.append(kit.Line([(42, 22 * side), (142, 22 * side)], kit.Pen(kit.INNER, 7)))
    for x in (0, _PITCH):
        shapes.append(kit.Box((x - 19, -18), 38, 36, kit.solid(kit.ROLLER), 2))
        shapes.append(kit.Box((x - 7, -39), 14, 78, kit.Pen(kit.PAGE, 1, kit.PIN), 2))
    return shapes


@kit.figure(
    "Four ways to close a chain: a spring clip, cotters, rivets and an offset link", height=256
)
def fastenings() -> list[kit.Shape]:
    kinds = (
        (_closed(_clip()), "Spring clip", "Small chain, ordinary duty"),
        (_closed(_cotters()), "Cotters", "Large chain, ordinary duty"),
        (_closed(_rivets()), "Riveted", "Fast or severe duty"),
        (_offset_from_above(), "Offset link, from above", "Avoid it if possible"),
    )
    shapes: list[kit.Shape] = [
        kit.Label((150, 14), "Direction of travel", "end"),
        kit.Arrow((158, 10), (198, 10), kit.INK, 2),
    ]
    for i, (link, name, use) in enumerate(kinds):
        x, y = 120 + 240 * (i % 2), 44 + 130 * (i // 2)
        shapes.append(kit.Group(link, kit.Pose(x - 27, y), 0.9))
        shapes += kit.heading((x, y + 54), name), kit.Label((x, y + 73), use)
    return shapes


@kit.figure("A spring clip, with its closed end in the direction of travel", height=146)
def clip_direction() -> list[kit.Shape]:
    """Draw the clip alone. No chapter shows it, but readers' notebooks may."""
    return [
        kit.Group(_closed(_clip(), reach=1), kit.Pose(210, 82)),
        kit.Label((240, 18), "The chain moves this way"),
        kit.Arrow((170, 34), (310, 34), kit.INK, 2),
        *kit.pointer((281, 86), (330, 132), "Closed end in front", kit.RED),
        *kit.pointer((194, 86), (150, 132), "Open end behind"),
    ]


_FITTING = {
    joining.CLIP: "Fit the clip with its closed end in the direction of travel.",
    joining.COTTER: "Use the maker's own cotters, and do not reuse them.",
    joining.EITHER: "Fit a clip, or a hook cotter, with its closed end in the direction of travel.",
    joining.RIVETED: "Rivet the pins with the maker's tool, or order an endless chain.",
    joining.TIGHT: "Specify this link in the order, because the usual link is a slip fit.",
}


@panel(
    "joint",
    "Choose the connecting link",
    [
        Field("chain", "Chain", "16B-1"),
        Field("pitches", "Chain length", "104", PITCHES, as_typed=AS_A_LENGTH),
        Field("speed", "Chain speed", "2", Range(0.001, 40, "m/s"), (0.5, 1, 2, 4, 8, 10, 15)),
        Field("load", "Load", "uniform", LOADS),
        units_field(),
        Field("reversing", "The load reverses", "no", SWITCH),
        Field("vital", "A broken chain would endanger someone", "no", SWITCH),
    ],
)
def joint_panel(
    chain: str, pitches: int, speed: float, load: str, reversing: bool, vital: bool
) -> Outcome:
    found = chains.any_chain(chain)
    if found.series not in chains.SERIES:
        raise ChainError(
            f"The chain is {quoted(chain)}; the catalogues list connecting links only for "
            "standard and heavy chain. Order the link from this chain's maker. The same rules "
            "apply to it."
        )
    pitches = read_pitches("Chain length", pitches, found.pitch_mm)
    closing = joining.joint(found, speed, load, ["reversing"] if reversing else [], vital)
    because = f", because of {closing.because}" if closing.because else ""
    findings = [
        *joining.offset_link_findings(found, pitches, closing.because),
        remark(_FITTING[closing.link]),
        remark("In this book, fast duty is a chain speed over {fast:m/s}.", fast=HIGH_SPEED_M_S),
    ]
    headline = verdict(findings, f"Close {found} with {closing.link}{because}.", passing=False)
    return Outcome([headline, Notes(texts(findings, CAUTION, NOTE))], result=closing.link)
