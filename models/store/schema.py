"""The tables, derived from the record classes.

Every id is listed in `record`, so that a reference to "a gate or an event" is a real foreign key too.
A list of references is a table of its own. Any other list or mapping is one JSON column.
"""

from dataclasses import dataclass, fields
from functools import cache
from types import NoneType, UnionType
from typing import Any, get_args, get_type_hints

import msgspec
import sqlalchemy as sa

from models.project.record import ANY_TABLE, Record, Reference, record_types, references

APPLICATION_ID = int.from_bytes(b"RSKD")
VERSION = 1
"""Also the name of the newest migration."""

_SQL_TYPES: dict[type, Any] = {bool: sa.Boolean, int: sa.Integer, float: sa.Float, str: sa.Text}


@dataclass(frozen=True)
class RecordTables:
    cls: type[Record]
    table: sa.Table
    lists: dict[str, sa.Table]


@dataclass(frozen=True)
class Schema:
    metadata: sa.MetaData
    index: sa.Table
    records: dict[str, RecordTables]


@cache
def schema() -> Schema:
    metadata = sa.MetaData()
    index = sa.Table(
        ANY_TABLE,
        metadata,
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("type", sa.Text, nullable=False),
    )
    return Schema(metadata, index, {name: _tables(metadata, cls) for name, cls in record_types().items()})


def _tables(metadata: sa.MetaData, cls: type[Record]) -> RecordTables:
    hints = get_type_hints(cls)
    single = {each.field: each for each in references(cls) if not each.many}
    lists = {each.field: _list_table(metadata, cls, each) for each in references(cls) if each.many}
    names = [each.name for each in fields(cls) if each.name != "id" and each.name not in lists]
    key = sa.Column("id", sa.Text, _foreign_key(ANY_TABLE), primary_key=True)
    columns = [_column(name, hints[name], single.get(name)) for name in names]
    return RecordTables(cls, sa.Table(cls.table, metadata, key, *columns), lists)


def _list_table(metadata: sa.MetaData, cls: type[Record], reference: Reference) -> sa.Table:
    return sa.Table(
        f"{cls.table}_{reference.field}",
        metadata,
        sa.Column("id", sa.Text, _foreign_key(cls.table), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("target", sa.Text, _foreign_key(reference.table), nullable=False, index=True),
    )


def _column(name: str, hint: Any, reference: Reference | None) -> sa.Column[Any]:
    options = set(get_args(hint)) if isinstance(hint, UnionType) else {hint}
    nullable = NoneType in options
    if reference:
        return sa.Column(name, sa.Text, _foreign_key(reference.table), nullable=nullable, index=True)
    return sa.Column(name, _sql_type(options - {NoneType}), nullable=nullable)


def _sql_type(options: set[Any]) -> Any:
    only = options.pop() if len(options) == 1 else None
    for plain, sql_type in _SQL_TYPES.items():
        if isinstance(only, type) and issubclass(only, plain):
            return sql_type
    # Declared as JSON, SQLite would store a bare number as a number, and round it on the way.
    return JsonText()


class JsonText(sa.TypeDecorator[Any]):
    """JSON in a TEXT column."""

    impl = sa.Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: sa.Dialect) -> str | None:
        return None if value is None else msgspec.json.encode(value).decode()

    def process_result_value(self, value: str | None, dialect: sa.Dialect) -> Any:
        return None if value is None else msgspec.json.decode(value)


def _foreign_key(table: str) -> sa.ForeignKey:
    # Deferred, so that an edit's records can be written in any order.
    return sa.ForeignKey(f"{table}.id", deferrable=True, initially="DEFERRED")
