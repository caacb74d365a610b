"""One sheet of a file, as its filled cells. Empty ones take no room, however many a file claims."""

from dataclasses import dataclass, field
from datetime import date, datetime
from typing import NamedTuple

from app.spreadsheets.reading import limits
from models.notation.numbers import decimal_mark

Raw = str | float | date


class Percent(float):
    """A number that the file shows as a percentage."""


class Uncalculated(str):
    """A formula whose value the file does not store."""


class Merge(NamedTuple):
    """Bounds are included, and counted from 0."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Page:
    name: str
    rows: dict[int, dict[int, Raw]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    lengths: dict[int, int] = field(default_factory=dict)
    """In a text file, how many cells each row has, blank ones included."""
    hidden: bool = False
    hidden_columns: set[int] = field(default_factory=set)

    def put(self, row: int, column: int, value: Raw | None) -> None:
        if value is not None and not (isinstance(value, str) and not value.strip()):
            cells = self.rows.setdefault(row, {})
            cells[column] = value
            limits.check_columns(len(cells))

    def at(self, row: int, column: int) -> Raw | None:
        cells = self.rows.get(row)
        return cells.get(column) if cells else None


def text_of(value: Raw | None) -> str:
    if value is None or isinstance(value, str):
        return str(value or "")
    if isinstance(value, datetime):
        return value.isoformat(" ", "minutes").removesuffix(" 00:00")
    if isinstance(value, date):
        return value.isoformat()
    text = f"{value * 100:.13g}%" if isinstance(value, Percent) else f"{value:.15g}"
    return text.replace(".", decimal_mark())


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"
