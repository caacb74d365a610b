"""OpenDocument spreadsheets. calamine reads these too, but without their merged cells and hidden columns."""

import math
from datetime import datetime

from app.spreadsheets.reading import limits
from app.spreadsheets.reading.package import Attributes, Listener, Package, locked
from app.spreadsheets.reading.page import Merge, Page, Percent, Raw

_LONGEST_GAP = 200


def read_ods(package: Package) -> list[Page]:
    if "content.xml" not in package or any(
        name == "encryption-data" for name, _attributes in package.elements("META-INF/manifest.xml")
    ):
        raise locked()
    tables = _Tables()
    package.parse("content.xml", tables)
    return tables.pages


def _count(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


class _Tables(Listener):
    def __init__(self) -> None:
        super().__init__()
        self.pages: list[Page] = []
        self._hidden_styles: set[str] = set()
        self._style = ""
        self._row = self._column = self._cells = self._asides = 0
        self._repeats = 1
        self._cell: Attributes = {}
        self._lines: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None:
        if name in ("annotation", "frame", "shapes"):
            self._asides += 1
        elif self._asides:
            return
        elif name in ("table-cell", "covered-table-cell"):
            self._cell, self._lines = attributes, []
        elif name == "p":
            self.text.clear()
        elif name == "s":
            self.text.append(" " * min(_count(attributes, "text:c"), _LONGEST_GAP))
        elif name in ("line-break", "tab"):
            self.text.append("\t" if name == "tab" else "\n")
        else:
            self._start_structure(name, attributes)

    def _start_structure(self, name: str, attributes: Attributes) -> None:
        if name == "table-row":
            self._column, self._repeats = 0, _count(attributes, "table:number-rows-repeated")
        elif name == "table-column":
            first, self._column = self._column, self._column + _count(attributes, "table:number-columns-repeated")
            if attributes.get("table:visibility") == "collapse":
                self.pages[-1].hidden_columns.update(range(first, min(self._column, limits.COLUMNS)))
        elif name == "table":
            hidden = attributes.get("table:style-name") in self._hidden_styles
            self.pages.append(Page(attributes.get("table:name", ""), hidden=hidden))
            self._row = self._column = 0
            limits.check_sheets(len(self.pages))
        elif name == "style":
            self._style = attributes.get("style:name", "")
        elif name == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def end(self, name: str) -> None:
        if name in ("annotation", "frame", "shapes"):
            self._asides -= 1
        elif self._asides:
            return
        elif name == "p":
            self._lines.append("".join(self.text))
        elif name in ("table-cell", "covered-table-cell"):
            self._end_cell()
        elif name == "table-row":
            self._row += self._repeats

    def _end_cell(self) -> None:
        page, row, column = self.pages[-1], self._row, self._column
        self._column += _count(self._cell, "table:number-columns-repeated")
        down, across = (
            _count(self._cell, "table:number-rows-spanned"),
            _count(self._cell, "table:number-columns-spanned"),
        )
        if down > 1 or across > 1:
            page.merges.append(Merge(row, column, row + down - 1, column + across - 1))
        if (value := self._value()) == "":
            return
        self._cells += self._repeats * (self._column - column)
        limits.check_rows(len(page.rows) + self._repeats)
        limits.check_cells(self._cells)
        for each_row in range(row, row + self._repeats):
            for each_column in range(column, self._column):
                page.put(each_row, each_column, value)

    def _value(self) -> Raw:
        kind, shown = self._cell.get("office:value-type"), "\n".join(self._lines)
        if kind in ("float", "currency", "percentage"):
            number = float(self._cell["office:value"])
            return shown if not math.isfinite(number) else Percent(number) if kind == "percentage" else number
        if kind == "date":
            moment = datetime.fromisoformat(self._cell["office:date-value"])
            # As in .xlsx, so early a date is a small number in a cell with a date's format.
            return moment if moment.year > 1900 else float((moment - datetime(1899, 12, 30)).days)
        return shown
