"""Lays documents out on sheets: one for each table, picture and chart, and one for all the prose."""

import io
from collections.abc import Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname

from app.content.blocks import Block, Facts, Picture, Table
from app.content.chart import Chart
from app.drawing.colours import LIGHT
from app.drawing.shapes import Drawing
from app.export.export import Export
from app.export.workbook.book import BOX, HEADING, LONGEST_NAME, Book, shortened
from app.export.workbook.calculation import write_calculation
from app.export.workbook.measuring import FONT, text_height
from app.export.workbook.pictures import PAGE_HEIGHT, PAGE_WIDTH, fits_one_page, write_pictures, write_whole
from app.export.workbook.prose import Prose, write_prose
from app.export.workbook.table import TableSheet
from app.export.workbook.variants import unmerged, without_working
from app.kinds.descriptor import CanvasKind
from app.kinds.registry import kind_of
from app.spreadsheets.memo import SHEET_NAME, MemoWriter
from models.project.records import Document
from models.worksheet.records import Worksheet
from resources.language import _

_LEAST_OF_NAME = 12
_MOST_PRINTED_POINTS = 40
_CHART_AREA = 0, 0, 27, 13
_CONTENTS_WIDTHS = [34.0, 90.0]


def workbook_bytes(export: Export) -> bytes:
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True, "default_format_properties": FONT}) as native:
        book, settings, several = Book(native), export.project.settings, len(export.documents) > 1
        native.set_properties({"title": _printable(settings.title), "author": _printable(settings.author)})
        contents = book.sheet(_("Contents")) if several else None
        memo = MemoWriter(export.project, whole=export.choices["working"] == "keep")
        listed: list[tuple[str, str]] = []
        for number, document in enumerate(export.documents, 1):
            listed += _DocumentSheets(book, export, document, f"{number} " if several else "").write(memo)
        if contents:
            _write_contents(book, contents, settings.title or _("Contents"), listed)
        if memo.memos.worksheets:
            memo.memos.sheets = [sheet.name for sheet in native.worksheets()]
            hidden = book.sheet(SHEET_NAME)
            hidden.very_hidden()
            for row, line in enumerate(memo.lines()):
                hidden.write_string(row, 0, line)
    return data.getvalue()


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, text))


class _DocumentSheets:
    def __init__(self, book: Book, export: Export, document: Document, prefix: str) -> None:
        self._book, self._export, self._document, self._prefix = book, export, document, prefix
        self._result = export.result(document)
        self._listed: list[tuple[str, str]] = []

    def write(self, memo: MemoWriter) -> list[tuple[str, str]]:
        """Returns the name and the title of each sheet."""
        kind = kind_of(self._document)
        blocks = kind.content(self._export.project, self._document, self._result)
        if kind.editor == "calculator":
            write_calculation(self._book, *self._sheet(""), blocks)
            return self._listed
        self._write_blocks(self._write_form(blocks, memo) if kind.editor == "grid" else blocks, memo)
        return self._listed

    def _write_blocks(self, blocks: list[Block], memo: MemoWriter) -> None:
        prose = [block for block in blocks if isinstance(block, Prose)]
        for block in blocks:
            if prose and block is prose[0]:
                write_prose(self._book, *self._sheet(_("Summary")), prose)
            elif isinstance(block, Table):
                sheet, title = self._sheet(block.title)
                TableSheet(self._book, sheet, block).write(title, may_stand=True)
                if isinstance(self._document, Worksheet) and block.title == _("Scales"):
                    memo.memos.worksheets[-1].scales_sheet = sheet.name
            elif isinstance(block, Picture) and fits_one_page(block.drawing):
                write_whole(self._book, *self._sheet(block.title), block.drawing)
            elif isinstance(block, Picture):
                write_pictures(self._book, *self._sheet(block.title), self._pages(block, own=block is blocks[0]))
            elif isinstance(block, Chart):
                self._write_chart(block)
        if not self._listed:
            write_prose(self._book, *self._sheet(""), ())

    def _sheet(self, subject: str) -> tuple[Any, str]:
        """A new sheet and its title. The document's first sheet goes by the document's name alone."""
        name = self._document.name
        subject = "" if subject == name else subject
        wanted = self._prefix + name
        if self._listed and subject:
            room = max(_LEAST_OF_NAME, LONGEST_NAME - len(subject) - 3)
            wanted = f"{shortened(wanted, room)} – {subject}" if self._prefix else subject
        sheet, title = self._book.sheet(wanted), f"{name}: {subject}" if subject else name
        self._listed.append((sheet.name, title))
        return sheet, title

    def _write_form(self, blocks: list[Block], memo: MemoWriter) -> list[Block]:
        """The first table under its title block. Returns the blocks that are left."""
        at = next((index for index, block in enumerate(blocks) if isinstance(block, Table)), None)
        if at is None:
            return blocks
        table, flat = blocks[at], self._export.choices["cells"] == "unmerged"
        assert isinstance(table, Table)
        table = without_working(table) if self._export.choices["working"] == "omit" else table
        facts = [fact for block in blocks[:at] if isinstance(block, Facts) for fact in block.facts]
        sheet, title = self._sheet(table.title)
        TableSheet(self._book, sheet, unmerged(table) if flat else table).write(title, facts, filtered=flat)
        if isinstance(self._document, Worksheet):
            memo.add(self._document, sheet.name, table)
        return [block for block in blocks[:at] if not isinstance(block, Facts)] + blocks[at + 1 :]

    def _pages(self, picture: Picture, *, own: bool) -> list[Drawing]:
        from app.drawing.paging import drawing_pages, pages

        kind, room = kind_of(self._document), (PAGE_WIDTH - 40, PAGE_HEIGHT - 40)
        if own and isinstance(kind, CanvasKind):
            return pages(kind, self._export.project, self._document, self._result, *room)
        return drawing_pages(picture.drawing, *room)

    def _write_chart(self, chart: Chart) -> None:
        from app.charts.excel import write_chart

        sheet, title = self._sheet(chart.title or _("Chart"))
        self._book.write(sheet, 0, 0, title, self._book.style(bold=True, font_size=14))
        write_chart(self._book.native, sheet, chart)
        if any(len(series.y) > _MOST_PRINTED_POINTS for series in chart.series):
            sheet.print_area(*_CHART_AREA)


def _write_contents(book: Book, sheet: Any, title: str, listed: Sequence[tuple[str, str]]) -> None:
    book.title(sheet, title, _CONTENTS_WIDTHS)
    for column, heading in enumerate((_("Sheet"), _("Contents"))):
        sheet.set_column(column, column, _CONTENTS_WIDTHS[column])
        book.write(sheet, 1, column, heading, book.style(**HEADING))
    link = book.style(**BOX, underline=1, font_color=LIGHT["accent"])
    for row, (name, text) in enumerate(listed, 2):
        sheet.write_url(row, 0, f"internal:{quote_sheetname(name)}!A1", link, name)
        book.write(sheet, row, 1, text, book.style(**BOX))
        sheet.set_row(row, text_height(text, _CONTENTS_WIDTHS[1]))
