"""Reads what is left of a damaged project file."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec
import sqlalchemy as sa

from models.project.project import Project
from models.project.record import Record
from models.store import database
from models.store.project_file import LARGEST_FILE, UNREADABLE, file_contents, project_bytes
from models.store.schema import RecordTables, schema

_HEADER_BYTES = 100
_PAGE_SIZE, _PAGE_COUNT, _FORMAT_VERSION = slice(16, 18), slice(28, 32), slice(60, 64)
_GIVE_UP_AFTER = 2000
"""Unreadable rows in a run, after which the rest of a table is taken to be gone."""


def readable_records(path: Path) -> list[Record]:
    """They may refer to records that are lost."""
    contents = _at_full_length(file_contents(path))
    return _records_in(contents) or _records_in(_with_new_catalogue(contents))


def _records_in(contents: bytes) -> list[Record]:
    records: list[Record] = []
    with suppress(*UNREADABLE), database.in_memory(contents) as connection:
        # With this, SQLite passes over the entries of its own catalogue that it cannot read.
        connection.exec_driver_sql("PRAGMA writable_schema = ON")
        database.refuse_programs(connection)
        for tables in schema().records.values():
            records += _records(connection, tables)
    return records


def _with_new_catalogue(contents: bytes) -> bytes:
    """SQLite's list of tables is spread through the file, and one lost page of it hides every table.

    Saving makes the tables before it fills them, so the list is on the same pages as in an empty project.
    """
    empty = project_bytes(Project())
    if contents[_PAGE_SIZE] != empty[_PAGE_SIZE] or contents[_FORMAT_VERSION] != empty[_FORMAT_VERSION]:
        return contents
    with database.in_memory(empty) as connection:
        tables = set(connection.exec_driver_sql("SELECT rootpage FROM sqlite_master").scalars())
    size, mended = int.from_bytes(empty[_PAGE_SIZE]), bytearray(contents.ljust(len(empty), b"\0"))
    for page, start in enumerate(range(0, len(empty), size), 1):
        place = slice(max(start, _HEADER_BYTES), start + size)
        # A table that was cut off is made empty, which is quicker than failing to read it.
        if page not in tables or not any(mended[place]):
            mended[place] = empty[place]
    return bytes(mended)


def _at_full_length(contents: bytes) -> bytes:
    """SQLite refuses a truncated file outright, but reads around blank pages."""
    length = int.from_bytes(contents[_PAGE_SIZE]) * int.from_bytes(contents[_PAGE_COUNT])
    return contents.ljust(min(length, LARGEST_FILE, 20 * len(contents) + 10**7), b"\0")


def _records(connection: sa.Connection, tables: RecordTables) -> Iterator[Record]:
    rows = {row["id"]: row for row in _rows(connection, tables.table)}
    for field, table in tables.lists.items():
        for entry in _rows(connection, table):
            rows.get(entry["id"], {}).setdefault(field, []).append(entry["target"])
    for row in rows.values():
        with suppress(*UNREADABLE):
            yield msgspec.convert(row, tables.cls)


def _rows(connection: sa.Connection, table: sa.Table) -> Iterator[dict[str, Any]]:
    """One at a time, so that a bad page costs only the rows on it."""
    rowid, names = sa.literal_column("rowid", sa.Integer), [str(column.name) for column in table.columns]
    query = sa.select(rowid, table).where(rowid > sa.bindparam("last")).order_by(rowid).limit(1)
    last = failures = 0
    while failures < _GIVE_UP_AFTER:
        try:
            row = connection.execute(query, {"last": last}).first()
        except UNREADABLE:
            last, failures = last + 1, failures + 1
            continue
        if row is None:
            return
        last, failures = max(last + 1, row[0]), 0
        yield dict(zip(names, row[1:], strict=True))
