"""Which numbers make sense where."""

import math
from collections.abc import Callable, Mapping, Sequence

from engine.quantification.distributions import histogram_bins
from models.fault_tree.expressions import FULL_TEST
from models.notation.numbers import format_number
from resources.language import N_, _


class Unusable(Exception):
    """A number cannot be had. The message says what is wrong; with none, something is merely not filled in."""


Rule = tuple[Callable[[float], bool], str]

PROBABILITY: Rule = (lambda x: 0 <= x <= 1, N_("a probability must be from 0 to 1, not {value}"))
FACTOR: Rule = (lambda x: 0 <= x <= 1, N_("a common-cause factor must be from 0 to 1, not {value}"))
_ANY: Rule = (lambda _x: True, "")
_RATE: Rule = (lambda x: x >= 0, N_("a rate must be 0 or more, not {value}"))
_TIME: Rule = (lambda x: x >= 0, N_("a time must be 0 or more, not {value}"))
_INTERVAL: Rule = (lambda x: x > 0, N_("the time between tests must be above 0, not {value}"))
_SCALE: Rule = (lambda x: x > 0, N_("a scale must be above 0, not {value}"))
_SHAPE: Rule = (lambda x: x > 0, N_("a shape must be above 0, not {value}"))
_MEAN: Rule = (lambda x: x > 0, N_("the mean of a lognormal distribution must be above 0, not {value}"))
_ERROR_FACTOR: Rule = (lambda x: x >= 1, N_("an error factor must be 1 or more, not {value}"))
_LEVEL: Rule = (lambda x: 0.5 < x < 1, N_("the level of an error factor must be between 0.5 and 1, not {value}"))
_DEVIATION: Rule = (lambda x: x >= 0, N_("a standard deviation must be 0 or more, not {value}"))

FIELD_RULES: Mapping[str, Rule] = {
    "probability": PROBABILITY,
    "rate": _RATE,
    "repair_rate": _RATE,
    "test_interval": _INTERVAL,
    "first_test": _TIME,
    "scale": _SCALE,
    "shape": _SHAPE,
    "factors": FACTOR,
    "value": _ANY,
}

_ARGUMENT_RULES: Mapping[tuple[str, int], Sequence[Rule]] = {
    ("exponential", 2): (_RATE, _TIME),
    ("glm", 4): (PROBABILITY, _RATE, _RATE, _TIME),
    ("weibull", 4): (_SCALE, _SHAPE, _TIME, _TIME),
    ("periodic_test", 4): (_RATE, _INTERVAL, _TIME, _TIME),
    ("periodic_test", 5): (_RATE, _RATE, _INTERVAL, _TIME, _TIME),
    ("periodic_test", FULL_TEST): (
        *(_RATE, _RATE, _RATE, _INTERVAL, _TIME),
        *(PROBABILITY, _TIME, _ANY, PROBABILITY, PROBABILITY, _TIME),
    ),
    ("lognormal", 2): (_MEAN, _ERROR_FACTOR),
    ("lognormal", 3): (_MEAN, _ERROR_FACTOR, _LEVEL),
    ("lognormal_log", 2): (_ANY, _DEVIATION),
    ("normal", 2): (_ANY, _DEVIATION),
    ("uniform", 2): (_ANY, _ANY),
    ("gamma", 2): (_SHAPE, _SCALE),
    ("beta", 2): (_SHAPE, _SHAPE),
}


def require(rule: Rule, number: float) -> None:
    if not math.isfinite(number):
        raise Unusable(_("the formula has no value: it divides by 0, overflows, or takes an impossible root or log"))
    holds, message = rule
    if not holds(number):
        raise Unusable(_(message).format(value=format_number(number)))


def argument_rules(operation: str, count: int) -> Sequence[Rule]:
    return _ARGUMENT_RULES.get((operation, count), ())


def check_arguments(operation: str, arguments: Sequence[float]) -> None:
    for rule, number in zip(argument_rules(operation, len(arguments)), arguments, strict=False):
        require(rule, number)
    if operation == "periodic_test" and len(arguments) == FULL_TEST and arguments[6] > arguments[3]:
        raise Unusable(_("a test cannot last longer than the time between tests"))
    if operation == "uniform" and not 0 <= arguments[1] - arguments[0] < math.inf:
        raise Unusable(_("the upper bound cannot be below the lower"))
    if operation == "histogram":
        bins = histogram_bins(arguments)
        if not all(0 < high - low < math.inf for low, high, _weight in bins):
            raise Unusable(_("each bound of a histogram must be above the one before"))
        if min(arguments[2::2]) < 0 or not 0 < sum(arguments[2::2]) < math.inf:
            raise Unusable(_("the weights of a histogram must be 0 or more, and not all 0"))
