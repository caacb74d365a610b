"""Wrapped text at one zoom, laid out once and drawn many times."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QStaticText, QTextOption, QTransform

_LONGEST_SHOWN = 1200
"""No row is tall enough for more."""
_SHRINKING = (1.0, 0.92, 0.85, 0.78)
"""A long word is easier to read a little smaller than broken in two."""


class Wrapped(NamedTuple):
    text: QStaticText
    font: QFont
    height: int

    def draw(self, painter: QPainter, x: int, y: int) -> None:
        painter.setFont(self.font)
        painter.drawStaticText(x, y, self.text)


class Lettering:
    def __init__(self, font: QFont, scale: float = 1.0, *, bold: bool = False) -> None:
        self._sizes: list[tuple[QFont, QFontMetricsF]] = []
        for share in _SHRINKING:
            sized = QFont(font)
            sized.setPointSizeF((font.pointSizeF() if font.pointSizeF() > 0 else 9) * scale * share)
            sized.setBold(bold)
            self._sizes.append((sized, QFontMetricsF(sized)))
        self.font, self.metrics = self._sizes[0]
        self.line = round(self.metrics.lineSpacing() + 0.49)
        self.digit = self.metrics.horizontalAdvance("0")
        self.wrapped = lru_cache(maxsize=4000)(self._wrapped)

    def _wrapped(self, text: str, width: int, centred: bool) -> Wrapped:
        text = text[:_LONGEST_SHOWN]
        words = sorted(text.replace("-", "- ").split(), key=len)[-2:]
        fitting = (font for font, sizes in self._sizes if all(sizes.horizontalAdvance(word) < width for word in words))
        font = next(fitting, self.font)
        option = QTextOption(Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        made = QStaticText(text.replace("\n", "\u2028"))
        made.setTextFormat(Qt.TextFormat.PlainText)
        made.setTextOption(option)
        made.setTextWidth(max(width, 1))
        made.prepare(QTransform(), font)
        return Wrapped(made, font, round(made.size().height()))

    def height(self, text: str, width: int, centred: bool) -> int:
        return self.wrapped(text, width, centred).height

    def longest_word(self, text: str) -> int:
        return round(max(map(self.metrics.horizontalAdvance, text.split()), default=0)) + 1
