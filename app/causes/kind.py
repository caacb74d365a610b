"""The three cause diagrams' entries in the registry."""

from abc import abstractmethod
from collections.abc import Sequence, Set
from functools import partial
from typing import Any, TypeVar

from app.causes.actions import set_action
from app.causes.commands import diagram_commands
from app.causes.editing import add_factor, is_unnamed, unnamed_problem
from app.causes.fields import diagram_facts, factor_fields
from app.causes.outline import CauseOutline, CauseTreeOutline, FiveWhysOutline, IshikawaOutline
from app.causes.problems import diagram_problems
from app.causes.results import DiagramTables
from app.content.blocks import Block, Picture
from app.drawing.shapes import Drawing, Node
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import CanvasKind, Template
from app.kinds.fields import Field
from models.causes.records import CauseDiagram, CauseTree, Factor, FiveWhys, Ishikawa
from models.causes.tree import FactorTree, lineage
from models.project.problems import Place, Problem
from models.project.project import Project
from resources.language import N_, _, pgettext

C = TypeVar("C", bound=CauseDiagram)


class CauseKind(CanvasKind[C]):
    first_steps: str

    @abstractmethod
    def outline(self, project: Project, document: C) -> CauseOutline: ...

    @abstractmethod
    def lay_out(self, project: Project, document: C, folded: Set[str]) -> Drawing: ...

    def templates(self) -> list[Template]:
        return [Template(_(self.title), partial(self.create, ()))]

    def create(self, categories: Sequence[str], edit: Edit, _name: str) -> C:
        document = edit.add(self.record(name=_(self.title)))
        problem = add_factor(edit, document.id, text=unnamed_problem())
        for category in categories:
            add_factor(edit, problem.id, text=category)
        return document

    def drawing(self, project: Project, document: C, result: Any) -> Drawing:
        from app.causes.layouts import headed

        return headed(self.lay_out(project, document, frozenset()), document)

    def folded_drawing(self, project: Project, document: C, result: Any, folded: Set[Node]) -> Drawing:
        """With the title, which files and pages add by themselves."""
        from app.causes.layouts import headed

        return headed(self.lay_out(project, document, {node.record for node in folded}), document, document.name)

    def lit(self, project: Project, document: C, marks: tuple[str, ...]) -> set[str]:
        factors = [factor for mark in marks if (factor := project.find(Factor, mark))]
        return {above.id for factor in factors for above in lineage(project, factor)}

    def results(self, project: Project, document: C, result: Any) -> list[Block]:
        return DiagramTables(project, document).results()

    def content(self, project: Project, document: C, result: Any) -> list[Block]:
        tables = DiagramTables(project, document)
        picture = Picture(document.name, self.drawing(project, document, result))
        return [picture, tables.outline(), *tables.results()[1:]]

    def summary(self, project: Project, document: C, result: Any) -> list[dict[str, Any]]:
        return [DiagramTables(project, document).summary()]

    def problems(self, project: Project, document: C) -> list[Problem]:
        return diagram_problems(project, document)

    def hint(self, project: Project, document: C) -> str:
        tree = FactorTree(project, document.id)
        # The categories of a template are not the user's work.
        begun = sum(depth > isinstance(document, Ishikawa) for depth in tree.depth.values()) >= 3
        if any(factor.action for factor in tree.factors) or (begun and not isinstance(document, FiveWhys)):
            return ""
        return " ".join([_("Type to name the problem.")] * is_unnamed(tree.root.text) + [_(self.first_steps)])

    def fields(self, project: Project, document: C, place: Place) -> list[Field]:
        factor = project.find(Factor, place.record)
        return factor_fields(project, document, factor) if factor else diagram_facts(document)

    def commands(self, project: Project, document: C, place: Place) -> list[Command]:
        return diagram_commands(project, document, place)

    def fill(self, edit: Edit, document: C, data: Any) -> None:
        """Factors in reading order, each with its `level`; the problem is at level 0."""
        path = [document.id]
        for entry in data:
            values: dict[str, Any] = {name: float(entry[name]) for name in ("weight", "share") if name in entry}
            factor = add_factor(edit, path[entry["level"]], text=entry["text"], key=entry.get("key", False), **values)
            path[entry["level"] + 1 :] = [factor.id]
            if "action" in entry:
                set_action(edit, factor, text=entry["action"], owner=entry.get("owner", ""))


class IshikawaKind(CauseKind[Ishikawa]):
    name = "ishikawa"
    title = N_("Ishikawa diagram")
    purpose = N_("Possible causes of a problem, by category")
    first_steps = N_("Pick a category: Tab adds a cause, Enter the next one, = sets a weight.")
    icon = "mdi6.fish"
    record = Ishikawa
    order = 50

    def templates(self) -> list[Template]:
        four = [_("People"), _("Methods"), _("Machines"), _("Materials")]
        six = [*four, _("Measurement"), pgettext("cause category", "Environment")]
        return [
            Template(_("Ishikawa diagram, 6M"), partial(self.create, six)),
            Template(_("Ishikawa diagram, 4M"), partial(self.create, four)),
            Template(_("Ishikawa diagram, blank"), partial(self.create, ())),
        ]

    def outline(self, project: Project, document: Ishikawa) -> IshikawaOutline:
        return IshikawaOutline(project, document)

    def lay_out(self, project: Project, document: Ishikawa, folded: Set[str]) -> Drawing:
        from app.causes.fishbone import lay_out_fishbone
        from app.causes.fishbone_plan import fishbone_labels

        outline = self.outline(project, document)
        return lay_out_fishbone(outline.tree, fishbone_labels(project, outline.tree), outline.plan, folded)

    def pages(
        self, project: Project, document: Ishikawa, result: Any, width: float, height: float
    ) -> list[Drawing] | None:
        from app.causes.fishbone_sheets import fishbone_sheets

        return fishbone_sheets(project, document, width, height)


class CauseTreeKind(CauseKind[CauseTree]):
    name = "cause-tree"
    title = N_("Cause tree")
    purpose = N_("A problem shared among its causes")
    first_steps = N_("Tab adds a cause, Enter adds one beside it, = sets its share.")
    icon = "mdi6.file-tree-outline"
    record = CauseTree
    order = 51

    def outline(self, project: Project, document: CauseTree) -> CauseTreeOutline:
        return CauseTreeOutline(project, document)

    def lay_out(self, project: Project, document: CauseTree, folded: Set[str]) -> Drawing:
        from app.causes.layouts import lay_out_cause_tree

        return lay_out_cause_tree(self.outline(project, document), folded)

    def pages(
        self, project: Project, document: CauseTree, result: Any, width: float, height: float
    ) -> list[Drawing] | None:
        from app.causes.layouts import cause_tree_sheet

        return cause_tree_sheet(self.outline(project, document), width, height)


class FiveWhysKind(CauseKind[FiveWhys]):
    name = "five-whys"
    title = N_("Five whys")
    purpose = N_("From a problem down to its root causes")
    first_steps = N_("Tab asks why, Enter adds another answer, = sets the countermeasure.")
    icon = "mdi6.help-box-outline"
    record = FiveWhys
    order = 52

    def outline(self, project: Project, document: FiveWhys) -> FiveWhysOutline:
        return FiveWhysOutline(project, document)

    def lay_out(self, project: Project, document: FiveWhys, folded: Set[str]) -> Drawing:
        from app.causes.layouts import lay_out_whys

        return lay_out_whys(self.outline(project, document), folded)


KINDS = [IshikawaKind(), CauseTreeKind(), FiveWhysKind()]
