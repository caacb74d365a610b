"""Inserts, duplicates, moves, nests and deletes rows."""

from collections.abc import Sequence
from dataclasses import replace

from app.editing.edit import Edit
from app.editing.holding import documents_holding
from app.worksheet.building import spanning_cells
from app.worksheet.codes import item_lineage
from app.worksheet.hierarchy import LEVELS, PARENT_LEVEL, new_entity, outside
from app.worksheet.naming import move_under
from app.worksheet.sheet import Sheet
from models.project.problems import InputError
from models.project.record import new_id
from models.system.records import Item
from models.worksheet.forms import ColumnType, Level
from models.worksheet.records import Row
from resources.language import _

_SMALLEST_GAP = 1e-6
_ROOMY_GAP = 1e-2


def _positions(edit: Edit, sheet: Sheet, index: int, count: int) -> list[float]:
    """For rows that go before the one at `index`. Where there is no room, only the nearest rows make it."""
    size, pushed = len(sheet.ids), 0
    low = sheet.row(index - 1).position if index else (sheet.row(0).position if size else 0) - count - 1
    step = 1.0
    while index + pushed < size:
        gap = (sheet.row(index + pushed).position - low) / (count + pushed + 1)
        if gap >= (_ROOMY_GAP if pushed else _SMALLEST_GAP):
            step = gap
            break
        pushed += 1
    for offset in range(pushed):
        edit.update(sheet.row(index + offset), position=low + step * (count + offset + 1))
    return [low + step * (number + 1) for number in range(count)]


def insert_row(edit: Edit, sheet: Sheet, index: int, level: Level | None, beside: Row | None = None) -> Row:
    """A row with a new entity at `level`, under the outer entities of `beside`, or else of the row above."""
    sheet.catch_up()
    like = beside or (sheet.row(index - 1) if index else None)
    kept = outside(level) if like else []
    ids: dict[str, str | None] = {}
    for each in LEVELS:
        if each in kept:
            ids[each] = getattr(like, each)
        elif each is Level.ITEM:
            ids[each] = edit.add(Item(parent=edit.project.get(Item, like.item).parent if like else None)).id
        elif each is not Level.FAILURE or each in sheet.names:
            ids[each] = edit.add(new_entity(each, ids[PARENT_LEVEL[each]])).id
    cells = spanning_cells(sheet, like, kept) if like else {}
    position = _positions(edit, sheet, index, 1)[0]
    row = edit.add(Row(worksheet=sheet.worksheet.id, position=position, cells=cells, **ids))  # type: ignore[arg-type]
    sheet.catch_up()
    return row


def family(sheet: Sheet, index: int, level: Level | None, item: str = "") -> range:
    """The block of rows at a level; for an item, with those of the items nested in it."""
    if level is not Level.ITEM:
        return sheet.block(index, level)
    item, start, stop = item or sheet.row(index).item, index, index + 1

    def belongs(at: int) -> bool:
        return 0 <= at < len(sheet.ids) and item in item_lineage(sheet.project, sheet.row(at).item)

    while belongs(start - 1):
        start -= 1
    while belongs(stop):
        stop += 1
    return range(start, stop)


def _whole_level(sheet: Sheet, rows: range, outermost: Level | None = Level.ITEM) -> Level | None:
    """The outermost level at which these rows are whole blocks."""
    levels = [level for level in sheet.names if level not in outside(outermost)]
    for level in sorted(levels, key=LEVELS.index):
        column = sheet.names[level]
        if not sheet.continues(rows.start, column) and not sheet.continues(rows.stop, column):
            return level
    return None


def _extent(sheet: Sheet, ids: Sequence[str]) -> range:
    indices = [sheet.order.index(id) for id in ids]
    return range(min(indices), max(indices) + 1)


def duplicate_rows(edit: Edit, sheet: Sheet, ids: Sequence[str], outermost: Level | None) -> list[Row]:
    """Copies stand below, with entities of their own, from `outermost` inwards as far as the rows are whole."""
    rows = _extent(sheet, ids)
    level = _whole_level(sheet, rows, outermost or Level.CAUSE)
    copied = LEVELS[LEVELS.index(level) :] if level else []
    codes = [each.key for each in sheet.form.columns if each.type is ColumnType.CODE and each.level in copied]
    twins: dict[str, str] = {}
    originals = sorted(ids, key=sheet.order.index)
    added = []
    for id, position in zip(originals, _positions(edit, sheet, rows.stop, len(ids)), strict=True):
        row = sheet.order.rows[id]
        for each in copied:
            if (entity := sheet.entity(row, each)) and entity.id not in twins:
                parent = {reference.field: twins[to] for reference, to in entity.targets() if to in twins}
                renamed = each is level and entity.name and not parent
                name = _("{name} (copy)").format(name=entity.name) if renamed else entity.name
                twins[entity.id] = edit.update(edit.add(replace(entity, id=new_id())), name=name, **parent).id
        cells = {key: value for key, value in row.cells.items() if key not in codes}
        copy = edit.add(replace(row, id=new_id(), position=position, cells=cells))
        added.append(edit.update(copy, **{each.value: twins.get(getattr(row, each)) for each in copied}))
    return added


