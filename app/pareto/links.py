"""Offers a Pareto chart in every document that has something to rank."""

from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.documents import add_document
from app.pareto.binding import bind, measures_of
from models.charts.records import Pareto
from models.project.problems import Place
from models.project.project import Project
from models.project.records import Document
from resources.language import _


def commands(project: Project, document: Document, place: Place) -> list[Command]:
    def create(edit: Edit) -> Place:
        chart = add_document(edit, Pareto(name=_("Pareto: {name}").format(name=document.name)))
        return Place(bind(edit, chart, document).id)

    return [Command(_("Make a Pareto chart"), create)] if measures_of(project, document) else []
