"""The boxes of cause trees and five whys: a caption, the text, its numbers and its action."""

from functools import lru_cache
from typing import NamedTuple

from app.causes.labels import ACTION_MARK, BLANK, KEY_MARK, LONGEST_WORD, SIZE
from app.drawing.shapes import Box, Path, Rect, Shape, Symbol, Text
from app.drawing.text import line_height, text_width, wrap

_ACROSS, _DOWN = 8, 5
_FRAMES = {
    "plain": ("fill", "line", 1.0),
    "problem": ("symbol", "accent", 2.0),
    "key": ("warning", "lit", 1.8),
    "faulty": ("mistake", "error", 1.8),
}


class Card(NamedTuple):
    text: str
    frame: str = "plain"
    key: bool = False
    caption: str = ""
    share: str = ""
    whole: str = ""
    flag: str = ""
    action: str = ""
    action_hint: str = ""
    """Stands where an action is expected and missing."""


class _Stack:
    def __init__(self, width: float) -> None:
        self.width, self.height = width, float(_DOWN)
        self.shapes: list[Shape] = []

    def write(self, text: str, colour: str = "ink", *, bold: bool = False, size: int = SIZE) -> Rect:
        lines = wrap(text, self.width - 2 * _ACROSS, size, bold)
        area = Rect(_ACROSS, self.height, self.width - 2 * _ACROSS, len(lines) * line_height(size))
        self.shapes.append(Text(area, lines, size, colour, bold, 0))
        self.height += area.height
        return Rect(0, area.y - 3, self.width, area.height + 6)

    def rule(self) -> None:
        self.shapes.append(Path((0, self.height + 4), ((self.width, self.height + 4),), "", "faint", 0.8))
        self.height += 7

    def write_pair(self, left: str, right: str) -> Rect:
        """The left one is the number that is typed."""
        top, split = self.height, min(self.width / 2, _ACROSS + max(24, text_width(left, SIZE, True) + 4))
        for text, x, end, bold, align in (
            (left, _ACROSS, split, True, 0),
            (right, split, self.width - _ACROSS, False, 1),
        ):
            lines = wrap(text, end - x, SIZE, bold)
            area = Rect(x, top, end - x, len(lines) * line_height(SIZE))
            self.shapes.append(Text(area, lines, SIZE, "ink" if bold else "muted", bold, align))
            self.height = max(self.height, top + area.height)
        return Rect(0, top - 3, split, self.height - top + 6)


def _type_of(card: Card) -> tuple[int, bool]:
    """The size of its text, and whether that is bold."""
    return (14, True) if card.frame == "problem" else (SIZE, card.key)


@lru_cache(maxsize=20_000)
def least_width(card: Card) -> float:
    """At which no word is broken, within reason."""
    longest = max((text_width(word, *_type_of(card)) for word in card.text.split()), default=0)
    return min(longest, LONGEST_WORD) + 2 * _ACROSS + 1


@lru_cache(maxsize=20_000)
def card_symbol(card: Card, width: float) -> Symbol:
    stack, (size, bold), value = _Stack(width), _type_of(card), None
    if card.caption:
        stack.write(card.caption, "muted", bold=True)
        stack.height += 1
    text = (KEY_MARK if card.key else "") + (card.text or BLANK)
    label = stack.write(text, "ink" if card.text else "faint", bold=bold, size=size)
    if card.share or card.whole:
        stack.rule()
        value = stack.write_pair(card.share, card.whole)
    if card.flag:
        stack.write(card.flag, "error", bold=True)
    if card.action or card.action_hint:
        stack.rule()
        action = stack.write(ACTION_MARK + (card.action or card.action_hint), "accent" if card.action else "muted")
        value = value or (action if card.caption else None)
    fill, stroke, weight = _FRAMES[card.frame]
    height = stack.height + _DOWN
    return Symbol(width, height, (Box(Rect(0, 0, width, height), fill, stroke, 5, weight), *stack.shapes), label, value)
