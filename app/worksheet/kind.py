"""The worksheet's entry in the registry. Its work is imported when first needed, to keep start-up light."""

from dataclasses import replace
from typing import Any

from app.content.blocks import Block
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import Kind, Template
from app.kinds.fields import Field
from app.worksheet.sheet import sheet_of
from models.project.problems import Place, Problem
from models.project.project import Project
from models.worksheet.records import Worksheet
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
        from app.worksheet.templates import templates

        return templates()

    def summary(self, project: Project, document: Worksheet, result: Any) -> list[dict[str, Any]]:
        from app.worksheet.summary import summary

        return [summary(sheet_of(project, document))]

    def content(self, project: Project, document: Worksheet, result: Any) -> list[Block]:
        from app.worksheet.results import exported_results
        from app.worksheet.scale_tables import scale_tables
        from app.worksheet.table import sheet_table, title_block

        sheet = sheet_of(project, document)
        return [title_block(sheet), sheet_table(sheet), *exported_results(sheet), *scale_tables(sheet)]

    def results(self, project: Project, document: Worksheet, result: Any) -> list[Block]:
        from app.worksheet.results import headline, result_blocks

        sheet = sheet_of(project, document)
        return [headline(sheet), *result_blocks(sheet)]

    def problems(self, project: Project, document: Worksheet) -> list[Problem]:
        from app.worksheet.checks import problems

        return problems(sheet_of(project, document))

    def hint(self, project: Project, document: Worksheet) -> str:
        if sheet_of(project, document).ids:
            return ""
        return _("Type in the first cell, or paste rows from Excel. Tab moves right and Enter moves down.")

    def fields(self, project: Project, document: Worksheet, place: Place) -> list[Field]:
        from app.worksheet.fields import sheet_fields

        sheet = sheet_of(project, document)
        return sheet_fields(sheet, sheet.order.rows.get(place.record))

    def commands(self, project: Project, document: Worksheet, place: Place) -> list[Command]:
        from app.worksheet.commands import row_commands

        return row_commands(sheet_of(project, document), place)

    def fill(self, edit: Edit, document: Worksheet, data: Any) -> None:
        from app.worksheet.building import append_rows

        cells = [{key: value for key, value in given.items() if key != "id"} for given in data]
        for row, given in zip(append_rows(edit, document, cells), data, strict=True):
            if "id" in given:
                edit.merge(row.id, edit.add(replace(row, id=given["id"])).id)


KINDS = [WorksheetKind()]
