"""The final test: four choices, four calculations and a design, different for each number."""

import math
import random
from collections.abc import Mapping
from typing import Any, NamedTuple

from chainkit import geometry, maintenance, procedure
from chainkit.catalogue.chains import chain
from chainkit.core.fields import Field
from chainkit.mechanics import chain_pull, chain_speed
from chainkit.report.blocks import Block, Notes, Paragraph, Table, Verdict, Working
from chainkit.units import show

from ..quizzes import MARKED, Marked, Quiz, Score
from ..training import briefs, papers, texts
from ..training.design import Task
from ..training.exercises import LETTERS, mark_choice
from ..training.marking import RADIANS, Key, answer_field, choice_field, mark
from ..training.papers import Paper
from ..training.problems import NUMBERS, draw_one

PASS_MARK = 12
_IDEAS = [
    choice_field(f"idea_{n}", f"{n}. Your choice", {letter: letter.upper() for letter in "abc"})
    for n in range(1, 5)
]
_CALCULATIONS = [
    answer_field("pull", "5. Pull", "kN"),
    answer_field("diameter", "6. Pitch diameter", "mm", about=100),
    answer_field("exact", "7. Exact centre distance", "mm", about=1000),
    answer_field("wear", "8. Elongation", "%"),
]
_DESIGN = papers.step_fields(3, first=9)
_OTHER_ANSWERS = (
    "This is one right design. Its chain may be larger than the one that the selector "
    "recommends. Any design that meets the brief is also right."
)
QUESTIONS = [*_IDEAS, *_CALCULATIONS, *_DESIGN]


class _Calculation(NamedTuple):
    question: str
    key: Key
    working: list[str]  # lines to key into a calculator


def _calculations(rng: random.Random) -> dict[str, _Calculation]:
    size = chain(draw_one(rng, ("08B", "12B", "16B", "20B", "50", "60", "80", "100")))
    pitch, small, large = (
        size.pitch_mm,
        draw_one(rng, (17, 19, 21, 23, 25)),
        draw_one(rng, (38, 45, 57, 76)),
    )
    kw, rpm = draw_one(rng, (0.55, 0.75, 1.1, 1.5, 2.2)), 10 * draw_one(rng, range(12, 40))
    pitches, over = 2 * draw_one(rng, range(55, 70)), draw_one(rng, (12, 16, 20, 24))
    measured = round(over * pitch * (1.012 + 0.025 * rng.random()), 1)
    speed, pull = chain_speed(pitch, small, rpm), chain_pull(kw, pitch, small, rpm)
    diameter = geometry.pitch_diameter(pitch, small)
    free = procedure.length_off_the_teeth(pitches, small, large)
    k = procedure.length_constant(small, large)
    exact = geometry.centre_distance(small, large, pitches, pitch)
    wear = maintenance.wear(size, over, measured, large).elongation_pct
    slow_shaft = {"Use the small sprocket's speed with its teeth.": pull * large / small}
    return {
        "pull": _Calculation(
            f"Questions 5 to 8 are about one drive. Its {size} chain has a pitch of {pitch:g} mm, "
            f"and runs on {small} and {large} teeth. The small sprocket turns at {rpm} rpm, and "
            f"transmits {kw:g} kW. What is the pull in the tight span?",
            Key(pull, slow_shaft, decimals=2),
            [
                f"v = {pitch:g} × {small} × {rpm} / 60000 = {speed:.4f} m/s",
                f"F = {kw:g} / {speed:.4f} = {pull:.3f} kN",
            ],
        ),
        "diameter": _Calculation(
            "What is the pitch diameter of the small sprocket, to 0.1 mm?",
            Key(diameter, {RADIANS: pitch / math.sin(180 / small)}, 0.001, decimals=1),
            [f"d = {pitch:g} / sin(180°/{small}) = {diameter:.1f} mm"],
        ),
        "exact": _Calculation(
            f"The chain is {pitches} pitches long. What is the exact centre distance, to 1 mm?",
            Key(exact, tolerance=0.002, decimals=0),
            [
                f"K = (({large} − {small}) / (2 × π))² = {k:.2f}",
                f"S = {pitches} − ({small} + {large}) / 2 = {free:g}",
                f"a = {pitch:g} × ({free:g} + √({free:g}² − 8 × {k:.2f})) / 4 = {exact:.1f} mm",
            ],
        ),
        "wear": _Calculation(
            f"A year later, {over} pitches measure {measured:g} mm. What is the elongation?",
            Key(wear, tolerance=0.04, decimals=1),
            [f"e = 100 × ({measured:g} / ({over} × {pitch:g}) − 1) = {wear:.2f} %"],
        ),
    }


