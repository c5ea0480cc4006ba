"""What a register's headings mean: which input each column holds, and in which unit."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from ..core.declared import fields_of
from ..core.errors import ChainError, quoted
from ..core.parsing import size_of, tidy
from ..core.ranges import Range
from ..drives.checking.duty import Duty
from .cells import Cell, text_of

DUTY_FIELDS = fields_of(Duty)
# A column's name, and the other headings that mean it. "Motor rpm" is not here, since a gearbox
# may follow the motor; nor is "Service factor", which is also a figure on a motor's nameplate.
_HEADINGS = {
    "tag": "tag no, tag number, drive tag, drive id, drive no, asset, asset no, asset id, asset "
    "tag, asset number, equipment no, equipment id, id, ref, drive, no",
    "machine": "driven machine, equipment, application, description, name",
    "chain": "chain size, chain no, chain number, chain type",
    "strands": "no of strands, number of strands, chain strands",
    "teeth": "teeth driver driven, sprockets, sprocket teeth",
    "driver_teeth": "teeth driver, driving teeth, drive teeth, driver sprocket, driver sprocket "
    "teeth, drive sprocket, drive sprocket teeth, z1",
    "driven_teeth": "teeth driven, driven sprocket, driven sprocket teeth, z2",
    "pitches": "links, chain length",
    "power_kw": "motor power, motor",
    "torque_nm": "driver torque",
    "driver_rpm": "driver speed, driving speed, drive speed, drive rpm, speed, rpm, n1",
    "driven_rpm": "driven speed, n2",
    "load": "load class, load type, shock, shock load, duty class, service class",
    "centres_mm": "centers, centre distance, center distance, shaft centres, shaft centers",
    "temperature_c": "temp, ambient, ambient temp, ambient temperature",
    "prime_mover": "driven by",
    "lubrication": "lube",
    "conditions": "",
    "chain_service_factor": "",
    "driven_torque_nm": "",
    "peak_torque_nm": "",
    "driver_shaft_mm": "",
    "driven_shaft_mm": "",
    "fixed_centres": "fixed centers",
    "jockey": "idler, tensioner",
}
# The metric unit of each column that holds a number
UNITS = {
    name: field.unit
    for name, field in DUTY_FIELDS.items()
    if name in _HEADINGS and isinstance(field.allowed, Range)
}
UNITS |= {"driver_teeth": "teeth", "driven_teeth": "teeth", "pitches": "pitches"}
UNITS |= {"strands": "", "chain_service_factor": ""}
_NEEDED = {  # each needs all the columns of any one of its choices
    "the chain": [{"chain"}],
    "the teeth": [{"teeth"}, {"driver_teeth", "driven_teeth"}],
    "the driver speed": [{"driver_rpm"}],
    "the power": [{"power_kw"}, {"torque_nm"}, {"driven_torque_nm"}],
    "the load": [{"load"}, {"machine"}, {"chain_service_factor"}],
}
HOW_TO_MAP = 'Name a column with --column "{0}={1}", or in Python with columns={{"{0}": "{1}"}}.'


class Column(NamedTuple):
    place: int
    heading: str
    unit: str  # as it was written; empty if the heading has none


Columns = dict[str, Column]


def _key(heading: str) -> str:
    """Return a heading's letters and digits, so that "Driver rpm" is also "DRIVER_RPM"."""
    return re.sub(r"[\W_]", "", heading.lower())


def _spellings(name: str) -> list[str]:
    short = DUTY_FIELDS[name].name if name in DUTY_FIELDS else name
    return [_key(one) for one in (short, *_HEADINGS[name].split(",")) if one]


_NAMES = {spelling: name for name in _HEADINGS for spelling in _spellings(name)}


def _size(unit: str, name: str) -> tuple[str, float] | None:
    """Return a unit's size in a metric unit that a column takes; None if it takes no such unit."""
    also = {"centres_mm": ["pitches"], "pitches": ["mm"]}.get(name, [])
    for metric in (UNITS[name], *also):
        with suppress(ChainError):
            return metric, size_of(unit, metric)
    return None


def differ(one: str, other: str, name: str) -> bool:
    """Whether a column is given two units that are not the same."""
    return bool(one and other) and _size(one, name) != _size(other, name)


def unit_in(text: str, name: str) -> str | None:
    """Return the unit in a text such as "(hp)" or "in kW"; None if it says anything else."""
    unit = re.sub(r"[()\[\]{}*:_]", " ", text).strip(" ,/-.")
    unit = re.sub(r"(?i)^in +(?=\S)", "", unit)
    if not unit or name not in UNITS:
        return None if _key(unit) else ""
    return unit if _size(unit, name) else None