def move_rows(edit: Edit, sheet: Sheet, ids: Sequence[str], *, down: bool) -> None:
    """Past the next block of the same level. At the end of their parent, they go into the neighbouring one."""
    rows = _extent(sheet, ids)
    level = _whole_level(sheet, rows)
    if level is Level.ITEM:
        rows = range(rows.start, max(family(sheet, at, level).stop for at in (rows.start, rows.stop - 1)))
    beyond = rows.stop if down else rows.start - 1
    if not 0 <= beyond < len(sheet.ids):
        return
    own, neighbour = sheet.row(rows.start), sheet.row(beyond)
    moving = sheet.ids[rows.start : rows.stop]
    holder = next((each for each in reversed(outside(level)) if each in sheet.names), None)
    if holder and getattr(own, holder) != getattr(neighbour, holder):
        _adopt(edit, sheet, moving, holder, neighbour)
        return
    passed = family(sheet, beyond, level, _sibling(sheet, own, neighbour) if level is Level.ITEM else "")
    place_rows(edit, sheet, moving, passed.stop if down else passed.start)


def place_rows(edit: Edit, sheet: Sheet, ids: Sequence[str], index: int) -> None:
    """Put the rows before the one at `index`."""
    for id, position in zip(ids, _positions(edit, sheet, index, len(ids)), strict=True):
        edit.update(edit.project.get(Row, id), position=position)
    sheet.catch_up()


def _sibling(sheet: Sheet, own: Row, neighbour: Row) -> str:
    line, other = item_lineage(sheet.project, own.item), item_lineage(sheet.project, neighbour.item)
    if other[: len(line) - 1] != line[:-1] or len(other) < len(line):
        raise InputError(_("the item is at the edge of the one that holds it; take it out of that one first"))
    return other[len(line) - 1]


def _adopt(edit: Edit, sheet: Sheet, ids: Sequence[str], holder: Level, neighbour: Row) -> None:
    if (entity := sheet.entity(neighbour, holder)) is None:
        raise InputError(_("the neighbouring row has no “{column}” yet").format(column=sheet.names[holder].heading))
    levels = [*outside(holder), holder]
    move_under(edit, sheet, ids, holder, entity)
    for id in ids:
        row = edit.project.get(Row, id)
        own = {key: value for key, value in row.cells.items() if key not in spanning_cells(sheet, row, levels)}
        failure = neighbour.failure if Level.FAILURE in levels else row.failure
        edit.update(row, failure=failure, cells={**own, **spanning_cells(sheet, neighbour, levels)})


def nest_items(edit: Edit, sheet: Sheet, ids: Sequence[str], *, deeper: bool) -> None:
    """Make the rows' items parts of the item above, or take them out of the one that holds them."""
    chosen = dict.fromkeys(sheet.order.rows[id].item for id in ids)
    outermost = [id for id in chosen if not any(each in chosen for each in item_lineage(edit.project, id)[:-1])]
    for id in outermost:
        line = item_lineage(edit.project, id)
        if deeper:
            start = family(sheet, sheet.order.index(sheet.rows_of(id)[0].id), Level.ITEM).start
            above = item_lineage(edit.project, sheet.row(start - 1).item) if start else []
            if above[: len(line) - 1] != line[:-1] or len(above) < len(line) or id in above:
                raise InputError(_("there is no item above to make this one a part of"))
            edit.update(edit.project[id], parent=above[len(line) - 1])
        elif len(line) > 1:
            edit.update(edit.project[id], parent=line[-3] if len(line) > 2 else None)


def modes_used_elsewhere(sheet: Sheet, ids: Sequence[str]) -> tuple[list[str], list[str]]:
    """The modes that would leave the worksheet with these rows but that other documents use, and those documents."""
    going, project = set(ids), sheet.project
    modes, users = [], []
    for mode in dict.fromkeys(sheet.order.rows[id].mode for id in ids):
        rows = sheet.rows_of(mode)
        if going.issuperset(row.id for row in rows):
            own = {row.id for row in rows} | {row.cause for row in rows}
            others = [user.id for id in (mode, *{row.cause for row in rows}) for user in project.iter_users(id)]
            if others := [id for id in others if id not in own]:
                modes.append(mode)
                users += others
    return modes, [each.name for each in documents_holding(project, users) if each.id != sheet.worksheet.id]


def delete_rows(edit: Edit, ids: Sequence[str], modes: Sequence[str] = ()) -> None:
    """A mode that something else uses stays in the project, unless it is among `modes`.

    An event whose mode is left in no worksheet keeps the rate, and loses the link.
    """
    from app.linking.modes import release_modes

    listed = {edit.project.get(Row, id).mode for id in ids}
    release_modes(edit, modes)
    for id in (*ids, *modes):
        edit.delete(id)
    release_modes(edit, [mode for mode in listed if not edit.project.users(Row, mode)])
