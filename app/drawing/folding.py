"""Collapsed branches, for any layout."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence, Set
from itertools import accumulate, pairwise

from app.drawing.outline import Outline
from app.drawing.shapes import Drawing, Line, Node, Rect

_LARGE = 300
_AT_FIRST_SIGHT = 16
_AIR = 14


def first_folds(outline: Outline) -> set[Node]:
    """A large diagram opens with its upper levels alone, which can be read; a small one opens whole."""
    if not outline.opens_folded:
        return set()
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
    gone = [figure.rect for figure in drawing.figures if figure.node in hidden]
    lines = _mended([line for line in drawing.lines if line.node not in hidden], gone)
    if any(a[0] != b[0] and a[1] != b[1] for line in lines for a, b in pairwise(line.points)):
        return Drawing(drawing.width, drawing.height, figures, lines)
    across = _closing((each.x, each.symbol.width) for each in figures)
    down = _closing((each.y, each.symbol.height) for each in figures)
    figures = [each._replace(x=across(each.x), y=down(each.y)) for each in figures]
    lines = [line._replace(points=[(across(x), down(y)) for x, y in line.points]) for line in lines]
    return Drawing(across(drawing.width), down(drawing.height), figures, lines)


def _mended(lines: list[Line], gone: Sequence[Rect]) -> list[Line]:
    """A line that ran through a hidden box is joined up; a dashed one that only led to it is dropped."""
    ends: dict[int, dict[float, Line]] = {}
    for line in lines:
        for x, y in (line.points[0], line.points[-1]):
            ends.setdefault(round(x), {})[y] = line
    loose, joints = set(), []
    for rect in gone:
        left, right = (ends.get(round(x), {}) for x in (rect.x, rect.x + rect.width))
        for y, line in (*left.items(), *right.items()):
            if line.dashed and rect.y <= y <= rect.y + rect.height:
                loose.add(id(line))
        for y in left.keys() & right.keys():
            if rect.y <= y <= rect.y + rect.height and not left[y].dashed:
                joints.append(left[y]._replace(points=[(rect.x, y), (rect.x + rect.width, y)], arrow=False))
    return [*(line for line in lines if id(line) not in loose), *joints]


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
