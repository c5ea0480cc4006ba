"""A panel as ipywidgets controls, for JupyterLab."""

import os
from functools import partial
from itertools import count
from typing import Any

import ipywidgets as w

from chainkit.core import files
from chainkit.core.errors import ChainError
from chainkit.core.fields import SWITCH, Field
from chainkit.report import html
from chainkit.report.blocks import RowChoice, Table, Verdict
from chainkit.report.markup import escape

from ..panels import Export, Outcome, Panel
from ..quizzes import ALL_MARKED, MARKED, Quiz
from . import display, sliders

# A saved notebook names its widgets but cannot hold them. JupyterLab then shows only an error, and
# this note, which is hidden otherwise.
IF_NOT_RUNNING = (
    "<style>.jp-OutputArea:has(.jupyter-widgets):not(:has(.widget-vbox)) "
    ".ck-not-running { display: block !important; }</style>"
    '<p class="ck-not-running" style="display: none">These controls need a running kernel. '
    "Choose <i>Run → Run All Cells</i> to bring them back.</p>"
)
_WIDE = {"width": "96%"}


def _text(value: str | bool | None) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value or ""


def _value(field: Field, text: str) -> str | bool | None:
    if field.allowed is SWITCH:
        return text == "yes"
    return (text or None) if field.radio else text


def _captioned(heading: str, cell: str) -> str:
    """A row stands without its table's head, so a number needs its heading."""
    return escape(f"{heading.lower()} {cell}" if cell[:1].isdigit() else cell)


