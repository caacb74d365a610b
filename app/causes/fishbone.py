"""Lays an Ishikawa diagram out along its spine, which is at height 0 until the end."""

from collections.abc import Iterator, Mapping, Sequence, Set

from app.causes.fishbone_plan import (
    FOOT,
    INDENT,
    ROW_GAP,
    SLOPE,
    Bone,
    Plan,
    Rib,
    Row,
    bone_length,
    bones_of,
    joints,
    rib_height,
)
from app.causes.labels import TAIL, Label, head_symbol
from app.drawing.shapes import Drawing, Figure, Line, Node, Point
from models.causes.tree import FactorTree

_SPINE_WEIGHT = 3.6
_BONE_WEIGHT = 2.0
_SHORTEST_SPINE = 320


def lay_out_fishbone(
    tree: FactorTree, labels: Mapping[str, Label], plan: Plan, folded: Set[str] = frozenset()
) -> Drawing:
    bones = bones_of(tree, labels, plan, folded)
    places, _end = joints(bones)
    lengths = bone_length(bones[::2]), bone_length(bones[1::2])
    figures: list[Figure] = []
    lines: list[Line] = []
    for number, bone in enumerate(bones):
        _Branch(places[number // 2], 1 if number % 2 else -1, lengths[number % 2], figures, lines).draw(bone)
    head = head_symbol(tree.root.text)
    first, last = (places[0], places[-1]) if places else (0, _SHORTEST_SPINE - 100)
    nose = max([last + 50, *(each.x + each.symbol.width + 22 for each in _level_with(figures, head.height))])
    start = min([first - 50, *(each.x for each in _level_with(figures, TAIL.height))])
    start = min(start, min((each.x for each in figures), default=start) + TAIL.width)
    figures.append(Figure(nose, -head.height / 2, head, Node(tree.root.id)))
    figures.append(Figure(start - TAIL.width, -TAIL.height / 2, TAIL))
    lines.append(Line([(start, 0), (nose - 2, 0)], Node(tree.root.id), _SPINE_WEIGHT, arrow=True))
    right, bottom = (
        max(each.x + each.symbol.width for each in figures),
        max(each.y + each.symbol.height for each in figures),
    )
    return Drawing(right, bottom, figures, lines).moved(
        -min(each.x for each in figures), -min(each.y for each in figures)
    )


def _level_with(figures: Sequence[Figure], height: float) -> Iterator[Figure]:
    """Those that something of this height on the spine must stay clear of."""
    clear = height / 2 + 12
    return (each for each in figures if each.y < clear and each.y + each.symbol.height > -clear)


class _Branch:
    """One bone. `outward` is -1 above the spine and 1 below it."""

    def __init__(self, joint: float, outward: int, length: float, figures: list[Figure], lines: list[Line]) -> None:
        self.joint, self.outward, self.length = joint, outward, length
        self.figures, self.lines = figures, lines

    def point(self, y: float, aside: float = 0) -> Point:
        return self.joint - SLOPE * abs(y) + aside, y

    def draw(self, bone: Bone) -> None:
        (x, y), node = self.point(self.outward * self.length), Node(bone.category.id)
        top = y if self.outward > 0 else y - bone.symbol.height
        self.figures.append(Figure(x - bone.symbol.width / 2, top, bone.symbol, node))
        self.lines.append(Line([(x, y), self.point(self.outward * 3)], node, _BONE_WEIGHT, arrow=True))
        for side, ribs in ((-1, bone.left), (1, bone.right)):
            gap = (self.length - FOOT - sum(map(rib_height, ribs))) / (len(ribs) + 1)
            y = FOOT if self.outward > 0 else -self.length
            for rib in ribs:
                self._draw_rib(rib, side, y + gap)
                y += gap + rib_height(rib)

    def _draw_rib(self, rib: Rib, side: int, y: float) -> None:
        """Sub-causes stand on the far side of their parent from the spine, so every line flows to the head."""
        rows = rib if self.outward > 0 else _children_first(rib)
        middles = []
        for row in rows:
            middles.append(y + row.symbol.height / 2)
            y += row.symbol.height + ROW_GAP
        stem_ends: dict[str, float] = {}
        for row, middle in list(zip(rows, middles, strict=True))[:: self.outward]:
            edge, node = self.point(middle, side * row.near), Node(row.factor.id)
            left = edge[0] - (row.symbol.width if side < 0 else 0)
            self.figures.append(Figure(left, middle - row.symbol.height / 2, row.symbol, node))
            if row.level == 0:
                self.lines.append(Line([edge, self.point(middle, side * 2)], node, 1.2, arrow=True))
            else:
                stem = [self.point(at, side * row.level * INDENT) for at in (middle, stem_ends[row.factor.parent])]
                self.lines.append(Line([edge, *stem], node, 0.9))
            stem_ends[row.factor.id] = stem_ends[row.factor.parent] = middle


def _children_first(rib: Rib) -> Rib:
    """Every row after those under it; siblings keep their order."""
    ordered: list[Row] = []
    open_rows: list[Row] = []
    for row in rib:
        while open_rows and open_rows[-1].level >= row.level:
            ordered.append(open_rows.pop())
        open_rows.append(row)
    return ordered + open_rows[::-1]
