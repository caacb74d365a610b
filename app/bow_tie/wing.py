"""One side of a bow-tie, measured outwards from the top event.

Everything stands in columns, so that the gaps between them are free for the ties to the activities.
"""

from collections.abc import Sequence, Set
from typing import NamedTuple

from app.bow_tie.faces import BAR_MIDDLE, BARRIER_WIDTH, HEAD_WIDTH, LINE_WEIGHT, NUMBER_WIDTH, Faces
from app.drawing.shapes import Figure, Line, Node, Point
from models.bow_tie.lines import Head, factors_of, placements_on
from models.bow_tie.records import Barrier, Consequence, EscalationFactor, Placement

_GAP, _CHANNEL, _ROW_GAP = 12, 4, 16


class _Row(NamedTuple):
    head: Head
    column: int
    barriers: dict[int, Placement]
    """By column; 0 is next to the top event."""


class Wing:
    """Drawn as the right wing, from x = 0; the left one is its mirror image."""

    def __init__(self, faces: Faces, heads: Sequence[Head], folded: Set[Node]) -> None:
        self._faces, self._project, self._folded = faces, faces.project, folded
        self.figures: list[Figure] = []
        self.lines: list[Line] = []
        self.roots: list[tuple[float, Node]] = []
        """The height at which each line leaves for the top event."""
        self.ties: list[tuple[str, Point, float]] = []
        """An activity, the point where its tie leaves a barrier, and the channel that takes it down."""
        self._placed: dict[str, Figure] = {}
        rows = [row for head in heads for row in self._rows(head)]
        outermost = max((row.column for row in rows), default=0)
        rows = [row if isinstance(row.head, EscalationFactor) else row._replace(column=outermost) for row in rows]
        self._measure(rows, outermost)
        self.height = -_ROW_GAP * 1.0
        for row in rows:
            self._place(row, self.height + _ROW_GAP)
        self.height = max(self.height, 0)

    def _rows(self, head: Head) -> list[_Row]:
        """The line, then its escalation factors, the outermost first: the others' risers pass inside them."""
        forwards = isinstance(head, Consequence)
        barriers = dict(enumerate(self._outwards(head, forwards)))
        rows = [_Row(head, len(barriers), barriers)]
        for column, placement in reversed(barriers.items()):
            for factor in () if Node(placement.id) in self._folded else factors_of(self._project, placement.id):
                guards = dict(enumerate(self._outwards(factor, False), column + 1))
                rows.append(_Row(factor, column + 1 + len(guards), guards))
        return rows

    def _outwards(self, head: Head, forwards: bool) -> list[Placement]:
        return [] if Node(head.id) in self._folded else placements_on(self._project, head.id)[:: 1 if forwards else -1]

    def _measure(self, rows: list[_Row], outermost: int) -> None:
        self._lefts: list[float] = []
        self._widths: list[float] = []
        self._channels: list[list[str]] = []
        self.width = 0.0
        for column in range(outermost + 1):
            barriers = {row.barriers[column].barrier for row in rows if column in row.barriers}
            self._channels.append([each.id for each in self._faces.activities if barriers & set(each.barriers)])
            self._lefts.append(self.width + _GAP + _CHANNEL * len(self._channels[-1]))
            narrow = self._faces.bow_tie.numbered and all(row.column != column for row in rows)
            self._widths.append(HEAD_WIDTH if column == outermost else NUMBER_WIDTH if narrow else BARRIER_WIDTH)
            self.width = self._lefts[-1] + self._widths[-1]

    def _place(self, row: _Row, top: float) -> None:
        head = self._faces.head(row.head)
        y = top + max(head.height / 2, BAR_MIDDLE)
        figures = [self._barrier(placement, column, y) for column, placement in row.barriers.items()]
        figures.append(Figure(self._lefts[row.column], y - head.height / 2, head, Node(row.head.id)))
        self.figures += figures
        self.height = max(figure.y + figure.symbol.height for figure in figures)
        start: list[Point] = [(0, y)]
        if isinstance(row.head, EscalationFactor):
            weakened = self._placed[row.head.placement].rect
            start = [(weakened.centre[0], weakened.y + weakened.height), (weakened.centre[0], y)]
        else:
            self.roots.append((y, Node(row.head.id)))
        for figure in figures:
            points = [(figure.x, y), *reversed(start)]
            self.lines.append(Line(points, Node(row.head.id), LINE_WEIGHT, arrow=len(start) > 1))
            start = [(figure.x + figure.symbol.width, y)]

    def _barrier(self, placement: Placement, column: int, y: float) -> Figure:
        barrier = self._project.get(Barrier, placement.barrier)
        symbol = self._faces.barrier(barrier, NUMBER_WIDTH if self._faces.bow_tie.numbered else BARRIER_WIDTH)
        figure = self._placed[placement.id] = Figure(self._lefts[column], y - BAR_MIDDLE, symbol, Node(placement.id))
        keepers = [each.id for each in self._faces.activities if barrier.id in each.barriers]
        for activity in keepers:
            channel = figure.x - _GAP / 2 - _CHANNEL * (self._channels[column].index(activity) + 0.5)
            self.ties.append((activity, (figure.x, figure.y + symbol.height - 10), channel))
        return figure
