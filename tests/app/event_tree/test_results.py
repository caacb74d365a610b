import math
from itertools import product

import pytest
from hypothesis import given, strategies

from app.editing.edit import Edit
from app.event_tree.editing import set_transfer
from app.formulas.linear import step_text
from app.kinds.registry import kind_of
from app.quantification.groups import new_group
from models.event_tree.paths import branches_of
from models.event_tree.records import EventTree
from models.fault_tree.records import Event, Gate
from models.project.problems import InputError
from models.project.project import Project
from tests.support.risk_models import blocks, event_tree, example, frequencies, problems, summary
from tests.support.trees import tree_project

TWO_SYSTEMS = (0, (None, (1, (None, "neither"), ("G3", "second"))), ("G2", (1, ("-G3", "first"), ("G3", "both"))))


def systems():
    return tree_project(("and", ("or", "S", "A"), ("or", "S", "B")), S=0.1, A=0.1, B=0.1)


def test_the_dust_explosion_gives_the_worked_values():
    project = example("dust-explosion")
    (tree,) = project.all(EventTree)
    expected = [2e-3, 7.91208e-3, 7.92e-6, 7.992e-5, 8e-8]
    assert list(frequencies(project, tree).values()) == pytest.approx(expected, rel=1e-12)
    damages = [400, 1500, 6000, 90000, 250000]
    result = summary(project, tree)
    assert result["risk"] == pytest.approx(sum(f * u for f, u in zip(expected, damages, strict=True)))
    assert result["categories"][0]["frequency"] == pytest.approx(9.91208e-3)
    working = step_text(blocks(project, tree)["Working"].steps[1]).replace(" ", "")
    assert "0.01·0.8·0.99·0.999=0.00791208" in working


def test_linked_forks_are_exact_and_have_cut_sets():
    project = systems()
    tree = event_tree(project, TWO_SYSTEMS)
    assert frequencies(project, tree) == pytest.approx(
        {"neither": 0.729, "second": 0.081, "first": 0.081, "both": 0.109}
    )
    sets = {
        each["name"]: [one["events"] for one in each["paths"][0]["cut_sets"]]
        for each in summary(project, tree)["sequences"]
    }
    assert sets == {"neither": [[]], "second": [["B"]], "first": [["A"]], "both": [["S"], ["A", "B"]]}


def test_a_linked_initiator_is_demands_times_its_tree_and_shares_events_with_the_forks():
    project = systems()
    tree = event_tree(project, (0, (None, "held"), ("G3", "lost")), frequency=20.0)
    Edit(project).update(tree, logic="G2", linked=True)
    assert frequencies(project, tree) == pytest.approx({"held": 20 * 0.081, "lost": 20 * 0.109})


def test_common_causes_count_across_forks():
    project = tree_project(("or", "A", "B"), A=0.1, B=0.1)
    edit = Edit(project)
    edit.update(new_group(edit, project.all(Event)), probability=0.1, factors=(0.2,))
    tree = event_tree(project, (0, (None, "ok"), ("A", (1, (None, "ok"), ("B", "both")))))
    assert frequencies(project, tree)["both"] == pytest.approx(0.02 + 0.98 * 0.08**2)
    assert summary(project, tree)["sequences"][1]["paths"][0]["cut_sets"][0]["events"] == ["[A B]"]


def holds(project, id, state):
    gate = project.find(Gate, id)
    if gate is None:
        return state[id]
    return (all if gate.operator == "and" else any)(holds(project, each, state) for each in gate.inputs)


def shapes(column):
    ends = strategies.sampled_from("xyz")
    if column == 3:
        return ends
    after = shapes(column + 1)
    failure = strategies.sampled_from(["G2", "G3", "G4", "C", 0.25])
    return ends | strategies.builds(lambda a, q, b: (column, (None, a), (q, b)), after, failure, after) | after


@given(shapes(0))
def test_sequences_equal_an_enumeration_of_all_states(shape):
    chances = {"A": 0.1, "B": 0.2, "C": 0.3, "D": 0.4}
    project = tree_project(("or", ("or", "A", "B"), ("and", "B", "C"), ("or", "C", "D", "A")), **chances)
    expected = {}

    def follow(shape, state, weight):
        if isinstance(shape, str):
            expected[shape] = expected.get(shape, 0) + weight
            return
        _column, (_rest, success), (cause, failure) = shape
        fails = holds(project, cause, state) if isinstance(cause, str) else cause
        follow(success, state, weight * (1 - fails))
        follow(failure, state, weight * fails)

    for values in product((False, True), repeat=4):
        state = dict(zip(chances, values, strict=True))
        follow(shape, state, 3 * math.prod(p if state[name] else 1 - p for name, p in chances.items()))
    assert frequencies(project, event_tree(project, shape, 3.0)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fork", "cause"),
    [
        (((0.5, "a"), (0.3, "b"), (0.1, "c")), "the branch probabilities sum to 0.9, not 1"),
        (((None, "a"), (0.7, "b"), (0.6, "c")), "the branch probabilities sum to 1.3, not 1"),
        (((None, "a"), (None, "b")), "only one branch of a fork can take the rest"),
        (((0.5, "a"), ("G2", "b")), "a fork has either numbers or links to fault trees, not both"),
    ],
)
def test_a_wrong_fork_is_named_at_its_place(fork, cause):
    project = systems()
    tree = event_tree(project, (0, (None, "ok"), (0.1, (1, *fork))), 1.0)
    (problem,) = kind_of(tree).problems(project, tree)
    assert str(problem) == f"Function 1: s1 → Function 2: {cause}"
    assert problem.place.record == branches_of(project, tree.id)[3].id


def test_branches_linked_to_different_events_are_checked_by_the_analysis():
    project = systems()
    tree = event_tree(project, (0, ("G2", "a"), ("G3", "b")), 1.0)
    assert "only if exactly one" in problems(project, tree)[0]
    assert blocks(project, tree)[""].text == "Function 1: the branch probabilities sum to 0.38, not 1"


def test_a_near_certainty_leaves_its_exact_rest():
    project = Project()
    tree = event_tree(project, (0, (0.999999999999, "ok"), (None, "lost")), 1.0)
    assert frequencies(project, tree)["lost"] == 1e-12


def test_a_transfer_goes_on_in_the_other_tree_but_never_in_a_circle():
    project = Project()
    first = event_tree(project, (0, (None, "ok"), (0.1, "on")), 2.0, "First")
    second = event_tree(project, (0, (None, "small"), (0.3, "large")), 50.0, "Second")
    set_transfer(Edit(project), branches_of(project, first.id)[-1], second)
    assert frequencies(project, first) == pytest.approx({"ok": 1.8, "small": 0.14, "large": 0.06})
    with pytest.raises(InputError, match=r"“Second” cannot go on in “First”: that would make a cycle"):
        set_transfer(Edit(project), branches_of(project, second.id)[-1], first)
    Edit(project).delete(second.id)
    assert problems(project, first) == ["Function 1: s1: the event tree that this path went on in has been deleted"]
    assert frequencies(project, first) == pytest.approx({"ok": 1.8, "(lost link)": 0.2})
