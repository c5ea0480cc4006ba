"""A chapter's exercises, as panels. They are written in its topic's TOML file.

An exercise has a ``question``, and may have a ``title``, a ``hint`` and a worked ``solution``.
Write a line of arithmetic as ``P_D = 4 × 1.3 = 5.2 kW``, where an underscore starts a subscript.
An exercise is one of three kinds:

- A number has a ``unit``, an ``answer``, perhaps a ``tolerance``, and ``slips`` and other right
  answers (``also``) as [value, message]. If it takes an angle, ``radians`` is what a calculator
  left in radians gives. The tests hold its answer to the solution's arithmetic and to the Python
  in ``check``.
- A choice has ``choices`` as [text, why it is right or wrong], and the letter of its ``answer``.
- A review has ``lines`` as [text, why it is correct or faulty], and the letters of its ``answer``.
"""

from collections.abc import Callable
from typing import Any

from chainkit.core.fields import SWITCH, Field
from chainkit.report.blocks import Verdict

from ..quizzes import MARKED, Marked, Quiz, Score
from . import texts
from .marking import RADIANS, Key, answer_field, choice_field, mark

LETTERS = "abcdefghij"
Exercise = dict[str, Any]
Marker = Callable[..., list[Verdict]]


def everything() -> dict[str, Exercise]:
    files = (texts.exercises(chapter) for chapter in texts.chapters())
    return {name: exercise for file in files for name, exercise in file.items()}


def find(name: str) -> Quiz | None:
    """Look first in the chapter that the name starts with, so that a page reads only its own."""
    for chapter in sorted(texts.chapters(), key=lambda chapter: not name.startswith(chapter)):
        if exercise := texts.exercises(chapter).get(name):
            return quiz(name, exercise)
    return None


def mark_choice(exercise: Exercise, letter: str) -> Verdict:
    _, why = exercise["choices"][LETTERS.index(letter)]
    return Verdict("right" if letter == exercise["answer"] else "wrong", why)


def _decimals(exercise: Exercise) -> int | None:
    """Return the fewest decimals to which an answer may be rounded. A factor may not be."""
    if exercise["unit"] in ("kW", "hp"):
        return 1
    if not exercise["unit"] or "tolerance" in exercise:
        return None
    return 1 if abs(exercise["answer"]) >= 1 else 2


def _number(exercise: Exercise) -> tuple[list[Field], Marker]:
    unit, slips = exercise["unit"], {message: value for value, message in exercise.get("slips", ())}
    if "radians" in exercise:
        slips[RADIANS] = exercise["radians"]
    key = Key(exercise["answer"], slips, exercise.get("tolerance", 0.01), _decimals(exercise))
    shown = f"{key.value:g} {unit}".strip().replace(" °", "°")

    def marker(answer: float | None) -> list[Verdict]:
        if answer is None:
            return []
        for value, message in exercise.get("also", ()):
            if Key(value, decimals=key.decimals).accepts(answer):
                return [Verdict("right", message)]
        return [mark(answer, key, unit, shown)]

    return [answer_field("answer", "Answer", unit, abs(key.value))], marker


def _choice(exercise: Exercise) -> tuple[list[Field], Marker]:
    def marker(answer: str | None) -> list[Verdict]:
        return [mark_choice(exercise, answer)] if answer else []

    choices = {
        letter: text for letter, (text, _) in zip(LETTERS, exercise["choices"], strict=False)
    }
    return [choice_field("answer", "Choose one", choices)], marker


def _review(exercise: Exercise) -> tuple[list[Field], Marker]:
    lines, faulty = dict(zip(LETTERS, exercise["lines"], strict=False)), set(exercise["answer"])

    def marker(**ticks: bool) -> list[Verdict]:
        ticked = [letter for letter in lines if ticks[letter]]
        found = [Verdict("right" if one in faulty else "wrong", lines[one][1]) for one in ticked]
        if missed := len(faulty - set(ticked)):
            found.append(
                Verdict("wrong", f"There {'is' if missed == 1 else 'are'} {missed} more to find.")
            )
        return found

    return [Field(letter, text, "no", SWITCH) for letter, (text, _) in lines.items()], marker


def quiz(name: str, exercise: Exercise) -> Quiz:
    kind = _choice if "choices" in exercise else _review if "lines" in exercise else _number
    fields, marker = kind(exercise)

    def compute(marked: int, **answers: Any) -> Marked:
        if marked < len(fields):
            return Marked([])
        if not (marks := marker(**answers)):
            return Marked([Verdict("info", "Give an answer first.")])
        right = all(one.status == "right" for one in marks)
        return Marked([*marks], score=Score("", int(right), 1, right))

    number = name.rpartition("-")[2]
    usual = (
        f"Exercise {number}" if number.isdigit() else "Question" if kind is _choice else "Your turn"
    )
    return Quiz(
        f"exercise-{name}",
        exercise.get("title", usual),
        [*fields, MARKED],
        compute,
        question=exercise["question"],
        hint=exercise.get("hint", ""),
        solution=exercise.get("solution", ()),
    )
