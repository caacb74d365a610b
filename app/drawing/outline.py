"""A diagram as a tree of texts: all that the canvas needs in order to edit any kind."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING

from app.drawing.shapes import Drawing, Node
from app.editing.edit import Edit
from app.kinds.fields import Field

if TYPE_CHECKING:
    from app.drawing.branches import Clipping, Planting
    from app.drawing.indented_list import Entry


class Outline(ABC):
    """Made afresh after every edit. Editing methods raise InputError to refuse."""

    grows: tuple[int, int] = (0, 1)
    """The direction from a node to its children, for the "+" handles."""
    numbers_on_leaves = False
    """A node that gets a child loses its number."""
    has_transfers = False
    opens_folded = False
    """When large. For a layout in which siblings drift far apart as their branches grow."""

    @property
    @abstractmethod
    def root(self) -> Node: ...

    @abstractmethod
    def children(self, node: Node) -> list[Node]: ...

    @abstractmethod
    def parent(self, node: Node) -> Node | None: ...

    @abstractmethod
    def text(self, node: Node) -> str: ...

    @abstractmethod
    def rename(self, edit: Edit, node: Node, text: str) -> Node:
        """Returns the node, which may have become another."""

    @abstractmethod
    def add(self, edit: Edit, parent: Node, index: int) -> Node:
        """Add a blank child before the one at `index`, or last."""

    @abstractmethod
    def remove(self, edit: Edit, node: Node) -> None: ...

    @abstractmethod
    def move(self, edit: Edit, node: Node, parent: Node, index: int) -> Node:
        """`index` counts the new parent's children without the moved one."""

    @property
    def roots(self) -> list[Node]:
        """The root, and the heads of any parts that are drawn apart from it."""
        return [self.root]

    def direction(self, node: Node) -> tuple[int, int]:
        """As `grows`, for a diagram whose parts grow different ways."""
        return self.grows

    def sibling_direction(self, node: Node, grows: tuple[int, int]) -> tuple[int, int] | None:
        """The side of the "+" that adds beside the node, given that of the one that adds under it."""
        return (abs(grows[1]), abs(grows[0])) if self.parent(node) else None

    def step(self, drawing: Drawing, node: Node, direction: tuple[int, int]) -> Node | None:
        """Where an arrow key leads, for a layout in which the nearest node is not the right one."""
        return None

    def tag(self, node: Node) -> str:
        """A word or two, such as a code and a type, for the outline view, the tooltip and the search."""
        return ""

    def note(self, node: Node) -> str:
        """More for the tooltip."""
        return ""

    def list_text(self, node: Node) -> str:
        """The node as a line of a copied list."""
        return self.text(node)

    def find(self, record: str, parent: str = "") -> Node | None:
        """An appearance of the record, under that parent if it has one there."""
        found = [node for _depth, node in self.walk() if node.record == record]
        return Node(record, parent) if Node(record, parent) in found else next(iter(found), None)

    def across(self, node: Node) -> Node | None:
        """The other end of a transfer."""
        return None

    def add_list(self, planting: "Planting", entries: "list[Entry]", parent: Node) -> Node:
        """Add an indented list under the node, and return its first entry."""
        return planting.add_entries(entries, parent)

    def fill_from_list(self, planting: "Planting", entries: "list[Entry]", node: Node) -> Node:
        """The node becomes the list's one head, and takes the rest under it."""
        node = planting.name(entries[0], node)
        if rest := [entry._replace(depth=entry.depth - 1) for entry in entries[1:]]:
            planting.outline().add_list(planting, rest, node)
        return node

    def add_copy(self, planting: "Planting", clipping: "Clipping", parent: Node) -> Node:
        """Add a branch that was copied from a diagram of the same kind."""
        return planting.add_entries(clipping.entries(), parent)

    def walk(self, *starts: Node, folded: Collection[Node] = ()) -> Iterator[tuple[int, Node]]:
        """Each node with its depth, in reading order; by default, of the whole diagram."""
        waiting = [(0, node) for node in reversed(starts or self.roots)]
        while waiting:
            depth, node = waiting.pop()
            yield depth, node
            if node not in folded:
                waiting += ((depth + 1, child) for child in reversed(self.children(node)))

    def takes_children(self, node: Node) -> bool:
        """Whether a branch can be dropped on the node, and not only beside it."""
        return True

    def value(self, node: Node) -> Field | None:
        """The number that can be typed on the node itself."""
        return None

    def completions(self, node: Node) -> list[str]:
        return []

    def add_child(self, edit: Edit, node: Node) -> Node:
        return self.add(edit, node, len(self.children(node)))

    def add_sibling(self, edit: Edit, node: Node) -> Node:
        parent = self.parent(node)
        if parent is None:
            return self.add_child(edit, node)
        return self.add(edit, parent, self.children(parent).index(node) + 1)
