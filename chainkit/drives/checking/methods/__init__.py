"""The catalogues' procedures. Geometry, search and reporting are shared by all of them."""

from .iso10823 import ISO10823
from .six_step import SIX_STEP
from .skf import SKF
from .timken import TIMKEN

METHODS = {method.name: method for method in (SKF, TIMKEN, ISO10823, SIX_STEP)}
