"""The box in which a cell or a node is typed in place."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QRect, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QTextCursor
from PySide6.QtWidgets import QCompleter, QPlainTextEdit, QWidget

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_TABS = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
_ARROWS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Left, Qt.Key.Key_Right)


def typed_text(event: QKeyEvent) -> str:
    """The character that starts typing over a cell or node, if the key is one."""
    held = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
    # Windows reports AltGr as Ctrl and Alt together.
    shortcut = held in (Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier)
    return event.text() if event.text().isprintable() and not shortcut else ""


class TypingBox(QPlainTextEdit):
    """Ends once: with its text and the key that ended it (0 for none), or with None on Escape."""

    ended = Signal(object, int)

    def __init__(self, parent: QWidget, text: str, completions: Sequence[str] = ()) -> None:
        super().__init__(text, parent)
        self.setObjectName("typing")
        self.arrows_end = False
        """As in Excel when one types over a cell."""
        self._done = False
        self._least_height = 0
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.moveCursor(QTextCursor.MoveOperation.End)
        self.completer = QCompleter(list(completions), self)
        self.completer.setWidget(self)
        self.completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.completer.setFilterMode(Qt.MatchFlag.MatchContains)
        if popup := self.completer.popup():
            popup.setObjectName("completions")
        self.completer.activated.connect(self._take)
        self.textChanged.connect(self._grow)

    def open_at(self, area: QRect) -> None:
        self._least_height = area.height()
        self.setGeometry(area)
        self.show()
        self.setFocus()
        self._grow()

    def finish(self, key: int = 0, *, keep: bool = True) -> None:
        if self._done:
            return
        self._done = True
        self._hide_completions()
        if self.window().focusWidget() is self and (parent := self.parentWidget()):
            parent.setFocus()
        self.hide()
        self.deleteLater()
        self.ended.emit(self.toPlainText() if keep else None, key)

    def event(self, event: QEvent) -> bool:
        """While the box has nothing of its own to undo, Ctrl+Z is the project's."""
        undo = isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Undo)
        if undo and event.type() == QEvent.Type.ShortcutOverride and not self.document().isUndoAvailable():
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        breaks_line = event.modifiers() & (Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.ShiftModifier)
        if key in _ENTER and breaks_line:
            self.insertPlainText("\n")
        elif key in _ENTER or key in _TABS or (self.arrows_end and key in _ARROWS):
            self._take_highlighted()
            self.finish(Qt.Key.Key_Return if key in _ENTER else key)
        elif key == Qt.Key.Key_Escape:
            self.finish(keep=False)
        else:
            super().keyPressEvent(event)
            if event.text():
                self._offer_completions()

    def focusNextPrevChild(self, _next: bool) -> bool:
        return False

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason):
            self.finish()

    def _grow(self) -> None:
        lines = self.document().size().height()
        needed = lines * self.fontMetrics().lineSpacing() + 2 * self.document().documentMargin() + 6
        self.resize(self.width(), max(self._least_height, int(needed)))

    def _offer_completions(self) -> None:
        self.completer.setCompletionPrefix(self.toPlainText())
        if len(self.toPlainText()) > 1 and self.completer.completionCount():
            self.completer.complete(QRect(0, 0, max(self.width(), 320), self.height()))
        else:
            self._hide_completions()

    def _hide_completions(self) -> None:
        if popup := self.completer.popup():
            popup.hide()

    def _take_highlighted(self) -> None:
        popup = self.completer.popup()
        if popup and popup.isVisible() and popup.currentIndex().isValid():
            self._take(popup.currentIndex().data())

    def _take(self, text: str) -> None:
        self.setPlainText(text)
        self.moveCursor(QTextCursor.MoveOperation.End)
