"""The symbols of IEC 61078, and the captions by which groups are picked."""

from functools import lru_cache

from app.drawing.shapes import Box, Ellipse, Path, Rect, Symbol, Text
from app.drawing.text import line_height, text_width, wrap

BLOCK_WIDTH = 132
_PADDING = 6
_SIZE, _SMALL = 12, 11


@lru_cache(maxsize=10_000)
def block(label: str, code: str, value: str, faulty: bool) -> Symbol:
    room = BLOCK_WIDTH - 2 * _PADDING
    name, codes, values = (
        wrap(label or code, room, _SIZE),
        wrap(code if label else "", room, _SMALL),
        wrap(value, room, _SMALL),
    )
    top = Rect(0, 0, BLOCK_WIDTH, max(2, len(name)) * line_height(_SIZE) + 2 * _PADDING)
    strip = Rect(_PADDING, top.height + 2, room, max(1, len(codes)) * line_height(_SMALL))
    crowded = len(codes) > 1 or text_width("".join(codes), _SMALL) + text_width(value, _SMALL) + 6 > room
    number = Rect(_PADDING, strip.y + crowded * strip.height, room, max(1, len(values)) * line_height(_SMALL))
    height = number.y + number.height + 3
    shapes = (
        Box(Rect(0, 0, BLOCK_WIDTH, height), *(("mistake", "error", 3, 2) if faulty else ("fill", "line", 3, 1.2))),
        Path((1, top.height), ((BLOCK_WIDTH - 1, top.height),), fill="", stroke="rule", weight=1),
        Text(top, name, _SIZE),
        Text(strip, codes, _SMALL, "muted", align=0),
        Text(number, values, _SMALL, "error" if faulty else "ink", align=1),
    )
    return Symbol(BLOCK_WIDTH, height, shapes, top, number)


@lru_cache(maxsize=10_000)
def caption(text: str, width: float, faulty: bool) -> Symbol:
    """Stands over a group, on a bracket as wide as the group."""
    lines = wrap(text, width - 2 * _PADDING, _SMALL)
    height = len(lines) * line_height(_SMALL) + 3
    bracket = Path((1, height + 4), ((1, height), (width - 1, height), (width - 1, height + 4)), "", "faint", 1)
    words = Text(Rect(0, 0, width, height), lines, _SMALL, "error" if faulty else "muted")
    left = max(0, width / 2 - BLOCK_WIDTH)
    return Symbol(width, height + 4, (bracket, words), Rect(left, 0, width - 2 * left, height + 4))


def vote(text: str) -> Symbol:
    size = max(34, text_width(text, _SMALL, True) + 10)
    area = Rect(0, 0, size, size)
    return Symbol(size, size, (Ellipse(area), Text(area, (text,), _SMALL, bold=True)))


TERMINAL = Symbol(9, 9, (Ellipse(Rect(0, 0, 9, 9), "paper"),))
