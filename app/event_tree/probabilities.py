"""Gives a branch its number or its link, so that each is typed once and the fork still sums to 1."""

from app.editing.edit import Edit
from engine.event_tree.forks import fork_chances, fork_fault, is_exhaustive
from models.bow_tie.records import Barrier
from models.event_tree.paths import columns_of, conditions_of, fork_of, function_of
from models.event_tree.records import Basis, Branch, FunctionalEvent
from models.notation.numbers import parse_number
from models.project.project import Project


def type_probability(edit: Edit, branch: Branch, text: str) -> None:
    """A blank makes the branch take the rest, unless another does."""
    if not text.strip():
        taken = any(each.basis is Basis.REST for each in _others(edit.project, branch))
        if function := _function_to_set(edit.project, branch):
            edit.update(function, probability=None)
        else:
            edit.update(branch, basis=Basis.NUMBER if taken else Basis.REST, probability=None, logic=None)
    elif function := _function_to_set(edit.project, branch):
        edit.update(function, probability=parse_number(text), logic=None, linked=False)
    else:
        edit.update(branch, basis=Basis.NUMBER, probability=parse_number(text), logic=None)
        others = _others(edit.project, branch)
        blank = [each for each in others if _is_blank(edit.project, each)]
        if len(blank) == 1 and all(each.basis is not Basis.REST for each in others):
            edit.update(blank[0], basis=Basis.REST)


def link_branch(edit: Edit, branch: Branch, logic: str) -> None:
    if function := _function_to_set(edit.project, branch):
        edit.update(function, probability=None, logic=logic, linked=True)
    else:
        edit.update(branch, basis=Basis.OCCURS, probability=None, logic=logic)
    if len(others := _others(edit.project, branch)) == 1:
        edit.update(others[0], basis=Basis.REST, probability=None, logic=None)


def shared_function(project: Project, branch: Branch) -> FunctionalEvent | Barrier | None:
    """What holds the branch's number or link, if the branch takes it from its column."""
    column = project.find(FunctionalEvent, branch.column)
    return function_of(project, column) if column and branch.basis is Basis.COLUMN else None


def _function_to_set(project: Project, branch: Branch) -> FunctionalEvent | Barrier | None:
    """The column takes what is typed on a branch, unless that would change another fork's number."""
    function = shared_function(project, branch)
    sharers = [each for each in project.users(Branch, branch.column or "") if each.basis is Basis.COLUMN]
    return function if function and (len(sharers) == 1 or _is_blank(project, branch)) else None


def _is_blank(project: Project, branch: Branch) -> bool:
    if function := shared_function(project, branch):
        return function.probability is None and not function.linked
    return branch.basis is Basis.NUMBER and branch.probability is None


def _others(project: Project, branch: Branch) -> list[Branch]:
    return [each for each in fork_of(project, branch.parent) if each.id != branch.id]


def share_failures(edit: Edit, tree: str) -> None:
    """Changes no number. Where every fork of a column has the same lower branch, the column holds it for them."""
    project = edit.project
    for column in columns_of(project, tree):
        forks = [fork_of(project, id) for id in {each.parent for each in project.users(Branch, column.id)}]
        failures = {_failure_of(project, fork) for fork in forks}
        if len(failures) != 1 or (failure := failures.pop()) is None or column.barrier:
            continue
        edit.update(column, probability=failure[0], logic=failure[1], linked=failure[1] is not None)
        for success, lower in forks:
            edit.update(success, basis=Basis.REST, probability=None, logic=None)
            edit.update(lower, basis=Basis.COLUMN, probability=None, logic=None)


def _failure_of(project: Project, fork: list[Branch]) -> tuple[float | None, str | None] | None:
    """The number or the link of the lower of two branches that complete each other."""
    if len(fork) != 2 or fork_fault(project, fork) or not is_exhaustive(project, fork):
        return None
    (upper, lower), (other, chance) = fork, fork_chances(project, fork)
    if (
        other.factor is None
        or chance.factor is None
        or conditions_of(project, upper.id) + conditions_of(project, lower.id)
    ):
        return None
    holder = shared_function(project, lower) or lower
    if holder.logic:
        negation = upper.basis is Basis.REST or (upper.basis, upper.logic) == (Basis.DOES_NOT_OCCUR, holder.logic)
        return (None, holder.logic) if negation and lower.basis is not Basis.DOES_NOT_OCCUR else None
    linked = chance.literals or upper.logic or ((function := shared_function(project, upper)) and function.linked)
    return None if linked else (chance.factor, None)
