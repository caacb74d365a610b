"""Makes a project that can be opened out of what a damaged file still holds."""

from pathlib import Path

from app.editing.edit import Edit
from app.importing.inputs import Imported
from app.kinds.descriptor import Options
from app.kinds.registry import kind_of
from engine.progress import Progress, no_progress
from models.project.problems import InputError
from models.project.project import Project
from models.project.records import Document, Settings
from models.store.consistency import holds, record_in_cycle
from models.store.salvage import readable_records
from resources.language import _


def salvaged(path: Path, progress: Progress = no_progress) -> Imported:
    project = Project(readable_records(path))
    names, edit = {each.id: each.name for each in project.documents()}, Edit(project)
    for target in {pair[1] for each in project for pair in each.targets() if not holds(project, *pair)}:
        # Deleting a stand-in deals with whatever referred to the lost record.
        edit.delete(edit.add(Settings(id=target)).id)
    while looped := record_in_cycle(project):
        edit.delete(looped)
    for document in project.documents():
        if document.id in project and not _can_be_shown(project, document):
            edit.delete(document.id)
    if not project.documents():
        raise InputError(_("{file}: nothing in it can be read").format(file=path))
    warnings = [_("This is a copy of what could be read. Rows, events and links may be missing: check every number.")]
    warnings += [_("“{name}” is lost.").format(name=name) for id, name in names.items() if id not in project]
    return Imported(project, warnings)


def _can_be_shown(project: Project, document: Document) -> bool:
    try:
        kind = kind_of(document)
        kind.problems(project, document)
        kind.job(project, document, Options())
        kind.content(project, document, None)
    except Exception:
        return False
    return True
