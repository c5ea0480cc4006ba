"""The parts of a result that can be clicked in JupyterLab: its options, and its next steps."""

from collections.abc import Callable
from typing import Any

import ipywidgets as w

from chainkit.report import html
from chainkit.report.blocks import Block, RowChoice, Table
from chainkit.report.markup import escape

from .. import next_steps, registry
from ..panels import Panel

_FIRST_ROW = 3  # of the grid, after the table's title and its head
_OPENED = (
    "<hr><i>This calculator started with the values of the one above. "
    "It does not follow later changes there.</i>"
)


class Options(w.GridBox):  # type: ignore[misc]  # ipywidgets has no annotations
    """The site's own table of options. ``widgets.css`` lays a clear button over each row."""

    def __init__(self, set_field: Callable[[str, str], None]) -> None:
        super().__init__()
        self.add_class("ck-options")
        self.table = w.HTML()
        self.buttons: list[Any] = []  # they are kept, since a widget is slow to make
        self._set_field = set_field
        self._pick = RowChoice("", [], "")

    def show(self, table: "Block | None" = None) -> None:
        if not isinstance(table, Table) or not table.pick:
            self.table.value = ""
            self.children = []
            return
        self._pick = table.pick
        while len(self.buttons) < len(table.rows):
            row = _FIRST_ROW + len(self.buttons)
            button = w.Button(layout={"grid_area": f"{row} / 1 / {row + 1} / -1"})
            button.on_click(self._clicked)
            self.buttons.append(button)
        for button, value in zip(self.buttons, table.pick.values, strict=False):
            button.description = value
        # The radio buttons only show the choice. The keyboard goes to the clear buttons.
        self.table.value = html.styled(html.render([table]).replace("<input ", "<input inert "))
        self.layout.grid_template_columns = f"repeat({len(table.head)}, auto)"
        self.children = [self.table, *self.buttons[: len(table.rows)]]

    def _clicked(self, button: Any) -> None:
        """The first row empties the field, so that the result follows the recommendation again."""
        self._set_field(self._pick.field, "" if button is self.buttons[0] else button.description)


class NextSteps(w.HBox):  # type: ignore[misc]
    """A button for each next step. It puts that step's calculator, filled in, into ``opened``."""

    def __init__(self, calculator: Callable[[Panel], Any]) -> None:
        super().__init__()
        self.add_class("ck-steps-on")
        self.opened = w.VBox()
        self._calculator = calculator
        self._onward = next_steps.Onward({}, [])
        self._buttons: dict[str, Any] = {}
        self._label = w.HTML("<b>Next:</b>")
        self._refusals = w.HTML()

    def offer(self, result: Any, carried: dict[str, str]) -> None:
        self._onward = next_steps.offered(result, carried)
        parts = [self._button(to.label) for to in self._onward.texts]
        self._refusals.value = escape(" ".join(self._onward.refusals))
        self.children = [self._label, *parts, self._refusals] if any(self._onward) else []

    def _button(self, label: str) -> Any:
        if label not in self._buttons:
            self._buttons[label] = w.Button(description=label, layout={"width": "auto"})
            self._buttons[label].on_click(self._open)
        return self._buttons[label]

    def _open(self, button: Any) -> None:
        for to, texts in self._onward.texts.items():
            if to.label == button.description:
                panel = registry.get(to.panel)
                own = {name: text for name, text in texts.items() if name in panel.defaults()}
                self.opened.children = [w.HTML(_OPENED), self._calculator(panel.starting_with(own))]
