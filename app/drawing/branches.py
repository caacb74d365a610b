"""Copies branches and plants them, or a pasted list, in any diagram through its outline."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields

from app.drawing.indented_list import Entry
from app.drawing.outline import Outline
from app.drawing.shapes import Node
from app.editing.edit import Edit
from models.project.problems import InputError
from models.project.project import Project
from models.project.record import Record
from resources.language import _


@dataclass(frozen=True)
class Clipping:
    """A branch in a snapshot of its project, so that it outlasts a cut and can go to another project."""

    kind: str
    project: Project
    outline: Outline
    node: Node

    def entries(self) -> list[Entry]:
        entries = []
        for depth, node in self.outline.walk(self.node):
            value, original = self.outline.value(node), self.project.find(Record, node.record)
            entries.append(Entry(depth, self.outline.list_text(node), value.value if value else "", original))
        return entries


@dataclass(frozen=True)
class Planting:
    edit: Edit
    outline: Callable[[], Outline]
    """Made afresh for each step, since an outline may remember what it has read."""
    as_new: bool = False
    """Where a diagram can use one thing twice: make new things in its image instead."""

    def paste_list(self, entries: list[Entry], node: Node) -> Node:
        """A list with one head gives its name to a selected node that is blank, or is all the diagram has."""
        outline = self.outline()
        bare = not outline.children(node) and (node == outline.root or not outline.text(node))
        if not bare or any(entry.depth == 0 for entry in entries[1:]):
            return outline.add_list(self, entries, self._parent_for(node))
        return outline.fill_from_list(self, entries, node)

    def paste_copy(self, clipping: Clipping, node: Node) -> Node:
        return self.outline().add_copy(self, clipping, self._parent_for(node))

    def _parent_for(self, node: Node) -> Node:
        """The node itself, unless giving it children would cost it its number."""
        outline = self.outline()
        value = outline.value(node)
        if outline.takes_children(node) or (value and not value.value):
            return node
        return outline.parent(node) or node

    def add_entries(self, entries: Sequence[Entry], parent: Node) -> Node:
        path, added = [parent], []
        for entry in entries:
            try:
                path[entry.depth + 1 :] = [self._add(entry, path[entry.depth])]
            except InputError as error:
                raise refusal(entry, error) from None
            added.append(path[-1])
        return added[0]

    def _add(self, entry: Entry, parent: Node) -> Node:
        node = self.outline().add_child(self.edit, parent)
        if entry.original:
            self._copy_fields(entry.original, node)
        return self.name(entry, node)

    def name(self, entry: Entry, node: Node) -> Node:
        """Give a node the entry's text and number."""
        if self.outline().text(node) != entry.text:
            node = self.outline().rename(self.edit, node, entry.text)
        field = self.outline().value(node) if entry.value else None
        if field and field.apply and field.value != entry.value:
            field.apply(self.edit, entry.value)
        return node

    def _copy_fields(self, original: Record, node: Node) -> None:
        """Those that the new record left at their defaults; the rest say where it stands."""
        if blank := self.edit.project.find(type(original), node.record):
            own = [each for each in fields(blank) if not each.metadata and each.name != "position"]
            names = [each.name for each in own if getattr(blank, each.name) == each.default]
            self.edit.update(blank, **{name: getattr(original, name) for name in names})


def refusal(entry: Entry, error: InputError) -> InputError:
    return InputError(_("“{text}” cannot be pasted: {cause}").format(text=entry.text[:60], cause=error))
