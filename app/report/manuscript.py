"""Decides what an export puts on paper: a report, or one document by itself."""

import platform
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from babel.dates import format_date

from app import __version__
from app.export.export import Export
from app.kinds.registry import kind_of
from app.report.composer import Composer
from app.report.parts import Manuscript, Statements, Title, TitlePage
from app.report.sections import default_preset, section_numbers, sections_of
from app.report.style import STYLES, Style
from app.report.worksheets import chosen_options, distinct_scales
from engine.progress import Progress
from models.notation.numbers import format_number
from models.project.problems import InputError, Severity
from models.project.project import Project
from models.project.records import Document
from models.report.records import Preset, Report, Section
from models.worksheet.records import Worksheet
from resources.language import _, language, ngettext

_RESULT_ROWS = 100


def manuscript_of(export: Export) -> Manuscript:
    """The first report among the documents; failing that, a report of them all, unless there is only one."""
    report = next((each for each in export.documents if isinstance(each, Report)), None)
    if report:
        return _report(export, report, sections_of(export.project, report))
    results = export.choices.get("results") != "no"
    sections = [
        Section(report="", document=each.id, with_results=results, with_working=results) for each in export.documents
    ]
    if len(sections) > 1 or export.choices.get("title_page") == "yes":
        return _report(export, Report(name=_("Report"), preset=default_preset()), sections)
    document, style = export.documents[0], _style(export, Preset.PLAIN)
    composer = Composer(export, style, _RESULT_ROWS, numbered=False)
    composer.parts.append(Title(document.name))
    composer.add_document(document, sections[0])
    composer.add_text(document.notes)
    return Manuscript(document.name, export.project.settings.author, style, composer.parts)


def results_for(
    project: Project, documents: Sequence[Document], current: Mapping[str, Any], progress: Progress
) -> dict[str, Any]:
    """The results that a manuscript of these documents needs, by document id."""
    reports = [each for each in documents if isinstance(each, Report)]
    held = [project.get(Document, each.document) for report in reports for each in sections_of(project, report)]
    export = Export(project, documents, current=current, progress=progress)
    return {each.id: export.result(each) for each in {each.id: each for each in (*documents, *held)}.values()}


def _style(export: Export, preset: Preset) -> Style:
    chosen = export.choices.get("preset", "auto")
    return replace(STYLES[preset if chosen == "auto" else Preset(chosen)], paper=export.choices.get("paper", "a4"))


def _report(export: Export, report: Report, sections: list[Section]) -> Manuscript:
    if not sections:
        raise InputError(_("“{name}” has no documents in it yet").format(name=report.name))
    style, documents = _style(export, report.preset), [export.project.get(Document, each.document) for each in sections]
    composer = Composer(export, style, report.most_rows, numbered=True)
    _add_titled(composer, _("Introduction"), report.introduction, report.new_pages)
    for at, (section, document, titles) in enumerate(
        zip(sections, documents, _titles(export, report, sections), strict=True)
    ):
        export.progress(document.name, at / len(sections) / 2)
        composer.parts += titles
        composer.add_text(section.text or document.notes)
        composer.add_document(document, section)
        composer.add_text(_conclusion(section.conclusion.strip()))
    _add_titled(composer, _("Conclusions"), report.conclusion, report.new_pages)
    composer.add_heading(_("Settings and version"))
    composer.parts.append(_provenance(export, documents))
    rated = [each for section, each in zip(sections, documents, strict=True) if section.with_results]
    if scales := distinct_scales(export.project, [each for each in rated if isinstance(each, Worksheet)]):
        composer.add_heading(_("Appendix. Rating scales"), new_page=report.new_pages or style.formal)
        for table in scales:
            composer.add_table(table)
    page = _title_page(export, report)
    return Manuscript(page.title, report.author or export.project.settings.author, style, composer.parts, page)


def _titles(export: Export, report: Report, sections: list[Section]) -> Iterator[list[Title]]:
    """What stands above each section."""
    for section, number in zip(sections, section_numbers(sections), strict=True):
        name, chapter = export.project.get(Document, section.document).name, number.partition(".")[0]
        top = Title(f"{chapter} {section.chapter or name}", 1, report.new_pages)
        yield [top] if number == chapter else [*([top] if section.chapter else []), Title(f"{number} {name}", 2)]


def _conclusion(text: str) -> str:
    """Students often type the word themselves."""
    lead = _("Conclusion: {text}").format(text="")
    return text if not text or text.lower().startswith(lead.lower().rstrip(": ")) else lead + text


def _add_titled(composer: Composer, title: str, text: str, new_page: bool) -> None:
    if text.strip():
        composer.add_heading(title, new_page=new_page)
        composer.add_text(text)


def _today() -> str:
    return format_date(date.today(), "long", locale="ru" if language() == "ru" else "en_GB").replace("\u202f", " ")


def _title_page(export: Export, report: Report) -> TitlePage:
    settings = export.project.settings
    details = {
        (_("Done by") if report.preset is Preset.COURSEWORK else _("Author")): report.author or settings.author,
        _("Study group"): report.group,
        _("Variant"): report.variant,
        _("Checked by"): report.supervisor,
    }
    lines = [f"{label}: {value}" for label, value in details.items() if value]
    title = report.title or report.name
    return TitlePage(
        report.organisation.splitlines(), title, report.course or settings.title, lines, report.date or _today()
    )


def _provenance(export: Export, documents: list[Document]) -> Statements:
    pairs = [
        (_("Program"), f"Riskdesk {__version__} ({platform.system()})"),
        (_("Calculated on"), _today()),
        (_("Mission time, h"), format_number(export.project.settings.mission_time)),
    ]
    for document in documents:
        if isinstance(document, Worksheet) and (options := chosen_options(export.project, document)):
            pairs.append((document.name, options))
        problems = kind_of(document).problems(export.project, document)
        if errors := [problem for problem in problems if problem.severity is Severity.ERROR]:
            text = ngettext(
                "{count} error is not mended: {first}", "{count} errors are not mended, such as: {first}", len(errors)
            )
            pairs.append((document.name, text.format(count=len(errors), first=errors[0])))
    return Statements(pairs)
