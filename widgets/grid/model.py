"""A worksheet as a Qt table, with one blank row at the end to type into."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from app.content.blocks import as_text
from app.worksheet.cells import Reading
from app.worksheet.sheet import Sheet, sheet_of
from models.notation.numbers import number_for_editing
from models.project.project import Change, Project
from models.worksheet.records import Row, Scale, Worksheet
from widgets.look.controls import tooltip
from widgets.results.table_view import TOP, Index, Role


def _reshapes(change: Change) -> bool:
    """Whether rows or columns come, go or move."""
    before, after = change.before, change.after
    if isinstance(before, Row) and isinstance(after, Row):
        return before.position != after.position
    return isinstance(before or after, Row | Worksheet | Scale)


class SheetModel(QAbstractTableModel):
    def __init__(self, project: Project, worksheet: Worksheet, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = sheet_of(project, worksheet)

    def refresh(self, changes: Sequence[Change]) -> None:
        self.sheet.catch_up()
        if any(map(_reshapes, changes)):
            self.beginResetModel()
            self.sheet = self.fresh_sheet()
            self.endResetModel()

    def fresh_sheet(self) -> Sheet:
        """For edits, which may add rows to the sheet that they are given and then be refused."""
        project = self.sheet.project
        return sheet_of(project, project.get(Worksheet, self.sheet.worksheet.id))

    def reading(self, row: int, column: int) -> Reading:
        if row >= len(self.sheet.ids):
            return Reading(None)
        return self.sheet.reading(self.sheet.row(row), self.sheet.columns[column].key)

    def rowCount(self, parent: Index = TOP) -> int:
        return len(self.sheet.ids) + 1

    def columnCount(self, parent: Index = TOP) -> int:
        return len(self.sheet.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Horizontal:
            return self.sheet.columns[section].heading
        return str(section + 1) if section < len(self.sheet.ids) else "+"

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.EditRole, Role.ToolTipRole):
            return None
        value, _tone, note, *_rest = self.reading(index.row(), index.column())
        if role == Role.ToolTipRole:
            return tooltip(note)
        if value is None or isinstance(value, str):
            return value or ""
        return as_text(value) if role == Role.DisplayRole else number_for_editing(value)
