"""Paints a drawing on any Qt device: the screen, an image, SVG or PDF."""

import math
from collections.abc import Collection, Sequence
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen

from app.drawing.colours import LIGHT, Palette
from app.drawing.fonts import font, metrics
from app.drawing.shapes import Box, Drawing, Ellipse, Figure, Line, Path, Rect, Shape, Symbol, Text
from app.drawing.sketch import sketch
from app.drawing.text import line_height, printable, text_width

_LEGIBLE_PIXELS = 3.5
_LIT_WEIGHT = 2.4
_MOST_IN_DETAIL = 200


def paint(
    painter: QPainter,
    drawing: Drawing,
    palette: Palette = LIGHT,
    *,
    visible: Rect | None = None,
    lit: Collection[str] = (),
) -> None:
    """With `visible`, what lies outside it or is too small to read is skipped, and a crowd is only sketched."""
    figures, lines = _showing(drawing, visible) if visible else (drawing.figures, drawing.lines)
    if visible and len(figures) > _MOST_IN_DETAIL:
        sketch(painter, figures, lines, palette, lit)
        return
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    smallest = _LEGIBLE_PIXELS / painter.transform().m11() if visible else 0
    for line in sorted(lines, key=lambda line: _is_lit(line, lit)) if lit else lines:
        _paint_line(painter, line, palette, _is_lit(line, lit))
    for figure in figures:
        painter.translate(figure.x, figure.y)
        _paint_symbol(painter, figure.symbol, palette, _is_lit(figure, lit), smallest)
        painter.translate(-figure.x, -figure.y)


def _showing(drawing: Drawing, area: Rect) -> tuple[Sequence[Figure], Sequence[Line]]:
    left, top, right, bottom = area.x, area.y, area.x + area.width, area.y + area.height
    figures = [
        each
        for each in drawing.figures
        if left - each.symbol.width <= each.x <= right and top - each.symbol.height <= each.y <= bottom
    ]
    lines = [line for start, end, line in drawing.line_spans if start <= right and end >= left]
    if len(figures) <= _MOST_IN_DETAIL:
        lines = [line for line in lines if _reaches(line, top, bottom)]
    return figures, lines


def _reaches(line: Line, top: float, bottom: float) -> bool:
    heights = [y for _x, y in line.points]
    return max(heights) >= top and min(heights) <= bottom


def _paint_symbol(painter: QPainter, symbol: Symbol, palette: Palette, lit: bool, smallest: float) -> None:
    if symbol.window:
        painter.save()
        painter.setClipRect(QRectF(0, 0, symbol.width, symbol.height), Qt.ClipOperation.IntersectClip)
        painter.translate(-symbol.window[0], -symbol.window[1])
    for shape in symbol.shapes:
        if not isinstance(shape, Text) or shape.size >= smallest:
            _paint_shape(painter, shape, palette, lit)
    if symbol.window:
        painter.restore()


def _is_lit(part: Line | Figure, lit: Collection[str]) -> bool:
    node = part.node
    if node is None or node.record not in lit:
        return False
    return isinstance(part, Figure) or not node.parent or node.parent in lit


@lru_cache(maxsize=256)
def _pen(colour: str, weight: float, dashed: bool = False) -> QPen:
    if not colour:
        return QPen(Qt.PenStyle.NoPen)
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    return QPen(QColor(colour), weight, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)


@lru_cache(maxsize=256)
def _brush(colour: str) -> QBrush:
    return QBrush(QColor(colour)) if colour else QBrush()


def _paint_line(painter: QPainter, line: Line, palette: Palette, lit: bool) -> None:
    colour = palette["lit" if lit else "line"]
    painter.setPen(_pen(colour, max(line.weight, _LIT_WEIGHT) if lit else line.weight, line.dashed))
    painter.drawPolyline([QPointF(*point) for point in line.points[0 if lit else line.shared :]])
    if line.arrow:
        (from_x, from_y), (x, y) = line.points[-2:]
        angle, length = math.atan2(y - from_y, x - from_x), 6 + 2.5 * line.weight
        turns = (angle - 0.4, angle + 0.4)
        barbs = [QPointF(x - length * math.cos(turn), y - length * math.sin(turn)) for turn in turns]
        painter.setBrush(_brush(colour))
        painter.drawPolygon([QPointF(x, y), *barbs])


def _paint_shape(painter: QPainter, shape: Shape, palette: Palette, lit: bool) -> None:
    if isinstance(shape, Text):
        _paint_text(painter, shape, palette)
        return
    fill, stroke, weight = shape.fill, shape.stroke, shape.weight
    if lit and fill and stroke:
        fill, stroke, weight = "lit_fill", "lit", _LIT_WEIGHT
    painter.setPen(_pen(palette.get(stroke, stroke), weight))
    painter.setBrush(_brush(palette.get(fill, fill)))
    match shape:
        case Box():
            painter.drawRoundedRect(QRectF(*shape.rect), shape.radius, shape.radius)
        case Ellipse():
            painter.drawEllipse(QRectF(*shape.rect))
        case Path():
            painter.drawPath(_qt_path(shape))


@lru_cache(maxsize=4096)
def _qt_path(shape: Path) -> QPainterPath:
    path = QPainterPath(QPointF(*shape.start))
    for segment in shape.segments:
        match segment:
            case (x, y):
                path.lineTo(x, y)
            case (bend_x, bend_y, x, y):
                path.quadTo(bend_x, bend_y, x, y)
            case _:
                path.cubicTo(*segment)
    if shape.fill:
        path.closeSubpath()
    return path


def _paint_text(painter: QPainter, text: Text, palette: Palette) -> None:
    painter.setFont(font(text.size, text.bold))
    painter.setPen(_pen(palette.get(text.colour, text.colour), 1))
    for start, line in _placed_lines(text):
        painter.drawText(start, line)


@lru_cache(maxsize=4096)
def _placed_lines(text: Text) -> list[tuple[QPointF, str]]:
    step, measures = line_height(text.size), metrics(text.size, text.bold)
    top = text.rect.y + (text.rect.height - step * len(text.lines)) / 2
    baseline = top + (step - measures.height()) / 2 + measures.ascent()
    placed = []
    for number, line in enumerate(map(printable, text.lines)):
        slack = text.rect.width - text_width(line, text.size, text.bold)
        placed.append((QPointF(text.rect.x + slack * text.align, baseline + number * step), line))
    return [each for each in placed if each[1]]
