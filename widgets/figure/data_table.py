"""A small table with Excel's keys. It only shows cells and says what the user wants; its owner makes the edits."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QGuiApplication, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QTableView, QWidget

from app.content.clipboard import table_as_text, text_as_table
from resources.language import _
from widgets.look.controls import action, tooltip
from widgets.look.theme import colour, icon
from widgets.look.typing_box import TypingBox, typed_text
from widgets.results.table_view import TOP, Index, Role

_STEPS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Down: (1, 0),
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
}
_ONWARD = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
_WRAPPED = Qt.AlignmentFlag.AlignVCenter.value | Qt.TextFlag.TextWordWrap.value
_MOST_LINES = 4
_ROWS_IN_VIEW = 60


class DataCell(NamedTuple):
    text: str = ""
    full: str = ""
    """What is typed over and copied, where `text` is rounded."""
    number: bool = False
    fault: str = ""
    remark: str = ""
    """Shows the cell in italics, and says why."""


class _Cells(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.headings: Sequence[str] = ()
        self.count = self.rows = 0
        self.faded = False
        self.cell: Callable[[int, int], DataCell] = lambda _row, _column: DataCell()

    def rowCount(self, parent: Index = TOP) -> int:
        return self.rows

    def columnCount(self, parent: Index = TOP) -> int:
        return len(self.headings)

    def at(self, row: int, column: int) -> DataCell:
        return self.cell(row, column) if row < self.count else DataCell()

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return (str(section + 1) if section < self.count else "+") if role == Role.DisplayRole else None
        if role == Role.ToolTipRole:
            return tooltip(self.headings[section])
        return self.headings[section] if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell = self.at(index.row(), index.column())
        match role:
            case Role.DisplayRole:
                return cell.text
            case Role.ToolTipRole:
                return tooltip(cell.fault or cell.remark or cell.full or cell.text)
            case Role.ForegroundRole if self.faded:
                return colour("faint")
            case Role.BackgroundRole if cell.fault:
                return colour("mistake")
            case Role.DecorationRole if cell.fault:
                return icon("mdi6.alert-circle-outline", "error")
            case Role.FontRole if cell.remark:
                font = QFont()
                font.setItalic(True)
                return font
            case Role.TextAlignmentRole if cell.number:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None


class DataTable(QTableView):
    """While it is editable, a spare row at the end takes new entries."""

    entered = Signal(int, int, object)
    """Rows of texts were typed, pasted or cleared, from this row and column on."""
    insertion_wanted = Signal(int)
    removal_wanted = Signal(object)
    """With the indices of the rows."""
    refused = Signal()
    """Someone tried to change a table that is not editable."""

    def __init__(self) -> None:
        super().__init__()
        self.cells, self.editable = _Cells(self), True
        self.typing: TypingBox | None = None
        self._first_column: int | None = None
        """Where a run of Tabs began, for Enter to return to."""
        self.setModel(self.cells)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag(_WRAPPED))
        self.horizontalHeader().sectionResized.connect(lambda: self._fit_texts())
        self.horizontalHeader().setHighlightSections(False)
        self.edit_actions = [
            action(self, _("Cut"), self.cut, "Ctrl+X"),
            action(self, _("Copy"), self.copy, "Ctrl+C"),
            action(self, _("Paste"), self.paste, "Ctrl+V", "mdi6.content-paste"),
            action(self, _("Clear the cells"), self.clear, "Del; Backspace"),
            action(self, _("Insert a row"), self.insert_row, "Ctrl++; Ctrl+=", "mdi6.table-row-plus-before"),
            action(self, _("Delete the rows"), self.remove_rows, "Ctrl+-", "mdi6.table-row-remove"),
        ]
        for each in self.edit_actions:
            each.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.addActions(self.edit_actions)

    def show_cells(
        self, headings: Sequence[str], count: int, cell: Callable[[int, int], DataCell], *, editable: bool = True
    ) -> None:
        """Cells are asked for as they come into view. The cursor stays where it is."""
        cells, current, scrolled = self.cells, self.currentIndex(), self.verticalScrollBar().value()
        row, column = max(current.row(), 0), max(current.column(), 0)
        reshaped = (list(headings), count + editable) != (cells.headings, cells.rows)
        if reshaped:
            cells.beginResetModel()
        cells.headings, cells.count, cells.rows, cells.cell = list(headings), count, count + editable, cell
        self.editable = editable
        if reshaped:
            cells.endResetModel()
            self.verticalScrollBar().setValue(scrolled)
            self.go_to(row, column)
        self._fit_texts()
        self.viewport().update()

    def _fit_texts(self) -> None:
        """The headings and the rows in view grow with their wrapped texts."""
        cells, first = self.cells, max(0, self.rowAt(0))
        if cells.headings:
            self.horizontalHeader().setFixedHeight(max(self._height(*each) for each in enumerate(cells.headings)) + 2)
            for row in range(first, min(cells.rows, first + _ROWS_IN_VIEW)):
                self.setRowHeight(row, self._height(0, cells.at(row, 0).text))

    def _height(self, column: int, text: str) -> int:
        metrics = self.fontMetrics()
        needed = metrics.boundingRect(0, 0, self.columnWidth(column) - 14, 0, _WRAPPED, text).height()
        return min(max(needed, metrics.height()), _MOST_LINES * metrics.lineSpacing()) + 8

    def fade(self, faded: bool) -> None:
        """For figures that may be out of date."""
        self.cells.faded = faded
        self.viewport().update()

    def go_to(self, row: int, column: int) -> None:
        row, column = min(row, self.cells.rows - 1), min(column, len(self.cells.headings) - 1)
        index = self.cells.index(max(row, 0), max(column, 0))
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def selected_range(self) -> tuple[range, range]:
        """Rows and columns, without the spare row."""
        selection = self.selectionModel().selection()
        parts = [selection.at(at) for at in range(selection.size())]
        if not parts:
            return range(0), range(0)
        top, bottom = min(part.top() for part in parts), max(part.bottom() for part in parts)
        left, right = min(part.left() for part in parts), max(part.right() for part in parts)
        return range(top, min(bottom + 1, self.cells.count)), range(left, right + 1)

    def copy(self) -> None:
        rows, columns = self.selected_range()
        cells = ([self.cells.at(row, column) for column in columns] for row in rows)
        QGuiApplication.clipboard().setText(table_as_text([each.full or each.text for each in row] for row in cells))

    def cut(self) -> None:
        self.copy()
        self.clear()

    def paste(self) -> None:
        """One cell fills the whole selection."""
        texts = text_as_table(QGuiApplication.clipboard().text())
        if texts and self._may_edit():
            rows, columns = self.selected_range()
            if len(texts) == len(texts[0]) == 1:
                texts = [texts[0] * len(columns)] * max(1, len(rows))
            self.entered.emit(rows.start, columns.start, texts)

    def clear(self) -> None:
        if self._may_edit():
            rows, columns = self.selected_range()
            self.entered.emit(rows.start, columns.start, [[""] * len(columns)] * len(rows))

    def insert_row(self) -> None:
        if self._may_edit():
            self.insertion_wanted.emit(self.selected_range()[0].start)

    def remove_rows(self) -> None:
        if self._may_edit():
            self.removal_wanted.emit(self.selected_range()[0])

    def _may_edit(self) -> bool:
        self.finish_typing()
        if not self.editable:
            self.refused.emit()
        return self.editable

    def start_typing(self, first: str = "") -> None:
        index = self.currentIndex()
        if not self._may_edit() or not index.isValid():
            return
        row, column = index.row(), index.column()
        cell = self.cells.at(row, column)

        def ended(text: str | None, key: int) -> None:
            self.typing = None
            if text is not None and text != (cell.full or cell.text):
                self.entered.emit(row, column, [[text]])
            self._move(key)

        self.scrollTo(index)
        self.typing = TypingBox(self.viewport(), first or cell.full or cell.text)
        self.typing.arrows_end = bool(first)
        self.typing.ended.connect(ended)
        self.typing.open_at(self.visualRect(index))

    def finish_typing(self) -> None:
        if self.typing:
            self.typing.finish()

    def _move(self, key: int) -> None:
        row, column, last = self.currentIndex().row(), self.currentIndex().column(), len(self.cells.headings) - 1
        began, self._first_column = self._first_column, None
        if key == Qt.Key.Key_Tab:
            self._first_column = (column if began is None else began) if column < last else None
            self.go_to(*((row, column + 1) if column < last else (row + 1, 0)))
        elif key == Qt.Key.Key_Backtab:
            self.go_to(*((row, column - 1) if column or not row else (row - 1, last)))
        elif key in _ONWARD:
            self.go_to(row + 1, column if began is None else began)
        elif step := _STEPS.get(key):
            self.go_to(row + step[0], column + step[1])

    def focusNextPrevChild(self, _next: bool) -> bool:
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _ONWARD and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            back = event.key() != Qt.Key.Key_Backtab and event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._move(
                event.key() if not back else Qt.Key.Key_Backtab if event.key() == Qt.Key.Key_Tab else Qt.Key.Key_Up
            )
        elif event.key() == Qt.Key.Key_F2:
            self.start_typing()
        elif text := typed_text(event).strip():
            self.start_typing(text)
        else:
            self._first_column = None
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.finish_typing()
        self._first_column = None
        super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.indexAt(event.position().toPoint()) != QModelIndex():
            self.start_typing()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self._fit_texts()
        if self.typing:
            self.typing.move(self.visualRect(self.currentIndex()).topLeft())
