"""Paints laid-out pages into a PDF file or on a printer."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QMarginsF, QRectF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from app import __version__
from app.report.pages.flow import Page
from app.report.pages.layout import lay_out
from app.report.parts import Manuscript
from app.report.style import Style
from engine.progress import Progress, no_progress
from resources.language import _

_PDF_DPI = 1200


def page_layout(style: Style, landscape: bool) -> QPageLayout:
    orientation = QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait
    return QPageLayout(QPageSize(QPageSize.PageSizeId[style.paper.upper()]), orientation, QMarginsF())


def paint_page(painter: QPainter, page: Page, style: Style, paper: QRectF) -> None:
    """Turned if the paper lies the other way, and scaled to it."""
    width, height = style.page(page.landscape)
    turned = page.landscape != (paper.width() > paper.height())
    across, down = (paper.height(), paper.width()) if turned else (paper.width(), paper.height())
    painter.save()
    painter.translate(paper.center())
    painter.rotate(-90 if turned else 0)
    painter.scale(*[min(across / width, down / height)] * 2)
    painter.translate(-width / 2, -height / 2)
    for mark in page.marks:
        mark(painter)
    painter.restore()


def pdf_bytes(manuscript: Manuscript, progress: Progress = no_progress) -> bytes:
    progress(_("Laying out the pages"), 0.5)
    pages: Sequence[Page] = lay_out(manuscript).pages
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(manuscript.title)
    writer.setCreator(f"Riskdesk {__version__}")
    writer.setResolution(_PDF_DPI)
    writer.setPageLayout(page_layout(manuscript.style, pages[0].landscape))
    with QPainter(writer) as painter:
        for number, page in enumerate(pages):
            progress(_("Writing the pages"), 0.5 + number / len(pages) / 2)
            if number:
                writer.setPageLayout(page_layout(manuscript.style, page.landscape))
                writer.newPage()
            paint_page(painter, page, manuscript.style, QRectF(writer.pageLayout().fullRectPixels(_PDF_DPI)))
    return bytes(buffer.data().data())
