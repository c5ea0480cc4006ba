"""Passing a result to its next step, as the first argument of the next function.

A result's ``next_steps()`` gives, for each step's name, the arguments that it knows. The book makes
its links from those arguments.
"""

import dataclasses
import inspect
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeVar

from .blanks import is_blank
from .errors import ChainError

T = TypeVar("T")
Arguments = dict[str, Any]
NextSteps = dict[str, Arguments]


def _overridden(step: str, known: Arguments, keywords: Arguments) -> tuple[Arguments, Arguments]:
    """Apply the keywords that change what is known, and return the rest. A blank changes nothing.

    In the step named "duty", a keyword such as ``load`` changes that field of the duty.
    """

    def taken(names: Iterable[str]) -> Arguments:
        found = {name: rest.pop(name) for name in names if name in rest}
        return {name: value for name, value in found.items() if not is_blank(value)}

    rest = dict(keywords)
    known = known | taken(known)
    if dataclasses.is_dataclass(type(whole := known.get(step, ""))):
        changes = taken(field.name for field in dataclasses.fields(whole))
        known[step] = dataclasses.replace(whole, **changes)
    return known, rest


def takes_a_result(step: str) -> Callable[[Callable[..., T]], Callable[..., T]]:
    """Further arguments fill what the result leaves open, and keywords override it."""

    def decorate(function: Callable[..., T]) -> Callable[..., T]:
        @wraps(function)
        def call(*arguments: Any, **keywords: Any) -> T:
            if not (arguments and hasattr(arguments[0], "next_steps")):
                return function(*arguments, **keywords)
            result, *further = arguments
            if not (known := result.next_steps().get(step)):
                refusal = f"This {type(result).__name__} cannot be passed to {function.__name__}."
                raise ChainError(f"{refusal} {getattr(result, 'leads_on_if', '')}".strip())
            signature = inspect.signature(function)
            # Functions may share a step: select keeps a motor's teeth, and check is given its own.
            known = {name: one for name, one in known.items() if name in signature.parameters}
            known, keywords = _overridden(step, known, keywords)
            left = [one for name, one in signature.parameters.items() if name not in known]
            try:
                signature.replace(parameters=left).bind(*further, **keywords)
            except TypeError as problem:
                raise ChainError(
                    f"{function.__name__}: {problem}. The {type(result).__name__} gives "
                    f"{', '.join(known)}; only a keyword can change those."
                ) from None
            placed = {one.name: value for one, value in zip(left, further, strict=False)}
            return function(**known | placed | keywords)

        return call

    return decorate
