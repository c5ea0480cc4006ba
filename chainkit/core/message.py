"""A sentence that keeps its numbers, so that it can be read in metric or in inch units.

In a template, the format is the metric unit, as in ``{pull:kN}``. Add ``+1`` or ``-1`` for one
decimal more or fewer than usual. ``{n:g}`` and ``{n:.0f}`` are Python's own formats.

>>> str(say("{chain} pulls {pull:kN} at {rpm:g} rpm.", chain="16B", pull=5.7063, rpm=146.0))
'16B pulls 5.71 kN at 146 rpm.'
"""

import re
from typing import Any, NamedTuple

from ..units import show

_PLACEHOLDER = re.compile(r"\{(\w+)(?::([^}]*?)([+-]\d)?)?\}")


def _worded(value: Any, unit: str, finer: str | None) -> str:
    if unit == "g" or unit.startswith("."):
        return format(value, unit)
    if unit or isinstance(value, float):
        return show(value, unit, int(finer or 0))
    return str(value)


class Message(NamedTuple):
    template: str
    values: tuple[tuple[str, object], ...]

    def __str__(self) -> str:
        values = dict(self.values)
        return _PLACEHOLDER.sub(
            lambda at: _worded(values[at[1]], at[2] or "", at[3]), self.template
        )


def say(template: str, /, **values: object) -> Message:
    """Return a message. Anything that a user typed must be a value, not a part of the template."""
    return Message(template, tuple(values.items()))
