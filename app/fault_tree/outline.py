"""The gate graph as a tree. A shared gate shows its inputs at its first use, and a transfer elsewhere."""

from functools import cached_property

from app.drawing.outline import Outline
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.fault_tree.editing import as_gate, connect, disconnect, new_event
from app.fault_tree.fields import probability_field
from app.fault_tree.names import gates_and_events
from app.kinds.fields import Field
from models.fault_tree.graph import gate_or_event
from models.fault_tree.records import Event, EventType, FaultTree, Gate
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _


class FaultTreeOutline(Outline):
    def __init__(self, project: Project, tree: FaultTree) -> None:
        self.project = project
        self.tree = tree

    @property
    def root(self) -> Node:
        return Node(self.tree.top)

    @cached_property
    def developed(self) -> dict[str, Node]:
        """Where each gate shows its inputs: the use nearest the top, which keeps the tree shallow."""
        homes = {self.tree.top: self.root}
        level = [self.tree.top]
        for id in level:
            for each in self.project.get(Gate, id).inputs:
                if each not in homes and isinstance(self.project[each], Gate):
                    homes[each] = Node(each, id)
                    level.append(each)
        return homes

    def children(self, node: Node) -> list[Node]:
        if self.developed.get(node.record) != node:
            return []
        return [Node(each, node.record) for each in self.project.get(Gate, node.record).inputs]

    def parent(self, node: Node) -> Node | None:
        return self.developed.get(node.parent)

    def text(self, node: Node) -> str:
        return gate_or_event(self.project, node.record).label

    def rename(self, edit: Edit, node: Node, text: str) -> Node:
        """Giving a blank new event the name of an existing one uses that one again."""
        record = gate_or_event(self.project, node.record)
        existing = self._namesakes(node).get(text.casefold()) if text else None
        if existing is None:
            edit.update(record, label=text)
            return node
        connect(edit, node.parent, existing.id, disconnect(edit, node.parent, node.record))
        return Node(existing.id, node.parent)

    def completions(self, node: Node) -> list[str]:
        return sorted({each.label or each.name for each in self._namesakes(node).values()})

    def _namesakes(self, node: Node) -> dict[str, Gate | Event]:
        blank = self.project.find(Event, node.record)
        if blank is None or blank != Event(id=blank.id, name=blank.name):
            return {}
        others = [each for each in gates_and_events(self.project) if each.id != blank.id]
        return {text.casefold(): each for each in others for text in (each.name, each.label) if text}

    def add(self, edit: Edit, parent: Node, index: int) -> Node:
        gate, event = as_gate(edit, parent.record), new_event(edit)
        connect(edit, gate.id, event.id, index)
        return Node(event.id, gate.id)

    def remove(self, edit: Edit, node: Node) -> None:
        if not node.parent:
            raise InputError(_("The top event stays. To remove the whole tree, delete the document."))
        disconnect(edit, node.parent, node.record)

    def move(self, edit: Edit, node: Node, parent: Node, index: int) -> Node:
        target = self.project.find(Gate, parent.record)
        if target is None:
            raise InputError(_("Only a gate takes inputs. Drop the branch on a gate, or beside an event."))
        if node.parent:
            disconnect(edit, node.parent, node.record)
        connect(edit, target.id, node.record, index)
        return Node(node.record, target.id)

    def takes_children(self, node: Node) -> bool:
        return isinstance(self.project[node.record], Gate)

    def value(self, node: Node) -> Field | None:
        event = self.project.find(Event, node.record)
        return probability_field(self.project, event) if event and event.type != EventType.HOUSE else None
