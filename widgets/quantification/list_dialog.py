"""A list of parameters or groups beside the fields of the picked one. Every change is an undo step at once."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from app.editing.edit import Edit
from app.quantification.lists import Listing
from app.quantification.parameters import uses_of
from resources.language import _
from widgets.inspector.form import FieldForm
from widgets.look.controls import action, discard, fill, label
from widgets.look.dialogs import ask
from widgets.results.table_view import TableView
from widgets.workspace.workspace import Workspace

_MOST_NAMED = 15


class ListDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, listing: Listing[Any]) -> None:
        super().__init__(parent)
        self._workspace, self._listing, self._picked = workspace, listing, ""
        self.table = self._new_table()
        self.form = FieldForm(workspace)
        self.form.setFixedWidth(340)
        self.setWindowTitle(self.table.model.table.title)
        self.resize(1020, 600)
        self._delete = self._button(_("Delete"), self._delete_picked)
        self._undo, self._redo = self._button(_("Undo"), workspace.undo), self._button(_("Redo"), workspace.redo)
        create, close = self._button(_(listing.create_label), self._create), self._button(_("Close"), self.accept)
        self.addActions([action(self, "", workspace.undo, "Ctrl+Z"), action(self, "", workspace.redo, "Ctrl+Y")])
        self._row = fill(QHBoxLayout(), self.table, self.form, spacing=8)
        buttons = fill(QHBoxLayout(), create, self._delete, None, self._undo, self._redo, close, spacing=8)
        fill(QVBoxLayout(self), label(_(listing.hint), "muted"), self._row, buttons, margin=12, spacing=8)
        workspace.changed.connect(self._refresh)
        self._select()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter ends the typing in a field, and must not press a button as well.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def done(self, result: int) -> None:
        self.form.commit()
        super().done(result)

    def _button(self, text: str, run: Callable[[], object]) -> QPushButton:
        button = QPushButton(text, autoDefault=False)
        button.clicked.connect(lambda: run())
        return button

    def _new_table(self) -> TableView:
        project = self._workspace.project
        table = TableView(self._listing.table(project, project.all(self._listing.record)))
        table.picked.connect(self._pick)
        return table

    def _refresh(self) -> None:
        old, self.table = self.table, self._new_table()
        self._row.replaceWidget(old, self.table)
        old.blockSignals(True)
        self.table.show()
        if old.view.hasFocus():
            self.table.view.setFocus()
        discard(old)
        self._select()

    def _select(self) -> None:
        """Keeps to the picked record while it exists."""
        marks = self.table.model.table.marks
        if marks:
            self.table.view.selectRow(marks.index((self._picked,)) if (self._picked,) in marks else 0)
        self._show_picked()

    def _pick(self, marks: tuple[str, ...]) -> None:
        if marks and marks[0] != self._picked:
            self._picked = marks[0]
            self._show_picked()

    def _show_picked(self) -> None:
        project, session = self._workspace.project, self._workspace.session
        record = project.find(self._listing.record, self._picked)
        self.form.show_fields(self._listing.fields(project, record) if record else [], self._picked)
        self._delete.setEnabled(record is not None)
        self._undo.setEnabled(bool(session.done))
        self._redo.setEnabled(bool(session.undone))

    def _create(self) -> None:
        def create(edit: Edit) -> None:
            self._picked = self._listing.create(edit).id

        self.form.commit()
        self._workspace.run(_(self._listing.create_label), create)
        if isinstance(name := self.form.row("name").control, QLineEdit):
            name.show()
            name.setFocus()
            name.selectAll()

    def _delete_picked(self) -> None:
        record = self._workspace.project.get(self._listing.record, self._picked)
        uses = uses_of(self._workspace.project, record)
        named = "\n".join([*uses[:_MOST_NAMED], *["…"] * (len(uses) > _MOST_NAMED)])
        question = _(self._listing.deletion_warning).format(name=record.name, uses=named)
        if not uses or ask(self, question, _("Delete")) is not None:
            self._workspace.run(_("Delete"), lambda edit: self._listing.delete(edit, record))
