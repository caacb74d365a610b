"""A table on a sheet of its own: header, cells, live formulas, validation and print set-up."""

import math
from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from itertools import count, groupby
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from app.content.blocks import Cell, CellValue, Fact, Heading, Table, as_text
from app.drawing.colours import LIGHT
from app.export.workbook.book import BOX, HEADING, Book, fit_to_paper, number_format, storable
from app.export.workbook.measuring import (
    BOLD,
    LINE_POINTS,
    PADDING_POINTS,
    TALLEST_ROW,
    bold_height,
    longest_word,
    text_height,
    text_units,
    turned_height,
)
from app.export.workbook.prose import write_paragraph, write_title_block
from app.export.workbook.rules import write_rules
from models.notation.dates import format_date, parse_date
from models.project.problems import InputError
from resources.language import _, language

_LAST_ROW, _LAST_COLUMN = 1_048_000, 16_000
_WIDEST = 120
_PORTRAIT_UNITS, _LANDSCAPE_ROWS = 120, 26
_SHORT_TEXT = 6
_INDENT = 2
_NARROW = 8
_LONGEST_WHOLE_WORD = 26
_ONE_LINE = LINE_POINTS + PADDING_POINTS
_LONGEST_FORMULA = 8_192


class _Column:
    """What {3} stands for in a formula."""

    def __init__(self, index: int, first: int, cells: Sequence[Cell]) -> None:
        self._letters, self._first = xl_col_to_name(index), first + 1
        self._anchors: list[int] = []
        for row, cell in enumerate(cells, self._first):
            self._anchors.append(row if cell.span else self._anchors[-1])
        self.row = 0

    def __format__(self, which: str) -> str:
        if which == "all":
            return f"${self._letters}${self._first}:${self._letters}${self._first + len(self._anchors) - 1}"
        return f"{self._letters}{self._anchors[int(which) if which else self.row]}"


