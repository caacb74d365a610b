"""Paints the sheet. Spans and row heights are found for the rows in view alone, so size costs nothing."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QHeaderView, QTableView

from models.worksheet.forms import ColumnType
from widgets.grid.header import GroupedHeader
from widgets.grid.model import SheetModel
from widgets.look.theme import colour

_PADDING = 5
_TEXT = Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap
_NUMBER = _TEXT | Qt.AlignmentFlag.AlignHCenter


class SheetView(QTableView):
    def __init__(self, model: SheetModel) -> None:
        super().__init__()
        self.sheet_model = model
        self.setHorizontalHeader(GroupedHeader(model, self))
        self.setModel(model)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 2 * _PADDING)
        for at, column in enumerate(model.sheet.columns):
            self.setColumnWidth(at, column.width * self.fontMetrics().horizontalAdvance("0") + 2 * _PADDING)
        self.horizontalHeader().sectionResized.connect(self.fit_rows)
        self.verticalScrollBar().valueChanged.connect(self.fit_rows)
        self.selectionModel().selectionChanged.connect(lambda: self.viewport().update())

    def span(self, row: int, column: int) -> range:
        sheet = self.sheet_model.sheet
        return sheet.span(row, sheet.columns[column])

    def cell_rect(self, row: int, column: int) -> QRect:
        rows = self.span(row, column)
        top, last = self.rowViewportPosition(rows.start), rows.stop - 1
        height = self.rowViewportPosition(last) + self.rowHeight(last) - top
        return QRect(self.columnViewportPosition(column), top, self.columnWidth(column), height)

    def fit_rows(self) -> None:
        row = max(0, self.rowAt(0))
        while row < self.sheet_model.rowCount() and self.rowViewportPosition(row) < self.viewport().height():
            self.setRowHeight(row, max(self._height(row, at) for at in range(self.sheet_model.columnCount())))
            row += 1
        self.viewport().update()

    def _height(self, row: int, column: int) -> int:
        room = QRect(0, 0, self.columnWidth(column) - 2 * _PADDING, 0)
        text = self.sheet_model.index(row, column).data() or " "
        return -(
            -(self.fontMetrics().boundingRect(room, _TEXT, text).height() + 2 * _PADDING) // len(self.span(row, column))
        )

    def resizeEvent(self, event: object) -> None:
        self.updateGeometries()
        self.fit_rows()

    def paintEvent(self, event: QPaintEvent) -> None:
        last = self.rowAt(self.viewport().height())
        last = self.sheet_model.rowCount() - 1 if last < 0 else last
        with QPainter(self.viewport()) as painter:
            for column in range(self.sheet_model.columnCount()):
                row = max(0, self.rowAt(0))
                while row <= last:
                    self._paint_cell(painter, row, column)
                    row = self.span(row, column).stop
            if (current := self.currentIndex()).isValid():
                painter.setPen(QPen(colour("accent"), 2))
                painter.drawRect(self.cell_rect(current.row(), current.column()).adjusted(0, 0, -1, -1))

    def _paint_cell(self, painter: QPainter, row: int, column: int) -> None:
        rect, index = self.cell_rect(row, column), self.sheet_model.index(row, column)
        tone = self.sheet_model.reading(row, column).tone
        painter.fillRect(rect, colour(tone or "paper"))
        if self.selectionModel().isSelected(index) and index != self.currentIndex():
            wash = colour("accent")
            wash.setAlpha(40)
            painter.fillRect(rect, wash)
        painter.setPen(colour("rule"))
        painter.drawPolyline([rect.topRight(), rect.bottomRight(), rect.bottomLeft()])
        painter.setPen(colour("error" if tone == "mistake" else "ink"))
        is_text = self.sheet_model.sheet.columns[column].type in (ColumnType.NAME, ColumnType.TEXT)
        mark = {"mistake": " ?", "bad": " ‼", "warning": " !"}.get(tone, "")
        inner = rect.adjusted(_PADDING, _PADDING, -_PADDING, 0)
        painter.drawText(inner, _TEXT if is_text else _NUMBER, index.data() + mark)
