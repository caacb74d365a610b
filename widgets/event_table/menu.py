"""Offers the table of events in the Tools menu."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from resources.language import _
from widgets.look.controls import action
from widgets.workspace.workspace import Workspace


def entries(parent: QWidget, workspace: Workspace) -> dict[str, list[QAction]]:
    def show() -> None:
        from widgets.event_table.window import EventsWindow

        workspace.finish_typing.emit()
        # A child of the project's view, so that it closes with the project.
        view = workspace.parent()
        assert isinstance(view, QWidget)
        window = view.findChild(EventsWindow) or EventsWindow(view, workspace)
        window.show()
        window.activateWindow()

    return {"tools": [action(parent, _("Table of events"), show, "Ctrl+Shift+E", "mdi6.table-edit")]}
