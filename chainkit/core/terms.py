"""A formula is written once, as a plain function, and gives its own working.

Given floats or arrays, such a function returns the same. Given terms, it returns a term: the same
value, which also knows the formula in symbols and the numbers as they would be keyed in.

>>> speed = term("s", 30, "m") / (2 * term("t", 5))
>>> speed.symbols, speed.numbers, float(speed)
('s / (2 t)', '30 m / (2 × 5)', 3.0)

Angles are in degrees.
"""

import math
import operator
import re
import sys
from collections.abc import Callable
from typing import Any, Self

from ..units import G, metric_or_inch, show_precisely

_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly each binds
_PLAIN = frozenset({float, int})
_SIGNS = {
    "+": (operator.add, _SUM),
    "−": (operator.sub, _SUM),
    "×": (operator.mul, _PRODUCT),
    "/": (operator.truediv, _PRODUCT),
    "^": (operator.pow, _POWER),
}


class Constant(float):
    """A number with its own text in the working, such as 2π or a factor that converts units."""

    texts: tuple[str, str]  # in metric and in inch units
    symbol: str

    def __new__(cls, value: float, metric: str = "", inch: str = "", symbol: str = "") -> Self:
        made = super().__new__(cls, value)
        made.texts, made.symbol = (metric or f"{value:g}", inch or metric or f"{value:g}"), symbol
        return made


def _operation(sign: str, reflected: bool = False) -> Callable[..., Any]:
    def method(self: float, other: float) -> "Term":
        return _combined(other, sign, self) if reflected else _combined(self, sign, other)

    return method


class Term(Constant):
    """A value with its formula, in symbols and in numbers.

    It is a subclass of ``Constant`` and ``float``, so arithmetic with either also gives a Term.
    """

    symbols: str
    numbers: str
    binding: int

    __add__, __radd__ = _operation("+"), _operation("+", True)
    __sub__, __rsub__ = _operation("−"), _operation("−", True)
    __mul__, __rmul__ = _operation("×"), _operation("×", True)
    __truediv__, __rtruediv__ = _operation("/"), _operation("/", True)
    __pow__ = _operation("^")


def _made(value: float, symbols: str, numbers: str, binding: int = _ATOM) -> Term:
    made = float.__new__(Term, value)
    made.symbols, made.numbers, made.binding = symbols, numbers, binding
    return made


def term(symbol: str, value: float, unit: str = "", digits: int = 5) -> Term:
    """Return a quantity, in a metric unit, for a formula. A difference may need more digits."""
    return _made(value, symbol, show_precisely(value, unit, digits))


def as_term(number: float) -> Term:
    if isinstance(number, Term):
        return number
    if not isinstance(number, Constant):
        return term(show_precisely(number), number)
    text = metric_or_inch(*number.texts)
    return _made(number, text if text == "1" else number.symbol or text, text)


def _bracketed(part: Term, least_binding: int) -> Term:
    if part.binding >= least_binding:
        return part
    return _made(part, f"({part.symbols})", f"({part.numbers})")


def _combined(first: float, sign: str, second: float) -> Term:
    (operation, binding), left, right = _SIGNS[sign], as_term(first), as_term(second)
    value = operation(float(first), float(second))
    if binding == _PRODUCT and right.symbols == "1":  # a conversion that these units do not need
        return _made(value, left.symbols, left.numbers, left.binding)
    if sign == "×" and left.symbols == "1":
        return _made(value, right.symbols, right.numbers, right.binding)
    left = _bracketed(left, binding + (sign == "^"))
    right = _bracketed(right, binding + (sign in "−/^"))
    if sign == "^":
        return _raised(value, left, right)
    needs_a_sign = re.search(r" / |\b[a-z]{3,}$", left.symbols) or re.match(
        r"\d|[a-z]{3,}\b(?!\()", right.symbols
    )
    between = " " if sign == "×" and not needs_a_sign else f" {sign} "
    numbers = f"{left.numbers} {sign} {right.numbers}"
    return _made(value, left.symbols + between + right.symbols, numbers, binding)


def _raised(value: float, base: Term, exponent: Term) -> Term:
    has_a_unit = " " in base.numbers and not base.numbers.endswith(")")
    numbers = f"({base.numbers})" if has_a_unit else base.numbers
    if exponent.symbols == "2":
        return _made(value, f"{base.symbols}²", f"{numbers}²", _POWER)
    symbols = f"{base.symbols}^{exponent.symbols}"
    return _made(value, symbols, f"{numbers}^{exponent.numbers}", _POWER)


def _function(
    name: str, of_floats: Callable[..., float], of_arrays: Callable[..., float]
) -> Callable[..., float]:
    """``of_arrays`` takes the numpy module first. A caller with an array has imported it."""

    def apply(*arguments: float) -> float:
        if _PLAIN.issuperset(map(type, arguments)):
            return of_floats(*arguments)
        if Term not in map(type, arguments):
            arrays = any(getattr(argument, "ndim", 0) for argument in arguments)
            return of_arrays(sys.modules["numpy"], *arguments) if arrays else of_floats(*arguments)
        parts = [as_term(argument) for argument in arguments]
        symbols = ", ".join(part.symbols for part in parts)
        numbers = ", ".join(part.numbers for part in parts)
        return _made(of_floats(*map(float, arguments)), f"{name}({symbols})", f"{name}({numbers})")

    return apply


sin = _function("sin", lambda x: math.sin(math.radians(x)), lambda np, x: np.sin(np.radians(x)))
cos = _function("cos", lambda x: math.cos(math.radians(x)), lambda np, x: np.cos(np.radians(x)))
tan = _function("tan", lambda x: math.tan(math.radians(x)), lambda np, x: np.tan(np.radians(x)))
asin = _function(
    "asin",
    lambda x: math.degrees(math.asin(min(1, x))),
    lambda np, x: np.degrees(np.arcsin(np.minimum(1, x))),
)
sqrt = _function("√", lambda x: math.sqrt(max(0, x)), lambda np, x: np.sqrt(np.maximum(0, x)))
least = _function("min", min, lambda np, a, b: np.minimum(a, b))

HALF_TURN = Constant(180, "180°")
GRAVITY = Constant(G, "9.8066", inch="1", symbol="g")  # a pound weighs a pound-force
MM_PER_M = Constant(1000, inch="12")
