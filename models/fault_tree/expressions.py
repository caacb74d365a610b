"""Formulas as data: a tree of named operations over numbers, parameters and time."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum

DEEPEST = 60
"""Of operations within one another. Formulas are walked by recursion, so whatever reads one checks this."""


@dataclass(frozen=True, slots=True)
class Expression:
    operation: str
    arguments: "tuple[float | Expression, ...]" = ()
    name: str = ""
    """A parameter's. It is looked up among the `parameters` of the record that holds the formula."""


Value = float | Expression

TIME = Expression("time")


class Distribution(StrEnum):
    LOGNORMAL = "lognormal"
    NORMAL = "normal"
    UNIFORM = "uniform"
    GAMMA = "gamma"
    BETA = "beta"
    HISTOGRAM = "histogram"
    LOGNORMAL_BY_LOGARITHM = "lognormal_log"


DISTRIBUTIONS = frozenset(map(str, Distribution))

FULL_TEST = 11
"""How many arguments `periodic_test` takes where the test is neither instant nor perfect."""

_MANY = 100_000
_UNARY = ("neg", "not", "abs", "exp", "ln", "log10", "sqrt", "ceil", "floor")
_TRIGONOMETRY = ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")

ARGUMENTS: Mapping[str, Container[int]] = {
    "pi": range(1),
    **dict.fromkeys((*_UNARY, *_TRIGONOMETRY), range(1, 2)),
    **dict.fromkeys(("pow", "mod", "eq", "ne", "lt", "gt", "le", "ge"), range(2, 3)),
    **dict.fromkeys(("add", "sub", "mul", "div", "min", "max", "mean", "and", "or"), range(2, _MANY)),
    "if": range(3, _MANY, 2),
    "exponential": range(2, 3),
    "glm": range(4, 5),
    "weibull": range(4, 5),
    "periodic_test": (4, 5, FULL_TEST),
    "lognormal": range(2, 4),
    **dict.fromkeys(("lognormal_log", "normal", "uniform", "gamma", "beta"), range(2, 3)),
    "histogram": range(3, _MANY, 2),
}
"""How many arguments each operation takes."""


def apply(operation: str, *arguments: Value) -> Expression:
    return Expression(operation, arguments)


def parameter(name: str) -> Expression:
    return Expression("parameter", name=name)


def parts(value: Value | None) -> Iterator[Expression]:
    """The formula and every operation within it."""
    if isinstance(value, Expression):
        yield value
        for argument in value.arguments:
            yield from parts(argument)


def parameter_names(value: Value | None) -> list[str]:
    return [part.name for part in parts(value) if part.operation == "parameter"]


def renamed(value: Value, names: Mapping[str, str]) -> Value:
    if not isinstance(value, Expression):
        return value
    if value.operation == "parameter":
        return parameter(names.get(value.name, value.name))
    return apply(value.operation, *(renamed(each, names) for each in value.arguments))


def depth(value: Value) -> int:
    levels, level = 0, [value]
    while level := [inner for each in level if isinstance(each, Expression) for inner in each.arguments]:
        levels += 1
    return levels
