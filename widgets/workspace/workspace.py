"""The open project as widgets see it. They change it through `run` alone."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, Signal

from app.editing.edit import Edit
from app.editing.session import Session, Step
from models.project.problems import InputError, Place
from models.project.project import Change, Project
from models.project.records import Document
from widgets.workspace.analyses import Analyses


class Workspace(QObject):
    changed = Signal(object)
    """With the changes of an edit, an undo or a redo; with none after a save."""
    selected = Signal()
    visit = Signal(object)
    """Asks the window to open a place."""
    refused = Signal(str)
    told = Signal(str)
    """A note for the status bar."""
    finish_typing = Signal()
    """Whatever is half typed is to be entered now: a save or a command follows."""

    def __init__(self, session: Session, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.session = session
        self.place: Place | None = None
        self.analyses = Analyses(session.project, self)
        session.listeners.append(self._on_changes)

    @property
    def project(self) -> Project:
        return self.session.project

    @property
    def document(self) -> Document | None:
        return self.project.find(Document, self.place.document) if self.place else None

    def select(self, place: Place | None) -> None:
        if place != self.place:
            self.place = place
            self.selected.emit()

    def attempt(self, label: str, action: Callable[[Edit], object]) -> str:
        """One undo step. Returns why it was refused, if it was. A Place that the action returns is opened."""
        try:
            with self.session.edit(label.rstrip("…"), self.place) as edit:
                outcome = action(edit)
        except InputError as error:
            return str(error)
        if isinstance(outcome, Place):
            self.visit.emit(outcome)
        return ""

    def run(self, label: str, action: Callable[[Edit], object]) -> bool:
        """As `attempt`, with a refusal shown above the editor."""
        refusal = self.attempt(label, action)
        self.refused.emit(refusal)
        return not refusal

    def undo(self) -> None:
        self.finish_typing.emit()
        if self.session.done:
            self._show(self.session.undo())

    def redo(self) -> None:
        self.finish_typing.emit()
        if self.session.undone:
            self._show(self.session.redo())

    def close(self) -> None:
        self.analyses.close()
        self.session.listeners.remove(self._on_changes)

    def _show(self, step: Step) -> None:
        self.refused.emit("")
        restored = [each for change in step.changes if (each := self.project.find(Document, change.id))]
        if restored and not (step.place and step.place.document in {each.id for each in restored}):
            self.visit.emit(Place(restored[0].id))
        elif step.place and step.place.document in self.project:
            self.visit.emit(self._surviving(step.place))

    def _surviving(self, place: Place) -> Place:
        gone = any(id and id not in self.project for id in (place.record, place.parent, *place.selected))
        return Place(place.document) if gone else place

    def _on_changes(self, changes: Sequence[Change]) -> None:
        if changes:
            self.analyses.invalidate()
        if self.place:
            self.place = self._surviving(self.place) if self.place.document in self.project else None
        self.changed.emit(changes)
