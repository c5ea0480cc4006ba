"""The inputs of a calculation: how each is labelled, read from text and written back."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from .. import units
from .errors import one_of, yes_or_no
from .parsing import parse, unambiguous, written_as
from .ranges import Range

_FEWEST_CONVERTED_DIGITS = 4
_BRIEF = 1e-5  # how far a value may be rounded when the units are switched
_ABSURD = 1e15
Texts = Mapping[str, str]
SWITCH = {"no": "No", "yes": "Yes"}


def _digits(number: float) -> int:
    """Count the significant digits that a number needs."""
    return len(f"{number:.11e}".partition("e")[0].replace(".", "").strip("-0"))


def _as_first_typed(value: float, unit: str) -> float:
    """Undo a switch to inch units: 1.5748 in stands for 40 mm, and 10.0577 hp for 7.5 kW.

    The metric value must be the shorter one, and must agree with every digit that is shown.
    """
    if units.shown_unit(unit) == unit:
        return value
    shown = units.convert(value, unit)
    digits = _digits(shown)
    for fewer in range(1, digits) if digits >= _FEWEST_CONVERTED_DIGITS else ():
        metric = float(f"{value:.{fewer}g}")
        back = units.convert(metric, unit)
        if (
            math.isclose(back, shown, rel_tol=_BRIEF)
            and f"{back:.{digits}g}" == f"{shown:.{digits}g}"
        ):
            return metric
    return value


class Field(NamedTuple):
    """A number (``allowed`` is a Range), a choice (a dict of value to label), or free text."""

    name: str  # part of saved links: never rename one
    label: str
    default: str
    allowed: Range | dict[str, str] | None = None
    stops: Sequence[float] = ()  # a slider's positions, in whichever unit is shown
    if_empty: str = ""  # what an empty box means; if set, the field is optional and gives None
    group: str = ""  # its heading under "More options"; a field without one is always in view
    as_typed: str = ""  # a pattern for texts that are passed on unread, such as "20 pitches"
    radio: bool = False  # its choices are all in view, and none need be chosen
    hidden: bool = False  # it has no control of its own: a result sets it
    reset_by: Sequence[str] = ()  # it returns to its default when one of these fields changes
    since: int = 1  # the first link format that has it
    in_older_links: str | None = None  # its text in earlier formats, if not its default
    help: str = ""  # for the command line, where its label is not enough

    @property
    def unit(self) -> str:
        return self.allowed.unit if isinstance(self.allowed, Range) else ""

    def caption(self, system: str) -> str:
        plain = self.unit in ("", "teeth")
        return self.label if plain else f"{self.label} ({units.shown_unit(self.unit, system)})"

    def read(self, text: str) -> Any:
        if self.if_empty and not text.strip():
            return None
        if self.as_typed and written_as(self.as_typed, text):
            return text
        if isinstance(self.allowed, Range):
            value = self.allowed.read(self.label, text, units.shown_unit(self.unit))
            return int(value) if self.allowed.whole else _as_first_typed(value, self.unit)
        if self.allowed:
            word = one_of(self.label, text, self.allowed)
            return word == "yes" if self.allowed is SWITCH else word
        return text

    def checked(self, argument: str, value: object) -> Any:
        """Return the value of a Python argument, or say what is allowed."""
        if isinstance(self.allowed, Range):
            number = self.allowed.read(argument, value)
            return int(number) if self.allowed.whole else number
        if self.allowed is SWITCH:
            return yes_or_no(argument, value)
        return one_of(argument, value, self.allowed) if self.allowed else value

    def write(self, value: object, digits: int = 12) -> str:
        """Return the text that reads as a value, in the current units."""
        if isinstance(value, bool):
            return "yes" if value else "no"
        if not isinstance(value, float | int):
            return str(value or "")
        return unambiguous(f"{units.convert(value, self.unit):.{digits}g}", self.unit)

    def number(self, text: str, system: str) -> float | None:
        """Return the metric value of a text, in range or not; None if it is not a number."""
        with units.display_units(system):
            most = self.allowed.high if isinstance(self.allowed, Range) else math.inf
            try:
                value = parse(text, self.unit, units.shown_unit(self.unit), most)
            except (ValueError, OverflowError):
                return None
            return _as_first_typed(value, self.unit) if abs(value) < _ABSURD else None

    def converted(self, text: str, old: str, new: str) -> str:
        """Rewrite a text for other units, as briefly as keeps its value, so that 7.5 comes back."""
        if old == new or self.caption(old) == self.caption(new):
            return text
        value = self.number(text, old)
        if value is None:
            return text
        with units.display_units(new):
            shown = units.convert(value, self.unit)
        exact = self.unit in ("mm", "m")  # a length decides which parts are ordered
        for digits in range(1, 13):
            with units.display_units(new):
                brief = unambiguous(units.rounded(float(f"{shown:.{digits}g}"), 12), self.unit)
            back = self.number(brief, new)
            if back is not None and math.isclose(back, value, rel_tol=1e-11 if exact else _BRIEF):
                break
        return brief


def units_field(default: str = "metric") -> Field:
    return Field("units", "Units", default, {"metric": "Metric", "inch": "Inch"})


def grouped(heading: str, *fields: Field) -> tuple[Field, ...]:
    """Fold fields away under a heading; an empty one brings them into view."""
    return tuple(field._replace(group=heading) for field in fields)


def with_defaults(*fields: Field, **defaults: str) -> list[Field]:
    return [field._replace(default=defaults.get(field.name, field.default)) for field in fields]
