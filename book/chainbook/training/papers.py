"""A Paper is a list of questions and their marking. It is answered on the screen, or printed."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from chainkit.catalogue import chains, oiling
from chainkit.catalogue.machines import LOADS
from chainkit.core.fields import SWITCH, Field
from chainkit.core.ranges import TEETH
from chainkit.drives.check import Drive
from chainkit.ratings.raters import printed_table
from chainkit.report.blocks import Block, Notes, Step, Table, Verdict, Working
from chainkit.units import rounded, show

from ..quizzes import MARKED, Marked, Quiz, Score
from . import design
from .design import Task
from .marking import ChainField, answer_field, choice_field
from .problems import NUMBERS

_EXTRACT_TEETH = (17, 19, 21, 23, 25)
_STEPS = {
    field.name: field
    for field in (
        choice_field("load", "Load class", LOADS),
        answer_field("design", "Design power", "kW"),
        Field("driver_teeth", "Driver teeth", "", TEETH, if_empty="your answer"),
        Field("driven_teeth", "Driven teeth", "", TEETH, if_empty="your answer"),
        ChainField("chain", "Chain", "", if_empty="such as 16B-2"),
        answer_field("capacity", "Capacity", "kW"),
        answer_field("pitches", "Chain length", "pitches", about=100),
        answer_field("centres", "Exact centre distance", "mm", about=1000),
        choice_field(
            "oil",
            "Lubrication",
            {str(n): f"Type {n}: {words}" for n, words in oiling.TYPES.items()},
        ),
    )
}
# The symbols of the working by hand, in the course's order
_BY_HAND = (
    *("F_a", "F_c", "P_D"),  # design power
    "n_2",  # ratio and teeth
    *("P_R", "K_2", "F_T", "P_C"),  # chain
    *("d_1", "d_2"),  # diameters
    *("C", "K", "L_0", "L", "S", "a"),  # length and centre distance
)
LEVELS = {
    1: ("design", "driven_teeth", "chain", "capacity", "pitches", "centres"),
    2: ("design", "driver_teeth", "driven_teeth", "chain", "capacity", "pitches", "centres"),
    3: ("load", "design", "driver_teeth", "driven_teeth", "chain", "pitches", "oil"),
}


class Paper(NamedTuple):
    prompts: Mapping[str, Sequence[Block]]  # what comes before an answer's field
    key: Mapping[str, str]  # a right answer for each field
    mark: Callable[[Mapping[str, Any]], dict[str, Verdict]]
    working: Sequence[Block]
    # Why a whole design, as at level 3, does not meet its brief
    fault: Callable[[Mapping[str, Any]], str]


def step_fields(level: int, first: int = 1) -> list[Field]:
    steps = (_STEPS[name] for name in LEVELS[level])
    return [step._replace(label=f"{n}. {step.label}") for n, step in enumerate(steps, first)]


def _one_row(task: Task) -> list[Block]:
    """Give each size's two printed cells on either side of the speed."""
    (teeth, rpm), rows = task.model.small, []
    for size in task.sizes:
        table = printed_table("skf", size)
        cells = [f"{rounded(table.kw(teeth, n))} at {n:g} rpm" for n in table.columns(rpm)]
        rows.append([size, show(chains.chain(size).pitch_mm, "mm", 2), *[*cells, "–"][:2]])
    title = f"Rating of one strand on {teeth} teeth, from SKF's tables"
    return [Table(title, ("Size", "Pitch", "Rating (kW)", "Rating (kW)"), rows)]


def _cell(size: str, teeth: int, rpm: float) -> str:
    table = printed_table("skf", size)
    kw = table.kw(teeth, rpm)
    return f"{kw:.2f}*" if kw and any(table.findings(teeth, rpm)) else f"{kw:.2f}"


def _every_row(task: Task) -> list[Block]:
    """Give what the catalogue has for this speed, for a choice of teeth."""
    rpm, rows = task.model.duty.driver_rpm, []
    for size in task.sizes:
        table = printed_table("skf", size)
        for n in table.columns(rpm):
            rows.append([size, f"{n:g}", *(_cell(size, z, n) for z in _EXTRACT_TEETH)])
    doubtful = any("*" in cell for row in rows for cell in row)
    key = "; * marks a probable misprint" if doubtful else ""
    head = ("Size", "rpm", *(f"z = {teeth}" for teeth in _EXTRACT_TEETH))
    stock = sorted(
        z for z in chains.stock_teeth(task.model.chain.standard) if z >= _EXTRACT_TEETH[0]
    )
    return [
        Notes([f"Stock sprockets have {', '.join(map(str, stock))} teeth."]),
        Table(f"Rating of one strand in kW, by speed and teeth (SKF{key})", head, rows),
    ]


