"""Opens any spreadsheet. Its contents tell its type, since files are often misnamed."""

import re
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from app.spreadsheets.reading import limits
from app.spreadsheets.reading.delimited import read_delimited
from app.spreadsheets.reading.encoding import decode
from app.spreadsheets.reading.ods import read_ods
from app.spreadsheets.reading.package import Package
from app.spreadsheets.reading.page import Page
from app.spreadsheets.reading.web_page import is_web_page, read_web_page
from app.spreadsheets.reading.xlsx import read_xlsx
from models.project.problems import InputError
from resources.language import _

_DAMAGE = (BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, OverflowError, NotImplementedError)
_OTHER_FILES = re.compile(rb"%PDF|\x89PNG|\xff\xd8\xff|\x1f\x8b|SQLite format|\{\\rtf|Rar!|7z\xbc")


@dataclass
class Book:
    name: str
    pages: list[Page]
    encoding: str = ""
    separator: str = ""
    """Both are empty unless the file is text."""
    doubts: list[str] = field(default_factory=list)


def read_book(path: Path, encoding: str = "", separator: str = "") -> Book:
    """An encoding or separator that is not given is guessed."""
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
        limits.check_bytes(len(data), limits.FILE_BYTES)
        book = _book(data, path, encoding, separator)
        for page in book.pages:
            page.rows = dict(sorted(page.rows.items()))
        limits.check_cells(sum(len(cells) for page in book.pages for cells in page.rows.values()))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except _DAMAGE:
        raise InputError(_("{file}: the file is damaged or incomplete").format(file=path)) from None
    if not any(page.rows for page in book.pages):
        raise InputError(_("{file}: the file has no filled cells").format(file=path))
    return book


def clipboard_book(text: str, html: str, separator: str = "") -> Book:
    """Only the HTML that Excel and Word put beside the text tells which cells are merged."""
    book = _text_book(html if is_web_page(html) else text, _("Worksheet"), separator)
    book.pages = [page for page in book.pages if page.rows]
    if not book.pages:
        raise InputError(_("The clipboard holds no table. Copy one, with its header, and try again."))
    return book


def _text_book(text: str, name: str, separator: str = "") -> Book:
    limits.check_bytes(len(text), limits.FILE_BYTES)
    if is_web_page(text):
        return Book(name, read_web_page(text, name))
    page, separator = read_delimited(text, name, separator)
    return Book(name, [page], separator=separator)


def _book(data: bytes, path: Path, encoding: str, separator: str) -> Book:
    if data.startswith(b"PK\x03\x04"):
        return Book(path.stem, _zipped(Package(data)))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from app.spreadsheets.reading.xls import read_xls

        return Book(path.stem, read_xls(data))
    if _OTHER_FILES.match(data):
        raise InputError(_("it is neither a spreadsheet nor text"))
    decoded = decode(data, encoding)
    if decoded.text.startswith("<?xml") and "</table>" not in decoded.text:
        raise _other_format()
    book = _text_book(decoded.text, path.stem, separator)
    book.encoding, book.doubts = decoded.encoding, [decoded.doubt] if decoded.doubt else []
    return book


def _zipped(package: Package) -> list[Page]:
    if "mimetype" in package or "content.xml" in package:
        return read_ods(package)
    if "xl/workbook.bin" in package or "word/document.xml" in package or "_rels/.rels" not in package:
        raise _other_format()
    return read_xlsx(package)


def _other_format() -> InputError:
    return InputError(_("it is in a format that Riskdesk does not read; save it as .xlsx"))
