"""The events as a Qt table. Cells are worked out only as they come into view."""

import re
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from app.event_table.columns import COLUMNS, shown
from app.kinds.fields import Field
from models.fault_tree.records import Event
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _
from widgets.canvas.search import searchable
from widgets.look.controls import tooltip
from widgets.look.theme import colour

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class EventsModel(QAbstractTableModel):
    typed = Signal(str, int, str)
    """The event's id, the column and the text."""

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self.ids: list[str] = []
        self._all: set[str] = set()
        self._cells: dict[tuple[str, int], Field] = {}
        self._words: list[str] = []
        self._order = (0, Qt.SortOrder.AscendingOrder)
        self._list()

    def cell(self, id: str, column: int) -> Field:
        if (id, column) not in self._cells:
            self._cells[id, column] = COLUMNS[column].cell(self._project, self._project.get(Event, id))
        return self._cells[id, column]

    def refresh(self) -> None:
        """Rows keep their places through an edit, so that the next cell is the one that the user expects."""
        self._cells.clear()
        if self._all != {event.id for event in self._project.all(Event)}:
            self._list()
        elif self.ids:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.ids) - 1, len(COLUMNS) - 1))

    def filter(self, text: str) -> None:
        self._words = searchable(text).split()
        self._list()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = column, order
        self._list()

    def _list(self) -> None:
        self.beginResetModel()
        events = self._project.all(Event)
        self._all = {event.id for event in events}
        texts = {event.id: searchable(f"{event.name} {event.label} {event.source}") for event in events}
        self.ids = [id for id, text in texts.items() if all(word in text for word in self._words)]
        self.ids.sort(key=self._rank, reverse=self._order[1] == Qt.SortOrder.DescendingOrder)
        self.endResetModel()

    def _rank(self, id: str) -> tuple[float, str]:
        """Numbers by value, and E2 before E10."""
        text = shown(self.cell(id, self._order[0]))
        try:
            number = parse_number(text) if COLUMNS[self._order[0]].numeric else 0
        except InputError:
            number = -1
        return number, re.sub(r"\d+", lambda digits: digits[0].zfill(12), text.casefold())

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.ids)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        return _(COLUMNS[section].heading) if orientation == Qt.Orientation.Horizontal else section + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags if COLUMNS[index.column()].calculated else flags | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        field, column = self.cell(self.ids[index.row()], index.column()), COLUMNS[index.column()]
        if role in (Role.DisplayRole, Role.EditRole):
            return shown(field)
        if role == Role.ToolTipRole:
            return tooltip(field.fault or shown(field))
        if role == Role.BackgroundRole and (field.fault or column.calculated):
            return colour("mistake" if field.fault else "panel")
        if role == Role.TextAlignmentRole and column.numeric:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def setData(self, index: Index, value: Any, _role: int = Role.EditRole) -> bool:
        self.typed.emit(self.ids[index.row()], index.column(), str(value))
        return True
