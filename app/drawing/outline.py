"""A diagram as a tree of texts: all that the canvas needs in order to edit any kind."""

from abc import ABC, abstractmethod

from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.kinds.fields import Field


class Outline(ABC):
    """Made afresh after every edit. Editing methods raise InputError to refuse."""

    grows: tuple[int, int] = (0, 1)
    """The direction from a node to its children, for the "+" handles."""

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
