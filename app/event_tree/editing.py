"""Changes to the shape of an event tree. Every path goes left to right, and ends in an outcome or a transfer."""

from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.event_tree.names import column_title
from models.event_tree.paths import branches_from, columns_of, fork_of, trees_from
from models.event_tree.records import Basis, Branch, EventTree, FunctionalEvent
from models.project.problems import InputError
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _, pgettext


def new_tree(edit: Edit, name: str) -> EventTree:
    tree = edit.add(EventTree(name=name))
    add_trunk(edit, tree)
    return tree


def add_trunk(edit: Edit, tree: EventTree) -> Branch:
    return edit.add(Branch(tree=tree.id, parent=tree.id, outcome=edit.add(Outcome()).id))


def column_index(project: Project, branch: Branch) -> int:
    """-1 for the trunk."""
    ids = [column.id for column in columns_of(project, branch.tree)]
    return ids.index(branch.column) if branch.column else -1


def add_column(edit: Edit, tree: str, index: int) -> FunctionalEvent:
    return edit.add(FunctionalEvent(tree=tree, position=position_at(edit, columns_of(edit.project, tree), index)))


def column_at(edit: Edit, tree: str, index: int) -> FunctionalEvent:
    """One past the last is made."""
    columns = columns_of(edit.project, tree)
    return columns[index] if index < len(columns) else add_column(edit, tree, len(columns))


def add_branch(edit: Edit, parent: Branch, index: int, column: str | None = None) -> Branch:
    """One more branch. The first of a fork takes over its parent's end; by default it stands in the next column."""
    parent, fork = edit.project.get(Branch, parent.id), fork_of(edit.project, parent.id)
    if fork:
        column, outcome, transfer = fork[0].column, edit.add(Outcome()).id, None
    else:
        column = column or column_at(edit, parent.tree, column_index(edit.project, parent) + 1).id
        outcome, transfer = parent.outcome or "", parent.transfer
        edit.update(parent, outcome=None, transfer=None)
    position = position_at(edit, fork, index)
    branch = Branch(tree=parent.tree, parent=parent.id, column=column, position=position, basis=Basis.NUMBER)
    return edit.update(edit.add(branch), outcome=outcome or None, transfer=transfer)


def add_fork(edit: Edit, parent: Branch, column: str | None = None) -> list[Branch]:
    """Success and failure; or the states that the column's first fork has, without their own numbers."""
    project = edit.project
    column = column or column_at(edit, parent.tree, column_index(project, parent) + 1).id
    states: list[tuple[str, Basis, str | None]] = [
        (pgettext("branch", "Success"), Basis.REST, None),
        (pgettext("branch", "Failure"), Basis.COLUMN, None),
    ]
    if others := project.children(Branch, "column", column):
        states = [(each.state, each.basis, each.logic) for each in fork_of(project, others[0].parent)]
    return [
        edit.update(add_branch(edit, parent, index, column), state=state, basis=basis, logic=logic)
        for index, (state, basis, logic) in enumerate(states)
    ]


def remove_branch(edit: Edit, branch: Branch) -> None:
    edit.delete(branch.id)
    _close_up(edit, branch.parent)


def _close_up(edit: Edit, parent_id: str) -> None:
    """A fork of one branch is no fork: the path goes straight on."""
    left = fork_of(edit.project, parent_id)
    if len(left) == 1:
        _straighten(edit, left[0])
    elif not left:
        edit.update(edit.project.get(Branch, parent_id), outcome=edit.add(Outcome()).id)


def _straighten(edit: Edit, kept: Branch) -> None:
    """Take a fork away; its parent goes on as the kept branch did."""
    project = edit.project
    kept, fork = project.get(Branch, kept.id), fork_of(project, kept.parent)
    for child in fork_of(project, kept.id):
        edit.update(child, parent=kept.parent)
    edit.update(project.get(Branch, kept.parent), outcome=kept.outcome, transfer=kept.transfer)
    for branch in fork:
        edit.delete(branch.id)


def remove_column(edit: Edit, column: FunctionalEvent) -> None:
    """Each of its forks goes on as its longest branch did, which loses the least."""
    project = edit.project
    for parent in {branch.parent for branch in project.users(Branch, column.id)}:
        _straighten(edit, max(fork_of(project, parent), key=lambda each: len(list(branches_from(project, each)))))
    edit.delete(column.id)


def free_columns(project: Project, first: Branch) -> range:
    """Where a fork could stand: after its parent, and before whatever follows it."""
    following = [child for branch in fork_of(project, first.parent) for child in fork_of(project, branch.id)[:1]]
    limit = min((column_index(project, each) for each in following), default=len(columns_of(project, first.tree)))
    return range(column_index(project, project.get(Branch, first.parent)) + 1, limit)


def move_fork(edit: Edit, branch: Branch, index: int) -> None:
    free = free_columns(edit.project, branch)
    if index not in free and not index == free.stop == len(columns_of(edit.project, branch.tree)):
        raise InputError(_("A fork must stand after the fork before it on the path, and before the next."))
    column = column_at(edit, branch.tree, index)
    for each in fork_of(edit.project, branch.parent):
        edit.update(each, column=column.id)


def move_column(edit: Edit, column: FunctionalEvent, index: int) -> None:
    project = edit.project
    others = [each for each in columns_of(project, column.tree) if each.id != column.id]
    edit.update(column, position=position_at(edit, others, index))
    for branch in project.users(Branch, column.id):
        if column_index(project, branch) not in free_columns(project, branch):
            message = _("“{name}” cannot pass a column where the same path forks.")
            raise InputError(message.format(name=column_title(project, project.get(FunctionalEvent, column.id))))


def move_branch(edit: Edit, branch: Branch, parent: Branch, index: int) -> None:
    project = edit.project
    if any(each.id == parent.id for each in branches_from(project, branch)):
        raise InputError(_("A branch cannot go under itself: that would make a cycle."))
    fork = [each for each in fork_of(project, parent.id) if each.id != branch.id]
    if branch.parent == parent.id:
        edit.update(branch, position=position_at(edit, fork, index))
        return
    if not fork:
        # Dropped on a path that ends: it goes beside that one.
        beside = [each.id for each in fork_of(project, parent.parent) if each.id != branch.id]
        move_branch(edit, branch, project.get(Branch, parent.parent), beside.index(parent.id) + 1)
        return
    if any(column_index(project, each) <= column_index(project, fork[0]) for each in fork_of(project, branch.id)):
        raise InputError(_("A fork must stand after the fork before it on the path, and before the next."))
    edit.update(branch, parent=parent.id, column=fork[0].column, position=position_at(edit, fork, index))
    _close_up(edit, branch.parent)


def set_transfer(edit: Edit, branch: Branch, target: EventTree) -> None:
    if any(tree.id == branch.tree for tree in trees_from(edit.project, target.id)):
        message = _("“{tree}” cannot go on in “{target}”: that would make a cycle")
        raise InputError(message.format(tree=edit.project.get(EventTree, branch.tree).name, target=target.name))
    edit.update(branch, transfer=target.id, outcome=None)
