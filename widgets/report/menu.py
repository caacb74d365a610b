"""Printing, in the File menu."""

from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from resources.language import _
from widgets.look.controls import action
from widgets.workspace.workspace import Workspace


def print_preview(parent: QWidget, workspace: Workspace) -> None:
    from widgets.report.printing import preview

    preview(parent.window(), workspace)


def entries(parent: QWidget, workspace: Workspace) -> dict[str, list[QAction]]:
    run = partial(print_preview, parent, workspace)
    return {"file": [action(parent, _("Preview and print…"), run, "Ctrl+P", "mdi6.printer-outline")]}
