"""The menu bar and the main toolbar.

A subject adds entries in widgets/<subject>/menu.py, whose `entries(parent, workspace)` gives actions
by menu: "file", "edit", "view" or "tools". Importing that module must stay cheap.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar, QToolBar, QToolButton

from app import __version__
from models.project.discovery import subject_modules
from resources.language import LANGUAGES, _, language
from widgets.look.controls import action, menu_text, separator
from widgets.look.dialogs import tell
from widgets.look.theme import icon
from widgets.shell.preferences import dark_theme, recent_files

if TYPE_CHECKING:
    from widgets.shell.project_view import ProjectView
    from widgets.shell.window import MainWindow

Groups = Sequence[Sequence[QAction]]


class Menus(QMenuBar):
    """Made afresh for each project, language and theme."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__()
        self._window, self._view = window, window.view
        self.toolbar = QToolBar(_("Toolbar"), movable=False)
        self.toolbar.setIconSize(QSize(20, 20))
        self.toolbar.toggleViewAction().setVisible(False)
        self.toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._added: defaultdict[str, list[QAction]] = defaultdict(list)
        for module in subject_modules("widgets", "menu") if window.workspace else ():
            for name, actions in module.entries(self, window.workspace).items():
                self._added[name] += actions
        self._file_menu(self.addMenu(_("&File")))
        if self._view:
            self._edit_menu(self.addMenu(_("&Edit")), self._view)
            self._document_menu(self.addMenu(_("&Document")), self._view)
            self._view_menu(self.addMenu(_("&View")), self._view)
        else:
            self.addMenu(_("&View")).addActions(self._looks())
        if self._added["tools"]:
            self.addMenu(_("&Tools")).addActions(self._added["tools"])
        help = self.addMenu(_("&Help"))
        help.addActions([action(self, _("Manual"), self._manual, "F1"), action(self, _("About Riskdesk"), self._about)])

    def _manual(self) -> None:
        from widgets.shell.manual import show_manual

        show_manual(self._window)

    def _about(self) -> None:
        about = _(
            "Riskdesk {version}\n\nIt works offline and sends nothing anywhere. It is built on Qt, "
            "which is used under the LGPL 3; the manual's “Notices” page names all that it includes."
        )
        tell(self._window, about.format(version=__version__), warning=False)

    def _file_menu(self, menu: QMenu) -> None:
        files = self._window.files
        menu.addAction(
            action(self, _("New project"), files.new, "Ctrl+Shift+N" if self._view else "Ctrl+N; Ctrl+Shift+N")
        )
        keys = "Ctrl+O" if self._view else "Ctrl+O; Ctrl+I"
        open_ = action(self, _("Open…"), files.choose_and_open, keys, "mdi6.folder-open-outline")
        menu.addAction(open_)
        recent = menu.addMenu(_("Recent"))
        recent.aboutToShow.connect(lambda: self._list_recent(recent))
        menu.aboutToShow.connect(lambda: recent.setEnabled(bool(recent_files())))
        if self._view:
            save = action(self, _("Save"), files.save, "Ctrl+S", "mdi6.content-save-outline")
            export = action(self, _("Export…"), self._window.export, "Ctrl+E", "mdi6.export-variant")
            menu.addSeparator()
            menu.addActions([save, action(self, _("Save as…"), files.save_as, "Ctrl+Shift+S")])
            menu.addSeparator()
            import_ = action(self, _("Import, or copy from another project…"), files.choose_and_import, "Ctrl+I")
            menu.addActions([import_, export, *self._added["file"]])
            menu.addSeparator()
            menu.addAction(action(self, _("Close the project"), files.close, "Ctrl+Shift+W"))
            self.toolbar.addWidget(self._new_button(self._view))
            self.toolbar.addActions([open_, save, export])
        menu.addAction(action(self, _("Quit"), self._window.close, "Ctrl+Q"))

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in recent_files():
            menu.addAction(action(menu, str(path), partial(self._window.files.open, [path])))

    def _new_button(self, view: "ProjectView") -> QToolButton:
        from widgets.shell.new_documents import fill_new_menu

        self.new_menu = QMenu(_("New document"), self)
        self.new_menu.aboutToShow.connect(lambda: fill_new_menu(self.new_menu, view.workspace))
        button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setText(_("New document"))
        button.setIcon(icon("mdi6.plus-circle", "accent"))
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setMenu(self.new_menu)
        self.new_menu.menuAction().setShortcut("Ctrl+N")
        self.new_menu.menuAction().triggered.connect(button.showMenu)
        return button

    def _edit_menu(self, menu: QMenu, view: "ProjectView") -> None:
        self.undo = action(self, _("Undo"), view.workspace.undo, "Ctrl+Z", "mdi6.undo")
        self.redo = action(self, _("Redo"), view.workspace.redo, "Ctrl+Y; Ctrl+Shift+Z", "mdi6.redo")
        self.undo.setIconText(_("Undo"))
        self.redo.setIconText(_("Redo"))
        view.addActions(self._added["edit"])
        self._keep_filled(
            menu,
            lambda: [[self.undo, self.redo], view.tab.editor.edit_actions if view.tab else [], self._added["edit"]],
        )
        self.toolbar.addSeparator()
        self.toolbar.addActions([self.undo, self.redo])
        view.workspace.changed.connect(self._name_steps)
        self._name_steps()

    def _name_steps(self) -> None:
        assert self._view
        session = self._view.workspace.session
        for each, verb, steps in ((self.undo, _("Undo"), session.done), (self.redo, _("Redo"), session.undone)):
            each.setEnabled(bool(steps))
            each.setText(menu_text(f"{verb}: {steps[-1].label}" if steps else verb))

    def _document_menu(self, menu: QMenu, view: "ProjectView") -> None:
        close = action(self, _("Close the tab"), lambda: view.close_tab(view.tab), "Ctrl+W")
        view.addAction(close)

        def groups() -> Groups:
            own = [view.tab.command_entries(menu), [*view.tree.document_actions, close]] if view.tab else []
            return [[self.new_menu.menuAction()], *own]

        self._keep_filled(menu, groups)

    def _view_menu(self, menu: QMenu, view: "ProjectView") -> None:
        from widgets.shell.navigation import moves, panel_switches

        switches, steps, looks = panel_switches(view), moves(view), self._looks()
        panels = [*switches, view.results.enlarging]
        view.addActions([*panels, *steps, *self._added["view"]])

        def groups() -> Groups:
            for switch, panel in switches.items():
                switch.setChecked(not panel.isHidden())
            return [view.tab.editor.view_actions if view.tab else [], panels, steps, self._added["view"], looks]

        self._keep_filled(menu, groups)

    def _looks(self) -> list[QAction]:
        """The theme and the languages."""

        def choice(title: str, key: str, value: str, on: bool) -> QAction:
            made = action(self, title, partial(self._window.prefer, key, value))
            made.setCheckable(True)
            made.setChecked(on)
            return made

        dark = choice(_("Dark theme"), "theme", "light" if dark_theme() else "dark", dark_theme())
        languages = (choice(name, "language", code, code == language()) for code, name in LANGUAGES.items())
        return [dark, separator(self), *languages]

    def _keep_filled(self, menu: QMenu, groups: Callable[[], Groups]) -> None:
        def refill() -> None:
            menu.clear()
            for submenu in menu.findChildren(QMenu):
                submenu.deleteLater()
            for group in groups():
                menu.addActions(group)
                menu.addSeparator()

        assert self._view
        menu.aboutToShow.connect(refill)
        # The shortcuts of a hidden tab would stay alive in the menu.
        self._view.tabs.currentChanged.connect(lambda: menu.clear())
