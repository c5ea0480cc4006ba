"""Check one given drive."""

from typing import Any

from ..blocks import Block
from ..drive import Drive, check
from ..reports import drive_report
from ._base import Panel, units_field
from ._fields import CHAIN, DUTY, EXTRAS, METHOD, PAIR, PLACE, TITLE, duty_from, source_from


def drive(chain: str, driver_teeth: int, driven_teeth: int, method: str, **values: Any) -> Drive:
    teeth = driver_teeth, driven_teeth
    return check(duty_from(values), chain, teeth, method, source=source_from(values))


def compute(**values: Any) -> list[Block]:
    return drive_report(drive(**values))


FIELDS = [CHAIN, *PAIR, *DUTY, *PLACE, METHOD, units_field(), TITLE, *EXTRAS]
PANEL = Panel("check", "Check a drive", FIELDS, compute, drive)
