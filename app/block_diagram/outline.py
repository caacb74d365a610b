"""A block diagram as a tree of groups and blocks."""

from dataclasses import replace
from typing import TYPE_CHECKING

from app.block_diagram import editing
from app.block_diagram.fields import PREFIXED, block_value_field, required_field
from app.block_diagram.names import arrangement_text, part_title, read_group_title
from app.drawing.outline import Outline
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.fault_tree.names import free_code
from app.kinds.fields import Field
from app.quantification.editing import set_values
from engine.quantification.failure_data import data_in_force, numbers_of
from models.block_diagram.records import Arrangement, BlockDiagram, BlockGroup, BlockUse
from models.block_diagram.structure import Part, members, part_of, root_of
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, EventType
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _

if TYPE_CHECKING:
    from app.drawing.branches import Clipping, Planting
    from app.drawing.indented_list import Entry


class BlockOutline(Outline):
    def __init__(self, project: Project, diagram: BlockDiagram) -> None:
        self.project, self.diagram = project, diagram

    @property
    def root(self) -> Node:
        return Node(root_of(self.project, self.diagram).id)

    def part(self, node: Node) -> Part:
        return part_of(self.project, node.record)

    def event(self, node: Node) -> Event | None:
        block = self.project.find(BlockUse, node.record)
        return self.project.get(Event, block.event) if block else None

    def children(self, node: Node) -> list[Node]:
        return [Node(member.id) for member in members(self.project, self.part(node))]

    def parent(self, node: Node) -> Node | None:
        group = self.project.find(BlockGroup, self.part(node).parent)
        return Node(group.id) if group else None

    def direction(self, node: Node) -> tuple[int, int]:
        group = self.project.find(BlockGroup, self.part(node).parent)
        return (1, 0) if group and group.arrangement is not Arrangement.SERIES else (0, 1)

    def find(self, record: str, parent: str = "") -> Node | None:
        nodes = (node for _depth, node in self.walk())
        return next((node for node in nodes if record in (node.record, getattr(self.part(node), "event", None))), None)

    def text(self, node: Node) -> str:
        return (self.event(node) or self.project.get(BlockGroup, node.record)).label

    def tag(self, node: Node) -> str:
        event = self.event(node)
        return event.name if event else arrangement_text(self.project, self.project.get(BlockGroup, node.record))

    def list_text(self, node: Node) -> str:
        return self.text(node) if self.event(node) else part_title(self.project, self.part(node))

    def rename(self, edit: Edit, node: Node, text: str) -> Node:
        """A blank new block that is given an event's code becomes that event, used again.

        A name alone does not do that: two blocks called "Pump" are usually two pumps.
        """
        if existing := self._namesakes(node).get(text.casefold()):
            edit.update(self.part(node), event=existing.id)
        else:
            edit.update(self.event(node) or self.part(node), label=text)
        return node

    def completions(self, node: Node) -> list[str]:
        return sorted({title_of(each) for each in self._namesakes(node).values()})

    def _namesakes(self, node: Node) -> dict[str, Event]:
        blank = self.event(node)
        if blank is None or blank != Event(id=blank.id, name=blank.name, model=blank.model):
            return {}
        others = [each for each in self.project.all(Event) if each.id != blank.id]
        return {text.casefold(): each for each in others for text in (each.name, title_of(each))}

    def add(self, edit: Edit, parent: Node, index: int) -> Node:
        """A block's child is a block beside it, across the way that its own group runs."""
        group = self.part(parent)
        if isinstance(group, BlockUse):
            group, index = editing.wrap(edit, group, editing.crosswise(self.project.get(BlockGroup, group.parent))), 1
        return Node(editing.add_block(edit, group, editing.new_block_event(edit, group), index).id)

    def remove(self, edit: Edit, node: Node) -> None:
        editing.remove(edit, self.part(node))

    def move(self, edit: Edit, node: Node, parent: Node, index: int) -> Node:
        if not self.takes_children(parent):
            raise InputError(_("Drop it beside a block, or on the caption of a group."))
        editing.move(edit, self.part(node), self.project.get(BlockGroup, parent.record), index)
        return node

    def takes_children(self, node: Node) -> bool:
        return isinstance(self.part(node), BlockGroup)

    def value(self, node: Node) -> Field | None:
        if event := self.event(node):
            return None if event.type is EventType.HOUSE else block_value_field(self.project, event)
        group = self.project.get(BlockGroup, node.record)
        return required_field(self.project, group) if group.arrangement is Arrangement.VOTING else None

    def add_list(self, planting: "Planting", entries: "list[Entry]", parent: Node) -> Node:
        """A line with lines under it is a group, and may end in its arrangement."""
        edit, path, added = planting.edit, [self._group_at(parent)], []
        entries = _with_prefixed_values(entries)
        for entry, following in zip(entries, [*entries[1:], entries[0]], strict=True):
            group = path[entry.depth]
            if following.depth > entry.depth:
                label, arrangement, required = read_group_title(entry.text)
                inner = editing.add_group(edit, group, arrangement or editing.crosswise(group))
                path[entry.depth + 1 :] = [edit.update(inner, label=label, required=required)]
                added.append(Node(inner.id))
            else:
                added.append(planting.name(entry, self.add_child(edit, Node(group.id))))
        return added[0]

    def fill_from_list(self, planting: "Planting", entries: "list[Entry]", node: Node) -> Node:
        if node != self.root and len(only := _with_prefixed_values(entries)) == 1:
            return planting.name(only[0], node)
        added = self.add_list(planting, entries, node)
        if node != self.root:
            planting.edit.update(self.part(added), position=self.part(node).position)
            self.remove(planting.edit, node)
        return added

    def add_copy(self, planting: "Planting", clipping: "Clipping", parent: Node) -> Node:
        edit, source = planting.edit, clipping.project

        def copy(part: Part, group: BlockGroup) -> Part:
            if isinstance(part, BlockUse):
                same = None if planting.as_new else self.project.find(Event, part.event)
                return editing.add_block(edit, group, same or _twin(edit, source, source.get(Event, part.event)))
            made = edit.update(
                editing.add_group(edit, group, part.arrangement), label=part.label, required=part.required
            )
            for member in members(source, part):
                copy(member, made)
            return made

        return Node(copy(part_of(source, clipping.node.record), self._group_at(parent)).id)

    def _group_at(self, node: Node) -> BlockGroup:
        part = self.part(node)
        return part if isinstance(part, BlockGroup) else self.project.get(BlockGroup, part.parent)


def _with_prefixed_values(entries: "list[Entry]") -> "list[Entry]":
    """A cell such as P=0.9 is read as a line of its own, but belongs to the block before it."""
    merged: list[Entry] = []
    for entry in entries:
        if merged and PREFIXED.fullmatch(entry.text):
            merged[-1] = merged[-1]._replace(value=entry.text)
        else:
            merged.append(entry._replace(depth=min(entry.depth, merged[-1].depth + 1) if merged else 0))
    return merged


def _twin(edit: Edit, source: Project, event: Event) -> Event:
    """Another block with the same data, which fails on its own."""
    data = data_in_force(source, event)
    twin = Event(name=free_code(edit.project, "B"), label=event.label, type=event.type, occurs=event.occurs)
    twin = edit.add(replace(twin, model=data.model, source=data.source))
    return set_values(edit, twin, **numbers_of(data))
