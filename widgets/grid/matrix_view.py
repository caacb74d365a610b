"""The criticality matrix in the results panel. It shrinks to the room there is; a click on a cell filters the grid."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from app.content.blocks import as_text
from app.content.matrix import Matrix
from resources.language import _
from widgets.look.theme import colour

_MARGIN = 4
_WIDEST_CELL, _TALLEST_CELL = 64, 44
_CENTRE = Qt.AlignmentFlag.AlignCenter
_STEPS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Down: (1, 0),
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
}


class MatrixView(QWidget):
    picked = Signal(object)

    def __init__(self, matrix: Matrix) -> None:
        super().__init__()
        self._matrix = matrix
        self._rows, self._columns = len(matrix.rows), len(matrix.headings) - 1
        self._chosen: tuple[int, int] | None = None
        self.setAccessibleName(matrix.title)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumHeight(11 * (self._rows + 1))

    def cell_rect(self, row: int, column: int) -> QRectF:
        """Row -1 holds the labels of the columns."""
        side = max(self.fontMetrics().horizontalAdvance(as_text(cells[0].value)) for cells in self._matrix.rows) + 14
        width = min((self.width() * 0.68 - side) / self._columns, _WIDEST_CELL)
        height = min((self.height() - 2 * _MARGIN) / (self._rows + 1), _TALLEST_CELL)
        return QRectF(side + column * width, _MARGIN + (row + 1) * height, width, height)

    def paintEvent(self, _event: QPaintEvent) -> None:
        matrix, corner = self._matrix, self.cell_rect(-1, self._columns)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("paper"))
            painter.setPen(colour("muted"))
            legend = [
                f"↕ {matrix.headings[0].text}",
                f"↔ {matrix.headings[1].group}",
                _("Click a cell to show only its rows."),
                matrix.note,
            ]
            room = QRectF(corner.topLeft() + QPointF(14, 4), QPointF(self.width() - _MARGIN, self.height()))
            painter.drawText(room, Qt.TextFlag.TextWordWrap, "\n".join(legend))
            font = QFont(self.font())
            font.setPixelSize(min(self.fontInfo().pixelSize(), max(8, int(corner.height()) - 1)))
            painter.setFont(font)
            for column, heading in enumerate(matrix.headings[1:]):
                painter.drawText(self.cell_rect(-1, column), _CENTRE, heading.text)
            for row in range(self._rows):
                self._paint_row(painter, row)
            if self._chosen:
                painter.setPen(QPen(colour("accent"), 2))
                painter.drawRect(self.cell_rect(*self._chosen))

    def _paint_row(self, painter: QPainter, row: int) -> None:
        name, *cells = self._matrix.rows[row]
        first, plain = self.cell_rect(row, 0), painter.font()
        bold = QFont(plain)
        bold.setBold(True)
        painter.setPen(colour("muted"))
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        painter.drawText(QRectF(0, first.top(), first.left() - 6, first.height()), right, as_text(name.value))
        for column, cell in enumerate(cells):
            rect = self.cell_rect(row, column).adjusted(0, 0, -1, -1)
            painter.fillRect(rect, colour(cell.tone or "panel"))
            painter.setPen(colour("muted"))
            painter.drawText(
                rect.adjusted(3, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, self._matrix.letters[row][column]
            )
            painter.setFont(bold)
            painter.setPen(colour("ink"))
            painter.drawText(rect, _CENTRE, as_text(cell.value))
            painter.setFont(plain)

    def _choose(self, row: int, column: int) -> None:
        self._chosen = row, column
        self.update()
        self.picked.emit(self._matrix.cell_marks[row][column])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        first = self.cell_rect(0, 0)
        offset = event.position() - first.topLeft()
        row, column = int(offset.y() // first.height()), int(offset.x() // first.width())
        if 0 <= row < self._rows and 0 <= column < self._columns:
            self._choose(row, column)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in _STEPS:
            super().keyPressEvent(event)
            return
        (row, column), (down, across) = self._chosen or (0, 0), _STEPS[event.key()]
        self._choose((row + down) % self._rows, (column + across) % self._columns)
