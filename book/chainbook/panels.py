"""A calculator's declaration: fields, and a pure function from their values to a result."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from chainkit import units
from chainkit.core.blanks import is_blank
from chainkit.core.errors import ChainError, one_of
from chainkit.core.fields import Field, Texts, with_defaults
from chainkit.core.forms import Form
from chainkit.core.parsing import unambiguous
from chainkit.report.blocks import Block, Verdict
from chainkit.report.result import Heading


@dataclass(frozen=True)
class Outcome:
    blocks: list[Block]
    invalid: Sequence[str] = ()  # the fields at fault
    result: Any = None  # what the blocks show, for a notebook's next cell
    chosen: Any = None  # where that has options, the one that is shown
    settled: Mapping[str, str] = field(default_factory=dict)  # fields that the result settles
    problems: Mapping[str, str] = field(default_factory=dict)  # what is wrong with each field

    @property
    def subject(self) -> Any:
        """What the sheet and the next steps are of."""
        return self.result if self.chosen is None else self.chosen


class File(NamedTuple):
    name: str
    content: str


class Export(NamedTuple):
    """A button that makes a file from a panel's outcome, its heading, and any link to it."""

    name: str
    label: str
    make: Callable[[Outcome, Heading, str | None], File]
    printed: bool = False  # the site prints it, and does not save it


@dataclass(frozen=True)
class Panel(Form):
    #: It takes each field but the units and the heading, as a keyword. It returns one of chainkit's
    #: results, or an Outcome that shows one in its own way.
    compute: Callable[..., Any]
    exports: Sequence[Export] = ()
    #: The headings of the groups that have five fields to a row. "" is the group that is in view.
    five_across: Collection[str] = ()

    def run(self, texts: Texts) -> Outcome:
        """Return the result for what is typed, or the messages that replace it."""
        with units.display_units(self.system(texts)):
            values, problems = self.read(texts)
            if problems:
                return self._unread(texts, problems)
            try:
                found = self.compute(
                    **{name: v for name, v in values.items() if name not in Heading._fields}
                )
                return (
                    found if isinstance(found, Outcome) else Outcome(found.blocks(), result=found)
                )
            except ChainError as problem:
                return Outcome([Verdict("error", str(problem))])

    def _unread(self, texts: Texts, problems: Mapping[str, str]) -> Outcome:
        """Say what is wrong with each field. An empty one is no mistake, so ask for it."""
        wrong = {name: text for name, text in problems.items() if texts.get(name, "").strip()}
        empty = [f.label for f in self.fields if f.name in problems and f.name not in wrong]
        blocks: list[Block] = [Verdict("error", text) for text in wrong.values()]
        if empty:
            blocks.append(Verdict("info", f"To see the result, fill in: {'; '.join(empty)}."))
        return Outcome(blocks, [*wrong], problems=wrong)

    def heading_texts(self, texts: Texts) -> dict[str, str]:
        """Return those fields of the sheet's heading that are filled in."""
        return {name: texts[name] for name in Heading._fields if texts.get(name)}

    def export(self, name: str, texts: Texts, address: str | None = None) -> File:
        (export,) = (export for export in self.exports if export.name == name)
        if not (outcome := self.run(texts)).subject:
            raise ChainError("There is nothing to save without a result.")
        with units.display_units(self.system(texts)):
            return export.make(
                outcome, Heading(*(texts.get(name, "") for name in Heading._fields)), address
            )

    def starting_with(self, values: Mapping[str, object]) -> Self:
        """Return the panel with other defaults. A number is in the units that it will show."""
        fields, given = {one.name: one for one in self.fields}, {}
        for key, value in values.items():
            one = fields[one_of(f"A field of {self.name}", key, list(fields))]
            text = "" if is_blank(value) else str(value)
            if isinstance(value, bool):
                text = one.write(value)
            elif isinstance(value, float) and text:
                text = unambiguous(f"{value:.12g}", one.unit)
            if isinstance(one.allowed, dict) and (text or not one.if_empty):
                text = one_of(key, text, one.allowed)
            given[one.name] = text
        texts = self.converted(self.defaults(), self.system({}), self.system(given)) | given
        return replace(self, fields=with_defaults(*self.fields, **texts))

    def in_other_units(self, texts: Texts, old: str, new: str) -> dict[str, str]:
        """Return the texts after the reader switches units. What the result had settled stays."""
        settled = self.run({**texts, "units": old}).settled if old != new else {}
        return self.converted({**texts, **settled}, old, new)

    def after_editing(self, texts: Texts, edited: Collection[str]) -> dict[str, str]:
        """Return the texts, with each field that an edited one resets back at its default."""
        stale = [f for f in self.fields if f.name not in edited and set(f.reset_by) & set(edited)]
        return {**texts, **{one.name: one.default for one in stale}}


def panel(
    name: str, title: str, fields: Sequence[Field], exports: Sequence[Export] = ()
) -> Callable[[Callable[..., Any]], Panel]:
    """Make a function into a calculator."""
    return lambda compute: Panel(name, title, fields, compute, exports)
