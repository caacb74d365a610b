"""Walks an event tree."""

from collections.abc import Iterator

from models.bow_tie.records import Barrier
from models.event_tree.records import Branch, Condition, EventTree, FunctionalEvent
from models.project.project import Project, in_order


def columns_of(project: Project, tree: str) -> list[FunctionalEvent]:
    """Not from the tree's users, since every branch is one of those."""
    return in_order(column for column in project.all(FunctionalEvent) if column.tree == tree)


def fork_of(project: Project, parent: str) -> list[Branch]:
    return project.children(Branch, "parent", parent)


def trunk_of(project: Project, tree: str) -> Branch:
    return fork_of(project, tree)[0]


def conditions_of(project: Project, branch: str) -> list[Condition]:
    return project.children(Condition, "branch", branch)


def function_of(project: Project, column: FunctionalEvent) -> FunctionalEvent | Barrier:
    """The record that holds the column's name and failure."""
    return project.find(Barrier, column.barrier) or column


def branches_from(project: Project, start: Branch) -> Iterator[Branch]:
    """The branch and all after it in its own tree, in reading order."""
    waiting = [start]
    while waiting:
        branch = waiting.pop()
        yield branch
        waiting += reversed(fork_of(project, branch.id))


def branches_of(project: Project, tree: str) -> list[Branch]:
    return list(branches_from(project, trunk_of(project, tree)))


def path_to(project: Project, branch: Branch) -> list[Branch]:
    """From the trunk to the branch."""
    path = [branch]
    while parent := project.find(Branch, path[-1].parent):
        path.append(parent)
    return path[::-1]


def trees_from(project: Project, tree: str) -> list[EventTree]:
    """The tree, and every tree that its sequences go on in."""
    found = [tree]
    for id in found:
        targets = (branch.transfer for branch in branches_of(project, id) if branch.transfer)
        found += [target for target in dict.fromkeys(targets) if target not in found]
    return [project.get(EventTree, id) for id in found]
