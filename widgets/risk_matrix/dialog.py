"""Edits the matrix's categories and bands. Each change is an undo step, and shows in the results at once."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.editing.edit import Edit
from app.editing.holding import documents_holding
from app.risk_matrix import editing
from models.notation.numbers import number_for_editing
from models.risk_matrix.matrix import matrix_of
from models.risk_matrix.records import Category, FrequencyBand, Outcome
from resources.language import _
from widgets.look.controls import action, fill, label, show_text
from widgets.look.dialogs import ask
from widgets.workspace.workspace import Workspace

Entry = Category | FrequencyBand


class EntryTable(QTableWidget):
    """A row for each record, and a column for each of these fields."""

    def __init__(self, title: str, headings: Mapping[str, str]) -> None:
        super().__init__(0, len(headings))
        self.keys = list(headings)
        self.entries: Sequence[Entry] = ()
        self.setAccessibleName(title)
        self.setHorizontalHeaderLabels(list(headings.values()))
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)

    @property
    def current(self) -> Entry:
        return self.entries[max(self.currentRow(), 0)]

    def show_entries(self, entries: Sequence[Entry]) -> None:
        self.entries = entries
        self.blockSignals(True)
        self.setRowCount(len(entries))
        for row, entry in enumerate(entries):
            for column, key in enumerate(self.keys):
                if (item := self.item(row, column)) is None:
                    self.setItem(row, column, item := QTableWidgetItem())
                item.setText(entry.name if key == "name" else number_for_editing(getattr(entry, key)))
        self.blockSignals(False)


class MatrixDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.setWindowTitle(_("Risk matrix"))
        self.resize(1000, 440)
        limits = {"acceptable": _("Acceptable up to, 1/year"), "tolerable": _("Tolerable up to, 1/year")}
        self.categories = EntryTable(_("Severity categories, the mildest first"), {"name": _("Name")} | limits)
        self.bands = EntryTable(_("Frequency bands"), {"name": _("Name"), "start": _("From, 1/year")})
        self.refusal = label(role="refusal")
        self.refusal.hide()
        close = QPushButton(_("Close"), autoDefault=False)
        close.clicked.connect(self.accept)
        sides = fill(QHBoxLayout(), self._side(self.categories), self._side(self.bands), spacing=14)
        sides.setStretch(0, 3)
        sides.setStretch(1, 2)
        note = label(_("Event trees and bow-ties are judged by these limits. Set them to your own criteria."), "muted")
        footer = fill(QHBoxLayout(), note, close, spacing=8)
        footer.setStretch(0, 1)
        fill(QVBoxLayout(self), sides, self.refusal, footer, margin=12, spacing=8)
        self.addAction(action(self, _("Undo"), workspace.undo, "Ctrl+Z"))
        workspace.changed.connect(self._show)
        self._show()

    def _side(self, table: EntryTable) -> QVBoxLayout:
        add, remove = (QPushButton(text, autoDefault=False) for text in (_("Add"), _("Delete")))
        add.clicked.connect(lambda: self._add(table))
        remove.clicked.connect(lambda: self._remove(table))
        # Queued, since showing the change rewrites the cell whose editor is still closing.
        table.cellChanged.connect(
            lambda row, column: self._enter(table, row, column), Qt.ConnectionType.QueuedConnection
        )
        buttons = fill(QHBoxLayout(), add, remove, None, spacing=6)
        return fill(QVBoxLayout(), label(table.accessibleName(), "heading"), table, buttons, spacing=6)

    def _show(self) -> None:
        matrix = matrix_of(self._workspace.project)
        self.categories.show_entries(matrix.categories)
        self.bands.show_entries(matrix.bands)

    def _change(self, step: Callable[[Edit], object]) -> None:
        def run(edit: Edit) -> None:
            editing.adopt_matrix(edit)
            step(edit)

        show_text(self.refusal, self._workspace.attempt(_("Risk matrix"), run))
        self._show()

    def _enter(self, table: EntryTable, row: int, column: int) -> None:
        if item := table.item(row, column):
            entry, text = table.entries[row], item.text()
            self._change(lambda edit: editing.type_entry(edit, entry, table.keys[column], text))

    def _add(self, table: EntryTable) -> None:
        before, after = {entry.id for entry in table.entries}, table.currentRow() + 1 or None
        self._change(lambda edit: editing.add_band(edit) if table is self.bands else editing.add_category(edit, after))
        row = next(at for at, entry in enumerate(table.entries) if entry.id not in before)
        table.setCurrentCell(row, 0)
        table.edit(table.currentIndex())

    def _remove(self, table: EntryTable) -> None:
        entry, project = table.current, self._workspace.project
        users = documents_holding(project, [each.id for each in project.users(Outcome, entry.id)])
        question = _("“{name}” is used in:\n{uses}\n\nDelete it, and those links with it?")
        uses = "\n".join(f"• {each.name}" for each in users)
        if not users or ask(self, question.format(name=entry.name, uses=uses), _("Delete")) == 0:
            self._change(lambda edit: editing.remove_entry(edit, entry))
