"""What can be done with rows at the selection."""

from functools import partial

from app.editing.edit import Edit
from app.kinds.commands import Command
from app.worksheet.hierarchy import LEVELS
from app.worksheet.rows import duplicate_rows, family, insert_row, nest_items
from app.worksheet.shaping import show_columns
from app.worksheet.sheet import Sheet
from models.project.problems import Place
from models.system.records import Item
from models.worksheet.forms import Column, ColumnType, Level
from resources.language import N_, _

_LEVEL_NAMES = {
    Level.ITEM: N_("Item"),
    Level.FUNCTION: N_("Function"),
    Level.FAILURE: N_("Functional failure"),
    Level.MODE: N_("Failure mode"),
    Level.CAUSE: N_("Cause"),
}
_ROOM_FOR_CAPTIONS = 66
"""In letters, on a laptop's toolbar."""


def level_name(sheet: Sheet, level: Level) -> str:
    """The form's own word for the level, if the words for all its levels are short."""
    longest = max(len(column.heading) for column in sheet.names.values())
    return sheet.names[level].heading if longest * len(sheet.names) <= _ROOM_FOR_CAPTIONS else _(_LEVEL_NAMES[level])


def row_commands(sheet: Sheet, place: Place) -> list[Command]:
    chosen, rows = place.record in sheet.order.rows, _("Rows")
    commands = [
        Command(
            _("Add: {what}").format(what=level_name(sheet, level)),
            partial(_add, sheet, place, sheet.names[level], above=False),
            icon="mdi6.plus",
            caption=level_name(sheet, level),
            shortcut=f"Ctrl+{number}",
            menu=rows,
            then_rename=True,
        )
        for number, level in enumerate(sorted(sheet.names, key=LEVELS.index), 1)
    ]
    here = sheet.by_key.get(place.field, sheet.columns[0])
    for label, run, shortcut in (
        (_("Insert a row above"), partial(_add, sheet, place, here, above=True), "Ctrl++; Ctrl+Shift+="),
        (_("Insert a row below"), partial(_add, sheet, place, here, above=False), "Ctrl+Return; Ctrl+Enter"),
        (_("Duplicate rows"), partial(_duplicate, sheet, place, here), "Ctrl+Shift+D"),
    ):
        commands.append(Command(label, run, shortcut=shortcut, enabled=chosen))
    if Level.ITEM in sheet.names:
        nested = chosen and sheet.project.get(Item, sheet.order.rows[place.record].item).parent is not None
        for label, deeper, shortcut in (
            (_("Make the item a part of the one above"), True, "Alt+Shift+Right"),
            (_("Take the item out a level"), False, "Alt+Shift+Left"),
        ):
            nest = partial(_nest, sheet, place, deeper=deeper)
            commands.append(Command(label, nest, shortcut=shortcut, menu=rows, enabled=chosen and (deeper or nested)))
    return commands


def _add(sheet: Sheet, place: Place, column: Column, edit: Edit, *, above: bool) -> Place:
    """The new row is a sibling of the selected cell: a mode beside a mode, an action beside an action."""
    if place.record in sheet.order.rows:
        block = family(sheet, sheet.order.index(place.record), column.level)
        row = insert_row(
            edit, sheet, block.start if above else block.stop, column.level, sheet.order.rows[place.record]
        )
    else:
        row = insert_row(edit, sheet, len(sheet.ids), column.level)
    return Place(sheet.worksheet.id, row.id, column.key)


def _duplicate(sheet: Sheet, place: Place, column: Column, edit: Edit) -> Place:
    ids = place.selected or (place.record,)
    added = duplicate_rows(edit, sheet, ids, Level.ITEM if len(ids) > 1 and not column.level else column.level)
    return Place(sheet.worksheet.id, added[0].id, column.key, selected=tuple(row.id for row in added))


def _nest(sheet: Sheet, place: Place, edit: Edit, *, deeper: bool) -> None:
    nest_items(edit, sheet, place.selected or (place.record,), deeper=deeper)
    # Codes are what shows nesting in an export.
    codes = [each.key for each in sheet.form.columns if each.type is ColumnType.CODE and each.hidden]
    if unasked := [key for key in codes if key not in sheet.worksheet.layout.hidden]:
        show_columns(edit, sheet, unasked, True)
