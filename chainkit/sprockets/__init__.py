"""A sprocket's true outline and dimensions, its DXF and SVG files, and the sprockets in stock."""

from ..parts.stock import StockSprocket, stock
from .wheel import Sprocket, of_drive, sprocket

__all__ = ["Sprocket", "StockSprocket", "of_drive", "sprocket", "stock"]
