import math
import random
from itertools import product

import pytest

from engine.fault_tree.analysis import Request, analyze
from engine.fault_tree.snapshot import snapshot
from tests.support.trees import tree_project


def solve(formula, **probabilities):
    return analyze(*snapshot(tree_project(formula, **probabilities), "G1"), Request(cut_sets=10_000))


def cut_sets(result):
    return {"".join(sorted(each.events)) for each in result.cut_sets}


@pytest.mark.parametrize(
    ("formula", "each", "probability", "sets"),
    [
        (("or", "A", "B"), 0.5, 0.75, {"A", "B"}),
        (("and", ("or", "A", "B"), ("or", "A", "C")), 0.1, 0.109, {"A", "BC"}),
        ((2, "A", "B", "C"), 0.2, 0.104, {"AB", "AC", "BC"}),
        ((3, "A", "B", "C"), 1e-5, 1e-15, {"ABC"}),
        ((2, "A", "B", "C", "D"), 1e-5, 5.99992e-10, {"AB", "AC", "AD", "BC", "BD", "CD"}),
        (("or", "A", "B"), 1e-20, 2e-20, {"A", "B"}),
        (("or", "A"), 0.3, 0.3, {"A"}),
    ],
)
def test_worked_values(formula, each, probability, sets):
    result = solve(formula, **dict.fromkeys("ABCD", each))
    assert result.probability == pytest.approx(probability, rel=1e-6, abs=0)
    assert cut_sets(result) == sets


def test_a_house_event_is_in_no_cut_set():
    assert cut_sets(solve(("and", "A", "H"), A=0.1, H=True)) == {"A"}


def test_certain_and_impossible_top_events():
    assert cut_sets(solve(("or", "A", "H"), A=0.1, H=True)) == {""}
    assert solve(("and", "A", "H"), A=0.1, H=False).cut_set_count == 0


def test_a_tree_without_numbers_gives_its_cut_sets_by_order():
    result = solve(("or", ("and", "B", "C"), "A"), B=0.9)
    assert result.probability is None
    assert [sorted(each.events) for each in result.cut_sets] == [["A"], ["B", "C"]]


def random_formula(chance, depth):
    events = chance.sample("ABCDEFG", chance.randint(1, 3))
    inputs = [*events, *(random_formula(chance, depth - 1) for _ in range(chance.randint(0, 2) if depth else 0))]
    operator = chance.choice(["and", "or", "and", "or", chance.randint(1, len(inputs)), "xor", "nand", "nor", "not"])
    return (operator, inputs[-1]) if operator == "not" else (operator, *inputs)


def occurs(formula, failed):
    if isinstance(formula, str):
        return formula in failed
    operator, values = formula[0], [occurs(each, failed) for each in formula[1:]]
    if isinstance(operator, int):
        return sum(values) >= operator
    plain = {"and": all(values), "or": any(values), "xor": sum(values) % 2 == 1}
    return plain[operator] if operator in plain else not plain["and" if operator == "nand" else "or"]


@pytest.mark.parametrize("seed", range(150))
def test_random_trees_against_truth_tables(seed):
    chance = random.Random(seed)
    formula, p = random_formula(chance, 3), {name: chance.random() for name in "ABCDEFG"}
    states = [{name for name, on in zip(p, row, strict=True) if on} for row in product((0, 1), repeat=len(p))]
    failing = [state for state in states if occurs(formula, state)]
    expected = sum(math.prod(p[name] if name in state else 1 - p[name] for name in p) for state in failing)
    result = solve(formula, **p)
    assert result.probability == pytest.approx(expected, abs=1e-12)
    assert cut_sets(result) == {"".join(sorted(each)) for each in failing if not any(other < each for other in failing)}
    listed = [each.probability for each in result.cut_sets]
    assert listed == pytest.approx(sorted(listed, reverse=True))
