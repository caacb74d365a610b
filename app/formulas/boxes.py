"""Typeset pieces: letters and outlines around a baseline, in STIX, the Times of matplotlib's data."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter, QPainterPath, QTransform

from app.drawing.fonts import FAMILY, start_qt

_EM = 100
"""Fonts come in whole pixels, so one large size is measured and scaled."""
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")


class Letters(NamedTuple):
    text: str
    size: float
    italic: bool


class Mark(NamedTuple):
    x: float
    y: float
    """Down from the baseline."""
    ink: Letters | QPainterPath


@dataclass(frozen=True)
class Box:
    width: float = 0
    ascent: float = 0
    descent: float = 0
    marks: tuple[Mark, ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent


def placed(width: float, *parts: tuple[float, float, Box]) -> Box:
    """Boxes, each moved right and down."""
    marks = tuple(Mark(mark.x + x, mark.y + y, mark.ink) for x, y, box in parts for mark in box.marks)
    ascent = max((box.ascent - y for _x, y, box in parts), default=0)
    return Box(width, ascent, max((box.descent + y for _x, y, box in parts), default=0), marks)


def beside(boxes: Iterable[Box]) -> Box:
    parts, x = [], 0.0
    for box in boxes:
        parts.append((x, 0.0, box))
        x += box.width
    return placed(x, *parts)


def outline(path: QPainterPath, width: float) -> Box:
    bounds = path.boundingRect()
    return Box(width, -bounds.top(), bounds.bottom(), (Mark(0, 0, path),))


def rule(width: float, weight: float) -> Box:
    path = QPainterPath()
    path.addRect(0, -weight / 2, width, weight)
    return outline(path, width)


@lru_cache(maxsize=4096)
def letters(text: str, size: float, italic: bool = False) -> Box:
    # STIX has few raised digits, and units such as h⁻¹ need them.
    if len(parts := re.split("([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)", text, maxsplit=1)) > 1:
        power = letters(parts[1].translate(_RAISED), 0.7 * size)
        return beside([letters(parts[0], size), placed(power.width, (0, -0.4 * size, power)), letters(parts[2], size)])
    measures, scale = QFontMetricsF(_font(italic)), size / _EM
    ink, advance = measures.tightBoundingRect(text), measures.horizontalAdvance(text)
    # An integral or an italic letter, f above all, leans out of its own width.
    left, width = max(0, -ink.left() / 2), max(advance, ink.right())
    mark = Mark(left * scale, 0, Letters(text, size, italic))
    return Box((left + width) * scale, -ink.top() * scale, ink.bottom() * scale, (mark,))


def glyph_path(text: str, size: float) -> QPainterPath:
    path = QPainterPath()
    path.addText(0, 0, _font(False), text)
    return QTransform.fromScale(size / _EM, size / _EM).map(path)


def paint_box(painter: QPainter, box: Box, x: float, top: float, colour: str = "#000000") -> None:
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.setPen(QColor(colour))
    origin = painter.transform()
    for mark in box.marks:
        painter.setTransform(origin)
        painter.translate(x + mark.x, top + box.ascent + mark.y)
        if isinstance(mark.ink, Letters):
            painter.scale(mark.ink.size / _EM, mark.ink.size / _EM)
            painter.setFont(_font(mark.ink.italic))
            painter.drawText(QPointF(), mark.ink.text)
        else:
            painter.fillPath(mark.ink, QColor(colour))
    painter.restore()


@cache
def _font(italic: bool) -> QFont:
    start_qt()
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    file = "STIXGeneralItalic.ttf" if italic else "STIXGeneral.ttf"
    QFontDatabase.addApplicationFont(str(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / file))
    made = QFont(["STIXGeneral", FAMILY])
    made.setPixelSize(_EM)
    made.setItalic(italic)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return made
