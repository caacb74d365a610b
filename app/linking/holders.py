"""Links the selected part of an event tree or a bow-tie to a fault tree, and unlinks it."""

from app.editing.edit import Edit
from app.event_tree.names import column_title
from app.event_tree.probabilities import link_branch, shared_function
from app.fault_tree.editing import new_gate
from app.kinds.documents import add_document
from models.bow_tie.records import Barrier, Consequence, Placement, Threat
from models.event_tree.paths import function_of
from models.event_tree.records import Basis, Branch, EventTree, FunctionalEvent
from models.fault_tree.records import FaultTree
from models.project.problems import Place
from models.project.project import Project
from models.project.record import Record
from resources.language import _

Holder = EventTree | FunctionalEvent | Branch | Threat | Barrier


def holder_at(project: Project, place: Place) -> Holder | None:
    record = None if place.parent else project.find(Record, place.record)
    match record:
        case FunctionalEvent():
            return function_of(project, record)
        case Branch():
            return record if record.column else project.get(EventTree, record.tree)
        case Placement():
            return project.get(Barrier, record.barrier)
        case Threat():
            return record
    return None


def link_holder(edit: Edit, holder: Holder, logic: str) -> None:
    if isinstance(holder, Branch):
        link_branch(edit, holder, logic)
    elif isinstance(holder, FunctionalEvent | Barrier):
        edit.update(holder, logic=logic, linked=True, probability=None)
    else:
        edit.update(holder, logic=logic, linked=True)


def is_linked(project: Project, holder: Holder | Consequence) -> bool:
    if not isinstance(holder, Branch):
        return holder.linked
    function = shared_function(project, holder)
    return function.linked if function else holder.basis in (Basis.OCCURS, Basis.DOES_NOT_OCCUR)


def unlink_holder(edit: Edit, holder: Holder | Consequence) -> None:
    """Its number becomes unknown. A rate of demands is cleared too, since it is not the event's frequency."""
    if isinstance(holder, Branch):
        if function := shared_function(edit.project, holder):
            unlink_holder(edit, function)
        else:
            edit.update(holder, basis=Basis.NUMBER, logic=None, probability=None)
    elif isinstance(holder, Consequence):
        edit.update(holder, sequence=None, linked=False, probability=None)
    elif isinstance(holder, EventTree | Threat):
        edit.update(holder, logic=None, linked=False, frequency=None)
    else:
        edit.update(holder, logic=None, linked=False, probability=None)


def new_tree_for(edit: Edit, holder: Holder) -> Place:
    """A fault tree whose top event is the holder's failure, linked to it."""
    title = _top_event(edit.project, holder) or _("Top event")
    top = new_gate(edit, title)
    link_holder(edit, holder, top.id)
    return Place(add_document(edit, FaultTree(name=title[:80].strip(), top=top.id)).id, top.id)


def _top_event(project: Project, holder: Holder) -> str:
    if isinstance(holder, Branch):
        return f"{column_title(project, project.get(FunctionalEvent, holder.column or ''))}: {holder.state}"
    if isinstance(holder, EventTree):
        return holder.initiator
    return holder.name if isinstance(holder, Threat) else holder.name and _("Failure: {name}").format(name=holder.name)
