"""The standard BS, ANSI and ANSI heavy roller chains, and others that have only dimensions."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from ..core.blanks import is_blank
from ..core.errors import ChainError, quoted
from ..report.blocks import Block, Notes, Table
from ..report.result import Result
from ..units import MM_PER_IN, show
from . import names, tables

SERIES = ("bs", "ansi", "ansi-heavy")
OWN = "own"  # the series and the standard of a chain that the user defined
MOST_STRANDS = 6
_MOST_PINS_IN_A_PITCH = 4.5  # of a short-pitch chain; double pitch has over 5
_FEWEST_TEETH = 9  # on a stock sprocket
_SAME_PITCH, _SAME_WIDTH = 0.005, 0.06  # a width is nominal: 12B is sold as 3/4 × 7/16 in
BY_PITCH = (
    "For the length and the centre distance, only the pitch is needed: use chainkit length "
    "--pitch, or ck.centre_distance."
)


@dataclass(frozen=True, eq=False)
class Chain(Result):
    """A roller chain's catalogue data. A figure that no source gives is NaN."""

    name: str  #: Size and strands, such as ``"24B-1"``.
    size: str  #: The name without the strands.
    strands: int  #: Rows of rollers side by side.
    #: ``"bs"``, ``"ansi"`` or ``"ansi-heavy"``; or unrated, ``"vehicle"`` or ``"special"``; or
    #: ``"own"``.
    series: str
    pitch_mm: float  #: Distance from pin to pin.
    roller_mm: float  #: Roller diameter; the chain bush's diameter if there is no roller.
    inner_width_mm: float  #: Width between the inner link plates.
    pin_mm: float = math.nan  #: Pin diameter.
    #: Minimum breaking load. It is not a working load.
    min_tensile_kn: float = math.nan
    mass_kg_m: float = math.nan  #: Mass of a metre of chain.
    source: str = ""  #: The publication and table.
    notes: tuple[str, ...] = ()  #: Anything that qualifies these figures.
    plate_mm: float = field(default=math.nan, repr=False)
    plate_height_mm: float = field(default=math.nan, repr=False)
    transverse_mm: float = field(default=math.nan, repr=False)

    _columns = (
        "name size strands series pitch_mm roller_mm inner_width_mm pin_mm min_tensile_kn "
        "mass_kg_m source notes standard"
    )

    def __str__(self) -> str:
        return self.name

    def __eq__(self, other: object) -> bool:
        """Compare every figure. Two unknown figures are equal, though in Python NaN is not NaN."""
        if self is other:
            return True
        if not isinstance(other, Chain) or self.name != other.name:
            return False
        theirs = vars(other)
        return all(
            figure == theirs[key] or (is_blank(figure) and is_blank(theirs[key]))
            for key, figure in vars(self).items()
        )

    def __hash__(self) -> int:
        return hash(self.name)  # the name alone is quick, and a search looks up thousands of chains

    @property
    def standard(self) -> str:
        """``"bs"`` or ``"ansi"``: heavy chain belongs to the ANSI standard. Yours has ``"own"``."""
        return self.series if self.series in ("bs", OWN) else "ansi"

    @property
    def long_pitch(self) -> bool:
        return self.pitch_mm > _MOST_PINS_IN_A_PITCH * self.pin_mm

    def blocks(self) -> list[Block]:
        return [dimensions(self), Notes(self.notes)]


def dimensions(*chains: Chain) -> Table:
    """Tabulate chains side by side."""

    def row(title: str, key: str, unit: str, finer: int = 0) -> list[str]:
        values = [getattr(chain, key) for chain in chains]
        return [title, *("–" if math.isnan(v) else show(v, unit, finer) for v in values)]

    return Table(
        f"Dimensions ({'; '.join(dict.fromkeys(c.source for c in chains))})",
        ["Chain", *(c.name for c in chains)],
        [
            row("Pitch", "pitch_mm", "mm", 2),
            row("Roller diameter", "roller_mm", "mm", 1),
            row("Inner width", "inner_width_mm", "mm", 1),
            row("Pin diameter", "pin_mm", "mm", 1),
            row("Minimum breaking load", "min_tensile_kn", "kN"),
            row("Mass", "mass_kg_m", "kg/m"),
        ],
    )


def _from_row(row: dict[str, str], series: str, *notes: str) -> Chain:
    def number(key: str) -> float:
        return float(row.get(key) or math.nan)

    counted = re.search(r"-(\d)", row["name"])
    return Chain(
        row["name"],
        re.sub(r"-\d$", "", row["name"]),
        int(counted[1]) if counted else 1,
        series,
        number("pitch_mm"),
        number("roller_mm"),
        number("inner_width_mm"),
        number("pin_mm"),
        number("min_tensile_kn"),
        number("mass_kg_m"),
        row["source"],
        notes,
        number("plate_mm"),
        number("plate_height_mm"),
        number("transverse_mm"),
    )


