"""The decision logic of SAE JA1012: the consequence first, then the first policy that is feasible and worth doing."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple


class Consequence(StrEnum):
    SAFETY = "safety"
    ENVIRONMENTAL = "environmental"
    OPERATIONAL = "operational"
    NON_OPERATIONAL = "non-operational"

    @property
    def harmful(self) -> bool:
        return self in (Consequence.SAFETY, Consequence.ENVIRONMENTAL)


class Policy(StrEnum):
    ON_CONDITION = "on-condition"
    RESTORATION = "restoration"
    DISCARD = "discard"
    FAILURE_FINDING = "failure-finding"
    COMBINATION = "combination"
    RUN_TO_FAILURE = "run-to-failure"
    CHANGE = "change"


class Question(StrEnum):
    EVIDENT = "evident"
    SAFETY = "safety"
    ENVIRONMENTAL = "environmental"
    OPERATIONAL = "operational"
    DETECTABLE = "detectable"
    CHECK_IN_TIME = "check_in_time"
    ACT_IN_TIME = "act_in_time"
    ON_CONDITION_WORTH = "on_condition_worth"
    WEARS_OUT = "wears_out"
    MOST_SURVIVE = "most_survive"
    RESTORABLE = "restorable"
    RESTORATION_WORTH = "restoration_worth"
    DISCARD_WORTH = "discard_worth"
    TESTABLE = "testable"
    FINDING_WORTH = "finding_worth"
    COMBINATION_WORTH = "combination_worth"
    FAILURE_ACCEPTABLE = "failure_acceptable"


Answers = Mapping[Question, bool]

AGELESS_PATTERNS = ("D", "E", "F")
"""Those with no age at which failures rise."""

CONSEQUENCE_QUESTIONS = {
    Question.SAFETY: Consequence.SAFETY,
    Question.ENVIRONMENTAL: Consequence.ENVIRONMENTAL,
    Question.OPERATIONAL: Consequence.OPERATIONAL,
}

FEASIBILITY: dict[Policy, tuple[Question, ...]] = {
    Policy.ON_CONDITION: (Question.DETECTABLE, Question.CHECK_IN_TIME, Question.ACT_IN_TIME),
    Policy.RESTORATION: (Question.WEARS_OUT, Question.MOST_SURVIVE, Question.RESTORABLE),
    Policy.DISCARD: (Question.WEARS_OUT, Question.MOST_SURVIVE),
    Policy.FAILURE_FINDING: (Question.TESTABLE,),
}

WORTH = {
    Policy.ON_CONDITION: Question.ON_CONDITION_WORTH,
    Policy.RESTORATION: Question.RESTORATION_WORTH,
    Policy.DISCARD: Question.DISCARD_WORTH,
    Policy.FAILURE_FINDING: Question.FINDING_WORTH,
    Policy.COMBINATION: Question.COMBINATION_WORTH,
    Policy.RUN_TO_FAILURE: Question.FAILURE_ACCEPTABLE,
}


def policies_for(evident: bool, harmful: bool) -> list[Policy]:
    """In the order in which they are tried. The last needs no question."""
    finding = [] if evident else [Policy.FAILURE_FINDING]
    last_resort = Policy.COMBINATION if harmful else Policy.RUN_TO_FAILURE
    return [Policy.ON_CONDITION, Policy.RESTORATION, Policy.DISCARD, *finding, last_resort, Policy.CHANGE]


@dataclass
class Path:
    """As far as the answers lead: to a policy, or to the next question."""

    answered: dict[Question, bool] = field(default_factory=dict)
    asking: Question | None = None
    evident: bool | None = None
    consequence: Consequence | None = None
    rejected: list[Policy] = field(default_factory=list)
    trying: Policy | None = None

    @property
    def policy(self) -> Policy | None:
        return None if self.asking else self.trying


class _UnansweredError(Exception):
    pass


def decide(answers: Answers, pattern: str = "") -> Path:
    path, known = Path(), _with_pattern(answers, pattern)

    def ask(question: Question) -> bool:
        if question not in known:
            path.asking = question
            raise _UnansweredError
        path.answered[question] = known[question]
        return known[question]

    try:
        path.evident = ask(Question.EVIDENT)
        affirmed = (consequence for question, consequence in CONSEQUENCE_QUESTIONS.items() if ask(question))
        path.consequence = next(affirmed, Consequence.NON_OPERATIONAL)
        for policy in policies_for(path.evident, path.consequence.harmful):
            path.trying = policy
            if all(map(ask, FEASIBILITY.get(policy, ()))) and (policy not in WORTH or ask(WORTH[policy])):
                break
            path.rejected.append(policy)
    except _UnansweredError:
        pass
    return path


def _with_pattern(answers: Answers, pattern: str) -> Answers:
    return {**answers, Question.WEARS_OUT: False} if pattern in AGELESS_PATTERNS else answers


class Offer(NamedTuple):
    """One line of the rigorous comparison. None is not yet known."""

    policy: Policy
    feasible: bool | None
    tolerable: bool | None
    cost: float | None


def offers(given: Answers, pattern: str, costs: Mapping[Policy, float | None]) -> Iterator[Offer]:
    """None until the consequence is known. Where only money is at stake, any outcome is tolerable."""
    path, answers = decide(given, pattern), _with_pattern(given, pattern)
    harmful = bool(path.consequence and path.consequence.harmful)
    for policy in policies_for(bool(path.evident), harmful) if path.consequence else ():
        conditions = [answers.get(question) for question in FEASIBILITY.get(policy, ())]
        feasible = False if False in conditions else None if None in conditions else True
        tolerable = answers.get(WORTH[policy]) if harmful and policy in WORTH else True
        yield Offer(policy, feasible, tolerable, costs.get(policy))


def cheapest(offered: list[Offer]) -> Policy | None:
    """None until every task that may be possible is settled. A change competes only once it has a price."""
    open_offers = [each for each in offered if each.feasible is not False and each.tolerable is not False]
    if [each.policy for each in open_offers] == [Policy.CHANGE]:
        return Policy.CHANGE
    rivals = [each for each in open_offers if each.policy is not Policy.CHANGE or each.cost is not None]
    if any(None in each for each in rivals):
        return None
    return min(rivals, key=lambda each: each.cost or 0).policy


def yearly_cost(task: float | None, failures: float | None, failure_cost: float | None) -> float | None:
    """The task's own cost, and that of the failures that it leaves."""
    if task is None or failures is None or (failures and failure_cost is None):
        return None
    return task + failures * (failure_cost or 0)
