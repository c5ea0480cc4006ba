"""Roller chain drive selection from the makers' catalogues."""

from .blocks import Step
from .chains import Chain, chain
from .corrections import Erratum, errata
from .drive import Drive, check
from .duty import Duty
from .errors import ChainError
from .geometry import (
    ChainLength,
    centre_distance,
    chain_length,
    nearest_lengths,
    outside_diameter,
    pitch_diameter,
    root_diameter,
    speed_variation,
    tip_diameters,
    wrap_angle,
)
from .mechanics import chain_pull, chain_speed, power, shaft_load, torque
from .ratings import Rating, rating
from .selection import Selection, select
from .units import display_units

__version__ = "1.0.0"
__all__ = [
    "Chain",
    "ChainError",
    "ChainLength",
    "Drive",
    "Duty",
    "Erratum",
    "Rating",
    "Selection",
    "Step",
    "centre_distance",
    "chain",
    "chain_length",
    "chain_pull",
    "chain_speed",
    "check",
    "display_units",
    "errata",
    "nearest_lengths",
    "outside_diameter",
    "pitch_diameter",
    "power",
    "rating",
    "root_diameter",
    "select",
    "shaft_load",
    "speed_variation",
    "tip_diameters",
    "torque",
    "wrap_angle",
]
