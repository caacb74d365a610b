"""An event tree as the canvas edits it: the branches, the end of each path, and the column headings."""

from functools import cached_property
from typing import TYPE_CHECKING

from app.drawing.outline import Outline
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.event_tree import editing
from app.event_tree.fields import branch_probability_field, frequency_field
from app.event_tree.names import column_title, path_title
from app.event_tree.outcomes import name_outcome, outcomes_of
from app.event_tree.pasting import add_copied_branch, add_listed_branches
from app.kinds.fields import Field
from app.linking.logic import failure_field
from app.risk_matrix.fields import damage_field
from models.event_tree.paths import branches_of, columns_of, fork_of, function_of, trunk_of
from models.event_tree.records import Branch, EventTree, FunctionalEvent
from models.project.problems import InputError
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _

if TYPE_CHECKING:
    from app.drawing.branches import Clipping, Planting
    from app.drawing.indented_list import Entry


def end_node(branch: Branch) -> Node:
    """An end is told from a branch by its `parent`. Where a transfer was lost, the record is the branch again."""
    return Node(branch.outcome or branch.transfer or branch.id, branch.id)


class EventTreeOutline(Outline):
    grows = (1, 0)

    def __init__(self, project: Project, tree: EventTree) -> None:
        self.project = project
        self.tree = tree

    @cached_property
    def root(self) -> Node:
        return Node(trunk_of(self.project, self.tree.id).id)

    @property
    def roots(self) -> list[Node]:
        return [self.root, *(Node(column.id) for column in columns_of(self.project, self.tree.id))]

    def _column(self, node: Node) -> FunctionalEvent | None:
        return self.project.find(FunctionalEvent, node.record)

    def _branch(self, node: Node) -> Branch:
        """For an end, the branch that it ends."""
        return self.project.get(Branch, node.parent or node.record)

    def direction(self, node: Node) -> tuple[int, int]:
        return (0, 1) if self._column(node) else self.grows

    def children(self, node: Node) -> list[Node]:
        if node.parent or self._column(node):
            return []
        return [Node(each.id) for each in fork_of(self.project, node.record)] or [end_node(self._branch(node))]

    def parent(self, node: Node) -> Node | None:
        if node == self.root or self._column(node):
            return None
        return Node(node.parent or self._branch(node).parent)

    def text(self, node: Node) -> str:
        record = self.project[node.record]
        if isinstance(record, FunctionalEvent):
            return function_of(self.project, record).name
        if isinstance(record, Outcome | EventTree):
            return record.name
        if node.parent:
            return ""
        return self.tree.initiator if node == self.root else self._branch(node).state

    def tag(self, node: Node) -> str:
        if self._column(node):
            return _("Functional event")
        if node.parent:
            return _("Outcome") if self._branch(node).outcome else _("Transfer")
        column = self.project.find(FunctionalEvent, self._branch(node).column)
        return column_title(self.project, column) if column else _("Initiating event")

    def note(self, node: Node) -> str:
        return "" if self.parent(node) is None else path_title(self.project, self._branch(node))

    def rename(self, edit: Edit, node: Node, text: str) -> Node:
        if column := self._column(node):
            edit.update(function_of(self.project, column), name=text)
        elif node.parent:
            return Node(name_outcome(edit, self._branch(node), text).id, node.parent)
        elif node == self.root:
            edit.update(self.tree, initiator=text)
        else:
            edit.update(self._branch(node), state=text)
        return node

    def completions(self, node: Node) -> list[str]:
        outcomes = outcomes_of(self.project, self.tree.id) if node.parent else []
        return sorted({each.name for each in outcomes if each.name and each.id != node.record})

    def value(self, node: Node) -> Field | None:
        if column := self._column(node):
            return failure_field(function_of(self.project, column))
        if node.parent:
            outcome = self.project.find(Outcome, node.record)
            return damage_field(outcome) if outcome else None
        if node == self.root:
            return frequency_field(self.project.get(EventTree, self.tree.id))
        return branch_probability_field(self.project, self._branch(node))

    def add(self, edit: Edit, parent: Node, index: int) -> Node:
        """A path that ends here forks. If that makes a column, its heading is the first thing to name."""
        if column := self._column(parent):
            return self._fork_after(edit, column)
        branch = self._branch(parent)
        if fork_of(self.project, branch.id):
            return Node(editing.add_branch(edit, branch, index).id)
        last = editing.add_fork(edit, branch)[-1]
        column = self.project.get(FunctionalEvent, last.column or "")
        return Node(last.id if function_of(self.project, column).name else column.id)

    def _fork_after(self, edit: Edit, column: FunctionalEvent) -> Node:
        """Every path that ends in this column forks in the next; in an empty column, in the column itself."""
        columns = columns_of(self.project, self.tree.id)
        index = columns.index(column) + bool(self.project.users(Branch, column.id))
        target = editing.column_at(edit, self.tree.id, index)
        for branch in branches_of(self.project, self.tree.id):
            if branch.outcome and editing.column_index(self.project, branch) == index - 1:
                editing.add_fork(edit, branch, target.id)
        return Node(target.id)

    def add_sibling(self, edit: Edit, node: Node) -> Node:
        if column := self._column(node):
            index = columns_of(self.project, self.tree.id).index(column) + 1
            return Node(editing.add_column(edit, self.tree.id, index).id)
        return super().add_sibling(edit, Node(self._branch(node).id))

    def remove(self, edit: Edit, node: Node) -> None:
        if column := self._column(node):
            editing.remove_column(edit, column)
        elif node.parent:
            edit.update(self._branch(node), outcome=edit.add(Outcome()).id, transfer=None)
        elif node == self.root:
            raise InputError(_("The initiating event stays. To remove the whole tree, delete the document."))
        else:
            editing.remove_branch(edit, self._branch(node))

    def takes_children(self, node: Node) -> bool:
        return not node.parent

    def move(self, edit: Edit, node: Node, parent: Node, index: int) -> Node:
        moved, target = self._column(node), self._column(parent)
        if moved and target:
            editing.move_column(edit, moved, columns_of(self.project, self.tree.id).index(target))
        elif moved or node.parent or node == self.root:
            raise InputError(_("Drag a branch to another fork or to a heading, or a heading to another heading."))
        elif target:
            editing.move_fork(edit, self._branch(node), columns_of(self.project, self.tree.id).index(target))
        else:
            editing.move_branch(edit, self._branch(node), self._branch(parent), index)
        return node

    def add_list(self, planting: "Planting", entries: "list[Entry]", parent: Node) -> Node:
        if self._column(parent):
            return super().add_list(planting, entries, parent)
        return Node(add_listed_branches(planting.edit, self._branch(parent), entries).id)

    def add_copy(self, planting: "Planting", clipping: "Clipping", parent: Node) -> Node:
        source = clipping.project.find(Branch, clipping.node.parent or clipping.node.record)
        if source is None or self._column(parent):
            raise InputError(_("Copy a branch, and paste it on a branch."))
        target, whole = self._branch(parent), not clipping.node.parent
        return Node(add_copied_branch(planting.edit, target, clipping.project, source, whole=whole).id)
