"""Trees that are very deep, very wide, or too large for their budget."""

import math

import pytest

from engine.fault_tree.analysis import Request, analyze
from engine.fault_tree.logic import Formula, Logic
from engine.fault_tree.solver import solve
from models.fault_tree.records import Operator
from models.project.problems import InputError
from tests.support.logics import tangled_logic

EVERYTHING = Request(importance=True, gate_probabilities=True)


def test_a_chain_five_thousand_gates_deep():
    gates, expected = {}, 0.3
    for at in range(5000):
        gates[f"g{at + 1}"] = Formula(Operator.AND if at % 2 else Operator.OR, (f"g{at}", f"e{at}"))
        expected = 0.3 * expected if at % 2 else 1 - 0.7 * (1 - expected)
    result = analyze(Logic("g5000", gates), dict.fromkeys(["g0", *(f"e{at}" for at in range(5000))], 0.3), EVERYTHING)
    assert result.probability == result.gate_probabilities["g5000"] == pytest.approx(expected)
    assert (result.cut_set_count, set(result.cut_sets[0].events)) == (2501, {"e4999", "e4998"})
    assert result.importance["e4999"].rrw == math.inf


@pytest.mark.parametrize("needed", [1, 3, 10_000])
def test_a_gate_with_ten_thousand_inputs(needed):
    names, p = tuple(f"e{at}" for at in range(10_000)), 0.9999 if needed == 10_000 else 1e-4
    logic = Logic("top", {"top": Formula(Operator.AT_LEAST, names, needed)})
    result = analyze(logic, dict.fromkeys(names, p), Request(importance=True))
    fewer = sum(math.comb(10_000, k) * p**k * (1 - p) ** (10_000 - k) for k in range(min(needed, 3)))
    assert result.probability == pytest.approx(p**10_000 if needed == 10_000 else 1 - fewer)
    assert result.count_by_order == (*[0] * needed, math.comb(10_000, needed))
    assert not any(each.approximate for each in result.importance.values())


@pytest.mark.parametrize("groups", [30, 400])
def test_counts_are_exact_past_every_machine_number(groups):
    gates = {f"g{at}": Formula(Operator.OR, tuple(f"e{at}-{each}" for each in range(7))) for at in range(groups)}
    solution = solve(Logic("top", gates | {"top": Formula(Operator.AND, tuple(gates))}))
    assert solution.cut_sets(dict.fromkeys(solution.events, 0.1), 1).count_by_order == (*[0] * groups, 7**groups)


def test_a_tree_past_its_budget_stops_and_says_what_to_do():
    stages = []
    with pytest.raises(InputError, match=r"budget of 16 MB\. Raise it .*, or analyse the gates under"):
        solve(tangled_logic(1, 150, 400), 16, lambda stage, _share: stages.append(stage))
    assert len(stages) > 3


def test_a_tight_budget_gives_the_same_answer():
    logic = tangled_logic(1, 52, 50)
    p = {f"e{at}": 0.1 for at in range(52)}
    tight, roomy = (analyze(logic, p, Request(memory=memory)) for memory in (16, 2048))
    assert (tight.probability, tight.count_by_order) == (pytest.approx(roomy.probability), roomy.count_by_order)
