"""An open project: its edits, their history, its working copy and its file."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from app.editing.edit import Edit
from models.project.problems import Place
from models.project.project import Change, Project
from models.store.consistency import check_storable
from models.store.project_file import OpenedFile, open_file, project_bytes, read_project
from models.store.replacing import write_bytes
from models.store.working_copy import Leftover, State, WorkingCopy, remove_copy


@dataclass(frozen=True, eq=False)
class Step:
    label: str
    changes: Sequence[Change]
    place: Place | None
    """Where the user was, so that undo can show what it undid."""


def _fingerprint(contents: bytes) -> str:
    return hashlib.sha256(contents).hexdigest()


class Session:
    def __init__(
        self,
        project: Project,
        path: Path | None = None,
        *,
        unsaved: bool = False,
        fingerprint: str = "",
        contents: bytes | None = None,
    ) -> None:
        self.project = project
        self.path = path
        self.listeners: list[Callable[[Sequence[Change]], None]] = []
        self.done: list[Step] = []
        self.undone: list[Step] = []
        self.copy_error: OSError | None = None
        """Why the working copy is behind, if it is. The work is then in memory alone."""
        self._saved_at: list[Step] | None = None if unsaved else []
        self._fingerprint = fingerprint
        self._copy = WorkingCopy(contents)
        self._publish(())

    @classmethod
    def open(cls, path: Path) -> "Session":
        return cls.of_file(open_file(path))

    @classmethod
    def of_file(cls, file: OpenedFile) -> "Session":
        current = None if file.backup else file.contents
        return cls(file.project, file.path, fingerprint=_fingerprint(file.contents), contents=current)

    @classmethod
    def recover(cls, leftover: Leftover) -> "Session":
        session = cls(read_project(leftover.path), leftover.origin, unsaved=True, fingerprint=leftover.fingerprint)
        if session.copy_error is None:
            remove_copy(leftover.path)
        return session

    def changed_on_disk(self) -> bool:
        """Whether saving would overwrite what someone else has saved meanwhile."""
        try:
            return self.path is not None and _fingerprint(self.path.read_bytes()) != self._fingerprint
        except OSError:
            return False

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
            check_storable(self.project, (change.after for change in changes if change.after))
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
        contents = project_bytes(self.project)
        write_bytes(path, contents)
        self.path, self._fingerprint = path.absolute(), _fingerprint(contents)
        self._saved_at = self.done[-1:]
        self._publish(())

    def close(self) -> None:
        self._copy.discard()

    def _apply(self, changes: Sequence[Change]) -> None:
        for change in changes:
            self.project.put(change.id, change.after)
        self._publish(changes)

    def _publish(self, changes: Sequence[Change]) -> None:
        state = State(self.path, self._fingerprint, self.unsaved, self.project.settings.title)
        try:
            self._copy.commit(self.project, changes, state)
            self.copy_error = None
        except OSError as error:
            self.copy_error = error
        for listener in self.listeners:
            listener(changes)
