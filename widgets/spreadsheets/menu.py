"""A worksheet from the table on the clipboard."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QWidget

from app.editing.edit import Edit
from models.project.problems import Place
from resources.language import _
from widgets.look.controls import action
from widgets.workspace.workspace import Workspace


def entries(parent: QWidget, workspace: Workspace) -> dict[str, list[QAction]]:
    return {"file": [action(parent, _("Import from the clipboard…"), lambda: _import(parent.window(), workspace))]}


def _import(parent: QWidget, workspace: Workspace) -> None:
    from app.importing.merging import add_documents
    from app.spreadsheets.reading.book import clipboard_book
    from widgets.shell.reading import show_warnings
    from widgets.spreadsheets.dialog import previewed

    workspace.finish_typing.emit()
    data = QApplication.clipboard().mimeData()
    text, html = (data.text(), data.html()) if data else ("", "")
    imported = previewed(parent, [lambda _encoding, separator: clipboard_book(text, html, separator)])
    if imported is None:
        return

    def add(edit: Edit) -> Place:
        return Place(add_documents(edit, imported.project, imported.project.documents())[0].id)

    workspace.run(_("Import"), add)
    show_warnings(parent, imported.warnings)
