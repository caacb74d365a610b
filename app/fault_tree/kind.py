"""The fault tree's entry in the registry."""

from collections.abc import Set
from itertools import islice
from typing import Any

from app.background.job import Job
from app.content.blocks import Block
from app.drawing.shapes import Drawing, Node
from app.editing.edit import Edit
from app.fault_tree.analysis import tree_job, tree_problems
from app.fault_tree.commands import tree_commands
from app.fault_tree.editing import new_gate
from app.fault_tree.fields import node_fields, top_fields, tree_fields
from app.fault_tree.outline import FaultTreeOutline
from app.fault_tree.results import result_blocks
from app.fault_tree.summary import result_summary
from app.kinds.commands import Command
from app.kinds.descriptor import CanvasKind, Options, Template
from app.kinds.fields import Field
from engine.fault_tree.propagation import occurring
from engine.fault_tree.snapshot import snapshot
from models.fault_tree.graph import below, gate_or_event
from models.fault_tree.records import FaultTree
from models.project.problems import Place, Problem
from models.project.project import Project
from resources.language import N_, _


class FaultTreeKind(CanvasKind[FaultTree]):
    name = "fault-tree"
    title = N_("Fault tree")
    purpose = N_("How failures combine into a top event")
    icon = "mdi6.sitemap-outline"
    record = FaultTree
    order = 20

    def templates(self) -> list[Template]:
        def create(edit: Edit, name: str) -> FaultTree:
            return edit.add(FaultTree(name=name, top=new_gate(edit, _("Top event")).id))

        return [Template(_(self.title), create)]

    def outline(self, project: Project, document: FaultTree) -> FaultTreeOutline:
        return FaultTreeOutline(project, document)

    def drawing(self, project: Project, document: FaultTree, result: Any) -> Drawing:
        from app.fault_tree.faces import Faces
        from app.fault_tree.sheets import tree_picture

        outline = self.outline(project, document)
        return tree_picture(outline, Faces(outline, result))

    def folded_drawing(self, project: Project, document: FaultTree, result: Any, folded: Set[Node]) -> Drawing:
        from app.fault_tree.faces import Faces
        from app.fault_tree.layout import lay_out

        outline = self.outline(project, document)
        return lay_out(outline, Faces(outline, result), folded)

    def pages(self, project: Project, document: FaultTree, result: Any, width: float, height: float) -> list[Drawing]:
        from app.fault_tree.faces import Faces
        from app.fault_tree.sheets import tree_sheets

        outline = self.outline(project, document)
        return tree_sheets(outline, Faces(outline, result), width, height)

    def lit(self, project: Project, document: FaultTree, marks: tuple[str, ...]) -> set[str]:
        taken = snapshot(project, document.top)
        return occurring(taken[0], marks) if taken and marks else set(marks)

    def job(self, project: Project, document: FaultTree, options: Options) -> Job | None:
        return tree_job(project, document, options)

    def results(self, project: Project, document: FaultTree, result: Any) -> list[Block]:
        return result_blocks(project, document, result)

    def content(self, project: Project, document: FaultTree, result: Any) -> list[Block]:
        from app.quantification.lists import tables_behind

        picture, *results = super().content(project, document, result)
        return [picture, *tables_behind(project, document.top), *results]

    def summary(self, project: Project, document: FaultTree, result: Any) -> list[dict[str, Any]]:
        return [result_summary(project, document, result)]

    def problems(self, project: Project, document: FaultTree) -> list[Problem]:
        return tree_problems(project, document)

    def hint(self, project: Project, document: FaultTree) -> str:
        nodes = len(list(islice(below(project, document.top), 5)))
        if nodes > 4 or (nodes > 2 and not tree_problems(project, document)):
            return ""
        return _(
            "Type to name the event. Tab adds a cause under it, Enter adds one beside it, = sets a probability. "
            "Or paste an indented list from Word or Excel."
        )

    def fields(self, project: Project, document: FaultTree, place: Place) -> list[Field]:
        if not place.record:
            return tree_fields(project, document)
        fields = node_fields(project, gate_or_event(project, place.record))
        return [*fields, *top_fields(project, document)] if place.record == document.top else fields

    def commands(self, project: Project, document: FaultTree, place: Place) -> list[Command]:
        return tree_commands(project, document, place)


KINDS = [FaultTreeKind()]
