"""Paper, type and captions. Lengths are pixels at 96 to the inch, as in drawings."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtGui import QFont, QFontMetricsF

from app.drawing.fonts import FAMILY, start_qt
from app.drawing.shapes import Rect
from app.drawing.text import wrap_with
from models.report.records import Preset

MM = 96 / 25.4
POINT = 96 / 72
PAPERS = {"a4": (210, 297), "a3": (297, 420)}
CONTENTS_SPACING = 1.1
EM = 100
"""Fonts come in whole pixels, so one large size is measured and scaled."""


class Face(NamedTuple):
    families: tuple[str, ...]
    points: float
    bold: bool = False

    @property
    def size(self) -> float:
        return self.points * POINT

    @property
    def leading(self) -> float:
        """Word's single spacing."""
        return 1.15 * self.size

    def width(self, text: str) -> float:
        return (
            sum(_advance(word, self.families, self.bold) for word in text.replace(" ", "\0 \0").split("\0")) * self.size
        )

    def wrap(self, text: str, width: float) -> tuple[str, ...]:
        return _wrapped(self, text, width)


@cache
def large_font(families: tuple[str, ...], bold: bool) -> QFont:
    start_qt()
    font = QFont([*families, FAMILY])
    font.setPixelSize(EM)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


@lru_cache(maxsize=100_000)
def _advance(word: str, families: tuple[str, ...], bold: bool) -> float:
    return QFontMetricsF(large_font(families, bold)).horizontalAdvance(word) / EM


@lru_cache(maxsize=20_000)
def _wrapped(face: Face, text: str, width: float) -> tuple[str, ...]:
    return wrap_with(text, width, face.width)


@dataclass(frozen=True)
class Style:
    families: tuple[str, ...]
    """Word is given the first; the others stand in for it where it is not installed."""
    points: float
    table_points: float
    spacing: float
    indent: float
    margins: tuple[float, float, float, float]
    """Left, top, right and bottom of an upright page, in millimetres."""
    formal: bool
    """Justified text, black on white, and each table and figure referred to in the text."""
    paper: str = "a4"

    def face(self, points: float = 0, *, bold: bool = False) -> Face:
        return Face(self.families, points or self.points, bold)

    @property
    def heading_face(self) -> Face:
        return self.face(self.points if self.formal else self.points + 4, bold=True)

    @property
    def title_face(self) -> Face:
        return self.face(18 if self.formal else 24, bold=True)

    def page(self, landscape: bool) -> tuple[float, float]:
        short, long = PAPERS[self.paper]
        return (long * MM, short * MM) if landscape else (short * MM, long * MM)

    def text_area(self, landscape: bool) -> Rect:
        left, top, right, bottom = (each * MM for each in ((15, 20, 15, 18) if landscape else self.margins))
        width, height = self.page(landscape)
        return Rect(left, top, width - left - right, height - top - bottom)


STYLES = {
    Preset.PLAIN: Style(("Arial", "Liberation Sans"), 10.5, 9.5, 1.15, 0, (20, 20, 20, 20), False),
    Preset.COURSEWORK: Style(("Times New Roman", "Liberation Serif"), 14, 12, 1.5, 12.5 * MM, (30, 20, 15, 20), True),
}
