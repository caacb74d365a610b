"""The main window: the start page, or one project."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from models.project.problems import Place
from models.store.replacing import cause_of
from resources.language import _
from widgets.look.controls import discard, label, show_text
from widgets.shell.appearance import apply_preferences
from widgets.shell.files import Files
from widgets.shell.menus import Menus
from widgets.shell.preferences import stored
from widgets.shell.start_page import StartPage

if TYPE_CHECKING:
    from app.editing.session import Session
    from widgets.shell.project_view import ProjectView
    from widgets.workspace.workspace import Workspace


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.view: ProjectView | None = None
        self.menus: Menus | None = None
        self.files = Files(self)
        # Not a status message, which the next one would replace.
        self.danger = label(role="error", wrap=False)
        self.statusBar().addPermanentWidget(self.danger)
        self.resize(1366, 740)
        self.setAcceptDrops(True)
        self._build(None)

    @property
    def workspace(self) -> "Workspace | None":
        return self.view.workspace if self.view else None

    def project_name(self) -> str:
        if self.workspace is None:
            return ""
        path = self.workspace.session.path
        return path.stem if path else self.workspace.project.settings.title or _("Untitled")

    def say(self, text: str) -> None:
        self.statusBar().showMessage(text, 6000)

    def show_session(self, session: "Session | None") -> None:
        left = self.workspace.session if self.workspace else None
        self._build(session)
        if left:
            # Not sooner: a box that loses the focus enters its text, and that would start a new working copy.
            left.close()
        self.files.lock.hold(session.path if session else None)
        if self.view:
            from widgets.shell.layout_memory import restore_tabs

            restore_tabs(self.view)

    def prefer(self, key: str, value: str) -> None:
        """Change the language or the theme. Every widget is made anew; the session and its history stay."""
        stored().setValue(key, value)
        if self.view is None:
            apply_preferences()
            self._build(None)
            return
        self.view.workspace.finish_typing.emit()
        places = [Place(tab.editor.document_id) for tab in self.view.open_tabs()]
        current = self.view.workspace.place
        apply_preferences()
        self._build(self.view.workspace.session)
        for place in filter(None, [*places, current]):
            self.view.visit(place)

    def export(self) -> None:
        from widgets.shell.exporting import export

        assert self.workspace
        export(self, self.workspace)

    def _build(self, session: "Session | None") -> None:
        if self.view:
            from widgets.shell.layout_memory import remember_layout

            remember_layout(self.view)
            self.view.workspace.close()
        if self.menus:
            self.removeToolBar(self.menus.toolbar)
            discard(self.menus.toolbar)
        if old := self.takeCentralWidget():
            old.setParent(self)
            discard(old)
        self.view = self._project_view(session) if session else None
        page = self.view or StartPage(self.files)
        self.setCentralWidget(page)
        # Now, not at the next turn of events: a window that becomes active before then gives nothing the
        # keyboard, and the editor's own keys are dead.
        page.show()
        self.menus = Menus(self)
        self.setMenuBar(self.menus)
        self.addToolBar(self.menus.toolbar)
        self.menus.toolbar.setVisible(session is not None)
        self.statusBar().clearMessage()
        self._show_state()

    def _project_view(self, session: "Session") -> "ProjectView":
        # Imported here, so that the start page does not wait for the editors and the store.
        from widgets.shell.layout_memory import restore_layout
        from widgets.shell.project_view import ProjectView
        from widgets.workspace.workspace import Workspace

        view = ProjectView(Workspace(session))
        view.workspace.setParent(view)
        view.workspace.changed.connect(self._show_state)
        view.workspace.told.connect(self.say)
        restore_layout(view)
        return view

    def _show_state(self) -> None:
        session = self.workspace.session if self.workspace else None
        self.setWindowTitle(f"{self.project_name()}[*] — Riskdesk" if session else "Riskdesk[*]")
        self.setWindowModified(bool(session and session.unsaved))
        warning, error = _("Work cannot be kept for recovery ({cause}). Save often."), session and session.copy_error
        show_text(self.danger, warning.format(cause=cause_of(error)) if error else "")

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        # Later, or the file manager would hang for as long as a dialog is open.
        QTimer.singleShot(0, self, lambda: self.files.take_dropped(paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_close():
            event.ignore()
            return
        if self.workspace:
            self.show_session(None)
        stored().setValue("geometry", self.saveGeometry())
