"""Lays a block diagram out from left to right: a series along the wire, the rest between two bars."""

from collections import Counter
from collections.abc import Sequence, Set
from dataclasses import dataclass, field
from itertools import pairwise

from app.block_diagram import symbols
from app.block_diagram.names import part_title
from app.calculator.units import Dimension, unit_text
from app.drawing.shapes import Drawing, Figure, Line, Node, Point, Symbol
from engine.fault_tree.snapshot import event_fault
from engine.quantification.domains import Unusable
from engine.quantification.failure_data import RATE_MODELS, data_in_force
from engine.quantification.quantifier import Quantifier
from engine.reliability.block_diagram import DiagramResult, group_fault
from engine.working.terms import digits_for
from models.block_diagram.records import Arrangement, BlockGroup, BlockUse
from models.block_diagram.structure import Part, members, parts_from
from models.fault_tree.records import Event, EventType
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _

_WIRE = 18
_GAP = 12


@dataclass
class _Piece:
    """Its wire comes in at (0, 0) and leaves at (width, 0)."""

    width: float = 0
    above: float = 0
    below: float = 0
    figures: list[Figure] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    def put(self, other: "_Piece", x: float, y: float = 0) -> None:
        self.figures += [each._replace(x=each.x + x, y=each.y + y) for each in other.figures]
        self.lines += [each._replace(points=[(a + x, b + y) for a, b in each.points]) for each in other.lines]
        self.width = max(self.width, x + other.width)
        self.above, self.below = max(self.above, other.above - y), max(self.below, other.below + y)

    def wire(self, *points: Point) -> None:
        self.lines.append(Line(points))
        self.width = max(self.width, *(x for x, _y in points))


def lay_out(
    project: Project, root: BlockGroup, result: DiagramResult | None, folded: Set[Node] = frozenset()
) -> Drawing:
    ends = _on_wire(symbols.TERMINAL)
    whole, page = _in_series([ends, _Layout(project, root, result, folded).piece(root), ends]), _Piece()
    page.put(whole, 0, whole.above)
    return Drawing(whole.width, whole.above + whole.below, page.figures, page.lines)


class _Layout:
    def __init__(self, project: Project, root: BlockGroup, result: DiagramResult | None, folded: Set[Node]) -> None:
        self._project, self._folded, self._failures = project, folded, result.groups if result else {}
        self._uses = Counter(part.event for part in parts_from(project, root) if isinstance(part, BlockUse))

    def piece(self, part: Part) -> _Piece:
        if isinstance(part, BlockUse):
            return _on_wire(self._block(self._project.get(Event, part.event)), Node(part.id))
        title, inside = part_title(self._project, part), members(self._project, part)
        faulty, value = group_fault(self._project, part) is not None, _reliability(self._failures.get(part.id))
        if Node(part.id) in self._folded or not inside:
            return _on_wire(symbols.block(title, "", value, faulty), Node(part.id))
        pieces = [self.piece(member) for member in inside]
        body = _in_series(pieces) if part.arrangement is Arrangement.SERIES else _between_bars(pieces)
        if part.arrangement is Arrangement.VOTING:
            body = _in_series([body, _on_wire(symbols.vote(f"{part.required}/{len(inside)}"))])
        caption = symbols.caption(", ".join(filter(None, [title, value])), body.width, faulty)
        body.above += caption.height + 3
        body.figures.insert(0, Figure(0, -body.above, caption, Node(part.id)))
        return body

    def _block(self, event: Event) -> Symbol:
        code = f"{event.name} ×{uses}" if (uses := self._uses[event.id]) > 1 else event.name
        if event.type is EventType.HOUSE:
            return symbols.block(event.label, code, _reliability(float(event.occurs)), False)
        data, quantifier = data_in_force(self._project, event), Quantifier(self._project)
        try:
            if data.model in RATE_MODELS:
                rate = format_number(quantifier.number(data, "rate", data.rate), 4)
                value = f"λ = {rate} {unit_text('hour', Dimension.RATE)}".replace(" ", "\u00a0")
            else:
                value = _reliability(quantifier.probability(event))
        except Unusable:
            value = _("no data")
        return symbols.block(event.label, code, value, event_fault(self._project, event) is not None)


def _reliability(failure: float | None) -> str:
    if failure is None:
        return ""
    return f"P\u00a0=\u00a0{format_number(1 - failure, max(4, digits_for(1 - failure) - 1) if failure < 1e-3 else 4)}"


def _on_wire(symbol: Symbol, node: Node | None = None) -> _Piece:
    return _Piece(symbol.width, symbol.height / 2, symbol.height / 2, [Figure(0, -symbol.height / 2, symbol, node)])


def _in_series(pieces: Sequence[_Piece]) -> _Piece:
    row = _Piece()
    for piece in pieces:
        if row.width:
            row.wire((row.width, 0), (row.width + _WIRE, 0))
        row.put(piece, row.width)
    return row


def _between_bars(pieces: Sequence[_Piece]) -> _Piece:
    width, levels = max(piece.width for piece in pieces) + 2 * _WIRE, [0.0]
    for upper, lower in pairwise(pieces):
        levels.append(levels[-1] + upper.below + _GAP + lower.above)
    # An odd number of branches has the wire run straight through the middle one.
    middle = (levels[len(levels) // 2] + levels[(len(levels) - 1) // 2]) / 2
    stack = _Piece()
    for piece, level in zip(pieces, levels, strict=True):
        left, y = (width - piece.width) / 2, level - middle
        stack.put(piece, left, y)
        stack.wire((0, 0), (0, y), (left, y))
        stack.wire((left + piece.width, y), (width, y), (width, 0))
    return stack
