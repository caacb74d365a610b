"""Sorting and filtering: views of the same rows, which change nothing in the project."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from app.worksheet.matrix import matrix_place, place_marks
from app.worksheet.risks import badness
from app.worksheet.sheet import Sheet
from models.worksheet.forms import ColumnType
from models.worksheet.records import Row


@dataclass(frozen=True)
class Arrangement:
    sort: str = ""
    falling: bool = False
    filters: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """For a column, the texts that pass."""
    matrix_cell: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.sort or self.filters or self.matrix_cell)


def arranged(sheet: Sheet, arrangement: Arrangement) -> list[str]:
    rows = sheet.rows()
    for key, passing in arrangement.filters.items():
        rows = [row for row in rows if sheet.text(row, key) in passing]
    if arrangement.matrix_cell:
        rows = [row for row in rows if place_marks(matrix_place(sheet, row)) == arrangement.matrix_cell]
    if arrangement.sort in sheet.by_key:
        rows = _sorted(sheet, rows, arrangement.sort, arrangement.falling)
    return [row.id for row in rows]


def _sorted(sheet: Sheet, rows: list[Row], key: str, falling: bool) -> list[Row]:
    """Mistakes and blanks go last either way, as blanks do in Excel."""
    known = [row for row in rows if sheet.reading(row, key).sound is not None]
    known.sort(key=lambda row: _order(sheet, row, key), reverse=falling)
    return known + [row for row in rows if sheet.reading(row, key).sound is None]


def _order(sheet: Sheet, row: Row, key: str) -> tuple[float, str]:
    reading = sheet.reading(row, key)
    if sheet.by_key[key].type is ColumnType.CODE:
        return 0, ".".join(part.zfill(9) for part in reading.text.replace("-", ".").split("."))
    return badness(sheet, key, reading), str(reading.value).casefold()


def distinct_texts(sheet: Sheet, key: str) -> list[str]:
    """What a filter can choose from; the largest or worst first, where that has a meaning."""
    one_each = list({sheet.text(row, key): row for row in sheet.rows()}.values())
    falling = bool(sheet.by_key[key].scale) or sheet.by_key[key].type in (ColumnType.NUMBER, ColumnType.COMPUTED)
    return [sheet.text(row, key) for row in _sorted(sheet, one_each, key, falling)]
