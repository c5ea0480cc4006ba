"""The calculators. Each module without an underscore declares one, as ``PANEL``."""

import importlib
import os

from ..errors import one_of
from ._base import Panel


def names() -> list[str]:
    """Return the calculators' names: their modules', with hyphens."""
    files = sorted(os.listdir(os.path.dirname(__file__)))
    return [file[:-3].replace("_", "-") for file in files if not file.startswith(("_", "."))]


def get(name: str) -> Panel:
    """Return a calculator or an exercise, loading no other calculator."""
    if str(name).startswith("exercise-"):
        from ..training import exercises

        if found := next((e for e in exercises() if name == f"exercise-{e.name}"), None):
            return found.panel()
    module = one_of("panel", name, names()).replace("-", "_")
    panel: Panel = importlib.import_module(f"{__name__}.{module}").PANEL
    return panel