def _idea(rng: random.Random, topic: list[dict[str, Any]]) -> dict[str, Any]:
    """Draw a question, and shuffle its choices. In the file, the first is the right one."""
    question = draw_one(rng, topic)
    choices = sorted(question["choices"], key=lambda _: rng.random())
    return {
        **question,
        "choices": choices,
        "answer": LETTERS[choices.index(question["choices"][0])],
    }


def _working(
    ideas: dict[str, Any], calculations: dict[str, _Calculation], task: Task
) -> list[Block]:
    """Return the reason for each choice, and the working of each calculation and of one design."""
    drive, rows = task.model, []
    for n, idea in enumerate(ideas.values(), 1):
        rows.append([str(n), " ".join(idea["choices"][LETTERS.index(idea["answer"])])])
    for n, one in enumerate(calculations.values(), len(ideas) + 1):
        rows += [[str(n), line] for line in one.working]
    power = f"The power is {show(drive.duty.kw, 'kW')}: 1 hp is 0.746 kW, and P = T × n / 9550."
    return [
        Table("Reasons and working", ("Question", "Reason or working"), rows),
        Working(papers.steps_by_hand(drive), title=f"Questions 9 to 15: {drive.name}"),
        Notes([task.why_load, power, _OTHER_ANSWERS]),
    ]


def paper(number: int) -> Paper:
    rng, topics = (
        random.Random(f"final {NUMBERS.read_whole('number', number)}"),
        texts.read("final"),
    )
    ideas = {f.name: _idea(rng, topic) for f, topic in zip(_IDEAS, topics.values(), strict=True)}
    calculations, task = _calculations(rng), briefs.brief(3, number, "final")
    design = papers.design_paper(task, 3)
    units = {field.name: field.unit for field in _CALCULATIONS}

    def marks(answers: Mapping[str, Any]) -> dict[str, Verdict]:
        given = {name: answer for name, answer in answers.items() if answer is not None}
        found = {name: mark_choice(ideas[name], given[name]) for name in ideas if name in given}
        found |= {
            name: mark(given[name], calculations[name].key, units[name])
            for name in calculations
            if name in given
        }
        return found | design.mark({name: given[name] for name in design.key if name in given})

    prompts: dict[str, list[Block]] = {
        name: [Paragraph(one.question)] for name, one in calculations.items()
    }
    for name, idea in ideas.items():
        choices = [f"{LETTERS[i].upper()}: {text}" for i, (text, _) in enumerate(idea["choices"])]
        prompts[name] = [Paragraph(idea["question"]), Notes(choices)]
    key = {name: idea["answer"] for name, idea in ideas.items()}
    key |= {name: show(one.key.value, units[name], 1) for name, one in calculations.items()}
    working = _working(ideas, calculations, task)
    return Paper({**prompts, **design.prompts}, {**key, **design.key}, marks, working, design.fault)


def _missed(marks: Mapping[str, Verdict]) -> list[str]:
    """Name the questions that are not right for the trainer. A choice is named by its topic."""
    right = [name for name, verdict in marks.items() if verdict.status == "right"]
    topics = dict(zip((field.name for field in _IDEAS), texts.read("final"), strict=True))
    return [
        field.label.replace("Your choice", f"Multiple choice: {topics.get(field.name)}")
        for field in QUESTIONS
        if field.name not in right
    ]


def compute(number: int, marked: int, **answers: Any) -> Marked:
    submitted, total = marked > len(QUESTIONS), len(QUESTIONS)
    asked = paper(number)
    marks, right = papers.marks_so_far(asked, answers, total if submitted else 0)
    if not submitted:
        return Marked([], prompts=asked.prompts)
    fault = asked.fault(answers)
    passed, empty = right >= PASS_MARK and not fault, list(answers.values()).count(None)
    text = f"Test {number}: {right} of {total}. The pass mark is {PASS_MARK}."
    if empty:
        text += f" {empty} {'question is' if empty == 1 else 'questions are'} not answered."
    if fault:
        text += f" To pass, your design must also meet the brief, and it does not. {fault}"
    score = Score(str(number), right, total, passed, _missed(marks))
    return Marked(
        [Verdict("pass" if passed else "fail", text)],
        prompts=asked.prompts,
        marks=marks,
        score=score,
    )


_FIELDS = [
    Field("number", "Test number", "1", NUMBERS),
    *(field._replace(reset_by=["number"]) for field in QUESTIONS),
    MARKED,
]
TEST = Quiz("final-test", "The final test", _FIELDS, compute, button="Submit", enter=False)
