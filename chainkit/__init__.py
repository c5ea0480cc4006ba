"""Roller chain drive selection from the makers' catalogues.

>>> import chainkit as ck
>>> duty = ck.Duty(power_kw=7.5, driver_rpm=57, driven_rpm=32)
>>> ck.select(duty)[0].name
'24B-1, 21/38'
>>> ck.check(duty, "16B-3", teeth=(17, 30)).passes
False

``procedure`` is the calculation, step by step: start reading there. Every result prints its
working, and has a ``record()`` for a DataFrame. Import the other topics by name: ``conveyor``,
``corrosion``, ``designations``, ``layouts``, ``lubrication``, ``maintenance``, ``motor``,
``products``, ``retrofit``, ``slow_speed`` and ``sprockets``; ``vectorized`` for arrays,
``plots`` for matplotlib, and ``register`` for a plant's list of drives.
"""

from .catalogue.chains import Chain, chain
from .catalogue.errata import Erratum, errata
from .core.errors import ChainError
from .core.version import __version__ as __version__
from .drives.check import Drive, check
from .drives.checking.duty import Duty
from .drives.searching.selection import select
from .drives.searching.shortlist import Selection
from .drives.searching.stages import Train, select_stages
from .geometry import (
    ChainLength,
    caliper_diameter,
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
from .ratings.own import define_chain, define_ratings
from .ratings.rating import Rating, rating
from .ratings.sources import Ratings, rating_table
from .report.blocks import Step
from .units import display_units

__all__ = [
    "Chain",
    "ChainError",
    "ChainLength",
    "Drive",
    "Duty",
    "Erratum",
    "Rating",
    "Ratings",
    "Selection",
    "Step",
    "Train",
    "caliper_diameter",
    "centre_distance",
    "chain",
    "chain_length",
    "chain_pull",
    "chain_speed",
    "check",
    "define_chain",
    "define_ratings",
    "display_units",
    "errata",
    "nearest_lengths",
    "outside_diameter",
    "pitch_diameter",
    "power",
    "rating",
    "rating_table",
    "root_diameter",
    "select",
    "select_stages",
    "shaft_load",
    "speed_variation",
    "tip_diameters",
    "torque",
    "wrap_angle",
]
