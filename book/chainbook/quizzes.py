"""A form that asks questions, and marks the answers when they are submitted."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from chainkit.core.fields import Field, Texts
from chainkit.core.ranges import Range
from chainkit.report.blocks import Block, Verdict

from .panels import Outcome, Panel

# How many of a quiz's first fields have not changed since it was submitted
ALL_MARKED = "99"
MARKED = Field(
    "marked",
    "Marked",
    "0",
    Range(0, 99, whole=True),
    hidden=True,
    since=2,
    in_older_links=ALL_MARKED,
)


class Score(NamedTuple):
    """An attempt's marks, for the reader's record."""

    paper: str  # its number, if it has one
    right: int
    out_of: int
    passed: bool
    missed: Sequence[str] = ()  # the questions of a test that were not right


@dataclass(frozen=True)
class Marked(Outcome):
    prompts: Mapping[str, Sequence[Block]] = field(default_factory=dict)  # shown before a field
    marks: Mapping[str, Verdict] = field(default_factory=dict)  # and after it
    score: Score | None = None


@dataclass(frozen=True)
class Quiz(Panel):
    """Its last field is MARKED, and its function returns a ``Marked``."""

    button: str = "Check"
    enter: bool = True  # whether the Enter key presses that button
    question: str = ""
    hint: str = ""
    solution: Sequence[str] = ()  # a worked answer, folded away

    def run(self, texts: Texts) -> Marked:
        """Keep the questions in view. An answer that is still being typed is no error yet."""
        values, problems = self.read(texts)
        errors = {name: Verdict("error", words) for name, words in problems.items()}
        if needed := [f.name for f in self.fields if f.name in problems and not f.if_empty]:
            return Marked([], [*problems], marks={name: errors[name] for name in needed})
        marked = [one.name for one in self.fields[: values[MARKED.name]]]
        if faulty := [name for name in problems if name in marked]:
            values[MARKED.name] = marked.index(faulty[0])
        found: Marked = self.compute(**{one.name: values.get(one.name) for one in self.fields})
        marks = {**found.marks, **{name: errors[name] for name in faulty}}
        return replace(found, invalid=faulty, marks=marks)

    def after_editing(self, texts: Texts, edited: Collection[str]) -> dict[str, str]:
        """Take the marks off an edited answer, and off those after it."""
        texts = super().after_editing(texts, edited)
        if MARKED.name not in edited:
            changed = [i for i, one in enumerate(self.fields) if one.name in edited]
            marked = int(MARKED.number(texts[MARKED.name], "metric") or 0)
            texts[MARKED.name] = str(min([marked, *changed]))
        return texts
