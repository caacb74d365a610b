"""The user's .riskdesk file: read whole, and written whole."""

import errno
import sqlite3
import tempfile
from pathlib import Path

import msgspec

from models.project.problems import InputError
from models.project.project import Project
from models.store import database
from models.store.replacing import read_bytes, replacing
from models.store.schema import APPLICATION_ID, VERSION
from resources.language import _

_SQLITE_MARK = b"SQLite format 3\0"


def file_version(path: Path) -> int:
    """The format version, from the header alone, so that SQLite never opens a stranger's file."""
    header = read_bytes(path, 100)
    if not header.startswith(_SQLITE_MARK):
        raise InputError(_("{file}: this is not a Riskdesk project").format(file=path))
    if int.from_bytes(header[68:72]) != APPLICATION_ID:
        raise InputError(_("{file}: this is another program's database, not a project").format(file=path))
    version = int.from_bytes(header[60:64])
    if version > VERSION:
        raise InputError(_("{file}: saved by a newer Riskdesk; update to open it").format(file=path))
    return version


def read_project(path: Path) -> Project:
    version = file_version(path)
    try:
        return _read(path) if version == VERSION else _read_migrated(path)
    except (*database.DATABASE_ERRORS, msgspec.MsgspecError, KeyError) as error:
        raise InputError(_("{file}: the project file is damaged").format(file=path)) from error


def _read(path: Path) -> Project:
    with database.connect(path, read_only=True) as connection:
        project = Project(database.read_records(connection))
    for each in project:
        for _reference, target in each.targets():
            if target not in project:
                raise KeyError(target)
    return project


def _read_migrated(path: Path) -> Project:
    from models.store.migrations import upgrade

    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / path.name
        copy.write_bytes(read_bytes(path))
        upgrade(copy)
        return _read(copy)


def write_project(project: Project, path: Path) -> None:
    # No journal: until the rename, the draft is nobody's file.
    with replacing(path) as draft:
        try:
            with (
                database.connect(draft, "journal_mode = MEMORY", "synchronous = OFF") as connection,
                database.transaction(connection),
            ):
                database.create_tables(connection)
                database.insert_records(connection, project)
        except database.DATABASE_ERRORS as error:
            raise as_os_error(error) from error


def as_os_error(error: Exception) -> OSError:
    cause = getattr(error, "orig", error)
    full = getattr(cause, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL
    return OSError(errno.ENOSPC if full else errno.EIO, str(cause))
