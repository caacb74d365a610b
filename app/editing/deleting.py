"""What else a deletion would touch, so that the user can be told first."""

from collections.abc import Iterable

from models.project.project import Project
from models.project.record import Record, Tie
from models.project.records import Document


def documents_holding(project: Project, ids: Iterable[str]) -> list[Document]:
    """The documents that own or show any of these records, in the project's order."""
    seen: set[str] = set()
    waiting = list(ids)
    while waiting:
        id = waiting.pop()
        if id in seen:
            continue
        seen.add(id)
        if project[id].shared:
            waiting += (user.id for user in project.iter_users(id))
        elif not isinstance(project[id], Document):
            waiting += _owners(project[id])
    return [document for document in project.documents() if document.id in seen]


def outside_uses(project: Project, id: str) -> list[str]:
    """The names of the other documents that refer to a record or to a part of it."""
    parts, users = [id], set()
    for part in parts:
        for user in project.iter_users(part):
            if part in _owners(user):
                parts.append(user.id)
            else:
                users.add(user.id)
    own = {id} if project[id].shared else {document.id for document in documents_holding(project, [id])}
    return [each.name for each in documents_holding(project, users - set(parts)) if each.id not in own]


def _owners(record: Record) -> list[str]:
    return [target for reference, target in record.targets() if reference.tie is Tie.OWNER]
