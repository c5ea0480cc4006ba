"""A panel as ipywidgets controls, for JupyterLab."""

import os
from functools import partial
from itertools import count
from typing import Any

import ipywidgets as w
from traitlets import Any as Trait
from traitlets import Unicode

from chainkit.core import files
from chainkit.core.errors import ChainError
from chainkit.core.fields import SWITCH, Field
from chainkit.report import html
from chainkit.report.blocks import Table, Verdict
from chainkit.report.markup import escape
from chainkit.units import display_units

from ..panels import Export, Outcome, Panel
from ..quizzes import ALL_MARKED, MARKED, Quiz
from . import display, sliders
from .widget_parts import NextSteps, Options

# A saved notebook names its widgets but cannot hold them. JupyterLab then shows only an error, and
# this note, which is hidden otherwise.
IF_NOT_RUNNING = (
    "<style>.jp-OutputArea:has(.jupyter-widgets):not(:has(.widget-vbox)) "
    ".ck-not-running { display: block !important; }</style>"
    '<p class="ck-not-running" style="display: none">These controls need a running kernel. '
    "Choose <i>Run → Run All Cells</i> to show them again.</p>"
)
_WIDE = {"width": "96%"}


def _styles() -> str:
    return html.stylesheet(__file__, "widgets.css")


def _text(value: str | bool | None) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value or ""


def _value(field: Field, text: str) -> str | bool | None:
    if field.allowed is SWITCH:
        return text == "yes"
    return (text or None) if field.radio else text


def _fold(title: str, *content: Any) -> Any:
    return w.Accordion([w.VBox(content)], titles=[title])


class PanelWidget(w.VBox):  # type: ignore[misc]  # ipywidgets has no annotations
    """The controls and the result, in the site's order. All state lives in the controls."""

    result = Trait(read_only=True)
    chosen = Trait(read_only=True)
    code = Unicode(read_only=True)

    def __init__(self, panel: Panel) -> None:
        super().__init__(layout={"max_width": "900px"})
        self.add_class("ck-tool")
        self.panel = panel
        self._busy = False
        self.controls: dict[str, Any] = {}
        self.sliders: dict[str, Any] = {}
        self.slots: dict[str, Any] = {}
        self._labels: dict[str, Any] = {}
        # The result is parted at the table of options, whose rows can be clicked.
        self.headline = w.HTML()
        self.options = Options(self._pick)
        self.details = w.HTML()
        self.steps = NextSteps(PanelWidget)
        self._saved = w.Label()
        self._python = w.HTML()
        self._python_fold = _fold(display.AS_PYTHON, self._python)
        self.buttons = {e.name: self._button(e) for e in panel.exports if not e.printed}
        parts = [w.HTML(html.styled(display.heading(panel), _styles())), *self._inputs()]
        parts += self.headline, self.options, self.details
        if not isinstance(panel, Quiz):
            parts += self.steps, self._python_fold, w.HBox([*self.buttons.values(), self._saved])
            parts.append(self.steps.opened)
        if solution := display.solution(panel):
            parts.append(w.HTML(html.styled(solution)))
        self.children = parts
        self._refresh()

    def _inputs(self) -> list[Any]:
        """Make every control. Return those in view, and one fold that holds the others."""
        groups = display.groups(self.panel)
        in_view = groups.pop("")
        for field in self.panel.fields:
            if field.hidden:
                self._cell(field)
        if isinstance(self.panel, Quiz):
            return [self._quiz(self.panel, in_view)]
        folded: list[Any] = []
        for heading, fields in groups.items():
            folded.append(w.HTML(f'<p class="ck-group">{escape(heading)}</p>'))
            folded.append(self._grid(heading, fields))
        return [self._grid("", in_view), *([_fold(display.MORE, *folded)] if folded else [])]

    def _repr_mimebundle_(self, **options: object) -> dict[str, object]:
        """Without a kernel, as on the site, the result stands in for the controls."""
        result = display.as_html(self.panel, self.texts(), self._blocks)
        still = html.styled(display.heading(self.panel) + result)
        return {**super()._repr_mimebundle_(), "text/html": still, "text/plain": self.panel.title}

    @property
    def values(self) -> dict[str, str]:
        return self.texts()

    def _grid(self, heading: str, fields: list[Field]) -> Any:
        grid = w.GridBox([*map(self._cell, fields)]).add_class("ck-inputs")
        if heading in self.panel.five_across:
            grid.add_class("ck-five")
        return grid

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

    def _pick(self, field: str, value: str) -> None:
        self._busy = True
        self.controls[field].value = value
        self._refresh(field)

    def _show(self, texts: dict[str, str], outcome: Outcome) -> None:
        blocks = self._blocks = outcome.blocks
        picks = (i for i, block in enumerate(blocks) if isinstance(block, Table) and block.pick)
        split = next(picks, len(blocks))
        before, table, after = blocks[:split], blocks[split : split + 1], blocks[split + 1 :]
        with display_units(self.panel.system(texts)):
            self.headline.value = html.styled(html.render(before))
            self.options.show(*table)
            self.details.value = html.styled(html.render(after)) if after else ""
            self.steps.offer(outcome.subject, display.carried(self.panel, texts))
        for name, content in display.slots(self.panel, outcome).items():
            self.slots[name].value = f'<div class="ck">{content}</div>' if content else ""
        for field in self.panel.fields:
            control = self.controls[field.name]
            mark = control.add_class if field.name in outcome.invalid else control.remove_class
            mark("ck-invalid")
        for button in self.buttons.values():
            button.disabled = not outcome.subject
        code = display.code(self.panel, texts, outcome)
        self._python.value = f'<div class="ck">{display.as_code(code)}</div>'
        self._python_fold.layout.display = None if code else "none"
        with self.hold_trait_notifications():  # an observer of one sees the others' new values
            self.set_trait("result", outcome.result)
            self.set_trait("chosen", outcome.subject or None)
            self.set_trait("code", code)

    def _refresh(self, edited: str = "", old_units: str | None = None) -> None:
        self._busy, self._saved.value, texts = True, "", self.texts()
        outcome = Outcome([Verdict("error", "The calculation stopped unexpectedly.")])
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
