"""A worksheet is rows over the shared hierarchy; its form says which columns they show."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from models.project.record import Record, needs, owner, record
from models.project.records import Document, Ordered

Value = str | float
"""A cell. Text in a numeric column is a mistake that is kept and flagged, never dropped."""


class Level(StrEnum):
    """The hierarchy, outermost first. Each value is also the row's field for that entity."""

    ITEM = "item"
    FUNCTION = "function"
    MODE = "mode"
    CAUSE = "cause"


class ColumnType(StrEnum):
    NAME = "name"
    """The name of the shared entity at the column's level."""
    TEXT = "text"
    NUMBER = "number"
    RATING = "rating"
    COMPUTED = "computed"


@dataclass(frozen=True, kw_only=True)
class Column:
    key: str
    heading: str
    type: ColumnType = ColumnType.TEXT
    level: Level | None = None
    """The cell spans neighbouring rows that share their entity at this level, and their value."""
    group: str = ""
    width: int = 22
    """In characters, as Excel counts."""
    scale: str = ""
    formula: str = ""
    inputs: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Grade:
    value: float
    wording: str
    flagged: bool = False
    """Always needs attention, whatever the overall risk."""


@dataclass(frozen=True, kw_only=True)
class Band:
    start: float
    """The lower bound, included, as a share of the largest possible value."""
    name: str
    tone: str


@record("scale")
class Scale(Record):
    key: str
    name: str
    grades: tuple[Grade, ...] = ()
    bands: tuple[Band, ...] = ()


@record("form")
class Form(Record):
    key: str
    name: str
    columns: tuple[Column, ...]


@record("worksheet")
class Worksheet(Document):
    form: str
    title_block: Mapping[str, str] = field(default_factory=dict)


@record("worksheet_row")
class Row(Ordered):
    worksheet: str = owner("worksheet")
    item: str = needs("item")
    function: str = needs("function")
    mode: str = needs("failure_mode")
    cause: str = needs("cause")
    cells: Mapping[str, Value] = field(default_factory=dict)
