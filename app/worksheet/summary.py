"""A worksheet's rows for `analyze --json`."""

from typing import Any

from app.worksheet.sheet import Sheet
from models.worksheet.forms import Column, ColumnType
from models.worksheet.records import Row

_IN_EVERY_FORM = {"failure_mode": "", "severity": None, "occurrence": None, "detection": None, "rpn": None}
_WORDS = (ColumnType.NAME, ColumnType.CODE, ColumnType.TEXT, ColumnType.DATE)


def summary(sheet: Sheet) -> dict[str, Any]:
    columns = sheet.form.columns
    rows = [_IN_EVERY_FORM | {column.key: _value(sheet, row, column) for column in columns} for row in sheet.rows()]
    return {
        "form": sheet.worksheet.form,
        "title_block": dict(sheet.worksheet.title_block),
        "headings": {column.key: column.heading for column in columns},
        "rows": rows,
    }


def _value(sheet: Sheet, row: Row, column: Column) -> Any:
    """A choice is given by its key, which is the same in every language."""
    value = sheet.reading(row, column.key).sound
    if value is None:
        return "" if column.type in _WORDS else None
    if column.type is ColumnType.FLAG:
        return bool(value)
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 2**53 else value
