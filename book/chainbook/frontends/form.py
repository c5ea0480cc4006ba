"""A panel as an HTML form for the site, and the answers to that form's requests.

``book/_scripts/forms.js`` moves text between the form and ``respond``, which runs in Pyodide.
"""

import json

from chainkit.core import links
from chainkit.core.errors import ChainError
from chainkit.core.fields import SWITCH, Field
from chainkit.report import html
from chainkit.report.blocks import Verdict
from chainkit.report.markup import escape

from .. import registry
from ..panels import Outcome, Panel
from ..quizzes import ALL_MARKED, Marked, Quiz
from . import display, sliders
from .address import decode

_NARROW = 22  # letters of a choice that fit one column
_STATIC = "To change the inputs, allow JavaScript on the site, or run this cell in JupyterLab."


def styles() -> str:
    return html.stylesheet(__file__, "form.css")


def _control(field: Field, system: str) -> str:
    caption = f'<span data-caption="{field.name}">{escape(field.caption(system))}</span>'
    if field.allowed is SWITCH:
        checked = " checked" if field.default == "yes" else ""
        box = f'<input type="checkbox" name="{field.name}"{checked}>'
        return f'<label class="ck-switch">{box}{caption}</label>'
    if isinstance(field.allowed, dict) and field.radio:
        choices = "".join(
            f'<label class="ck-switch"><input type="radio" name="{field.name}" value="{value}">'
            f"<span>{escape(label)}</span></label>"
            for value, label in field.allowed.items()
        )
        return f'<fieldset class="ck-choices"><legend>{caption}</legend>{choices}</fieldset>'
    if isinstance(field.allowed, dict):
        options = "".join(
            f'<option value="{value}"{" selected" if value == field.default else ""}>'
            f"{escape(label)}</option>"
            for value, label in field.allowed.items()
        )
        control = f'<select name="{field.name}">{options}</select>'
    else:
        control = (
            f'<input type="text" name="{field.name}" value="{escape(field.default)}" '
            f'placeholder="{escape(field.if_empty)}" maxlength="200" spellcheck="false">'
        )
    wide = isinstance(field.allowed, dict) and max(map(len, field.allowed.values())) > _NARROW
    slider = ""
    if field.stops:
        slider = (
            f'<input type="range" data-for="{field.name}" '
            f'aria-label="{escape(field.label)}, slider" '
            f'max="{len(field.stops) - 1}" '
            f'value="{sliders.position(field, field.default, system)}" '
            f'data-stops="{" ".join(f"{stop:g}" for stop in field.stops)}">'
        )
    return (
        f'<div class="{"ck-wide" if wide else ""}"><label>{caption}{control}</label>{slider}</div>'
    )


def _grid(panel: Panel, heading: str, fields: list[Field]) -> str:
    five = " ck-five" if heading in panel.five_across else ""
    cells = "".join(_control(field, panel.system({})) for field in fields)
    return f'<div class="ck-fields{five}">{cells}</div>'


def _quiz(panel: Quiz, fields: list[Field], outcome: Outcome) -> str:
    """Lay out each answer under its question, with room for its mark."""
    slots = display.slots(panel, outcome)

    def slot(name: str) -> str:
        return f'<div data-slot="{name}">{slots[name]}</div>'

    rows = (
        slot(f"before-{f.name}") + _control(f, "metric") + slot(f"after-{f.name}") for f in fields
    )
    kind = "submit" if panel.enter else "button"
    button = f'<button type="{kind}" data-submit="{ALL_MARKED}">{panel.button}</button>'
    layout = "ck-quiz" if len(fields) > 1 or fields[0].radio else "ck-quiz ck-single"
    return f'<div class="ck-fields {layout}">{"".join(rows)}{button}</div>'


def _buttons(panel: Panel) -> str:
    buttons = (
        f'<button type="button" data-sheet="{export.name}" disabled>{export.label}</button>'
        for export in panel.exports
    )
    return f'<p class="ck-buttons">{" ".join(buttons)}</p>' if panel.exports else ""


