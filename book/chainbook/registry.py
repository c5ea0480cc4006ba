"""Finding a panel or a figure by its name, among the topics."""

import importlib
import pkgutil
from functools import cache
from typing import Any

from chainkit.core.errors import one_of
from chainkit.report.drawing import Drawing

from . import topics
from .figures import Figure
from .panels import Panel


@cache
def _defined_in(topic: str, kind: Any) -> dict[str, Any]:
    module = importlib.import_module(f"{topics.__name__}.{topic}")
    return {one.name: one for one in vars(module).values() if isinstance(one, kind)}


@cache
def _homes(kind: type) -> dict[str, str]:
    """Return the topic of each name. This loads every topic."""
    found: dict[str, str] = {}
    for module in pkgutil.walk_packages(topics.__path__, prefix := f"{topics.__name__}."):
        for name in _defined_in(topic := module.name.removeprefix(prefix), kind):
            assert name not in found, f"{topic} reuses the name {name}"
            found[name] = topic
    return dict(sorted(found.items()))


def names() -> list[str]:
    """Return every panel's name but the exercises'."""
    return list(_homes(Panel))


def figure_names() -> list[str]:
    return list(_homes(Figure))


def topic_of(panel: Panel) -> str:
    return _homes(Panel).get(panel.name, "")


def get(name: str, topic: str = "") -> Panel:
    """Return a panel. Given its topic, as a page does, no other is loaded."""
    if str(name).startswith("exercise-"):
        from .training import exercises  # only a page with exercises needs it

        if exercise := exercises.find(name.removeprefix("exercise-")):
            return exercise
    if not topic:
        name = one_of("calculator", name, names())
    found: Panel = _defined_in(topic or _homes(Panel)[name], Panel)[name]
    return found


def figure(name: str) -> Drawing:
    name = one_of("figure", name, figure_names())
    found: Figure = _defined_in(_homes(Figure)[name], Figure)[name]
    return found.draw()
