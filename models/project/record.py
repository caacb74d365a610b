"""Records: immutable values with a stable id, which refer to each other by id.

A record's class says all that the rest of the program needs: its table, its columns, and what
happens to it when a record that it refers to is deleted.
"""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields
from enum import Enum, auto
from functools import cache
from typing import Any, ClassVar, TypeVar, dataclass_transform

from models.project.discovery import subject_modules

ANY_TABLE = "record"


def new_id() -> str:
    return os.urandom(8).hex()


class Tie(Enum):
    OWNER = auto()
    NEEDS = auto()
    LINK = auto()


@dataclass(frozen=True)
class Reference:
    field: str
    table: str
    tie: Tie
    many: bool


@dataclass(frozen=True)
class SharedName:
    """While `link` is set, `field` and the target's `name` are one text: an edit of either changes both."""

    field: str
    link: str


def owner(table: str = ANY_TABLE) -> Any:
    """The record is a part of its target: it goes with the target, and does not count as a use of it."""
    return field(metadata={"reference": (table, Tie.OWNER, False)})


def needs(table: str = ANY_TABLE) -> Any:
    """The record uses its target and cannot exist without it."""
    return field(metadata={"reference": (table, Tie.NEEDS, False)})


def link(table: str = ANY_TABLE) -> Any:
    """An optional use, cleared when the target is deleted."""
    return field(default=None, metadata={"reference": (table, Tie.LINK, False)})


def links(table: str = ANY_TABLE) -> Any:
    """An ordered list of uses; a deleted target drops out of it."""
    return field(default=(), metadata={"reference": (table, Tie.LINK, True)})


@dataclass(frozen=True, slots=True, kw_only=True)
class Record:
    table: ClassVar[str]
    shared: ClassVar[bool] = False
    """A shared entity belongs to no document, and goes when its last use goes."""
    standing: ClassVar[bool] = False
    """It belongs to no document either, but stays until it is deleted."""
    shared_name: ClassVar[SharedName | None] = None

    id: str = field(default_factory=new_id)

    def targets(self) -> Iterator[tuple[Reference, str]]:
        for reference in references(type(self)):
            value = getattr(self, reference.field)
            if reference.many:
                for target in value:
                    yield reference, target
            elif value is not None:
                yield reference, value


R = TypeVar("R", bound=Record)

_types: dict[str, type[Record]] = {}
_references: dict[str, tuple[Reference, ...]] = {}


@dataclass_transform(frozen_default=True, kw_only_default=True, field_specifiers=(field,))
def record(table: str, *, shared: bool = False) -> Callable[[type[R]], type[R]]:
    def declare(cls: type[R]) -> type[R]:
        declared = dataclass(frozen=True, slots=True, kw_only=True)(cls)
        declared.table, declared.shared = table, shared
        _types[table] = declared
        referring = [each for each in fields(declared) if each.metadata]
        _references[table] = tuple(Reference(each.name, *each.metadata["reference"]) for each in referring)
        return declared

    return declare


def references(cls: type[Record]) -> tuple[Reference, ...]:
    return _references[cls.table]


@cache
def record_types() -> dict[str, type[Record]]:
    """Every record class by table name; a subject declares its own in models/<subject>/records.py."""
    subject_modules("models", "records")
    return dict(sorted(_types.items()))
