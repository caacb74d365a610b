"""Excel's .xlsx and .xlsm.

openpyxl gives merged ranges and hidden columns only after building an object for every cell, which
is too slow for a large worksheet and has no bound for a damaged one.
"""

import math
import posixpath
import re
from datetime import datetime, timedelta
from functools import cache

from app.spreadsheets.reading import limits
from app.spreadsheets.reading.package import Attributes, Listener, Package
from app.spreadsheets.reading.page import Merge, Page, Percent, Raw, Uncalculated

_DATE, _PERCENT = "date", "percent"
_BUILT_IN_FORMATS = {9: _PERCENT, 10: _PERCENT} | dict.fromkeys(
    (14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58), _DATE
)
_LAST_COLUMN = 16_384
_LAST_DAY = 2_950_000
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


def read_xlsx(package: Package) -> list[Page]:
    book = _targets(package, "", "officeDocument").popitem()[1]
    elements = package.elements(book)
    sheets = [attributes for name, attributes in elements if name == "sheet"]
    limits.check_sheets(len(sheets))
    from_1904 = any(attributes.get("date1904") in ("1", "true") for _name, attributes in elements)
    strings = _Strings()
    for part in _targets(package, book, "sharedStrings").values():
        package.parse(part, strings)
    formats = [each for part in _targets(package, book, "styles").values() for each in _formats(package, part)]
    parts, pages = _targets(package, book, "worksheet"), []
    for sheet in sheets:
        if sheet["id"] in parts:
            pages.append(Page(sheet["name"], hidden=sheet.get("state", "visible") != "visible"))
            epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
            package.parse(parts[sheet["id"]], _Cells(pages[-1], strings.found, formats, epoch))
    return pages


def _targets(package: Package, part: str, relation: str) -> dict[str, str]:
    folder, name = posixpath.split(part)
    links = package.elements(posixpath.join(folder, "_rels", name + ".rels"))
    return {
        link["Id"]: posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
        for _name, link in links
        if link.get("Type", "").endswith("/" + relation)
    }


def _formats(package: Package, part: str) -> list[str]:
    """For each cell style, whether it shows a date, a percentage or neither."""
    known, styles, section = dict(_BUILT_IN_FORMATS), [], ""
    for name, attributes in package.elements(part):
        if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = name
        elif name == "numFmt" and section == "numFmts":
            code = re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_*].', "", attributes.get("formatCode", "")[:255]).lower()
            known[int(attributes["numFmtId"])] = _PERCENT if "%" in code else _DATE if re.search("[dy]", code) else ""
        elif name == "xf" and section == "cellXfs":
            styles.append(known.get(int(attributes.get("numFmtId", 0)), ""))
    return styles


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


class _Strings(Listener):
    """Joins the runs of rich text, less the pronunciation hints that East Asian versions add."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []
        self.runs: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None:
        self.text.clear()

    def end(self, name: str) -> None:
        if name == "t":
            self.runs.append("".join(self.text))
        elif name == "rPh":
            del self.runs[-1:]
        elif name in ("si", "is"):
            self.found.append(_unescaped("".join(self.runs)))
            self.runs.clear()


class _Cells(_Strings):
    def __init__(self, page: Page, strings: list[str], formats: list[str], epoch: datetime) -> None:
        super().__init__()
        self._page, self._strings, self._epoch = page, strings, epoch
        self._formats = {str(index): each for index, each in enumerate(formats) if each}
        self._row = self._column = -1
        self._cell: Attributes = {}
        self._value: Raw | None = None

    def start(self, name: str, attributes: Attributes) -> None:
        self.text.clear()
        if name == "c":
            self._cell, self._value = attributes, None
            reference = attributes.get("r")
            self._column = _column(reference.rstrip("0123456789")) if reference else self._column + 1
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            limits.check_rows(len(self._page.rows))
        elif name == "mergeCell" and ":" in attributes["ref"]:
            first, last = attributes["ref"].split(":")
            self._page.merges.append(Merge(*_position(first), *_position(last)))
        elif name == "col" and attributes.get("hidden") in ("1", "true"):
            last_column = min(int(attributes["max"]), limits.COLUMNS)
            self._page.hidden_columns.update(range(max(0, int(attributes["min"]) - 1), last_column))

    def end(self, name: str) -> None:
        if name == "c":
            if self._row < 0 or self._column >= _LAST_COLUMN:
                raise ValueError("a cell outside the sheet")
            self._page.put(self._row, self._column, self._value)
        elif name == "v":
            if self.text or self._cell.get("t") == "str":
                self._value = self._read("".join(self.text))
        elif name == "f":
            self._value = Uncalculated("=" + "".join(self.text))
        else:
            super().end(name)
            if name == "is":
                self._value = self.found.pop()

    def _read(self, text: str) -> Raw:
        match self._cell.get("t", "n"):
            case "s":
                return self._strings[int(text)]
            case "n":
                return self._number(text)
            case "b":
                return "TRUE" if text == "1" else "FALSE"
            case "d":
                return datetime.fromisoformat(text) if "-" in text else text
        return _unescaped(text)

    def _number(self, text: str) -> Raw:
        try:
            number = float(text)
        except ValueError:
            return text
        shown = self._formats.get(self._cell.get("s", ""))
        # No real date is so early: such a number was typed into a cell that had kept a date's format.
        if shown == _DATE and 366 < number < _LAST_DAY:
            return self._epoch + timedelta(seconds=round(number * 86_400))
        return text if not math.isfinite(number) else Percent(number) if shown == _PERCENT else number
