"""The inputs of a calculation: how each is labelled, read from text and written back."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from .. import units
from .errors import one_of, yes_or_no
from .parsing import parse, unambiguous, written_as
from .ranges import Range

_ABSURD = 1e15
Texts = Mapping[str, str]
SWITCH = {"no": "No", "yes": "Yes"}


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
    help: str = ""  # for the command line, where its label would not do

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
            return int(value) if self.allowed.whole else value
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

    def write(self, value: object) -> str:
        """Return the text that reads as a value, in the current units."""
        if isinstance(value, bool):
            return "yes" if value else "no"
        if not isinstance(value, float | int):
            return str(value or "")
        return unambiguous(f"{units.convert(value, self.unit):.12g}", self.unit)

    def number(self, text: str, system: str) -> float | None:
        """Return the metric value of a text, in range or not; None if it is no number."""
        with units.display_units(system):
            most = self.allowed.high if isinstance(self.allowed, Range) else math.inf
            try:
                value = parse(text, self.unit, units.shown_unit(self.unit), most)
            except (ValueError, OverflowError):
                return None
        return value if abs(value) < _ABSURD else None

    def converted(self, text: str, old: str, new: str) -> str:
        """Rewrite a text for other units, as briefly as keeps its value, so that 7.5 comes back."""
        if old == new or self.caption(old) == self.caption(new):
            return text
        if (value := self.number(text, old)) is None:
            return text
        with units.display_units(new):
            shown = units.convert(value, self.unit)
            candidates = (float(f"{shown:.{digits}g}") for digits in range(1, 8))
            brief = next(r for r in candidates if math.isclose(r, shown, rel_tol=1e-5))
            return unambiguous(units.rounded(brief, 9), self.unit)


def units_field(default: str = "metric") -> Field:
    return Field("units", "Units", default, {"metric": "Metric", "inch": "Inch"})


def grouped(heading: str, *fields: Field) -> tuple[Field, ...]:
    """Fold fields away under a heading; an empty one brings them into view."""
    return tuple(field._replace(group=heading) for field in fields)


def with_defaults(*fields: Field, **defaults: str) -> list[Field]:
    return [field._replace(default=defaults.get(field.name, field.default)) for field in fields]
