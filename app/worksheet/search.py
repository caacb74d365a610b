"""Find, replace, and completion from what the project holds."""

import re
from collections.abc import Sequence

from app.editing.edit import Edit
from app.worksheet.entry import write
from app.worksheet.hierarchy import entity_class
from app.worksheet.sheet import Sheet
from models.worksheet.forms import Column, ColumnType
from models.worksheet.records import Row

_KEPT_APART = (ColumnType.COMPUTED, ColumnType.CODE)


def pattern_for(text: str, *, match_case: bool = False, whole_cell: bool = False) -> re.Pattern[str]:
    """The text itself, never an expression. Russian is typed both with ё and without."""
    escaped = re.sub("[её]", "[её]", re.escape(text))
    return re.compile(rf"\A{escaped}\Z" if whole_cell else escaped, 0 if match_case else re.IGNORECASE)


def replace_in(
    edit: Edit, sheet: Sheet, ids: Sequence[str], columns: Sequence[Column], pattern: re.Pattern[str], new: str
) -> int:
    """Returns how many cells changed. A spanning cell counts once."""
    texts: dict[str, dict[str, str]] = {}
    changed = 0
    for column in (each for each in columns if each.type not in _KEPT_APART):
        above: Row | None = None
        for row in map(sheet.order.rows.__getitem__, ids):
            if pattern.search(text := sheet.reading(row, column.key).editable):
                texts.setdefault(column.key, {})[row.id] = pattern.sub(lambda _match: new, text)
                changed += not (above and sheet.joins(above, row, column))
            above = row
    write(edit, sheet, texts, whole_cells=True)
    return changed


def completions(sheet: Sheet, column: Column) -> list[str]:
    """What columns with the same role hold, in any worksheet. The three levels of effect count as one."""
    if column.type is ColumnType.NAME and column.level:
        return sorted({entity.name for entity in sheet.project.all(entity_class(column.level))} - {""})
    keys = ("effect", "local_effect", "next_effect") if column.key.endswith("effect") else (column.key,)
    found = {row.cells.get(key) for row in sheet.project.all(Row) for key in keys}
    return sorted(text for text in found if isinstance(text, str))
