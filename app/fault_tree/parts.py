"""Splits a fault tree at its gates into parts that each fit a given room."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from app.drawing.shapes import Drawing, Node
from app.fault_tree.faces import Faces
from app.fault_tree.layout import arrange
from app.fault_tree.outline import FaultTreeOutline
from app.fault_tree.signs import TRANSFER
from app.fault_tree.symbols import ROOMY, Face
from models.fault_tree.records import EventType
from resources.language import _

MORE = Node("more inputs")
"""Stands for the inputs of a wide gate that the next part shows."""


@dataclass
class Part:
    head: Node
    skipped: int = 0
    """How many of the head's inputs the parts before it show."""
    left: int = 0
    """How many the parts after it show."""
    inputs: dict[Node, Sequence[Node]] = field(default_factory=dict)
    """For each gate that is developed here."""

    def nodes(self) -> list[Node]:
        """In reading order."""
        found, waiting = [], [self.head]
        while waiting:
            found.append(waiting.pop())
            waiting += reversed(self.inputs.get(found[-1], ()))
        return found


class Splitter:
    def __init__(self, outline: FaultTreeOutline, faces: Faces, width: float, height: float) -> None:
        self._outline, self._faces, self._width, self._height = outline, faces, width, height
        self._columns = max(2, int((width + ROOMY.gap) // (ROOMY.width + ROOMY.gap)))

    def parts(self) -> list[Part]:
        """In reading order, with the parts of one wide gate together."""
        parts: list[Part] = []
        waiting = self._outline.roots[::-1]
        while waiting:
            made = self._parts_of(waiting.pop())
            parts += made
            ends = [node for part in made for node in part.nodes() if node not in part.inputs]
            waiting += (node for node in reversed(ends) if self._outline.children(node))
        return parts

    def draw(self, part: Part, refer: Callable[[Node, Face], Face] = lambda _node, face: face) -> Drawing:
        """`refer` may write sheet numbers on the faces."""
        return arrange(part.head, lambda node: part.inputs.get(node, ()), lambda n: refer(n, self.face(part, n)))

    def face(self, part: Part, node: Node) -> Face:
        if node == MORE:
            return Face(
                _("Further inputs: {count}").format(count=part.left), self.face(part, part.head).code, "", TRANSFER
            )
        face = self._faces.of(node)
        if node == part.head and part.skipped:
            return face._replace(label=_("{gate} (continued)").format(gate=face.label or face.code), transferred="")
        if node == part.head and node != self._outline.root:
            return face._replace(transferred="")
        if node not in part.inputs and self._outline.children(node):
            return Face(face.label, face.code, face.value, TRANSFER)
        return face

    def _parts_of(self, head: Node) -> list[Part]:
        # A condition stays with the first part, beside its gate.
        inputs = sorted(self._outline.children(head), key=lambda n: self._faces.of(n).sign != EventType.CONDITIONING)
        parts = [self._widest(head, inputs, 0)]
        while parts[-1].left:
            parts.append(self._widest(head, inputs, len(inputs) - parts[-1].left))
        for part in parts:
            self._develop(part)
        return parts

    def _widest(self, head: Node, inputs: Sequence[Node], skipped: int) -> Part:
        count = min(len(inputs) - skipped, self._columns + 1)
        while True:
            left = len(inputs) - skipped - count
            part = Part(head, skipped, left, {head: [*inputs[skipped : skipped + count], *([MORE] if left else [])]})
            if count <= 1 or self.draw(part).width <= self._width:
                return part
            count -= 1

    def _develop(self, part: Part) -> None:
        """Level by level, each gate whose inputs still fit."""
        waiting = list(part.inputs[part.head])
        for node in waiting:
            inputs = self._outline.children(node)
            if not 0 < len(inputs) <= self._columns + 1:
                continue
            part.inputs[node] = inputs
            drawn = self.draw(part)
            if drawn.width <= self._width and drawn.height <= self._height:
                waiting += inputs
            else:
                del part.inputs[node]