class TableSheet:
    def __init__(self, book: Book, sheet: Any, table: Table) -> None:
        if len(table.rows) > _LAST_ROW or len(table.headings) > _LAST_COLUMN:
            raise InputError(_("“{table}” is larger than a sheet of Excel").format(table=table.title))
        self._book, self._sheet, self._table = book, sheet, table
        self._columns = [[cells[column] for cells in table.rows] for column in range(len(table.headings))]
        self._widths = [_width(*pair) for pair in zip(table.headings, self._columns, strict=True)]
        self._terse = [_is_terse(cells) for cells in self._columns]
        self._look = lru_cache(maxsize=4096, typed=True)(self._style_and_date)

    def write(self, title: str, facts: Sequence[Fact] = (), *, filtered: bool = False, may_stand: bool = False) -> None:
        """`may_stand` lets a long and narrow table print in portrait."""
        book, sheet, table, widths = self._book, self._sheet, self._table, self._widths
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        # A narrow table would squeeze its title into a tall cell.
        across = widths + [9.0] * max(0, math.ceil((60 - sum(widths)) / 9))
        book.title(sheet, title, across)
        top = write_title_block(book, sheet, facts, across) if facts else 1
        first = self._write_header(top, filtered)
        last = first + len(table.rows) - 1
        self._write_cells(first)
        write_rules(book, sheet, table.headings, first, max(first, last))
        end = write_paragraph(book, sheet, last + 2, table.note, across) - 1 if table.note else last
        if filtered:
            sheet.autofilter(first - 1, 0, max(first, last), len(widths) - 1)
        sheet.freeze_panes(first, table.frozen)
        sheet.repeat_rows(top, first - 1)
        sheet.print_area(0, 0, end, len(across) - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576", "formula_differs": "A1:XFD1048576"})
        if fit_to_paper(sheet, sum(widths) + len(widths) * 0.7) > 1 and table.frozen:
            sheet.repeat_columns(0, table.frozen - 1)
        if may_stand and sum(across) < _PORTRAIT_UNITS and len(table.rows) > _LANDSCAPE_ROWS:
            sheet.set_portrait()

    def _write_header(self, top: int, filtered: bool) -> int:
        book, sheet, headings, widths = self._book, self._sheet, self._table.headings, self._widths
        style, grouped = book.style(**HEADING), any(heading.group for heading in headings)
        bottom, upper, lower, whole = top + grouped, 0.0, 0.0, 0.0
        for group, members in groupby(range(len(headings)), key=lambda column: headings[column].group):
            columns = list(members)
            if group:
                book.merged(sheet, (top, columns[0], top, columns[-1]), group, style)
                upper = max(upper, bold_height(group, sum(widths[column] for column in columns)))
            for column in columns:
                text, turned = headings[column].text, _is_turned(headings[column], widths[column])
                height = (turned_height if turned else bold_height)(text, widths[column])
                lower, whole = (max(lower, height), whole) if group else (lower, max(whole, height))
                # A filter takes its names from the last row alone.
                row = bottom if group or filtered else top
                if row != top and not group:
                    book.write(sheet, top, column, "", style)
                book.merged(sheet, (row, column, bottom, column), text, book.style(**HEADING, rotation=90 * turned))
        if grouped:
            sheet.set_row(top, min(TALLEST_ROW, upper))
        needed = max(lower, whole) + LINE_POINTS if filtered else max(lower, whole - upper)
        sheet.set_row(bottom, min(TALLEST_ROW, needed))
        if self._table.numbered:
            bottom += 1
            # Working columns are not on the standard form, and must not shift its numbers.
            numbers, plain = count(1), book.style(**HEADING | {"bold": False})
            for column, heading in enumerate(headings):
                book.write(sheet, bottom, column, "" if heading.working else next(numbers), plain)
        return bottom + 1

    def _write_cells(self, first: int) -> None:
        references = [_Column(index, first, cells) for index, cells in enumerate(self._columns)]
        for index, (cells, height) in enumerate(zip(self._table.rows, self._heights(), strict=True)):
            self._sheet.set_row(first + index, min(TALLEST_ROW, math.ceil(height)))
            for reference in references:
                reference.row = index
            for column, cell in enumerate(cells):
                if cell.span:
                    self._write_cell(first + index, column, cell, references)

    def _heights(self) -> list[float]:
        """What a spanning cell lacks is shared among its rows, the shortest spans first."""
        needs = sorted(
            (cell.span, row, height)
            for cells, width in zip(self._columns, self._widths, strict=True)
            for row, cell in enumerate(cells)
            if cell.span
            and isinstance(cell.value, str)
            and (height := text_height(cell.value, width - _INDENT * cell.indent)) > _ONE_LINE
        )
        heights = [_ONE_LINE] * len(self._table.rows)
        for span, row, height in needs:
            if (lacking := height - sum(heights[row : row + span])) > 0:
                heights[row : row + span] = [each + lacking / span for each in heights[row : row + span]]
        return heights

    def _write_cell(self, row: int, column: int, cell: Cell, references: list[_Column]) -> None:
        # All texts of a column look alike, unless they may be dates.
        sample = "" if isinstance(cell.value, str) and not self._table.headings[column].dates else cell.value
        style, day = self._look(column, sample, cell.tone, bool(cell.formula), cell.indent)
        if cell.span > 1:
            self._sheet.merge_range(row, column, row + cell.span - 1, column, "", style)
        formula = cell.formula and cell.formula.format(*references)
        if 0 < len(formula) < _LONGEST_FORMULA:
            self._sheet.write_formula(row, column, formula, style, storable(cell.value))
        elif day:
            self._sheet.write_datetime(row, column, day, style)
        else:
            self._book.write(self._sheet, row, column, cell.value, style)

    def _style_and_date(
        self, column: int, value: CellValue, tone: str, computed: bool, indent: int
    ) -> tuple[Any, date | None]:
        heading = self._table.headings[column]
        day = parse_date(value) if heading.dates and isinstance(value, str) else None
        day = day if day and day.year > 1900 and format_date(day) == value else None
        centred = not isinstance(value, str) or day or computed or heading.choices or self._terse[column]
        # A fixed fill would outlast the value that earned it.
        fill = {"bg_color": LIGHT[tone]} if tone == "mistake" or (tone and not heading.tones) else {}
        shown = _date_format() if day else number_format(value, heading.digits)
        align = "center" if centred else "left"
        return self._book.style(**BOX, align=align, num_format=shown, indent=indent, **fill), day


def _date_format() -> str:
    return r"dd\.mm\.yyyy" if language() == "ru" else "yyyy-mm-dd"


def _is_terse(cells: Sequence[Cell]) -> bool:
    """Codes and grades look best centred, like the numbers beside them."""
    return any(cell.tone for cell in cells) and all(
        len(cell.value) <= _SHORT_TEXT for cell in cells if isinstance(cell.value, str)
    )


def _is_turned(heading: Heading, width: float) -> bool:
    return BOLD * longest_word(heading.text) > width and heading.width <= _NARROW


def _width(heading: Heading, cells: Sequence[Cell]) -> float:
    """The heading's own, or more where a word would break, a number show as ### or a text outgrow its row."""
    width = float(heading.width)
    if not _is_turned(heading, width):
        width = max(width, min(_LONGEST_WHOLE_WORD, BOLD * longest_word(heading.text)))
    values = {cell.value for cell in cells}
    texts = [value for value in values if isinstance(value, str)]
    width = max(width, min(_LONGEST_WHOLE_WORD, longest_word(" ".join(texts))))
    for number in values.difference(texts):
        width = max(width, min(_WIDEST, text_units(as_text(number, heading.digits)) + 1))
    for text in texts:
        while len(text) > 300 and width < _WIDEST and text_height(text, width) > TALLEST_ROW:
            width *= 1.25
    return float(math.ceil(width))
