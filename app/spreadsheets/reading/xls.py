"""Excel 97–2003. calamine reads it in a process of its own, which a damaged file can end without harm."""

import math
import os
import sys
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from datetime import date
from io import BytesIO
from multiprocessing import get_context

from app.spreadsheets.reading import limits
from app.spreadsheets.reading.package import locked
from app.spreadsheets.reading.page import Merge, Page, Raw

_MEMORY = 600 * limits.MEGABYTE


def read_xls(data: bytes) -> list[Page]:
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise locked()
    with ProcessPoolExecutor(1, get_context("spawn"), _confine) as pool:
        try:
            pages = pool.submit(_pages, data).result()
        except BrokenProcessPool:
            raise ValueError("the reader gave up") from None
    if pages is None:
        raise locked()
    return pages


def _confine() -> None:
    # A panic would print its trace on the user's terminal.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))


def _pages(data: bytes) -> list[Page] | None:
    """None where a password is needed."""
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        book, pages = CalamineWorkbook.from_filelike(BytesIO(data)), []
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_name(about.name)
                page = Page(about.name, hidden=about.visible != SheetVisibleEnum.Visible)
                page.merges = [Merge(*first, *last) for first, last in sheet.merged_cell_ranges or ()]
                for row, cells in enumerate(sheet.to_python(skip_empty_area=False)):
                    for column, value in enumerate(cells):
                        if value != "":
                            page.put(row, column, _raw(value))
                pages.append(page)
    except PasswordError:
        return None
    except BaseException as error:  # A panic in Rust is no Exception, and cannot be sent to the parent.
        raise ValueError(str(error)) from None
    return pages


def _raw(value: object) -> Raw:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float) and math.isfinite(value):
        return float(value)
    if isinstance(value, date):
        return value if value.year > 1900 else float(value.timetuple().tm_yday)
    return str(value)
