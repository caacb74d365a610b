"""When periodic tests happen. Between two of them the top event's probability is smooth."""

import math

from engine.quantification.evaluation import Scope
from engine.quantification.imperfect_tests import ImperfectTest
from engine.quantification.quantities import Quantities
from models.fault_tree.expressions import FULL_TEST

MOST_TESTS = 100_000


def schedules(quantities: Quantities) -> set[tuple[float, float]]:
    """The interval and the first test of each. A test that takes time counts twice: as it starts and as it ends."""
    scope = Scope(quantities.mission_time)
    scope.define(quantities.parameters)
    tests = (each.arguments for each in quantities.operations() if each.operation == "periodic_test")
    found = set()
    for arguments in tests:
        numbers = [scope.evaluate(each) for each in arguments[:-1]]
        if len(arguments) == FULL_TEST:
            test = ImperfectTest(*numbers)
            found |= {(test.interval, test.first), (test.interval, test.first + test.duration)}
        else:
            found.add((numbers[-2], numbers[-1]))
    return found


def count_tests(quantities: Quantities) -> float:
    end = quantities.mission_time
    return math.fsum((end - first) / interval + 1 for interval, first in schedules(quantities) if first < end)
