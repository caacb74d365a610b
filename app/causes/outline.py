"""The three diagrams as the canvas edits them."""

from collections.abc import Container
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from app.causes.actions import action_field, action_of, action_summary
from app.causes.editing import add_factor, copy_branch, is_unnamed, move_factor
from app.causes.fields import share_field, weight_field
from app.drawing.outline import Outline
from app.drawing.shapes import Drawing, Node
from app.editing.edit import Edit
from app.kinds.fields import Field
from models.causes.records import CauseDiagram, Factor
from models.causes.tree import FactorTree, lineage
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _

if TYPE_CHECKING:
    from app.causes.fishbone_plan import Plan
    from app.drawing.branches import Clipping, Planting
    from app.drawing.indented_list import Entry


class CauseOutline(Outline):
    def __init__(self, project: Project, diagram: CauseDiagram) -> None:
        self.project, self.diagram = project, diagram

    @cached_property
    def tree(self) -> FactorTree:
        return FactorTree(self.project, self.diagram.id)

    @property
    def root(self) -> Node:
        return Node(self.project.children(Factor, "parent", self.diagram.id)[0].id)

    def factor(self, node: Node) -> Factor:
        return self.project.get(Factor, node.record)

    def children(self, node: Node) -> list[Node]:
        return [Node(child.id) for child in self.project.children(Factor, "parent", node.record)]

    def parent(self, node: Node) -> Node | None:
        parent = self.factor(node).parent
        return None if parent == self.diagram.id else Node(parent)

    def text(self, node: Node) -> str:
        return self.factor(node).text

    def tag(self, node: Node) -> str:
        return _("key cause") if self.factor(node).key else ""

    def note(self, node: Node) -> str:
        factor = self.factor(node)
        return "\n".join(filter(None, [factor.evidence, action_summary(action_of(self.project, factor))]))

    def rename(self, edit: Edit, node: Node, text: str) -> Node:
        edit.update(self.factor(node), text=text)
        return node

    def add(self, edit: Edit, parent: Node, index: int) -> Node:
        return Node(add_factor(edit, parent.record, index).id)

    def remove(self, edit: Edit, node: Node) -> None:
        if self.parent(node) is None:
            raise InputError(_("The problem stays. To remove the whole diagram, delete the document."))
        edit.delete(node.record)

    def move(self, edit: Edit, node: Node, parent: Node, index: int) -> Node:
        move_factor(edit, self.factor(node), self.factor(parent), index)
        return node

    def add_copy(self, planting: "Planting", clipping: "Clipping", parent: Node) -> Node:
        original = clipping.project.find(Factor, clipping.node.record)
        if original is None:
            return super().add_copy(planting, clipping, parent)
        return Node(copy_branch(planting.edit, clipping.project, original, parent.record)[original.id].id)


class IshikawaOutline(CauseOutline):
    grows = (-1, 0)

    @cached_property
    def plan(self) -> "Plan":
        from app.causes.fishbone_plan import best_plan, fishbone_labels

        return best_plan(self.tree, fishbone_labels(self.project, self.tree))

    def add_list(self, planting: "Planting", entries: "list[Entry]", parent: Node) -> Node:
        """Pasted on the problem, a list fills the categories that are there, and a whole diagram names the problem."""
        if parent != self.root:
            return super().add_list(planting, entries, parent)
        categories = {self.text(each).casefold(): each for each in self.children(parent)}
        heads = [at for at, entry in enumerate(entries) if entry.depth == 0]
        if len(heads) == 1 and self._is_problem(entries, categories):
            return self.fill_from_list(planting, entries, parent)
        added = []
        for start, end in pairwise([*heads, len(entries)]):
            branch, same = entries[start:end], categories.get(entries[start].text.casefold())
            added.append(self.fill_from_list(planting, branch, same) if same else planting.add_entries(branch, parent))
        return added[0]

    def _is_problem(self, entries: "list[Entry]", categories: Container[str]) -> bool:
        head, problem = entries[0].text, self.text(self.root)
        has_categories = any(each.depth > 1 or each.text.casefold() in categories for each in entries[1:])
        return has_categories and head.casefold() not in categories and (is_unnamed(problem) or problem == head)

    def direction(self, node: Node) -> tuple[int, int]:
        categories = [category.id for category in self.tree.children[self.tree.root.id]]
        if node.record in categories:
            return (0, -1) if categories.index(node.record) % 2 else (0, 1)
        return (1, 0) if node.record in self.plan.on_the_right else self.grows

    def step(self, drawing: Drawing, node: Node, direction: tuple[int, int]) -> Node | None:
        """Up and down follow the slant of a bone row by row, and a cause steps across its bone."""
        path = [Node(factor.id) for factor in lineage(self.project, self.factor(node))]
        if len(path) < 2:
            return None
        category, side = path[-2], node.record in self.plan.on_the_right
        shown = (each for _depth, each in self.walk(category) if each in drawing.by_node)
        heights = {each: drawing.by_node[each].rect.centre[1] for each in shown}
        beside = [each for each in heights if each == category or (each.record in self.plan.on_the_right) == side]
        if direction[1]:
            choices = [each for each in beside if (heights[each] - heights[node]) * direction[1] > 0]
        else:
            crosses = len(path) == 3 and direction != self.direction(node)
            choices = [each for each in self.children(category) if crosses and each not in beside]
        return min(choices, key=lambda each: abs(heights[each] - heights[node]), default=None)

    def value(self, node: Node) -> Field | None:
        return weight_field(self.factor(node)) if self.parent(node) else None


class CauseTreeOutline(CauseOutline):
    grows = (1, 0)

    def value(self, node: Node) -> Field | None:
        return share_field(self.factor(node)) if self.parent(node) else None


class FiveWhysOutline(CauseOutline):
    grows = (0, 1)

    def tag(self, node: Node) -> str:
        return _("root cause") if self.parent(node) and not self.children(node) else super().tag(node)

    def value(self, node: Node) -> Field | None:
        """The countermeasure is typed on the node, as a number is elsewhere."""
        return action_field(self.project, self.factor(node), _("Countermeasure")) if self.parent(node) else None
