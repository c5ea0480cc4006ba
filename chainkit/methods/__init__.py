"""The catalogues' procedures. Geometry, search and reporting are shared by all of them."""

from .skf import SKF

METHODS = {method.name: method for method in (SKF,)}
