"""Makes one kind of cause diagram from another. The original stays, and both share their actions."""

from app.causes.editing import add_factor, copy_branch
from app.editing.edit import Edit
from app.kinds.documents import add_document
from engine.causes.shares import shares_from_weights, weights_from_shares
from models.causes.records import CauseDiagram, CauseTree, Factor, FiveWhys, Ishikawa
from models.causes.tree import FactorTree
from models.project.problems import Place
from resources.language import _


def short_name(title: str, text: str) -> str:
    text = " ".join(text.split())
    return f"{title}: {text if len(text) <= 48 else text[:47].rstrip() + '…'}" if text else title


def _facts(diagram: CauseDiagram) -> dict[str, str]:
    return {"item": diagram.item, "team": diagram.team, "date": diagram.date}


def to_cause_tree(edit: Edit, diagram: CauseDiagram) -> Place:
    tree = FactorTree(edit.project, diagram.id)
    made = add_document(edit, CauseTree(name=short_name(_("Cause tree"), tree.root.text)))
    edit.update(made, notes=diagram.notes, **_facts(diagram))
    shares = shares_from_weights(tree) if isinstance(diagram, Ishikawa) else {}
    for original, copy in copy_branch(edit, edit.project, tree.root, made.id).items():
        edit.update(copy, share=shares.get(original))
    return Place(made.id)


def to_ishikawa(edit: Edit, diagram: CauseDiagram) -> Place:
    tree = FactorTree(edit.project, diagram.id)
    made = add_document(edit, Ishikawa(name=short_name(_("Ishikawa diagram"), tree.root.text)))
    edit.update(made, notes=diagram.notes, **_facts(diagram))
    weights = weights_from_shares(tree) if isinstance(diagram, CauseTree) else {}
    for original, copy in copy_branch(edit, edit.project, tree.root, made.id).items():
        edit.update(copy, weight=weights.get(original))
    return Place(made.id)


def open_as_whys(edit: Edit, diagram: CauseDiagram, factor: Factor) -> Place:
    """The cause is the problem, and its sub-causes are the first answers. A second time, that analysis is opened."""
    if existing := edit.project.children(FiveWhys, "origin", factor.id):
        return Place(existing[0].id)
    made = add_document(edit, FiveWhys(name=short_name(_("Five whys"), factor.text), origin=factor.id))
    edit.update(made, **_facts(diagram))
    copies = copy_branch(edit, edit.project, factor, made.id)
    problem = edit.update(copies[factor.id], key=False, action=None, cause=None)
    return Place(made.id, problem.id if len(copies) > 1 else add_factor(edit, problem.id).id)
