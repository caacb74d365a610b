"""Which documents a record belongs to, or is shown in."""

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


def _owners(record: Record) -> list[str]:
    return [target for reference, target in record.targets() if reference.tie is Tie.OWNER]
