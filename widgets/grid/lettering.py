"""Wrapped text at one zoom, laid out once and drawn many times."""

from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF, QStaticText, QTextOption, QTransform

_LONGEST_SHOWN = 1200
"""No row is tall enough for more."""


class Lettering:
    def __init__(self, font: QFont, scale: float = 1.0, *, bold: bool = False) -> None:
        self.font = QFont(font)
        self.font.setPointSizeF((font.pointSizeF() if font.pointSizeF() > 0 else 9) * scale)
        self.font.setBold(bold)
        self.metrics = QFontMetricsF(self.font)
        self.line = round(self.metrics.lineSpacing() + 0.49)
        self.digit = self.metrics.horizontalAdvance("0")
        self.wrapped = lru_cache(maxsize=4000)(self._wrapped)

    def _wrapped(self, text: str, width: int, centred: bool) -> QStaticText:
        option = QTextOption(Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        made = QStaticText(text[:_LONGEST_SHOWN].replace("\n", "\u2028"))
        made.setTextFormat(Qt.TextFormat.PlainText)
        made.setTextOption(option)
        made.setTextWidth(max(width, 1))
        made.prepare(QTransform(), self.font)
        return made

    def height(self, text: str, width: int, centred: bool) -> int:
        return round(self.wrapped(text, width, centred).size().height())

    def longest_word(self, text: str) -> int:
        return round(max(map(self.metrics.horizontalAdvance, text.split()), default=0)) + 1
