"""The sprockets that makers keep in stock, and which of them suits a shaft."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache, partial

from .. import procedure
from ..catalogue import chains, tables
from ..catalogue.chains import Chain
from ..core.message import Message, say
from ..core.ranges import TEETH
from ..report.blocks import Block, Notes, Table
from ..report.result import Result
from ..rules import hubs
from ..rules.finding import Finding
from ..units import KG_PER_LB, MM_PER_IN, show
from . import rim, shafts
from .shafts import Size

_ESTIMATES = {"h": "hub", "l": "length", "b": "greatest bore", "m": "mass"}
_STEEL, _IRON = 7850e-9, 7200e-9  # kg/mm³
_MOST_STEEL_TEETH, _LARGEST_DISC_MM = 45, 400  # larger sprockets are mostly cast, with spokes
_USUAL_HUB = 5  # pitches across. It stands out by one pitch, and its bore is about one.
_AMERICAN = {"Dodge", "U.S. Tsubaki", "An American dealer"}
ITALIAN_HUB = "This hub is an Italian maker's. An American sprocket's hub may differ."


@dataclass(frozen=True)
class StockSprocket(Result):
    """A sprocket with a hub, from the makers' lists. Where they differ, it has the safer figure."""

    chain: Chain  #: The chain that it is for.
    teeth: int  #: The number of teeth.
    kind: str  #: ``"pilot"``, to be bored to size, or ``"taper"``, for a taper bush.
    hub_mm: float  #: The hub's diameter: the least that is listed.
    length_mm: float  #: The length through the bore: the greatest that is listed.
    min_bore_mm: float  #: The pilot bore, or the taper bush's smallest bore.
    max_bore_mm: float  #: The largest shaft that it takes.
    bush: str | None  #: The taper bush's number, such as ``"2517"``.
    mass_kg: float  #: The mass, without the taper bush.
    source: str  #: The makers that list it, and which of its figures are estimates.
    estimated: tuple[str, ...]  #: The figures that no maker prints, such as ``"greatest bore"``.
    # Only Renold prints a pilot sprocket's greatest bore, and its hub may be larger than others'.
    hub_for_max_bore_mm: float = field(repr=False)
    makers: tuple[str, ...] = field(repr=False)
    hub_type: str = field(repr=False)  # B has a hub on one side, and C on both

    _columns = (
        "chain teeth kind hub_mm length_mm min_bore_mm max_bore_mm bush mass_kg source estimated"
    )

    @property
    def american(self) -> bool:
        return not _AMERICAN.isdisjoint(self.makers)

    def takes(self, shaft_mm: float) -> bool:
        return self.min_bore_mm <= shaft_mm <= self.max_bore_mm

    def carries(self, torque_nm: float) -> bool:
        # Whether its taper bush, if it has one, is known to carry a torque.
        return not self.bush or torque_nm <= shafts.bush_torque(self.bush).nm

    def may_carry(self, torque_nm: float) -> bool:
        return self.carries(torque_nm) or not shafts.bush_torque(self.bush or "").listed

    def blocks(self) -> list[Block]:
        italian = self.chain.standard == "ansi" and not self.american
        return [table([self]), Notes([ITALIAN_HUB] if italian else [])]


def table(parts: Sequence[StockSprocket]) -> Table:
    rows = [
        [
            f"Taper bush {part.bush}" if part.bush else "Pilot bore",
            show(part.hub_mm, "mm"),
            show(part.length_mm, "mm"),
            str(bores([part])),
            show(part.mass_kg, "kg"),
            part.source,
        ]
        for part in parts
    ]
    return Table("From stock", ("Sprocket", "Hub", "Length", "Bores", "Mass", "Listed by"), rows)


