"""Changes to a bow-tie."""

from typing import TypeVar

from app.editing.edit import Edit
from app.editing.ordering import position_at
from models.bow_tie.lines import activities_of, barriers_of
from models.bow_tie.records import Activity, Barrier, BowTie, Consequence, EscalationFactor, Placement, Threat
from models.project.problems import InputError
from models.project.project import Project
from models.project.records import Ordered
from models.risk_matrix.records import Outcome
from resources.language import _

Part = TypeVar("Part", bound=Ordered)


def new_bow_tie(edit: Edit, name: str) -> BowTie:
    bow_tie = edit.add(BowTie(name=name))
    add_threat(edit, bow_tie.id)
    add_consequence(edit, bow_tie.id)
    return bow_tie


def put(edit: Edit, part: Part, field: str, index: int | None = None) -> Part:
    """Add or move a part among those that have the same `field`; by default it goes last."""
    siblings = [each for each in edit.project.children(type(part), field, getattr(part, field)) if each.id != part.id]
    position = position_at(edit, siblings, len(siblings) if index is None else index)
    return edit.update(edit.add(part), position=position)


def add_threat(edit: Edit, bow_tie: str, index: int | None = None) -> Threat:
    return put(edit, Threat(bow_tie=bow_tie), "bow_tie", index)


def add_consequence(edit: Edit, bow_tie: str, index: int | None = None, outcome: str | None = None) -> Consequence:
    return put(edit, Consequence(bow_tie=bow_tie, outcome=outcome or edit.add(Outcome()).id), "bow_tie", index)


def add_activity(edit: Edit, bow_tie: str, index: int | None = None) -> Activity:
    return put(edit, Activity(bow_tie=bow_tie), "bow_tie", index)


def add_factor(edit: Edit, placement: Placement, index: int | None = None) -> EscalationFactor:
    if edit.project.find(EscalationFactor, placement.line):
        raise InputError(_("The barriers of an escalation factor have no escalation factors of their own."))
    return put(edit, EscalationFactor(placement=placement.id), "placement", index)


def place_barrier(edit: Edit, line: str, index: int | None = None, barrier: str | None = None) -> Placement:
    """A new barrier, unless one is named."""
    return put(edit, Placement(line=line, barrier=barrier or edit.add(Barrier()).id), "line", index)


def namesakes(project: Project, placement: Placement) -> list[Barrier]:
    """The barriers that a blank new one becomes by being given their name."""
    blank = project.get(Barrier, placement.barrier)
    if blank != Barrier(id=blank.id):
        return []
    here = {each.barrier for each in project.users(Placement, placement.line)}
    return [each for each in project.all(Barrier) if each.name and each.id not in here]


def name_barrier(edit: Edit, placement: Placement, name: str) -> None:
    wanted = name.casefold()
    if existing := next((each for each in namesakes(edit.project, placement) if each.name.casefold() == wanted), None):
        edit.merge(placement.barrier, existing.id)
    else:
        edit.update(edit.project.get(Barrier, placement.barrier), name=name)


def remove_part(edit: Edit, bow_tie: str, id: str) -> None:
    """Activities let go of the barriers that the bow-tie no longer shows."""
    edit.delete(id)
    shown = {barrier.id for barrier in barriers_of(edit.project, bow_tie)}
    for activity in activities_of(edit.project, bow_tie):
        edit.update(activity, barriers=tuple(each for each in activity.barriers if each in shown))


def set_support(edit: Edit, activity: Activity, barrier: str, supports: bool) -> None:
    others = tuple(each for each in edit.project.get(Activity, activity.id).barriers if each != barrier)
    edit.update(activity, barriers=(*others, barrier) if supports else others)
