"""How the parts of an event tree are called in messages and tables."""

from collections.abc import Iterable

from models.event_tree.paths import columns_of, function_of, path_to
from models.event_tree.records import Branch, EventTree, FunctionalEvent
from models.project.project import Project
from resources.language import _


def initiator_title(tree: EventTree) -> str:
    return tree.initiator or _("Initiating event")


def column_title(project: Project, column: FunctionalEvent) -> str:
    name = function_of(project, column).name
    return name or _("Function {number}").format(number=columns_of(project, column.tree).index(column) + 1)


def states_title(project: Project, branches: Iterable[Branch]) -> str:
    """Such as "Sprinklers: Failure → Alarm: Success"."""
    steps = [(project.find(FunctionalEvent, branch.column), branch.state) for branch in branches]
    return " → ".join(f"{column_title(project, column)}: {state or '?'}" for column, state in steps if column)


def path_title(project: Project, branch: Branch) -> str:
    return states_title(project, path_to(project, branch)) or initiator_title(project.get(EventTree, branch.tree))


def fork_title(project: Project, first: Branch) -> str:
    column = column_title(project, project.get(FunctionalEvent, first.column or ""))
    before = states_title(project, path_to(project, first)[:-1])
    return f"{before} → {column}" if before else column
