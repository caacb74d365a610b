"""Makes a common-cause group of the events selected in a fault tree."""

from app.editing.edit import Edit
from app.kinds.commands import Command
from app.quantification.groups import new_group
from models.fault_tree.records import Event, EventType, FaultTree
from models.project.problems import Place
from models.project.project import Project
from models.project.records import Document
from resources.language import _


def commands(project: Project, document: Document, place: Place) -> list[Command]:
    if not isinstance(document, FaultTree):
        return []
    selected = (project.find(Event, id) for id in dict.fromkeys(place.selected))
    events = [event for event in selected if event and event.type is not EventType.HOUSE]

    def group(edit: Edit) -> None:
        new_group(edit, events)

    return [Command(_("Make the selected events a common-cause group"), group, enabled=len(events) > 1)]
