"""Leads from a worksheet row back to the diagram that its cause or its action came from."""

from app.kinds.commands import Command
from models.actions.records import RowAction
from models.causes.records import Factor
from models.causes.tree import diagram_of
from models.project.problems import Place
from models.project.project import Project
from models.project.records import Document
from models.worksheet.records import Row
from resources.language import _


def commands(project: Project, document: Document, place: Place) -> list[Command]:
    row = project.find(Row, place.record)
    shared = [row.cause, *(tie.action for tie in project.users(RowAction, row.id))] if row else []
    sent = [(diagram_of(project, factor), factor) for id in shared for factor in project.users(Factor, id)]
    if not sent:
        return []
    diagram, factor = min(sent, key=lambda pair: pair[0].position)
    return [Command(_("Go to the cause that it came from"), lambda _edit: Place(diagram.id, factor.id))]
