"""Large buttons with an icon, a title and a line of explanation."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from widgets.look.controls import fill, label
from widgets.look.theme import icon


class Card(QPushButton):
    reached = Signal()

    def __init__(self, icon_name: str, title: str, note: str, run: Callable[[], object]) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.setAccessibleName(title)
        self.setAccessibleDescription(note)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        picture = QLabel()
        picture.setPixmap(icon(icon_name, "accent").pixmap(QSize(28, 28)))
        words = [label(title, "heading"), *([label(note, "muted")] if note else [])]
        text = fill(QVBoxLayout(), None, *words, None, spacing=2)
        self._row = fill(QHBoxLayout(self), picture, text, margin=10, spacing=12)
        self._row.setStretch(1, 1)
        self.clicked.connect(lambda: run())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Outside a dialog Qt's button ignores Enter, and takes Down for Right."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._go_to_next_row(1 if event.key() == Qt.Key.Key_Down else -1)
        else:
            super().keyPressEvent(event)

    def _go_to_next_row(self, direction: int) -> None:
        page = self.parentWidget()
        assert page
        beyond = [each for each in page.findChildren(Card) if (each.y() - self.y()) * direction > 0]
        nearest = min(beyond, key=lambda each: (abs(each.y() - self.y()), abs(each.x() - self.x())), default=self)
        nearest.setFocus()
        nearest.reached.emit()

    def sizeHint(self) -> QSize:
        return self._row.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self._row.minimumSize()


def card_grid(cards: Sequence[Card], columns: int) -> QGridLayout:
    grid = QGridLayout()
    grid.setSpacing(8)
    for number, card in enumerate(cards):
        grid.addWidget(card, number // columns, number % columns)
    for column in range(columns):
        grid.setColumnStretch(column, 1)
    return grid


class CardPage(QScrollArea):
    """A centred column that scrolls."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        page, middle = QWidget(), QWidget()
        middle.setMaximumWidth(1080)
        self.column = fill(QVBoxLayout(middle), margin=24, spacing=8)
        fill(QHBoxLayout(page), None, middle, None).setStretch(1, 100)
        self.setWidget(page)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous() and (first := self.findChild(Card)):
            first.setFocus()

    def add_section(self, title: str, cards: Sequence[Card], columns: int = 3) -> None:
        if cards:
            self.column.addSpacing(12)
            self.column.addWidget(label(title, "figure"))
            self.column.addLayout(card_grid(cards, columns))
        for card in cards:
            card.reached.connect(partial(self.ensureWidgetVisible, card))
