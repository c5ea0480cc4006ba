"""Attachments."""

from chainkit import designations, products
from chainkit.core.fields import Field, units_field
from chainkit.core.ranges import AS_A_LENGTH, PITCHES, read_pitches
from chainkit.products import attachment, tabs
from chainkit.report.blocks import Notes
from chainkit.rules.finding import verdict
from chainkit.units import show

from .. import kit
from ..panels import Outcome, panel


@kit.figure("A view along a chain, with attachments of types A, K, D, SA and SK", height=298)
def attachment_types() -> list[kit.Shape]:
    kinds = (
        ("A1", (60, 62), "Bent, one side"),
        ("K1", (244, 62), "Bent, both sides"),
        ("D1", (410, 62), "Extended pin"),
        ("SA1", (156, 226), "Straight, one side"),
        ("SK1", (324, 226), "Straight, both sides"),
    )
    shapes: list[kit.Shape] = []
    for code, (x, y), words in kinds:
        view = tabs.end_view(attachment("60", code).tab, 2.6)
        shapes += kit.Group(view, kit.Pose(x, y)), kit.heading((x, y + 44), code[:-1], kit.RED)
        shapes.append(kit.Label((x, y + 63), words))
    return shapes


@kit.figure("Tabs on every second, every fourth and every third link", height=258)
def attachment_spacing() -> list[kit.Shape]:
    pitch, links = 30, 13
    shapes: list[kit.Shape] = []
    for i, every in enumerate((2, 4, 3)):
        words = (
            "Odd spacing: on outer and inner links in turn"
            if every % 2
            else "Even spacing: all on outer links"
        )
        y = 58 + 78 * i
        pins = kit.row((66, y), pitch, links)
        tab: list[kit.Shape] = [
            kit.Box((4, -28), 22, 26, kit.solid(kit.RED), 2),
            kit.Circle((15, -20), 3.5, kit.solid(kit.PAGE)),
        ]
        shapes += [kit.Copies(tab, kit.link_poses(pins)[1::every]), *kit.side_view(pins, pitch)]
        shapes += (
            kit.heading((22, y + 5), f"L{every}"),
            kit.Label((261, y + 34), words, colour=kit.GREY),
        )
    return shapes


@kit.figure("A slat bolted to the inward-facing tabs of two chains, which run on rails", height=176)
def slat() -> list[kit.Shape]:
    scale, y = 3, 104
    tab = attachment("C2040", "A2").tab
    left, right, top = 56, 424, y - scale * tab.height
    view, hole = tabs.end_view(tab, scale), scale * tab.offset
    mirrored = [_mirrored(shape) for shape in view]
    shapes: list[kit.Shape] = [
        kit.Group(view, kit.Pose(left, y)),
        kit.Group(mirrored, kit.Pose(right, y)),
        kit.Box((left + 16, top - 12), right - left - 32, 12, kit.solid(kit.SLATE)),
        kit.Label((240, top + 18), "Slat, drawn shortened", colour=kit.GREY, style="italic"),
        kit.Dimension((left + hole, 30), (right - hole, 30), "Between the bolts", kit.GREEN),
        kit.Dimension((left, 166), (right, 166), "Between the chains: 400 mm", kit.PURPLE),
        kit.Dimension((left, 30), (left + hole, 30), "12.7", kit.RED),
        kit.Dimension((right - hole, 30), (right, 30), "12.7", kit.RED),
    ]
    for x in (left, right):
        bolt = x + (hole if x == left else -hole)
        shapes += tabs.centre_line((x, 30), (x, 166)), tabs.centre_line((bolt, 30), (bolt, top))
        shapes.append(kit.Line([(bolt, top - 17), (bolt, top + 12)], kit.Pen(kit.INK, 7)))
        shapes.append(
            kit.Box((x - 9, y + scale * tab.chain.roller_mm / 2), 18, 22, kit.solid(kit.SLATE))
        )
    return shapes


def _mirrored(shape: kit.Shape) -> kit.Shape:
    if isinstance(shape, kit.Box):
        return shape._replace(corner=(-shape.corner[0] - shape.width, shape.corner[1]))
    assert isinstance(shape, kit.Line)
    return shape._replace(points=[(-x, y) for x, y in shape.points])


@panel(
    "attachment",
    "Look up and order an attachment",
    [
        Field("chain", "Chain", "C2040"),
        Field("kind", "Attachment", "A2", {code: str(kind) for code, kind in tabs.KINDS.items()}),
        Field("every", "Spacing, in links", "4", designations.EVERY, range(1, 13), as_typed="^ *L"),
        Field(
            "pitches", "Chain length", "2376", PITCHES, if_empty="not given", as_typed=AS_A_LENGTH
        ),
        Field(
            "maker",
            "Dimensions from",
            "either",
            {"either": "SKF, otherwise Timken", "SKF": "SKF", "Timken": "Timken"},
        ),
        units_field(),
    ],
)
def attachment_panel(chain: str, kind: str, every: int, pitches: int | None, maker: str) -> Outcome:
    found = products.attachment(chain, kind, None if maker == "either" else maker)
    pitches = pitches and read_pitches("Chain length", pitches, found.tab.chain.pitch_mm)
    length = f"{pitches} pitches" if pitches else None
    order = designations.for_chain(chain, length, attachment=kind, every=every)
    every = order.every or every  # it may have been typed as L4
    apart = every * found.tab.chain.pitch_mm
    count = f"{pitches // every} attachments, " if pitches and not pitches % every else ""
    text = f"{order}: {count}{show(apart, 'mm', 1)} apart."
    if found.mass_kg:
        text += f" They add {show(1000 * found.mass_kg / apart, 'kg/m')} to each chain."
    _, drawing, table, _ = found.blocks()
    return Outcome(
        [
            verdict(order.findings, text, passing=False),
            drawing,
            table,
            Notes([*order.notes, *found.notes]),
        ],
        result=found,
    )
