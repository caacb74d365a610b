"""The gate graph as a tree. A shared gate shows its inputs at its first use, and a transfer elsewhere."""

from functools import cached_property

from app.drawing.branches import Clipping, Planting
from app.drawing.indented_list import Entry
from app.drawing.outline import Outline
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.fault_tree.editing import as_gate, connect, disconnect, new_event
from app.fault_tree.names import EVENT_TYPES, gates_and_events
from app.fault_tree.pasting import ListReader, paste_branch, type_in_brackets
from app.kinds.fields import Field
from app.quantification.fields import main_number_field
from app.quantification.names import NUMBER_LABELS
from engine.quantification.failure_data import data_in_force
from models.fault_tree.graph import gate_or_event, title_of
from models.fault_tree.records import MODEL_NUMBERS, Event, EventModel, EventType, FaultTree, Gate
from models.project.problems import InputError
from models.project.project import Project
from models.tree_drawing.records import GatePage
from resources.language import _


class FaultTreeOutline(Outline):
    has_transfers = opens_folded = numbers_on_leaves = True

    def __init__(self, project: Project, tree: FaultTree) -> None:
        self.project = project
        self.tree = tree

    @property
    def root(self) -> Node:
        return Node(self.tree.top)

    @property
    def roots(self) -> list[Node]:
        return [node for node in self.developed.values() if not node.parent]

    @cached_property
    def inputs(self) -> dict[str, tuple[str, ...]]:
        """Of every gate in the tree, nearest the top first."""
        gates = {gate.id: gate.inputs for gate in self.project.all(Gate)}
        found, level = {self.tree.top: gates[self.tree.top]}, [self.tree.top]
        for id in level:
            for each in gates[id]:
                if each in gates and each not in found:
                    found[each] = gates[each]
                    level.append(each)
        return found

    @cached_property
    def developed(self) -> dict[str, Node]:
        """Where each gate shows its inputs: its own page, or the use nearest the top, which keeps the tree shallow."""
        homes, gates = {self.tree.top: self.root}, self.inputs
        apart = {page.gate for page in self.project.all(GatePage)}
        for id, inputs in gates.items():
            for each in inputs:
                if each in gates and each not in homes:
                    homes[each] = Node(each, "" if each in apart else id)
        return homes

    def children(self, node: Node) -> list[Node]:
        if self.developed.get(node.record) != node:
            return []
        return [Node(each, node.record) for each in self.inputs[node.record]]

    def uses(self, id: str) -> list[Node]:
        """Every appearance of a gate or event under a gate of this tree."""
        return [Node(id, gate) for gate, inputs in self.inputs.items() if id in inputs]

    def find(self, record: str, parent: str = "") -> Node | None:
        if record in self.inputs.get(parent, ()):
            return Node(record, parent)
        return self.developed.get(record) or next(iter(self.uses(record)), None)

    def across(self, node: Node) -> Node | None:
        """From a transfer to its branch and back; from a repeated event to its next place."""
        home, uses = self.developed.get(node.record, node), self.uses(node.record)
        if home != node:
            return home
        at = uses.index(node) + 1 if node in uses else 0
        return next((each for each in (*uses[at:], *uses[:at]) if each != node), None)

    def tag(self, node: Node) -> str:
        record = gate_or_event(self.project, node.record)
        if isinstance(record, Event):
            type = "" if record.type is EventType.BASIC else _(EVENT_TYPES[record.type])
            model = data_in_force(self.project, record).model
            number = "" if model is EventModel.FIXED else _(NUMBER_LABELS[MODEL_NUMBERS[model][0]])
            return " · ".join(filter(None, (record.name, type, number)))
        is_transfer = self.developed.get(record.id) != node
        return f"{record.name} · {_('transfer') if is_transfer else type_in_brackets(record)[1:-1]}"

    def note(self, node: Node) -> str:
        uses = sorted(title_of(gate) for gate in self.project.users(Gate, node.record))
        return "\n".join([_("Used under") + ":", *uses]) if len(uses) > 1 else ""

    def list_text(self, node: Node) -> str:
        record = gate_or_event(self.project, node.record)
        text = record.label or record.name
        return f"{text} {type_in_brackets(record)}" if isinstance(record, Gate) and self.children(node) else text

    def add_list(self, planting: Planting, entries: list[Entry], parent: Node) -> Node:
        gate = as_gate(planting.edit, parent.record)
        return Node(ListReader(planting.edit, planting.as_new).add(entries, gate.id), gate.id)

    def fill_from_list(self, planting: Planting, entries: list[Entry], node: Node) -> Node:
        if len(entries) == 1:
            return planting.name(entries[0], node)
        gate, reader = as_gate(planting.edit, node.record), ListReader(planting.edit, planting.as_new)
        reader.describe(gate, entries[0].text)
        reader.add([entry._replace(depth=entry.depth - 1) for entry in entries[1:]], gate.id)
        return Node(gate.id, node.parent)

    def add_copy(self, planting: Planting, clipping: Clipping, parent: Node) -> Node:
        branch = clipping.node.record
        return Node(*paste_branch(planting.edit, clipping.project, branch, parent.record, planting.as_new))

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
        if blank is None or blank != Event(id=blank.id, name=blank.name, type=blank.type):
            return {}
        others = [each for each in gates_and_events(self.project) if each.id != blank.id]
        return {text.casefold(): each for each in others for text in (each.name, each.label) if text}

    def add(self, edit: Edit, parent: Node, index: int) -> Node:
        gate, event = as_gate(edit, parent.record), new_event(edit)
        connect(edit, gate.id, event.id, index)
        return Node(event.id, gate.id)

    def remove(self, edit: Edit, node: Node) -> None:
        if node == self.root:
            raise InputError(_("The top event stays. To remove the whole tree, delete the document."))
        _require_parent(node)
        disconnect(edit, node.parent, node.record)

    def move(self, edit: Edit, node: Node, parent: Node, index: int) -> Node:
        target = self.project.find(Gate, parent.record)
        if target is None:
            raise InputError(_("Only a gate takes inputs. Drop the branch on a gate, or beside an event."))
        if node != self.root:
            _require_parent(node)
            disconnect(edit, node.parent, node.record)
        connect(edit, target.id, node.record, index)
        return Node(node.record, target.id)

    def takes_children(self, node: Node) -> bool:
        return isinstance(self.project[node.record], Gate)

    def value(self, node: Node) -> Field | None:
        event = self.project.find(Event, node.record)
        return main_number_field(self.project, event) if event and event.type != EventType.HOUSE else None


def _require_parent(node: Node) -> None:
    if not node.parent:
        raise InputError(_("This is the head of a page. Move or delete its transfer instead: Ctrl+Enter goes there."))
