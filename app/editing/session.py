"""An open project: its edits, their history, its working copy and its file."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from app.editing.edit import Edit
from models.project.problems import Place
from models.project.project import Change, Project
from models.store.project_file import read_project, write_project
from models.store.working_copy import Leftover, WorkingCopy, remove_copy


@dataclass(frozen=True, eq=False)
class Step:
    label: str
    changes: Sequence[Change]
    place: Place | None
    """Where the user was, so that undo can show what it undid."""


class Session:
    def __init__(self, project: Project, path: Path | None = None, *, unsaved: bool = False) -> None:
        self.project = project
        self.path = path
        self.listeners: list[Callable[[Sequence[Change]], None]] = []
        self.done: list[Step] = []
        self.undone: list[Step] = []
        self.copy_error: OSError | None = None
        """Why the working copy is behind, if it is. The work is then in memory alone."""
        self._saved_at: list[Step] | None = None if unsaved else []
        self._copy = WorkingCopy()
        self._publish(())

    @classmethod
    def open(cls, path: Path) -> "Session":
        return cls(read_project(path), path.absolute())

    @classmethod
    def recover(cls, leftover: Leftover) -> "Session":
        session = cls(read_project(leftover.path), leftover.origin, unsaved=True)
        if session.copy_error is None:
            remove_copy(leftover.path)
        return session

    @property
    def unsaved(self) -> bool:
        return self._saved_at != self.done[-1:]

    @contextmanager
    def edit(self, label: str, place: Place | None = None) -> Iterator[Edit]:
        """One undo step. An exception inside leaves the project as it was."""
        edit = Edit(self.project)
        try:
            yield edit
            changes = edit.finish()
        except BaseException:
            edit.roll_back()
            raise
        if changes:
            self.done.append(Step(label, changes, place))
            self.undone.clear()
            self._publish(changes)

    def undo(self) -> Step:
        step = self.done.pop()
        self.undone.append(step)
        self._apply([change.reversed() for change in step.changes])
        return step

    def redo(self) -> Step:
        step = self.undone.pop()
        self.done.append(step)
        self._apply(step.changes)
        return step

    def save(self, path: Path) -> None:
        write_project(self.project, path)
        self.path = path.absolute()
        self._saved_at = self.done[-1:]
        self._publish(())

    def close(self) -> None:
        self._copy.discard()

    def _apply(self, changes: Sequence[Change]) -> None:
        for change in changes:
            self.project.put(change.id, change.after)
        self._publish(changes)

    def _publish(self, changes: Sequence[Change]) -> None:
        try:
            self._copy.commit(self.project, changes, self.path, self.unsaved)
            self.copy_error = None
        except OSError as error:
            self.copy_error = error
        for listener in self.listeners:
            listener(changes)
