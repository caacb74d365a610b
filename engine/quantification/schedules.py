"""When periodic tests happen. Between two of them the top event's probability is smooth."""

import math

from engine.quantification.evaluation import Scope
from engine.quantification.quantities import Quantities

MOST_TESTS = 100_000


def schedules(quantities: Quantities) -> set[tuple[float, float]]:
    """The interval and the first test of each."""
    scope = Scope(quantities.mission_time)
    scope.define(quantities.parameters)
    tests = (each.arguments for each in quantities.operations() if each.operation == "periodic_test")
    return {(scope.evaluate(arguments[-3]), scope.evaluate(arguments[-2])) for arguments in tests}


def count_tests(quantities: Quantities) -> float:
    end = quantities.mission_time
    return math.fsum((end - first) / interval + 1 for interval, first in schedules(quantities) if first < end)
