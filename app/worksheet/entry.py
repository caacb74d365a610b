"""Puts what people type or paste into rows and into the shared hierarchy."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.worksheet.sheet import Entity, Sheet, entity_of
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.record import new_id
from models.system.records import Cause, FailureMode, Function, Item
from models.worksheet.records import Column, ColumnType, Level, Row, Value

LEVELS = list(Level)


def insert_row(edit: Edit, sheet: Sheet, index: int, level: Level) -> Row:
    """A row with a new entity at `level`, under the same outer entities as the row above."""
    above = sheet.row(index - 1) if index else None
    shared = LEVELS[: LEVELS.index(level)] if above else []
    ids = {each: getattr(above, each) if each in shared else new_id() for each in LEVELS}
    item, function, mode, cause = ids.values()
    blanks = (
        Item(id=item),
        Function(id=function, item=item),
        FailureMode(id=mode, function=function),
        Cause(id=cause, mode=mode),
    )
    for blank in blanks[len(shared) :]:
        edit.add(blank)
    cells = {key: value for key, value in above.cells.items() if _level(sheet, key) in shared} if above else {}
    appended = above is not None and index == len(sheet.ids)
    position = above.position + 1 if above and appended else position_at(edit, sheet.rows(), index)
    row = Row(worksheet=sheet.worksheet.id, position=position, item=item, function=function, mode=mode, cause=cause)
    sheet.ids.insert(index, row.id)
    return edit.add(replace(row, cells=cells))


def _level(sheet: Sheet, key: str) -> Level | None:
    return sheet.by_key[key].level if key in sheet.by_key else None


def type_in(edit: Edit, sheet: Sheet, index: int, column: Column, text: str) -> None:
    """Set a whole spanning cell. Typing under the last row starts a new one."""
    if index == len(sheet.ids):
        if not text.strip():
            return
        insert_row(edit, sheet, index, column.level or Level.CAUSE)
    set_cells(edit, sheet, sheet.span(index, column), column, text)


def enter_row(edit: Edit, sheet: Sheet, index: int, texts: Mapping[str, str]) -> None:
    """Set cells of one row by column key. In a new row, blanks on the left mean "as above"."""
    columns = [column for column in sheet.columns if column.key in texts]
    if index >= len(sheet.ids):
        index, columns = len(sheet.ids), [column for column in columns if texts[column.key].strip()]
        if columns:
            insert_row(edit, sheet, index, columns[0].level or Level.CAUSE)
    for column in columns:
        set_cells(edit, sheet, [index], column, texts[column.key])


def set_cells(edit: Edit, sheet: Sheet, indices: Sequence[int], column: Column, text: str) -> None:
    text = text.strip()
    if column.type is ColumnType.NAME and column.level:
        _set_name(edit, [sheet.row(index) for index in indices], column.level, text)
        _take_over_spanning_cells(edit, sheet, indices, column.level)
    elif column.type is not ColumnType.COMPUTED:
        for row in map(sheet.row, indices):
            others = {key: value for key, value in row.cells.items() if key != column.key}
            edit.update(row, cells={**others, column.key: _read(column, text)} if text else others)


def _read(column: Column, text: str) -> Value:
    if column.type in (ColumnType.NUMBER, ColumnType.RATING):
        with suppress(InputError):
            return parse_number(text)
    return text


def _set_name(edit: Edit, rows: list[Row], level: Level, name: str) -> None:
    """Rename the rows' entity, or join them to its namesake, or part them from the rows that keep it."""
    entity = entity_of(edit.project, rows[0], level)
    if entity.name == name:
        return
    namesake = _namesake(edit, entity, name)
    sharing = {row.id for row in edit.project.users(Row, entity.id) if row.worksheet == rows[0].worksheet}
    if sharing - {row.id for row in rows}:
        _move_under(edit, rows, level, namesake or edit.add(replace(entity, id=new_id(), name=name)))
    elif namesake:
        edit.merge(entity.id, namesake.id)
    else:
        edit.update(entity, name=name)


def _namesake(edit: Edit, entity: Entity, name: str) -> Entity | None:
    if not name:
        return None
    siblings: Sequence[Entity]
    if isinstance(entity, Item):
        siblings = [item for item in edit.project.all(Item) if item.parent == entity.parent]
    else:
        parent = next(target for _reference, target in entity.targets())
        siblings = edit.project.users(type(entity), parent)
    return next((sibling for sibling in siblings if sibling.name == name), None)


def _move_under(edit: Edit, rows: list[Row], level: Level, entity: Entity) -> None:
    copies: dict[str, str] = {}
    for row in rows:
        ids = {level.value: entity.id}
        for outer, inner in zip(LEVELS[LEVELS.index(level) :], LEVELS[LEVELS.index(level) + 1 :], strict=False):
            original = entity_of(edit.project, row, inner)
            if original.id not in copies:
                copy = edit.add(replace(original, id=new_id()))
                copies[original.id] = edit.update(copy, **{outer.value: ids[outer]}).id
            ids[inner.value] = copies[original.id]
        edit.update(row, **ids)


def _take_over_spanning_cells(edit: Edit, sheet: Sheet, indices: Sequence[int], level: Level) -> None:
    """Rows that have joined the entity above show its effect and severity, unless they have their own."""
    if not indices[0]:
        return
    above = sheet.row(indices[0] - 1)
    spanning = {key: value for key, value in above.cells.items() if _level(sheet, key) is level}
    for row in map(sheet.row, indices):
        if getattr(row, level) == getattr(above, level):
            edit.update(row, cells={**spanning, **row.cells})
