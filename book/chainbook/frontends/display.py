"""What both front ends show of a panel."""

from collections.abc import Sequence

from chainkit.core.fields import Field, Texts
from chainkit.report.blocks import Block, Working
from chainkit.report.html import render, symbols
from chainkit.report.markup import escape
from chainkit.units import display_units

from .. import next_steps
from ..panels import Outcome, Panel
from ..quizzes import Marked, Quiz

MORE, AS_PYTHON = "More options", "Show as Python"


def heading(panel: Panel) -> str:
    """Return a panel's title, with an exercise's question and hint."""
    content = f'<p class="ck-title">{escape(panel.title)}</p>'
    if not isinstance(panel, Quiz):
        return content
    if panel.question:
        content += f"<p>{escape(panel.question)}</p>"
    if panel.hint:
        content += (
            f"<details class=ck-hint><summary>Hint</summary><p>{escape(panel.hint)}</p></details>"
        )
    return content


def groups(panel: Panel) -> dict[str, list[Field]]:
    """Return the fields that have a control, by heading. Those always in view have none."""
    found: dict[str, list[Field]] = {"": []}
    for field in panel.fields:
        if not field.hidden:
            found.setdefault(field.group, []).append(field)
    return found


def as_html(panel: Panel, texts: Texts, blocks: Sequence[Block]) -> str:
    with display_units(panel.system(texts)):
        return render(blocks)


def _unworked(block: Block) -> Block:
    return (
        block._replace(steps=(), notes=()) if isinstance(block, Working) and block.folded else block
    )


def carried(panel: Panel, texts: Texts) -> dict[str, str]:
    """Return the texts that go on to every next step: the sheet's heading, and the units."""
    return panel.heading_texts(texts) | {"units": panel.system(texts)}


def code(panel: Panel, texts: Texts, outcome: Outcome) -> str:
    from .. import as_python  # on first use: the site needs it only once its fold is opened

    return as_python.code(panel, texts, outcome)


def as_code(python: str) -> str:
    """Use a div, because the site's theme alters every ``pre`` after each edit."""
    return f'<div class="ck-code" tabindex="0">{escape(python)}</div>'


def on_the_site(panel: Panel, texts: Texts, outcome: Outcome, folded: bool = False) -> str:
    """Return a result, its next steps and its Python. While ``folded``, the folds are empty."""
    blocks = map(_unworked, outcome.blocks) if folded else outcome.blocks
    with display_units(panel.system(texts)):
        shown = render(blocks) + next_steps.render(outcome.subject, carried(panel, texts))
    if outcome.result is None:
        return shown
    python = as_code("" if folded else code(panel, texts, outcome))
    return f'{shown}<details class="ck-python"><summary>{AS_PYTHON}</summary>{python}</details>'


def slots(panel: Panel, outcome: Outcome) -> dict[str, str]:
    """Return what a quiz shows round each field, by ``before-NAME`` and ``after-NAME``."""
    found = {}
    if isinstance(outcome, Marked):
        for name in (field.name for field in panel.fields if not field.hidden):
            found[f"before-{name}"] = render(outcome.prompts.get(name, ()))
            found[f"after-{name}"] = render([outcome.marks[name]] if name in outcome.marks else ())
    return found


def solution(panel: Panel) -> str:
    lines = (
        "".join(f"<p>{symbols(line)}</p>" for line in panel.solution)
        if isinstance(panel, Quiz)
        else ""
    )
    return (
        f'<details class="ck-answer"><summary>Worked answer</summary>{lines}</details>'
        if lines
        else ""
    )
