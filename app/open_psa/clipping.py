"""SCRAM refuses a number whose distribution can stray out of range. Such a number goes out inside min and max."""

import math

from app.quantification.editing import parameters_behind
from engine.quantification.distributions import lognormal_logarithms
from engine.quantification.quantifier import Quantifier
from models.fault_tree.expressions import DISTRIBUTIONS, Distribution, Expression, Value, apply, parts
from models.fault_tree.records import Parameter, Quantified
from models.project.project import Project

_SIGMAS = 6
_TINY = 1e-300
_EXACTLY_BOUNDED = frozenset(
    ("parameter", "time", "add", "sub", "mul", "div", "neg", "exp", "exponential", "glm", "weibull", "periodic_test")
)
"""For other operations SCRAM takes their whole range, even where the arguments are constants."""
_AT_MOST_ONE = ("probability", "factors")
_POSITIVE = ("rate", "test_interval", "scale", "shape")


def clipped(project: Project, record: Quantified, field: str, value: Value | None) -> Value | None:
    if not isinstance(value, Expression):
        return value
    low, high = _reach(project, record, value)
    if low < 0 or (low == 0 and field in _POSITIVE):
        value = apply("max", value, _TINY if field in _POSITIVE else 0.0)
    return apply("min", value, 1.0) if high > 1 and field in _AT_MOST_ONE else value


def _reach(project: Project, record: Quantified, value: Value | None) -> tuple[float, float]:
    """Bounds no narrower than SCRAM's; for a value that it bounds exactly, any that are in range."""
    while isinstance(value, Expression) and value.operation == "parameter":
        named = {each.name: each for id in record.parameters if (each := project.find(Parameter, id))}
        record = named[value.name]
        value = record.value
    behind = [value, *(project.get(Parameter, id).value for id in parameters_behind(project, record))]
    operations = {part.operation for each in behind for part in parts(each)}
    if not isinstance(value, Expression) or operations <= _EXACTLY_BOUNDED:
        return _TINY, 1.0
    if value.operation not in DISTRIBUTIONS:
        return -math.inf, math.inf
    numbers = [Quantifier(project).number(record, "value", each) for each in value.arguments]
    first, second = numbers[:2]
    match value.operation:
        case Distribution.NORMAL:
            return first - _SIGMAS * second, first + _SIGMAS * second
        case Distribution.UNIFORM | Distribution.HISTOGRAM:
            return first, numbers[-2] if len(numbers) > 2 else second
        case Distribution.BETA | Distribution.GAMMA:
            return _TINY, math.inf
    mu, sigma = lognormal_logarithms(value.operation, numbers)
    return _TINY, math.exp(min(mu + _SIGMAS * sigma, 1.0))
