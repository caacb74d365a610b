"""Edits a worksheet with Excel's keys."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QVBoxLayout

from app.content.clipboard import table_as_text, text_as_table
from app.editing.edit import Edit
from app.worksheet.entry import paste, type_in, write
from models.project.problems import Place
from models.project.project import Change
from models.worksheet.forms import ColumnType
from models.worksheet.records import Worksheet
from resources.language import _
from widgets.grid.model import SheetModel
from widgets.grid.view import SheetView
from widgets.look.controls import action, fill
from widgets.look.typing_box import TypingBox, typed_text
from widgets.results.table_view import Role
from widgets.workspace.editor import Editor
from widgets.workspace.workspace import Workspace

_MOVES = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab, Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Up, Qt.Key.Key_Down)


class GridEditor(Editor):
    def __init__(self, workspace: Workspace, worksheet: Worksheet) -> None:
        super().__init__(workspace, worksheet)
        self.model = SheetModel(workspace.project, worksheet, self)
        self.view = SheetView(self.model)
        self.view.setAccessibleName(_(self.kind.title))
        self.typing: TypingBox | None = None
        self._tabbed_from: int | None = None
        fill(QVBoxLayout(self), self.view)
        self.setFocusProxy(self.view)
        self._set_current(0, 0)
        self.view.installEventFilter(self)
        self.view.doubleClicked.connect(lambda: self.start_typing())
        self.view.pressed.connect(self._forget_tabbing)
        self.view.selectionModel().selectionChanged.connect(self.announce_place)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(
            lambda point: self.menu_wanted.emit(self.view.viewport().mapToGlobal(point))
        )
        self.edit_actions = [
            action(self, _("Edit the cell"), self.start_typing, "F2"),
            action(self, _("Copy"), self.copy, "Ctrl+C", "mdi6.content-copy"),
            action(self, _("Paste"), self.paste, "Ctrl+V", "mdi6.content-paste"),
            action(self, _("Clear"), self.clear, "Del"),
        ]
        for each in self.edit_actions:
            each.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.view.addActions(self.edit_actions)

    @property
    def _current(self) -> tuple[int, int]:
        index = self.view.currentIndex()
        return max(0, index.row()), max(0, index.column())

    def _selection(self) -> tuple[range, range]:
        if not (selection := self.view.selectionModel().selection()).isEmpty():
            part = selection.first()
            return range(part.top(), part.bottom() + 1), range(part.left(), part.right() + 1)
        row, column = self._current
        return range(row, row + 1), range(column, column + 1)

    @property
    def place(self) -> Place:
        sheet, (row, column), (rows, _columns) = self.model.sheet, self._current, self._selection()
        record = sheet.ids[row] if row < len(sheet.ids) else ""
        selected = tuple(sheet.ids[rows.start : rows.stop])
        return Place(self.document_id, record, sheet.columns[column].key, selected=selected)

    def refresh(self, changes: Sequence[Change]) -> None:
        row, column = self._current
        self.model.refresh(changes)
        if not self.view.currentIndex().isValid():
            self._set_current(row, column)
        self.view.fit_rows()

    def go_to(self, place: Place) -> None:
        sheet = self.model.sheet
        if place.record in sheet.ids:
            keys = [each.key for each in sheet.columns]
            self._set_current(sheet.ids.index(place.record), keys.index(place.field) if place.field in keys else 0)

    def _set_current(self, row: int, column: int) -> None:
        row, column = min(max(row, 0), self.model.rowCount() - 1), min(max(column, 0), self.model.columnCount() - 1)
        self.view.setCurrentIndex(self.model.index(row, column))

    def _forget_tabbing(self) -> None:
        self._tabbed_from = None

    def _move(self, key: int) -> None:
        """Enter after a run of Tabs returns to the column where the run began."""
        row, column = self._current
        start, self._tabbed_from = self._tabbed_from, None
        if key == Qt.Key.Key_Tab:
            self._tabbed_from = column if start is None else start
            self._set_current(*((row, column + 1) if column + 1 < self.model.columnCount() else (row + 1, 0)))
        elif key in (Qt.Key.Key_Backtab, Qt.Key.Key_Left, Qt.Key.Key_Right):
            self._set_current(row, column + (1 if key == Qt.Key.Key_Right else -1))
        elif key == Qt.Key.Key_Up:
            self._set_current(self.view.span(row, column).start - 1, column)
        elif start is not None and key != Qt.Key.Key_Down:
            self._set_current(row + 1, start)
        elif key:
            self._set_current(self.view.span(row, column).stop, column)

    def start_typing(self, first: str = "") -> None:
        self.finish_typing()
        row, at = self._current
        column, text = self.model.sheet.columns[at], self.model.index(row, at).data(Role.EditRole)
        if column.type is ColumnType.COMPUTED:
            self.workspace.refused.emit(_("{column} is calculated from other cells.").format(column=column.heading))
            return

        def ended(typed: str | None, key: int) -> None:
            self.typing = None
            if typed is not None and typed != text:
                self.workspace.run(
                    column.heading,
                    lambda edit: type_in(edit, self.model.fresh_sheet(), self.place.record, column, typed),
                )
            if key:
                self._move(key)

        self.typing = TypingBox(self.view.viewport(), first or text)
        self.typing.arrows_end = bool(first)
        self.typing.ended.connect(ended)
        self.typing.open_at(self.view.cell_rect(row, at))

    def finish_typing(self) -> None:
        if self.typing:
            self.typing.finish()

    def copy(self) -> None:
        rows, columns = self._selection()
        cells = [[self.model.index(row, column).data(Role.EditRole) for column in columns] for row in rows]
        QGuiApplication.clipboard().setText(table_as_text(cells))

    def paste(self) -> None:
        (rows, columns), sheet = self._selection(), self.model.fresh_sheet()
        keys = [each.key for each in sheet.columns[columns.start :]]

        def step(edit: Edit) -> None:
            paste(edit, sheet, sheet.ids[rows.start :], keys, text_as_table(QGuiApplication.clipboard().text()))

        self.workspace.run(_("Paste"), step)

    def clear(self) -> None:
        (rows, columns), sheet = self._selection(), self.model.sheet

        def step(edit: Edit) -> None:
            for column in sheet.columns[columns.start : columns.stop]:
                write(edit, sheet, {column.key: dict.fromkeys(sheet.ids[rows.start : rows.stop], "")}, whole_cells=True)

        self.workspace.run(_("Clear"), step)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        if event.key() in _MOVES and (plain or event.key() == Qt.Key.Key_Backtab):
            self._move(event.key())
        elif text := typed_text(event):
            self.start_typing(text)
        else:
            return False
        return True


create = GridEditor
