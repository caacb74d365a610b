"""The block diagram's entry in the registry. Its parts are imported on first use."""

from collections.abc import Set
from typing import Any

from app.background.job import Job
from app.content.blocks import Block
from app.drawing.outline import Outline
from app.drawing.shapes import Drawing, Node
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import CanvasKind, Options, Template
from app.kinds.fields import Field
from models.block_diagram.records import BlockDiagram, BlockGroup, BlockUse
from models.block_diagram.structure import part_of, parts_from, root_of
from models.project.problems import Place, Problem
from models.project.project import Project
from resources.language import N_, _

_MOST_CUT_SETS = 200


class BlockDiagramKind(CanvasKind[BlockDiagram]):
    name = "block-diagram"
    title = N_("Block diagram")
    purpose = N_("The reliability of blocks in series, in parallel and k of n")
    icon = "mdi6.transit-connection-horizontal"
    record = BlockDiagram
    order = 85

    def templates(self) -> list[Template]:
        def create(edit: Edit, name: str) -> BlockDiagram:
            from app.block_diagram.editing import add_block, new_block_event

            diagram = edit.add(BlockDiagram(name=name))
            root = edit.add(BlockGroup(parent=diagram.id))
            add_block(edit, root, new_block_event(edit, root))
            return diagram

        return [Template(_(self.title), create)]

    def outline(self, project: Project, document: BlockDiagram) -> Outline:
        from app.block_diagram.outline import BlockOutline

        return BlockOutline(project, document)

    def drawing(self, project: Project, document: BlockDiagram, result: Any) -> Drawing:
        return self.folded_drawing(project, document, result, frozenset())

    def folded_drawing(self, project: Project, document: BlockDiagram, result: Any, folded: Set[Node]) -> Drawing:
        from app.block_diagram.layout import lay_out

        return lay_out(project, root_of(project, document), result, folded)

    def lit(self, project: Project, document: BlockDiagram, marks: tuple[str, ...]) -> set[str]:
        return {block.id for event in marks for block in project.users(BlockUse, event)}

    def job(self, project: Project, document: BlockDiagram, options: Options) -> Job | None:
        from app.block_diagram.analysis import diagram_job

        return diagram_job(project, document, _MOST_CUT_SETS if options.from_document else options.cut_sets)

    def results(self, project: Project, document: BlockDiagram, result: Any) -> list[Block]:
        from app.block_diagram.results import result_blocks

        return result_blocks(project, root_of(project, document), result)

    def summary(self, project: Project, document: BlockDiagram, result: Any) -> list[dict[str, Any]]:
        from app.block_diagram.results import result_summary

        return [result_summary(project, result)]

    def problems(self, project: Project, document: BlockDiagram) -> list[Problem]:
        from app.block_diagram.analysis import diagram_problems

        return diagram_problems(project, document)

    def hint(self, project: Project, document: BlockDiagram) -> str:
        if any(number > 4 for number, _part in enumerate(parts_from(project, root_of(project, document)))):
            return ""
        return _(
            "Click a block and type its name. Enter adds the next block; Tab adds one in parallel, or in series "
            "within a branch. = sets the failure rate; P=0.9 or T=1000 there gives a reliability or a mean life."
        )

    def fields(self, project: Project, document: BlockDiagram, place: Place) -> list[Field]:
        from app.block_diagram.fields import part_fields

        return part_fields(project, part_of(project, place.record)) if place.record else []

    def commands(self, project: Project, document: BlockDiagram, place: Place) -> list[Command]:
        from app.block_diagram.commands import diagram_commands

        return diagram_commands(project, document, place)

    def fill(self, edit: Edit, document: BlockDiagram, data: Any) -> None:
        """`data` is an indented list, as it would be pasted; its lines stand in series."""
        from app.drawing.branches import Planting
        from app.drawing.indented_list import read_list

        root, outline = edit.add(BlockGroup(parent=document.id)), self.outline(edit.project, document)
        outline.add_list(Planting(edit, lambda: outline), read_list(data), Node(root.id))


KINDS = [BlockDiagramKind()]
