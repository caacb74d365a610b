"""The import dialog: a file's tables, what was guessed about each, and what needs a look."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.background.job import Job
from app.importing.inputs import Imported
from app.spreadsheets.importer import imported
from app.spreadsheets.notices import Notice, condensed
from app.spreadsheets.plan import Plan, plan_of, plans_for
from app.spreadsheets.reading.book import Book
from app.spreadsheets.transfer import tried
from engine.progress import Progress
from models.project.problems import InputError
from resources.language import _, ngettext
from widgets.look.controls import fill, label, show_text
from widgets.look.dialogs import dialog_buttons, tell
from widgets.look.theme import icon
from widgets.spreadsheets.choices import Choices
from widgets.spreadsheets.sheet_view import SheetView
from widgets.workspace.long_work import wait_for

Opener = Callable[[str, str], Book]
"""Takes an encoding and a separator; blank ones are guessed."""
Opened = tuple[Book, list[Plan]]

_ROWS_TRIED = 500


def previewed(parent: QWidget, openers: Sequence[Opener]) -> Imported | None:
    """None where the user gave up, or has been told what is wrong. Warnings that were shown are not repeated."""
    files, seen = [], set()
    for opener in openers:
        finished = wait_for(parent, _("Opening"), Job(_open, (opener, "", "")))
        if finished is None:
            return None
        dialog = ImportDialog(parent, opener, finished.result)
        accepted = dialog.exec()
        files.append((dialog.book, dialog.plans))
        seen |= dialog.seen
        dialog.deleteLater()
        if not accepted:
            return None
    finished = wait_for(parent, _("Importing"), Job(_build, (files, seen)))
    return finished.result if finished else None


def _open(opener: Opener, encoding: str, separator: str, progress: Progress) -> Opened:
    book = opener(encoding, separator)
    return book, plans_for(book)


def _build(files: Sequence[Opened], seen: set[tuple[str, Notice]], progress: Progress) -> Imported:
    return imported(files, seen, progress)


class ImportDialog(QDialog):
    def __init__(self, parent: QWidget, opener: Opener, opened: Opened) -> None:
        super().__init__(parent)
        self._opener, (self.book, self.plans) = opener, opened
        self._notices: list[Notice] = []
        self.seen: set[tuple[str, Notice]] = set()
        self.setWindowTitle(_("Import “{name}”").format(name=self.book.name))
        self.resize(parent.screen().availableSize().boundedTo(parent.window().size()) * 0.92)
        self.tables, self.choices, self.view, self.warnings = QListWidget(), Choices(), SheetView(), QListWidget()
        self.summary, self._hint = label("", "heading"), label("", "hint")
        self._buttons = dialog_buttons(self, _("Import"))
        self._arrange()
        self.tables.currentRowChanged.connect(lambda: self._show_plan())
        self.tables.itemChanged.connect(self._on_ticked)
        self.choices.decoding_changed.connect(self._reopen)
        self.choices.header_changed.connect(lambda: self._replan(""))
        self.choices.form_changed.connect(lambda: self._replan(self.choices.form.currentData()))
        self.choices.option_changed.connect(self._on_option)
        self.view.assigned.connect(self._on_assigned)
        self.warnings.currentRowChanged.connect(self._on_warning)
        self._list_tables()

    def _arrange(self) -> None:
        self.tables.setAccessibleName(_("Sheets to import"))
        self.tables.setWordWrap(True)
        self.tables.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._side = QWidget()
        self._side.setFixedWidth(180)
        fill(QVBoxLayout(self._side), label(_("Sheets to import"), "muted"), self.tables, spacing=2)
        self.warnings.setAccessibleName(_("Warnings"))
        self.warnings.setFixedHeight(6 * (self.fontMetrics().height() + 4))
        self.warnings.setWordWrap(True)
        self.warnings.setIconSize(QSize(16, 16))
        main = fill(QVBoxLayout(), self.choices, self._hint, self.view, self.warnings, spacing=8)
        footer = fill(QHBoxLayout(), self.summary, self._buttons, spacing=10)
        footer.setStretch(0, 1)
        fill(QVBoxLayout(self), fill(QHBoxLayout(), self._side, main, spacing=10), footer, margin=12, spacing=10)

    @property
    def plan(self) -> Plan:
        return self.plans[max(0, self.tables.currentRow())]

    def _list_tables(self) -> None:
        self.plans[0].chosen |= len(self.plans) == 1
        self.tables.blockSignals(True)
        self.tables.clear()
        for plan in self.plans:
            name = plan.survey.page.name
            again = _("{sheet}, from row {row}").format(sheet=name, row=plan.survey.header.top + 1)
            item = QListWidgetItem(again if plan.start else name, self.tables)
            item.setCheckState(Qt.CheckState.Checked if plan.chosen else Qt.CheckState.Unchecked)
        self.tables.setCurrentRow(next((at for at, plan in enumerate(self.plans) if plan.chosen), 0))
        self.tables.blockSignals(False)
        self._side.setVisible(len(self.plans) > 1)
        self._show_plan()

    def _show_plan(self) -> None:
        self.choices.show_plan(self.book, self.plan)
        self.view.show_plan(self.plan)
        self._try()

    def _try(self) -> None:
        plan = self.plan
        outcome = tried(self.book, plan, _ROWS_TRIED)
        self.view.show_outcome(plan, outcome)
        self._notices = [*map(Notice, self.book.doubts), *condensed(outcome.notices)] if plan.chosen else []
        self.seen |= {(plan.survey.page.name, notice) for notice in self._notices}
        self.warnings.clear()
        for notice in self._notices:
            QListWidgetItem(icon("mdi6.alert-outline", "lit"), str(notice), self.warnings)
        self.warnings.setVisible(bool(self._notices))
        rows = ngettext("{count} row will be imported", "{count} rows will be imported", outcome.rows)
        self.summary.setText(rows.format(count=outcome.rows) if plan.chosen else _("This sheet is left out"))
        lost = plan.lacks_failure_mode() and (plan.chosen or not any(each.chosen for each in self.plans))
        hint = _("No column is marked as the failure mode. Set the header's row, or pick the roles above the columns.")
        show_text(self._hint, hint if lost else "")
        for button in self._buttons.buttons():
            if self._buttons.buttonRole(button) == QDialogButtonBox.ButtonRole.AcceptRole:
                button.setEnabled(any(each.chosen for each in self.plans))

    def _on_ticked(self, item: QListWidgetItem) -> None:
        self.plans[self.tables.row(item)].chosen = item.checkState() == Qt.CheckState.Checked
        self._try()

    def _on_assigned(self, column: int, key: str) -> None:
        self.plan.assign(column, key)
        self.view.show_roles(self.plan)
        self._try()

    def _on_option(self, key: str, value: str) -> None:
        self.plan.options[key] = value
        self.view.show_roles(self.plan)
        self._try()

    def _on_warning(self, index: int) -> None:
        if 0 <= index < len(self._notices):
            self.view.go_to(self._notices[index].row, self._notices[index].column)

    def _replan(self, form: str) -> None:
        old, header = self.plan, self.choices.header()
        try:
            new = plan_of(old.survey.page, header, form, min(old.start, header.top))
        except InputError as error:
            tell(self, str(error))
        else:
            new.chosen, self.plans[self.tables.currentRow()] = old.chosen, new
        self._show_plan()

    def _reopen(self) -> None:
        encoding, separator = self.choices.encoding.currentData() or "", self.choices.separator.currentData() or ""
        # Another encoding may reveal another separator.
        separator = "" if encoding != self.book.encoding else separator
        if finished := wait_for(self, _("Opening"), Job(_open, (self._opener, encoding, separator))):
            self.book, self.plans = finished.result
        self._list_tables()
