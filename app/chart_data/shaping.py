"""Finds the labels, headings and numbers in a range from a spreadsheet."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from app.chart_data.columns import is_number, read_value
from models.charts.records import Value
from models.notation.numbers import number_for_editing

Cells = Sequence[Sequence[Value]]

_TOTALS = {"total", "grand total", "sum", "итого", "всего", "общий итог", "сумма"}
_YEARS = range(1950, 2101)
_FEWEST_ACROSS = 4
_MOST_CAPTIONS = 12


class Range(NamedTuple):
    """Every row is a label and then values."""

    headings: Sequence[str]
    """Empty if the range has none."""
    rows: Cells

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else len(self.headings)

    def only(self, *columns: int) -> "Range":
        headings = [self.headings[at] for at in columns] if self.headings else []
        return Range(headings, [[row[at] for at in columns] for row in self.rows])


def as_label(cell: Value) -> str:
    return " ".join(cell.split()) if isinstance(cell, str) else number_for_editing(cell)


def shaped(cells: Cells) -> Range:
    """Without a caption, row numbers or a total, and turned if the labels run across."""
    rows = _without_captions(_filled(cells))
    if not rows:
        return Range([], [])
    if _runs_across(rows):
        rows = [list(column) for column in zip(*rows, strict=True)]
    headings = [as_label(cell) for cell in rows[0]] if _heads(rows) else []
    found = Range(headings, rows[bool(headings) :])
    if found.headings and found.rows[0][0] == "" and not any(map(is_number, found.rows[0])):
        # The columns' units.
        found = Range(headings, found.rows[1:])
    if _ends_in_total(found.rows):
        found = Range(headings, found.rows[:-1])
    return found.only(*range(1, found.width)) if _starts_with_numbering(found.rows) else found


def tallied(found: Range) -> Range:
    """A log of cases, one in each row, as a count for each label."""
    counts = Counter(label for row in found.rows if (label := as_label(row[0])))
    return Range([found.headings[0], ""] if found.headings else [], [[each, float(n)] for each, n in counts.items()])


def _without_captions(rows: list[list[Value]]) -> list[list[Value]]:
    """Drops the lines above the headings: a title, remarks, or an upper tier of merged headings."""
    for at, row in enumerate(rows[:_MOST_CAPTIONS]):
        if at and _count(row) > max(map(_count, rows[:at])) and _heads(rows[at:]):
            return _filled(rows[at:])
        if any(map(is_number, row[1:])):
            break
    return rows


def _count(row: Sequence[Value]) -> int:
    return sum(cell != "" for cell in row)


def _filled(cells: Cells) -> list[list[Value]]:
    """A rectangle, without its blank rows and columns."""
    rows = [[cell.strip() if isinstance(cell, str) else cell for cell in row] for row in cells]
    used = sorted({at for row in rows for at, cell in enumerate(row) if cell != ""})
    return [[row[at] if at < len(row) else "" for at in used] for row in rows if _count(row)]


def _is_year(cell: Value) -> bool:
    return read_value(cell) in _YEARS


def _heads(rows: Cells) -> bool:
    """The first row has words over numbers, or years over numbers that are not years."""
    first = [cell for cell in rows[0][1:] if cell != ""]
    numbers = [cell for row in rows[1:] for cell in row[1:] if is_number(cell)]
    if not first or not numbers:
        return False
    if all(map(_is_year, first)) and not any(map(_is_year, numbers)):
        # One number alone might be a count of about 2000, unless the labels have no heading.
        return len(first) > 1 or rows[0][0] == ""
    return not any(map(is_number, first))


def _runs_across(rows: Cells) -> bool:
    wide = len(rows[0]) >= max(_FEWEST_ACROSS, 2 * len(rows))
    return wide and len(rows) > 1 and _heads(rows) and all(is_number(row[1]) for row in rows[1:])


def _ends_in_total(rows: Cells) -> bool:
    if len(rows) < 2 or len(rows[0]) < 2:
        return False
    if not any(as_label(cell).casefold().rstrip(":") in _TOTALS for cell in rows[-1][:2]):
        return False
    for *parts, last in zip(*([read_value(cell) for cell in row[1:]] for row in rows), strict=True):
        numbers = [part for part in parts if not isinstance(part, str)]
        if not isinstance(last, str) and math.isclose(last, sum(numbers), rel_tol=1e-3):
            return True
    return False


def _starts_with_numbering(rows: Cells) -> bool:
    if not rows or len(rows[0]) < 3:
        return False
    return all(read_value(row[0]) == number and not is_number(row[1]) for number, row in enumerate(rows, 1))
