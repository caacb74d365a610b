"""A worksheet read through its form: values, spans, colours and faults, cell by cell."""

import math
from typing import NamedTuple

from engine.worksheet.ratings import band_of, grade_of, product
from models.notation.numbers import format_number
from models.project.project import Project
from models.system.records import Cause, FailureMode, Function, Item
from models.worksheet.library import form_of, scale_of
from models.worksheet.records import Column, ColumnType, Level, Row, Value, Worksheet
from resources.language import _

Entity = Item | Function | FailureMode | Cause


class Reading(NamedTuple):
    value: Value | None
    tone: str = ""
    note: str = ""
    """What the value or its colour means, or what is wrong with it."""


def entity_of(project: Project, row: Row, level: Level) -> Entity:
    entity = project[getattr(row, level)]
    assert isinstance(entity, Entity)
    return entity


class Sheet:
    """Holds the order of rows and the form; values are always read from the project."""

    def __init__(self, project: Project, worksheet: Worksheet) -> None:
        self.project = project
        self.worksheet = worksheet
        self.columns = form_of(project, worksheet.form).columns
        self.by_key = {column.key: column for column in self.columns}
        self.scales = {key: scale_of(project, key) for key in {each.scale for each in self.columns} if key}
        self.ids = [row.id for row in project.children(Row, "worksheet", worksheet.id)]

    def row(self, index: int) -> Row:
        return self.project.get(Row, self.ids[index])

    def rows(self) -> list[Row]:
        return [self.project.get(Row, id) for id in self.ids]

    def value(self, row: Row, column: Column) -> Value | None:
        if column.type is ColumnType.NAME and column.level:
            return entity_of(self.project, row, column.level).name or None
        if column.type is ColumnType.COMPUTED:
            return product([self.number(row, self.by_key[key]) for key in column.inputs])
        return row.cells.get(column.key)

    def number(self, row: Row, column: Column) -> float | None:
        """The value, if it is one that can be computed with."""
        value = self.value(row, column)
        return None if isinstance(value, str) or self.fault(value, column) else value

    def fault(self, value: Value | None, column: Column) -> str | None:
        if value is None:
            return None
        if column.type is ColumnType.RATING and grade_of(self.scales[column.scale], value) is None:
            grades = [grade.value for grade in self.scales[column.scale].grades]
            return _("a rating must be a whole number from {low} to {high}, not “{value}”").format(
                low=format_number(min(grades)),
                high=format_number(max(grades)),
                value=value if isinstance(value, str) else format_number(value),
            )
        if column.type is ColumnType.NUMBER and isinstance(value, str):
            return _("“{text}” is not a number").format(text=value)
        return None

    def reading(self, row: Row, column: Column) -> Reading:
        value = self.value(row, column)
        if fault := self.fault(value, column):
            return Reading(value, "mistake", fault)
        if column.type is ColumnType.RATING and (grade := grade_of(self.scales[column.scale], value)):
            return Reading(value, "bad" if grade.flagged else "", grade.wording)
        if column.type is ColumnType.COMPUTED and isinstance(value, float):
            band = band_of(self.scales[column.scale].bands, value, self._largest(column))
            return Reading(value, band.tone, band.name) if band else Reading(value)
        return Reading(value)

    def _largest(self, column: Column) -> float:
        scales = (self.scales[self.by_key[key].scale] for key in column.inputs)
        return math.prod(max(grade.value for grade in scale.grades) for scale in scales)

    def continues(self, index: int, column: Column) -> bool:
        """Whether this cell belongs to the spanning cell above it."""
        if column.level is None or not 0 < index < len(self.ids):
            return False
        row, above = self.row(index), self.row(index - 1)
        same_entity = getattr(row, column.level) == getattr(above, column.level)
        return bool(same_entity and row.cells.get(column.key) == above.cells.get(column.key))

    def span(self, index: int, column: Column) -> range:
        start, stop = index, index + 1
        while self.continues(start, column):
            start -= 1
        while self.continues(stop, column):
            stop += 1
        return range(start, stop)
