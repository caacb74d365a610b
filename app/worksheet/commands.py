"""Adding and deleting rows."""

from functools import partial

from app.editing.edit import Edit
from app.kinds.commands import Command
from app.worksheet.entry import insert_row
from app.worksheet.sheet import Sheet
from models.project.problems import Place
from models.project.project import Project
from models.worksheet.library import form_of
from models.worksheet.records import Column, ColumnType, Level, Worksheet
from resources.language import _


def row_commands(project: Project, worksheet: Worksheet, place: Place) -> list[Command]:
    columns = [column for column in form_of(project, worksheet.form).columns if column.type is ColumnType.NAME]
    commands = [
        Command(
            "+ " + column.heading,
            partial(_add_below, worksheet, place, column),
            icon=f"mdi6.numeric-{number}-box-outline",
            shortcut=f"Ctrl+{number}",
            then_rename=True,
        )
        for number, column in enumerate(columns, 1)
    ]
    delete = Command(
        _("Delete rows"),
        partial(_delete, place),
        icon="mdi6.table-row-remove",
        shortcut="Ctrl+-",
        enabled=bool(place.selected),
    )
    return [*commands, delete]


def _add_below(worksheet: Worksheet, place: Place, column: Column, edit: Edit) -> Place:
    sheet = Sheet(edit.project, worksheet)
    index = sheet.span(sheet.ids.index(place.record), column).stop if place.record else len(sheet.ids)
    return Place(worksheet.id, insert_row(edit, sheet, index, column.level or Level.CAUSE).id, column.key)


def _delete(place: Place, edit: Edit) -> None:
    for id in place.selected:
        edit.delete(id)
