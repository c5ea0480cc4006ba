"""Writing calls to chainkit as a person would: with keywords, and without the defaults."""

import dataclasses
import importlib
import inspect
import math
from collections.abc import Mapping
from typing import Any

from chainkit import units
from chainkit.catalogue.chains import Chain
from chainkit.core.parsing import parse, unambiguous
from chainkit.drives.checking.duty import Duty

_WIDTH = 72  # what fits the site's column
_FOR_A_NAME = 12  # the room that is kept before a call, for such as `options = `
# An argument's name ends in its unit.
_UNITS = {
    "_kw": "kW",
    "_mm": "mm",
    "_nm": "N·m",
    "_kn": "kN",
    "_c": "°C",
    "_m_min": "m/min",
    "_kg_m": "kg/m",
    "_kg": "kg",
    "_m": "m",
}


class Code(str):
    """Python that is already written, and so needs no quotes."""


def literal(value: Any) -> str:
    """Write a value. ``repr`` escapes all that could end a text or a line."""
    if isinstance(value, Code):
        return value
    if isinstance(value, Chain):
        return literal(value.name)
    if isinstance(value, str):
        has_quotes = '"' in value or "'" in value
        return repr(value) if has_quotes else f'"{repr(value)[1:-1]}"'
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, tuple) and len(value) > 1:
        return f"({', '.join(map(literal, value))})"
    if isinstance(value, tuple | list):
        return bracketed("[", [literal(item) for item in value], "]")
    return repr(value)


def bracketed(start: str, parts: list[str], end: str) -> Code:
    """Write parts between brackets: on one line if they fit, or else on a line each."""
    together = ", ".join(parts)
    if "\n" not in together and len(start + together + end) <= _WIDTH - _FOR_A_NAME:
        return Code(start + together + end)
    if "\n" not in together and len(together) <= _WIDTH - 4:
        return Code(f"{start}\n    {together}\n{end}")
    lines = "".join(f"\n{part}," for part in parts).replace("\n", "\n    ")
    return Code(f"{start}{lines}\n{end}")


def _as_typed(name: str, value: Any) -> Any:
    """Return a value that was typed in inch units as that text, such as ``"10 hp"``."""
    unit = next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")
    if not isinstance(value, float) or units.shown_unit(unit) == unit:
        return value
    number = unambiguous(f"{units.convert(value, unit):.8g}", unit)
    text = f"{number} {units.shown_unit(unit)}"
    return text if math.isclose(parse(text, unit, unit, math.inf), value, rel_tol=1e-12) else value


def function(path: str) -> Any:
    """Return what a name such as ``ck.select`` or ``layouts.route`` stands for."""
    module, name = path.split(".")
    package = {"ck": "chainkit", "chainbook": "chainbook"}.get(module, f"chainkit.{module}")
    return getattr(importlib.import_module(package), name)


class Script:
    """A few lines of Python, and the imports that they need."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.modules: set[str] = set()

    def call(self, path: str, /, *arguments: Any, **keywords: Any) -> Code:
        """Write a call. A keyword is left out if it is not given, or has its default."""
        self.modules.add(path.partition(".")[0])
        parameters = inspect.signature(function(path)).parameters
        parts = [literal(argument) for argument in arguments]
        for name, value in keywords.items():
            default = parameters[name].default if name in parameters else None
            if value is not None and value != default:
                parts.append(f"{name}={literal(_as_typed(name, value))}")
        return bracketed(f"{path}(", parts, ")")

    def assign(self, name: str, value: Any, comment: str = "") -> Code:
        """Add a line that names a value, and return that name."""
        if isinstance(value, Mapping):
            pairs = [f"{literal(key)}: {literal(item)}" for key, item in value.items()]
            value = bracketed("{", pairs, "}")
        if comment:
            self.lines.append(f"# {comment}")
        self.lines.append(f"{name} = {literal(value)}")
        return Code(name)

    def let(self, name: str, path: str, /, *arguments: Any, **keywords: Any) -> Code:
        """Add a line that names the result of a call, and return that name."""
        return self.assign(name, self.call(path, *arguments, **keywords))

    def duty(self, duty: Duty) -> Code:
        """Add the line that makes a duty, from what was given and not what was worked out."""
        given = {field.name: getattr(duty, field.name) for field in dataclasses.fields(duty)}
        if duty.torque_nm is not None or duty.driven_torque_nm is not None:
            given["power_kw"] = None
        given["peak_torque_nm"] = duty.peak_multiple or duty.peak_torque_nm
        return self.let("duty", "ck.Duty", **given)

    def imports(self) -> list[str]:
        own_lines = {"math": "import math", "chainbook": "import chainbook"}
        own_lines["ck"] = "import chainkit as ck"
        lines = [line for module, line in own_lines.items() if module in self.modules]
        if topics := sorted(self.modules - set(own_lines)):
            lines.append(f"from chainkit import {', '.join(topics)}")
        return lines
