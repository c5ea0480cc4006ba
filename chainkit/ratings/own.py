"""A user's own chain and rating table."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from .. import formulas, procedure
from ..catalogue import chains
from ..catalogue.chains import OWN, Chain
from ..core.blanks import blanks_omitted, is_blank
from ..core.errors import ChainError, in_order, quoted
from ..core.parsing import tidy
from ..core.ranges import FORCE, PITCH, POWER, RPM, STRANDS, TEETH, Range
from ..units import show
from .printed import RatingTable
from .sources import Ratings

# More teeth than this on a small sprocket, in a table's labels, show that those are its speeds.
_MOST_RATED_TEETH = 60


def _name(name: object) -> str:
    if not (isinstance(name, str) and tidy(name)):
        raise ChainError(
            f"name is {quoted(name)}; give a name, which the working will show as the source."
        )
    return tidy(name)


@blanks_omitted
def define_chain(
    name: str,
    pitch_mm: float,
    roller_mm: float,
    inner_width_mm: float,
    *,
    strands: int = 1,
    pin_mm: float | None = None,
    plate_mm: float | None = None,
    min_tensile_kn: float | None = None,
    mass_kg_m: float | None = None,
) -> Chain:
    """Return a chain of your own, for use wherever a chain's name goes.

    ``plate_mm`` is a link plate's thickness. If you leave out a figure, a result omits what depends
    on it, and says so. To rate the chain, see ``define_ratings``. For two strands of "Acme 7",
    define "Acme 7-2" with ``strands=2``: it then takes the same table.

    >>> define_chain("Acme 7", "7/8 in", roller_mm=12.7, inner_width_mm=14).pitch_mm
    22.225
    """
    name = _name(name)
    count = STRANDS.read_whole("strands", strands)
    size = name.removesuffix(f"-{count}")
    # Some tables are looked up by name, and would give this chain another one's figures.
    if re.sub(r"-\d$", "", size) + "-1" in chains.catalogue():
        raise ChainError(
            f"name is {quoted(name)}, which is the name of a catalogue chain. Add the maker: "
            f"'Acme {name}'."
        )
    pitch = PITCH.read("pitch_mm", pitch_mm)
    roller = Range(0.1 * pitch, 0.9 * pitch, "mm").read("roller_mm", roller_mm)
    return Chain(
        name,
        size,
        count,
        OWN,
        pitch,
        roller,
        Range(0.05 * pitch, 2 * pitch, "mm").read("inner_width_mm", inner_width_mm),
        pin_mm=Range(0.1 * roller, 0.95 * roller, "mm").read_optional("pin_mm", pin_mm) or math.nan,
        plate_mm=Range(0.01 * pitch, 0.5 * pitch, "mm").read_optional("plate_mm", plate_mm)
        or math.nan,
        min_tensile_kn=FORCE.read_optional("min_tensile_kn", min_tensile_kn) or math.nan,
        mass_kg_m=Range(0.001, 1000, "kg/m").read_optional("mass_kg_m", mass_kg_m) or math.nan,
        source=name,
    )


def _listed(field: str, values: Any, count: int | None = None) -> list[Any]:
    in_order(field, values)
    values = getattr(values, "values", values)  # a DataFrame would iterate over its headings
    found = list(values) if isinstance(values, Iterable) and not isinstance(values, str) else []
    if not found or len(found) != (count or len(found)):
        raise ChainError(
            f"{field} is {quoted(values)}; it must be a list of {count or 'some'} values."
        )
    return found


def _rising(field: str, values: Any, allowed: Range) -> list[float]:
    found = [allowed.read(field, value) for value in _listed(field, values)]
    if found != sorted(set(found)):
        raise ChainError(f"{field} is {quoted(values)}; each must be greater than the one before.")
    return found


def _number(label: Any) -> Any:
    with suppress(TypeError, ValueError):
        return float(label)
    return label


def _by_its_labels(kw: Any, teeth: list[int], rpm: list[float]) -> Any:
    """Put a DataFrame in order, as far as its labels are the teeth and the speeds."""
    if not hasattr(kw, "columns"):
        return kw
    kw = kw.rename(index=_number, columns=_number)
    if set(kw.columns) == set(teeth) or set(kw.index) == set(rpm):
        kw = kw.T
    kw = kw.loc[teeth] if set(kw.index) == set(teeth) else kw
    return kw[rpm] if set(kw.columns) == set(rpm) else kw


def _could_be_teeth(labels: Any) -> bool:
    try:
        return all(TEETH.read("teeth", label) <= _MOST_RATED_TEETH for label in labels)
    except ChainError:
        return False


def _labelled(kw: Any) -> Any:
    """Return a DataFrame with teeth down its side and speeds across, both as rising numbers.

    Makers print tables either way round, and a wrong guess would give wrong ratings.
    """
    if not hasattr(kw, "columns"):
        raise ChainError("Give teeth, rpm and kw; or only kw, as a DataFrame labelled with both.")
    layouts = [one for one in (kw, kw.T) if _could_be_teeth(one.index)]
    if len(layouts) == 2:
        layouts = [one for one in layouts if "teeth" in str(one.index.name).lower()]
    if len(layouts) != 1:
        raise ChainError(
            f"kw has the rows {quoted(list(kw.index))} and the columns {quoted(list(kw.columns))}, "
            "which do not show where the teeth are. If they are in a column, use "
            "kw.set_index(that column). Otherwise give teeth and rpm too."
        )
    table = layouts[0].rename(
        index=lambda label: TEETH.read_whole("A tooth count in kw's labels", label),
        columns=lambda label: RPM.read("A speed in kw's labels", label),
    )
    return table.sort_index().sort_index(axis="columns")


def _cell(chain: Chain, teeth: int, rpm: float, cell: Any) -> float:
    if is_blank(cell) or cell == 0:
        return 0
    kw = POWER.read(field := f"kw for {teeth} teeth at {rpm:g} rpm", cell)
    pull = formulas.chain_pull(kw, procedure.chain_speed(chain.pitch_mm, teeth, rpm))
    if pull > chain.min_tensile_kn / 2:
        raise ChainError(
            f"{field} is {quoted(cell)}, a pull of {show(pull, 'kN')}; it must be under half of "
            f"{chain}'s breaking load, {show(chain.min_tensile_kn, 'kN')}. Check both figures."
        )
    return kw


@blanks_omitted
def define_ratings(
    name: str,
    chain: str | Chain,
    teeth: Iterable[int] | None = None,
    rpm: Iterable[float] | None = None,
    kw: Any = None,
) -> Ratings:
    """Return a maker's table for one strand of a chain, for use as a ``source``.

    ``kw`` has a row for each of ``teeth`` and a column for each of ``rpm``, and may be a DataFrame.
    If that is labelled with them, either way round, it is read by its labels, and is enough alone:
    ``define_ratings(name, chain, kw=frame)``. A blank or 0 is no rating, and a cell may be text
    such as ``"5 hp"``. The table is interpolated, and never extrapolated. ``name`` credits it in
    the working. To ``select`` among several chains, give a list of their tables.

    >>> define_ratings("Acme 2025", "16B", [17, 21], [100, 300], [[5, 13], [6, 16]]).kw[1]
    (6.0, 16.0)
    """
    name, found = _name(name), chains.standard_chain(chain)
    if found.strands != 1:
        raise ChainError(
            f"chain is {quoted(found)}; a table is for one strand, so give the single-strand chain."
        )
    if kw is None and hasattr(teeth, "columns"):  # a DataFrame, straight after the chain
        teeth, kw = None, teeth
    if teeth is None and rpm is None:
        kw = _labelled(kw)
        teeth, rpm = list(kw.index), list(kw.columns)
    rows, speeds = [int(z) for z in _rising("teeth", teeth, TEETH)], _rising("rpm", rpm, RPM)
    cells, kw = [], _by_its_labels(kw, rows, speeds)
    for z, row in zip(rows, _listed("kw", kw, len(rows)), strict=True):
        pairs = zip(speeds, _listed(f"kw for {z} teeth", row, len(speeds)), strict=True)
        cells.append([_cell(found, z, n, cell) for n, cell in pairs])
    if not any(map(any, cells)):
        raise ChainError("kw is all blank; give at least one rating.")
    return Ratings(name, found, RatingTable(found.size, name, rows, speeds, cells, own=True))
