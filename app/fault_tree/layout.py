"""Lays a fault tree out from the top down."""

from collections.abc import Callable, Sequence, Set
from typing import NamedTuple

from app.drawing.shapes import Drawing, Figure, Line, Node, joined
from app.drawing.tidy_tree import spread
from app.fault_tree.faces import Faces
from app.fault_tree.legend import legend
from app.fault_tree.outline import FaultTreeOutline
from app.fault_tree.signs import SIGN
from app.fault_tree.symbols import STEM, WIDTH, Face, box_height, oval, symbol
from models.fault_tree.records import EventType, Operator

GAP = 14
_DROP = 28
_BETWEEN_PAGES = 64
_MOST_BRANCHING_LINES = 40
"""A wider gate gets one bus for all its inputs, or its lines would be painted over one another."""

Inputs = Callable[[Node], Sequence[Node]]


class _Levels(NamedTuple):
    """The nodes level by level, and by the same index what goes with each."""

    nodes: list[Node]
    faces: list[Face]
    children: list[range]
    conditions: dict[int, Figure]
    starts: list[int]


def lay_out(outline: FaultTreeOutline, faces: Faces, folded: Set[Node] = frozenset()) -> Drawing:
    """The tree, then each page that was split off, then the legend, down one axis."""

    def inputs(node: Node) -> Sequence[Node]:
        return () if node in folded else outline.children(node)

    parts = [arrange(head, inputs if folded else outline.children, faces.of) for head in outline.roots]
    axes = [part.figures[0].rect.centre[0] for part in parts]
    axis, y, placed = max(axes), 0.0, []
    for part, own in zip(parts, axes, strict=True):
        placed.append(part if (axis - own, y) == (0, 0) else part.moved(axis - own, y))
        y += part.height + _BETWEEN_PAGES
    if key := legend(faces):
        placed.append(key.moved(max(0, axis - key.width / 2), y - _BETWEEN_PAGES / 2))
    return joined(*placed)


def arrange(head: Node, inputs: Inputs, face_of: Callable[[Node], Face]) -> Drawing:
    """One connected part. Its head is the first figure."""
    nodes, faces, children, conditions, starts = _flatten(head, inputs, face_of)
    reach = {at: GAP + each.symbol.width for at, each in conditions.items()}
    centres = spread(children, [WIDTH] * len(nodes), GAP, reach)
    figures: list[Figure] = []
    ovals, lines, feet, top = [], [], [], 0.0
    for start, end in zip(starts, [*starts[1:], len(nodes)], strict=True):
        beside = [at for at in range(start, end) if at in conditions] if conditions else []
        half = max((conditions[at].symbol.height / 2 for at in beside), default=0)
        height = max(*map(box_height, faces[start:end]), half - STEM - SIGN / 2)
        figures += [
            Figure(centres[at] - WIDTH / 2, top, symbol(faces[at], height, at in conditions), nodes[at])
            for at in range(start, end)
        ]
        middle = top + height + STEM + SIGN / 2
        for at in beside:
            edge, condition = centres[at] + WIDTH / 2, conditions[at]
            ovals.append(condition._replace(x=edge + GAP, y=middle - condition.symbol.height / 2))
            lines.append(Line([(edge, middle), (edge + GAP, middle)], condition.node))
        feet += [middle + SIGN / 2] * (end - start)
        top = middle + max(half, SIGN / 2) + _DROP
    for at, below in enumerate(children):
        if below:
            lines += _connectors(centres[at], feet[at], figures[below.start : below.stop])
    width = max([max(centres) + WIDTH / 2, *(each.x + each.symbol.width for each in ovals)])
    return Drawing(width, top - _DROP, figures + ovals, lines)


def _flatten(head: Node, inputs: Inputs, face_of: Callable[[Node], Face]) -> _Levels:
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
                conditions[at] = Figure(0, 0, oval(faces.pop(condition)), nodes.pop(condition))
        children.append(range(first, len(nodes)))
    return levels


def _connectors(x: float, y: float, inputs: Sequence[Figure]) -> list[Line]:
    top, half = inputs[0].y, WIDTH / 2
    bus = top - _DROP / 2
    foot, fork = (x, y), (x, bus)
    if len(inputs) <= _MOST_BRANCHING_LINES:
        return [Line((foot, fork, (each.x + half, bus), (each.x + half, top)), each.node) for each in inputs]
    drops = [Line(((each.x + half, bus), (each.x + half, top)), each.node) for each in inputs]
    return [Line((foot, fork)), Line((drops[0].points[0], drops[-1].points[0])), *drops]
