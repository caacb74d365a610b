"""Wrapped text at one zoom, laid out once and drawn many times."""

import re
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QStaticText, QTextOption, QTransform

_LONGEST_SHOWN = 1200
"""No row is tall enough for more."""
_VOWEL, _CONSONANT = "[aeiouyаеёиоуыэюя]", "[b-df-hj-np-tv-xzбвгджзклмнпрстфхцчшщ]"
_ONSET = f"(?:{_CONSONANT}|[бвгдкптф][рл]|с[кпт]|дв|[bcfgp][rl]|[dt]r|[cpst]h)"
_SYLLABLE = re.compile(
    rf"\w{{2,}}?(?:(?<={_VOWEL})(?={_ONSET}{_VOWEL})|(?<={_VOWEL}{_CONSONANT})(?={_CONSONANT}+{_VOWEL})(?!h)"
    rf"|(?<=[йьъ])(?={_CONSONANT}+{_VOWEL}))(?=\w{{3}})",
    re.IGNORECASE,
)


def hyphenated(word: str) -> str:
    """With soft hyphens between its syllables, roughly found."""
    return _SYLLABLE.sub("\\g<0>\u00ad", word)


class Wrapped(NamedTuple):
    text: QStaticText
    font: QFont
    height: int

    def draw(self, painter: QPainter, x: int, y: int) -> None:
        painter.setFont(self.font)
        painter.drawStaticText(x, y, self.text)


class Lettering:
    def __init__(self, font: QFont, scale: float = 1.0, *, bold: bool = False) -> None:
        self.font = QFont(font)
        self.font.setPointSizeF((font.pointSizeF() if font.pointSizeF() > 0 else 9) * scale)
        self.font.setBold(bold)
        self.metrics = QFontMetricsF(self.font)
        self.line = round(self.metrics.lineSpacing() + 0.49)
        self.digit = self.metrics.horizontalAdvance("0")
        self.wrapped = lru_cache(maxsize=4000)(self._wrapped)

    def _wrapped(self, text: str, width: int, centred: bool) -> Wrapped:
        def fitted(word: re.Match[str]) -> str:
            return word[0] if self.metrics.horizontalAdvance(word[0]) <= width else hyphenated(word[0])

        text = re.sub(r"[^\s-]{6,}", fitted, text[:_LONGEST_SHOWN])
        option = QTextOption(Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        made = QStaticText(text.replace("\n", "\u2028"))
        made.setTextFormat(Qt.TextFormat.PlainText)
        made.setTextOption(option)
        made.setTextWidth(max(width, 1))
        made.prepare(QTransform(), self.font)
        return Wrapped(made, self.font, round(made.size().height()))

    def height(self, text: str, width: int, centred: bool) -> int:
        return self.wrapped(text, width, centred).height

    def longest_word(self, text: str) -> int:
        """A symbol at the end, as in "Occurrence O", counts with its word."""
        return round(max(map(self.metrics.horizontalAdvance, re.split(r"\s+(?!\S$)", text)))) + 1
