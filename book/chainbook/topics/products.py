"""Product range and ordering."""

from typing import NamedTuple

from chainkit import designations, products
from chainkit.catalogue import tables
from chainkit.core.fields import SWITCH, Field, units_field
from chainkit.core.ranges import FORCE, PITCH
from chainkit.corrosion.sizes import MATERIALS
from chainkit.designations import read
from chainkit.products.range import FAMILIES
from chainkit.report.blocks import Notes, Table, Verdict
from chainkit.report.result import Result
from chainkit.units import show

from .. import kit
from ..panels import Outcome, Panel, panel


class _Sizes(NamedTuple):
    """The columns of SKF's table that a section needs."""

    pitch_mm: float
    roller_mm: float
    inner_width_mm: float
    pin_mm: float
    pin_length_mm: float
    plate_height_mm: float
    plate_mm: float
    transverse_mm: float


def _sizes(name: str) -> _Sizes:
    (row,) = tables.find("chains", name=name)
    return _Sizes(*(float(row[column] or 0) for column in _Sizes._fields))


def _cut_link(one: _Sizes, strands: int, scale: float) -> list[kit.Shape]:
    """Return an inner link and the ends of its neighbours, cut through the pins."""

    def bar(x: float, y: float, width: float, height: float, colour: str) -> kit.Box:
        corner = scale * (x - width / 2), scale * (y - height / 2)
        return kit.Box(corner, scale * width, scale * height, kit.Pen(kit.PAGE, 0.8, colour), 1)

    half, plate, width = one.pitch_mm / 2, one.plate_mm, one.inner_width_mm
    middles = [0.0] if strands == 1 else [-one.transverse_mm / 2, one.transverse_mm / 2]
    shapes: list[kit.Shape] = []
    for y in middles:
        for side in (1, -1):
            inner = y + side * (width + plate) / 2
            shapes.append(bar(0, inner, one.pitch_mm + one.plate_height_mm, plate, kit.INNER))
            for x in (-half - 2, half + 2):
                shapes.append(bar(x, inner + side * plate, 0.95 * one.pitch_mm, plate, kit.OUTER))
        for x in (-half, half):
            shapes.append(bar(x, y, one.roller_mm, width, kit.ROLLER))
            shapes.append(bar(x, y, 0.43 * one.pitch_mm, width + 2 * plate, kit.BUSH))
    return shapes + [bar(x, 0, one.pin_mm, one.pin_length_mm, kit.PIN) for x in (-half, half)]


@kit.figure(
    "No. 80, 80H and two strands of no. 80, in section and to the same scale. 80H has "
    "thicker link plates and is a little wider. Two strands are nearly twice as wide",
    height=246,
)
def stronger_chains() -> list[kit.Shape]:
    scale, level = 2.5, 114
    shapes: list[kit.Shape] = []
    for x, name, strands in ((76, "80-1", 1), (234, "80H-1", 1), (392, "80-2", 2)):
        one = _sizes(name)
        reach = scale * one.pin_length_mm / 2
        shapes += [
            kit.heading((x, 20), name),
            kit.Group(_cut_link(one, strands, scale), kit.Pose(x, level)),
            kit.Dimension((x + 75, level - reach), (x + 75, level + reach), "", kit.GREY),
            kit.Label((x, 218), f"Link plates {one.plate_mm:.2f} mm", colour=kit.OUTER, size=13),
            kit.Label((x, 238), f"Pins {one.pin_length_mm:.1f} mm", colour=kit.PIN, size=13),
        ]
    return shapes


def _taken_apart(level: float, *parts: tuple[str, str, str, str]) -> list[kit.Shape]:
    """Return a code in boxes. Each part is its letters, two lines of meaning, and a colour."""
    shapes: list[kit.Shape] = []
    step = 472 / len(parts)
    for i, (letters, first, second, colour) in enumerate(parts):
        x = 4 + step * (i + 0.5)
        shapes += [
            kit.Box((x - step / 2 + 3, level), step - 6, 38, kit.Pen(colour, 1.5), 4),
            kit.Label((x, level + 27), letters, colour=colour, style="bold", size=22),
            kit.Line([(x, level + 38), (x, level + 48)], kit.Pen(colour, 1.5)),
            *kit.lines((x, level + 65), first, second, colour=colour),
        ]
    return shapes


