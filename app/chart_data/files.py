"""A spreadsheet file's sheets as ranges for a chart."""

import re
from collections.abc import Sequence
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

_WHOLE = re.compile(r"\d+")
_DECIMAL_POINT = re.compile(r"\d*\.\d+")
_DECIMAL_COMMA = re.compile(r"[\d. ]+,\d{1,2}")
_GROUPED = re.compile(r"[1-9]\d{0,2}(\.\d{3})+")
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
    """A file may come from another locale, so 1,500 and 1.500 are read as its other numbers are written."""
    columns, warning = [list(column) for column in zip(*found.rows, strict=True)], ""
    has_commas = any(_matches(_DECIMAL_COMMA, cell) for column in columns[1:] for cell in column)
    for at, column in enumerate(columns[1:], 1):
        if has_commas and not _has_decimal_points(column):
            column = [str(cell).replace(".", "") if _matches(_GROUPED, cell) else cell for cell in column]
        comma = decimal_comma_in(column)
        if doubtful := _doubtful(column, comma):
            warning = _("“{text}” can be read in two ways. Check that column.").format(text=doubtful[0])
        columns[at] = [_number(cell, decimal_mark() == "," if comma is None else comma) for cell in column]
    return FileSheet(name, Range(found.headings, list(zip(*columns, strict=True))), warning)


def _matches(pattern: re.Pattern[str], cell: Value) -> bool:
    return isinstance(cell, str) and bool(pattern.fullmatch(cell))


def _has_decimal_points(column: Sequence[Value]) -> bool:
    return any(_matches(_DECIMAL_POINT, cell) and not _matches(_GROUPED, cell) for cell in column)


def _doubtful(column: Sequence[Value], decimal_comma: bool | None) -> list[Value]:
    if decimal_comma is None:
        return [cell for cell in column if _number(cell, True) != _number(cell, False)]
    # Where every number has three decimals they are decimals, but 1.310 among whole numbers may be one of them.
    among_whole = any(_matches(_WHOLE, cell) for cell in column) and not _has_decimal_points(column)
    return [cell for cell in column if among_whole and _matches(_GROUPED, cell)]
