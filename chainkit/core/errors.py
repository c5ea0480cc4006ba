"""The one exception that bad input raises."""

import re
from collections.abc import Collection, Mapping, MappingView, Set
from typing import TypeVar

T = TypeVar("T")
_FEW = 4  # choices that are worth offering
LONGEST_TEXT = 300  # characters in a name or a number; a database pads a column to 255


class ChainError(ValueError):
    """Input that is invalid, or that the catalogues do not cover."""


def _words(text: object) -> set[str]:
    return set(re.findall(r"[^\W_]+", str(text).lower())) - {"a", "an", "the", "of", "or", "and"}


def one_of(field: str, value: object, allowed: Collection[str]) -> str:
    """Return the choice that ``value`` spells, or offer those that share a word with it.

    Where the choices have labels, words of its label may be added to a choice: "electric motor".
    A part of a label alone is only offered, since "lubricated" is a part of "not lubricated".
    """
    if isinstance(value, str) and value in allowed:
        return value
    word = str(value).strip().lower().replace("_", "-").replace(" ", "-")
    for option in allowed:
        if word == option.lower().replace(" ", "-"):
            return option
    labels, typed = allowed if isinstance(allowed, Mapping) else {}, _words(value)
    known = {option: _words(f"{option} {labels.get(option, '')}") for option in allowed}
    near = [option for option in allowed if typed & known[option]]
    meant = [
        o for o in near if _words(o) - _words(field) <= typed <= known[o] and typed & _words(o)
    ]
    if len(meant) == 1 and re.fullmatch(r"[^\W\d][\w ,+-]*", str(value).strip()):
        return meant[0]
    message = f"{field} is {quoted(value)}; choose one of {', '.join(allowed)}."
    if 0 < len(near) < min(len(allowed), _FEW + 1):
        offers = [f"{o} ({labels[o]})" if isinstance(labels.get(o), str) else o for o in near]
        message += f" Did you mean {' or '.join(offers)}?"
    raise ChainError(message)


def instance(field: str, value: T, kind: type[T]) -> T:
    if not isinstance(value, kind):
        raise ChainError(f"{field} is {quoted(value)}; it must be a {kind.__name__}.")
    return value


def in_order(field: str, values: T) -> T:
    """Return values whose order matters. A set is refused: {17, 32} comes out as 32 and 17."""
    if isinstance(values, Set) and not isinstance(values, MappingView):  # a dict's keys keep order
        raise ChainError(f"{field} is the set {quoted(values)}, which has no order; give a list.")
    return values


def short_text(field: str, value: object) -> str:
    """Return a name or a number as text, unless it is too long to be one.

    Call this before matching a pattern, which can take minutes on a page pasted by mistake.
    """
    text = str(value)
    if len(text) > LONGEST_TEXT:
        raise ChainError(
            f"{field} is {quoted(text)}, with {len(text)} characters; "
            f"it may have at most {LONGEST_TEXT}."
        )
    return text


def one_line(field: str, value: object) -> str:
    """Return text with a space for each line break, since a text box and a link hold one line."""
    text = " ".join(str(value).splitlines())
    readable = text.encode(errors="replace").decode()
    if readable != text:
        raise ChainError(
            f"{field} is {quoted(readable)}, with a byte that is not UTF-8 where the ? stands. "
            "Type it again, or save the file that it came from as UTF-8."
        )
    return text


def yes_or_no(field: str, value: object) -> bool:
    """Return a switch's state. Text is refused, because "no" would count as true."""
    try:
        if not getattr(value, "ndim", 0) and value in (True, False):
            return bool(value)
    except TypeError:  # such as pandas' NA, which is neither
        pass
    raise ChainError(f"{field} is {quoted(value)}; it must be True or False.")


def quoted(value: object) -> str:
    """Return a user's value as one short line for a message."""
    text = " ".join(str(value).split())
    return f"'{text[:40]}…'" if len(text) > 40 else f"'{text}'"
