"""Interpreted against compiled kernels, and small tables that must be swept against roomy ones."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy
import pytest

from engine.fault_tree import trials
from engine.fault_tree.analysis import Request, analyze
from engine.fault_tree.diagrams import building, machines
from engine.fault_tree.importance import unions
from engine.fault_tree.kernels.runner import Runner
from engine.fault_tree.solver import solve
from tests.support.logics import COHERENT, random_logic, random_probabilities, tangled_logic

EVERYTHING = Request(50, importance=True, gate_probabilities=True)
LOGICS = [tangled_logic(1, 16, 30), random_logic(2, 25, 45, COHERENT), tangled_logic(3, 16, 30, negated=20)]


def results(logic, request=EVERYTHING):
    return replace(analyze(logic, random_probabilities(0, [f"e{at}" for at in range(99)]), request), seconds=0)


def interpret(monkeypatch, always):
    monkeypatch.setattr(Runner, "interprets", lambda *_any: always)


@pytest.fixture(params=["first try", "race"])
def _either_machine(request, monkeypatch):
    if request.param == "race":
        monkeypatch.setattr(building, "_SMALL_FIRST_TRY", -(10**6))
        monkeypatch.setattr(building, "_LATER_TRY", -(10**6))
        monkeypatch.setattr(building, "_SHORTEST_LAP", 30)


@pytest.mark.usefixtures("_either_machine")
@pytest.mark.parametrize("logic", LOGICS)
def test_both_paths_give_the_same_bits(logic, monkeypatch):
    interpret(monkeypatch, True)
    interpreted = results(logic)
    interpret(monkeypatch, False)
    assert results(logic) == interpreted
    assert interpreted.cut_set_count > 1


@pytest.mark.usefixtures("_either_machine")
@pytest.mark.parametrize("logic", LOGICS)
def test_sweeping_changes_nothing(logic, monkeypatch):
    interpret(monkeypatch, False)
    roomy = results(logic)
    monkeypatch.setattr(machines, "SWEPT_FROM", 4)
    monkeypatch.setattr(machines, "_FIRST_CAPACITY", 4)
    swept = results(logic)
    assert swept.count_by_order == roomy.count_by_order
    assert swept.gate_probabilities == pytest.approx(roomy.gate_probabilities, rel=1e-12)
    for name, each in roomy.importance.items():
        found = swept.importance[name]
        assert (found.birnbaum, found.fussell_vesely or 0) == pytest.approx((each.birnbaum, each.fussell_vesely or 0))


@pytest.mark.parametrize("logic", LOGICS)
@pytest.mark.parametrize("compiled", [False, True])
def test_many_trials_at_once_equal_each_alone(logic, compiled, monkeypatch):
    monkeypatch.setattr(trials, "is_compiled", lambda _kernel: compiled)
    solution = solve(logic)
    rows = numpy.random.default_rng(1).random((2603, len(solution.events))) ** 3
    found = solution.probabilities(rows)
    assert len(found) == len(rows)
    alone = [solution.probability(dict(zip(solution.events, row.tolist(), strict=True))) for row in rows[::-100]]
    assert found[::-100] == pytest.approx(alone, rel=1e-12)


def test_a_union_that_is_too_costly_gives_way_to_the_marked_sum(monkeypatch):
    monkeypatch.setattr(unions, "_STEPS_FOR_ONE", 1)
    result = results(LOGICS[0], Request(1000, importance=True))
    marked = {name: each.fussell_vesely for name, each in result.importance.items() if each.approximate}
    sums = {name: sum(each.probability for each in result.cut_sets if name in each.events) for name in marked}
    assert len(marked) > 10
    assert marked == pytest.approx({name: total / result.probability for name, total in sums.items()})


def test_a_tree_of_fifty_events_imports_neither_numba_nor_numpy():
    script = """
import sys
from engine.fault_tree.analysis import Request, results_of, solve
from tests.support.logics import tangled_logic
solution = solve(tangled_logic(3, 50, 24))
result = results_of(solution, dict.fromkeys(solution.events, 0.01), Request(20, 3, 1e-7, True, True))
assert result.cut_sets and solution.probabilities([[0.01] * len(solution.events)]) == [result.probability]
print(*{"numba", "numpy"} & set(sys.modules))
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=Path(__file__).parents[3], capture_output=True, text=True)
    assert (done.stdout.strip(), done.stderr) == ("", "")
