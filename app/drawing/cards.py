"""Paragraphs set one under another, bare or in a box."""

from collections.abc import Iterable
from typing import NamedTuple

from app.drawing.shapes import Box, Rect, Shape, Symbol, Text
from app.drawing.text import line_height, wrap

PADDING = 6


class Words(NamedTuple):
    text: str
    size: int = 12
    colour: str = "ink"
    bold: bool = False


def named(text: str, placeholder: str, size: int = 12, bold: bool = False) -> Words:
    """A name, or in grey what is still to be named."""
    return Words(text, size, "ink", bold) if text else Words(placeholder, size, "muted")


def stacked(paragraphs: Iterable[Words], x: float, y: float, width: float, align: float = 0.5) -> list[Text]:
    """Blank paragraphs take no room."""
    texts = []
    for words in paragraphs:
        if lines := wrap(words.text, width, words.size, words.bold):
            rect = Rect(x, y, width, len(lines) * line_height(words.size))
            texts.append(Text(rect, lines, words.size, words.colour, words.bold, align))
            y += rect.height + 1
    return texts


def height_of(paragraphs: Iterable[Words], width: float) -> float:
    return sum(text.rect.height + 1 for text in stacked(paragraphs, 0, 0, width))


def card(
    name: Words,
    details: tuple[Words, ...],
    width: float,
    least: float = 0,
    box: Box | None = None,
    align: float = 0.5,
    air: float = PADDING,
) -> Symbol:
    """The name is typed over its own lines, and the number over the details. `box` gives the look.

    `air` is the least room above and below the text.
    """
    room = width - 2 * PADDING
    needed = height_of((name, *details), room)
    height = max(least, needed + 2 * air)
    top = (height - needed) / 2
    split = top + height_of((name,), room) if any(words.text for words in details) else height
    style = box or look()
    outline = Box(Rect(0, 0, width, height), style.fill, style.stroke, style.radius, style.weight)
    shapes: tuple[Shape, ...] = (outline, *stacked((name, *details), PADDING, top, room, align))
    value = Rect(0, split, width, height - split) if split < height else None
    return Symbol(width, height, shapes, Rect(0, 0, width, split), value)


def look(fill: str = "fill", stroke: str = "line", radius: float = 3, weight: float = 1) -> Box:
    return Box(Rect(0, 0, 0, 0), fill, stroke, radius, weight)


FAULTY = look("mistake", "error", weight=2)
