"""Sends a cause to a worksheet as a row of its own, or its action to a row that is there."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from app.actions.following import rows_showing, show_in_row
from app.causes.actions import action_of
from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.kinds.commands import Choice, Command
from app.kinds.documents import name_after
from app.worksheet.building import append_row, build_worksheet, spanning_cells
from app.worksheet.sheet import Sheet, sheet_of
from models.causes.records import CauseDiagram, Factor
from models.causes.tree import lineage
from models.project.problems import Place
from models.project.project import Project, in_order
from models.project.record import new_id
from models.system.records import Cause
from models.worksheet.forms import Level
from models.worksheet.records import Row, Worksheet
from resources.language import _


def fmea_commands(project: Project, diagram: CauseDiagram, factor: Factor) -> list[Command]:
    causes, actions = partial(_cause_choices, project, diagram, factor), partial(_action_choices, project, factor)
    is_cause = factor.parent != diagram.id and bool(factor.text)
    rows = in_order(project.users(Row, factor.cause or "") or rows_showing(project, factor.action))
    return [
        Command(_("Send the cause to an FMEA…"), choices=causes, icon="mdi6.table-arrow-left", enabled=is_cause),
        Command(_("Send the action to an FMEA row…"), choices=actions, enabled=bool(factor.action)),
        Command(_("Go to its FMEA row"), lambda _edit: Place(rows[0].worksheet, rows[0].id), enabled=bool(rows)),
    ]


def _sheets(project: Project) -> list[Sheet]:
    sheets = (sheet_of(project, worksheet) for worksheet in in_order(project.all(Worksheet)))
    return [sheet for sheet in sheets if {Level.MODE, Level.CAUSE} <= sheet.names.keys()]


def _path(sheet: Sheet, row: Row, *levels: Level) -> str:
    names = (entity.name for level in levels if (entity := sheet.entity(row, level)) and entity.name)
    return " › ".join([sheet.worksheet.name, *names])


def _cause_choices(project: Project, diagram: CauseDiagram, factor: Factor) -> list[Choice]:
    choices = []
    for sheet in _sheets(project):
        label = _("{worksheet}: with the problem as the failure mode").format(worksheet=sheet.worksheet.name)
        choices.append(Choice(label, partial(_send_with_problem, diagram, factor, sheet.worksheet)))
        for row in {row.mode: row for row in sheet.rows() if sheet.value(row, sheet.names[Level.MODE].key)}.values():
            choices.append(Choice(_path(sheet, row, Level.ITEM, Level.MODE), partial(_send_under, factor, row)))
    return [*choices, Choice(_("A new FMEA"), partial(_send_with_problem, diagram, factor, None))]


def _action_choices(project: Project, factor: Factor) -> list[Choice]:
    """The row that the cause itself went to comes first."""
    rows = [(sheet, row) for sheet in _sheets(project) if "action" in sheet.by_key for row in sheet.rows()]
    rows = list({(row.worksheet, row.cause): (sheet, row) for sheet, row in rows}.values())
    rows.sort(key=lambda pair: pair[1].cause != factor.cause)
    levels = Level.ITEM, Level.MODE, Level.CAUSE
    return [Choice(_path(sheet, row, *levels), partial(_send_action, factor, row)) for sheet, row in rows]


def _send_with_problem(diagram: CauseDiagram, factor: Factor, worksheet: Worksheet | None, edit: Edit) -> Place:
    *_causes, problem = lineage(edit.project, factor)
    worksheet = worksheet or build_worksheet(edit, name_after("FMEA", problem.text), "fmea")
    if factor.cause and (sent := sheet_of(edit.project, worksheet).rows_of(factor.cause)):
        return _send_action(factor, sent[-1], edit)
    row = append_row(edit, worksheet, item=diagram.item, mode=problem.text, cause=factor.text)
    edit.update(factor, cause=row.cause)
    return _send_action(factor, row, edit)


def _send_under(factor: Factor, last: Row, edit: Edit) -> Place:
    """As one more cause of the row's failure mode."""
    sheet = sheet_of(edit.project, last.worksheet)
    same = [
        each for each in edit.project.users(Cause, last.mode) if each.id == factor.cause or each.name == factor.text
    ]
    cause = same[0] if same else edit.add(Cause(name=factor.text, mode=last.mode))
    edit.update(factor, cause=cause.id)
    rows = sheet.rows_of(cause.id)
    above = [level for level in Level if level is not Level.CAUSE]
    return _send_action(factor, rows[-1] if rows else _row_after(edit, sheet, last, cause.id, above), edit)


def _send_action(factor: Factor, row: Row, edit: Edit) -> Place:
    """A row that has another action keeps it, and this one goes in a further row of the same cause."""
    sheet = sheet_of(edit.project, row.worksheet)
    if (action := action_of(edit.project, factor)) and "action" in sheet.by_key:
        row = next((each for each in sheet.rows_of(row.cause) if each.cells.get("action") == action.text), row)
        if row.cells.get("action") not in (None, action.text):
            row = _row_after(edit, sheet, row, row.cause, list(Level))
        show_in_row(edit, action, row)
    return Place(row.worksheet, row.id, sheet.names[Level.CAUSE].key)


def _row_after(edit: Edit, sheet: Sheet, row: Row, cause: str, shared: Sequence[Level]) -> Row:
    position = position_at(edit, sheet.rows(), sheet.ids.index(row.id) + 1)
    return edit.add(replace(row, id=new_id(), position=position, cause=cause, cells=spanning_cells(sheet, row, shared)))
