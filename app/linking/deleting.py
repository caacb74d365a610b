"""A deletion that takes away what other documents link to: it says where, and cuts those links."""

from collections.abc import Callable
from typing import TypeVar

from app.editing.edit import Edit
from app.editing.holding import documents_holding
from app.linking.modes import unlink_mode
from models.bow_tie.records import Barrier, Threat
from models.event_tree.records import Branch, Condition, EventTree, FunctionalEvent
from models.fault_tree.graph import below
from models.fault_tree.records import Event, FaultTree
from models.project.problems import InputError
from models.project.project import Project
from models.project.record import Record, Tie
from models.worksheet.records import Row

T = TypeVar("T")

_HOLDERS = (EventTree, FunctionalEvent, Branch, Condition, Threat, Barrier)


def logic_holders(project: Project, id: str) -> list[Record]:
    return [user for user in project.iter_users(id) if isinstance(user, _HOLDERS) and user.logic == id]


def _linked_in_sight(project: Project) -> set[str]:
    """The gates and events that are linked to and that some fault tree shows."""
    linked = {getattr(each, "logic", None) for cls in _HOLDERS for each in project.all(cls)} - {None}
    nodes = below(project, *(tree.top for tree in project.all(FaultTree))) if linked else ()
    return {node.id for node in nodes if node.id in linked}


def _with_listed_modes(project: Project) -> list[Event]:
    return [event for event in project.all(Event) if event.mode and project.users(Row, event.mode)]


def with_links_cut(edit: Edit, delete: Callable[[Edit], T]) -> T:
    """A link would keep its target alive, out of sight. An event keeps its mode's rate; the others become unknown."""
    project = edit.project
    in_sight, events = _linked_in_sight(project), _with_listed_modes(project)
    outcome = delete(edit)
    for id in in_sight - _linked_in_sight(project):
        for holder in logic_holders(project, id):
            edit.update(holder, logic=None)
    for event in events:
        if event.id in project and not project.users(Row, event.mode or ""):
            unlink_mode(edit, event)
    return outcome


def documents_losing_links(project: Project, document: str, delete: Callable[[Edit], object]) -> list[str]:
    """The names of the other documents that the deletion would change. It is tried, and taken back."""
    edit = Edit(project)
    try:
        with_links_cut(edit, delete)
        changes = edit.finish()
    except InputError:
        return []
    finally:
        edit.roll_back()
    gone = {id for id, _before, after in changes if after is None}
    losers = [id for id, before, after in changes if before and _loses(before, after, gone)]
    return [each.name for each in documents_holding(project, losers) if each.id != document]


def _loses(before: Record, after: Record | None, gone: set[str]) -> bool:
    """It has lost a link, or has gone with something that it needs, as a report's section with its document."""
    if after:
        return bool(_links(before) - _links(after))
    needed = (target for reference, target in before.targets() if reference.tie is Tie.NEEDS)
    return not before.shared and not gone.isdisjoint(needed)


def _links(record: Record) -> set[str]:
    """Lists, such as a gate's inputs, are structure and not links."""
    return {target for reference, target in record.targets() if reference.tie is Tie.LINK and not reference.many}
