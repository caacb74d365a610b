"""The rows under a header, less those that are no entries whatever the columns turn out to mean."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from app.spreadsheets.contents import Contents, contents_of
from app.spreadsheets.header import Header, named_roles
from app.spreadsheets.reading import limits
from app.spreadsheets.reading.page import Page, Raw, text_of
from app.spreadsheets.values import number_in
from app.spreadsheets.vocabulary import folded
from resources.language import _

_SAMPLE = 400
_GUIDANCE_ROWS = 3
_UNIT = re.compile(r"0|:?[-–—]+:?|\[.*\]|\(.*\)")
_RANGE = re.compile(r"\W*[01]\s*(?:[-–—…]|\.\.\.?|to|bis|до|à|a)\s*(?:4|5|10|100|125|1000)\W*")


@dataclass
class Body:
    page: Page
    rows: list[int] = field(default_factory=list)
    blank: list[int] = field(default_factory=list)
    """Rows of our own export that count although they have no cells."""
    left_out: dict[int, str] = field(default_factory=dict)
    """Why, by row."""
    covered: dict[int, dict[int, int]] = field(default_factory=dict)
    """By row and column, the row of the merged cell that reaches down over it."""
    spans: dict[int, dict[int, int]] = field(default_factory=dict)
    """By row and column, the last column of a cell that is merged sideways."""
    next_table: int | None = None
    """Where a different header starts."""

    def values(self, column: int) -> list[Raw]:
        return [value for row in self.rows if (value := self.page.rows[row].get(column)) is not None]

    def usual(self, column: int) -> list[Raw]:
        """A row with one cell is likely to be a banner, which says nothing about the column."""
        rows = (self.page.rows[row] for row in self.rows)
        return [cells[column] for cells in rows if column in cells and len(cells) > 1]

    def contents(self, column: int) -> Contents:
        values = self.usual(column)
        return contents_of(values[:: 1 + len(values) // _SAMPLE])


def body_of(page: Page, header: Header, *, exact: bool = False, blank: Sequence[int] = ()) -> Body:
    """`exact` is for our own exports, where whatever is under the header was entered as a row."""
    body = Body(page, blank=[row for row in blank if row not in page.rows])
    headed = {
        (column, text_of(value).strip())
        for row in range(header.top, header.bottom + 1)
        for column, value in page.rows.get(row, {}).items()
    }
    previous = header.bottom
    for row, cells in page.rows.items():
        if row <= header.bottom:
            continue
        if _numbers_columns(cells):
            pass
        elif exact:
            body.rows.append(row)
        elif len(cells) > 1 and sum(
            (column, text_of(value).strip()) in headed for column, value in cells.items()
        ) == len(cells):
            body.left_out[row] = _("repeats the header")
        elif body.rows and (row > previous + 1 or len(page.rows[previous]) == 1) and _is_another_header(cells):
            body.next_table = previous + 1 if row > previous + 1 else row
            break
        else:
            body.rows.append(row)
        previous = row
    if not exact:
        _drop_guidance(body)
    _note_merges(body)
    return body


def _numbers_columns(cells: dict[int, Raw]) -> bool:
    """The row 1, 2, 3… that GOST forms print under the headings."""
    if len(cells) < 4 or any(isinstance(value, str) and len(value) > 5 for value in cells.values()):
        return False
    numbers = [number_in(text_of(value).strip(" ().")) for value in cells.values()]
    return numbers[0] == 1 and all(a and b and 0 < b - a <= 2 for a, b in pairwise(numbers))


def _is_another_header(cells: dict[int, Raw]) -> bool:
    if len(cells) < 3 or not all(isinstance(value, str) and not value.strip().isdigit() for value in cells.values()):
        return False
    roles = named_roles(cells)
    return "failure_mode" in roles and len(roles) >= max(3, len(cells) / 2)


def _drop_guidance(body: Body) -> None:
    """Advice on what to enter: questions, units, or sentences where the rows below have numbers."""
    numeric = Counter(
        column
        for row in body.rows[:30]
        for column, value in body.page.rows[row].items()
        if number_in(value) is not None
    )
    for row in body.rows[:_GUIDANCE_ROWS]:
        texts = {column: text_of(value).strip() for column, value in body.page.rows[row].items()}
        if sum(bool(number_in(text)) for text in texts.values()) > 1:
            return
        questions = sum("?" in text or "？" in text for text in texts.values())
        ranges = sum(bool(_RANGE.fullmatch(text)) for text in texts.values())
        sentences = sum(column in numeric and len(folded(text).split()) > 2 for column, text in texts.items())
        units = all(_UNIT.fullmatch(text) or (at in numeric and not text[0].isdigit()) for at, text in texts.items())
        if len(texts) > 1 and (questions * 2 >= len(texts) or ranges + sentences > 1 or units):
            body.rows.remove(row)
            body.left_out[row] = _("advice on filling in")


def _note_merges(body: Body) -> None:
    count, every = 0, sorted(body.rows + body.blank)
    for merge in body.page.merges:
        if not every or not every[0] <= merge.top <= every[-1]:
            continue
        if merge.right > merge.left:
            body.spans.setdefault(merge.top, {})[merge.left] = merge.right
        rows = every[bisect_left(every, merge.top + 1) : bisect_right(every, merge.bottom)]
        limits.check_cells(count := count + len(rows))
        for row in rows:
            body.covered.setdefault(row, {})[merge.left] = merge.top
