"""The figures for Timken's check of a slow chain by its tensile strength."""

from functools import cache
from typing import NamedTuple

from ..units import KN_PER_LBF
from . import errata, tables
from .chains import Chain

SAFETY_FACTOR = tables.single("slow-safety")


class Strength(NamedTuple):
    kn: float
    source: str
    notes: tuple[str, ...]


def speed_coefficient(speed_m_s: float) -> float | None:
    """Return the coefficient on the pull, or None for a chain too fast for this check."""
    values = tables.band_values("timken-speed", speed_m_s, "m/s")
    # Table 4 reads "less than 50", "51 to 100" and "101 to 160": only 50 belongs to no band.
    return max(values) if 1 in values else min(values, default=None)


@cache
def average(chain: Chain) -> Strength:
    """Return Timken's average tensile strength, or SKF's minimum where Timken has none."""
    listed = tables.find("timken_strengths", name=chain.name)
    if not listed:
        note = f"Timken's text gives no average strength for {chain}, so its minimum is used."
        return Strength(chain.min_tensile_kn, chain.source, (note,))
    kn, notes = float(listed[0]["average_tensile_lbf"]) * KN_PER_LBF, []
    for doubt in errata.doubts("Timken", chain.name):
        if doubt.unsafe and doubt.expected:
            kn = min(kn, doubt.expected)
            notes.append(f"{doubt} The lower figure is used.")
    return Strength(kn, listed[0]["source"], tuple(notes))


def needed(pull_kn: float, coefficient: float, safety_factor: float) -> float:
    """Return the tensile strength in kN that a slow chain needs."""
    return pull_kn * coefficient * safety_factor
