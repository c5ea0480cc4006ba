"""The reference page's tables, made from ``chainkit.rules``."""

import importlib
import pkgutil
from types import ModuleType
from typing import Any

from chainkit import rules
from chainkit.rules.finding import OWN, Rule

_HEAD = ("Check", "If it is not met", "Limit", "Source of the limit", "What to change")


def _module(name: str) -> ModuleType:
    return importlib.import_module(f"{rules.__name__}.{name}")


def sections() -> list[str]:
    return [one.name for one in pkgutil.iter_modules(rules.__path__) if one.name != "finding"]


def rules_of(section: str) -> list[Rule[Any]]:
    """Return the rules that a module defines, the most severe first."""
    module = _module(section)
    defined = [one for one in vars(module).values() if isinstance(one, Rule)]
    own = [one for one in defined if one.test.__module__ == module.__name__]
    return sorted(own, key=lambda rule: rule.severity)


def table(section: str) -> tuple[tuple[str, ...], list[list[str]]]:
    """Return the head and the rows of a section's table. The page gives it a caption."""
    rows = [
        [
            rule.title,
            rule.severity.name.capitalize(),
            rule.limit,
            f"★ {rule.source}" if rule.source.startswith(OWN) else rule.source,
            rule.remedy or "–",
        ]
        for rule in rules_of(section)
    ]
    return _HEAD, rows
