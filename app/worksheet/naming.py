"""What typing a name does to the shared hierarchy: it renames an entity, or moves rows under another."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from app.editing.edit import Edit
from app.worksheet.building import spanning_cells
from app.worksheet.hierarchy import LEVELS, PARENT_LEVEL, Entity, entities_under, modes_of, new_entity, parent_of
from app.worksheet.sheet import Sheet
from models.project.record import Record, new_id
from models.system.records import FailureMode
from models.worksheet.forms import Level
from models.worksheet.records import Row


def set_name(edit: Edit, sheet: Sheet, ids: Sequence[str], level: Level, name: str, *, replacing: bool = False) -> None:
    """For rows that share their entity at `level`. When `replacing`, other worksheets keep the old name."""
    first = edit.project.get(Row, ids[0])
    entity = sheet.entity(first, level)
    if name == (entity.name if entity else ""):
        return
    above = sheet.row(index - 1) if (index := sheet.order.index(first.id)) else None
    above = above and edit.project.get(Row, above.id)
    if namesake := _namesake(sheet, first, above, level, name):
        move_under(edit, sheet, ids, level, namesake)
        if above and getattr(above, level) == namesake.id:
            _take_spanning_cells(edit, sheet, ids, above, level)
    elif entity is None:
        move_under(edit, sheet, ids, level, edit.add(new_entity(level, first.function, name)))
    # Clearing a cell must not blank the name in other worksheets, as renaming would.
    elif _has_other_rows(edit, entity, set(ids), sheet.worksheet.id if name and not replacing else None):
        move_under(edit, sheet, ids, level, edit.add(new_entity(level, parent_of(entity), name)))
    else:
        edit.update(entity, name=name)


def _has_other_rows(edit: Edit, entity: Entity, ids: Collection[str], worksheet: str | None = None) -> bool:
    others = (user for user in edit.project.iter_users(entity.id) if isinstance(user, Row) and user.id not in ids)
    return any(worksheet in (None, row.worksheet) for row in others)


def _namesake(sheet: Sheet, row: Row, above: Row | None, level: Level, name: str) -> Entity | None:
    if not name:
        return None
    candidates: Sequence[Entity | None]
    if level is Level.ITEM:
        own = sheet.entity(row, level)
        siblings = entities_under(sheet.project, level, parent_of(own) if own else None)
        candidates = [sheet.entity(above, level) if above else None, *siblings]
    elif level is Level.MODE and Level.FUNCTION not in sheet.names:
        candidates = modes_of(sheet.project, row.item)
    else:
        candidates = entities_under(sheet.project, level, getattr(row, PARENT_LEVEL[level]))
    return next((each for each in candidates if each and each.name == name), None)


def move_under(edit: Edit, sheet: Sheet, ids: Sequence[str], level: Level, entity: Entity) -> None:
    """Put the rows under `entity`, taking along what they have at inner levels."""
    fixed = {level.value: entity.id}
    while level in PARENT_LEVEL:
        fixed[PARENT_LEVEL[level].value] = getattr(edit.project[fixed[level]], PARENT_LEVEL[level])
        level = PARENT_LEVEL[level]
    moving, moved = set(ids), dict[tuple[str, str], str]()
    for id in ids:
        row, values = edit.project.get(Row, id), dict(fixed)
        for inner in (each for each in LEVELS if each not in fixed):
            if (original := sheet.entity(row, inner)) is None:
                continue
            parent = values[PARENT_LEVEL[inner]]
            if (original.id, parent) not in moved:
                moved[original.id, parent] = _taken_to(edit, sheet, original, inner, parent, moving)
            values[inner.value] = moved[original.id, parent]
        edit.update(row, **values)


def _taken_to(edit: Edit, sheet: Sheet, entity: Entity, level: Level, parent: str, moving: Collection[str]) -> str:
    """The entity itself if all its rows go, so that links to it hold; a copy if some stay."""
    if parent_of(entity) == parent:
        return entity.id
    if entity.name or level not in sheet.names:
        for sibling in entities_under(edit.project, level, parent):
            if sibling.name == entity.name:
                return sibling.id
    moved: Record = entity
    if _has_other_rows(edit, entity, moving) or _has_unlisted_modes(edit, entity):
        moved = edit.add(replace(entity, id=new_id()))
    return edit.update(moved, **{PARENT_LEVEL[level].value: parent}).id


def _has_unlisted_modes(edit: Edit, entity: Entity) -> bool:
    """A mode that only a fault tree still uses stays with its item."""
    modes = edit.project.users(FailureMode, entity.id)
    return any(not edit.project.users(Row, mode.id) for mode in modes)


def _take_spanning_cells(edit: Edit, sheet: Sheet, ids: Sequence[str], above: Row, level: Level) -> None:
    """Rows that have joined the entity above show its effect and severity, unless they have their own."""
    spanning = spanning_cells(sheet, above, [level])
    for id in ids:
        row = edit.project.get(Row, id)
        edit.update(row, cells={**spanning, **row.cells})
