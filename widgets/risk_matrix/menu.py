"""The risk matrix, in the Tools menu."""

from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from resources.language import _
from widgets.look.controls import action
from widgets.workspace.workspace import Workspace


def edit_matrix(parent: QWidget, workspace: Workspace) -> None:
    from widgets.risk_matrix.dialog import MatrixDialog

    workspace.finish_typing.emit()
    dialog = MatrixDialog(parent.window(), workspace)
    dialog.exec()
    dialog.deleteLater()


def entries(parent: QWidget, workspace: Workspace) -> dict[str, list[QAction]]:
    return {"tools": [action(parent, _("Risk matrix…"), partial(edit_matrix, parent, workspace), "", "mdi6.grid")]}
