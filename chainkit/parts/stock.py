"""The sprockets that makers keep in stock, and the bushes and keys that fix them to a shaft."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache, partial
from typing import NamedTuple

from .. import procedure
from ..catalogue import chains, tables
from ..catalogue.chains import Chain
from ..core.message import Message, say
from ..core.ranges import TEETH
from ..report.blocks import Block, Notes, Table
from ..report.result import Result
from ..rules import hubs
from ..rules.finding import Finding
from ..units import show
from . import rim

_ESTIMATES = {"h": "hub", "l": "length", "b": "greatest bore", "m": "mass"}
_STEEL, _IRON = 7850e-9, 7200e-9  # kg/mm³
_MOST_STEEL_TEETH, _LARGEST_DISC_MM = 45, 400  # larger wheels are mostly cast, with spokes
_USUAL_HUB = 5  # pitches across. It stands out by one pitch, and its bore is about one.
ANSI_HUBS = "Few makers' ANSI wheels were read, and most of their hubs are Italian, not American."


@dataclass(frozen=True)
class StockSprocket(Result):
    """A wheel with a hub, from the makers' lists. Where they differ, it has the cautious figure."""

    chain: Chain  #: The chain that it is for.
    teeth: int  #: Its teeth.
    kind: str  #: ``"pilot"``, to be bored to size, or ``"taper"``, for a taper bush.
    hub_mm: float  #: The hub's diameter: the least that is listed.
    length_mm: float  #: Through the bore: the greatest.
    min_bore_mm: float  #: The pilot bore, or the bush's least bore.
    max_bore_mm: float  #: The largest shaft that it takes.
    bush: str | None  #: The taper bush's number, such as ``"2517"``.
    mass_kg: float  #: Without the bush.
    source: str  #: The makers that list it, and which of its figures are estimates.
    estimated: tuple[str, ...]  #: The figures that no maker prints, such as ``"greatest bore"``.
    # Only Renold prints a pilot wheel's greatest bore, and its hub may be larger than others'.
    hub_for_max_bore_mm: float = field(repr=False)
    makers: tuple[str, ...] = field(repr=False)

    _columns = (
        "chain teeth kind hub_mm length_mm min_bore_mm max_bore_mm bush mass_kg source estimated"
    )

    def takes(self, shaft_mm: float) -> bool:
        return self.min_bore_mm <= shaft_mm <= self.max_bore_mm

    def blocks(self) -> list[Block]:
        return [table([self]), Notes([ANSI_HUBS] if self.chain.standard == "ansi" else [])]


def table(parts: Sequence[StockSprocket]) -> Table:
    rows = [
        [
            f"Taper bush {part.bush}" if part.bush else "Pilot bore",
            show(part.hub_mm, "mm"),
            show(part.length_mm, "mm"),
            f"{show(part.min_bore_mm, 'mm')} to {show(part.max_bore_mm, 'mm')}",
            show(part.mass_kg, "kg"),
            part.source,
        ]
        for part in parts
    ]
    return Table("From stock", ("Wheel", "Hub", "Length", "Bores", "Mass", "Listed by"), rows)


@cache
def _by_chain() -> dict[str, list[list[str]]]:
    found: dict[str, list[list[str]]] = {}
    for line in tables.lines("stock_wheels")[1:]:
        found.setdefault(line[0], []).append(line)
    return found


@cache
def _lines(name: str) -> dict[int, list[list[str]]]:
    """Return a chain's lines of the table by teeth, a pilot-bored wheel's first."""
    found: dict[int, list[list[str]]] = {}
    for line in _by_chain().get(name, ()):
        found.setdefault(int(line[1]), []).append(line)
    return found


def runs_on(chain: Chain) -> str:
    """Return whose sprockets a chain takes. One strand of heavy chain runs on the standard ones."""
    return chain.name.replace("H-1", "-1")


def stock(chain: str | Chain, teeth: int) -> tuple[StockSprocket, ...]:
    """Return the pilot-bored and the taper-bushed wheel, as far as any maker lists them.

    The lists cover 04B to 32B well. They cover ANSI chain thinly, and mostly with Italian hubs.

    >>> [(part.kind, part.hub_mm, part.max_bore_mm) for part in stock("16B-1", 19)]
    [('pilot', 100.0, 60.0), ('taper', 108.0, 60.0)]
    """
    return listed(chains.any_chain(chain), TEETH.read_whole("teeth", teeth))


@cache
def listed(chain: Chain, teeth: int) -> tuple[StockSprocket, ...]:
    parts = []
    for *_, hub, length, least, most, bush, mass, letters, unprinted, renold in _lines(
        runs_on(chain)
    ).get(teeth, ()):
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
            )
        )
    return tuple(parts)


class Supply(IntEnum):
    """How easily a wheel can be had."""

    STOCK = 0
    PREFERRED_SIZE = 1  # SKF lists these teeth, though not for every chain
    MADE_TO_ORDER = 2


