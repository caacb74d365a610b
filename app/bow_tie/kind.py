"""The bow-tie's entry in the registry. What it calls is imported on first use, to keep start-up light."""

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
from models.bow_tie.lines import barriers_of
from models.bow_tie.records import BowTie
from models.project.problems import Place, Problem
from models.project.project import Project
from resources.language import N_, _


class BowTieKind(CanvasKind[BowTie]):
    name = "bow-tie"
    title = N_("Bow-tie")
    purpose = N_("Threats, consequences and the barriers between them")
    icon = "mdi6.bow-tie"
    record = BowTie
    order = 24

    def templates(self) -> list[Template]:
        from app.bow_tie.editing import new_bow_tie

        return [Template(_(self.title), new_bow_tie)]

    def outline(self, project: Project, document: BowTie) -> Outline:
        from app.bow_tie.outline import BowTieOutline

        return BowTieOutline(project, document)

    def drawing(self, project: Project, document: BowTie, result: Any) -> Drawing:
        return self.folded_drawing(project, document, result, frozenset())

    def folded_drawing(self, project: Project, document: BowTie, result: Any, folded: Set[Node]) -> Drawing:
        from app.bow_tie.faces import Faces
        from app.bow_tie.layout import lay_out

        return lay_out(Faces(project, document, result), folded)

    def pages(
        self, project: Project, document: BowTie, result: Any, width: float, height: float
    ) -> list[Drawing] | None:
        from app.bow_tie.sheets import sheets

        return sheets(project, document, result, width, height)

    def job(self, project: Project, document: BowTie, options: Options) -> Job | None:
        from engine.bow_tie.analysis import analyze_bow_tie, structure_of
        from engine.event_tree.systems import systems_behind

        structure = structure_of(project, document.id)
        systems = systems_behind(project, structure.chances.values())
        return Job(analyze_bow_tie, (structure, systems), systems.heavy)

    def results(self, project: Project, document: BowTie, result: Any) -> list[Block]:
        from app.bow_tie.results import result_blocks

        return result_blocks(project, document, result) if result else []

    def summary(self, project: Project, document: BowTie, result: Any) -> list[dict[str, Any]]:
        from app.bow_tie.results import result_summary

        return [result_summary(project, document, result)]

    def problems(self, project: Project, document: BowTie) -> list[Problem]:
        from app.bow_tie.problems import bow_tie_problems

        return bow_tie_problems(project, document)

    def hint(self, project: Project, document: BowTie) -> str:
        if len(barriers_of(project, document.id)) > 1:
            return ""
        return _(
            "Click a box and type to name it. Tab adds a barrier to a line, Enter one more alike, = sets a number."
        )

    def fields(self, project: Project, document: BowTie, place: Place) -> list[Field]:
        from app.bow_tie.fields import bow_tie_fields

        return bow_tie_fields(project, document, place)

    def commands(self, project: Project, document: BowTie, place: Place) -> list[Command]:
        from app.bow_tie.commands import bow_tie_commands

        return bow_tie_commands(project, document, place)

    def fill(self, edit: Edit, document: BowTie, data: Any) -> None:
        from app.bow_tie.example import fill_bow_tie

        fill_bow_tie(edit, document, data)


KINDS = [BowTieKind()]
