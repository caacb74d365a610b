"""Blank practicals. Each is a chapter of the worked example's report, with empty documents in place of its own."""

from dataclasses import dataclass, field
from typing import Any

from app.editing.edit import Edit
from app.kinds.documents import add_document
from app.kinds.registry import kinds
from app.report.sections import add_section, default_preset
from models.project.problems import Place
from models.project.record import record_types
from models.project.records import Document
from models.report.records import Report
from resources import FOLDER
from resources.data import read_data
from resources.language import _

_SET_UP = ("calculator", "form", "layout")
"""What a blank document keeps of the example's, besides its name and its assignment."""
_TITLE_PAGE = ("organisation", "course", "author", "group", "variant", "supervisor")
"""What a student types once, for all the reports of a project."""


@dataclass(frozen=True)
class _Task:
    record: type
    document: dict[str, Any]
    both_forms: bool


@dataclass(frozen=True)
class Practical:
    number: int
    subject: str
    course: str
    tasks: list[_Task] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"{self.number}. {self.subject}"

    def create(self, edit: Edit) -> Place:
        """Adds its documents and a report over them, and returns the first."""
        documents = [_blank(edit, task) for task in self.tasks]
        report = self._report(edit)
        for document, task in zip(documents, self.tasks, strict=True):
            edit.update(add_section(edit, report, document), both_forms=task.both_forms)
        return Place(documents[0].id)

    def _report(self, edit: Edit) -> Report:
        earlier = [each for each in edit.project.documents() if isinstance(each, Report)]
        known = {key: getattr(earlier[-1], key) for key in _TITLE_PAGE} if earlier else {"course": self.course}
        name = _("Report on practical {number}").format(number=self.number)
        report = add_document(edit, Report(name=name, title=f"{name}\n{self.subject}", preset=default_preset()))
        return edit.update(report, **known)


def practicals() -> list[Practical]:
    data = read_data(FOLDER / "examples" / "practicals.toml")
    tables = {table: entries for table, entries in data.items() if isinstance(entries, list)}
    named = {entry.get("id"): (record_types()[table], entry) for table in tables for entry in tables[table]}
    found: list[Practical] = []
    for section in tables["report_section"]:
        if "chapter" in section:
            found.append(Practical(len(found) + 1, section["chapter"], tables["report"][0]["course"]))
        found[-1].tasks.append(_Task(*named[section["document"]], section.get("both_forms", False)))
    return found


def _blank(edit: Edit, task: _Task) -> Document:
    import msgspec

    kind, given = next(each for each in kinds() if each.record is task.record), task.document
    worked = msgspec.convert(given, kind.record)
    set_up = {key: getattr(worked, key) for key in _SET_UP if key in given}
    document = kind.templates()[0].create(edit, worked.name)
    return add_document(edit, edit.update(document, name=worked.name, notes=worked.notes.partition("\n")[0], **set_up))
