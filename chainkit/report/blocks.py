"""What a result says, apart from how it is rendered."""

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from typing import TYPE_CHECKING, Generic, Literal, NamedTuple, TypeAlias, TypeVar

from ..core.terms import Term, as_term, term
from ..units import show

if TYPE_CHECKING:  # a script that wants only numbers need not load the shapes
    from .drawing import Drawing

T = TypeVar("T")


# Scripts find a step by its released name, so these names stay and only their labels change.
_LABELS = {
    "Wanted centres": "Required centre distance",
    "Exact centres": "Exact centre distance",
    "Fixed centres": "Fixed centre distance",
    "Length with a jockey": "Length with an idler",
    "Exact length": "Calculated length",
    "Length off the teeth": "Length minus the two half sprockets",
    "Further conditions": "Extra conditions",
    "Most power": "Maximum power",
    "Shaft load there, steady": "Shaft load, small sprocket",
}


class Step(NamedTuple):
    """One line of the working, laid out so that a checker can follow it by hand."""

    name: str  #: What is calculated. The printed working may show a clearer label.
    symbol: str  #: Its symbol; an underscore starts a subscript.
    formula: str  #: The formula in symbols; empty for a value read from a table.
    numbers: str  #: The numbers put in; where there is a formula, as they would be keyed in.
    value: float  #: The result, in ``unit``.
    unit: str  #: A metric unit, or empty.
    source: str  #: The publication and table.
    finer: int = 0  #: Decimals to show beyond the unit's usual number.

    @property
    def label(self) -> str:
        return _LABELS.get(self.name, self.name)

    @property
    def result(self) -> str:
        """The value with its unit, rounded for reading."""
        return show(self.value, self.unit, self.finer)

    @property
    def term(self) -> Term:
        return term(self.symbol, self.value, self.unit)


def worked(name: str, symbol: str, formula: float, unit: str, source: str, finer: int = 0) -> Step:
    """Return the step for a formula that was given terms."""
    found = as_term(formula)
    return Step(name, symbol, found.symbols, found.numbers, float(found), unit, source, finer)


def given(name: str, symbol: str, value: float, unit: str = "") -> Step:
    """Return the step for a value that the user gave."""
    return Step(name, symbol, "", "given", value, unit, "Your input")


def product(name: str, symbol: str, terms: Sequence[Step], source: str) -> Step:
    """Return the step that multiplies a quantity, the first term, by some factors."""
    formula = reduce(operator.mul, (step.term for step in terms))
    return worked(name, symbol, formula, terms[0].unit, source)


def quotient(name: str, symbol: str, terms: Sequence[Step], source: str) -> Step:
    """Return the step that divides a quantity, the first term, by some factors."""
    formula = reduce(operator.truediv, (step.term for step in terms))
    return worked(name, symbol, formula, terms[0].unit, source)


class Caution(str):
    """The text of a finding that could overturn a pass. It is shown with a label."""


class Verdict(NamedTuple):
    status: Literal["pass", "caution", "fail", "info", "warning", "error", "right", "wrong"]
    text: str
    facts: Sequence[tuple[str, str]] = ()  # a specification: labels and their values


class Paragraph(NamedTuple):
    text: str


class Notes(NamedTuple):
    items: Sequence[str]


class RowChoice(NamedTuple):
    """Makes a table's rows clickable in a calculator: each sets a field to its own value."""

    field: str
    values: Sequence[str]
    chosen: str


class Table(NamedTuple):
    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    folded: bool = False
    pick: RowChoice | None = None
    ids: Sequence[str] = ()  # one for each row, so that a link can point at the row


class StepsToCome(Generic[T]):
    """Steps, or notes, that are worked out only if they are shown."""

    def __init__(self, work: Callable[[], Iterable[T]]) -> None:
        self.work = work

    def __iter__(self) -> Iterator[T]:
        return iter(self.work())


class Working(NamedTuple):
    steps: Iterable[Step]
    folded: bool = False
    title: str = "Working"
    notes: Iterable[str] = ()  # what only a checker needs to know


Block: TypeAlias = "Verdict | Paragraph | Notes | Table | Working | Drawing"
