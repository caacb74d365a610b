"""NumPy's functions for single numbers, so that one formula serves both and small trees need no NumPy."""

import math
import operator
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

Numbers = Any
"""A float, or an array of them."""

Arithmetic = Any
"""NumPy, or SCALAR."""


def _lenient(function: Callable[..., float]) -> Callable[..., float]:
    """As in NumPy, no exception: the branch of an `if` that is not taken may be undefined."""

    def calculate(*arguments: float) -> float:
        try:
            return float(function(*arguments))
        except OverflowError:
            return math.inf
        except (ValueError, ZeroDivisionError):
            return math.nan

    return calculate


_SAME_NAME = ("exp", "expm1", "log", "log10", "sqrt", "ceil", "floor", "trunc", "fabs", "fmod")
_TRIGONOMETRY = ("sin", "cos", "tan", "sinh", "cosh", "tanh")

SCALAR = SimpleNamespace(
    **{name: _lenient(getattr(math, name)) for name in (*_SAME_NAME, *_TRIGONOMETRY)},
    arcsin=_lenient(math.asin),
    arccos=_lenient(math.acos),
    arctan=math.atan,
    any=bool,
    power=_lenient(math.pow),
    divide=_lenient(operator.truediv),
    minimum=lambda a, b: a if a < b or math.isnan(a) else b,
    maximum=lambda a, b: a if a > b or math.isnan(a) else b,
    where=lambda condition, yes, no: yes if condition else no,
)
