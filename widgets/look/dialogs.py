"""The few dialogs: a message, a question, and a choice from a long list."""

from collections.abc import Sequence

from PySide6.QtCore import QSortFilterProxyModel, QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QListView, QMessageBox, QVBoxLayout, QWidget

from resources.language import _
from widgets.look.controls import fill


def _message(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Riskdesk", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def tell(parent: QWidget, text: str, details: str = "", *, warning: bool = True) -> None:
    box = _message(parent, QMessageBox.Icon.Warning if warning else QMessageBox.Icon.Information, text)
    box.setDetailedText(details)
    box.addButton(_("OK"), QMessageBox.ButtonRole.AcceptRole)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget, text: str, *answers: str) -> int | None:
    """The index of the answer; None for Cancel, which is always offered. The first is the default."""
    box = _message(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(_("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def dialog_buttons(dialog: QDialog, accept: str) -> QDialogButtonBox:
    buttons = QDialogButtonBox()
    buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
    buttons.addButton(_("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


class Chooser(QDialog):
    def __init__(self, parent: QWidget, title: str, labels: Sequence[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(title.rstrip("…"))
        self.resize(560, 420)
        self._matches = QSortFilterProxyModel(self)
        self._matches.setSourceModel(QStringListModel(list(labels), self))
        self._matches.setFilterCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.search = QLineEdit(placeholderText=_("Type to search"))
        self.search.setAccessibleName(_("Type to search"))
        self.search.textChanged.connect(self._filter)
        self.list = QListView()
        self.list.setAccessibleName(self.windowTitle())
        self.list.setModel(self._matches)
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.doubleClicked.connect(self.accept)
        fill(QVBoxLayout(self), self.search, self.list, dialog_buttons(self, _("Choose")), margin=12, spacing=8)
        self._filter("")

    def chosen(self) -> int | None:
        index = self._matches.mapToSource(self.list.currentIndex())
        return index.row() if index.isValid() else None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.list.keyPressEvent(event)
        else:
            super().keyPressEvent(event)

    def _filter(self, text: str) -> None:
        self._matches.setFilterFixedString(text)
        self.list.setCurrentIndex(self._matches.index(0, 0))


def choose(parent: QWidget, title: str, labels: Sequence[str]) -> int | None:
    chooser = Chooser(parent, title, labels)
    chosen = chooser.chosen() if chooser.exec() else None
    chooser.deleteLater()
    return chosen
