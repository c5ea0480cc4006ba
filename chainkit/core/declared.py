"""A dataclass's inputs, declared once for Python, the calculators, the command and links."""

import dataclasses
from collections.abc import Mapping
from typing import Any, TypeVar

from ..units import show
from .blanks import is_blank
from .fields import SWITCH, Field
from .ranges import Range

T = TypeVar("T", bound=type)
REQUIRED: Any = dataclasses.MISSING


def declared(
    name: str,
    label: str,
    allowed: Range | dict[str, str] | None,
    default: object = None,
    **options: Any,
) -> Any:
    """Return a dataclass field that is also a ``Field``, with the given further options."""
    field = Field(name, label, "", allowed, **options)
    if isinstance(default, bool | str):
        field = field._replace(default=field.write(default))
    elif isinstance(default, int | float):
        field = field._replace(default=f"{default:g}")
    return dataclasses.field(default=default, metadata={"field": field})


def fields_of(kind: type) -> dict[str, Field]:
    """Return a dataclass's declared fields, by the name of the argument."""
    return {one.name: one.metadata["field"] for one in dataclasses.fields(kind) if one.metadata}


def omit_blanks(record: Any) -> None:
    """Put a frozen dataclass's blank inputs back to their defaults, in ``__post_init__``."""
    values = vars(record)
    for name, value in values.items():
        if is_blank(value):
            values[name] = getattr(record.__class__, name, None)


def check_declared(record: Any) -> None:
    """Replace a frozen dataclass's inputs by their checked values, in ``__post_init__``."""
    omit_blanks(record)
    values, kind = vars(record), record.__class__
    for argument, field in fields_of(kind).items():
        optional = getattr(kind, argument, REQUIRED) is None
        if not (optional and values[argument] is None):
            values[argument] = field.checked(argument, values[argument])


def arguments_from(kind: type, values: Mapping[str, Any]) -> dict[str, Any]:
    """Return a dataclass's arguments from those of a form's values that belong to it."""
    return {name: values[f.name] for name, f in fields_of(kind).items() if f.name in values}


def _takes(field: Field) -> str:
    if isinstance(field.allowed, Range):
        return f"{field.allowed.low:g} to {field.allowed.high:g} {field.unit}".strip()
    return "True or False" if field.allowed is SWITCH else ", ".join(field.allowed or ["text"])


def with_help(kind: T) -> T:
    """Add each input to a dataclass's docstring, with what it takes, for ``help()``."""
    lines = [f"    :param {name}: {f.label}: {_takes(f)}." for name, f in fields_of(kind).items()]
    kind.__doc__ = f"{(kind.__doc__ or '').rstrip()}\n\n" + "\n".join(lines)
    return kind


def listed(record: Any) -> dict[str, str]:
    """Word a dataclass's inputs for a sheet. Of switches, only those that are on are listed."""
    found = {}
    for argument, field in fields_of(record.__class__).items():
        if (value := getattr(record, argument)) is None or value is False:
            continue
        if isinstance(field.allowed, Range):
            found[field.label] = show(value, field.unit, 1)
        else:
            found[field.label] = (field.allowed or {}).get(text := field.write(value), text)
    return found
