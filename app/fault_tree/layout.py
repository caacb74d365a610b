"""Lays a fault tree out from the top down."""

from collections.abc import Callable, Sequence, Set
from typing import NamedTuple

from app.drawing.shapes import Drawing, Figure, Line, Node, joined
from app.drawing.tidy_tree import spread
from app.fault_tree.faces import Faces
from app.fault_tree.legend import legend
from app.fault_tree.outline import FaultTreeOutline
from app.fault_tree.signs import SIGN
from app.fault_tree.symbols import ROOMY, STEM, Face, Measures, box_height, oval, symbol
from models.fault_tree.records import EventType, Operator

_MOST_BRANCHING_LINES = 40
"""A wider gate gets one bus for all its inputs, which lights up with none of them."""

Inputs = Callable[[Node], Sequence[Node]]


class _Levels(NamedTuple):
    """The nodes level by level, and by the same index what goes with each."""

    nodes: list[Node]
    faces: list[Face]
    children: list[range]
    conditions: dict[int, Figure]
    starts: list[int]


def lay_out(
    outline: FaultTreeOutline, faces: Faces, folded: Set[Node] = frozenset(), measures: Measures = ROOMY
) -> Drawing:
    """The tree, then each page that was split off, then the legend, down one axis."""

    def inputs(node: Node) -> Sequence[Node]:
        return () if node in folded else outline.children(node)

    parts = [arrange(head, inputs if folded else outline.children, faces.of, measures) for head in outline.roots]
    axes = [part.figures[0].rect.centre[0] for part in parts]
    axis, y, placed = max(axes), 0.0, []
    for part, own in zip(parts, axes, strict=True):
        placed.append(part if (axis - own, y) == (0, 0) else part.moved(axis - own, y))
        y += part.height + 2 * measures.drop
    if key := legend(faces):
        placed.append(key.moved(max(0, axis - key.width / 2), y - measures.drop))
    return joined(*placed)


def arrange(head: Node, inputs: Inputs, face_of: Callable[[Node], Face], measures: Measures = ROOMY) -> Drawing:
    """One connected part. Its head is the first figure."""
    nodes, faces, children, conditions, starts = _flatten(head, inputs, face_of, measures)
    width, gap, drop = measures.width, measures.gap, measures.drop
    reach = {at: gap + each.symbol.width for at, each in conditions.items()}
    centres = spread(children, [width] * len(nodes), gap, reach)
    figures: list[Figure] = []
    ovals, lines, feet, top = [], [], [], 0.0
    for start, end in zip(starts, [*starts[1:], len(nodes)], strict=True):
        beside = [at for at in range(start, end) if at in conditions] if conditions else []
        half = max((conditions[at].symbol.height / 2 for at in beside), default=0)
        height = max(*(box_height(face, measures) for face in faces[start:end]), half - STEM - SIGN / 2)
        figures += [
            Figure(centres[at] - width / 2, top, symbol(faces[at], height, measures, at in conditions), nodes[at])
            for at in range(start, end)
        ]
        middle = top + height + STEM + SIGN / 2
        for at in beside:
            edge, condition = centres[at] + width / 2, conditions[at]
            ovals.append(condition._replace(x=edge + gap, y=middle - condition.symbol.height / 2))
            lines.append(Line([(edge, middle), (edge + gap, middle)], condition.node))
        feet += [middle + SIGN / 2] * (end - start)
        top = middle + max(half, SIGN / 2) + drop
    for at, below in enumerate(children):
        if below:
            lines += _connectors(centres[at], feet[at], figures[below.start : below.stop], drop)
    right = max([max(centres) + width / 2, *(each.x + each.symbol.width for each in ovals)])
    return Drawing(right, top - drop, figures + ovals, lines)


def _flatten(head: Node, inputs: Inputs, face_of: Callable[[Node], Face], measures: Measures) -> _Levels:
    levels = _Levels([head], [face_of(head)], [], {}, [0])
    nodes, faces, children, conditions, starts = levels
    level_end, leaf = 1, range(0)
    for at, node in enumerate(nodes):
        if at == level_end:
            starts.append(at)
            level_end = len(nodes)
        if not (below := inputs(node)):
            children.append(leaf)
            continue
        first = len(nodes)
        nodes += below
        faces += map(face_of, below)
        if faces[at].sign == Operator.INHIBIT:
            found = (each for each in range(first, len(nodes)) if faces[each].sign == EventType.CONDITIONING)
            if condition := next(found, None):
                conditions[at] = Figure(0, 0, oval(faces.pop(condition), measures.label_size), nodes.pop(condition))
        children.append(range(first, len(nodes)))
    return levels


def _connectors(x: float, y: float, inputs: Sequence[Figure], drop: float) -> list[Line]:
    """The outermost two draw the bus, and the first the stem."""
    top, half, last = inputs[0].y, inputs[0].symbol.width / 2, len(inputs) - 1
    bus = top - drop / 2
    foot, fork = (x, y), (x, bus)
    if len(inputs) <= _MOST_BRANCHING_LINES:
        return [
            Line((foot, fork, (each.x + half, bus), (each.x + half, top)), each.node, shared=at and 1 + (at < last))
            for at, each in enumerate(inputs)
        ]
    drops = [Line(((each.x + half, bus), (each.x + half, top)), each.node) for each in inputs]
    return [Line((foot, fork)), Line((drops[0].points[0], drops[-1].points[0])), *drops]
