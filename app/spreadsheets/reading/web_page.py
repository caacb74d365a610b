"""HTML tables: what many programs save under the name .xls, and what Word and Excel put on the clipboard."""

import re
from html.parser import HTMLParser

from app.spreadsheets.reading import limits
from app.spreadsheets.reading.page import Merge, Page


def is_web_page(text: str) -> bool:
    return text.lstrip().startswith("<") and re.search("<table[ >\n]", text, re.IGNORECASE) is not None


def read_web_page(text: str, name: str) -> list[Page]:
    limits.check_cells(text.count("<"), limits.CELLS)
    tables = _Tables(name)
    tables.feed(text)
    tables.end_cell()
    return tables.pages


def _span(attributes: list[tuple[str, str | None]], name: str) -> int:
    text = dict(attributes).get(name) or ""
    return max(1, int(text)) if re.fullmatch("[0-9]{1,4}", text) else 1


class _Tables(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.pages: list[Page] = []
        self._name = name
        self._row = self._column = -1
        self._covered_until: dict[int, int] = {}
        self._text: list[str] | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("table", "tr", "td", "th"):
            self.end_cell()
        if tag == "table":
            self.pages.append(Page(f"{self._name} {len(self.pages) + 1}" if self.pages else self._name))
            self._row, self._covered_until = -1, {}
            limits.check_sheets(len(self.pages))
        elif tag == "tr":
            self._row, self._column = self._row + 1, -1
            limits.check_rows(self._row)
        elif tag in ("td", "th") and self.pages and self._row >= 0:
            self._start_cell(_span(attrs, "rowspan"), _span(attrs, "colspan"))
        elif tag in ("br", "p", "li", "div") and self._text:
            self._text.append("\n")

    def _start_cell(self, down: int, across: int) -> None:
        self._column += 1
        while self._covered_until.get(self._column, -1) >= self._row:
            self._column += 1
        limits.check_columns(self._column + across)
        merge = Merge(self._row, self._column, self._row + down - 1, self._column + across - 1)
        self._covered_until |= dict.fromkeys(range(merge.left, merge.right + 1), merge.bottom)
        if down > 1 or across > 1:
            self.pages[-1].merges.append(merge)
        self._text = []

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr", "td", "th"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        if self._text is not None:
            self._text.append(re.sub(r"\s+", " ", data))

    def end_cell(self) -> None:
        if self._text is not None:
            lines = (line.strip() for line in "".join(self._text).split("\n"))
            self.pages[-1].put(self._row, self._column, "\n".join(filter(None, lines)))
        self._text = None
