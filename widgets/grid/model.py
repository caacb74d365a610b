"""The rows that the grid shows, sorted and filtered, with one blank row at the end to type into."""

from collections.abc import Sequence
from dataclasses import replace

from app.worksheet.arrangement import Arrangement, arranged
from app.worksheet.cells import BLANK, Reading
from app.worksheet.sheet import sheet_of
from models.project.project import Change, Project
from models.worksheet.forms import Column
from models.worksheet.records import Row, Worksheet


class SheetModel:
    def __init__(self, project: Project, worksheet: Worksheet) -> None:
        self.sheet = sheet_of(project, worksheet)
        self.arrangement = Arrangement()
        self._shown: list[str] = []
        self._spans: dict[int, range] = {}

    @property
    def ids(self) -> list[str]:
        return self._shown if self.arrangement else self.sheet.ids

    @property
    def columns(self) -> list[Column]:
        return self.sheet.columns

    @property
    def row_count(self) -> int:
        return len(self.ids) + 1

    def arrange(self, arrangement: Arrangement) -> None:
        self.arrangement = arrangement
        self._shown = arranged(self.sheet, arrangement) if arrangement else []
        self._spans.clear()

    def refresh(self, changes: Sequence[Change]) -> None:
        """As in Excel, a row that is edited stays where it is until the sort or the filter is applied again."""
        self.sheet.catch_up()
        self._spans.clear()
        if not self.arrangement:
            return
        known, old = self.sheet.by_key, self.arrangement
        filters = {key: passing for key, passing in old.filters.items() if key in known}
        cell = old.matrix_cell if self.sheet.form.matrix else ()
        if (
            valid := replace(old, sort=old.sort if old.sort in known else "", filters=filters, matrix_cell=cell)
        ) != old:
            self.arrange(valid)
        elif any(isinstance(each.before, Row) != isinstance(each.after, Row) for each in changes):
            self._take_in({each.id for each in changes if each.before is None and each.id in self.sheet.order.rows})

    def _take_in(self, added: set[str]) -> None:
        """A new row shows under the one that it follows in the worksheet, whether or not it passes."""
        kept = [id for id in self._shown if id in self.sheet.order.rows and id not in added]
        shown, above = set(kept), ""
        following: dict[str, list[str]] = {}
        for id in self.sheet.ids:
            if id in added:
                following.setdefault(above, []).append(id)
            elif id in shown:
                above = id
        self._shown = [*following.get("", ()), *(each for id in kept for each in (id, *following.get(id, ())))]

    def id_at(self, row: int) -> str:
        return self.ids[row] if 0 <= row < len(self.ids) else ""

    def row_at(self, row: int) -> Row | None:
        return self.sheet.order.rows.get(self.id_at(row))

    def index_of(self, id: str) -> int | None:
        if id not in self.sheet.order.rows:
            return None
        if not self.arrangement:
            return self.sheet.order.index(id)
        return self._shown.index(id) if id in self._shown else None

    def column_of(self, key: str) -> int | None:
        return next((at for at, column in enumerate(self.columns) if column.key == key), None)

    def reading(self, row: int, column: int) -> Reading:
        record = self.row_at(row)
        return self.sheet.reading(record, self.columns[column].key) if record else BLANK

    def continues(self, row: int, column: int) -> bool:
        """A sorted view is flat."""
        if self.columns[column].level is None or self.arrangement.sort:
            return False
        above, record = self.row_at(row - 1), self.row_at(row)
        return bool(above and record and self.sheet.joins(above, record, self.columns[column]))

    def span(self, row: int, column: int) -> range:
        if row not in self._spans.get(column, ()):
            self._spans[column] = self.span_within(row, column, range(self.row_count))
        return self._spans[column]

    def span_within(self, row: int, column: int, limits: range) -> range:
        """For painting, which must not walk a span of thousands of rows."""
        start, stop = row, row + 1
        while start > limits.start and self.continues(start, column):
            start -= 1
        while stop < limits.stop and self.continues(stop, column):
            stop += 1
        return range(start, stop)
