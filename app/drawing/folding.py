"""Collapsed branches, for any layout."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Set
from itertools import accumulate, pairwise

from app.drawing.outline import Outline
from app.drawing.shapes import Drawing, Node

_LARGE = 300
_AT_FIRST_SIGHT = 16
_AIR = 14


def first_folds(outline: Outline) -> set[Node]:
    """A large diagram opens with its upper levels alone, which can be read; a small one opens whole."""
    below = {node: outline.children(node) for _depth, node in outline.walk()}
    if len(below) <= _LARGE:
        return set()
    folded = {node for node, children in below.items() if children}
    shown = [outline.root]
    for node in shown:
        if node == outline.root or len(shown) + len(below[node]) <= _AT_FIRST_SIGHT:
            folded.discard(node)
            shown += below[node]
    return folded


def ancestors(outline: Outline, node: Node) -> list[Node]:
    found = []
    while parent := outline.parent(node):
        found.append(node := parent)
    return found


def without_branches(drawing: Drawing, outline: Outline, folded: Set[Node]) -> Drawing:
    """Hides what lies under the folded nodes, and closes the gaps unless that would bend a slanted line."""
    if not folded:
        return drawing
    hidden = {node for _depth, node in outline.walk()} - {node for _depth, node in outline.walk(folded=folded)}
    figures = [figure for figure in drawing.figures if figure.node not in hidden]
    lines = [line for line in drawing.lines if line.node not in hidden]
    if any(a[0] != b[0] and a[1] != b[1] for line in lines for a, b in pairwise(line.points)):
        return Drawing(drawing.width, drawing.height, figures, lines)
    across = _closing((each.x, each.symbol.width) for each in figures)
    down = _closing((each.y, each.symbol.height) for each in figures)
    figures = [each._replace(x=across(each.x), y=down(each.y)) for each in figures]
    lines = [line._replace(points=[(across(x), down(y)) for x, y in line.points]) for line in lines]
    return Drawing(across(drawing.width), down(drawing.height), figures, lines)


def _closing(spans: Iterable[tuple[float, float]]) -> Callable[[float], float]:
    """A map along one axis that takes out the stretches far from every figure."""
    starts, sizes, reached = [0.0], [0.0], -_AIR * 1.0
    for start, size in (*sorted(spans), (1e12, 0)):
        if start - reached > 4 * _AIR:
            starts.append(reached + 2 * _AIR)
            sizes.append(start - reached - 4 * _AIR)
        reached = max(reached, start + size)
    taken = list(accumulate(sizes, initial=0.0))

    def closed(value: float) -> float:
        at = max(0, bisect_right(starts, value) - 1)
        return value - taken[at] - min(sizes[at], value - starts[at])

    return closed
