"""Finds nodes by their text or code, in collapsed branches too."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QToolButton, QWidget

from app.drawing.folding import ancestors
from app.drawing.shapes import Node
from resources.language import _
from widgets.look.controls import action, fill, label

if TYPE_CHECKING:
    from widgets.canvas.editor import CanvasEditor


def searchable(text: str) -> str:
    """Russian is often typed with е for ё."""
    return text.casefold().replace("ё", "е")


class SearchBar(QWidget):
    def __init__(self, editor: "CanvasEditor") -> None:
        super().__init__()
        self._editor = editor
        self._texts: dict[Node, str] | None = None
        self._opened: set[Node] = set()
        """The branches that were expanded to show a match; they collapse again for the next."""
        self.matches: list[Node] = []
        self.text = QLineEdit(placeholderText=_("Words of a description, or a code"))
        self.text.setAccessibleName(_("Find"))
        self.text.setMaximumWidth(360)
        self.text.textChanged.connect(lambda: self.step(0))
        self.count = label(role="muted", wrap=False)
        previous = self._button(_("Previous match"), -1, "Shift+F3", "mdi6.chevron-up")
        following = self._button(_("Next match"), 1, "F3", "mdi6.chevron-down")
        close = QToolButton()
        close.setDefaultAction(action(self, _("Close the search"), self.dismiss, icon_name="mdi6.close"))
        row = fill(QHBoxLayout(self), self.text, previous, following, self.count, None, close, margin=4, spacing=4)
        row.setStretch(0, 4)
        self.hide()

    def _button(self, text: str, step: int, shortcut: str, icon: str) -> QToolButton:
        made, button = action(self, text, lambda: self.step(step), shortcut, icon), QToolButton()
        self._editor.addAction(made)
        button.setDefaultAction(made)
        return button

    def start(self) -> None:
        self.show()
        self.text.setFocus()
        self.text.selectAll()
        self._mark()

    def dismiss(self) -> None:
        self.hide()
        self._opened = set()
        self._mark()
        self._editor.view.setFocus()

    def forget(self) -> None:
        """The diagram changed."""
        self._texts, self._opened = None, set()
        if not self.isHidden():
            self._mark()

    def step(self, by: int) -> None:
        """From the selected match; with 0, stay on it if it still matches."""
        self.show()
        self._mark()
        if self.matches:
            selected = self._editor.view.selected
            at = self.matches.index(selected) + by if selected in self.matches else min(by, 0)
            self._show(self.matches[at % len(self.matches)])
            self._mark()

    def _show(self, match: Node) -> None:
        editor = self._editor
        folded = editor.folded | self._opened
        self._opened = folded.intersection(ancestors(editor.outline, match))
        if editor.folded != folded - self._opened:
            editor.set_folded(folded - self._opened)
        editor.select(match)

    def _mark(self) -> None:
        words = [] if self.isHidden() else searchable(self.text.text()).split()
        outline, view = self._editor.outline, self._editor.view
        if words and self._texts is None:
            nodes = (node for _depth, node in outline.walk())
            self._texts = {node: searchable(f"{outline.text(node)} {outline.tag(node)}") for node in nodes}
        texts = self._texts if words and self._texts else {}
        self.matches = [node for node, text in texts.items() if all(word in text for word in words)]
        at = self.matches.index(view.selected) + 1 if view.selected in self.matches else "–"
        found = _("{number} of {count}").format(number=at, count=len(self.matches))
        self.count.setText(found if self.matches else _("Nothing found") if words else "")
        view.found = self.matches
        view.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            super().keyPressEvent(event)
