"""The figures of an event tree: headings, the labels of branches, and the row that ends a path."""

from functools import lru_cache
from typing import NamedTuple

from app.drawing.cards import PADDING, Words, height_of, stacked
from app.drawing.shapes import Box, Path, Rect, Shape, Symbol
from app.drawing.text import line_height, text_width


class Entry(NamedTuple):
    """A cell of the table to the right of the tree."""

    words: Words
    width: float
    align: float = 0.5
    tone: str = ""


@lru_cache(maxsize=20_000)
def branch_label(state: Words, number: Words, notes: tuple[Words, ...], width: float) -> Symbol:
    """Stands on its line: the state on the left and the number on the right, or under it where they do not fit."""
    number_width = text_width(number.text, number.size, number.bold) + 1
    beside = text_width(state.text, state.size, state.bold) + number_width + 8 <= width
    above = stacked((*notes, state), 0, 0, width, 0)
    top = above[-1].rect.y if beside else height_of((*notes, state), width)
    height = top + max(line_height(state.size), height_of((number,), width)) + 1
    shapes = (*above, *stacked((number,), 0, top, width, 1))
    left = width - number_width if beside else 0
    return Symbol(
        width, height, shapes, Rect(0, 0, left or width, top or height), Rect(left, top, width - left, height - top)
    )


@lru_cache(maxsize=20_000)
def table_row(entries: tuple[Entry, ...], fill: str = "fill", least: float = 0, damage: int | None = None) -> Symbol:
    """The second entry is the name; `damage` is the index of the one that holds the number."""
    heights = [height_of((entry.words,), entry.width - 2 * PADDING) for entry in entries]
    height, width = max(least, max(heights) + PADDING + 2), sum(entry.width for entry in entries)
    shapes: list[Shape] = [Box(Rect(0, 0, width, height), fill)]
    cells, x = [], 0.0
    for entry, needed in zip(entries, heights, strict=True):
        cells.append(Rect(x, 0, entry.width, height))
        if entry.tone:
            shapes.append(Box(cells[-1].grown(-1.5), entry.tone, "", 1))
        if x:
            shapes.append(Path((x, 1), ((x, height - 1),), fill="", stroke="rule", weight=1))
        shapes += stacked((entry.words,), x + PADDING, (height - needed) / 2, entry.width - 2 * PADDING, entry.align)
        x += entry.width
    return Symbol(width, height, tuple(shapes), cells[1], None if damage is None else cells[damage])
