"""Every event of the project, for editing in bulk. It stays open beside the documents."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QToolBar, QVBoxLayout, QWidget

from app.content.clipboard import table_as_text, text_as_table
from app.editing.edit import Edit
from app.event_table.columns import COLUMNS, enter, shown
from app.event_table.pasting import paste
from app.fault_tree.uses import Use, deletion_question, uses_of
from resources.language import _
from widgets.event_table.model import EventsModel
from widgets.event_table.table import EventsTable
from widgets.look.controls import action, fill, label, show_text, wrapping_list
from widgets.look.dialogs import ask
from widgets.workspace.workspace import Workspace


class EventsWindow(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self._uses: list[Use] = []
        self.setWindowTitle(_("Table of events"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(1200, 600)
        self.model = EventsModel(workspace.project, self)
        self.table = EventsTable(self.model)
        self.search = QLineEdit(placeholderText=_("Words of a description, or a code"), clearButtonEnabled=True)
        self.search.setAccessibleName(_("Find"))
        self.refusal, self.hint = label(role="refusal"), label(role="hint")
        self.places = wrapping_list(_("Used in"))
        self.places.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 24)
        heading = label(_("Where the event is used (a double click goes there)"), "heading")
        parts = (self._toolbar(), self.table, self.refusal, self.hint, heading, self.places)
        fill(QVBoxLayout(self), *parts, margin=10, spacing=6)
        self.search.textChanged.connect(self.model.filter)
        self.model.typed.connect(self._enter)
        self.model.modelReset.connect(self._start_at_top)
        self.table.selectionModel().currentRowChanged.connect(self._show_uses)
        self.places.activated.connect(lambda index: self._visit(index.row()))
        workspace.changed.connect(self._refresh)
        workspace.finish_typing.connect(self.table.finish_typing)
        self._say("")
        self._start_at_top()
        self.table.setFocus()

    def _toolbar(self) -> QToolBar:
        bar, workspace = QToolBar(), self._workspace
        bar.setIconSize(QSize(20, 20))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        history = [
            action(self, _("Undo"), workspace.undo, "Ctrl+Z", "mdi6.undo"),
            action(self, _("Redo"), workspace.redo, "Ctrl+Y; Ctrl+Shift+Z", "mdi6.redo"),
        ]
        cells = [
            action(self, _("Copy"), self._copy, "Ctrl+C; Ctrl+Ins", "mdi6.content-copy"),
            action(self, _("Paste"), self._paste, "Ctrl+V; Shift+Ins", "mdi6.content-paste"),
            action(self, _("Fill down"), self._fill_down, "Ctrl+D", "mdi6.arrow-expand-down"),
            action(self, _("Delete everywhere…"), self._delete, "Ctrl+Shift+Del", "mdi6.trash-can-outline"),
        ]
        bar.addActions([*history, *cells])
        bar.addWidget(self.search)
        self.table.addActions([*cells, action(self, _("Clear the cells"), self._clear, "Del")])
        self.addAction(action(self, _("Find"), self.search.setFocus, "Ctrl+F"))
        return bar

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.search.hasFocus():
            self.table.setFocus()
        super().keyPressEvent(event)

    def _refresh(self) -> None:
        self.model.refresh()
        self._show_uses()

    def _start_at_top(self) -> None:
        self.table.setCurrentIndex(self.model.index(0, 0))
        self._show_uses()

    def _say(self, refusal: str, report: str = "") -> None:
        show_text(self.refusal, refusal)
        advice = _("To bring in failure rates, copy codes and rates in Excel, select a cell under λ here, and paste.")
        self.hint.setText(report or (advice if self.model.ids else _("Events appear here as you draw fault trees.")))

    def _change(self, label: str, step: Callable[[Edit], object]) -> None:
        outcome: list[object] = [""]
        refusal = self._workspace.attempt(label, lambda edit: outcome.append(step(edit)))
        self._say(refusal, str(outcome[-1] or ""))

    def _enter(self, id: str, column: int, text: str) -> None:
        self._change(_(COLUMNS[column].heading), lambda edit: enter(edit, id, COLUMNS[column], text))

    def _selected(self) -> tuple[list[str], range]:
        self.table.finish_typing()
        rows, columns = self.table.block()
        return self.model.ids[rows.start : rows.stop], columns

    def _copy(self) -> None:
        ids, columns = self._selected()
        rows = [[shown(self.model.cell(id, column)) for column in columns] for id in ids]
        heads = [[_(each.heading) for each in COLUMNS]] if (ids, len(columns)) == (self.model.ids, len(COLUMNS)) else []
        QApplication.clipboard().setText(table_as_text([*heads, *rows]))

    def _paste(self) -> None:
        (ids, columns), rows = self._selected(), text_as_table(QApplication.clipboard().text())
        if ids:
            following = self.model.ids[self.model.ids.index(ids[0]) :]
            self._change(_("Paste"), lambda edit: paste(edit, rows, ids, columns, following))

    def _set_block(self, label: str, text_for: Callable[[str, int], str]) -> None:
        ids, columns = self._selected()
        texts = {column: text_for(ids[0], column) for column in columns if not COLUMNS[column].calculated}

        def step(edit: Edit) -> None:
            for id in ids:
                for column, text in texts.items():
                    enter(edit, id, COLUMNS[column], text)

        self._change(label, step)

    def _fill_down(self) -> None:
        self._set_block(_("Fill down"), lambda first, column: shown(self.model.cell(first, column)))

    def _clear(self) -> None:
        self._set_block(_("Clear the cells"), lambda _first, _column: "")

    def _delete(self) -> None:
        ids = self._selected()[0]

        def step(edit: Edit) -> None:
            for id in ids:
                edit.delete(id)

        if ids and ask(self, deletion_question(self._workspace.project, ids), _("Delete")) is not None:
            self._change(_("Delete"), step)

    def _show_uses(self) -> None:
        row = self.table.currentIndex().row()
        self._uses = uses_of(self._workspace.project, self.model.ids[row]) if row >= 0 else []
        self.places.clear()
        self.places.addItems([use.text for use in self._uses])

    def _visit(self, row: int) -> None:
        self._workspace.visit.emit(self._uses[row].place)
        self.close()
