"""Where arrows, handles and drops lead. Worked out from positions, so that it serves every layout."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from app.drawing.outline import Outline
from app.drawing.shapes import Drawing, Node, Point, Rect

_EDGE = 0.22
"""The share of a node, at either side, where a drop means "beside it"."""


def _growth(drawing: Drawing, outline: Outline, node: Node) -> tuple[int, int]:
    return (1, 0) if drawing.listed else outline.direction(node)


def neighbour(drawing: Drawing, outline: Outline, node: Node, direction: tuple[int, int]) -> Node | None:
    """Parent and children along the direction of growth; otherwise the nearest node that way."""
    if drawing.listed and direction[1]:
        rows = list(drawing.by_node)
        return rows[min(max(rows.index(node) + direction[1], 0), len(rows) - 1)]
    if not drawing.listed and (own := outline.step(drawing, node, direction)):
        return own
    grows = _growth(drawing, outline, node)
    if direction == (-grows[0], -grows[1]) and outline.parent(node) in drawing.by_node:
        return outline.parent(node)
    children = [child for child in outline.children(node) if child in drawing.by_node]
    if drawing.listed:
        return children[0] if children and direction == grows else None
    x, y = drawing.by_node[node].rect.centre

    def distance(other: Node) -> float:
        other_x, other_y = drawing.by_node[other].rect.centre
        along = (other_x - x) * direction[0] + (other_y - y) * direction[1]
        aside = abs((other_x - x) * direction[1] - (other_y - y) * direction[0])
        return along + 8 * aside if along > 1 else math.inf

    for candidates in (children if direction == grows else (), drawing.by_node):
        nearest = min(candidates, key=distance, default=None)
        if nearest and distance(nearest) < math.inf:
            return nearest
    return None


def handles(drawing: Drawing, outline: Outline, node: Node, margin: float) -> list[Point]:
    """Where the "+" for a child stands, then that for a sibling."""
    rect, grows = drawing.by_node[node].rect.grown(margin), _growth(drawing, outline, node)
    (x, y), sides = rect.centre, filter(None, (grows, outline.sibling_direction(node, grows)))
    return [(x + across * rect.width / 2, y + down * rect.height / 2) for across, down in sides]


class Badge(NamedTuple):
    """Stands against a point, on one side of it, and counts what a collapsed node hides."""

    point: Point
    side: tuple[int, int]
    hidden: int


def fold_badges(drawing: Drawing, outline: Outline, folded: Iterable[Node]) -> dict[Node, Badge]:
    badges = {}
    for node in folded:
        if node in drawing.by_node and (hidden := len(outline.children(node))):
            x, y, symbol, _node = drawing.by_node[node]
            if symbol.badge:
                badges[node] = Badge((x + symbol.badge[0], y + symbol.badge[1]), (1, 0), hidden)
            else:
                badges[node] = Badge(handles(drawing, outline, node, 0)[0], _growth(drawing, outline, node), hidden)
    return badges


class Drop(NamedTuple):
    parent: Node
    at: int
    mark: Rect


def drop_at(drawing: Drawing, outline: Outline, moved: Node, point: Point) -> Drop | None:
    target = drawing.node_at(*point) or drawing.node_at(*point, margin=8)
    if target is None or target == moved:
        return None
    rect, parent = drawing.by_node[target].rect, outline.parent(target)
    in_a_row = bool(_growth(drawing, outline, target)[1])
    share = (point[0] - rect.x) / rect.width if in_a_row else (point[1] - rect.y) / rect.height
    if parent is None or (_EDGE < share < 1 - _EDGE and outline.takes_children(target)):
        return Drop(target, sum(child != moved for child in outline.children(target)), rect.grown(4))
    after, edge = share > 0.5, rect.grown(6)
    index = [child for child in outline.children(parent) if child != moved].index(target) + after
    if in_a_row:
        return Drop(parent, index, Rect(edge.x + after * edge.width, edge.y, 1, edge.height))
    return Drop(parent, index, Rect(edge.x, edge.y + after * edge.height, edge.width, 1))
