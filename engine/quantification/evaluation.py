"""Works out formulas, for one number or for arrays of times or trials."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce

from engine.quantification import distributions, laws
from engine.quantification.arithmetic import SCALAR, Arithmetic, Numbers
from engine.quantification.domains import check_arguments
from engine.quantification.imperfect_tests import ImperfectTest
from models.fault_tree.expressions import DISTRIBUTIONS, FULL_TEST, Expression, Value

CLIP = "clip"
"""Marks a value that must stay from 0 to 1 when it is sampled. No record holds this operation."""

_FUNCTIONS = {
    **{name: name for name in ("exp", "log10", "sqrt", "ceil", "floor", "sin", "cos", "tan", "sinh", "cosh", "tanh")},
    "abs": "fabs",
    "ln": "log",
    "asin": "arcsin",
    "acos": "arccos",
    "atan": "arctan",
    "pow": "power",
}
_FOLDS = {"div": "divide", "min": "minimum", "max": "maximum"}
_OPERATORS = {"add": operator.add, "sub": operator.sub, "mul": operator.mul}
_COMPARISONS = ("eq", "ne", "lt", "gt", "le", "ge")


def _first_true(on: Arithmetic, *arguments: Numbers) -> Numbers:
    """Pairs of a condition and its value, then the value where none holds."""
    chosen = arguments[-1]
    for at in reversed(range(0, len(arguments) - 1, 2)):
        chosen = on.where(arguments[at] != 0, arguments[at + 1], chosen)
    return chosen


def _periodic_test(on: Arithmetic, *arguments: Numbers) -> Numbers:
    if len(arguments) == FULL_TEST:
        return ImperfectTest(*arguments[:-1]).unavailability(on, arguments[-1])
    return laws.periodic_test(on, *arguments)


_OTHERS: Mapping[str, Callable[..., Numbers]] = {
    "pi": lambda _on: math.pi,
    "neg": lambda _on, x: -x,
    "not": lambda _on, x: 1.0 * (x == 0),
    "and": lambda _on, *xs: 1.0 * reduce(operator.and_, (x != 0 for x in xs)),
    "or": lambda _on, *xs: 1.0 * reduce(operator.or_, (x != 0 for x in xs)),
    "mod": lambda on, x, y: on.fmod(on.trunc(x), on.trunc(y)),
    CLIP: lambda _on, x: x,
    "mean": lambda _on, *xs: sum(xs) / len(xs),
    "if": _first_true,
    "exponential": laws.exponential,
    "glm": laws.glm,
    "weibull": laws.weibull,
    "periodic_test": _periodic_test,
}


class Scope:
    """A time and the parameters' values. Each distribution stands at its mean."""

    def __init__(self, time: Numbers, on: Arithmetic = SCALAR) -> None:
        self.time, self.on = time, on
        self.parameters: dict[str, Numbers] = {}

    def define(self, parameters: Mapping[str, Value]) -> None:
        """Each must come after those that it names."""
        for id, value in parameters.items():
            self.parameters[id] = self.evaluate(value)

    def evaluate(self, value: Value) -> Numbers:
        if not isinstance(value, Expression):
            return float(value)
        if value.operation == "parameter":
            return self.parameters[value.name]
        if value.operation == "time":
            return self.time
        return self.calculate(value.operation, [self.evaluate(each) for each in value.arguments])

    def calculate(self, operation: str, arguments: Sequence[Numbers]) -> Numbers:
        if operation in _OTHERS:
            return _OTHERS[operation](self.on, *arguments)
        if operation in DISTRIBUTIONS:
            return distributions.mean(self.on, operation, arguments)
        if operation in _OPERATORS:
            return reduce(_OPERATORS[operation], arguments)
        if operation in _FOLDS:
            return reduce(getattr(self.on, _FOLDS[operation]), arguments)
        if operation in _COMPARISONS:
            return 1.0 * getattr(operator, operation)(*arguments)
        return getattr(self.on, _FUNCTIONS[operation])(*arguments)


class CheckingScope(Scope):
    """Raises Unusable at an argument that makes no sense."""

    def calculate(self, operation: str, arguments: Sequence[float]) -> Numbers:
        check_arguments(operation, arguments)
        return super().calculate(operation, arguments)
