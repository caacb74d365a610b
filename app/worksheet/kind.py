"""The worksheet's entry in the registry."""

from functools import partial
from typing import Any

from app.content.blocks import Block, Fact, Facts
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import Kind, Template
from app.worksheet.commands import row_commands
from app.worksheet.entry import enter_row
from app.worksheet.sheet import Sheet
from app.worksheet.table import sheet_table
from models.project.problems import Place, Problem
from models.project.project import Project
from models.worksheet.library import built_in_forms
from models.worksheet.records import Column, ColumnType, Row, Value, Worksheet
from resources.language import N_, _


class WorksheetKind(Kind[Worksheet]):
    name = "worksheet"
    title = N_("Worksheet")
    purpose = N_("FMEA, FMECA and other standard forms")
    icon = "mdi6.table-large"
    editor = "grid"
    record = Worksheet
    order = 10

    def templates(self) -> list[Template]:
        def create(form: str, edit: Edit, name: str) -> Worksheet:
            return edit.add(Worksheet(name=name, form=form))

        return [Template(form.name, partial(create, key)) for key, form in built_in_forms().items()]

    def summary(self, project: Project, document: Worksheet, result: Any) -> list[dict[str, Any]]:
        sheet = Sheet(project, document)
        rows = [{column.key: _json_value(sheet, row, column) for column in sheet.columns} for row in sheet.rows()]
        return [{"form": document.form, "rows": rows}]

    def content(self, project: Project, document: Worksheet, result: Any) -> list[Block]:
        return [sheet_table(Sheet(project, document))]

    def results(self, project: Project, document: Worksheet, result: Any) -> list[Block]:
        sheet = Sheet(project, document)
        facts = [Fact(_("Rows"), len(sheet.ids))]
        for column in sheet.columns:
            if column.type is ColumnType.COMPUTED and not column.group:
                known = [number for row in sheet.rows() if (number := sheet.number(row, column)) is not None]
                facts.append(Fact(_("Highest {column}").format(column=column.heading), max(known, default=None)))
        return [Facts(_("Results"), facts)]

    def problems(self, project: Project, document: Worksheet) -> list[Problem]:
        sheet = Sheet(project, document)
        return [
            Problem(
                Place(document.id, row.id, column.key),
                _("Row {row}, {column}").format(row=index + 1, column=column.heading),
                fault,
            )
            for index, row in enumerate(sheet.rows())
            for column in sheet.columns
            if (fault := sheet.fault(row.cells.get(column.key), column)) and not sheet.continues(index, column)
        ]

    def hint(self, project: Project, document: Worksheet) -> str:
        if next(project.iter_users(document.id), None):
            return ""
        return _("Type in the first cell, or paste rows from Excel. Tab moves right and Enter moves down.")

    def commands(self, project: Project, document: Worksheet, place: Place) -> list[Command]:
        return row_commands(project, document, place)

    def fill(self, edit: Edit, document: Worksheet, data: Any) -> None:
        sheet = Sheet(edit.project, document)
        for cells in data:
            enter_row(edit, sheet, len(sheet.ids), {key: str(value) for key, value in cells.items()})


def _json_value(sheet: Sheet, row: Row, column: Column) -> Value | int | None:
    if column.type in (ColumnType.NAME, ColumnType.TEXT):
        return sheet.value(row, column) or ""
    number = sheet.number(row, column)
    return int(number) if number is not None and number.is_integer() else number


KINDS = [WorksheetKind()]
