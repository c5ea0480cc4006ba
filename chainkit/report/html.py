"""Results as HTML. Every text is escaped here, so a user's words stay words."""

import os
import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import starmap, zip_longest

from . import svg
from .blocks import (
    Block,
    Caution,
    Notes,
    Paragraph,
    RowChoice,
    Step,
    Table,
    Verdict,
    Working,
)
from .drawing import Drawing
from .markup import escape
from .text import LABELS

_UNBREAKABLE, _VALUE, _SENTENCE = 4, 20, 36  # lengths of a cell's text
_LINE_END = r"</(p|tr|li|div|label|text|path|polyline|circle|rect|use)>"
styles_on_show: set[str] = set()  # those that the notebook has once, for all of its outputs
_MARKS = {"pass": "✓", "caution": "!", "fail": "✗", "error": "?", "right": "✓", "wrong": "✗"}


@cache
def stylesheet(module_file: str, name: str) -> str:
    """Return the CSS file that lies beside a module."""
    with open(os.path.join(os.path.dirname(module_file), name), encoding="utf-8") as file:
        return file.read()


def styles() -> str:
    return stylesheet(__file__, "result.css")


def styled(content: str, *more_css: str) -> str:
    """Wrap HTML for a notebook, in lines that a diff can show, with the styles that it lacks."""
    css = "".join(sheet for sheet in (styles(), *more_css) if sheet not in styles_on_show)
    lines = re.sub(_LINE_END, "\\g<0>\n", content)
    return f'{css and f"<style>{css}</style>"}<div class="ck tex2jax_ignore">{lines}</div>'


def symbols(text: str) -> str:
    """Escape text in which an underscore starts a subscript, as in P_D."""
    return re.sub(r"_(\w+)", r"<sub>\1</sub>", escape(text))


def _row(cells: Sequence[str], name: str | None) -> str:
    start = f'<tr id="{escape(name)}">' if name else "<tr>"
    return start + "".join(f"<td>{cell}</td>" for cell in cells) + "</tr>"


def _table(
    title: str,
    head: Sequence[str],
    rows: Iterable[Sequence[str]],
    folded: bool,
    kind: str = "",
    after: str = "",
    ids: Sequence[str] = (),
) -> str:
    """Lay out cells that are already HTML."""
    headings = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in head)
    body = "".join(starmap(_row, zip_longest(rows, ids)))
    table = (
        f'<div class="ck-scroll" tabindex="0" role="group" aria-label="{escape(title)}">'
        f'<table class="{kind}"><thead><tr>{headings}</tr></thead>'
        f"<tbody>{body}</tbody></table></div>{after}"
    )
    if folded:
        return f"<details><summary>{escape(title)}</summary>{table}</details>"
    return f'<p class="ck-title">{escape(title)}</p>{table}'


def _cell(text: str) -> str:
    """Keep a value on one line, and give a sentence room: a narrow table scrolls instead."""
    if len(text) > _SENTENCE:
        return f'<span class="ck-long">{escape(text)}</span>'
    if _UNBREAKABLE < len(text) <= _VALUE:
        return f'<span class="ck-short">{escape(text)}</span>'
    return escape(text)


def _pickable(row: Sequence[str], value: str, pick: RowChoice) -> list[str]:
    radio = (
        f'<input type="radio" data-sets="{pick.field}" value="{escape(value)}" '
        f'aria-label="Show {escape(value)}"{" checked" if value == pick.chosen else ""}>'
    )
    return [f"{radio} {escape(row[0])}", *map(_cell, row[1:])]


def _facts(facts: Sequence[tuple[str, str]]) -> str:
    cells = (
        f"<span>{escape(label)}</span> <span>{escape(value)}</span> " for label, value in facts
    )
    return f' <span class="ck-facts">{"".join(cells)}</span>' if facts else ""


def _note(note: str) -> str:
    label = "<b>Caution:</b> " if isinstance(note, Caution) else ""
    return f"<li>{label}{escape(note)}</li>"


def _step(step: Step) -> list[str]:
    formula = f'<span class="ck-formula">{symbols(step.formula)}</span> ' if step.formula else ""
    symbol = f"{symbols(step.symbol)} = " if step.symbol else ""
    result = f"<b>{symbol}{escape(step.result)}</b>"
    return [escape(step.label), formula + escape(step.numbers), result, escape(step.source)]


def _block(block: Block) -> str:
    match block:
        case Verdict(status, text, facts):
            label = f"<b>{_MARKS[status]} {LABELS[status]}.</b> " if status in LABELS else ""
            return f'<p class="ck-verdict ck-{status}">{label}{escape(text)}{_facts(facts)}</p>'
        case Paragraph(text):
            return f"<p>{escape(text)}</p>"
        case Notes(items) if items:
            return f'<ul class="ck-notes">{"".join(map(_note, items))}</ul>'
        case Table(title, head, rows, folded, RowChoice() as pick):
            picks = (
                _pickable(row, value, pick) for row, value in zip(rows, pick.values, strict=True)
            )
            return _table(title, head, picks, folded, "ck-picks")
        case Table(title, head, rows, folded, ids=ids) if rows:
            return _table(title, head, (list(map(_cell, row)) for row in rows), folded, ids=ids)
        case Working(steps, folded, title, notes):
            head = ("Step", "Formula and numbers", "Result", "Source")
            return _table(
                title, head, map(_step, steps), folded, "ck-steps", _block(Notes([*notes]))
            )
        case Drawing():
            return svg.render(block)
    return ""


def render(blocks: Iterable[Block]) -> str:
    return "".join(map(_block, blocks))
