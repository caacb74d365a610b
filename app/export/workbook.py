"""Writes blocks to an Excel workbook: a sheet for each table and picture."""

import io
import re
from itertools import groupby
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from app.content.blocks import Block, Cell, Fact, Facts, Paragraph, Picture, Table, as_text
from app.drawing.colours import LIGHT
from app.export.export import Export
from app.kinds.documents import free_name
from models.notation.numbers import UNKNOWN
from resources.language import _

_LINE_POINTS = 15


def workbook_bytes(export: Export) -> bytes:
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        for document in export.documents:
            _write_document(_Book(book), document.name, export.content(document))
    return data.getvalue()


class _Book:
    def __init__(self, book: Any) -> None:
        self.book = book
        self._formats: dict[Any, Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self.book.add_format(properties)
        return self._formats[key]

    def sheet(self, name: str, title: str) -> Any:
        taken = {sheet.name.lower() for sheet in self.book.worksheets()}
        name = re.sub(r"[\[\]:*?/\\']", " ", name)[:27].strip() or "_"
        sheet = self.book.add_worksheet(name + free_name(name.lower(), taken)[len(name) :])
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.hide_gridlines(2)
        sheet.write_string(0, 0, title, self.style(bold=True, font_size=14))
        return sheet


def _write_document(book: _Book, name: str, blocks: list[Block]) -> None:
    facts = [fact for block in blocks if isinstance(block, Facts) for fact in block.facts]
    facts += [Fact(block.title, block.text) for block in blocks if isinstance(block, Paragraph)]
    tables = [block for block in blocks if isinstance(block, Table)]
    for table in tables:
        title = name if table.title == name else f"{name}: {table.title}"
        sheet = book.sheet(table.title, title)
        _write_table(book, sheet, table, _write_facts(book, sheet, facts if table is tables[0] else []))
    if facts and not tables:
        _write_facts(book, book.sheet(name, name), facts)
    for picture in (block for block in blocks if isinstance(block, Picture)):
        from app.drawing.output import framed, png_bytes

        image = io.BytesIO(png_bytes(framed(picture.drawing)))
        book.sheet(_("Diagram"), name).insert_image(2, 0, "diagram.png", {"image_data": image})


def _write_facts(book: _Book, sheet: Any, facts: list[Fact]) -> int:
    for row, fact in enumerate(facts, 1):
        sheet.write_string(row, 0, fact.label, book.style(bold=True))
        _write_value(sheet, row, 3, fact.value, book.style(align="left"))
    return len(facts) + 2


def _write_value(sheet: Any, row: int, column: int, value: Any, style: Any) -> None:
    if value == "":
        sheet.write_blank(row, column, None, style)
    elif value is None or isinstance(value, str):
        sheet.write_string(row, column, value or UNKNOWN, style)
    else:
        sheet.write_number(row, column, value, style)


def _write_table(book: _Book, sheet: Any, table: Table, top: int) -> None:
    first = _write_header(book, sheet, table, top)
    anchors = [first] * len(table.headings)
    for row, cells in enumerate(table.rows, first):
        anchors = [row if cell.span else anchor for cell, anchor in zip(cells, anchors, strict=True)]
        for column, cell in enumerate(cells):
            if cell.span:
                _write_cell(book, sheet, row, column, cell, anchors)
        lines = (
            -(-len(as_text(cell.value)) * 1.25 // (heading.width * cell.span))
            for cell, heading in zip(cells, table.headings, strict=True)
            if cell.span
        )
        sheet.set_row(row, _LINE_POINTS * max(1, *lines))
    sheet.write_string(first + len(table.rows) + 1, 0, table.note, book.style(italic=True))
    sheet.freeze_panes(first, 0)
    sheet.repeat_rows(top, first - 1)


def _write_header(book: _Book, sheet: Any, table: Table, top: int) -> int:
    style = book.style(bold=True, border=1, text_wrap=True, align="center", valign="vcenter", bg_color="#dde8f8")
    bottom = top + any(heading.group for heading in table.headings)
    for group, members in groupby(enumerate(table.headings), key=lambda pair: pair[1].group):
        columns = dict(members)
        if group:
            _merge(sheet, top, min(columns), top, max(columns), style)
            sheet.write_string(top, min(columns), group, style)
        for column, heading in columns.items():
            row = bottom if group else top
            _merge(sheet, row, column, bottom, column, style)
            sheet.write_string(row, column, heading.text, style)
            sheet.set_column(column, column, heading.width)
    sheet.set_row(bottom, 2 * _LINE_POINTS)
    return bottom + 1


def _merge(sheet: Any, top: int, left: int, bottom: int, right: int, style: Any) -> None:
    if (top, left) != (bottom, right):
        sheet.merge_range(top, left, bottom, right, "", style)


def _write_cell(book: _Book, sheet: Any, row: int, column: int, cell: Cell, anchors: list[int]) -> None:
    fill = {"bg_color": LIGHT[cell.tone]} if cell.tone else {}
    align = "left" if isinstance(cell.value, str) and not cell.formula else "center"
    style = book.style(border=1, text_wrap=True, valign="top", align=align, **fill)
    _merge(sheet, row, column, row + cell.span - 1, column, style)
    if cell.formula:
        names = [xl_rowcol_to_cell(anchor, at) for at, anchor in enumerate(anchors)]
        sheet.write_formula(row, column, cell.formula.format(*names), style, cell.value)
    else:
        _write_value(sheet, row, column, cell.value, style)
