"""Records in and out of one SQLite database."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import msgspec
import sqlalchemy as sa

from models.project.project import Change
from models.project.record import Record
from models.store.schema import APPLICATION_ID, VERSION, RecordTables, schema

DATABASE_ERRORS = (sa.exc.SQLAlchemyError, sqlite3.Error)


def connect(path: Path, *pragmas: str) -> sa.Connection:
    return _wrapped(sqlite3.connect(path, timeout=0), pragmas)


def in_memory(contents: bytes = b"") -> sa.Connection:
    driver = sqlite3.connect(":memory:")
    if contents:
        # Bytes 18 and 19 may mark a write-ahead journal, which a database in memory cannot have.
        driver.deserialize(contents[:18] + b"\1\1" + contents[20:])
    return _wrapped(driver, ())


def serialized(connection: sa.Connection) -> bytes:
    driver = connection.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    return driver.serialize()


def _wrapped(driver: sqlite3.Connection, pragmas: Sequence[str]) -> sa.Connection:
    try:
        for pragma in ("foreign_keys = ON", "trusted_schema = OFF", *pragmas):
            driver.execute(f"PRAGMA {pragma}")
    except sqlite3.Error:
        driver.close()
        raise
    return sa.create_engine("sqlite://", creator=lambda: driver, poolclass=sa.NullPool).connect()


def refuse_programs(connection: sa.Connection) -> None:
    """Views, triggers and virtual tables run code when read or written, and a project has none."""
    query = "SELECT count(*) FROM sqlite_master WHERE type NOT IN ('table', 'index') OR rootpage = 0"
    if connection.exec_driver_sql(query).scalar():
        raise ValueError("not plain tables")


@contextmanager
def transaction(connection: sa.Connection) -> Iterator[None]:
    with connection.begin():
        # The driver would begin only at the first INSERT, and commit each CREATE TABLE by itself.
        connection.exec_driver_sql("BEGIN")
        yield


def create_tables(connection: sa.Connection) -> None:
    """The current schema, directly. A test holds it equal to what the migrations build."""
    schema().metadata.create_all(connection, checkfirst=False)
    connection.exec_driver_sql("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY)")
    connection.exec_driver_sql("INSERT INTO alembic_version VALUES (?)", (str(VERSION),))
    connection.exec_driver_sql(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.exec_driver_sql(f"PRAGMA user_version = {VERSION}")


def read_records(connection: sa.Connection) -> list[Record]:
    return [each for tables in schema().records.values() for each in _read_table(connection, tables)]


def _read_table(connection: sa.Connection, tables: RecordTables) -> list[Record]:
    names = [str(column.name) for column in tables.table.columns]
    rows = {row[0]: dict(zip(names, row, strict=True)) for row in connection.execute(tables.table.select())}
    for field, table in tables.lists.items():
        for id, _position, target in connection.execute(table.select().order_by(table.c.position)):
            rows[id].setdefault(field, []).append(target)
    return [msgspec.convert(row, tables.cls) for row in rows.values()]


def insert_records(connection: sa.Connection, records: Iterable[Record]) -> None:
    rows: defaultdict[sa.Table, list[dict[str, Any]]] = defaultdict(list)
    for each in records:
        tables = schema().records[each.table]
        values = msgspec.to_builtins(each)
        for field, table in tables.lists.items():
            targets = enumerate(values.pop(field))
            rows[table] += [{"id": each.id, "position": at, "target": target} for at, target in targets]
        rows[schema().index].append({"id": each.id, "type": each.table})
        rows[tables.table].append(values)
    for table in schema().metadata.tables.values():
        if rows.get(table):
            connection.execute(table.insert(), rows[table])


def write_changes(connection: sa.Connection, changes: Sequence[Change]) -> None:
    stale: defaultdict[sa.Table, list[dict[str, str]]] = defaultdict(list)
    for change in changes:
        if change.before is not None:
            tables = schema().records[change.before.table]
            for table in (*tables.lists.values(), tables.table, schema().index):
                stale[table].append({"stale": change.id})
    for table, ids in stale.items():
        connection.execute(table.delete().where(table.c.id == sa.bindparam("stale")), ids)
    insert_records(connection, [change.after for change in changes if change.after is not None])
