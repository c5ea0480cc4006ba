"""Worksheets to print for a class, and their key."""

import re
from collections.abc import Callable, Sequence

from chainkit.core.errors import ChainError, one_of, quoted, short_text
from chainkit.core.fields import Field
from chainkit.core.parsing import tidy
from chainkit.report import html
from chainkit.report.blocks import Block, Table, Verdict
from chainkit.report.markup import escape

from ..panels import Export, File, Outcome, Panel
from ..training import papers
from ..training.papers import Paper
from ..training.problems import NUMBERS
from . import final_test, practice

KINDS = {"1": "Level 1", "2": "Level 2", "3": "Level 3", "test": "The final test"}
MOST = 60
# Room for working, in mm, under the questions that need it
_ROOM = {"pull": 22, "diameter": 16, "exact": 30, "wear": 16, "design": 22, "driven_teeth": 22}
_ROOM |= {"chain": 45, "capacity": 18, "pitches": 35, "centres": 28}
_HEADING = '<p class="who"><span>Name</span><span>Date</span></p>'
_RULE = (
    f"Each right answer earns one mark. To pass, you need {final_test.PASS_MARK} marks and a "
    "complete design that meets the brief, includes the service factor and is not oversized."
)


def number_range(text: str) -> range:
    found = re.fullmatch(r"(\d+)(?: ?(?:-|to) ?(\d+))?", tidy(short_text("Numbers", text)))
    first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
    if not NUMBERS.low <= first <= last <= min(NUMBERS.high, first + MOST - 1):
        raise ChainError(
            f"Numbers is {quoted(text)}; give a range of up to {MOST}, such as 101-110."
        )
    return range(first, last + 1)


def _paper(kind: str, number: int) -> tuple[Paper, Sequence[Field]]:
    if kind == "test":
        return final_test.paper(number), final_test.QUESTIONS
    level = int(kind)
    return papers.design_paper(practice.TASKS[level](number), level), papers.step_fields(level)


def _page(title: str, body: str) -> str:
    css = f"{html.styles()} {html.stylesheet(__file__, 'trainers.css')}"
    return (
        f'<!doctype html><html lang="en"><head><meta charset="utf-8"><title>{title}</title>'
        f'<style>{css}</style></head><body><div class="ck">{body}</div></body></html>\n'
    )


def _laid_out(blocks: Sequence[Block]) -> str:
    """Keep each table with its title, so that two can stand side by side."""
    parts = ((isinstance(block, Table), html.render([block])) for block in blocks)
    return "".join(f'<div class="key">{part}</div>' if table else part for table, part in parts)


def _question(paper: Paper, field: Field) -> str:
    """The number stands in the margin, beside the start of its question."""
    number, _, label = field.caption("metric").partition(" ")
    prompt = _laid_out(paper.prompts.get(field.name, ()))
    room = (
        f'<p class="room" style="height: {_ROOM[field.name]}mm">{escape(label)}: working</p>'
        if field.name in _ROOM
        else ""
    )
    answer = f'<p class="blank"><b>{escape(label)}</b></p>'
    if isinstance(field.allowed, dict):
        boxes = " ".join(f"<span>☐ {escape(choice)}</span>" for choice in field.allowed.values())
        answer = f'<p class="choose"><b>{escape(label)}</b> {boxes}</p>'
    return f'<div class="question"><b>{number}</b><div>{prompt}{room}{answer}</div></div>'


def sheets(kind: str, wanted: range) -> File:
    """Return one worksheet for each number, each starting on a new page."""
    kind, body = one_of("kind", kind, KINDS), ""
    for number in wanted:
        paper, fields = _paper(kind, number)
        body += f"<section><h1>{KINDS[kind]}, number {number}</h1>{_HEADING}"
        if kind == "test":
            body += f"<p>{_RULE}</p>"
        body += "".join(_question(paper, field) for field in fields) + "</section>"
    return File("worksheets.html", _page("Worksheets", body))


def key(kind: str, wanted: range) -> File:
    kind = one_of("kind", kind, KINDS)
    body = f"<h1>{KINDS[kind]}: answer key</h1>"
    if kind != "1":
        body += "<p>A design has many right answers. To mark another one, enter it on the site.</p>"
    if kind == "test":
        body += f"<p>{_RULE}</p>"
    for number in wanted:
        paper, fields = _paper(kind, number)
        answers = _laid_out([papers.key_table(paper, fields, f"Number {number}")])
        if kind == "test":
            body += f'<section class="worked">{answers}{_laid_out(paper.working)}</section>'
        else:
            body += answers
    return File("key.html", _page("Key", body))


def compute(kind: str, numbers: str) -> Outcome:
    wanted = number_range(numbers)
    text = f"{KINDS[kind]}: {len(wanted)} to print, numbered {wanted[0]} to {wanted[-1]}."
    return Outcome([Verdict("info", text)], result=(kind, wanted))


def _export(name: str, label: str, make: Callable[[str, range], File], printed: bool) -> Export:
    def file(outcome: Outcome, heading: object, address: str | None) -> File:
        return make(*outcome.result)

    return Export(name, label, file, printed)


WORKSHEETS = Panel(
    "worksheets",
    "Worksheets for a class",
    [Field("kind", "Level or test", "3", KINDS), Field("numbers", "Numbers", "101-110")],
    compute,
    [
        _export("print", "Print the worksheets", sheets, printed=True),
        _export("print-key", "Print the key", key, printed=True),
        _export("save", "Save the worksheets", sheets, printed=False),
        _export("save-key", "Save the key", key, printed=False),
    ],
)
