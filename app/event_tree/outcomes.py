"""The ends of paths. Paths that are given the same name end in the same outcome."""

from dataclasses import replace

from app.editing.edit import Edit
from models.event_tree.paths import branches_of, trees_from
from models.event_tree.records import Branch
from models.project.project import Project
from models.project.record import new_id
from models.risk_matrix.records import Outcome


def outcomes_of(project: Project, tree: str) -> list[Outcome]:
    """With those of the trees that it goes on in."""
    ids = (branch.outcome for each in trees_from(project, tree) for branch in branches_of(project, each.id))
    return [project.get(Outcome, id) for id in dict.fromkeys(ids) if id]


def name_outcome(edit: Edit, end: Branch, name: str) -> Outcome:
    """Other paths that shared the outcome keep it as it was."""
    project = edit.project
    outcome = project.find(Outcome, end.outcome) or edit.add(Outcome())
    others = (each for each in outcomes_of(project, end.tree) if each.id != outcome.id)
    chosen = next((each for each in others if name and each.name.casefold() == name.casefold()), None)
    if chosen is None and len(project.users(Branch, outcome.id)) > 1:
        chosen = edit.add(replace(outcome, id=new_id(), name=name))
    chosen = chosen or edit.update(outcome, name=name)
    edit.update(end, outcome=chosen.id, transfer=None)
    return chosen
