"""A diagram as one picture or, where that could not be read in print, as one for each page."""

import io
import math
from collections.abc import Sequence
from typing import Any

from app.drawing.output import framed, png_bytes
from app.drawing.shapes import Drawing
from app.export.workbook.book import Book, fit_to_paper
from resources.language import _

PAGE_WIDTH, PAGE_HEIGHT = 1000, 580
"""The room on landscape A4, in pixels."""
_ROW_PIXELS, _UNIT_PIXELS = 20, 7
_PAGE_ROWS = 31
_COLUMN_UNITS = 146.0
_MANY_PAGES, _MOST_PAGES = 20, 100


def write_whole(book: Book, sheet: Any, title: str, drawing: Drawing) -> None:
    """At full size on screen, and fitted to one page in print."""
    page = framed(drawing)
    width = max(_COLUMN_UNITS, page.width / _UNIT_PIXELS + 1)
    columns = math.ceil(width / _COLUMN_UNITS)
    sheet.set_column(0, columns - 1, width / columns)
    book.title(sheet, title, [width / columns] * columns)
    options = {"image_data": io.BytesIO(png_bytes(page)), "object_position": 3, "description": title}
    sheet.insert_image(1, 0, "diagram.png", options)
    sheet.print_area(0, 0, 1 + math.ceil(page.height / _ROW_PIXELS), columns - 1)
    fit_to_paper(sheet, max(width, _COLUMN_UNITS * page.height / PAGE_HEIGHT))
    sheet.fit_to_pages(1, 1)


def fits_one_page(drawing: Drawing) -> bool:
    """Whether it can still be read on A3."""
    return drawing.width <= 2.4 * PAGE_WIDTH and drawing.height <= 2.6 * PAGE_HEIGHT


def write_pictures(book: Book, sheet: Any, title: str, pages: Sequence[Drawing]) -> None:
    sheet.set_column(0, 0, _COLUMN_UNITS)
    book.title(sheet, title, [_COLUMN_UNITS])
    if len(pages) > _MOST_PAGES:
        # Hundreds of pictures would make the workbook slow to write and to open, for the sake of its tables.
        note = _("The diagram is too large for a workbook (pages: {count}). Export it as PDF or SVG.")
        book.write(sheet, 1, 0, note.format(count=len(pages)), book.style())
        return
    tops = [1 + number * _PAGE_ROWS for number in range(len(pages))]
    dpi = 200 if len(pages) <= _MANY_PAGES else 130
    for top, page in zip(tops, map(framed, pages), strict=True):
        scale = min(1, PAGE_WIDTH / page.width, (_PAGE_ROWS - 1) * _ROW_PIXELS / page.height)
        data = png_bytes(page, dpi * scale)
        # XlsxWriter sizes a picture by the resolution that the file declares.
        options = {"x_scale": scale, "y_scale": scale, "object_position": 3, "description": title}
        sheet.insert_image(top, 0, "diagram.png", options | {"image_data": io.BytesIO(data), "y_offset": 6})
    sheet.set_h_pagebreaks(tops[1:])
    sheet.print_area(0, 0, len(pages) * _PAGE_ROWS, 0)
    sheet.repeat_rows(0)
