"""Parameters and common-cause groups, in the Tools menu."""

from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from resources.language import _
from widgets.look.controls import action
from widgets.workspace.workspace import Workspace


def _show(parent: QWidget, workspace: Workspace, *, groups: bool) -> None:
    from app.quantification.lists import GROUPS, PARAMETERS
    from widgets.quantification.list_dialog import ListDialog

    workspace.finish_typing.emit()
    dialog = ListDialog(parent.window(), workspace, GROUPS if groups else PARAMETERS)
    dialog.exec()
    dialog.deleteLater()


def entries(parent: QWidget, workspace: Workspace) -> dict[str, list[QAction]]:
    show = partial(_show, parent, workspace)
    parameters = action(parent, _("Parameters…"), partial(show, groups=False))
    return {"tools": [parameters, action(parent, _("Common-cause groups…"), partial(show, groups=True))]}
