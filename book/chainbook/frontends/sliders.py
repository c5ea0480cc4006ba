"""Where a field's slider stands."""

from chainkit import units
from chainkit.core.fields import Field


def position(field: Field, text: str, system: str) -> int | None:
    """Return the position nearest to a text; None if there is no slider, or no number."""
    value = field.number(text, system) if field.stops else None
    if value is None:
        return None
    with units.display_units(system):
        shown = units.convert(value, field.unit)
    return min(range(len(field.stops)), key=lambda i: abs(field.stops[i] - shown))
