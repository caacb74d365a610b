"""Which documents a report holds, and in which order."""

from collections.abc import Sequence

from app.editing.edit import Edit
from app.editing.ordering import position_at
from models.project.project import Project
from models.project.records import Document
from models.report.records import Preset, Report, Section
from resources.language import language


def default_preset() -> Preset:
    return Preset.COURSEWORK if language() == "ru" else Preset.PLAIN


def sections_of(project: Project, report: Report) -> list[Section]:
    return project.children(Section, "report", report.id)


def section_numbers(sections: Sequence[Section]) -> list[str]:
    """1, 2 and so on; from the first chapter onwards, 3.1, 3.2. A chapter's only section is the chapter."""
    numbers, upper, lower = [], 0, 0
    for section in sections:
        if section.chapter or not lower:
            upper, lower = upper + 1, 1 if section.chapter else 0
        else:
            lower += 1
        numbers.append(f"{upper}.{lower}" if lower else str(upper))
    lone = {f"{at}.1" for at in range(1, upper + 1) if f"{at}.2" not in numbers}
    return [number.removesuffix(".1") if number in lone else number for number in numbers]


def left_out(project: Project, report: Report) -> list[Document]:
    included = {section.document for section in sections_of(project, report)}
    return [each for each in project.documents() if each.id not in included and not isinstance(each, Report)]


def add_section(edit: Edit, report: Report, document: Document) -> Section:
    sections = sections_of(edit.project, report)
    return edit.add(
        Section(report=report.id, document=document.id, position=position_at(edit, sections, len(sections)))
    )


def shift_section(edit: Edit, section: Section, step: int) -> None:
    sections = sections_of(edit.project, edit.project.get(Report, section.report))
    index = sections.index(section)
    del sections[index]
    edit.update(section, position=position_at(edit, sections, index + step))
