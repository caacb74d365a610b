"""What is wrong with an event tree, each at its place."""

from collections.abc import Iterator

from app.event_tree.fields import typed_probability
from app.event_tree.names import column_title, fork_title, initiator_title, path_title
from app.event_tree.outcomes import outcomes_of
from app.linking.logic import Finding, failure_findings, frequency_fault, logic_findings, probability_fault
from app.risk_matrix.assessment import outcome_name
from app.risk_matrix.fields import damage_fault, lacking_damage
from engine.event_tree.analysis import MOST_STEPS, steps_of
from engine.event_tree.forks import fork_fault, is_exhaustive
from models.event_tree.paths import branches_of, columns_of, conditions_of, fork_of, function_of, trees_from, trunk_of
from models.event_tree.records import Basis, Branch, Effect, EventTree
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from resources.language import _


def tree_problems(project: Project, tree: EventTree) -> list[Problem]:
    """With those of the trees that it goes on in, since they decide its numbers too."""
    trunk = Place(tree.id, trunk_of(project, tree.id).id)
    problems = [Problem(trunk, initiator_title(tree), *finding) for finding in _initiator_findings(project, tree)]
    for each in trees_from(project, tree.id):
        prefix = "" if each.id == tree.id else f"{each.name}: "
        problems += (Problem(place, prefix + where, *finding) for place, where, finding in _parts(project, each))
    return problems + list(_outcome_problems(project, tree))


def no_frequency() -> str:
    return _("no frequency, so it counts as 1 and the results are probabilities")


def _initiator_findings(project: Project, tree: EventTree) -> Iterator[Finding]:
    if fault := frequency_fault(tree.frequency):
        yield fault, Severity.ERROR
    elif tree.frequency is None and not any(each.transfer for each in project.users(Branch, tree.id)):
        yield no_frequency(), Severity.WARNING
    if tree.linked:
        yield from logic_findings(project, tree.logic)
    if steps_of(project, tree) is None:
        yield _("with its transfers the tree has more than {count} branches").format(count=MOST_STEPS), Severity.ERROR


def _parts(project: Project, tree: EventTree) -> Iterator[tuple[Place, str, Finding]]:
    for column in columns_of(project, tree.id):
        if any(branch.basis is Basis.COLUMN for branch in project.users(Branch, column.id)):
            for finding in failure_findings(project, function_of(project, column)):
                yield Place(tree.id, column.id), column_title(project, column), finding
    for branch in branches_of(project, tree.id):
        for finding in _branch_findings(project, branch):
            yield Place(tree.id, branch.id), path_title(project, branch), finding
        if fork := fork_of(project, branch.id):
            for finding in _fork_findings(project, fork):
                yield Place(tree.id, fork[0].id), fork_title(project, fork[0]), finding


def _branch_findings(project: Project, branch: Branch) -> Iterator[Finding]:
    if branch.basis in (Basis.OCCURS, Basis.DOES_NOT_OCCUR):
        yield from logic_findings(project, branch.logic)
    elif branch.basis is Basis.NUMBER and branch.probability is None:
        yield _("no probability, so the frequencies after it are unknown"), Severity.WARNING
    elif branch.basis is Basis.NUMBER and (fault := probability_fault(typed_probability(project, branch))):
        yield fault, Severity.ERROR
    for condition in conditions_of(project, branch.id):
        if condition.effect is not Effect.MULTIPLIES:
            yield from logic_findings(project, condition.logic)
    if not (branch.outcome or branch.transfer or fork_of(project, branch.id)):
        yield _("the event tree that this path went on in has been deleted"), Severity.ERROR


def _fork_findings(project: Project, fork: list[Branch]) -> Iterator[Finding]:
    if len(fork) > 1 and all(branch.basis is Basis.CERTAIN for branch in fork):
        yield _("the branches have no probabilities, so each counts in full"), Severity.WARNING
    elif fault := fork_fault(project, fork):
        yield fault, Severity.ERROR
    elif not is_exhaustive(project, fork):
        yield _("the branches sum to 1 only if exactly one of their linked events holds at a time"), Severity.WARNING


def _outcome_problems(project: Project, tree: EventTree) -> Iterator[Problem]:
    outcomes = outcomes_of(project, tree.id)
    for outcome in outcomes:
        if fault := damage_fault(outcome):
            yield Problem(Place(tree.id, outcome.id), outcome_name(outcome), fault)
    for outcome in lacking_damage(outcomes):
        cause = _("no damage, so the total risk is unknown; type 0 if there is none")
        yield Problem(Place(tree.id, outcome.id), outcome_name(outcome), cause, Severity.WARNING)
