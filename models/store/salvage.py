"""Reads what is left of a damaged project file."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec
import sqlalchemy as sa

from models.project.record import Record
from models.store import database
from models.store.project_file import LARGEST_FILE, UNREADABLE, file_contents
from models.store.schema import RecordTables, schema

_GIVE_UP_AFTER = 2000
"""Unreadable rows in a run, after which the rest of a table is taken to be gone."""


def readable_records(path: Path) -> list[Record]:
    """They may refer to records that are lost."""
    records: list[Record] = []
    with suppress(*UNREADABLE), database.in_memory(_at_full_length(file_contents(path))) as connection:
        # With this, SQLite passes over the parts of its own catalogue that it cannot read.
        connection.exec_driver_sql("PRAGMA writable_schema = ON")
        database.refuse_programs(connection)
        for tables in schema().records.values():
            records += _records(connection, tables)
    return records


def _at_full_length(contents: bytes) -> bytes:
    """SQLite refuses a truncated file outright, but reads around blank pages."""
    length = int.from_bytes(contents[16:18]) * int.from_bytes(contents[28:32])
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
