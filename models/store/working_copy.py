"""The working copy: every edit commits to it, so that a crash loses nothing."""

import os
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import sqlalchemy as sa

from models.project.project import Change, Project
from models.project.record import new_id
from models.store import database
from models.store.folders import recovery_folder
from models.store.project_file import as_os_error, project_bytes

# The exclusive lock lasts as long as the process does: that is how a copy in use is told from one left behind.
_PRAGMAS = ("locking_mode = EXCLUSIVE", "journal_mode = WAL", "synchronous = NORMAL")
_SETTLED_SECONDS = 3600


class State(NamedTuple):
    origin: Path | None
    fingerprint: str
    """Of the user's file, as it was last read or written."""
    unsaved: bool
    title: str
    """What to call the work when it is offered, if it has no file yet."""


class WorkingCopy:
    def __init__(self, contents: bytes | None = None) -> None:
        """`contents` is a file that holds the project already, which saves writing it out again."""
        self.path = recovery_folder() / f"{new_id()}.sqlite"
        self._contents = contents
        self._connection: sa.Connection | None = None

    def commit(self, project: Project, changes: Sequence[Change], state: State) -> None:
        """Write the changes, or the whole project at first and after a failure. Raises OSError."""
        stale = None
        try:
            if self._connection is None:
                # After a failure the earlier copy is all there is to recover, until the new one stands.
                stale, self.path, changes = self.path, self.path.with_stem(new_id()), ()
                self._create(project)
            assert self._connection
            with database.transaction(self._connection):
                database.write_changes(self._connection, changes)
                row = (os.fsencode(state.origin) if state.origin else None, *state[1:])
                self._connection.exec_driver_sql("REPLACE INTO working_copy VALUES (1, ?, ?, ?, ?)", row)
        except (*database.DATABASE_ERRORS, OSError) as error:
            self._close()
            if stale:
                remove_copy(self.path)
                self.path = stale
            raise error if isinstance(error, OSError) else as_os_error(error) from None
        if stale:
            remove_copy(stale)

    def _create(self, project: Project) -> None:
        contents, self._contents = self._contents or project_bytes(project), None
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self.path.write_bytes(contents)
        self._connection = database.connect(self.path, *_PRAGMAS)
        with database.transaction(self._connection):
            columns = "id INTEGER PRIMARY KEY, origin BLOB, fingerprint TEXT, unsaved BOOLEAN, title TEXT"
            self._connection.exec_driver_sql(f"CREATE TABLE IF NOT EXISTS working_copy ({columns})")

    def _close(self) -> None:
        if self._connection is not None:
            with suppress(*database.DATABASE_ERRORS):
                self._connection.close()
            self._connection = None

    def discard(self) -> None:
        self._close()
        remove_copy(self.path)


@dataclass(frozen=True)
class Leftover:
    """Unsaved work that a crash left behind."""

    path: Path
    origin: Path | None
    fingerprint: str
    title: str
    modified: float


def leftovers() -> list[Leftover]:
    """Newest first. Copies that hold nothing unsaved are cleared away."""
    found = []
    for path in recovery_folder().glob("*.sqlite"):
        # A copy that cannot be read is in use by another window.
        with suppress(*database.DATABASE_ERRORS, OSError, ValueError):
            modified = max(part.stat().st_mtime for part in path.parent.glob(f"{path.name}*"))
            state = _state_of(path)
            if state and state.unsaved:
                found.append(Leftover(path, state.origin, state.fingerprint, state.title, modified))
            elif state or time.time() - modified > _SETTLED_SECONDS:
                remove_copy(path)
    return sorted(found, key=lambda leftover: -leftover.modified)


def _state_of(path: Path) -> State | None:
    """None for a copy that is still being made, or never was finished. Closing folds the journal into the file."""
    with database.connect(path, *_PRAGMAS) as connection:
        if not sa.inspect(connection).has_table("working_copy"):
            return None
        row = connection.exec_driver_sql("SELECT origin, fingerprint, unsaved, title FROM working_copy").first()
    return State(Path(os.fsdecode(row[0])) if row[0] else None, row[1], bool(row[2]), row[3]) if row else None


def remove_copy(path: Path) -> None:
    for part in path.parent.glob(f"{path.name}*"):
        with suppress(OSError):
            part.unlink()
