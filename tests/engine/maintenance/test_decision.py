import pytest

from engine.maintenance.decision import Policy, Question, cheapest, decide, offers
from engine.maintenance.ranking import rank, top_limit

Q = Question


def outcomes(pattern, answers=None):
    """Every way through the questions. An answer that is not asked for cannot change the way."""
    answers = answers or {}
    path = decide(answers, pattern)
    if path.asking is None:
        assert all(
            decide({**dict.fromkeys(Q, rest), **answers}, pattern).policy is path.policy for rest in (True, False)
        )
        yield answers, path
        return
    for answer in (True, False):
        yield from outcomes(pattern, {**answers, path.asking: answer})


def expected_policy(answers, pattern):
    """The table of the method, written out."""

    def yes(*questions):
        return all(answers.get(each) for each in questions)

    ages = pattern not in ("D", "E", "F") and yes(Q.WEARS_OUT, Q.MOST_SURVIVE)
    harmful = yes(Q.SAFETY) or yes(Q.ENVIRONMENTAL)
    table = {
        Policy.ON_CONDITION: yes(Q.DETECTABLE, Q.CHECK_IN_TIME, Q.ACT_IN_TIME, Q.ON_CONDITION_WORTH),
        Policy.RESTORATION: ages and yes(Q.RESTORABLE, Q.RESTORATION_WORTH),
        Policy.DISCARD: ages and yes(Q.DISCARD_WORTH),
        Policy.FAILURE_FINDING: not yes(Q.EVIDENT) and yes(Q.TESTABLE, Q.FINDING_WORTH),
        Policy.COMBINATION: harmful and yes(Q.COMBINATION_WORTH),
        Policy.RUN_TO_FAILURE: not harmful and yes(Q.FAILURE_ACCEPTABLE),
    }
    return next((policy for policy, holds in table.items() if holds), Policy.CHANGE)


@pytest.mark.parametrize("pattern", ["", *"ABCDEF"])
def test_no_combination_of_answers_breaks_the_rules(pattern):
    ways = list(outcomes(pattern))
    assert sum(2 ** (len(Q) - len(answers)) for answers, _path in ways) == 2 ** len(Q)
    for answers, path in ways:
        assert path.policy is expected_policy({**dict.fromkeys(Q, True), **answers}, pattern)
        everything = {**dict.fromkeys(Q, True), **answers}
        offered = list(offers(everything, pattern, dict.fromkeys(Policy, 1.0)))
        allowed = {path.policy, *(each.policy for each in offered if each.feasible and each.tolerable)}
        assert not (path.consequence.harmful and Policy.RUN_TO_FAILURE in allowed)
        assert not (path.evident and Policy.FAILURE_FINDING in allowed)
        assert not (pattern in ("D", "E", "F") and allowed & {Policy.RESTORATION, Policy.DISCARD})


def test_the_rigorous_choice_is_the_cheapest_tolerable_policy():
    answers = {**dict.fromkeys(Q, True), Q.DISCARD_WORTH: False}
    costs = {Policy.ON_CONDITION: 30, Policy.RESTORATION: 20, Policy.DISCARD: 10, Policy.COMBINATION: 40}
    assert cheapest(list(offers(answers, "B", costs))) is Policy.RESTORATION
    assert cheapest(list(offers(answers, "B", {**costs, Policy.ON_CONDITION: None}))) is None


def test_ranks_at_their_edges():
    assert (top_limit([5, 5, 5, 1, 1]), top_limit(range(11)), top_limit([])) == (5, 8, None)
    assert [rank(value, 0.4) for value in (0, 0.09, 0.1, 0.3, 0.4, 7)] == [1, 1, 2, 4, 5, 5]
    assert (rank(0, 0), rank(1, 0)) == (1, 5)
