"""A calculation on one sheet: its inputs, working, results and plots, one under another."""

from collections.abc import Sequence
from typing import Any

from app.content.blocks import Block, Table, as_text
from app.content.chart import Chart
from app.export.workbook.book import BOX, HEADING, Book, number_format
from app.export.workbook.measuring import TALLEST_ROW, bold_height, text_height
from app.export.workbook.prose import write_block, write_paragraph

_FIRST_WIDTH, _WIDTH, _LEAST_COLUMNS = 44.0, 20.0, 5


def write_calculation(book: Book, sheet: Any, title: str, blocks: Sequence[Block]) -> None:
    from app.charts.excel import CHART_ROWS, write_plot

    count = max([_LEAST_COLUMNS, *(len(each.headings) for each in blocks if isinstance(each, Table))])
    widths = [_FIRST_WIDTH, *[_WIDTH] * (count - 1)]
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    book.title(sheet, title, widths)
    # The plots' points stand to the right, out of print.
    row, free_column, plot_rows = 1, count + 1, []
    for block in blocks:
        if isinstance(block, Chart):
            free_column = write_plot(book.native, sheet, block, row, free_column) + 1
            plot_rows.append(row)
            row += CHART_ROWS
        elif isinstance(block, Table):
            row = _write_table(book, sheet, row, block, widths) + 1
        else:
            row = write_block(book, sheet, row, block, widths) + 1
    sheet.set_portrait()
    sheet.set_h_pagebreaks(plot_rows[::2])
    sheet.print_area(0, 0, row - 1, count - 1)


def _write_table(book: Book, sheet: Any, row: int, table: Table, widths: list[float]) -> int:
    """Returns the next free row."""
    row = write_paragraph(book, sheet, row, table.title, widths, bold=True)
    for column, heading in enumerate(table.headings):
        book.write(sheet, row, column, heading.text, book.style(**HEADING))
    sheet.set_row(row, max(map(bold_height, (each.text for each in table.headings), widths)))
    for cells in table.rows:
        row += 1
        for column, (cell, heading) in enumerate(zip(cells, table.headings, strict=True)):
            look = {"align": "center" if column else "left", "num_format": number_format(cell.value, heading.digits)}
            book.write(sheet, row, column, cell.value, book.style(**BOX, **look))
        sheet.set_row(row, min(TALLEST_ROW, max(map(text_height, (as_text(cell.value) for cell in cells), widths))))
    return row + 1
