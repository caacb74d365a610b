"""A table as the CSV that Excel opens with a double click in the current language."""

import csv
import io
import math

from app.content.blocks import CellValue, Table
from app.export.workbook.variants import unmerged
from app.spreadsheets.reading.delimited import guarded
from models.notation.numbers import decimal_mark, format_number


def csv_bytes(table: Table) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_mark() == "," else ",")
    writer.writerow(guarded(f"{each.group}: {each.text}" if each.group else each.text) for each in table.headings)
    writer.writerows([_field(cell.value) for cell in cells] for cells in unmerged(table).rows)
    # Without the mark, Excel reads the file in the system's code page.
    return text.getvalue().encode("utf-8-sig", "replace")


def _field(value: CellValue) -> str:
    if isinstance(value, str):
        return guarded(value)
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, int):
        return str(value)
    return f"{value:.15G}".replace(".", decimal_mark()) if math.isfinite(value) else format_number(value)
