"""Large buttons with an icon, a title and a line of explanation."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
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
    def __init__(self, icon_name: str, title: str, note: str, run: Callable[[], object]) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.setAccessibleName(title)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        picture = QLabel()
        picture.setPixmap(icon(icon_name, "accent").pixmap(QSize(28, 28)))
        words = [label(title, "heading"), *([label(note, "muted")] if note else [])]
        text = fill(QVBoxLayout(), None, *words, None, spacing=2)
        self._row = fill(QHBoxLayout(self), picture, text, margin=10, spacing=12)
        self._row.setStretch(1, 1)
        self.clicked.connect(lambda: run())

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

    def add_section(self, title: str, cards: Sequence[Card], columns: int = 3) -> None:
        if cards:
            self.column.addSpacing(12)
            self.column.addWidget(label(title, "figure"))
            self.column.addLayout(card_grid(cards, columns))
