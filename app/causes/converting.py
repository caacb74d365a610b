"""Makes one kind of cause diagram from another. The original stays, and both share their actions."""

from app.causes.editing import add_factor, copy_branch
from app.editing.edit import Edit
from app.kinds.documents import add_document, name_after
from engine.causes.shares import Numbers, shares_from_weights, weights_from_shares
from models.causes.records import CauseDiagram, CauseTree, Factor, FiveWhys, Ishikawa
from models.causes.tree import FactorTree
from models.project.problems import Place
from resources.language import _


def _facts(diagram: CauseDiagram) -> dict[str, str]:
    return {"item": diagram.item, "team": diagram.team, "date": diagram.date}


def to_cause_tree(edit: Edit, diagram: CauseDiagram) -> Place:
    tree = FactorTree(edit.project, diagram.id)
    shares = shares_from_weights(tree) if isinstance(diagram, Ishikawa) else {}
    return _convert(edit, diagram, CauseTree(name=name_after(_("Cause tree"), tree.root.text)), "share", shares)


def to_ishikawa(edit: Edit, diagram: CauseDiagram) -> Place:
    tree = FactorTree(edit.project, diagram.id)
    weights = weights_from_shares(tree) if isinstance(diagram, CauseTree) else {}
    return _convert(edit, diagram, Ishikawa(name=name_after(_("Ishikawa diagram"), tree.root.text)), "weight", weights)


def _convert(edit: Edit, diagram: CauseDiagram, blank: CauseDiagram, field: str, numbers: Numbers) -> Place:
    made = edit.update(add_document(edit, blank), notes=diagram.notes, **_facts(diagram))
    problem = edit.project.children(Factor, "parent", diagram.id)[0]
    for original, copy in copy_branch(edit, edit.project, problem, made.id).items():
        edit.update(copy, **{field: numbers.get(original)})
    return Place(made.id)


def open_as_whys(edit: Edit, diagram: CauseDiagram, factor: Factor) -> Place:
    """The cause is the problem, and its sub-causes are the first answers. A second time, that analysis is opened."""
    if existing := edit.project.children(FiveWhys, "origin", factor.id):
        return Place(existing[0].id)
    made = add_document(edit, FiveWhys(name=name_after(_("Five whys"), factor.text), origin=factor.id))
    edit.update(made, **_facts(diagram))
    copies = copy_branch(edit, edit.project, factor, made.id)
    problem = edit.update(copies[factor.id], key=False, action=None, cause=None)
    return Place(made.id, problem.id if len(copies) > 1 else add_factor(edit, problem.id).id)
