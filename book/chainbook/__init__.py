"""All that exists for the handbook: its figures, calculators, exercises and front ends."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .frontends.widgets import PanelWidget

__all__ = ["calculator"]


def calculator(name: str, /, **values: object) -> "PanelWidget":
    """Return one of the book's calculators as an ipywidget, which can go into an ``HBox``.

    The keywords are starting values, as they would be typed: ``power="15 kW"``. A wrong name is
    answered with the right ones. The widget has these attributes:

    - ``result`` is all that it found, such as a ``Selection``.
    - ``chosen`` is the one that it shows in full, such as the ``Drive`` that was clicked.
    - ``code`` is Python that gives the same result, with the next steps as comments.
    - ``values`` are the texts that would start it like that again.

    While an input is at fault, the first two are None and ``code`` is empty. The first three are
    traits, so ``tool.observe(handler, "chosen")`` works.
    """
    from . import registry  # the site imports this package, and has no widgets
    from .frontends.widgets import PanelWidget

    return PanelWidget(registry.get(name).starting_with(values))
