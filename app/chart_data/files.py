"""A spreadsheet file's sheets as ranges for a chart."""

import re
from pathlib import Path
from typing import NamedTuple

from app.chart_data.shaping import Range, shaped
from app.spreadsheets.tables import read_tables
from app.spreadsheets.values import decimal_comma_in
from engine.progress import Progress, no_progress
from models.charts.records import Value
from models.notation.numbers import decimal_mark, parse_number
from models.project.problems import InputError
from resources.language import _

_DECIMAL_COMMA = re.compile(r"^[\d. ]+,\d{1,2}$")
_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d{3}")
"""Among numbers with decimal commas, 12.000 is twelve thousand."""


class FileSheet(NamedTuple):
    name: str
    range: Range
    warning: str = ""


def read_ranges(path: Path, progress: Progress = no_progress) -> list[FileSheet]:
    sheets = [_with_numbers(table.name, shaped(table.rows)) for table in read_tables(path)]
    if not any(sheet.range.rows for sheet in sheets):
        raise InputError(_("{file}: there is no data in it").format(file=path))
    return [sheet for sheet in sheets if sheet.range.rows]


def _number(cell: Value, decimal_comma: bool) -> Value:
    try:
        return parse_number(cell, decimal_comma=decimal_comma) if isinstance(cell, str) else cell
    except InputError:
        return cell


def _with_numbers(name: str, found: Range) -> FileSheet:
    """A file may come from another locale, so 1,500 is read as the rest of its column is written."""
    columns, warning = [list(column) for column in zip(*found.rows, strict=True)], ""
    for column in columns[1:]:
        if any(isinstance(cell, str) and _DECIMAL_COMMA.search(cell) for cell in column):
            column[:] = [
                cell.replace(".", "") if isinstance(cell, str) and _GROUPED.fullmatch(cell) else cell for cell in column
            ]
        comma = decimal_comma_in(column)
        doubtful = [cell for cell in column if _number(cell, True) != _number(cell, False)]
        if comma is None:
            comma = decimal_mark() == ","
            if doubtful:
                warning = _("The comma in “{text}” can be read in two ways. Check that column.").format(
                    text=doubtful[0]
                )
        column[:] = [_number(cell, comma) for cell in column]
    return FileSheet(name, Range(found.headings, list(zip(*columns, strict=True))), warning)
