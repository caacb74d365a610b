"""From critical units to their parts, and from a critical assembly to its RCM worksheet."""

from collections.abc import Sequence
from dataclasses import replace

from app.editing.edit import Edit
from app.kinds.documents import add_document
from app.maintenance.ranking import critical_rows
from app.worksheet.hierarchy import new_entity
from app.worksheet.rows import family, insert_row
from app.worksheet.sheet import Sheet, sheet_of
from models.maintenance.records import RANKING_FORM, RCM_FORM
from models.project.problems import InputError, Place
from models.project.project import Project
from models.project.record import new_id
from models.system.records import Item
from models.worksheet.forms import Layout, Level
from models.worksheet.records import Row, Worksheet
from resources.language import _


def _blank_row(edit: Edit, worksheet: Worksheet, item: str, position: float) -> Row:
    function = edit.add(new_entity(Level.FUNCTION, item)).id
    mode = edit.add(new_entity(Level.MODE, function)).id
    cause = edit.add(new_entity(Level.CAUSE, mode)).id
    failure = edit.add(new_entity(Level.FAILURE, function)).id if worksheet.form == RCM_FORM else None
    return edit.add(
        Row(
            worksheet=worksheet.id,
            position=position,
            item=item,
            function=function,
            failure=failure,
            mode=mode,
            cause=cause,
        )
    )


def _with_parts(project: Project, item: Item) -> list[Item]:
    parts = sorted(project.users(Item, item.id), key=lambda part: part.name)
    return [item, *(each for part in parts for each in _with_parts(project, part))]


def rank_parts(sheet: Sheet, edit: Edit) -> Place:
    """Each critical unit heads the parts that the project already knows, or a blank one to start with."""
    units = [edit.project.get(Item, row.item) for row in critical_rows(sheet)]
    if not units:
        raise InputError(_("No unit is critical yet: fill in the figures first."))
    layout = Layout(options={"method": "parts"})
    worksheet = add_document(
        edit, Worksheet(name=_("Ranking of systems and assemblies"), form=RANKING_FORM, layout=layout)
    )
    items: dict[str, None] = {}
    for unit in units:
        known = _with_parts(edit.project, unit)
        items |= dict.fromkeys(
            each.id for each in (known if len(known) > 1 else [unit, edit.add(Item(parent=unit.id))])
        )
    rows = [_blank_row(edit, worksheet, item, position) for position, item in enumerate(items)]
    return Place(worksheet.id, rows[1].id, "item")


def add_part(sheet: Sheet, row: Row, edit: Edit) -> Place:
    added = insert_row(edit, sheet, family(sheet, sheet.order.index(row.id), Level.ITEM).stop, Level.ITEM)
    edit.update(edit.project.get(Item, added.item), parent=row.item)
    return Place(sheet.worksheet.id, added.id, "item")


def _analysed(project: Project, item: str) -> Sequence[Row]:
    """The first row of each of the item's named modes, in any worksheet, function by function."""
    modes: dict[str, Row] = {}
    for worksheet in project.documents():
        for row in sheet_of(project, worksheet).rows_of(item) if isinstance(worksheet, Worksheet) else ():
            if getattr(project[row.mode], "name", ""):
                modes.setdefault(row.mode, row)
    functions = list(dict.fromkeys(row.function for row in modes.values()))
    return sorted(modes.values(), key=lambda row: functions.index(row.function))


def start_rcm(item: Item, edit: Edit) -> Place:
    """With the functions and modes that an FMEA has listed: the same ones, not copies.

    An item that has a worksheet already goes to it, since a second would put its tasks in the plan twice.
    """
    for each in edit.project.documents():
        if (
            isinstance(each, Worksheet)
            and each.form == RCM_FORM
            and (rows := sheet_of(edit.project, each).rows_of(item.id))
        ):
            return Place(each.id, rows[0].id, "function")
    known = _analysed(edit.project, item.id)
    name = _("RCM: {item}").format(item=item.name) if item.name else _("RCM worksheet")
    worksheet = add_document(edit, Worksheet(name=name, form=RCM_FORM, title_block={"item": item.name}))
    failures: dict[str, str] = {}
    for position, row in enumerate(known):
        if row.function not in failures:
            failures[row.function] = row.failure or edit.add(new_entity(Level.FAILURE, row.function)).id
        cells = {key: value for key, value in row.cells.items() if key == "effect"}
        failure = row.failure or failures[row.function]
        edit.add(replace(row, id=new_id(), worksheet=worksheet.id, position=position, failure=failure, cells=cells))
    # Not on the first cell, where typing would rename the assembly throughout the project.
    if not known:
        return Place(worksheet.id, _blank_row(edit, worksheet, item.id, 0).id, "function")
    return Place(worksheet.id, sheet_of(edit.project, worksheet).row(0).id, "functional_failure")
