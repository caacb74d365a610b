"""The commands that lead from a ranking to a plan."""

from functools import partial

from app.kinds.commands import Command
from app.worksheet.sheet import Sheet, sheet_of
from models.maintenance.records import RANKING_FORM, RCM_FORM
from models.project.problems import Place
from models.project.project import Project
from models.project.records import Document
from models.system.records import Item
from models.worksheet.records import Row, Worksheet
from resources.language import _


def commands(project: Project, document: Document, place: Place) -> list[Command]:
    if not isinstance(document, Worksheet):
        return []
    sheet, row = sheet_of(project, document), project.find(Row, place.record)
    if document.form == RCM_FORM:
        return _task_commands(sheet, row)
    return [*(_ranking_commands(sheet, row) if document.form == RANKING_FORM else []), _start_rcm(sheet, row)]


def _start_rcm(sheet: Sheet, row: Row | None) -> Command:
    from app.maintenance.descending import start_rcm

    run = partial(start_rcm, sheet.project.get(Item, row.item)) if row else None
    offered = sheet.worksheet.form == RANKING_FORM and "severity" in sheet.by_key
    icon = "mdi6.wrench-clock" if offered else ""
    return Command(_("Start an RCM worksheet for this item"), run, icon=icon, caption="RCM", enabled=row is not None)


def _ranking_commands(sheet: Sheet, row: Row | None) -> list[Command]:
    from app.maintenance.descending import add_part, rank_parts
    from app.maintenance.ranking import ranks_units
    from app.maintenance.rounds import start_next_round

    part = partial(add_part, sheet, row) if row else None
    found = [
        Command(
            _("Add a part of this item"),
            part,
            icon="mdi6.subdirectory-arrow-right",
            caption=_("Part"),
            enabled=row is not None,
            then_rename=True,
        ),
        Command(
            _("Start the next round"),
            partial(start_next_round, sheet),
            icon="mdi6.calendar-refresh-outline",
            caption=_("Next round"),
        ),
    ]
    if ranks_units(sheet):
        label = _("Rank the systems and assemblies of the critical units")
        found.append(Command(label, partial(rank_parts, sheet), icon="mdi6.file-tree-outline", caption=_("Systems")))
    return found


def _task_commands(sheet: Sheet, row: Row | None) -> list[Command]:
    from app.maintenance.following import bound_calculation
    from app.maintenance.intervals import new_calculations

    bound = bound_calculation(sheet.project, row) if row else None
    choices = partial(new_calculations, sheet, row) if row else None
    return [
        Command(
            _("Calculate the interval…"),
            choices=choices,
            icon="mdi6.calculator-variant-outline",
            caption=_("Interval"),
            enabled=row is not None,
        ),
        Command(
            _("Go to the interval's calculation"),
            (lambda _edit: Place(bound.id)) if bound else None,
            enabled=bound is not None,
        ),
    ]
