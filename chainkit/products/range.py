"""SKF's product range."""

from dataclasses import dataclass
from functools import cache

from ..catalogue import errata, tables
from ..core.blanks import blanks_omitted
from ..core.errors import one_of
from ..core.ranges import FORCE, PITCH
from ..ratings.raters import sizes
from ..report.result import Recorded

FAMILIES = {row["name"]: row for row in tables.rows("families")}


@dataclass(frozen=True)
class Product(Recorded):
    """One chain in the range. A dimension that it lacks, or that is not printed, is None."""

    name: str  #: Its designation, without ``PHC`` and the length.
    family: str  #: The family's name.
    pitch_mm: float  #: Distance from pin to pin.
    roller_mm: float | None  #: The diameter of the roller or the chain bush.
    inner_width_mm: float | None  #: Width between the inner link plates, or a silent chain's width.
    pin_mm: float | None  #: Pin diameter.
    pin_length_mm: float | None  #: Pin length, which is about the overall width.
    min_tensile_kn: float  #: Minimum breaking load; the lower figure where it is in doubt.
    mass_kg_m: float  #: Mass of a metre.
    rated: bool  #: Whether SKF prints a power rating for it.
    source: str  #: The publication and table.
    notes: tuple[str, ...]  #: Errata on its figures.

    _columns = (
        "name family pitch_mm roller_mm inner_width_mm pin_mm pin_length_mm min_tensile_kn "
        "mass_kg_m rated source notes"
    )


def _product(row: dict[str, str]) -> Product:
    family = row.get("family") or ("h" if row["series"] == "ansi-heavy" else "standard")
    faults = [e for e in errata.doubts("SKF", row["name"]) if row["source"].endswith(e.table)]
    doubted = [e.expected for e in faults if e.unsafe and e.expected]
    lengths = ("roller_mm", "inner_width_mm", "pin_mm", "pin_length_mm")
    return Product(
        row["name"],
        family,
        float(row["pitch_mm"]),
        **{key: float(row[key]) if row[key] else None for key in lengths},
        min_tensile_kn=min([float(row["min_tensile_kn"]), *doubted]),
        mass_kg_m=float(row["mass_kg_m"]),
        rated=family in ("standard", "h") and row["name"][:-2] in sizes("skf"),
        source=row["source"],
        notes=tuple(map(str, faults)),
    )


@cache
def _range() -> tuple[Product, ...]:
    return tuple(map(_product, tables.rows("chains") + tables.rows("products")))


def families() -> tuple[tuple[str, str, str], ...]:
    """Return each family's (name, title, when it is used)."""
    return tuple((name, row["label"], row["use"]) for name, row in FAMILIES.items())


@blanks_omitted
def find(
    family: str | None = None, pitch_mm: float | None = None, min_tensile_kn: float | None = None
) -> tuple[Product, ...]:
    """Return the chains of a family, a pitch (within 1 %) and a least strength, weakest first.

    The families are standard, h, bh, sh, sph, shh, engineered, stainless, plated,
    self-lubricating, side-bow, hollow-pin, straight-plate, double-pitch, agricultural, silent, piv,
    oil-field and leaf.

    >>> [product.name for product in find("stainless", "1 in")]
    ['80-1SS', '16B-1SS']
    """
    kind = None if family is None else one_of("family", family, FAMILIES)
    pitch = None if pitch_mm is None else PITCH.read("pitch_mm", pitch_mm)
    least = 0 if min_tensile_kn is None else FORCE.read("min_tensile_kn", min_tensile_kn)
    found = [p for p in _range() if kind in (None, p.family) and p.min_tensile_kn >= least]
    found = [p for p in found if not pitch or abs(p.pitch_mm / pitch - 1) <= 0.01]
    return tuple(sorted(found, key=lambda product: (product.min_tensile_kn, product.mass_kg_m)))
