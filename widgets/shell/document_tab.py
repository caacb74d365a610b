"""One open document: its toolbar, its hint and its editor."""

from collections.abc import Iterable, Sequence
from textwrap import shorten

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar, QToolButton, QVBoxLayout, QWidget

from models.project.discovery import subject_modules
from models.project.project import Change
from models.project.records import Document
from widgets.look.controls import fill, label, separator, show_text
from widgets.workspace.command_actions import CommandActions
from widgets.workspace.editor import create_editor
from widgets.workspace.workspace import Workspace

_LONGEST_TASK = 240


class DocumentTab(QWidget):
    def __init__(self, workspace: Workspace, document: Document) -> None:
        super().__init__()
        self.editor = create_editor(workspace, document)
        self._tools = [each for module in subject_modules("widgets", "tools") for each in module.actions(self.editor)]
        self.editor.addActions(self._tools)
        self.commands = CommandActions(self.editor)
        self.toolbar = QToolBar()
        self.toolbar.setIconSize(QSize(20, 20))
        self.toolbar.setAccessibleName(document.name)
        self.hint, self.refusal = label(role="hint"), label(role="refusal")
        self._missed: list[Change] = []
        fill(QVBoxLayout(self), self.toolbar, self.editor, self.refusal, self.hint).setStretch(1, 1)
        self.setFocusProxy(self.editor)
        self.refusal.hide()
        self.editor.menu_wanted.connect(self._show_menu)
        self.commands.replaced.connect(self._fill_toolbar)
        self._fill_toolbar()

    def note_changes(self, changes: Sequence[Change]) -> None:
        self._missed += changes

    def setVisible(self, visible: bool) -> None:
        # Showing resizes the editor before any signal tells of it, and it would measure records that are gone.
        if visible:
            self._refresh_editor()
        super().setVisible(visible)

    def _refresh_editor(self) -> None:
        if self._missed:
            changes, self._missed = self._missed, []
            self.editor.refresh(changes)

    def catch_up(self) -> None:
        """Called for the tab in view alone, so that an edit costs nothing in the others."""
        editor = self.editor
        self._refresh_editor()
        self.commands.update()
        # While a document is nearly empty, its notes say what it is to hold: a template's are its assignment.
        hint = editor.kind.hint(editor.workspace.project, editor.document)
        task = shorten(editor.document.notes.partition("\n")[0], _LONGEST_TASK, placeholder="…") if hint else ""
        show_text(self.hint, f"{task}\n{hint}".strip())

    def command_entries(self, menu: QMenu) -> list[QAction]:
        """What is particular to this kind of document. Submenus are made as children of `menu`."""
        return [*self._tools, *self.commands.entries(menu)]

    def _show_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.addActions([*self.editor.edit_actions, separator(menu), *self.command_entries(menu)])
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(point)

    def _fill_toolbar(self) -> None:
        self.toolbar.clear()
        self._add_buttons([*self.editor.edit_actions, *self._tools])
        self._add_buttons(self.commands.actions.values())
        spacer = QWidget()
        spacer.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.toolbar.addWidget(spacer)
        self._add_buttons(self.editor.view_actions)
        self.toolbar.setVisible(len(self.toolbar.actions()) > 1)

    def _add_buttons(self, actions: Iterable[QAction]) -> None:
        buttons = [each for each in actions if not each.icon().isNull()]
        if buttons and self.toolbar.actions():
            self.toolbar.addSeparator()
        self.toolbar.addActions(buttons)
        for each in buttons:
            if isinstance(button := self.toolbar.widgetForAction(each), QToolButton):
                if each.property("captioned"):
                    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
                if each.menu():
                    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
