"""The fields of whatever is selected."""

from app.kinds.documents import fields_at
from resources.language import _
from widgets.inspector.form import FieldForm
from widgets.workspace.workspace import Workspace


class Inspector(FieldForm):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.setAccessibleName(_("Inspector"))
        self.setMinimumWidth(220)
        workspace.selected.connect(self.refresh)
        workspace.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        place = self._workspace.place
        subject = (place.document, place.record) if place else None
        self.show_fields(fields_at(self._workspace.project, place), subject)
