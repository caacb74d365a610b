"""The file's cells as they stand, under a row of boxes that say what each column will become."""

from collections.abc import Sequence
from functools import partial
from itertools import islice

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem

from app.spreadsheets.columns import form_columns
from app.spreadsheets.notices import Notice, condensed
from app.spreadsheets.plan import EXTRA, LEFT_OUT, Plan
from app.spreadsheets.reading.page import column_letters, text_of
from app.spreadsheets.transfer import Outcome
from app.worksheet.checks import full_heading
from resources.language import _
from widgets.look.controls import tooltip
from widgets.look.theme import colour

ROWS_SHOWN = 200
_MOST_NAMED = 500
_NARROWEST, _WIDEST = 80, 210
_LONGEST_TEXT = 300


class _RoleBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling across the table must not change what a column means."""
        event.ignore()


class _BoxHeader(QHeaderView):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.boxes: list[QComboBox] = []
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        self.sectionResized.connect(lambda: self.arrange())

    def sizeHint(self) -> QSize:
        return QSize(0, 2 * self.fontMetrics().height() + 22)

    def arrange(self) -> None:
        top = self.fontMetrics().height() + 6
        for section, box in enumerate(self.boxes):
            left, width = self.sectionViewportPosition(section), self.sectionSize(section)
            box.setGeometry(left + 2, top, width - 5, self.sizeHint().height() - top - 3)


class SheetView(QTableWidget):
    assigned = Signal(int, str)
    """A column of the file, and its new key."""

    def __init__(self) -> None:
        super().__init__()
        self._header = _BoxHeader()
        self._rows: list[int] = []
        self._columns: list[int] = []
        self.setHorizontalHeader(self._header)
        self.setAccessibleName(_("Cells of the file"))
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalScrollBar().valueChanged.connect(lambda: self._header.arrange())

    def box(self, column: int) -> QComboBox:
        return self._header.boxes[self._columns.index(column)]

    def show_plan(self, plan: Plan) -> None:
        survey = plan.survey
        self._columns = survey.columns
        self.clear()
        self._show_rows(plan, ())
        self.setColumnCount(len(self._columns))
        self.setHorizontalHeaderLabels([column_letters(column) for column in self._columns])
        for box in self._header.boxes:
            box.hide()
            box.deleteLater()
        self._header.boxes = [self._new_box(column) for column in self._columns]
        self.show_roles(plan)
        for section, (column, box) in enumerate(zip(self._columns, self._header.boxes, strict=True)):
            texts = [box.currentText() + "mmm", *(text_of(each)[:40] for each in survey.body.usual(column)[:20])]
            needed = max(map(self.fontMetrics().horizontalAdvance, texts)) + 12
            self.setColumnWidth(section, max(_NARROWEST, min(_WIDEST, needed)))
        self._header.arrange()
        self.verticalScrollBar().setValue(max(0, sum(row < survey.header.top for row in self._rows) - 2))

    def _show_rows(self, plan: Plan, notices: Sequence[Notice]) -> None:
        """The first ones, and those further down that a warning names."""
        survey = plan.survey
        rows = (row for row in survey.page.rows if plan.start <= row < (survey.body.next_table or row + 1))
        named = (notice.row for notice in notices if notice.row is not None)
        self._rows = sorted({*islice(rows, ROWS_SHOWN), *islice(named, _MOST_NAMED)})
        self.setRowCount(len(self._rows))
        self.setVerticalHeaderLabels([str(row + 1) for row in self._rows])

    def _new_box(self, column: int) -> QComboBox:
        box = _RoleBox(self._header.viewport())
        box.setAccessibleName(_("Column {letters}").format(letters=column_letters(column)))
        box.setMaxVisibleItems(24)
        box.activated.connect(partial(self._on_activated, column))
        box.show()
        return box

    def _on_activated(self, column: int, index: int) -> None:
        self.assigned.emit(column, self.box(column).itemData(index))

    def show_roles(self, plan: Plan) -> None:
        offered = {EXTRA: _("Extra column"), LEFT_OUT: _("Leave out")}
        offered |= {column.key: full_heading(column) for column in form_columns(plan, whole=True)}
        widest = max(map(self.fontMetrics().horizontalAdvance, offered.values()))
        for column, box in zip(self._columns, self._header.boxes, strict=True):
            box.clear()
            for key, text in offered.items():
                box.addItem(text, key)
            box.setCurrentIndex(max(0, box.findData(plan.keys[column])))
            box.setToolTip(tooltip(box.currentText()))
            box.view().setMinimumWidth(min(520, widest + 50))

    def show_outcome(self, plan: Plan, outcome: Outcome) -> None:
        header = plan.survey.header
        self._show_rows(plan, condensed(outcome.notices))
        faults = {(each.row, each.column): each.text for each in outcome.notices}
        for at, row in enumerate(self._rows):
            for section, column in enumerate(self._columns):
                item = QTableWidgetItem(" ".join(text_of(plan.survey.page.at(row, column))[:_LONGEST_TEXT].split()))
                font, unused = item.font(), row in outcome.left_out or plan.keys[column] == LEFT_OUT
                font.setBold(header.top <= row <= header.bottom)
                font.setStrikeOut(unused and row >= header.top)
                item.setFont(font)
                item.setToolTip(tooltip(faults.get((row, column)) or outcome.left_out.get(row) or item.text()))
                item.setForeground(colour("muted" if unused or row < header.top else "ink"))
                if font.bold() or (row, column) in faults:
                    item.setBackground(colour("symbol" if font.bold() else "warning"))
                self.setItem(at, section, item)

    def go_to(self, row: int | None, column: int | None) -> None:
        self.setCurrentCell(_index(self._rows, row), _index(self._columns, column))


def _index(shown: Sequence[int], wanted: int | None) -> int:
    return shown.index(wanted) if wanted is not None and wanted in shown else 0
