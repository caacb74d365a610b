"""The texts on a fishbone. Each is as narrow as its words allow, so that the bones can stand close."""

from functools import lru_cache
from typing import NamedTuple

from app.drawing.shapes import Box, Path, Rect, Shape, Symbol, Text
from app.drawing.text import line_height, text_width, wrap

SIZE = 12
BLANK = "…"
KEY_MARK = "★ "
ACTION_MARK = "► "
LONGEST_WORD = 230
"""A label widens up to this before a word of it is broken."""
_HEAD_SIZE = 15
_CATEGORY_SIZE = 13


class Label(NamedTuple):
    text: str
    depth: int
    weight: str = ""
    key: bool = False
    action: str = ""
    faulty: bool = False


@lru_cache(maxsize=20_000)
def balanced(text: str, width: float, size: int, bold: bool = False) -> tuple[tuple[str, ...], float]:
    """The lines and their width: as few lines as `width` allows, and those of about one length."""
    longest_word = max((text_width(word, size, bold) for word in text.split()), default=0)
    width = max(width, min(longest_word, LONGEST_WORD))
    lines = wrap(text, width, size, bold)
    while len(lines) > 1 and width - 10 >= longest_word and len(wrap(text, width - 10, size, bold)) == len(lines):
        width -= 10
        lines = wrap(text, width, size, bold)
    return lines, max((text_width(line, size, bold) for line in lines), default=0)


@lru_cache(maxsize=20_000)
def label_symbol(label: Label, width: float, on_the_right: bool = False) -> Symbol:
    """A category or a cause. The weight stands at the end that faces the bone."""
    category, boxed = label.depth == 1, label.depth <= 2 or label.key
    size, bold = (_CATEGORY_SIZE if category else SIZE), category or label.key
    across, down = (12, 7) if category else (6, 3) if boxed else (4, 1)
    weight_width = text_width(label.weight, SIZE, True) + 10 if label.weight else 0
    room = max(width, 190 if category else 0) - min(weight_width, 30)
    lines, text_room = balanced((KEY_MARK if label.key else "") + (label.text or BLANK), room, size, bold)
    action, action_room = balanced(ACTION_MARK + label.action, room, SIZE) if label.action else ((), 0)
    inner = max(text_room, action_room, (104 - weight_width) if category else 24)
    text_height, action_height = len(lines) * line_height(size), len(action) * line_height(SIZE)
    beside = weight_width + 4 if label.weight else 0
    whole = Rect(0, 0, inner + beside + 2 * across, text_height + action_height + 2 * down)
    area = Rect(across + beside * on_the_right, down, inner, text_height)
    align = 0.5 if category else 0.0 if on_the_right else 1.0
    shapes: list[Shape] = [
        *_frame(label, whole, on_the_right),
        Text(area, lines, size, "ink" if label.text else "faint", bold, align),
    ]
    if action:
        shapes.append(Text(Rect(area.x, down + text_height, inner, action_height), action, SIZE, "accent", align=align))
    pill = Rect(across - 2 if on_the_right else area.x + inner + 6, whole.height / 2 - 8, weight_width, 16)
    if label.weight:
        shapes.append(Box(pill, "mistake" if label.faulty else "paper", "error" if label.faulty else "faint", 8, 0.8))
        shapes.append(Text(pill, (label.weight,), SIZE, "error" if label.faulty else "ink", True))
    return Symbol(whole.width, whole.height, tuple(shapes), value=pill if label.weight else None)


def _frame(label: Label, whole: Rect, on_the_right: bool) -> list[Shape]:
    if label.key:
        return [Box(whole, "warning", "lit", 4, 1.6)]
    if label.depth == 1:
        return [Box(whole, "symbol", "accent", 5, 1.3)]
    if label.depth == 2:
        return [Box(whole, "fill", "muted", 4, 0.8)]
    # A bar along its end keeps a sub-cause of several lines apart from its neighbours.
    x = 0 if on_the_right else whole.width
    return [Path((x, 2), ((x, whole.height - 2),), "", "muted", 1.4)]


@lru_cache(maxsize=200)
def head_symbol(text: str) -> Symbol:
    """A box with a rounded nose."""
    lines, room = balanced(text or BLANK, 170, _HEAD_SIZE, True)
    room, text_height = max(room, 96), len(lines) * line_height(_HEAD_SIZE)
    height, body = max(84, text_height + 36), room + 14
    nose = body + 38
    curves = (
        (body + 22, 0, nose, height * 0.3, nose, height / 2),
        (nose, height * 0.7, body + 22, height, body - 14, height),
    )
    outline = Path((0, 0), ((body - 14, 0), *curves, (0, height)), "symbol", "accent", 2.2)
    area = Rect(12, (height - text_height) / 2, room, text_height)
    return Symbol(nose, height, (outline, Text(area, lines, _HEAD_SIZE, bold=True)), Rect(4, 4, body, height - 8))


TAIL = Symbol(34, 64, (Path((34, 32), ((20, 8, 0, 0), (16, 32, 0, 64), (20, 56, 34, 32)), "symbol", "accent", 1.6),))
