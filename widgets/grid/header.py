"""Column headings that wrap, under a row of group headings."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QWidget

from widgets.grid.model import SheetModel
from widgets.look.theme import colour

_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap


class GroupedHeader(QHeaderView):
    def __init__(self, model: SheetModel, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self._model = model
        self.setSectionsClickable(True)

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), 2 * self.fontMetrics().height() + 14)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        column = self._model.sheet.columns[section]
        painter.save()
        painter.setClipRect(rect)
        if column.group:
            self._paint_box(painter, self._group_rect(section, rect), column.group)
            rect = rect.adjusted(0, rect.height() // 2, 0, 0)
        self._paint_box(painter, rect, column.heading)
        painter.restore()

    def _group_rect(self, section: int, rect: QRect) -> QRect:
        columns = self._model.sheet.columns
        first = last = section
        while first and columns[first - 1].group == columns[section].group:
            first -= 1
        while last + 1 < len(columns) and columns[last + 1].group == columns[section].group:
            last += 1
        left, right = self.sectionViewportPosition(first), self.sectionViewportPosition(last)
        return QRect(left, rect.top(), right + self.sectionSize(last) - left, rect.height() // 2)

    def _paint_box(self, painter: QPainter, rect: QRect, text: str) -> None:
        painter.fillRect(rect, colour("panel"))
        painter.setPen(colour("rule"))
        painter.drawPolyline([rect.topRight(), rect.bottomRight(), rect.bottomLeft()])
        painter.setPen(colour("ink"))
        painter.drawText(rect.adjusted(2, 0, -2, 0), _CENTRED, text)
