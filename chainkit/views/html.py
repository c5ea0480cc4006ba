"""Results as HTML. Every text is escaped here, so a user's words stay words."""

import os
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING

from ..blocks import (
    Block,
    Caution,
    Chart,
    DriveDrawing,
    Notes,
    PolygonDrawing,
    Step,
    Table,
    Verdict,
    Working,
)
from ..units import display_units
from . import charts, drawings
from .svg import escape
from .text import LABELS

if TYPE_CHECKING:
    from ..panels._base import Panel, Texts

_MARKS = {"pass": "✓", "caution": "!", "fail": "✗", "error": "?", "right": "✓", "wrong": "✗"}


@cache
def stylesheet(name: str) -> str:
    with open(os.path.join(os.path.dirname(__file__), f"{name}.css"), encoding="utf-8") as file:
        return " ".join(file.read().split())


def styled(content: str, *more: str) -> str:
    """Wrap HTML with the styles that it needs in a notebook."""
    css = " ".join(map(stylesheet, ("result", *more)))
    return f'<style>{css}</style><div class="ck tex2jax_ignore">{content}</div>'


def _symbols(text: str) -> str:
    return re.sub(r"_(\w+)", r"<sub>\1</sub>", escape(text))


def _table(
    title: str, head: Sequence[str], rows: Iterable[Sequence[str]], folded: bool, kind: str = ""
) -> str:
    """Lay out cells that are already HTML."""
    headings = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in head)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    table = (
        f'<div class="ck-scroll" tabindex="0" role="group" aria-label="{escape(title)}">'
        f'<table class="{kind}"><thead><tr>{headings}</tr></thead>'
        f"<tbody>{body}</tbody></table></div>"
    )
    if folded:
        return f"<details><summary>{escape(title)}</summary>{table}</details>"
    return f'<p class="ck-title">{escape(title)}</p>{table}'


def _cell(text: str) -> str:
    """Keep a value on one line, and give a sentence room: a narrow table scrolls instead."""
    kind = "short" if len(text) <= 20 else "long" if len(text) > 36 else ""
    return (
        f'<span class="ck-{kind}">{escape(text)}</span>' if kind and len(text) > 4 else escape(text)
    )


def _step(step: Step) -> list[str]:
    formula = f"{_symbols(step.formula)}<br>" if step.formula else ""
    symbol = f"{_symbols(step.symbol)} = " if step.symbol else ""
    result = f"<b>{symbol}{escape(step.result)}</b>"
    return [escape(step.name), formula + escape(step.numbers), result, escape(step.source)]


def _block(block: Block) -> str:
    match block:
        case Verdict(status, text):
            label = f"<b>{_MARKS[status]} {LABELS[status]}.</b> " if status in LABELS else ""
            return f'<p class="ck-verdict ck-{status}">{label}{escape(text)}</p>'
        case Notes(items) if items:
            lines = (
                f"<li>{'<b>Caution:</b> ' * isinstance(n, Caution)}{escape(n)}</li>" for n in items
            )
            return f'<ul class="ck-notes">{"".join(lines)}</ul>'
        case Table(title, head, rows, folded) if rows:
            return _table(title, head, (list(map(_cell, row)) for row in rows), folded)
        case Working(steps, folded):
            head = ("Step", "Formula and numbers", "Result", "Source")
            return _table("Working", head, map(_step, steps), folded, "ck-steps")
        case Chart():
            return charts.chart(block)
        case DriveDrawing():
            return drawings.drive(block)
        case PolygonDrawing():
            return drawings.polygon(block)
    return ""


def render(blocks: Iterable[Block]) -> str:
    return "".join(map(_block, blocks))


def heading(panel: "Panel") -> str:
    """Return a panel's title, with an exercise's question and hint."""
    content = f'<p class="ck-title">{escape(panel.title)}</p>'
    if panel.question:
        content += f"<p>{escape(panel.question)}</p>"
    if panel.hint:
        content += f"<details><summary>Hint</summary><p>{escape(panel.hint)}</p></details>"
    return content


def outcome(panel: "Panel", texts: "Texts") -> tuple[str, list[str]]:
    """Return a panel's result for what is typed, and the fields at fault."""
    blocks, invalid = panel.run(texts)
    with display_units(panel.system(texts)):
        return render(blocks), invalid