def _american_lines() -> Iterator[list[str]]:
    """Yield the American list, which is in inches, in the form of the main list's lines."""
    least_bores = {
        row["bush"]: row["stock_bores_mm"].split()[0] for row in tables.rows("taper_bushes")
    }
    for row in tables.rows("stock_american"):
        sizes = (row["hub_in"], row["length_in"], row["max_bore_in"])
        hub, length, most = (f"{float(inches) * MM_PER_IN:.6g}" for inches in sizes)
        bush = row["taper_bush"]
        mass = f"{float(row['weight_lb_without_bush'] or math.nan) * KG_PER_LB:.3g}"
        least = least_bores.get(bush, "0")  # no pilot bore is given
        yield [
            row["chain"],
            row["teeth"],
            hub,
            length,
            least,
            most,
            bush,
            mass,
            "U",
            "",
            "",
            row["type"],
        ]


@cache
def _by_chain() -> dict[str, list[list[str]]]:
    found: dict[str, list[list[str]]] = {}
    main = ([*line, "B"] for line in tables.lines("stock_wheels")[1:])
    for line in (*main, *_american_lines()):
        found.setdefault(line[0], []).append(line)
    return found


@cache
def _lines(name: str) -> dict[int, list[list[str]]]:
    """Return a chain's lines of the table by teeth, a pilot-bored sprocket's first."""
    found: dict[int, list[list[str]]] = {}
    for line in _by_chain().get(name, ()):
        found.setdefault(int(line[1]), []).append(line)
    return found


def runs_on(chain: Chain) -> str:
    """Return the chain whose sprockets fit. Single-strand heavy chain uses standard sprockets."""
    return chain.name.replace("H-1", "-1")


def stock(chain: str | Chain, teeth: int) -> tuple[StockSprocket, ...]:
    """Return the pilot-bored and the taper-bushed sprocket, as far as any maker lists them.

    The lists cover 04B to 32B well. They list few ANSI sprockets: nos. 50 to 80 have only
    Italian hubs.

    >>> [(part.kind, part.hub_mm, part.max_bore_mm) for part in stock("16B-1", 19)]
    [('pilot', 100.0, 60.0), ('taper', 108.0, 60.0)]
    """
    return listed(chains.any_chain(chain), TEETH.read_whole("teeth", teeth))


@cache
def listed(chain: Chain, teeth: int) -> tuple[StockSprocket, ...]:
    parts = []
    for line in _lines(runs_on(chain)).get(teeth, ()):
        hub, length, least, most, bush, mass, letters, unprinted, renold, hub_type = line[2:]
        makers = [
            row["maker"] for row in tables.rows("sprocket_makers") if row["letter"] in letters
        ]
        estimated = tuple(_ESTIMATES[letter] for letter in unprinted)
        source = ", ".join(makers) + (f"; estimated: {', '.join(estimated)}" if estimated else "")
        sizes = float(hub), float(length), float(least), float(most)
        kind = "taper" if bush else "pilot"
        parts.append(
            StockSprocket(
                chain,
                teeth,
                kind,
                *sizes,
                bush or None,
                float(mass),
                source,
                estimated,
                float(renold or hub),
                tuple(makers),
                hub_type,
            )
        )
    return tuple(parts)


class Supply(IntEnum):
    """The availability of a sprocket."""

    STOCK = 0
    PREFERRED_SIZE = 1  # SKF lists these teeth, though not for every chain
    MADE_TO_ORDER = 2


@cache
def supplies(chain: Chain) -> Mapping[int, Supply]:
    """Return the availability of a chain's sprockets, by their teeth."""
    # The makers' lists say too little of ANSI chain, so there SKF's list counts as stock.
    usual = chain.standard == "ansi" and chain.strands <= 3 and "H" not in runs_on(chain)
    unlisted = Supply.STOCK if chain.series == chains.OWN else Supply.MADE_TO_ORDER  # its maker's
    found = dict.fromkeys(range(int(TEETH.high) + 1), unlisted)
    by_skf = Supply.STOCK if usual else Supply.PREFERRED_SIZE
    found |= dict.fromkeys(chains.stock_teeth(chain.standard), by_skf)
    return found | dict.fromkeys(_lines(runs_on(chain)), Supply.STOCK)


@cache
def masses(chain: Chain) -> Callable[[int], float]:
    """Return a function from the teeth to a pilot-bored sprocket's mass in kg."""
    return cache(partial(_mass_kg, chain))


