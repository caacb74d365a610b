"""The boxes in which cells are typed: with completions for text, and with the scale's wording for a rating."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QPoint, QRect, QSize, QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from app.worksheet.cells import Cells, label_of, tone_of
from app.worksheet.scale_tables import range_text
from models.worksheet.forms import ColumnType
from models.worksheet.records import Grade
from resources.language import _
from widgets.look.controls import discard
from widgets.look.theme import colour
from widgets.look.typing_box import TypingBox

_STEPS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class TextBox(TypingBox):
    """Gathers its completions only when there is something to complete, so that the first key shows at once."""

    def __init__(self, parent: QWidget, text: str, completions: Callable[[], list[str]]) -> None:
        super().__init__(parent, text)
        self._completions: Callable[[], list[str]] | None = completions

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._completions and event.text() and event.text().isprintable() and self.toPlainText():
            self.completer.setModel(QStringListModel(self._completions(), self.completer))
            self._completions = None
        super().keyPressEvent(event)


class GradeBox(TypingBox):
    def __init__(self, parent: QWidget, text: str, cells: Cells, suggested: Sequence[Grade]) -> None:
        super().__init__(parent, text)
        self._cells, self._grades = cells, list(cells.grades.values())
        # A child of the window, not a popup, which would take the keys.
        self.list = QTreeWidget(parent.window(), columnCount=3)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.setObjectName("completions")
        self.list.setAccessibleName(cells.column.heading)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self._line = self.list.fontMetrics().height() + 6
        self._label_width = max(self.list.fontMetrics().horizontalAdvance(label_of(each)) for each in self._grades) + 18
        for grade in self._grades:
            self._add(grade, grade in suggested)
        self.list.itemClicked.connect(self._pick)
        self.textChanged.connect(self._highlight)
        self.ended.connect(lambda: discard(self.list))
        self.destroyed.connect(self.list.deleteLater)
        self._highlight()

    def _add(self, grade: Grade, suggested: bool) -> None:
        hint = f"{range_text(grade)}  ← {_('suggested')}" if suggested else range_text(grade)
        item = QTreeWidgetItem(self.list, [label_of(grade), grade.wording, hint])
        item.setSizeHint(0, QSize(self._label_width, self._line))
        item.setForeground(2, colour("accent" if suggested else "muted"))
        if tone := tone_of(grade):
            item.setBackground(0, colour(tone))

    def open_at(self, area: QRect) -> None:
        super().open_at(area)
        window, parent = self.window(), self.parentWidget()
        assert parent
        width = min(sum(self.list.sizeHintForColumn(at) for at in range(3)) + 24, window.width())
        height = min(self._line * len(self._grades) + 4, window.height() // 2)
        corner = parent.mapTo(window, self.pos())
        below = corner.y() + self.height()
        y = below if below + height <= window.height() else corner.y() - height
        # To the left, where it does not cover the other ratings and the risk.
        self.list.move(QPoint(max(0, corner.x() + self.width() - width), max(0, y)))
        self.list.resize(width, height)
        self.list.show()
        self.list.raise_()

    def _meant(self) -> Grade | None:
        """The grade that the text names, or, for a choice, the only one that it begins."""
        text = self.toPlainText().strip()
        if (value := self._cells.parse(text)) is not None and value in self._cells.grades:
            return self._cells.grades[value]
        begun = [grade for grade in self._grades if text and label_of(grade).casefold().startswith(text.casefold())]
        return begun[0] if len(begun) == 1 and self._cells.column.type is not ColumnType.RATING else None

    def _highlight(self) -> None:
        grade = self._meant()
        self.list.setCurrentIndex(self.list.model().index(self._grades.index(grade) if grade else -1, 0))

    def _pick(self, item: QTreeWidgetItem) -> None:
        self.setPlainText(item.text(0))
        self.finish()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS and not self.arrows_end:
            at = self.list.currentIndex().row()
            at = (at + _STEPS[event.key()]) % len(self._grades) if at >= 0 else 0
            self.setPlainText(label_of(self._grades[at]))
            self.selectAll()
        else:
            super().keyPressEvent(event)

    def finish(self, key: int = 0, *, keep: bool = True) -> None:
        if keep and (grade := self._meant()):
            self.setPlainText(label_of(grade))
        super().finish(key, keep=keep)
