import pytest

from app.causes.converting import to_cause_tree, to_ishikawa
from app.causes.editing import share_the_rest
from app.editing.edit import Edit
from app.kinds.registry import kind_of
from models.actions.records import Action
from models.causes.records import CauseTree, Ishikawa
from tests.support.causes import factor_named, factors, with_contents


def _column(project, diagram, key):
    return {each["text"]: each[key] for each in kind_of(diagram).summary(project, diagram, None)[0]["causes"]}


def _problems(project, diagram):
    return [str(problem) for problem in kind_of(diagram).problems(project, diagram)]


def _tree(*shares):
    rows = [(1, f"c{at}", {} if share is None else {"share": share}) for at, share in enumerate(shares)]
    return with_contents(CauseTree(name="T"), factors((0, "P"), *rows))


def test_a_share_of_the_whole_is_the_product_on_the_way_and_unknown_past_a_blank():
    rows = factors((0, "P"), (1, "A", {"share": 0.6}), (2, "a", {"share": 0.25}), (1, "B"), (2, "b", {"share": 1}))
    project, tree = with_contents(CauseTree(name="T"), rows)
    assert _column(project, tree, "share_of_whole") == {"A": 0.6, "a": pytest.approx(0.15), "B": None, "b": None}


@pytest.mark.parametrize(
    ("shares", "expected"),
    [
        ((0.1, 0.2, 0.7), []),
        ((1 / 3, 1 / 3, 1 / 3), []),
        ((None, None), []),
        ((0.6, 0.3), ["P: the shares of its causes add up to 0.9, not 1"]),
        ((0.6, None), ["2 c1: no share, though a cause beside it has one"]),
        ((0.6, 0.6, None), ["P: the shares of its causes add up to 1.2, not 1", "3 c2: no share, though"]),
        ((1, 60), ["2 c1: a share lies between 0 and 1"]),
    ],
)
def test_siblings_that_do_not_sum_to_one_are_flagged(shares, expected):
    found = _problems(*_tree(*shares))
    assert len(found) == len(expected)
    assert all(problem.startswith(start) for problem, start in zip(found, expected, strict=True))


def test_the_rest_is_shared_equally():
    project, tree = _tree(0.6, None, None)
    share_the_rest(Edit(project), factor_named(project, "P").id)
    assert _column(project, tree, "share") == {"c0": 0.6, "c1": 0.2, "c2": 0.2}


def _fishbone():
    first = [(1, "A"), (2, "a1", {"weight": 9, "key": True, "action": "Mend"}), (2, "a2", {"weight": 3})]
    return with_contents(Ishikawa(name="I", team="Shift"), factors((0, "P"), *first, (1, "B", {"weight": 8}), (1, "C")))


def test_weights_become_shares_and_come_back_unchanged():
    project, fishbone = _fishbone()
    assert _column(project, fishbone, "total_weight") == {"A": 12, "a1": 9, "a2": 3, "B": 8, "C": None}
    tree = project[to_cause_tree(Edit(project), fishbone).document]
    assert _column(project, tree, "share") == {"A": 0.6, "a1": 0.75, "a2": 0.25, "B": 0.4, "C": None}
    back = project[to_ishikawa(Edit(project), tree).document]
    assert kind_of(back).summary(project, back, None) == kind_of(back).summary(project, fishbone, None)
    assert len(project.all(Action)) == 1


def test_typed_shares_become_weights_in_per_cent_of_the_whole():
    first = [(1, "A", {"share": 0.6}), (2, "a1", {"share": 0.25}), (2, "a2", {"share": 0.75})]
    project, tree = with_contents(CauseTree(name="T"), factors((0, "P"), *first, (1, "B", {"share": 0.4})))
    fishbone = project[to_ishikawa(Edit(project), tree).document]
    assert _column(project, fishbone, "weight") == {"A": None, "a1": 15, "a2": 45, "B": 40}


def test_a_negative_weight_is_flagged_and_not_counted():
    rows = factors((0, "P"), (1, "A"), (2, "a", {"weight": -2}), (2, "b", {"weight": 5}))
    project, fishbone = with_contents(Ishikawa(name="I"), rows)
    assert _problems(project, fishbone) == ["1.1 a: a weight cannot be negative"]
    assert _column(project, fishbone, "total_weight")["A"] == 5


def test_a_cause_whose_own_causes_have_no_shares_is_still_ranked():
    rows = factors((0, "P"), (1, "A", {"share": 0.7}), (2, "a"), (1, "B", {"share": 0.3}), (2, "b", {"share": 1}))
    project, tree = with_contents(CauseTree(name="T"), rows)
    _facts, ranking = kind_of(tree).results(project, tree, None)
    assert [(row[1].value, row[-1].value) for row in ranking.rows] == [("A", 0.7), ("b", 0.3)]
