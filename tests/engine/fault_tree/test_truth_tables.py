"""Every result of small random trees, against exact fractions."""

import math
import random
from collections import Counter

import numpy
import pytest

from engine.fault_tree.solver import solve
from tests.support.logics import ANY, COHERENT, TruthTable, random_logic, random_probabilities

EXTREMES = (0.0, 1.0, 1e-20, 1e-12, 1e-7, 0.5, 1 - 1e-12)


def close(expected, tolerance=1e-12):
    return None if expected is None else pytest.approx(float(expected), rel=tolerance, abs=0)


def over(above, below):
    return above / below if below else math.copysign(math.inf, above) if above else None


@pytest.fixture(params=range(8), scope="module")
def cases(request):
    found = []
    for seed in range(30 * request.param, 30 * request.param + 30):
        logic = random_logic(seed, 5 + seed % 4, 3 + seed % 8, ANY if seed % 3 == 0 else COHERENT, seed % 5 // 3)
        solution, chance = solve(logic), random.Random(seed)
        p = random_probabilities(seed, solution.events)
        if seed % 7 < 3:
            p = {name: chance.choice(EXTREMES) for name in p}
        found.append((solution, p, TruthTable(logic, p)))
    return found


def test_probabilities(cases):
    for solution, p, table in cases:
        top, rows = table.probability(table.failing), [list(p.values())] * 2
        assert solution.probability(p) == close(top)
        assert solution.probabilities(rows) == solution.probabilities(numpy.array(rows)) == [close(top)] * 2
        gates = solution.gate_probabilities(p)
        assert gates == {name: close(table.of_gate(name)) for name in gates}
        assert table.logic.top in gates


@pytest.mark.parametrize(("max_order", "min_probability"), [(None, 0), (2, 0), (None, 3e-3), (3, 3e-5)])
def test_cut_sets(cases, max_order, min_probability):
    for solution, p, table in cases:
        short = (each for each in table.cut_sets if len(each) <= (max_order or 99))
        expected = {each: value for each in short if (value := table.of_cut_set(each)) >= min_probability}
        found, orders = solution.cut_sets(p, 1000, max_order, min_probability), Counter(map(len, expected))
        assert {frozenset(each.events): each.probability for each in found.listed} == pytest.approx(
            {each: float(value) for each, value in expected.items()}, rel=1e-12, abs=0
        )
        assert found.count_by_order == tuple(orders[order] for order in range(max(orders, default=-1) + 1))
        assert found.total == len(table.cut_sets)
        first = solution.cut_sets(p, 2, max_order, min_probability)
        best = sorted(expected.values(), reverse=True)[:2]
        assert [each.probability for each in first.listed] == [close(each, 1e-10) for each in best]
        assert first.rare_event == close(sum(expected.values()))
        assert first.upper_bound == close(1 - math.prod(1 - each for each in expected.values()))


def test_importance(cases):
    for solution, p, table in cases:
        top = table.probability(table.failing)
        for name, found in solution.importance(p).items():
            p0, p1 = (table.probability(table.failing, **{name: value}) for value in (False, True))
            # Under NOT logic, failures that raise and that lower the top can truly cancel.
            scale = 0 if solution.coherent else 1e-15 * (p0 + p1)
            assert found.birnbaum == pytest.approx(float(p1 - p0), rel=1e-7, abs=scale)
            assert found.criticality == close(over(table.p[name] * found.birnbaum, top))
            assert found.fussell_vesely == close(over(table.of_union(name), top) if solution.coherent else None)
            assert found.diagnosis == close(over(table.p[name] * p1, top))
            assert (found.raw, found.rrw) == (close(over(p1, top)), close(over(top, p0)))
            assert not found.approximate
