"""The event tree's entry in the registry. What it calls is imported on first use, to keep start-up light."""

from typing import Any

from app.background.job import Job
from app.content.blocks import Block
from app.drawing.outline import Outline
from app.drawing.shapes import Drawing
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import CanvasKind, Options, Template
from app.kinds.fields import Field
from models.event_tree.paths import columns_of
from models.event_tree.records import EventTree
from models.project.problems import Place, Problem
from models.project.project import Project
from resources.language import N_, _

_LIGHT_STEPS = 300


class EventTreeKind(CanvasKind[EventTree]):
    name = "event-tree"
    title = N_("Event tree")
    purpose = N_("What an initiating event can lead to, and how often")
    icon = "mdi6.file-tree-outline"
    record = EventTree
    order = 22

    def templates(self) -> list[Template]:
        from app.event_tree.editing import new_tree

        return [Template(_(self.title), new_tree)]

    def outline(self, project: Project, document: EventTree) -> Outline:
        from app.event_tree.outline import EventTreeOutline

        return EventTreeOutline(project, document)

    def drawing(self, project: Project, document: EventTree, result: Any) -> Drawing:
        from app.event_tree.layout import lay_out

        return lay_out(project, document, result)

    def job(self, project: Project, document: EventTree, options: Options) -> Job | None:
        from engine.event_tree.analysis import analyze_sequences, steps_of
        from engine.event_tree.systems import systems_behind
        from engine.fault_tree.analysis import Request

        steps = steps_of(project, document)
        if steps is None:
            return None
        systems = systems_behind(project, (step.chance for step in steps))
        request = Request(cut_sets=options.cut_sets, max_order=options.max_order)
        return Job(analyze_sequences, (steps, systems, request), systems.heavy or len(steps) > _LIGHT_STEPS)

    def results(self, project: Project, document: EventTree, result: Any) -> list[Block]:
        from app.event_tree.results import result_blocks

        return result_blocks(project, document, result)

    def summary(self, project: Project, document: EventTree, result: Any) -> list[dict[str, Any]]:
        from app.event_tree.results import result_summary

        return [result_summary(project, document, result)]

    def problems(self, project: Project, document: EventTree) -> list[Problem]:
        from app.event_tree.problems import tree_problems

        return tree_problems(project, document)

    def hint(self, project: Project, document: EventTree) -> str:
        columns = len(columns_of(project, document.id))
        if columns > 1 or (columns and not self.problems(project, document)):
            return ""
        return _("Type to name the initiating event. Tab forks a path, Enter adds a branch, = sets a number.")

    def fields(self, project: Project, document: EventTree, place: Place) -> list[Field]:
        from app.event_tree.fields import tree_fields

        return tree_fields(project, document, place) if place.record else []

    def commands(self, project: Project, document: EventTree, place: Place) -> list[Command]:
        from app.event_tree.commands import tree_commands

        return tree_commands(project, document, place)

    def fill(self, edit: Edit, document: EventTree, data: Any) -> None:
        from app.event_tree.example import fill_tree

        fill_tree(edit, document, data)


KINDS = [EventTreeKind()]
