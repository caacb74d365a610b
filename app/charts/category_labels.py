"""The names under a row of bars: level where they fit, else slanted, else only the bars' numbers."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from app.charts.page import SMALL, Page, fitted, widest
from app.drawing.text import line_height, text_width

_STEP = line_height(SMALL)
_NARROWEST_SLOT = 13


class CategoryLabels(NamedTuple):
    lines: Mapping[int, tuple[str, ...]]
    angle: float
    height: float
    overhang: float = 0
    """How far the first labels reach to the left of the plot."""

    def draw(self, page: Page, count: int) -> None:
        left, top, width, height = page.free
        for at, lines in self.lines.items():
            x, y = left + (at + 0.5) * width / count, top + height + 6
            if self.angle:
                y += len(lines) * _STEP / 2 * math.cos(math.radians(self.angle))
                page.text((x, y), lines, SMALL, rotation=self.angle, ha="right")
            else:
                page.text((x, y), lines, SMALL, va="top")


def category_labels(names: Sequence[str], width: float, most_height: float) -> CategoryLabels:
    """Names that look alike once they are shortened get their numbers in the table."""
    labels = _labels(names, width, most_height)
    shortened = [lines for lines in labels.lines.values() if lines and lines[-1].endswith("…")]
    if len(set(shortened)) == len(shortened):
        return labels
    return _labels([f"{number}. {name}" for number, name in enumerate(names, 1)], width, most_height)


def _labels(names: Sequence[str], width: float, most_height: float) -> CategoryLabels:
    slot = width / len(names)
    if slot < _NARROWEST_SLOT:
        every = next(step for power in range(9) for base in (1, 2, 5) if (step := base * 10**power) * slot > 40)
        numbers = {at: (str(at + 1),) for at in range(len(names)) if at == 0 or (at + 1) % every == 0}
        return CategoryLabels(numbers, 0, _STEP + 6)
    most_lines = max(1, int(most_height // _STEP))
    level = [fitted(name, slot - 4, most_lines, SMALL) for name in names]
    longest_word = max((text_width(word, SMALL) for name in names for word in name[:400].split()), default=0)
    if longest_word <= slot - 4 or slot > 130:
        return CategoryLabels(dict(enumerate(level)), 0, max(map(len, level)) * _STEP + 8)
    return _slanted(names, width, most_height, longest_word)


def _slanted(names: Sequence[str], width: float, most_height: float, longest_word: float) -> CategoryLabels:
    slot = width / len(names)
    angle = 45 if slot >= 2.8 * _STEP else 90
    sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    most_lines = max(1, min(4, int(slot * sine // _STEP)))
    length = min(190 if most_lines == 1 else 130, (most_height - most_lines * _STEP * cosine) / sine)
    if most_lines > 1:
        # A little of the plot's height is worth giving for words that stay whole.
        length = max(length, min(longest_word + 1, 1.4 * length))
    labels = [fitted(name, length, most_lines, SMALL) for name in names]
    height = max(widest(lines, SMALL) * sine + len(lines) * _STEP * cosine for lines in labels)
    reaches = (widest(lines, SMALL) * cosine + len(lines) * _STEP * sine / 2 for lines in labels)
    overhang = max(reach - (at + 0.5) * slot for at, reach in enumerate(reaches))
    return CategoryLabels(dict(enumerate(labels)), angle, height + 10, overhang)