@cache
def supplies(chain: Chain) -> Mapping[int, Supply]:
    """Return how a chain's wheel can be had, by its teeth."""
    # The makers' lists say too little of ANSI chain, so there SKF's list counts as stock.
    usual = chain.standard == "ansi" and chain.strands <= 3 and "H" not in runs_on(chain)
    unlisted = Supply.STOCK if chain.series == chains.OWN else Supply.MADE_TO_ORDER  # its maker's
    found = dict.fromkeys(range(int(TEETH.high) + 1), unlisted)
    by_skf = Supply.STOCK if usual else Supply.PREFERRED_SIZE
    found |= dict.fromkeys(chains.stock_teeth(chain.standard), by_skf)
    return found | dict.fromkeys(_lines(runs_on(chain)), Supply.STOCK)


@cache
def masses(chain: Chain) -> Callable[[int], float]:
    """Return what gives a chain's wheel's mass in kg, with a pilot bore, from its teeth."""
    return cache(partial(_mass_kg, chain))


def _mass_kg(chain: Chain, teeth: int) -> float:
    """Return the mass that is listed, or else work it out from the wheel's shape."""
    if lines := _lines(runs_on(chain)).get(teeth):
        return float(lines[0][7])
    pitch, tooth, groove = chain.pitch_mm, rim.tooth_width(chain), rim.max_hub(chain, teeth)
    diameter, teeth_wide = procedure.pitch_diameter(pitch, teeth), chain.strands * tooth
    width, hub = rim.rim_width(chain) or 2 * teeth_wide, min(groove, _USUAL_HUB * pitch)
    if teeth > _MOST_STEEL_TEETH and diameter > _LARGEST_DISC_MM:
        boss, spokes = (hub**2 - pitch**2) * (width + pitch), (diameter**2 - hub**2) * tooth / 2
        return _IRON * math.pi * ((boss + spokes) / 4 + diameter * width * pitch)
    disc = teeth_wide * (diameter - pitch / 3) ** 2 + (width - teeth_wide) * groove**2
    return _STEEL * math.pi / 4 * (disc + pitch * hub**2 - (width + pitch) * pitch**2)


def _bush_lists(part: StockSprocket, column: str, shaft_mm: float) -> bool:
    rows = tables.find("taper_bushes", bush=part.bush or "")
    return any(f"{shaft_mm:g}" in row[column].split() for row in rows)


def has_a_stock_bush(part: StockSprocket, shaft_mm: float) -> bool:
    return _bush_lists(part, "stock_bores_mm", shaft_mm)


def has_a_shallow_keyway(part: StockSprocket, shaft_mm: float) -> bool:
    return _bush_lists(part, "shallow_key_bores_mm", shaft_mm)


def for_shaft(chain: Chain, teeth: int, shaft_mm: float) -> StockSprocket | None:
    """Return the wheel that takes a shaft. One with a bush from stock needs no machining."""
    fitting = [part for part in listed(chain, teeth) if part.takes(shaft_mm)]
    return min(fitting, key=lambda part: not has_a_stock_bush(part, shaft_mm), default=None)


def bores(chain: Chain, teeth: int) -> Message | None:
    """Say which shafts a sprocket takes, if it is listed."""
    parts = listed(chain, teeth)
    if not parts:
        return None
    widest = max(parts, key=lambda part: part.max_bore_mm)
    return say(
        "{least:mm} to {about}{most:mm}",
        least=min(part.min_bore_mm for part in parts),
        about="about " if "greatest bore" in widest.estimated else "",
        most=widest.max_bore_mm,
    )


def hub_findings(chain: Chain, teeth: int, shaft_mm: float) -> list[Finding]:
    """Apply the rules for a sprocket on a shaft. Only the gravest finding matters."""
    largest = rim.max_hub(chain, teeth)
    impossible = hubs.no_hub(teeth, shaft_mm, largest)
    if impossible or for_shaft(chain, teeth, shaft_mm):
        return impossible
    thin = hubs.thin_hub(teeth, shaft_mm, largest)
    return thin or hubs.bore_not_stocked(teeth, shaft_mm, bores(chain, teeth))


class Key(NamedTuple):
    width_mm: float
    height_mm: float
    hub_depth_mm: float  # of the keyway

    def __str__(self) -> str:
        return f"{self.width_mm:g} × {self.height_mm:g} mm"


def key(shaft_mm: float) -> Key | None:
    """Return the parallel key of a metric shaft. An inch shaft has other keys, and so none here."""
    for row in tables.rows("keys") if shaft_mm == round(shaft_mm) else ():
        if float(row["shaft_over_mm"]) < shaft_mm <= float(row["shaft_to_mm"]):
            return Key(*(float(row[name]) for name in Key._fields))
    return None
