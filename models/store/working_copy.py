"""The working copy: every edit commits to it, so that a crash loses nothing."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import sqlalchemy as sa

from models.project.project import Change, Project
from models.project.record import new_id
from models.store import database
from models.store.folders import recovery_folder
from models.store.project_file import as_os_error

# The exclusive lock lasts as long as the process does: that is how a copy in use is told from one left behind.
_PRAGMAS = ("locking_mode = EXCLUSIVE", "journal_mode = WAL", "synchronous = NORMAL")


class WorkingCopy:
    def __init__(self) -> None:
        self.path = recovery_folder() / f"{new_id()}.sqlite"
        self._connection: sa.Connection | None = None

    def commit(self, project: Project, changes: Sequence[Change], origin: Path | None, unsaved: bool) -> None:
        """Write the changes, or the whole project at first and after a failure. Raises OSError."""
        try:
            if self._connection is None:
                self._connection = self._create(project)
                changes = ()
            with database.transaction(self._connection):
                database.write_changes(self._connection, changes)
                state = (os.fsencode(origin) if origin else None, unsaved)
                self._connection.exec_driver_sql("UPDATE working_copy SET origin = ?, unsaved = ?", state)
        except database.DATABASE_ERRORS as error:
            self.discard()
            raise as_os_error(error) from error

    def _create(self, project: Project) -> sa.Connection:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self._connection = database.connect(self.path, *_PRAGMAS)
        with database.transaction(self._connection):
            database.create_tables(self._connection)
            database.insert_records(self._connection, project)
            self._connection.exec_driver_sql("CREATE TABLE working_copy (origin BLOB, unsaved BOOLEAN)")
            self._connection.exec_driver_sql("INSERT INTO working_copy VALUES (NULL, FALSE)")
        return self._connection

    def discard(self) -> None:
        if self._connection is not None:
            self._connection.close()
            self._connection = None
        remove_copy(self.path)


@dataclass(frozen=True)
class Leftover:
    """Unsaved work that a crash left behind."""

    path: Path
    origin: Path | None
    modified: float


def leftovers() -> list[Leftover]:
    """Newest first. Copies that hold nothing unsaved are cleared away."""
    found = []
    for path in recovery_folder().glob("*.sqlite"):
        # A copy that cannot be read is in use by another window.
        with suppress(*database.DATABASE_ERRORS, OSError):
            modified = max(part.stat().st_mtime for part in path.parent.glob(f"{path.name}*"))
            with database.connect(path, *_PRAGMAS) as connection:
                origin, unsaved = connection.exec_driver_sql("SELECT origin, unsaved FROM working_copy").one()
            if unsaved:
                found.append(Leftover(path, Path(os.fsdecode(origin)) if origin else None, modified))
            else:
                remove_copy(path)
    return sorted(found, key=lambda leftover: -leftover.modified)


def remove_copy(path: Path) -> None:
    for part in path.parent.glob(f"{path.name}*"):
        with suppress(OSError):
            part.unlink()
