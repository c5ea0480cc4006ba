"""Check one given drive."""

from typing import Any

from .. import units
from ..blocks import Block
from ..drive import Drive, check
from ..duty import CONDITIONS
from ..reports import drive_report
from ._base import Panel, units_field
from ._fields import (
    CHAIN,
    DUTY,
    DUTY_NAMES,
    EXTRAS,
    METHOD,
    PAIR,
    PLACE,
    TITLE,
    duty_from,
    source_from,
)


def drive(chain: str, driver_teeth: int, driven_teeth: int, method: str, **values: Any) -> Drive:
    teeth = driver_teeth, driven_teeth
    return check(duty_from(values), chain, teeth, method, source=source_from(values))


def compute(**values: Any) -> list[Block]:
    return drive_report(drive(**values))


FIELDS = [CHAIN, *PAIR, *DUTY, *PLACE, METHOD, units_field(), TITLE, *EXTRAS]
PANEL = Panel("check", "Check a drive", FIELDS, compute, drive)


def texts_for(drive: Drive, title: str) -> dict[str, str]:
    """Return what to type into this panel to get a drive, in the current units."""
    duty, own = drive.duty, drive.source == drive.procedure.method.source
    values = {f.name: getattr(duty, DUTY_NAMES.get(f.name, f.name), None) for f in FIELDS}
    values |= {word.replace("-", "_"): word in duty.conditions for word in CONDITIONS}
    values |= {
        key: getattr(drive, key) for key in ("chain", "driver_teeth", "driven_teeth", "method")
    }
    values |= {"source": "method" if own else drive.source, "units": units.system(), "title": title}
    return {field.name: field.write(values[field.name]) for field in FIELDS}