@kit.figure(
    "PHC 80-1CX10FT is a 10 ft box of one-strand no. 80 chain with cottered pins. "
    "PHS 24B-1BH17 is a sprocket for 24B-1, with a type B hub and 17 hardened teeth",
    height=206,
)
def code_parts() -> list[kit.Shape]:
    shapes = _taken_apart(
        4,
        ("PHC", "Chain", "", kit.INK),
        ("80-1", "Size and", "strands", kit.BLUE),
        ("C", "Cottered", "pins", kit.GREEN),
        ("X10FT", "A box of", "10 feet", kit.ORANGE),
    )
    shapes += _taken_apart(
        114,
        ("PHS", "Sprocket", "", kit.INK),
        ("24B-1", "For this", "chain", kit.BLUE),
        ("B", "Hub of", "type B", kit.GREEN),
        ("H", "Hardened", "teeth", kit.PURPLE),
        ("17", "Number", "of teeth", kit.ORANGE),
    )
    return shapes


_MOST = 20

_HEAD = (
    "Chain",
    "Family",
    "Breaking load",
    "Power rating",
    "Pitch",
    "Roller",
    "Inner width",
    "Pin",
    "Pin length",
    "Mass",
)


def _row(p: products.Product) -> list[str]:
    lengths = p.pitch_mm, p.roller_mm, p.inner_width_mm, p.pin_mm, p.pin_length_mm
    return [
        p.name,
        FAMILIES[p.family]["label"],
        show(p.min_tensile_kn, "kN"),
        "yes" if p.rated else "none",
        *(show(mm, "mm", 2) if mm else "–" for mm in lengths),
        show(p.mass_kg_m, "kg/m"),
    ]


_CHOICES = {"all": "All", **{name: row["label"] for name, row in FAMILIES.items()}}


@panel(
    "finder",
    "Find a chain",
    [
        Field("family", "Family", "all", _CHOICES),
        Field("pitch", "Pitch", "25.4", PITCH, if_empty="any"),
        Field("strength", "Minimum breaking load", "250", FORCE, if_empty="any"),
        units_field(),
    ],
)
def finder_panel(family: str, pitch: float | None, strength: float | None) -> Outcome:
    found = products.find(None if family == "all" else family, pitch, strength)
    text = f"Chains that match: {len(found)}."
    text += f" {FAMILIES[family]['use']}" if family != "all" else ""
    notes = [note for product in found for note in product.notes]
    if any(product.family == "plated" for product in found):
        zinc, nickel = (
            100 * float(MATERIALS[coat]["plating_factor"]) for coat in ("zinc", "nickel")
        )
        notes.append(
            "For plated chain, add ZP, NP or DR to the code. Plating reduces the breaking load and "
            f"the working load: to {zinc:g} % with zinc, and to {nickel:g} % with nickel."
        )
    if any(product.family in ("leaf", "silent") for product in found):
        notes.append(
            "Leaf chain is for lifting, and silent chain has its own sprockets. The catalogues "
            "give no method for selecting either. Do not select by breaking load: ask the maker."
        )
    rows = list(map(_row, found))
    return Outcome(
        [
            Verdict("info", text),
            Table("SKF's range, sorted by breaking load", _HEAD, rows[:_MOST]),
            Table(f"The other {len(rows) - _MOST}", _HEAD, rows[_MOST:], folded=True),
            Notes(notes),
        ],
        result=found,
    )


DESIGNATION_PANEL = Panel(
    "designation",
    "Read a designation",
    [Field("code", "Designation", "PHC 80-1CX10FT")],
    lambda code: read(code),
)


@panel(
    "order-code",
    "Write a designation",
    [
        Field("chain", "Chain", "08B-1"),
        Field("length", "Length, in ft, m or pitches", "5 m", if_empty="none"),
        Field("plating", "Plating", "none", {"none": "none", **designations.PLATINGS}),
        Field("link", "One link, instead of a chain", "none", {"none": "no", **designations.LINKS}),
        Field("cottered", "Cottered pins", "no", SWITCH),
    ],
)
def order_code_panel(
    chain: str, length: str | None, plating: str, link: str, cottered: bool
) -> Result:
    return designations.for_chain(
        chain,
        length if link == "none" else None,
        cottered=cottered,
        plating=None if plating == "none" else plating,
        link=None if link == "none" else link,
    )
