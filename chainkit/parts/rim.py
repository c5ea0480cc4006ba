"""A sprocket across its width: the teeth, the rim and the hub."""

import math
from functools import cache

from .. import formulas
from ..catalogue import tables
from ..catalogue.chains import Chain
from ..core.terms import term
from ..report.blocks import Step, worked
from ..units import MM_PER_IN

_FINE_PITCH_MM = 12.7


@cache
def tooth_width(chain: Chain) -> float:
    """Return ISO 606's share of the inner width, or the ANSI width where that is listed."""
    fine = chain.pitch_mm <= _FINE_PITCH_MM
    simplex, multiplex = (0.93, 0.91) if fine else (0.95, 0.93)
    by_iso = chain.inner_width_mm * (simplex if chain.strands == 1 else multiplex)
    listed = tables.find("tooth_widths", size=chain.size.removesuffix("H"))
    if not listed:
        return by_iso
    by_ansi = float(listed[0]["simplex_in"]) * MM_PER_IN
    return by_ansi if chain.strands == 1 else min(by_ansi, by_iso)


def rim_width(chain: Chain) -> float | None:
    """Return the width over all the rows of teeth; None if their spacing is not listed."""
    if chain.strands == 1:
        return tooth_width(chain)
    width = (chain.strands - 1) * chain.transverse_mm + tooth_width(chain)
    return None if math.isnan(width) else width


def _hub(chain: Chain, pitch: float, teeth: float, plate_height: float) -> float:
    plates = 1.04 * plate_height if chain.standard == "bs" and plate_height > 0 else pitch
    return formulas.largest_hub(pitch, teeth, plates)


def max_hub(chain: Chain, teeth: int) -> float:
    """Return the diameter of the largest hub that the link plates clear."""
    return _hub(chain, chain.pitch_mm, teeth, chain.plate_height_mm)


def hub_step(role: str, chain: Chain, teeth: int) -> Step:
    plate = term("plate height", chain.plate_height_mm, "mm")
    hub = _hub(chain, term("p", chain.pitch_mm, "mm"), term("z", teeth), plate)
    cite = f"{'ISO 606' if chain.standard == 'bs' else 'ASME B29.1'}, from a secondary source"
    return worked(f"Largest hub, {role}", "", hub, "mm", cite)