def _mass_kg(chain: Chain, teeth: int) -> float:
    """Return the mass that is listed, or else work it out from the sprocket's shape."""
    lines = _lines(runs_on(chain)).get(teeth)
    if lines and lines[0][7] != "nan":
        return float(lines[0][7])
    pitch, tooth, groove = chain.pitch_mm, rim.tooth_width(chain), rim.max_hub(chain, teeth)
    diameter, teeth_wide = procedure.pitch_diameter(pitch, teeth), chain.strands * tooth
    width, hub = rim.rim_width(chain) or 2 * teeth_wide, min(groove, _USUAL_HUB * pitch)
    if teeth > _MOST_STEEL_TEETH and diameter > _LARGEST_DISC_MM:
        boss, spokes = (hub**2 - pitch**2) * (width + pitch), (diameter**2 - hub**2) * tooth / 2
        return _IRON * math.pi * ((boss + spokes) / 4 + diameter * width * pitch)
    disc = teeth_wide * (diameter - pitch / 3) ** 2 + (width - teeth_wide) * groove**2
    return _STEEL * math.pi / 4 * (disc + pitch * hub**2 - (width + pitch) * pitch**2)


def _bush_lists(part: StockSprocket, column: str, size: Size) -> bool:
    rows = tables.find("taper_bushes", bush=part.bush or "")
    return any(f"{size.mm:g}" in row[column].split() for row in rows)


def has_a_stock_bush(part: StockSprocket, size: Size) -> bool:
    return _bush_lists(part, "stock_bores_mm", size)


def has_a_shallow_keyway(part: StockSprocket, size: Size) -> bool:
    return _bush_lists(part, "shallow_key_bores_mm", size)


def _usable(chain: Chain, teeth: int, size: Size, torque_nm: float) -> list[StockSprocket]:
    """Return the listed forms of a sprocket, less any whose taper bush is too weak.

    ANSI chain on an inch shaft is bought in America, where the Italian lists do not apply.
    """
    in_america = chain.standard == "ansi" and size.system == "inch"
    parts = (part for part in listed(chain, teeth) if part.american or not in_america)
    return [part for part in parts if part.may_carry(torque_nm)]


def for_shaft(chain: Chain, teeth: int, size: Size, torque_nm: float = 0) -> StockSprocket | None:
    """Return the sprocket that takes a shaft. One with a bush from stock needs no machining."""

    def drawbacks(part: StockSprocket) -> tuple[bool, bool]:
        ready = has_a_stock_bush(part, size) or bool(
            part.bush and size.system == "inch" and part.american
        )
        return not part.carries(torque_nm), not ready

    fitting = [part for part in _usable(chain, teeth, size, torque_nm) if part.takes(size.mm)]
    return min(fitting, key=drawbacks, default=None)


def bores(parts: Sequence[StockSprocket]) -> Message:
    """Say which shafts some forms of a sprocket take."""
    widest = max(parts, key=lambda part: part.max_bore_mm)
    least = min(part.min_bore_mm for part in parts)
    return say(
        "{least:mm+1} to {about}{most:mm+1}" if least else "up to {about}{most:mm+1}",
        least=least,
        about="about " if "greatest bore" in widest.estimated else "",
        most=widest.max_bore_mm,
    )


def hub_findings(chain: Chain, teeth: int, size: Size, torque_nm: float = 0) -> list[Finding]:
    """Apply the rules for a sprocket on a shaft. Only the most severe finding is returned."""
    largest = rim.max_hub(chain, teeth)
    impossible = hubs.no_hub(teeth, size.mm, largest)
    if impossible or for_shaft(chain, teeth, size, torque_nm):
        return impossible
    usable = _usable(chain, teeth, size, torque_nm)
    if (
        chain.standard == "ansi"
    ):  # its lists are incomplete, so only a listed plain bore sets a limit
        usable = usable if any(not part.bush for part in usable) else []
    stocked = bores(usable) if usable else None
    return hubs.thin_hub(teeth, size.mm, largest) or hubs.bore_not_stocked(teeth, size.mm, stocked)
