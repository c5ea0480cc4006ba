"""How to oil a chain."""

from . import tables
from .blocks import Step
from .chains import Chain
from .units import show

TYPES = {1: "by hand or drip feed", 2: "oil bath or slinger disc", 3: "pumped oil stream"}


def type_step(chain: Chain, rpm: float, source: str) -> Step | None:
    """Return the lubrication type from the foot of the rating table, if the size has one.

    A speed between two columns takes the faster column's type.
    """
    rows = tables.find("rating_tables", size=chain.size)
    if not rows:
        return None
    row = next((row for row in rows if row["source"] == source), rows[0])
    limits = (row["type_1_to_rpm"], row["type_2_to_rpm"])
    kind = 1 + sum(rpm > float(limit) for limit in limits if limit)
    numbers = f"{show(rpm, 'rpm')}: {TYPES[kind]}; the boundaries are approximate"
    return Step("Lubrication type", "", "", numbers, kind, "", row["table"])
