"""A worksheet read through its form: the order of its rows, and each cell's value, colour and span."""

import math
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from app.worksheet.cells import Cells, Reading
from app.worksheet.codes import automatic_code
from app.worksheet.hierarchy import Entity
from app.worksheet.row_order import RowOrder
from app.worksheet.rules import Reach, rules
from engine.worksheet.ratings import suggested
from models.project.project import Project
from models.system.rates import apportioned_rate
from models.system.records import FailureMode
from models.worksheet.forms import Column, ColumnType, Level, Value
from models.worksheet.library import form_of, scale_of
from models.worksheet.records import Grade, Row, Scale, Worksheet
from resources.language import language

T = TypeVar("T")


def sheet_of(project: Project, worksheet: Worksheet | str) -> "Sheet":
    """The sheet as the project stands now, at the cost of what has changed since it was last asked for."""
    id = worksheet if isinstance(worksheet, str) else worksheet.id
    key = Sheet, id, language()
    sheet: Sheet | None = project.derived.get(key)
    if sheet is None:
        sheet = project.derived[key] = Sheet(project, id)
    sheet.catch_up()
    return sheet


class Sheet:
    """Get one from `sheet_of`. After changing the project, `catch_up` before reading on."""

    def __init__(self, project: Project, id: str) -> None:
        self.project = project
        self.worksheet = project.get(Worksheet, id)
        self.order = RowOrder(project, id)
        self._seen = len(project.journal)
        self._by_row: dict[Hashable, dict[str, Any]] = {}
        self._by_item: dict[Hashable, dict[str, Any]] = {}
        self._by_sheet: dict[Hashable, Any] = {}
        self._by_shape: dict[Hashable, Any] = {}
        self._meaning: object = None
        self._read_form()

    def _read_form(self) -> None:
        self.form = form_of(self.worksheet)
        self.by_key = {column.key: column for column in self.form.columns}
        self.columns = [column for column in self.form.columns if not column.hidden] or [self.form.columns[0]]
        """Those in view, in their order."""
        self.names = {each.level: each for each in self.form.columns if each.type is ColumnType.NAME and each.level}
        self.scales = {each.scale: scale_of(self.project, each.scale) for each in self.form.columns if each.scale}
        self.cells = {each.key: Cells(each, self.scale(each), self._largest(each)) for each in self.form.columns}
        self._formulas = {
            each.key: rules().formulas[each.formula] for each in self.form.columns if each.type is ColumnType.COMPUTED
        }
        self._values = {column.key: self._reader(column) for column in self.form.columns}
        self._own_scales = {scale.id for scale in self.project.all(Scale)}
        # A wider column, or a new date in the title block, changes nothing that was worked out.
        meaning = self.scales, [{**vars(column), "width": 0} for column in self.form.columns]
        if meaning != self._meaning:
            self._meaning = meaning
            for memo in (self._by_row, self._by_item, self._by_shape):
                memo.clear()

    def scale(self, column: Column) -> Scale | None:
        return self.scales.get(column.scale)

    def _largest(self, column: Column) -> float:
        scales = filter(None, (self.scale(self.by_key[key]) for key in column.inputs))
        scores = ([grade.value for grade in scale.grades if not isinstance(grade.value, str)] for scale in scales)
        return math.prod(max(each, default=1.0) for each in scores)

    def catch_up(self) -> None:
        project = self.project
        changed, self._seen = set(project.journal[self._seen :]), len(project.journal)
        if not changed:
            return
        self._by_sheet.clear()
        if any(id == self.worksheet.id or id in self._own_scales or project.find(Scale, id) for id in changed):
            self.worksheet = project.find(Worksheet, self.worksheet.id) or self.worksheet
            self._read_form()
        touched = self.order.catch_up(changed)
        if touched.reshaped:
            self._by_shape.clear()
        whole = any(formula.reach is Reach.SHEET for formula in self._formulas.values())
        for memos, ids in ((self._by_row, touched.rows), (self._by_item, touched.items)):
            for memo in memos.values():
                for id in list(memo) if whole else ids:
                    memo.pop(id, None)

    def once(self, work: Callable[..., T], *arguments: Hashable) -> T:
        """`work(sheet, *arguments)`, kept until the next edit."""
        return self._kept(self._by_sheet, work, arguments)

    def per_shape(self, work: Callable[..., T], *arguments: Hashable) -> T:
        """As `once`, but kept until rows come, go or move in the hierarchy."""
        return self._kept(self._by_shape, work, arguments)

    def _kept(self, memo: dict[Hashable, Any], work: Callable[..., T], arguments: tuple[Hashable, ...]) -> T:
        if (work, arguments) not in memo:
            memo[work, arguments] = work(self, *arguments)
        kept: T = memo[work, arguments]
        return kept

    def per_row(self, work: Callable[["Sheet", Row], T]) -> list[T]:
        """`work` for every row in order, done again only for the rows that have changed.

        So it must not read codes, or anything else that an edit of another row changes.
        """
        memo, rows = self._by_row.setdefault(work, {}), self.order.rows
        if len(memo) < len(rows):
            memo.update({id: work(self, rows[id]) for id in rows.keys() - memo.keys()})
        return list(map(memo.__getitem__, self.ids))

    def for_row(self, work: Callable[["Sheet", Row], T], row: Row) -> T:
        """As `per_row`, for one row."""
        memo = self._by_row.setdefault(work, {})
        if row.id not in memo:
            memo[row.id] = work(self, row)
        kept: T = memo[row.id]
        return kept

    def per_item(self, work: Callable[["Sheet", list[Row]], T], item: str) -> T:
        """`work` for the rows of one item, kept until one of them changes."""
        memo = self._by_item.setdefault(work, {})
        if item not in memo:
            memo[item] = work(self, self.rows_of(item))
        kept: T = memo[item]
        return kept

    @property
    def ids(self) -> list[str]:
        return self.order.ids

    def row(self, index: int) -> Row:
        return self.order.rows[self.ids[index]]

    def rows(self) -> list[Row]:
        return list(map(self.order.rows.__getitem__, self.ids))

    def rows_of(self, entity: str) -> list[Row]:
        """This worksheet's rows under an item, function, mode or cause."""
        rows = [row for row in self.project.users(Row, entity) if row.worksheet == self.worksheet.id]
        return sorted(rows, key=lambda row: (row.position, row.id))

    def entity(self, row: Row, level: Level) -> Entity | None:
        """None only for the functional failure of a row that has none."""
        id: str | None = getattr(row, level)
        found = self.project[id] if id else None
        assert found is None or isinstance(found, Entity)
        return found

    def _reader(self, column: Column) -> Callable[[Row], Value | None]:
        key, level = column.key, column.level
        if column.type is ColumnType.NAME and level:
            return lambda row: (entity.name or None) if (entity := self.entity(row, level)) else None
        if column.type is ColumnType.CODE:
            return lambda row: row.cells.get(key) or automatic_code(self, row, column)
        if column.type is ColumnType.COMPUTED:
            formula = self._formulas[key].value
            return lambda row: formula(self, row, column)
        if column.attribute:
            return lambda row: self._shared_number(row, column)
        return lambda row: row.cells.get(key)

    def _shared_number(self, row: Row, column: Column) -> Value | None:
        """Text that is no number cannot go on the entity, and waits in the row until it is mended."""
        entity = self.entity(row, column.level or Level.MODE)
        number: float | None = getattr(entity, column.attribute)
        if number is None and column.key in row.cells:
            return row.cells[column.key]
        if number is None and column.attribute == "rate" and isinstance(entity, FailureMode):
            return apportioned_rate(self.project, entity)
        return number

    def value(self, row: Row, key: str) -> Value | None:
        return self._values[key](row)

    def reading(self, row: Row, key: str) -> Reading:
        return self.cells[key].reading(self._values[key](row))

    def text(self, row: Row, key: str) -> str:
        """Blank for a column that the form does not have."""
        return self.reading(row, key).text if key in self.by_key else ""

    def suggestions(self, row: Row, column: Column) -> list[Grade]:
        number = self.reading(row, column.suggested_by).number if column.suggested_by in self.by_key else None
        return [] if number is None else suggested(list(self.cells[column.key].grades.values()), number)

    def joins(self, above: Row, row: Row, column: Column) -> bool:
        """Whether the two rows share one cell, if they are neighbours."""
        if column.level is None or getattr(row, column.level) != getattr(above, column.level):
            return False
        if column.level is Level.FAILURE and row.function != above.function:
            return False
        if column.type is ColumnType.NAME:
            return True
        keys = (column.key, *column.within, *(column.inputs if self._is_row_formula(column) else ()))
        return all(self._values[key](row) == self._values[key](above) for key in keys if key in self._values)

    def _is_row_formula(self, column: Column) -> bool:
        return column.key in self._formulas and self._formulas[column.key].reach is Reach.ROW

    def continues(self, index: int, column: Column) -> bool:
        """Whether this cell belongs to the spanning cell above it."""
        return 0 < index < len(self.ids) and self.joins(self.row(index - 1), self.row(index), column)

    def span(self, index: int, column: Column) -> range:
        start, stop = index, index + 1
        while self.continues(start, column):
            start -= 1
        while self.continues(stop, column):
            stop += 1
        return range(start, stop)

    def block(self, index: int, level: Level | None) -> range:
        """The neighbouring rows that share this row's entity at a level."""
        return self.span(index, Column(key="", heading="", type=ColumnType.NAME, level=level))
