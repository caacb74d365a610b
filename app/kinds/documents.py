"""What is done alike with documents of every kind."""

from collections.abc import Collection
from itertools import count

from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.kinds.descriptor import D, Template
from app.kinds.fields import Field, Input, heading, text_field
from app.kinds.registry import kind_of, link_fields
from models.notation.numbers import number_for_editing, parse_number
from models.project.problems import InputError, Place
from models.project.project import Project
from models.project.records import Document
from resources.language import _


def free_name(wanted: str, taken: Collection[str]) -> str:
    return next(name for n in count(1) if (name := wanted if n == 1 else f"{wanted} {n}") not in taken)


def add_document(edit: Edit, document: D) -> D:
    """Add it last, under a name that no other document has."""
    others = [other for other in edit.project.documents() if other.id != document.id]
    name = free_name(document.name, {other.name for other in others})
    return edit.update(edit.add(document), name=name, position=position_at(edit, others, len(others)))


def create_document(edit: Edit, template: Template) -> Place:
    return Place(add_document(edit, template.create(edit, template.title)).id)


def rename_document(edit: Edit, document: Document, name: str) -> None:
    name = " ".join(name.split())
    if not name:
        raise InputError(_("a document needs a name"))
    if any(other.name == name and other.id != document.id for other in edit.project.documents()):
        raise InputError(_("another document is already called “{name}”").format(name=name))
    edit.update(document, name=name)


def fields_at(project: Project, place: Place | None) -> list[Field]:
    """The selection's fields, or else the document's and the project's."""
    if place is None:
        return _project_fields(project)
    document = project.get(Document, place.document)
    kind = kind_of(document)
    own = kind.fields(project, document, place)
    if place.record and own:
        # Under the heading and the name, where they are seen without scrolling.
        at = 2 if own[0].input is Input.HEADING and not own[0].lasting else 0
        return [*own[:at], *link_fields(project, place), *own[at:]]
    return [
        heading(_(kind.title)),
        Field("name", _("Name"), document.name, lambda edit, name: rename_document(edit, document, name)),
        *own,
        text_field(document, "notes", _("Notes"), Input.TEXT),
        *_project_fields(project),
    ]


def _project_fields(project: Project) -> list[Field]:
    settings = project.settings
    return [
        heading(_("Project")),
        text_field(settings, "title", _("Title")),
        text_field(settings, "author", _("Author")),
        mission_time_field(project),
    ]


def mission_time_field(project: Project) -> Field:
    hours = number_for_editing(project.settings.mission_time)
    return Field("mission_time", _("Mission time, h"), hours, set_mission_time)


def set_mission_time(edit: Edit, text: str) -> None:
    hours = parse_number(text)
    if hours < 0:
        raise InputError(_("the mission time cannot be negative"))
    edit.update(edit.project.settings, mission_time=hours)


def documents_named(project: Project, name: str | None) -> list[Document]:
    documents = project.documents()
    if name is None:
        return documents
    chosen = [document for document in documents if document.name == name]
    if not chosen:
        names = ", ".join(f"“{document.name}”" for document in documents)
        raise InputError(_("no document is called “{name}”; there are: {names}").format(name=name, names=names))
    return chosen


def name_after(title: str, subject: str) -> str:
    """For a document made from a part of another. It heads pictures and reports, so only a very long one is cut."""
    subject = " ".join(subject.split())
    if len(subject) > 120:
        subject = subject[:120].rsplit(" ", 1)[0] + "…"
    return f"{title}: {subject}" if subject else title
