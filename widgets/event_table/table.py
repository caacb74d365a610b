"""The grid of events, with Excel's habits: type to edit, and Enter moves down."""

from PySide6.QtCore import QAbstractItemModel, Qt
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QComboBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from app.event_table.columns import COLUMNS
from resources.language import _
from widgets.event_table.model import EventsModel, Index


class _Editors(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, EventsModel)
        options = model.cell(model.ids[index.row()], index.column()).options
        if not options:
            return super().createEditor(parent, option, index)
        box = QComboBox(parent)
        box.addItems(list(options.values()))
        box.activated.connect(lambda: self.commitData.emit(box))
        return box

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        model.setData(index, editor.property("currentText" if isinstance(editor, QComboBox) else "text"))


class EventsTable(QTableView):
    def __init__(self, model: EventsModel) -> None:
        super().__init__()
        self.setAccessibleName(_("Table of events"))
        self.setModel(model)
        self.setItemDelegate(_Editors(self))
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        header, letters = self.horizontalHeader(), self.fontMetrics()
        header.setDefaultAlignment(
            Qt.AlignmentFlag(Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextWordWrap.value)
        )
        header.setFixedHeight(3 * letters.lineSpacing() + 8)
        header.setHighlightSections(False)
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        for at, column in enumerate(COLUMNS):
            self.setColumnWidth(at, column.width * letters.horizontalAdvance("0"))

    def block(self) -> tuple[range, range]:
        """The selected rows and columns."""
        selection = self.selectionModel().selection()
        if selection.isEmpty():
            return range(0), range(0)
        area = selection.first()
        return range(area.top(), area.bottom() + 1), range(area.left(), area.right() + 1)

    def finish_typing(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)
