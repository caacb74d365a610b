"""CSV and its relatives, with whichever separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from app.spreadsheets.reading import limits
from app.spreadsheets.reading.page import Page
from app.spreadsheets.vocabulary import is_known
from models.project.problems import InputError
from resources.language import N_, _

SEPARATORS = {"\t": N_("Tab"), ";": N_("Semicolon"), ",": N_("Comma"), "|": N_("Vertical bar")}

_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_LIKE_FORMULA = re.compile(r"'*\s*[=+\-@]")
_FORCED_TEXT = re.compile(r'="([^"]*)"')
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1a]")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_SAMPLE_LINES = 60


def guarded(text: str) -> str:
    """Text that no spreadsheet takes for a formula. Reading takes the apostrophe off again."""
    return "'" + text if _LIKE_FORMULA.match(text) else text


def _unguarded(text: str) -> str:
    if text[0] == "'" and _LIKE_FORMULA.match(text):
        return text[1:]
    return forced[1] if text[0] == "=" and (forced := _FORCED_TEXT.fullmatch(text)) else text


def read_delimited(text: str, name: str, separator: str = "") -> tuple[Page, str]:
    """The cells, and the separator that was used."""
    text = text.rstrip("\0\x1a")
    if len(_CONTROLS.findall(text[:20_000])) > 2 + len(text[:20_000]) / 50:
        raise InputError(_("it is neither a spreadsheet nor text"))
    text = text.replace("\0", "")
    if declared := _DECLARATION.match(text):
        text, separator = text[declared.end() :], separator or declared[1]
    separator = separator or max(SEPARATORS, key=lambda each: _fit(text[:200_000], each))
    limits.check_cells(text.count(separator) + text.count("\n"), 10 * limits.CELLS)
    filled = re.finditer(f"[^{re.escape(separator)}\r\n]+", text)
    limits.check_cells(sum(1 for _cell in islice(filled, limits.CELLS + 1)))
    if text.count("\n") + text.count("\r") >= limits.ROWS:
        # Counted before any is kept, so that refusing takes no memory.
        limits.check_rows(sum(1 for _row in islice(filter(any, _records(text, separator)), limits.ROWS + 1)))
    page = Page(name)
    for row, fields in enumerate(_records(text, separator)):
        if any(fields):
            page.lengths[row] = len(fields)
            for column, field in enumerate(fields):
                if field:
                    page.put(row, column, _unguarded(field))
    return page, separator


def _records(text: str, separator: str) -> Iterator[list[str]]:
    taken: list[str] = []

    def lines() -> Iterator[str]:
        for line in _LINE.finditer(text):
            taken.append(line[0])
            yield line[0]

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        taken.clear()
        try:
            yield next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            yield _lenient(taken, separator, reader.line_num - len(taken) + 1, str(error))


def _lenient(lines: list[str], separator: str, number: int, fault: str) -> list[str]:
    """Text after a closing quote is harmless. A quote left open would swallow the rows below it."""
    if len(lines) == 1 and "expected after" in fault and len(lines[0]) < csv.field_size_limit():
        return next(csv.reader([lines[0].rstrip("\r\n")], delimiter=separator, skipinitialspace=True))
    if len(lines) == 1 and "end of data" not in fault:
        raise InputError(_("line {line}: a cell is longer than any spreadsheet allows").format(line=number))
    raise InputError(_("line {line}: a quotation mark is never closed").format(line=number))


def _fit(text: str, separator: str) -> tuple[int, int]:
    """The most headings that it frees in one line; then, how evenly it splits the lines."""
    try:
        rows = list(islice(csv.reader(io.StringIO(text, newline=""), delimiter=separator), _SAMPLE_LINES))
    except csv.Error:
        return 0, 0
    split = [row[: limits.COLUMNS] for row in rows if len(row) > 1]
    headings = max((sum(map(is_known, set(row))) for row in split), default=0)
    return headings if headings > 2 else 0, max(Counter(map(len, split)).values(), default=0)
