"""A diagram from afar, or on the minimap: plain blocks and hairlines, each pixel painted once."""

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from PySide6.QtCore import QLine, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QTransform

from app.drawing.colours import Palette
from app.drawing.shapes import Figure, Line

_MOST_FIGURES = 3000
"""Beyond this many, blocks are a pixel or two wide and cover one another, so a sample looks the same."""
_MOST_LINES = 1000


def sketch(
    painter: QPainter, figures: Sequence[Figure], lines: Sequence[Line], palette: Palette, lit: Collection[str] = ()
) -> None:
    view = painter.transform()
    painter.save()
    painter.resetTransform()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(QColor(palette["faint"]))
    painter.drawLines(_hairlines(lines, view))
    painter.setPen(Qt.PenStyle.NoPen)
    glowing = [each for each in figures if each.node and each.node.record in lit] if lit else []
    for role, group in (("muted", figures[:: len(figures) // _MOST_FIGURES + 1]), ("lit", glowing)):
        painter.setBrush(QColor(palette[role]))
        painter.drawRects(_blocks(group, view))
    painter.restore()


def _blocks(figures: Iterable[Figure], view: QTransform) -> list[QRect]:
    across, down, left, top = view.m11(), view.m22(), view.dx(), view.dy()
    blocks = {
        (int(x * across + left), int(y * down + top), int(symbol.width * across) or 1, int(symbol.height * down) or 1)
        for x, y, symbol, _node in figures
    }
    return [QRect(*block) for block in blocks]


def _hairlines(lines: Sequence[Line], view: QTransform) -> list[QLine]:
    across, down, left, top = view.m11(), view.m22(), view.dx(), view.dy()
    if len(lines) > _MOST_LINES:
        lines = [line for line in lines if abs(line.points[0][0] - line.points[-1][0]) * across > 4][:_MOST_LINES]
    segments = {
        (int(a[0] * across + left), int(a[1] * down + top), int(b[0] * across + left), int(b[1] * down + top))
        for line in lines
        for a, b in pairwise(line.points)
    }
    return [QLine(*segment) for segment in segments]
