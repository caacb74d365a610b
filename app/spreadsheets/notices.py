"""What an import has to tell, with its place in the file."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from app.spreadsheets.reading.page import cell_name, column_letters
from resources.language import _

_MOST_FOR_COLUMN = 40
_QUOTED = 60


class Notice(NamedTuple):
    text: str
    row: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        if self.column is None:
            return self.text
        if self.row is None:
            return _("column {letters}: {text}").format(letters=column_letters(self.column), text=self.text)
        return f"{cell_name(self.row, self.column)}: {self.text}"


def excerpt(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _QUOTED else text[: _QUOTED - 1] + "…"


def left_out_notices(reasons: Mapping[int, str], texts: Mapping[int, str]) -> Iterator[Notice]:
    """One for each run of rows that are left out for the same reason."""
    for (_offset, reason), run in groupby(
        enumerate(sorted(reasons)), key=lambda pair: (pair[1] - pair[0], reasons[pair[1]])
    ):
        first, *more = (row for _index, row in run)
        if more:
            message = _("rows {first}–{last} are left out ({reason}): “{text}”")
        else:
            message = _("row {first} is left out ({reason}): “{text}”")
        last = more[-1] if more else first
        yield Notice(message.format(first=first + 1, last=last + 1, reason=reason, text=excerpt(texts[first])), first)


def condensed(notices: Iterable[Notice]) -> list[Notice]:
    """Where a whole column is at fault, its later cells are named together."""
    kept: list[Notice] = []
    rows: defaultdict[int, list[int]] = defaultdict(list)
    for notice in notices:
        if notice.row is not None and notice.column is not None:
            rows[notice.column].append(notice.row)
            if len(rows[notice.column]) > _MOST_FOR_COLUMN:
                continue
        kept.append(notice)
    return kept + [
        _more(column, found[_MOST_FOR_COLUMN:]) for column, found in rows.items() if found[_MOST_FOR_COLUMN:]
    ]


def _more(column: int, rows: Sequence[int]) -> Notice:
    cells = ", ".join(cell_name(row, column) for row in rows)
    return Notice(_("these cells need a look too: {cells}").format(cells=cells), None, column)
