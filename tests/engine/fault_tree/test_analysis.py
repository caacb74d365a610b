import math

import pytest

from engine.fault_tree.analysis import Importance, Request, analyze
from engine.fault_tree.snapshot import snapshot
from tests.support.trees import tree_project


def solve(formula, **probabilities):
    return analyze(
        *snapshot(tree_project(formula, **probabilities), "G1"),
        Request(10_000, importance=True, gate_probabilities=True),
    )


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
    assert (result.count_by_order, set(result.unknown)) == ((0, 1, 1), {"A", "C"})
    assert result.rare_event is result.upper_bound is result.importance is None


def test_only_gates_over_an_unknown_event_are_unknown():
    result = solve(("or", ("and", "B", "C"), "A"), B=0.5, C=0.2)
    assert result.gate_probabilities == {"G1": None, "G2": pytest.approx(0.1)}


def test_an_event_in_every_cut_set_has_an_infinite_rrw():
    assert solve(("and", "A", "B"), A=0.1, B=0.2).importance["A"].rrw == math.inf


def test_not_logic():
    result = solve(("and", "A", ("not", "B")), A=0.1, B=0.2)
    assert (result.probability, cut_sets(result)) == (pytest.approx(0.08), {"A"})
    assert result.importance["B"].birnbaum == pytest.approx(-0.1)
    assert result.importance["A"].raw == pytest.approx(10)
    assert result.importance["A"].fussell_vesely is None


def test_one_event_under_the_top_has_its_importance():
    assert solve(("or", "A"), A=0.25).importance == {"A": Importance(1, 1, 1, 1, 4, math.inf)}


def test_ratios_to_an_impossible_top_event_are_undefined_or_infinite():
    importance = solve(("and", "A", "B"), A=0.0, B=0.5).importance
    assert importance["A"] == Importance(0.5, None, None, None, math.inf, None)
    assert importance["B"] == Importance(0, None, None, None, None, None)


def test_an_event_that_cannot_matter_has_no_importance():
    assert solve(("or", "A", ("and", "A", "B")), A=0.5, B=0.25).importance["B"] == Importance(0, 0, 0, 0.25, 1, 1)


def test_tiny_values_survive_negation():
    result = solve(("not", ("and", ("not", "A"), ("nor", "B", "C"))), A=1e-20, B=1e-20, C=1e-20)
    assert result.probability == pytest.approx(3e-20, rel=1e-12, abs=0)
    nearly_certain = ("nand", "A", "B")
    assert solve(("nor", nearly_certain, "C"), A=1e-20, B=1e-20, C=0.5).probability == pytest.approx(5e-41, abs=0)


def test_the_bounds_of_tiny_cut_sets_do_not_cancel():
    result = solve(("or", "A", "B"), A=1e-20, B=1e-20)
    assert (result.rare_event, result.upper_bound) == pytest.approx((2e-20, 2e-20), rel=1e-12, abs=0)


def test_a_cut_set_exactly_at_the_probability_limit_stays():
    taken = snapshot(tree_project(("or", ("and", "A", "B"), "C"), A=0.1, B=0.7, C=0.06), "G1")
    result = analyze(*taken, Request(min_probability=0.07))
    assert (cut_sets(result), result.cut_set_count, result.total_cut_sets) == ({"AB"}, 1, 2)
    assert result.probability == pytest.approx(1 - 0.93 * 0.94)


def test_a_module_that_cannot_occur_is_in_no_cut_set():
    never = ("and", (2, "A", "B", "C"), (2, ("not", "A"), ("not", "B"), ("not", "C")))
    each = dict.fromkeys("ABCD", 0.5)
    assert cut_sets(solve(("or", never, "D"), **each)) == {"D"}
    assert cut_sets(solve(("and", never, "D"), **each)) == set()
