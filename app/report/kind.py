"""The report's entry in the registry."""

from dataclasses import replace
from functools import partial
from typing import Any

from app.content.blocks import Block
from app.editing.edit import Edit
from app.kinds.commands import Choice, Command
from app.kinds.descriptor import CanvasKind, Kind, Template
from app.kinds.fields import Field, Input, choice_field, flag_field, text_field, whole_number_field
from app.kinds.registry import kind_of
from app.report.sections import add_section, default_preset, left_out, sections_of, shift_section
from models.calculator.records import Calculation
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from models.project.records import Document
from models.report.records import Preset, Report, Section
from models.worksheet.library import built_in_form
from models.worksheet.records import Worksheet
from resources.language import N_, _


def preset_names() -> dict[str, str]:
    return {Preset.PLAIN: _("Plain: Arial 10.5"), Preset.COURSEWORK: _("Coursework: Times New Roman 14, spacing 1.5")}


def front_fields(project: Project, report: Report) -> list[Field]:
    settings = project.settings
    return [
        replace(text_field(report, "title", _("Title"), Input.TEXT), placeholder=report.name),
        replace(
            text_field(report, "organisation", _("Organisation"), Input.TEXT),
            placeholder=_("Shift+Enter starts a new line"),
        ),
        replace(text_field(report, "course", _("Course or project")), placeholder=settings.title),
        replace(text_field(report, "author", _("Author")), placeholder=settings.author),
        text_field(report, "group", _("Study group")),
        text_field(report, "variant", _("Variant")),
        text_field(report, "supervisor", _("Checked by")),
        replace(text_field(report, "date", _("Date")), placeholder=_("the day of writing")),
        text_field(report, "introduction", _("Introduction"), Input.PROSE),
        text_field(report, "conclusion", _("Conclusions"), Input.PROSE),
    ]


def section_fields(project: Project, section: Section) -> list[Field]:
    document = project.get(Document, section.document)
    text = text_field(section, "text", _("Text before the document"), Input.PROSE)
    has_twins = isinstance(document, Worksheet) and built_in_form(document.form).twins
    return [
        replace(text, value=section.text or document.notes),
        text_field(section, "conclusion", _("Conclusion after it"), Input.PROSE),
        flag_field(section, "with_results", _("Include its tables and plots of results")),
        flag_field(section, "with_working", _("Include its working")),
        *([flag_field(section, "both_forms", _("Print it as an FMEA and as an FMECA"))] if has_twins else []),
        replace(text_field(section, "chapter", _("A chapter begins here, called")), placeholder=_("none")),
    ]


def _problems_in_print(project: Project, document: Document) -> list[Problem]:
    """Its errors; failing those, a warning if it is hardly begun, as a template's forgotten document would be."""
    kind = kind_of(document)
    problems = kind.problems(project, document)
    errors = [
        replace(problem, where=f"{document.name}: {problem.where}" if problem.where else document.name)
        for problem in problems
        if problem.severity is Severity.ERROR
    ]
    lacks_inputs = isinstance(document, Calculation) and any(problem.place.field for problem in problems)
    # A small diagram can be whole, and one that is not has problems.
    hardly_begun = kind.hint(project, document) and (problems or not isinstance(kind, CanvasKind))
    if not errors and (lacks_inputs or hardly_begun):
        return [Problem(Place(document.id), document.name, _("the document looks unfinished"), Severity.WARNING)]
    return errors


class ReportKind(Kind[Report]):
    name = "report"
    title = N_("Report")
    purpose = N_("Chosen documents in Word or PDF, with a title page")
    icon = "mdi6.file-document-outline"
    editor = "report"
    record = Report
    order = 1000
    has_content = False

    def templates(self) -> list[Template]:
        def create(edit: Edit, name: str) -> Report:
            report = edit.add(Report(name=name, preset=default_preset()))
            for document in left_out(edit.project, report):
                add_section(edit, report, document)
            return report

        return [Template(_(self.title), create)]

    def summary(self, project: Project, document: Report, result: Any) -> list[dict[str, Any]]:
        return []

    def content(self, project: Project, document: Report, result: Any) -> list[Block]:
        return []

    def problems(self, project: Project, document: Report) -> list[Problem]:
        included = [project.get(Document, section.document) for section in sections_of(project, document)]
        return [problem for each in included for problem in _problems_in_print(project, each)]

    def hint(self, project: Project, document: Report) -> str:
        return "" if sections_of(project, document) else _("Add the documents that the report is to hold.")

    def fields(self, project: Project, document: Report, place: Place) -> list[Field]:
        return [
            choice_field(document, "preset", _("Page style"), preset_names()),
            flag_field(document, "new_pages", _("Chapters on new pages")),
            whole_number_field(document, "most_rows", _("Rows in a table of results (0 for all)")),
        ]

    def commands(self, project: Project, document: Report, place: Place) -> list[Command]:
        sections, section = sections_of(project, document), project.find(Section, place.record)

        def add(chosen: Document, edit: Edit) -> Place:
            return Place(document.id, add_section(edit, document, chosen).id)

        def shift(step: int, edit: Edit) -> Place:
            shift_section(edit, project.get(Section, place.record), step)
            return place

        return [
            Command(
                _("Add a document…"),
                choices=lambda: [Choice(each.name, partial(add, each)) for each in left_out(project, document)],
                icon="mdi6.playlist-plus",
                shortcut="Ins",
            ),
            Command(
                _("Move up"),
                partial(shift, -1),
                icon="mdi6.arrow-up",
                shortcut="Ctrl+Up",
                enabled=section in sections[1:],
            ),
            Command(
                _("Move down"),
                partial(shift, 1),
                icon="mdi6.arrow-down",
                shortcut="Ctrl+Down",
                enabled=section in sections[:-1],
            ),
            Command(
                _("Leave out of the report"),
                lambda edit: edit.delete(place.record),
                icon="mdi6.playlist-remove",
                shortcut="Ctrl+-",
                enabled=section is not None,
            ),
        ]


KINDS = [ReportKind()]
