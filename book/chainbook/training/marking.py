"""Reading an answer, marking a number, and naming the mistake behind a wrong one."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from chainkit.catalogue import chains
from chainkit.core.errors import ChainError, quoted
from chainkit.core.fields import Field
from chainkit.core.parsing import tidy
from chainkit.core.ranges import Range
from chainkit.report.blocks import Verdict
from chainkit.units import show

ODD = "That is an odd length, which needs an offset link. Round up to an even number."
RADIANS = "Your calculator is set to radians. Set it to degrees, so that sin 30 gives 0.5."
_PART = "A chain has a whole number of pitches. Round up to an even number."


class Key(NamedTuple):
    """A right answer, and what each known slip would give instead. An int must be met exactly."""

    value: float
    slips: Mapping[str, float] = {}
    tolerance: float = 0.01  # as a share
    decimals: int | None = None  # the fewest to which the chapters round such a figure

    def accepts(self, given: float) -> bool:
        """An answer that is rounded as in the chapters may be out by that rounding as well."""
        miss = abs(given - self.value)
        if isinstance(self.value, int):
            return not miss
        allowed = self.tolerance * abs(self.value)
        if self.decimals is not None and given == round(given, self.decimals):
            allowed = max(allowed, allowed / 2 + 0.5 * 10**-self.decimals)
        return miss <= allowed


def mark(given: float, key: Key, unit: str, shown: str = "") -> Verdict:
    def near(slip: float) -> bool:
        """Radians can give a negative figure, and a trainee may drop its sign."""
        return key._replace(value=abs(slip)).accepts(abs(given))

    if key.accepts(given):
        return Verdict("right", f"The answer is {shown or show(key.value, unit)}.")
    # Two slips can give nearly the same number, and then either may be the one.
    found = [message for message, value in key.slips.items() if near(value)]
    if not found and unit == "pitches" and isinstance(key.value, int) and given % 2:
        found = [_PART if given % 1 else ODD]
    off = f"That is too {'high' if given > key.value else 'low'}."
    return Verdict("wrong", " Or: ".join(found) or off)


class _Answer(Range):
    """A number as a trainee writes it: ``type 2``, ``L = 104`` or ``31.750``."""

    about: float = 1  # the size of a likely answer

    def read(self, field: str, value: Any, bare: str | None = None) -> float:
        if not isinstance(value, str):
            return super().read(field, value, bare)
        text = re.sub(r"(?i)^(type|no\.|#|[^\W\d]\w{0,3} ?=) ?(?=[-\d.])", "", tidy(value))
        # 31.750 could mean 31750, but not where that is far more than a likely answer.
        found = re.fullmatch(rf"(\d{{1,3}})[.,](\d{{3}}) ?(?:{re.escape(self.unit)})?", text)
        if found and int(found[1] + found[2]) > 10 * self.about:
            text = f"{found[1]}.{found[2]}0"
        return super().read(field, text, bare)


class ChainField(Field):
    """A name that cannot be read is sent back for correction, and is not marked as wrong."""

    def read(self, text: str) -> Any:
        if not text.strip():
            return None
        try:
            chains.standard_chain(text)
        except ChainError:
            raise ChainError(
                f"{self.label} is {quoted(text)}, which is not the name of a standard chain. Write "
                "a size from the table, a hyphen and the number of strands, such as 16B-2 or 80-1."
            ) from None
        return text


def answer_field(name: str, label: str, unit: str, about: float = 10) -> Field:
    allowed = _Answer(-100_000, 100_000, unit)
    allowed.about = about
    return Field(name, label, "", allowed, if_empty="your answer")


def choice_field(name: str, label: str, choices: dict[str, str]) -> Field:
    return Field(name, label, "", choices, if_empty="not answered", radio=True)
