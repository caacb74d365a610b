"""Lays a fault tree out from the top down."""

from collections import Counter

from app.drawing.shapes import Drawing, Figure, Line, Node
from app.drawing.tidy_tree import spread
from app.fault_tree.outline import FaultTreeOutline
from app.fault_tree.symbols import TRANSFER, WIDTH, Face, box_height, symbol
from engine.fault_tree.analysis import TreeResult
from engine.fault_tree.snapshot import event_fault, event_probability, gate_fault
from models.fault_tree.graph import gate_or_event
from models.fault_tree.records import Event, EventType, Gate, Operator
from models.notation.numbers import format_number
from resources.language import _

_GAP = 14
_DROP = 28
_DIGITS = 4


def lay_out(outline: FaultTreeOutline, result: TreeResult | None) -> Drawing:
    nodes, levels, children = _flatten(outline)
    uses = Counter(node.record for node in nodes)
    faces = [_face(outline, node, uses[node.record], result) for node in nodes]
    heights = [0.0] * (levels[-1] + 1)
    for face, level in zip(faces, levels, strict=True):
        heights[level] = max(heights[level], box_height(face))
    centres = spread(children, [WIDTH] * len(nodes), _GAP)
    tops = [0.0]
    figures = []
    for node, face, level, centre in zip(nodes, faces, levels, centres, strict=True):
        drawn = symbol(face, heights[level])
        if level + 1 == len(tops):
            tops.append(tops[level] + drawn.height + _DROP)
        figures.append(Figure(centre - WIDTH / 2, tops[level], drawn, node))
    lines = [_connector(figures[at], figures[child]) for at, below in enumerate(children) for child in below]
    return Drawing(max(centres) + WIDTH / 2, tops[-1] - _DROP, figures, lines)


def _flatten(outline: FaultTreeOutline) -> tuple[list[Node], list[int], list[range]]:
    """Level by level: each node, its level, and the indices of its children."""
    nodes, levels, children = [outline.root], [0], []
    for at, node in enumerate(nodes):
        below = outline.children(node)
        children.append(range(len(nodes), len(nodes) + len(below)))
        nodes += below
        levels += [levels[at] + 1] * len(below)
    return nodes, levels, children


def _connector(gate: Figure, child: Figure) -> Line:
    from_x, to_x, bus = gate.x + WIDTH / 2, child.x + WIDTH / 2, child.y - _DROP / 2
    return Line([(from_x, child.y - _DROP), (from_x, bus), (to_x, bus), (to_x, child.y)], child.node)


def _face(outline: FaultTreeOutline, node: Node, uses: int, result: TreeResult | None) -> Face:
    record = gate_or_event(outline.project, node.record)
    if isinstance(record, Event):
        return _event_face(outline, record, uses)
    if outline.developed[record.id] != node:
        return Face(record.label, record.name, "", TRANSFER)
    known = result and node == outline.root and result.probability is not None
    return _gate_face(record, format_number(result.probability, _DIGITS) if result and known else "")


def _gate_face(gate: Gate, value: str) -> Face:
    vote = f"{gate.at_least}/{len(gate.inputs)}" if gate.operator is Operator.AT_LEAST else ""
    return Face(gate.label, gate.name, value, gate.operator, vote, bool(gate.inputs and gate_fault(gate)))


def _event_face(outline: FaultTreeOutline, event: Event, uses: int) -> Face:
    faulty = False
    if event.type is EventType.HOUSE:
        value = _("true") if event.occurs else _("false")
    else:
        faulty = event_fault(outline.project, event) is not None
        typed = event.probability if isinstance(event.probability, float) else None
        probability = typed if faulty else event_probability(outline.project, event)
        value = "" if probability is None else format_number(probability, _DIGITS)
    return Face(event.label, event.name, value, event.type, f"×{uses}" if uses > 1 else "", faulty)
