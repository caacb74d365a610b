"""The button that opens the decision panel of an RCM worksheet."""

from PySide6.QtGui import QAction

from models.maintenance.records import RCM_FORM
from resources.language import _
from widgets.look.controls import action, captioned
from widgets.workspace.editor import Editor


def actions(editor: Editor) -> list[QAction]:
    if getattr(editor.document, "form", "") != RCM_FORM:
        return []

    def show() -> None:
        from widgets.maintenance.panel import DecisionPanel

        editor.workspace.finish_typing.emit()
        panel = editor.findChild(DecisionPanel) or DecisionPanel(editor)
        panel.show()
        panel.activateWindow()

    return [
        captioned(action(editor, _("Choose the policy step by step"), show, "F7", "mdi6.directions-fork"), _("Decide"))
    ]
