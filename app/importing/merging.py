"""Copies documents and shared entities from one project into another."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from app.editing.edit import Edit
from app.kinds.documents import add_document
from models.project.discovery import subject_modules
from models.project.project import Project
from models.project.record import Record, Tie, new_id, references
from models.project.records import Document


def add_documents(edit: Edit, source: Project, chosen: Sequence[Record]) -> list[Document]:
    """Copy the chosen records with all that they need. Returns the documents that came in.

    A subject adds its own rules in app/<subject>/copying.py, with `needed(source, record)`, the ids that go with a
    record besides its parts and targets, and `settle(edit, source, copies)`, which resolves clashes of names.
    """
    rules = subject_modules("app", "copying")
    records = _closure(source, [each.id for each in chosen], rules)
    new = _not_yet_here(edit.project, source, records)
    ids = {id: new_id() if id in edit.project else id for id in new}
    copies = [edit.add(_renumbered(each, ids)) for each in records if each.id in new]
    for module in rules:
        module.settle(edit, source, copies)
    documents = [ids[each.id] for each in source.documents() if each.id in new]
    return [add_document(edit, edit.project.get(Document, id)) for id in documents]


def _closure(source: Project, waiting: list[str], rules: Iterable[Any]) -> list[Record]:
    found: dict[str, Record] = {}
    while waiting:
        id = waiting.pop()
        if id in found:
            continue
        record = found[id] = source[id]
        waiting += (target for _reference, target in record.targets())
        waiting += (user.id for user in source.iter_users(id) if _is_part_of(user, id))
        waiting += (each for module in rules for each in module.needed(source, record))
    return list(found.values())


def _is_part_of(record: Record, id: str) -> bool:
    return any(target == id and reference.tie is Tie.OWNER for reference, target in record.targets())


def _not_yet_here(project: Project, source: Project, records: Sequence[Record]) -> set[str]:
    """An entity that an earlier copy brought is used again, if neither it nor anything under it differs."""
    wanted = {each.id for each in records}
    reusable = {each.id for each in records if each.shared or each.standing}
    waiting = [each.id for each in records if each.id not in reusable or project.find(Record, each.id) != each]
    new: set[str] = set()
    while waiting:
        id = waiting.pop()
        if id in wanted and id not in new:
            new.add(id)
            waiting += (user.id for user in source.iter_users(id))
    return new


def _renumbered(record: Record, ids: dict[str, str]) -> Record:
    values: dict[str, Any] = {"id": ids[record.id]}
    for reference in references(type(record)):
        value = getattr(record, reference.field)
        many = reference.many
        values[reference.field] = tuple(ids.get(each, each) for each in value) if many else ids.get(value, value)
    return replace(record, **values)
