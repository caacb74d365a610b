"""Puts what people type, paste, fill and replace into cells."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from app.editing.edit import Edit
from app.worksheet.building import append_rows
from app.worksheet.codes import automatic_code
from app.worksheet.hierarchy import LEVELS
from app.worksheet.naming import set_name
from app.worksheet.rows import insert_row
from app.worksheet.sheet import Sheet
from models.worksheet.forms import Column, ColumnType, Level, Value
from models.worksheet.records import Row

Texts = Mapping[str, Mapping[str, str]]
"""For each column's key, the text for each row's id."""


def type_in(edit: Edit, sheet: Sheet, id: str, column: Column, text: str, *, alone: bool = False) -> None:
    """Set a whole spanning cell, or `alone` one row of it. With no id, start a row under the last."""
    if not id:
        if not text.strip():
            return
        id = insert_row(edit, sheet, len(sheet.ids), column.level).id
    write(edit, sheet, {column.key: {id: text}}, whole_cells=not alone)


def write(edit: Edit, sheet: Sheet, texts: Texts, *, whole_cells: bool = False, replacing: bool = False) -> None:
    """With `whole_cells`, a text given for any row of a spanning cell goes to all its rows."""
    sheet.catch_up()
    columns = [sheet.by_key[key] for key in texts if sheet.by_key[key].type is not ColumnType.COMPUTED]
    given = {each.key: _spread(sheet, each, texts[each.key]) if whole_cells else texts[each.key] for each in columns}
    for level in LEVELS:
        if (column := sheet.names.get(level)) and column.key in given:
            _write_names(edit, sheet, level, given.pop(column.key), replacing)
    by_row: dict[str, dict[str, Value | None]] = {}
    for key, by_id in given.items():
        values = {text: sheet.cells[key].parse(text) for text in set(by_id.values())}
        for id, text in by_id.items():
            by_row.setdefault(id, {})[key] = values[text]
    for id, cells in by_row.items():
        _write_cells(edit, sheet, edit.project.get(Row, id), cells)
    sheet.catch_up()


def _spread(sheet: Sheet, column: Column, texts: Mapping[str, str]) -> dict[str, str]:
    spread: dict[str, str] = {}
    for id, text in texts.items():
        if id not in spread:
            span = sheet.span(sheet.order.index(id), column)
            spread |= dict.fromkeys(sheet.ids[span.start : span.stop], text)
    return spread


def _write_names(edit: Edit, sheet: Sheet, level: Level, texts: Mapping[str, str], replacing: bool) -> None:
    runs = groupby(texts, key=lambda id: (getattr(sheet.order.rows[id], level), texts[id].strip()))
    for (_entity, name), ids in [(key, list(ids)) for key, ids in runs]:
        set_name(edit, sheet, ids, level, name, replacing=replacing)
    sheet.catch_up()


def _write_cells(edit: Edit, sheet: Sheet, row: Row, values: Mapping[str, Value | None]) -> None:
    cells = {**row.cells, **values}
    for key, value in values.items():
        column = sheet.by_key[key]
        if column.attribute and (entity := sheet.entity(row, column.level or Level.MODE)):
            number = value if isinstance(value, float) else None
            # A rate shown as α·λp and pasted back must go on following them.
            if number is None or number != sheet.value(row, key):
                edit.update(entity, **{column.attribute: number})
            cells[key] = value if isinstance(value, str) else None
        elif column.type is ColumnType.CODE and value == automatic_code(sheet, row, column):
            cells[key] = None
    written = edit.update(row, cells={key: value for key, value in cells.items() if value is not None})
    _follow_suggestions(edit, sheet, row, written, [key for key, value in values.items() if value is not None])


def _follow_suggestions(edit: Edit, sheet: Sheet, before: Row | None, row: Row, typed: Sequence[str]) -> None:
    """A new probability sets its B1 and frequency class, unless the user had chosen against the suggestion."""
    for column in sheet.per_shape(_suggested_columns):
        if column.suggested_by not in typed or column.key in typed:
            continue
        own, fitting = row.cells.get(column.key), [grade.value for grade in sheet.suggestions(row, column)]
        followed = own is None or (before and own in [grade.value for grade in sheet.suggestions(before, column)])
        if followed and fitting and own not in fitting:
            others = {key: value for key, value in row.cells.items() if key != column.key}
            row = edit.update(row, cells={**others, column.key: fitting[0]} if len(fitting) == 1 else others)


def _suggested_columns(sheet: Sheet) -> list[Column]:
    return [column for column in sheet.form.columns if column.suggested_by]


def paste(
    edit: Edit,
    sheet: Sheet,
    ids: Sequence[str],
    keys: Sequence[str],
    table: Sequence[Sequence[str]],
    *,
    whole_cells: bool = False,
) -> None:
    """The table's lines go to these rows, and the rest become new rows."""
    lines = [dict(zip(keys, line, strict=False)) for line in table]
    texts: dict[str, dict[str, str]] = {key: {} for key in keys}
    for at, (id, line) in enumerate(zip(ids, lines, strict=False)):
        for key, text in line.items():
            covered = at and _as_above(sheet, ids[at - 1], id, line, key)
            texts[key][id] = texts[key].get(ids[at - 1], "") if covered else text
    # A list of units pasted with its figures may be in another order, and must not rename those of earlier rounds.
    replacing = len(sheet.names) == 1 and len(lines) > 1 and len(keys) > 1
    write(edit, sheet, texts, whole_cells=whole_cells, replacing=replacing)
    stored = {key for key in keys if sheet.by_key[key].type is not ColumnType.COMPUTED}
    more = [{key: text for key, text in line.items() if key in stored and text.strip()} for line in lines[len(ids) :]]
    # Blank lines between others keep their rows, so that columns pasted one by one stay level.
    while more and not more[-1]:
        more.pop()
    for row, line in zip(append_rows(edit, sheet.worksheet, more), more, strict=True):
        _follow_suggestions(edit, sheet, None, row, list(line))
    sheet.catch_up()


def _as_above(sheet: Sheet, above: str, id: str, line: Mapping[str, str], key: str) -> bool:
    """Excel copies the covered part of a merged cell as blanks."""
    column = sheet.by_key[key]
    if line[key].strip() or column.level is None:
        return False
    outer = [sheet.names[level].key for level in LEVELS[: LEVELS.index(column.level) + 1] if level in sheet.names]
    if outer and outer[-1] in line:
        return not any(line.get(name, "").strip() for name in outer)
    return sheet.joins(sheet.order.rows[above], sheet.order.rows[id], column)
