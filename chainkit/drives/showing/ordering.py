"""What to order for a drive. The parts do not depend on the units that are shown.

A sprocket for ANSI chain has its American trade name, unless its shaft is a metric size. Whatever
else SKF lists has SKF's designation.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...catalogue import tables
from ...catalogue.chains import OWN, Chain, stock_teeth
from ...parts import rim, shafts, stock
from ...rules.finding import FAIL, count
from ...rules.hubs import HUB_PER_BORE
from ...rules.teeth import SMOOTH_TEETH
from ...units import M_PER_FT, rounded, show
from ..checking.joining import closing_joint, offset_link_findings
from ..checking.numbers import DriveNumbers, Shaft

Line = tuple[str, str, str]  # quantity, designation and description


class Box(NamedTuple):
    name: str
    mm: float


BOXES = {"5MTR": Box("5 m", 5000), "10FT": Box("10 ft", 3048)}
HARDENED_TEETH = int(tables.single("hardened-teeth"))  # the most, on a type B sprocket from stock
_STRAND_LETTERS = {1: "", 2: "D", 3: "E"}  # Martin's sprocket nomenclature


def sprocket_code(chain: Chain, teeth: int, hardened: bool) -> str:
    return f"PHS {stock.runs_on(chain)}B{'H' if hardened else ''}{teeth}"


def _trade_name(chain: Chain, teeth: int, hub: str, hardened: bool) -> str | None:
    """Return such as 60B19H, D35B19H or 50BTB16, if the nomenclature covers the chain."""
    size = stock.runs_on(chain).partition("-")[0]
    if not size.isdigit() or chain.strands not in _STRAND_LETTERS:
        return None
    return f"{_STRAND_LETTERS[chain.strands]}{size}{hub}{teeth}{'H' if hardened else ''}"


def _bore_and_key(size: shafts.Size) -> str:
    return f"{size}; key {size.key}" if size.key else f"{size}; keyway to suit the shaft's key"


def _bushed(part: stock.StockSprocket, size: shafts.Size, torque_nm: float) -> str:
    whose = f"{part.makers[0]}'s " if len(part.makers) == 1 and not part.american else ""
    text = f"from {whose}stock, with taper bush {part.bush}, bore {_bore_and_key(size)}"
    if stock.has_a_shallow_keyway(part, size):
        text += ", reduced in height for the taper bush's shallow keyway"
    elif size.system != "inch" and not stock.has_a_stock_bush(part, size):
        text += ". Ask for this bore"
    if not part.carries(torque_nm):
        text += (
            ". The taper bush is not checked: ask the supplier whether it carries "
            f"{show(torque_nm, 'N·m')}"
        )
    return text


def _bored(part: stock.StockSprocket, size: shafts.Size) -> str:
    text = f"from stock, finish bored to {_bore_and_key(size)}"
    if "greatest bore" in part.estimated:
        return f"{text}. Its maximum bore, {show(part.max_bore_mm, 'mm', 1)}, is an estimate"
    if size.mm / part.hub_mm > part.max_bore_mm / part.hub_for_max_bore_mm:
        return f"{text}. It needs Renold's hub of {show(part.hub_for_max_bore_mm, 'mm')}"
    return text


def _to_ask_for(chain: Chain, teeth: int, size: shafts.Size) -> str:
    least_mm, most_mm = HUB_PER_BORE * size.mm, rim.max_hub(chain, teeth)
    hub = f"at least {show(least_mm, 'mm')}"
    if least_mm > most_mm:
        hub = f"{show(most_mm, 'mm')}, the largest that the chain clears"
    return f"ask the supplier for a finished bore of {_bore_and_key(size)}; hub of {hub}"


def _without_a_shaft(chain: Chain, teeth: int, torque_nm: float) -> str:
    parts = [part for part in stock.listed(chain, teeth) if part.carries(torque_nm)]
    if not parts:
        return "pilot bored"
    if chain.standard == "ansi":
        return f"pilot bored; the listed hubs fit shafts of {stock.bores(parts)}"
    forms = ", or ".join(f"for taper bush {p.bush}" if p.bush else "pilot bored" for p in parts)
    return f"from stock, {forms}; for shafts of {stock.bores(parts)}"


def _sprocket(chain: Chain, shaft: Shaft) -> Line:
    teeth, size = shaft.teeth, shaft.size
    part = stock.for_shaft(chain, teeth, size, shaft.hub_torque_nm) if size else None
    bush = part.bush if part else None
    if not size:
        supply = _without_a_shaft(chain, teeth, shaft.hub_torque_nm)
    elif not part:
        supply = _to_ask_for(chain, teeth, size)
    else:
        supply = _bushed(part, size, shaft.hub_torque_nm) if bush else _bored(part, size)

    made = stock.supplies(chain)[teeth] == stock.Supply.MADE_TO_ORDER
    made = made or bool(size and stock.hub_findings(chain, teeth, size, shaft.hub_torque_nm))
    if chain.series == OWN:
        supply = f"from the chain's maker; {supply}"
    elif made:
        supply = f"made to order; {supply}"

    by_skf = teeth in stock_teeth(chain.standard) and not (made or bush)
    american = chain.standard == "ansi" and not (size and size.system == "metric")
    hardened = teeth <= HARDENED_TEETH if by_skf else teeth < SMOOTH_TEETH
    name = f"{stock.runs_on(chain)}, {teeth} teeth" + (f", taper {bush}" if bush else "")
    hub = (part.hub_type if part else "B") + ("TB" if bush else "")
    trade_name = _trade_name(chain, teeth, hub, hardened) if american else None
    if by_skf:
        name = sprocket_code(chain, teeth, hardened)
    about = f"{shaft.role.capitalize()} sprocket, {teeth} teeth{', hardened' if hardened else ''}"
    if trade_name and not bush:
        about += f" ({name})"
    return "1", trade_name or name, f"{about}: {supply}"


def boxes(chain: Chain, pitches: int, box: str) -> int:
    """Return how many boxes hold a chain, each holding an even number of pitches."""
    pairs_in_a_box = int(BOXES[box].mm / chain.pitch_mm / 2 + 1e-9)
    return math.ceil(pitches / (2 * pairs_in_a_box))


def _chain(drive: DriveNumbers) -> Iterator[Line]:
    chain, closing, pitches = drive.chain, closing_joint(drive), drive.pitches
    if count(offset_link_findings(chain, pitches, closing.because), FAIL):
        pitches += 1  # such a drive fails, and only an even length can be ordered
    length_mm = pitches * chain.pitch_mm
    about = f"Chain, {pitches} pitches, {show(length_mm, 'mm')}"
    if chain.standard == "ansi":
        about = f"No. {chain} chain, {pitches} pitches, {rounded(length_mm / 1000 / M_PER_FT)} ft"
        about += f" ({show(length_mm, 'mm')})"
    about += f", including {'an offset link and ' if pitches % 2 else ''}{closing.link}"
    if closing.because:
        about += f", because of {closing.because}"
    if drive.rater.own:
        yield "1", chain.name, f"{about}. It must be the make that is rated in {drive.rater.cite}"
        return
    yield "1", f"PHC {chain}X{pitches}LINKS", about
    for code, box in BOXES.items():
        about = f"The same chain, cut from {box.name} boxes"
        about += ". Do not use the connecting link in the box" if closing.because else ""
        yield f"or {boxes(chain, pitches, code)}", f"PHC {chain}X{code}", about


def _tensioner(drive: DriveNumbers) -> Iterator[Line]:
    # Imported on first use: few drives need the loop's geometry.
    from ..checking.idler import idler, orders_a_tensioner

    if not orders_a_tensioner(drive):
        return
    mount = "locks in place" if "reversing" in drive.duty.conditions else "can be adjusted"
    chain, found = stock.runs_on(drive.chain), idler(drive)
    if found:
        about = "Idler sprocket, to press on the slack span from outside, beside the small sprocket"
        yield (
            "1",
            f"{chain}, {found.teeth} teeth",
            f"{about}; with a bearing and a mount that {mount}",
        )
    else:
        why = "An idler sprocket would not have three teeth in mesh and clear the tight span"
        yield "1", f"Guide shoe for {chain}", f"Tensioner, on a mount that {mount}. {why}"


def order_list(drive: DriveNumbers) -> tuple[Line, ...]:
    """Return the lines for the sprockets, the chain and any idler or tensioner."""
    sprockets = (_sprocket(drive.chain, shaft) for shaft in drive.shafts)
    return *sprockets, *_chain(drive), *_tensioner(drive)
