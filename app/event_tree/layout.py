"""Lays an event tree out from left to right, under its headings. Each path ends in a row of a table."""

from itertools import pairwise
from typing import NamedTuple

from app.drawing.shapes import Drawing, Figure, Line, Node, Symbol
from app.event_tree.faces import COLUMN_WIDTH, INITIATOR_WIDTH, INSET, Faces
from app.event_tree.outline import end_node
from engine.event_tree.analysis import Sequences
from models.event_tree.paths import branches_of, columns_of, fork_of
from models.event_tree.records import Branch, EventTree, FunctionalEvent
from models.project.project import Project

_GAP = 7
_LIFT = 2
"""Between a branch's label and its line."""
_WEIGHT = 1.5


class _Band(NamedTuple):
    """The room that a branch and all after it take, above and below its line."""

    above: float
    below: float


def lay_out(project: Project, tree: EventTree, result: Sequences | None) -> Drawing:
    branches, columns = branches_of(project, tree.id), columns_of(project, tree.id)
    forks = {branch.id: fork_of(project, branch.id) for branch in branches}
    ends = [branch for branch in branches if not forks[branch.id]]
    faces, trunk = Faces(project, tree, result, ends), branches[0]
    labels = {trunk.id: faces.initiator(trunk)}
    for fork in forks.values():
        labels |= zip((branch.id for branch in fork), faces.fork(fork), strict=True)
    rows = {end.id: faces.end(end) for end in ends}

    lefts: dict[str | None, float] = {each.id: INITIATOR_WIDTH + at * COLUMN_WIDTH for at, each in enumerate(columns)}
    table = INITIATOR_WIDTH + len(columns) * COLUMN_WIDTH + 1
    figures = _headings(faces, columns, table)
    top = figures[0].symbol.height
    whole, offsets = _bands(branches, forks, labels, rows)
    height = top + 2 * _GAP + whole.above + whole.below
    lines = [Line([(x, top + 1), (x, height)], weight=0.3, dashed=True) for x in lefts.values()]

    ys = {tree.id: top + 2 * _GAP + whole.above}
    for branch in branches:
        y = ys[branch.id] = ys[branch.parent] + offsets.get(branch.id, 0)
        label, fork, node = labels[branch.id], forks[branch.id], Node(branch.id)
        finish = (lefts[fork[0].column] if fork else table, y)
        if branch is trunk:
            figures.append(Figure(1, y - label.height / 2, label, node))
            lines.append(Line([(1 + label.width, y), finish], node, _WEIGHT))
        else:
            x = lefts[branch.column]
            figures.append(Figure(x + INSET, y - label.height - _LIFT, label, node))
            lines.append(Line([(x, ys[branch.parent]), (x, y), finish], node, _WEIGHT))
        if not fork:
            figures.append(Figure(table, y - rows[branch.id].height / 2, rows[branch.id], end_node(branch)))
    return Drawing(table + rows[ends[0].id].width, height, figures, lines, header=top + _GAP)


def _headings(faces: Faces, columns: list[FunctionalEvent], table: float) -> list[Figure]:
    def of_height(height: float) -> list[Figure]:
        figures = [Figure(1, 0, faces.initiator_heading(height)), Figure(table, 0, faces.table_heading(height))]
        for at, column in enumerate(columns):
            x = INITIATOR_WIDTH + at * COLUMN_WIDTH + 1
            figures.append(Figure(x, 0, faces.heading(column, height), Node(column.id)))
        return figures

    return of_height(max(figure.symbol.height for figure in of_height(44)))


def _bands(
    branches: list[Branch], forks: dict[str, list[Branch]], labels: dict[str, Symbol], rows: dict[str, Symbol]
) -> tuple[_Band, dict[str, float]]:
    """The trunk's band, and how far each branch's line lies below its parent's."""
    bands: dict[str, _Band] = {}
    offsets: dict[str, float] = {}
    for branch in reversed(branches):
        if fork := forks[branch.id]:
            ys = [0.0]
            for upper, lower in pairwise(fork):
                ys.append(ys[-1] + bands[upper.id].below + _GAP + bands[lower.id].above)
            middle = ys[-1] / 2
            offsets |= {each.id: y - middle for each, y in zip(fork, ys, strict=True)}
            after = _Band(middle + bands[fork[0].id].above, middle + bands[fork[-1].id].below)
        else:
            after = _Band(rows[branch.id].height / 2, rows[branch.id].height / 2)
        height = labels[branch.id].height
        own = _Band(height + _LIFT, 0) if branch.column else _Band(height / 2, height / 2)
        bands[branch.id] = _Band(max(own.above, after.above), max(own.below, after.below))
    return bands[branches[0].id], offsets
