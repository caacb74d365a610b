"""The kinds: each subject lists its own as KINDS in app/<subject>/kind.py."""

from functools import cache
from typing import Any

from app.kinds.commands import Command
from app.kinds.descriptor import Kind
from app.kinds.fields import Field
from models.project.discovery import subject_modules
from models.project.problems import Place
from models.project.project import Project
from models.project.records import Document


@cache
def kinds() -> list[Kind[Any]]:
    found = [kind for module in subject_modules("app", "kind") for kind in module.KINDS]
    return sorted(found, key=lambda kind: kind.order)


def kind_of(document: Document) -> Kind[Any]:
    return next(kind for kind in kinds() if type(document) is kind.record)


def commands_at(project: Project, place: Place) -> list[Command]:
    """The kind's own commands, then those that other subjects add in app/<subject>/links.py."""
    document = project.get(Document, place.document)
    commands = kind_of(document).commands(project, document, place)
    for module in _link_modules():
        commands += module.commands(project, document, place)
    return commands


def link_fields(project: Project, place: Place) -> list[Field]:
    """What other subjects add to the inspector, where their links.py has `fields`."""
    document = project.get(Document, place.document)
    modules = (module for module in _link_modules() if hasattr(module, "fields"))
    return [field for module in modules for field in module.fields(project, document, place)]


@cache
def _link_modules() -> list[Any]:
    return subject_modules("app", "links")