@cache
def catalogue() -> Mapping[str, Chain]:
    """Return every listed standard chain by name."""
    return {row["name"]: _from_row(row, row["series"]) for row in tables.rows("chains")}


@cache
def _vehicles() -> Mapping[str, Chain]:
    found = {}
    for row in tables.rows("vehicle_chains"):
        notes = [f"{row['name']} is a {row['used_on']} chain. Its strength varies by maker."]
        if row["other_reading"]:
            notes.append(f"One seller gives it {row['other_reading']}.")
        found[row["name"]] = _from_row(row, "vehicle", *notes)
    return found


def vehicle_chains() -> dict[str, Chain]:
    """Return the vehicle chains that can be identified by measuring: those with a known width."""
    return {name: one for name, one in _vehicles().items() if not math.isnan(one.inner_width_mm)}


@cache
def special_chains() -> Mapping[str, Chain]:
    """Return the stainless, plated, conveyor and other special roller chains, by ``names.key``."""
    found = []
    for row in tables.rows("products"):
        if row["family"] not in ("leaf", "silent", "piv", "plated"):
            # Some of these breaking loads are in the errata: ``products`` corrects them.
            found.append(_from_row({**row, "min_tensile_kn": ""}, "special"))
    for base in catalogue().values():
        for coat in ("ZP", "NP", "DR"):
            found.append(
                replace(base, name=base.name + coat, series="special", min_tensile_kn=math.nan)
            )
    for row in tables.rows("conveyor_chains"):
        if row["name"].startswith("C"):
            pitch = f"{float(row['pitch_in']) * MM_PER_IN:.12g}"
            found.append(_from_row({**row, "pitch_mm": pitch}, "special"))
    for row in tables.rows("engineered_chains"):
        if row["kind"] in ("roller", "bushed", "pintle") and row["roller"] != "flange":
            sizes = {key: row[key] for key in ("name", "pitch_mm", "roller_mm", "pin_mm", "source")}
            # In front, so that SKF's chain of the same name, or an earlier printing, wins below.
            found.insert(0, _from_row({**sizes, "inner_width_mm": row["width_mm"]}, "special"))
    by_key = {names.key(one.name): one for one in found}
    # A2060 is 2060, and C2060 is the same with straight plates.
    double = {key: one for key, one in by_key.items() if re.match(r"2\d\d0$", key)}
    return {letter + key: one for letter in "AC" for key, one in double.items()} | by_key


def _wider(single: Chain, strands: int) -> Chain:
    """Scale a single ANSI strand to a width that SKF does not list."""
    return replace(
        catalogue().get(f"{single.size}-2", single),  # which has the strands' spacing
        name=f"{single.size}-{strands}",
        strands=strands,
        min_tensile_kn=round(single.min_tensile_kn * strands, 1),
        mass_kg_m=round(single.mass_kg_m * strands, 2),
        notes=(
            f"SKF's table does not list {single.size}-{strands}: its breaking load and mass are "
            f"{strands} times the single strand's. Ask whether it is made.",
        ),
    )


@cache
def _sizes_by_iso_name() -> Mapping[str, str]:
    return {row["iso_name"][:-2]: row["name"][:-2] for row in tables.rows("chains")}


def _standard(typed: object, name: names.Name) -> Chain | None:
    size = _sizes_by_iso_name().get(name.size, name.size)
    if listed := catalogue().get(f"{size}-{name.strands}"):
        return listed
    if not (single := catalogue().get(f"{size}-1")):
        return None
    if single.series != "bs" and size not in ("15", "41") and name.strands <= MOST_STRANDS:
        return _wider(single, name.strands)
    made = ", ".join(c.name for c in catalogue().values() if c.size == size)
    raise ChainError(f"The chain {quoted(typed)} is not listed; SKF lists {made}.")


def refuse_a_sprocket(typed: object, text: str) -> None:
    """A name such as 40B17 is a chain's size, a type of hub, and the teeth."""
    found = re.fullmatch(r"(\d+)(?:-\d)?([ABC])S?(\d{1,3})H?", text)
    if not found or int(found[3]) < _FEWEST_TEETH:
        return
    sizes = (found[1], found[1].zfill(2) + found[2])
    if size := next((size for size in sizes if f"{size}-1" in catalogue()), None):
        raise ChainError(
            f"{quoted(typed)} names a sprocket, with {found[3]} teeth for size {size}. "
            f"Give the chain as {size}, and the teeth separately."
        )


def _with_size(pitches: list[float], widths: list[float] | None = None) -> list[Chain]:
    """Return the single chains that have one of these pitches, and one of these widths."""
    return [
        one
        for one in (*catalogue().values(), *_vehicles().values())
        if one.strands == 1
        and any(math.isclose(one.pitch_mm, mm, rel_tol=_SAME_PITCH) for mm in pitches)
        and (
            widths is None
            or any(math.isclose(one.inner_width_mm, mm, rel_tol=_SAME_WIDTH) for mm in widths)
        )
    ]


