"""Check a plant's list of drives, from a CSV file, an xlsx workbook or a DataFrame."""

from .auditing import check
from .results import Audit, Entry

__all__ = ["Audit", "Entry", "check"]
