"""What to order for a drive. What SKF lists has SKF's designation."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...catalogue import tables
from ...catalogue.chains import OWN, Chain, stock_teeth
from ...parts import rim, stock
from ...rules import length
from ...rules.finding import FAIL, count
from ...rules.hubs import HUB_PER_BORE
from ...rules.teeth import SMOOTH_TEETH
from ...units import show
from ..checking.joining import closing_joint, offset_link_findings
from ..checking.numbers import DriveNumbers, needs_a_tensioner


class Box(NamedTuple):
    name: str
    mm: float


BOXES = {"5MTR": Box("5 m", 5000), "10FT": Box("10 ft", 3048)}
HARDENED_TEETH = int(tables.single("hardened-teeth"))  # the most, on a type B sprocket from stock


def sprocket_code(chain: Chain, teeth: int, hardened: bool) -> str:
    return f"PHS {stock.runs_on(chain)}B{'H' if hardened else ''}{teeth}"


def _key(shaft_mm: float) -> str:
    key = stock.key(shaft_mm)
    return f"key {key}" if key else "keyway to suit the shaft's key"


def _bushed(part: stock.StockSprocket, shaft_mm: float) -> str:
    bore = show(shaft_mm, "mm", 1)
    whose = f"{part.makers[0]}'s " if len(part.makers) == 1 else ""  # others' bushes may differ
    text = f"from {whose}stock, with taper bush {part.bush}, bore {bore}; {_key(shaft_mm)}"
    if stock.has_a_shallow_keyway(part, shaft_mm):
        return f"{text}, cut down for the bush's shallow keyway"
    return text if stock.has_a_stock_bush(part, shaft_mm) else f"{text}. Ask for this bore"


def _bored(part: stock.StockSprocket, shaft_mm: float) -> str:
    text = f"from stock, finish bored to {show(shaft_mm, 'mm', 1)}; {_key(shaft_mm)}"
    if "greatest bore" in part.estimated:
        return f"{text}. Its greatest bore, {show(part.max_bore_mm, 'mm')}, is an estimate"
    if shaft_mm / part.hub_mm > part.max_bore_mm / part.hub_for_max_bore_mm:
        return f"{text}. It needs Renold's hub of {show(part.hub_for_max_bore_mm, 'mm')}"
    return text


def _hub(least_mm: float, most_mm: float) -> str:
    most = f"{show(most_mm, 'mm')}, the most that the chain clears"
    return f"hub at least {show(least_mm, 'mm')}" if least_mm <= most_mm else f"hub of {most}"


def _wheel(chain: Chain, teeth: int, shaft_mm: float | None) -> tuple[str, str]:
    """Return a wheel's designation, and how it is to be had."""
    name, hardened = f"{stock.runs_on(chain)}, {teeth} teeth", teeth <= HARDENED_TEETH
    parts, skf_lists_it = stock.listed(chain, teeth), teeth in stock_teeth(chain.standard)
    part = stock.for_shaft(chain, teeth, shaft_mm) if shaft_mm else None
    if shaft_mm and part and part.bush:
        return f"{name}, taper {part.bush}", _bushed(part, shaft_mm)
    made = bool(shaft_mm and not part) if parts else not skf_lists_it
    if skf_lists_it and not made:
        name = sprocket_code(chain, teeth, hardened)
    if shaft_mm and part:
        return name, _bored(part, shaft_mm)
    if parts and not shaft_mm:
        bush = "".join(f", or for taper bush {one.bush}" for one in parts[1:])
        fixing = f"for taper bush {parts[0].bush}" if parts[0].bush else f"pilot bored{bush}"
        return name, f"from stock, {fixing}; for shafts of {stock.bores(chain, teeth)}"
    supply = "made to order" if made else "a preferred size of SKF's, whose hub is not listed here"
    if chain.series == OWN:
        supply = "from the chain's maker"
    if not shaft_mm:
        return name, supply
    hub = _hub(HUB_PER_BORE * shaft_mm, rim.max_hub(chain, teeth))
    return name, f"{supply}; {hub}, bore {show(shaft_mm, 'mm', 1)}; {_key(shaft_mm)}"


def boxes(chain: Chain, pitches: int, box: str) -> int:
    """Return how many boxes hold a chain, each holding an even number of pitches."""
    pairs_in_a_box = int(BOXES[box].mm / chain.pitch_mm / 2 + 1e-9)
    return math.ceil(pitches / (2 * pairs_in_a_box))


def _idler(drive: DriveNumbers) -> Iterator[tuple[str, str, str]]:
    taut = length.taut(drive.layout.spare_mm, drive.centres_mm)
    too_long = needs_a_tensioner(drive.duty, drive.layout) and not taut
    if drive.duty.jockey or too_long:
        mount = "locks in place" if "reversing" in drive.duty.conditions else "can be adjusted"
        name = f"{stock.runs_on(drive.chain)}, {min(drive.pair)} teeth or more"
        yield "1", name, f"Idler sprocket, with its bearing and a mount that {mount}"


def order_list(drive: DriveNumbers) -> tuple[tuple[str, str, str], ...]:
    """Return (quantity, designation, description) for the sprockets, the chain and any idler."""
    chain = drive.chain
    closing = closing_joint(drive)
    pitches = drive.pitches
    if count(offset_link_findings(chain, pitches, closing.because), FAIL):
        pitches += 1  # such a drive fails, and only an even length can be ordered
    lines = []
    shafts = drive.duty.driver_shaft_mm, drive.duty.driven_shaft_mm
    for role, z, shaft in zip(("Driver", "Driven"), drive.pair, shafts, strict=True):
        name, supply = _wheel(chain, z, shaft)
        by_its_code = z <= HARDENED_TEETH and name.startswith("PHS")
        hardened = ", hardened" if by_its_code else ", to be hardened" if z < SMOOTH_TEETH else ""
        lines.append(("1", name, f"{role} sprocket, {z} teeth{hardened}: {supply}"))
    offset = "an offset link and " if pitches % 2 else ""
    because = f", because of {closing.because}" if closing.because else ""
    long = show(pitches * chain.pitch_mm, "mm")
    about = f"Chain, {pitches} pitches, {long}, including {offset}{closing.link}{because}"
    if drive.rater.own:
        about += f". It must be the make that is rated in {drive.rater.cite}"
        return (*lines, ("1", chain.name, about), *_idler(drive))
    lines.append(("1", f"PHC {chain}X{pitches}LINKS", about))
    for code, (name, _) in BOXES.items():
        about = f"The same chain cut from {name} boxes, each with one connecting link"
        about += ": do not use that one" if closing.because else ""
        lines.append((f"or {boxes(chain, pitches, code)}", f"PHC {chain}X{code}", about))
    return (*lines, *_idler(drive))
