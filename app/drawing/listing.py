"""The outline view: any diagram laid out as an indented list, which the canvas edits as it does the diagram."""

from collections.abc import Set
from functools import lru_cache

from app.drawing.outline import Outline
from app.drawing.shapes import Box, Drawing, Figure, Line, Node, Rect, Symbol, Text
from app.drawing.text import line_height, wrap

_WIDTH, _NARROWEST = 780, 480
_INDENT = 24
_TAG, _VALUE = 200, 80
_PADDING, _GAP = 6, 4
_SIZE, _SMALL_SIZE = 13, 11


def listing(outline: Outline, folded: Set[Node]) -> Drawing:
    figures: list[Figure] = []
    # By depth: how far down the line to that level's children has come.
    stems: dict[int, float] = {}
    lines, y = [], 0.0
    for depth, node in outline.walk(folded=folded):
        field, x = outline.value(node), depth * _INDENT
        value = (field.value or "—") if field else ""
        row = _row(outline.text(node), outline.tag(node), value, max(_WIDTH - x, _NARROWEST), not depth)
        figures.append(Figure(x, y, row, node))
        if depth:
            stem, middle = x - _INDENT / 2, y + row.height / 2
            lines.append(Line([(stem, stems[depth - 1]), (stem, middle), (x, middle)], node, 1))
            stems[depth - 1] = middle
        stems[depth] = y + row.height
        y += row.height + _GAP
    return Drawing(max(each.x + each.symbol.width for each in figures), y - _GAP, figures, lines, listed=True)


@lru_cache(maxsize=20_000)
def _row(text: str, tag: str, value: str, width: float, head: bool) -> Symbol:
    room = width - _TAG - _VALUE - 3 * _PADDING
    lines = wrap(text, room, _SIZE, head)
    tags, values = wrap(tag, _TAG - _PADDING, _SMALL_SIZE), wrap(value, _VALUE, _SMALL_SIZE, True)
    small = max(len(tags), len(values)) * line_height(_SMALL_SIZE)
    height = max(max(len(lines), 1) * line_height(_SIZE), small) + 2 * _PADDING - 2
    number = Rect(width - _VALUE - _PADDING, 0, _VALUE, height)
    shapes = (
        Box(Rect(0, 0, width, height), stroke="rule"),
        Text(Rect(_PADDING, 0, room, height), lines, _SIZE, bold=head, align=0),
        Text(Rect(number.x - _TAG, 0, _TAG, height), tags, _SMALL_SIZE, "muted", align=0),
        Text(number, values, _SMALL_SIZE, bold=True, align=1),
    )
    return Symbol(width, height, shapes, Rect(0, 0, room + 2 * _PADDING, height), number if value else None)
