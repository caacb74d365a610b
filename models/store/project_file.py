"""The user's .riskdesk file: read whole, and written whole."""

import errno
import sqlite3
import tempfile
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import msgspec
import sqlalchemy as sa

from models.project.problems import InputError
from models.project.project import Project
from models.store import database
from models.store.consistency import is_consistent
from models.store.folders import state_folder
from models.store.replacing import read_bytes, write_bytes
from models.store.schema import APPLICATION_ID, VERSION, schema
from resources.language import _

LARGEST_FILE = 500_000_000
UNREADABLE = (*database.DATABASE_ERRORS, msgspec.MsgspecError, KeyError, ValueError, TypeError, RecursionError)
_SQLITE_MARK = b"SQLite format 3\0"


class DamagedFileError(InputError):
    def __init__(self, path: Path) -> None:
        super().__init__(_("{file}: the project file is damaged").format(file=path))


@dataclass(frozen=True)
class OpenedFile:
    path: Path
    project: Project
    contents: bytes
    """The file as it was read: the start of the working copy, and what a later change is noticed against."""
    backup: Path | None = None
    """Where the original is kept, if it was in an older format."""


def file_version(path: Path) -> int:
    """The format version, from the header alone, so that SQLite never opens a stranger's file."""
    header = read_bytes(path, 100)
    if not header.startswith(_SQLITE_MARK):
        raise InputError(_("{file}: this is not a Riskdesk project").format(file=path))
    if len(header) < 100:
        raise DamagedFileError(path)
    if int.from_bytes(header[68:72]) != APPLICATION_ID:
        raise InputError(_("{file}: this is another program's database, not a project").format(file=path))
    version = int.from_bytes(header[60:64])
    if version > VERSION:
        raise InputError(_("{file}: saved by a newer Riskdesk; update to open it").format(file=path))
    return version


def read_project(path: Path) -> Project:
    return _parsed(path, file_version(path), file_contents(path))


def open_file(path: Path) -> OpenedFile:
    """For editing: a file in an older format is backed up first, since saving will replace it with a newer one."""
    version, contents = file_version(path), file_contents(path)
    backup = _back_up(path, version, contents) if version < VERSION else None
    return OpenedFile(path.absolute(), _parsed(path, version, contents), contents, backup)


def file_contents(path: Path) -> bytes:
    contents = read_bytes(path, min(path.stat().st_size, LARGEST_FILE) + 1)
    if len(contents) > LARGEST_FILE:
        raise InputError(_("{file}: a project may take up to {size} MB").format(file=path, size=LARGEST_FILE // 10**6))
    return contents


def _back_up(path: Path, version: int, contents: bytes) -> Path:
    """Beside the file, or in the program's own folder where that is read-only."""
    try:
        return _back_up_in(path.parent, f"{path.stem}.v{version}", contents)
    except InputError:
        (state_folder() / "backups").mkdir(parents=True, exist_ok=True)
        return _back_up_in(state_folder() / "backups", f"{path.stem}.v{version}", contents)


def _back_up_in(folder: Path, stem: str, contents: bytes) -> Path:
    names = (folder / f"{stem}-backup{number if number > 1 else ''}.riskdesk" for number in count(1))
    backup = next(each for each in names if not each.exists() or read_bytes(each) == contents)
    write_bytes(backup, contents)
    return backup


def _parsed(path: Path, version: int, contents: bytes) -> Project:
    """Read from memory, so that the user's file is never locked, journalled or changed."""
    try:
        with database.in_memory(contents if version == VERSION else _migrated(contents)) as connection:
            return checked_project(connection)
    except UNREADABLE as error:
        raise DamagedFileError(path) from error


def checked_project(connection: sa.Connection) -> Project:
    """Raises one of UNREADABLE unless every record is there and whole."""
    database.refuse_programs(connection)
    if connection.exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
        raise ValueError("SQLite's check failed")
    records = database.read_records(connection)
    project = Project(records)
    listed = connection.execute(sa.select(sa.func.count()).select_from(schema().index)).scalar()
    if listed != len(records) or not is_consistent(project):
        raise ValueError("records are missing")
    return project


def _migrated(contents: bytes) -> bytes:
    from models.store.migrations import upgrade

    with database.in_memory(contents) as connection:
        database.refuse_programs(connection)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "older.riskdesk"
        copy.write_bytes(contents)
        upgrade(copy)
        return copy.read_bytes()


def project_bytes(project: Project) -> bytes:
    with database.in_memory() as connection:
        with database.transaction(connection):
            database.create_tables(connection)
            database.insert_records(connection, project)
        return database.serialized(connection)


def write_project(project: Project, path: Path) -> None:
    write_bytes(path, project_bytes(project))


def as_os_error(error: Exception) -> OSError:
    cause = getattr(error, "orig", error)
    full = getattr(cause, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL
    return OSError(errno.ENOSPC if full else errno.EIO, str(cause))
