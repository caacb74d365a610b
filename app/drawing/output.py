"""A drawing as a titled picture: PNG, SVG or PDF, in memory."""

import math

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from app.drawing.colours import LIGHT
from app.drawing.painter import paint
from app.drawing.shapes import Drawing, Figure, Rect, Symbol, Text
from app.drawing.text import line_height, wrap

SCREEN_DPI = 96
_MARGIN = 20
_TITLE_SIZE = 16
_MOST_PIXELS = 100_000_000
_LONGEST_SIDE = 32_000


def framed(drawing: Drawing, title: str = "") -> Drawing:
    """The drawing with a margin around it and its title above."""
    width = max(drawing.width, 320) if title else drawing.width
    lines = wrap(title, width, _TITLE_SIZE, True)
    height = len(lines) * line_height(_TITLE_SIZE)
    caption = Symbol(width, height, (Text(Rect(0, 0, width, height), lines, _TITLE_SIZE, bold=True),))
    x, y = _MARGIN + (width - drawing.width) / 2, _MARGIN + (height + _MARGIN if title else 0)
    figures = [figure._replace(x=figure.x + x, y=figure.y + y) for figure in drawing.figures]
    moved = [line._replace(points=[(a + x, b + y) for a, b in line.points]) for line in drawing.lines]
    figures.append(Figure(_MARGIN, _MARGIN, caption))
    return Drawing(width + 2 * _MARGIN, y + drawing.height + _MARGIN, figures, moved)


def png_bytes(drawing: Drawing, dpi: float = 200) -> bytes:
    largest = min(
        _LONGEST_SIDE / max(drawing.width, drawing.height),
        math.sqrt(_MOST_PIXELS / (drawing.width * drawing.height)),
    )
    scale = min(dpi / SCREEN_DPI, largest)
    size = QSize(math.ceil(drawing.width * scale), math.ceil(drawing.height * scale))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(LIGHT["paper"])
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        paint(painter, drawing)
    image.setDotsPerMeterX(round(scale * SCREEN_DPI / 0.0254))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    buffer = _buffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def svg_bytes(drawing: Drawing, title: str) -> bytes:
    buffer, generator = _buffer(), QSvgGenerator()
    area = QRectF(0, 0, math.ceil(drawing.width), math.ceil(drawing.height))
    generator.setOutputDevice(buffer)
    generator.setResolution(SCREEN_DPI)
    generator.setSize(area.size().toSize())
    generator.setViewBox(area)
    generator.setTitle(title)
    with QPainter(generator) as painter:
        painter.fillRect(area, LIGHT["paper"])
        paint(painter, drawing)
    return bytes(buffer.data().data())


def pdf_bytes(drawing: Drawing, title: str) -> bytes:
    buffer = _buffer()
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setResolution(SCREEN_DPI)
    inches = QSizeF(drawing.width / SCREEN_DPI, drawing.height / SCREEN_DPI)
    writer.setPageSize(QPageSize(inches, QPageSize.Unit.Inch, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        paint(painter, drawing)
    return bytes(buffer.data().data())


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    return buffer