def _pitches_and_oil(task: Task, oil: bool) -> Table:
    rows = [
        [
            size,
            show(chains.chain(size).pitch_mm, "mm", 2),
            *(f"{n:g} rpm" for n in oiling.limits(size) if oil),
        ]
        for size in task.sizes
    ]
    head = ("Size", "Pitch", "Type 1 up to", "Type 2 up to")
    return Table("Pitch and lubrication" if oil else "Pitch", head[: len(rows[0])], rows)


def steps_by_hand(drive: Drive) -> list[Step]:
    """Return the steps of the working that the course teaches. The last is the lubrication."""
    steps = drive.steps
    return [*(step for symbol in _BY_HAND for step in steps if step.symbol == symbol), steps[-1]]


def design_paper(task: Task, level: int) -> Paper:
    drive, statement = task.model, Verdict("info", task.text)
    answers = {
        "load": drive.duty.load,
        "design": show(drive.design_kw, "kW"),
        "driver_teeth": show(drive.driver_teeth, "teeth"),
        "driven_teeth": show(drive.driven_teeth, "teeth"),
        "chain": drive.chain.name,
        "capacity": show(drive.capacity_kw, "kW"),
        "pitches": show(drive.pitches, "pitches"),
        "centres": show(drive.centres_mm, "mm"),
        "oil": str(drive.lubrication),
    }
    steps = LEVELS[level]
    prompts: dict[str, list[Block]] = {steps[0]: [statement, *_one_row(task)]}
    if task.free:
        stock, ratings = _every_row(task)
        prompts = {steps[0]: [statement], "driver_teeth": [stock]}
        prompts["chain"] = [ratings, _pitches_and_oil(task, oil="oil" in steps)]
    key = {step: answers[step] for step in steps}
    by_hand = steps_by_hand(drive)
    others = [step for step in drive.steps if step not in by_hand]
    working = [Working(by_hand, folded=True), Working(others, True, "Other figures of this drive")]
    return Paper(prompts, key, partial(design.marks, task), working, partial(design.fault, task))


def key_table(paper: Paper, fields: Sequence[Field], title: str) -> Table:
    rows = []
    for field in fields:
        answer = paper.key[field.name]
        rows.append(
            [field.label, field.allowed[answer] if isinstance(field.allowed, dict) else answer]
        )
    return Table(title, ("Step", "Answer"), rows)


def marks_so_far(
    paper: Paper, answers: Mapping[str, Any], marked: int
) -> tuple[dict[str, Verdict], int]:
    """Return the marks of the first ``marked`` answers, and how many are right."""
    marks = paper.mark(dict(list(answers.items())[: max(0, marked)]))
    return marks, len([verdict for verdict in marks.values() if verdict.status == "right"])


def practice_quiz(
    name: str, title: str, level: int, task: Callable[[int], Task], numbered: bool = True
) -> Quiz:
    """Return a quiz for a design task. A new number empties the answers."""
    steps = [field._replace(reset_by=["number"]) for field in step_fields(level)]
    lead = [Field("number", "Problem number", "1", NUMBERS)] if numbered else []
    shown = "Show the answer key" if level == 1 else "Show one right answer"

    def compute(key: bool, marked: int, number: int = 0, **answers: Any) -> Marked:
        paper = design_paper(task(number), level)
        marks, right = marks_so_far(paper, answers, marked - len(lead))
        blocks, score = list[Block](), None
        if marked - len(lead) >= len(steps) and any(one is not None for one in answers.values()):
            passed = right == len(steps)
            blocks.append(
                Verdict("pass" if passed else "info", f"{right} of {len(steps)} steps are right.")
            )
            if not key:
                score = Score(str(number or ""), right, len(steps), passed)
        if key:
            blocks += [key_table(paper, steps, "Answer key"), *paper.working]
        return Marked(blocks, prompts=paper.prompts, marks=marks, score=score)

    fields = [*lead, *steps, Field("key", shown, "no", SWITCH, reset_by=["number"]), MARKED]
    return Quiz(name, title, fields, compute, button="Check my answers")