def _meaning(heading: str) -> tuple[str, str | None]:
    """Return the name that a heading starts with, if any, and the unit that the rest gives."""
    if _key(heading) in ("kw", "hp"):
        return "power_kw", _key(heading)
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?i:(?<=power)(?=kw|hp))", " ", heading)
    ends = [word.end() for word in re.finditer(r"[^\W_]+", spaced)]
    for end in reversed(ends[:6]):
        if name := _NAMES.get(_key(spaced[:end])):
            return name, unit_in(spaced[end:], name)
    return "temperature_c" if re.search(r"(?i)\btemp(\b|era)|°[cf]", spaced) else "", None


def read_mapping(columns: object) -> dict[str, str]:
    """Check the caller's names for some headings. An empty name leaves that column out."""
    if not isinstance(columns, Mapping):
        raise ChainError(f"columns is {quoted(columns)}; it must be a dict of headings and names.")
    found = {}
    for heading, given in columns.items():
        name = tidy(str(given or ""))
        if name == "service_factor":  # Duty's name for it
            name = "chain_service_factor"
        if name and _meaning(name)[1] is None:
            raise ChainError(
                f"The column {quoted(heading)} is given the name {quoted(name)}; choose one of "
                f"{', '.join(_HEADINGS)}. A unit may follow, as in 'power (hp)'."
            )
        found[tidy(str(heading)).lower()] = name
    return found


def _mapped_meaning(heading: str, given: str) -> tuple[str, str | None]:
    """The caller's unit counts first, then one at the end of the heading."""
    name, unit = _meaning(given)
    if given == name:  # the end of "power_kw" must not overrule "Leistung (PS)"
        unit = ""
    starts = [word.start() for word in re.finditer(r"[^\s_/(\[]+", heading)]
    in_heading = (unit_in(heading[start:], name) for start in starts[1:] or starts)
    return name, unit or next(filter(None, in_heading), "")


def meanings(cells: list[Cell], mapping: dict[str, str]) -> list[tuple[str, str | None]]:
    """Return each heading's name and unit. The unit is None unless the whole heading is known."""
    found: list[tuple[str, str | None]] = []
    for heading in map(text_of, cells):
        given = mapping.get(heading.lower())
        if given is None:
            found.append(_meaning(heading))
        else:
            found.append(_mapped_meaning(heading, given) if given else ("", None))
    return found


def names_in(cells: list[Cell], mapping: dict[str, str]) -> set[str]:
    return {name for name, unit in meanings(cells, mapping) if unit is not None}


def missing(names: set[str]) -> dict[str, str]:
    """Return what is needed and not there, each with the name of a column that would give it."""
    return {
        what: min(choices[0])
        for what, choices in _NEEDED.items()
        if not any(choice <= names for choice in choices)
    }


def _the_one(name: str, rivals: list[Column], mapping: dict[str, str]) -> Column:
    """Choose among the columns that have one meaning, where that needs no guess."""
    rivals = [column for column in rivals if column.heading.lower() in mapping] or rivals
    if name == "power_kw":  # "Motor" alone is usually its make
        rivals = [column for column in rivals if _key(column.heading) != "motor"] or rivals
    if len(rivals) == 1:
        return rivals[0]
    if name in ("tag", "machine"):
        order = [*_spellings(name), *(_key(column.heading) for column in rivals)]
        return min(rivals, key=lambda column: order.index(_key(column.heading)))
    first, second = rivals[0].heading, rivals[1].heading
    raise ChainError(
        f"The columns {quoted(first)} and {quoted(second)} both give {name}. Rename one of them, "
        f"or say which one to use. {HOW_TO_MAP.format(first, name)}"
    )


def columns_of(cells: list[Cell], mapping: dict[str, str]) -> Columns:
    """Return the columns in a row of headings, by their names."""
    rivals: dict[str, list[Column]] = {}
    unclear = {}
    for place, (name, unit) in enumerate(meanings(cells, mapping)):
        if unit is not None:
            rivals.setdefault(name, []).append(Column(place, text_of(cells[place]), unit))
        elif name == "temperature_c":
            unclear[name] = text_of(cells[place])
    for name, heading in unclear.items():
        if name not in rivals:  # or a hot drive would be checked at room temperature
            raise ChainError(
                f"The column {quoted(heading)} may be the temperature at the chain, in °C or °F. "
                f"{HOW_TO_MAP.format(heading, 'temperature (C)')} An empty name leaves it out."
            )
    return {name: _the_one(name, found, mapping) for name, found in rivals.items()}