class PanelWidget:
    """The controls and the result. All state lives in the controls."""

    def __init__(self, panel: Panel) -> None:
        self.panel, self._busy = panel, False
        self.controls: dict[str, Any] = {}
        self.sliders: dict[str, Any] = {}
        self._labels: dict[str, Any] = {}
        # The result, parted at a table whose rows can be clicked
        self.headline, self.options, self.details = w.HTML(), w.VBox(), w.HTML()
        self._rows: list[Any] = []
        self._picked_field, self._saved = "", w.Label()
        groups = display.groups(panel)
        self.slots: dict[str, Any] = {}
        in_view = groups.pop("")
        inputs = self._quiz(panel, in_view) if isinstance(panel, Quiz) else self._grid(in_view)
        parts = [w.HTML(html.styled(display.heading(panel))), inputs]
        if groups:
            parts.append(w.Accordion([*map(self._grid, groups.values())], titles=[*groups]))
        for field in panel.fields:
            if field.hidden:
                self._cell(field)
        parts += [self.headline, self.options, self.details]
        self.buttons = {e.name: self._button(e) for e in panel.exports if not e.printed}
        if self.buttons:
            parts.append(w.HBox([*self.buttons.values(), self._saved]))
        if solution := display.solution(panel):
            parts.append(w.HTML(html.styled(solution)))
        self.box = w.VBox(parts, layout={"max_width": "900px"})
        self._refresh()

    def _repr_mimebundle_(self, **options: object) -> dict[str, object]:
        """Without a kernel, as on the site, the result stands in for the controls."""
        result = display.as_html(self.panel, self.texts(), self._blocks)
        still = html.styled(display.heading(self.panel) + result)
        return {**self.box._repr_mimebundle_(), "text/html": still, "text/plain": self.panel.title}

    @property
    def values(self) -> dict[str, str]:
        return self.texts()

    def _grid(self, fields: list[Field]) -> Any:
        columns = "repeat(auto-fill, minmax(170px, 1fr))"
        return w.GridBox([*map(self._cell, fields)], layout={"grid_template_columns": columns})

    def _quiz(self, quiz: Quiz, fields: list[Field]) -> Any:
        rows: list[Any] = []
        for field in fields:
            before = self.slots[f"before-{field.name}"] = w.HTML()
            after = self.slots[f"after-{field.name}"] = w.HTML()
            rows += before, self._cell(field), after
            if isinstance(control := self.controls[field.name], w.Text):
                control.layout = {"width": "220px"}
                if quiz.enter:
                    control.on_msg(self._submit)  # a text box's only message is the Enter key
        self.submit = w.Button(description=quiz.button, button_style="primary")
        self.submit.on_click(self._submit)
        return w.VBox([*rows, self.submit])

    def _submit(self, *event: object) -> None:
        self.controls[MARKED.name].value = ALL_MARKED

    def _cell(self, field: Field) -> Any:
        if field.allowed is SWITCH:
            control = w.Checkbox(field.default == "yes", description=field.label, indent=False)
        elif isinstance(field.allowed, dict):
            options = [(label, value) for value, label in field.allowed.items()]
            kind = w.RadioButtons if field.radio else w.Dropdown
            control = kind(options=options, value=field.default or None)
        else:
            control = w.Text(field.default, placeholder=field.if_empty or "\u200b")
        control.layout, control.tooltip = _WIDE, field.label
        control.observe(partial(self._changed, field), "value")
        self.controls[field.name] = control
        if field.allowed is SWITCH:
            return control
        parts = [self._labels.setdefault(field.name, w.Label()), control]
        if field.stops:
            slider = w.IntSlider(max=len(field.stops) - 1, readout=False, layout=_WIDE)
            slider.observe(partial(self._slid, field), "value")
            parts.append(self.sliders.setdefault(field.name, slider))
        return w.VBox(parts)

    def texts(self) -> dict[str, str]:
        return {name: _text(control.value) for name, control in self.controls.items()}

    def _button(self, export: Export) -> Any:
        button = w.Button(description=export.label, layout={"width": "auto"})
        button.on_click(lambda _: self._save(export.name))
        return button

    def _save(self, export: str) -> None:
        """Write a file beside the notebook, under a name that is still free."""
        try:
            file = self.panel.export(export, self.texts())
            stem, suffix = os.path.splitext(file.name)
            names = (f"{stem}-{number}{suffix}" for number in count(1))
            name = next(name for name in names if not os.path.exists(name))
            files.save(name, file.content, "file")
            self._saved.value = f"Saved as {name}"
        except ChainError as problem:
            self._saved.value = str(problem)

    def _slid(self, field: Field, change: Any) -> None:
        if not self._busy:
            self.controls[field.name].value = f"{field.stops[change.new]:g}"

    def _changed(self, field: Field, change: Any) -> None:
        if not self._busy:
            self._refresh(field.name, change.old if field.name == "units" else None)

    def _pick(self, button: Any) -> None:
        """The first row empties the field, so that the result follows the recommendation again."""
        first = button is self._rows[0].children[0]
        self._busy = True
        self.controls[self._picked_field].value = "" if first else button.description
        self._refresh(self._picked_field)

    def _show_options(self, table: Table, pick: RowChoice) -> None:
        """Give each row a button. The rows are kept, since a widget is slow to make."""
        self._picked_field = pick.field
        while len(self._rows) < len(pick.values):
            button = w.Button(layout={"min_width": "150px"})
            button.on_click(self._pick)
            self._rows.append(w.HBox([button, w.HTML()]))
        for box, value, row in zip(self._rows, pick.values, table.rows, strict=False):
            button, words = box.children
            button.description = value
            button.button_style = "primary" if value == pick.chosen else ""
            cells = zip(table.head[1:], row[1:], strict=True)
            words.value = " · ".join(_captioned(*cell) for cell in cells if cell[1] != value)
        self.options.children = self._rows[: len(pick.values)]

    def _show(self, texts: dict[str, str], outcome: Outcome) -> None:
        blocks = self._blocks = outcome.blocks
        self.result = outcome.result
        before, title, after = blocks, "", []
        for i, block in enumerate(blocks):
            if isinstance(block, Table) and block.pick:
                before, after = blocks[:i], blocks[i + 1 :]
                title = f'<p class="ck-title">{escape(block.title)}</p>'
                self._show_options(block, block.pick)
        for name, content in display.slots(self.panel, outcome).items():
            self.slots[name].value = f'<div class="ck">{content}</div>' if content else ""
        if not title:
            self.options.children = []
        self.headline.value = html.styled(display.as_html(self.panel, texts, before) + title)
        self.details.value = html.styled(display.as_html(self.panel, texts, after)) if after else ""

    def _refresh(self, edited: str = "", old_units: str | None = None) -> None:
        self._busy, self._saved.value, texts = True, "", self.texts()
        outcome = Outcome([Verdict("error", "The calculation broke off.")])
        try:
            system = self.panel.system(texts)
            texts = self.panel.in_other_units(texts, old_units or system, system)
            texts = self.panel.after_editing(texts, [edited])
            for field in self.panel.fields:
                text = texts[field.name]
                self.controls[field.name].value = _value(field, text)
                if field.name in self._labels:
                    self._labels[field.name].value = field.caption(system)
                stop = sliders.position(field, text, system)
                if stop is not None:
                    self.sliders[field.name].value = stop
            outcome = self.panel.run(texts)
        finally:  # even a bug must not leave the last result standing
            self._busy = False
            self._show(texts, outcome)