def _only_a_size(typed: object, sizes: list[list[float]]) -> ChainError:
    """List the chains of a size. None is assumed, because their rollers and strengths differ."""
    fitting = _with_size(*sizes)
    what = "pitch and width" if fitting and len(sizes) > 1 else "pitch"
    if not (found := fitting or _with_size(sizes[0])):
        return ChainError(f"The chain {quoted(typed)} is not a listed name or pitch. {BY_PITCH}")
    return ChainError(
        f"The chain {quoted(typed)} gives a pitch of {show(found[0].pitch_mm, 'mm', 2)}. Chains of "
        f"that {what}: {', '.join(one.name for one in found)}. Give the name of one, if its roller "
        f"and width match yours. {BY_PITCH}"
    )


def _unknown(typed: object, text: str) -> ChainError:
    """Suggest only what has the same number: a near name is usually another pitch."""
    if listed := tables.find("products", name=text):
        return ChainError(
            f"The chain {quoted(typed)} is {listed[0]['family']} chain, not roller chain, and the "
            "catalogues give no way to select it. See Product range."
        )
    if sizes := names.measurements(text):
        return _only_a_size(typed, sizes)
    number = re.match(r"\d*", text)
    digits = number[0].zfill(2) if number and number[0] else "none"
    near = [f"{digits}{kind}-1" for kind in ("", "H") if f"{digits}{kind}-1" in catalogue()]
    if not near and f"{digits}B-1" in catalogue():
        near = [f"{digits}B-1"]
    hint = f"Did you mean {' or '.join(near)}?" if near else "Names look like 24B-1, 80-2 or 80H."
    return ChainError(f"The chain {quoted(typed)} is unknown. {hint} {BY_PITCH}")


def any_chain(name: str | Chain) -> Chain:
    """Look up a standard, vehicle or special chain, for work that needs only its dimensions."""
    if isinstance(name, Chain):
        return name
    text = names.cleaned(name)
    refuse_a_sprocket(name, text)
    parts = names.standard_name(text)
    if parts and (found := _standard(name, parts)):
        return found
    # A motorcycle chain's letters name the maker's grade, which leaves these dimensions alone.
    vehicle = re.fullmatch(r"(\d{3}|T8F)(?:-1)?(?: ?[A-Z][A-Z\d -]*)?", text)
    if vehicle and vehicle[1] in _vehicles():
        return _vehicles()[vehicle[1]]
    for spelling in (text, str(name).upper()):  # the R of 378R does not mean riveted
        if found := special_chains().get(names.key(spelling)):
            return found
    raise _unknown(name, text)


def chain(name: str | Chain) -> Chain:
    """Look up a chain by its BS, ANSI or ISO name, however it is stamped or typed.

    Motorcycle sizes from 415 to 630, and 219, T8F, 410 and 081, have dimensions and no rating.

    >>> [chain(name).name for name in ("24b1", "PHC 24B-1", "#80", "RS60-3", "16A-1", "80H")]
    ['24B-1', '24B-1', '80-1', '60-3', '80-1', '80H-1']
    """
    if isinstance(name, Chain) and name.series == OWN:
        return name
    if re.search(r"[\dBH ](SS|NP|ZP|DR|CR|AS|PS|NS)\b", names.cleaned(name)):
        raise ChainError(
            f"The chain {quoted(name)} is stainless or plated, and the power ratings are for plain "
            "carbon steel. Size it by allowable load: see Stainless and plated chain."
        )
    found = any_chain(name)
    if found.series == "special":
        kind = "double-pitch" if re.match(r"C?2\d\d[\dB]", found.name) else "special"
        raise ChainError(
            f"The chain {quoted(name)} is a {kind} chain of {show(found.pitch_mm, 'mm', 2)} pitch, "
            "with no power rating in the catalogues. See Product range, or Conveyor chain."
        )
    return found


def standard_chain(name: str | Chain) -> Chain:
    """Look up a chain for work that needs its strength or its rating."""
    found = chain(name)
    if found.series not in (*SERIES, OWN):
        raise ChainError(
            f"The chain {quoted(name)} is a cycle, kart or motorcycle chain, which no catalogue "
            "here rates. Its length, sprocket diameters and wear can be calculated; ask its "
            "maker for the rest."
        )
    return found


@cache
def stock_teeth(standard: str) -> frozenset[int]:
    """Return the preferred sprocket sizes for ``"bs"`` or ``"ansi"`` chain (SKF table 4)."""
    rows = tables.find("stock_sprockets", standard=standard)
    return frozenset(int(teeth) for row in rows for teeth in row["teeth"].split())
