"""What a document's tab asks of its editor."""

from collections.abc import Sequence
from importlib import import_module
from typing import Any

from PySide6.QtCore import QPoint, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from app.kinds.descriptor import Kind
from app.kinds.registry import kind_of
from models.project.problems import Place
from models.project.project import Change
from models.project.records import Document
from widgets.workspace.workspace import Workspace


class Editor(QWidget):
    menu_wanted = Signal(QPoint)
    """Asks for the context menu at a point of the screen."""
    shows_results = False
    """It shows its own results and problems, so the panel under it folds away."""

    def __init__(self, workspace: Workspace, document: Document) -> None:
        super().__init__()
        self.workspace = workspace
        self.document_id = document.id
        self.kind: Kind[Any] = kind_of(document)
        self.edit_actions: list[QAction] = []
        """For the Edit menu and the context menu; those with an icon stand on the toolbar too."""
        self.view_actions: list[QAction] = []
        """For the View menu and the right of the toolbar."""

    @property
    def document(self) -> Document:
        return self.workspace.project.get(Document, self.document_id)

    @property
    def place(self) -> Place:
        return Place(self.document_id)

    def announce_place(self) -> None:
        """Call when the selection moves."""
        if self.workspace.place and self.workspace.place.document == self.document_id:
            self.workspace.select(self.place)

    def refresh(self, changes: Sequence[Change]) -> None:
        """The project changed. A hidden editor hears of all changes at once, when it is shown."""

    def show_result(self) -> None:
        """The document's result has arrived, or was found to be still current."""

    def go_to(self, place: Place) -> None:
        """Select the place and bring it into view."""

    def start_typing(self) -> None:
        """Open the selection for typing in place."""

    def finish_typing(self) -> None:
        """Enter whatever is half typed."""

    def light(self, marks: tuple[str, ...]) -> None:
        """A row of the results was picked."""


def create_editor(workspace: Workspace, document: Document) -> Editor:
    editor: Editor = import_module(f"widgets.{kind_of(document).editor}.editor").create(workspace, document)
    return editor
