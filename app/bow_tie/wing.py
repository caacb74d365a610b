"""One side of a bow-tie, measured outwards from the top event.

Everything stands in columns, so that the gaps between them are free for the ties to the activities.
"""

from collections.abc import Sequence, Set
from typing import NamedTuple

from app.bow_tie.faces import LINE_WEIGHT, NUMBER_WIDTH, Faces
from app.drawing.shapes import Figure, Line, Node, Point
from models.bow_tie.lines import Head, factors_of, placements_on
from models.bow_tie.records import Barrier, Consequence, EscalationFactor, Placement

_CHANNEL = 4


class _Row(NamedTuple):
    head: Head
    column: int
    barriers: dict[int, Placement]
    """By column; 0 is next to the top event."""


class Wing:
    """Drawn as the right wing, from x = 0; the left one is its mirror image."""

    def __init__(self, faces: Faces, heads: Sequence[Head], folded: Set[Node]) -> None:
        self._faces, self._project, self._folded = faces, faces.project, folded
        self._measures, self._gap = faces.measures, 2 * faces.measures.air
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
        self._floors = [0.0] * (outermost + 1)
        """How far down each column is taken."""
        for row in rows:
            self._place(row)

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
        self._channels: list[list[str]] = []
        right = 0.0
        for column in range(outermost + 1):
            barriers = {row.barriers[column].barrier for row in rows if column in row.barriers}
            self._channels.append([each.id for each in self._faces.activities if barriers & set(each.barriers)])
            self._lefts.append(right + self._gap + _CHANNEL * len(self._channels[-1]))
            narrow = self._faces.bow_tie.numbered and all(row.column != column for row in rows)
            right = self._lefts[-1] + (NUMBER_WIDTH if narrow else self._measures.barrier_width)

    def _place(self, row: _Row) -> None:
        head = self._faces.head(row.head)
        under_bars = max(self._floors[: row.column], default=0) + self._measures.bar_middle
        y = self._gap + max(under_bars, self._floors[row.column] + head.height / 2)
        figures = [self._barrier(placement, column, y) for column, placement in row.barriers.items()]
        figures.append(Figure(self._lefts[row.column], y - head.height / 2, head, Node(row.head.id)))
        self.figures += figures
        self._floors[: row.column] = [y] * row.column
        for column, figure in zip((*row.barriers, row.column), figures, strict=True):
            self._floors[column] = figure.y + figure.symbol.height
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
        symbol = self._faces.barrier(
            barrier, NUMBER_WIDTH if self._faces.bow_tie.numbered else self._measures.barrier_width
        )
        figure = Figure(self._lefts[column], y - self._measures.bar_middle, symbol, Node(placement.id))
        self._placed[placement.id] = figure
        keepers = [each.id for each in self._faces.activities if barrier.id in each.barriers]
        for activity in keepers:
            channel = figure.x - self._gap / 2 - _CHANNEL * (self._channels[column].index(activity) + 0.5)
            self.ties.append((activity, (figure.x, figure.y + symbol.height - 10), channel))
        return figure