def render(panel: Panel) -> str:
    """Return the form with its default result. It stays disabled until a script takes over."""
    groups = display.groups(panel)
    outcome = panel.run({})
    quiz, in_view = panel if isinstance(panel, Quiz) else None, groups.pop("")
    content = _quiz(quiz, in_view, outcome) if quiz else _grid(panel, "", in_view)
    if groups:
        folded = "".join(
            f'<p class="ck-group">{escape(heading)}</p>{_grid(panel, heading, fields)}'
            for heading, fields in groups.items()
        )
        content += f'<details class="ck-more"><summary>{display.MORE}</summary>{folded}</details>'
    for field in panel.fields:
        if field.hidden:
            content += f'<input type="hidden" name="{field.name}" value="{escape(field.default)}">'
    return (
        f'<form class="ck-panel{" ck-task" if quiz else ""}" data-panel="{panel.name}" '
        f'data-topic="{registry.topic_of(panel)}" data-state="static" autocomplete="off" '
        f'aria-label="{escape(quiz and quiz.question or panel.title)}">{display.heading(panel)}'
        f"<fieldset disabled>{content}"
        f'</fieldset><p class="ck-status" role="status">{_STATIC}</p>'
        f'<div class="ck-result">{display.on_the_site(panel, {}, outcome)}</div>'
        f"{_buttons(panel)}{display.solution(panel)}</form>"
    )


def respond(message: str) -> str:
    """Answer a form, in JSON.

    The request has the ``panel``, its ``topic`` and ``texts``, and the ``units`` that they were
    written in. The first may bring a ``link``, whose values fill every field that is not among
    those ``typed`` since the page opened; ``edited`` has those changed since the last answer. One
    with ``export``, a button's name, and the ``page``'s address, asks for that file as well.
    One that is ``folded`` gets no working and no Python.
    """
    request = json.loads(message)
    panel = registry.get(request["panel"], request.get("topic", ""))
    texts, damage = request["texts"], ""
    linked: dict[str, str] = {}
    if request.get("link"):
        try:
            linked = decode(panel.name, panel.fields, request["link"])
        except ChainError as problem:
            damage = f"This link is damaged, so its values were not used. {problem}"
    kept = {name: text for name, text in linked.items() if name not in request["typed"]}
    system = panel.system({**texts, **kept})
    rewritten = panel.converted if linked else panel.in_other_units
    texts = rewritten(texts, request["units"], system)
    texts |= panel.converted(kept, panel.system(linked), system)
    texts = panel.after_editing(texts, request.get("edited", ()))
    outcome = panel.run(texts)
    saved = {**texts, **outcome.settled}
    shown = Outcome([Verdict("error", damage)]) if damage else outcome
    score = outcome.score if isinstance(outcome, Marked) else None
    if isinstance(panel, Quiz):  # answers stay out of the address, and so out of the history
        saved = {"number": texts["number"], **links.PARTIAL} if "number" in texts else {}
    answer = {
        "texts": texts,
        "captions": {field.name: field.caption(system) for field in panel.fields},
        "stops": {f.name: sliders.position(f, texts[f.name], system) for f in panel.fields},
        "html": display.on_the_site(panel, texts, shown, request.get("folded", False)),
        "slots": display.slots(panel, outcome),
        "score": score and score._asdict(),
        "exportable": bool(shown.subject),
        "invalid": outcome.invalid,
        "problems": {} if isinstance(panel, Quiz) else outcome.problems,
        "query": None if damage or not saved else links.content(panel.name, saved),
    }
    if wanted := request.get("export"):
        try:
            address = f"{request['page']}?{links.encode(panel.name, saved)}"
            printed = any(export.printed for export in panel.exports if export.name == wanted)
            answer["file"] = {**panel.export(wanted, texts, address)._asdict(), "printed": printed}
        except ChainError as problem:
            answer["status"] = str(problem)
    return json.dumps(answer)
