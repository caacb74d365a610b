"""A table block on screen: sortable, and copied to Excel with Ctrl+C."""

import math
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QTableView, QVBoxLayout, QWidget

from app.content.blocks import CellValue, Table, as_text
from app.content.clipboard import table_as_text
from models.notation.numbers import number_for_editing
from widgets.look.controls import fill, label, show_text, tooltip
from widgets.look.theme import colour

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
TOP = QModelIndex()


def _sort_key(value: CellValue) -> tuple[int, float, str]:
    if isinstance(value, str):
        return 1, 0, value.casefold()
    return (2, 0, "") if value is None or math.isnan(value) else (0, value, "")


class TableModel(QAbstractTableModel):
    def __init__(self, table: Table, parent: QWidget) -> None:
        super().__init__(parent)
        self.table = table
        self.order = list(range(len(table.rows)))

    def rowCount(self, parent: Index = TOP) -> int:
        return len(self.order)

    def columnCount(self, parent: Index = TOP) -> int:
        return len(self.table.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Role.DisplayRole:
            heading = self.table.headings[section]
            return f"{heading.group}\n{heading.text}" if heading.group else heading.text
        return self.index(0, section).data(role) if role == Role.TextAlignmentRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell = self.table.rows[self.order[index.row()]][index.column()]
        match role:
            case Role.DisplayRole:
                return as_text(cell.value, self.table.headings[index.column()].digits)
            case Role.EditRole:
                return number_for_editing(cell.value) if isinstance(cell.value, float) else str(index.data())
            case Role.ToolTipRole:
                return tooltip(as_text(cell.value, 15))
            case Role.BackgroundRole if cell.tone:
                return colour(cell.tone)
            case Role.TextAlignmentRole if not isinstance(cell.value, str):
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if column >= 0:
            self.beginResetModel()
            falling = order == Qt.SortOrder.DescendingOrder
            self.order.sort(key=lambda row: _sort_key(self.table.rows[row][column].value), reverse=falling)
            self.endResetModel()


class _Rows(QTableView):
    def mousePressEvent(self, event: QMouseEvent) -> None:
        # A click picks a row, and must not scroll sideways to show the whole of a long cell.
        self.setAutoScroll(False)
        super().mousePressEvent(event)
        self.setAutoScroll(True)


class TableView(QWidget):
    picked = Signal(object)
    """With the marks of the picked row; with none when nothing is picked."""

    def __init__(self, table: Table) -> None:
        super().__init__()
        self.view = _Rows(wordWrap=False)
        self.view.setTabKeyNavigation(False)
        self.view.setAccessibleName(table.title)
        self.model = TableModel(table, self)
        self.view.setModel(self.model)
        self.view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.view.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setResizeContentsPrecision(30)
        header.setMaximumSectionSize(520)
        # Before sorting is enabled, or each heading would keep room for an arrow that the theme draws above it.
        self.view.resizeColumnsToContents()
        self.view.setSortingEnabled(True)
        header.setMaximumSectionSize(-1)
        header.setStretchLastSection(bool(table.rows) and isinstance(table.rows[0][-1].value, str))
        self.view.selectionModel().selectionChanged.connect(self._announce)
        self.view.installEventFilter(self)
        note = label(role="muted")
        note.setMargin(4)
        fill(QVBoxLayout(self), self.view, note)
        show_text(note, table.note)

    def eventFilter(self, _watched: object, event: object) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QKeyEvent.Type.KeyPress:
            return False
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
            return True
        if event.key() == Qt.Key.Key_Escape:
            self.view.clearSelection()
        return False

    def _selected_rows(self) -> list[int]:
        return sorted(index.row() for index in self.view.selectionModel().selectedRows())

    def _announce(self) -> None:
        rows, marks = self._selected_rows(), self.model.table.marks
        self.picked.emit(marks[self.model.order[rows[0]]] if len(rows) == 1 and marks else ())

    def _copy(self) -> None:
        columns = range(self.model.columnCount())
        rows = [[self.model.index(row, at).data(Role.EditRole) for at in columns] for row in self._selected_rows()]
        QGuiApplication.clipboard().setText(table_as_text(rows))
