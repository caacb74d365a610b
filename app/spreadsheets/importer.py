"""Turns the chosen tables of some files into a project."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from app.editing.edit import Edit
from app.importing.inputs import Imported
from app.spreadsheets.notices import Notice, condensed
from app.spreadsheets.plan import Plan, plans_for
from app.spreadsheets.reading.book import Book, read_book
from app.spreadsheets.restoring import Restorer, reword_scales
from app.spreadsheets.transfer import add_table
from engine.progress import Progress, no_progress
from models.project.problems import InputError
from models.project.project import Project
from models.worksheet.records import Worksheet
from resources.language import _


def read_spreadsheets(paths: Sequence[Path], encoding: str = "") -> Imported:
    files = []
    for path in paths:
        book = read_book(path, encoding)
        try:
            plans = plans_for(book)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        if not any(plan.chosen for plan in plans):
            raise InputError(f"{path}: {_nothing_found()}")
        files.append((book, plans))
    return imported(files)


def _nothing_found() -> str:
    return _(
        "no worksheet was found: no sheet has a header with a column such as “Failure mode”. "
        "Open the file in the window to point out the header and the columns"
    )


def imported(
    files: Sequence[tuple[Book, Sequence[Plan]]],
    seen: Collection[tuple[str, Notice]] | None = None,
    progress: Progress = no_progress,
) -> Imported:
    """`seen` has the notices that a preview has shown, each with its sheet's name."""
    edit, warnings = Edit(Project()), []
    for book, plans in files:
        restorer = Restorer(edit)
        if seen is None:
            warnings += [f"{book.name}: {doubt}" for doubt in (*book.doubts, *_passed_over(plans))]
        for plan in (each for each in plans if each.chosen):
            page = plan.survey.page.name
            progress(page, None)
            where = book.name if page == book.name else f"{book.name}, {page}"
            notices = condensed(add_table(edit, book, plan, restorer).notices)
            warnings += [f"{where}: {notice}" for notice in notices if (page, notice) not in (seen or ())]
        _take_over_scales(edit, book, plans)
    titles = (each.title_block.get("project") for each in edit.project.all(Worksheet))
    edit.update(edit.project.settings, title=next(filter(None, titles), ""))
    return Imported(edit.project, warnings)


def _take_over_scales(edit: Edit, book: Book, plans: Sequence[Plan]) -> None:
    pages = {page.name: page for page in book.pages}
    for plan in plans:
        if plan.chosen and plan.memo and plan.memo.scales_sheet in pages:
            reword_scales(edit, plan.memo, pages[plan.memo.scales_sheet])


def _passed_over(plans: Sequence[Plan]) -> Iterator[str]:
    used = {plan.survey.page.name for plan in plans if plan.chosen}
    for plan in plans:
        if not plan.chosen and plan.survey.page.name in used:
            message = _("the table at row {row} of “{sheet}” is left out")
            yield message.format(row=plan.survey.header.top + 1, sheet=plan.survey.page.name)
    names = dict.fromkeys(f"“{plan.survey.page.name}”" for plan in plans if plan.survey.page.name not in used)
    if names and not any(plan.memo for plan in plans):
        yield _("these sheets are left out: {names}").format(names=", ".join(names))
