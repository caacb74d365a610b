import re

import pytest
from hypothesis import given, strategies

from app.fault_tree.working import tree_working
from app.formulas.linear import step_text
from engine.fault_tree.snapshot import snapshot
from engine.fault_tree.solver import solve
from tests.support.formulas import evaluate
from tests.support.trees import tree_project


def _steps(project):
    return [step for working in tree_working(project, project["tree"]) for step in working.steps]


def test_a_shared_event_is_reduced_and_counted_once():
    project = tree_project(("and", ("or", "A", "B"), ("or", "A", "C")), A=0.1, B=0.1, C=0.1)
    assert list(map(step_text, _steps(project)))[3:] == [
        "G1 = (A ∨ B)·(A ∨ C)",
        "G1 = A·A ∨ A·C ∨ B·A ∨ B·C",
        "G1 = A ∨ A·C ∨ B·A ∨ B·C",
        "G1 = A ∨ B·C",
        "{A}; {B; C}",
        "Q_A = 0.1",
        "Q_B = 0.1",
        "Q_C = 0.1",
        "Q_G1 = Q_A + (1 − Q_A)·Q_B·Q_C = 0.1 + (1 − 0.1)·0.1·0.1 = 0.109",
    ]


def test_tiny_probabilities_do_not_cancel():
    assert step_text(_steps(tree_project(("or", "A", "B"), A=1e-20, B=1e-20))[-1]).endswith("= 2·10⁻²⁰")


def test_unknown_probabilities_leave_the_algebra_and_a_large_tree_has_no_working():
    assert step_text(_steps(tree_project(("or", "A", "B"), A=0.1))[-1]) == "{A}; {B}"
    assert not _steps(tree_project(("or", *(f"E{number}" for number in range(17)))))


def _gates(inputs):
    operators = strategies.sampled_from(["and", "or", "and", "or", "xor", "nand", "nor", 2])
    return strategies.tuples(operators, strategies.lists(inputs, min_size=2, max_size=3, unique=True)).map(
        lambda gate: (gate[0], *gate[1])
    )


@given(_gates(strategies.recursive(strategies.sampled_from("ABCDEH"), _gates, max_leaves=3)), strategies.booleans())
def test_the_working_agrees_with_the_engine(formula, house):
    project = tree_project(formula, A=0.1, B=0.25, C=0.4, D=0.03, E=0.7, H=house)
    logic, probabilities = snapshot(project, "G1")
    solution, steps = solve(logic), _steps(project)
    numbers = [value for formula in steps[-1].formulas if (value := evaluate(formula)) is not None]
    assert numbers and numbers == pytest.approx([solution.probability(probabilities)] * len(numbers), rel=1e-4)
    for step in steps:
        if step.title == "Minimal cut sets":
            shown = [sorted(re.findall(r"\w", each)) for each in re.findall("{(.*?)}", step_text(step))]
            assert sorted(shown) == sorted(sorted(each.events) for each in solution.cut_sets(probabilities, 99).listed)
