"""A drawing as a titled picture: PNG or SVG, in memory."""

import math
import re

from PySide6.QtCore import QBuffer, QRectF, QSize
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from app.drawing.colours import LIGHT
from app.drawing.fonts import FAMILY
from app.drawing.painter import paint
from app.drawing.shapes import Drawing, Figure, Rect, Symbol, Text, joined
from app.drawing.text import line_height, printable, wrap

SCREEN_DPI = 96
_MARGIN = 20
_TITLE_SIZE = 16
_MOST_PIXELS = 100_000_000
_LONGEST_SIDE = 32_000
# Verdana comes with Windows and macOS, and its letters are nearly as wide as DejaVu's.
_FAMILIES = f"'{FAMILY}', Verdana, Arial, sans-serif".encode()


def framed(drawing: Drawing, title: str = "") -> Drawing:
    """The drawing with a margin around it and its title above."""
    width = max(drawing.width, 320) if title else drawing.width
    lines = wrap(title, width, _TITLE_SIZE, True)
    height = len(lines) * line_height(_TITLE_SIZE)
    caption = Symbol(width, height, (Text(Rect(0, 0, width, height), lines, _TITLE_SIZE, bold=True),))
    x, y = _MARGIN + (width - drawing.width) / 2, _MARGIN + (height + _MARGIN if title else 0)
    frame = Drawing(width + 2 * _MARGIN, y + drawing.height + _MARGIN, [Figure(_MARGIN, _MARGIN, caption)], ())
    return joined(frame, drawing.moved(x, y))


def finest_dpi(drawing: Drawing, pixels: int = _MOST_PIXELS) -> float:
    """The highest resolution at which other programs can still open the picture."""
    by_side = _LONGEST_SIDE / max(drawing.width, drawing.height)
    return SCREEN_DPI * min(by_side, math.sqrt(pixels / (drawing.width * drawing.height)))


def image_of(drawing: Drawing, dpi: float) -> QImage:
    """It records its resolution, so that Word shows it at its true size."""
    scale = min(dpi, finest_dpi(drawing)) / SCREEN_DPI
    size = QSize(math.ceil(drawing.width * scale), math.ceil(drawing.height * scale))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(LIGHT["paper"])
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        paint(painter, drawing)
    image.setDotsPerMeterX(round(scale * SCREEN_DPI / 0.0254))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    return image


def png_bytes(drawing: Drawing, dpi: float = 200) -> bytes:
    return image_bytes(image_of(drawing, dpi))


def image_bytes(image: QImage) -> bytes:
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
    generator.setTitle(printable(title))
    generator.setDescription("Riskdesk")
    with QPainter(generator) as painter:
        painter.fillRect(area, LIGHT["paper"])
        paint(painter, drawing)
    svg = re.sub(rb'(<(?:g|text) [^<>]*?font-family=")[^"]*', rb"\g<1>" + _FAMILIES, bytes(buffer.data().data()))
    # Qt opens a group for every change of pen or font, and leaves most of them empty.
    return re.sub(rb"<g [^<>]*>\s*</g>\s*", b"", svg)


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    return buffer
