"""Edits a worksheet with Excel's habits."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent
from PySide6.QtWidgets import QVBoxLayout

from app.worksheet.arrangement import Arrangement
from app.worksheet.matrix import MARK
from models.project.problems import Place
from models.project.project import Change
from models.worksheet.records import Worksheet
from resources.language import _
from widgets.grid import actions
from widgets.grid.bars import ArrangementBar, StatusBar
from widgets.grid.cell_typing import Typing
from widgets.grid.column_menus import ColumnMenus
from widgets.grid.find_bar import FindBar
from widgets.grid.keys import Keys
from widgets.grid.model import SheetModel
from widgets.grid.pointer import Pointer
from widgets.grid.ranges import Ranges
from widgets.grid.selection import Spot
from widgets.grid.view import SheetView
from widgets.look.controls import fill
from widgets.look.typing_box import typed_text
from widgets.workspace.editor import Editor
from widgets.workspace.workspace import Workspace


class GridEditor(Editor):
    def __init__(self, workspace: Workspace, worksheet: Worksheet) -> None:
        super().__init__(workspace, worksheet)
        self.model = SheetModel(workspace.project, worksheet)
        self.view = SheetView(self.model)
        self.view.setAccessibleName(_(self.kind.title))
        self.keys = Keys(self.view)
        self.typing = Typing(self.view, workspace, self.keys)
        self.ranges, self.menus = Ranges(self.view, workspace), ColumnMenus(self)
        self.find_bar = FindBar(self.view, workspace)
        self.arrangement_bar = ArrangementBar(lambda: self.arrange(Arrangement()))
        zoom, self._scales = actions.zoom_actions(self), actions.scales_action(self)
        self.status = StatusBar(self.view, zoom)
        self.edit_actions = actions.edit_actions(self)
        self.view_actions = [*actions.tool_actions(self), self._scales, *zoom]
        self._ends: list[tuple[str, str]] = []
        """The row's id and the column's key at each end of the selection, by which it follows them."""
        fill(QVBoxLayout(self), self.find_bar, self.arrangement_bar, self.view, self.status).setStretch(2, 1)
        self.setFocusProxy(self.view)
        self._connect()
        self.view.select(Spot(0, self.keys.first_column()), reveal=False)
        self._show_state()

    def _connect(self) -> None:
        self.view.installEventFilter(self)
        self.view.selected.connect(self._on_selection)
        self.view.scrolled.connect(self.finish_typing)
        pointer = Pointer(self.view)
        pointer.pressed.connect(self._on_press)
        pointer.opened.connect(self.start_typing)
        pointer.heading_opened.connect(self.typing.start_in_heading)
        pointer.column_menu_wanted.connect(self.menus.pop_up)
        pointer.menu_wanted.connect(self.menu_wanted)
        pointer.resized.connect(self.menus.resize)
        pointer.column_moved.connect(self.menus.move)

    @property
    def place(self) -> Place:
        (row, at), columns = self.view.selection.current, self.model.columns
        key = columns[min(at, len(columns) - 1)].key
        return Place(self.document_id, self.model.id_at(row), key, selected=tuple(self.view.selection.ids))

    def refresh(self, changes: Sequence[Change]) -> None:
        self.model.refresh(changes)
        self._follow_selection()

    def arrange(self, arrangement: Arrangement) -> None:
        self.finish_typing()
        self.model.arrange(arrangement)
        if arrangement:
            self._ends = [(self.model.id_at(0), self._ends[0][1])] * 2
            self.view.places.top = 0
        self._follow_selection()
        self.view.reveal(self.view.selection.current, across=False)

    def _follow_selection(self) -> None:
        selection, model = self.view.selection, self.model
        spots = []
        for (id, key), old in zip(self._ends, (selection.current, selection.corner), strict=True):
            row, column = model.index_of(id), model.column_of(key)
            spots.append(Spot(old.row if row is None else row, old.column if column is None else column))
        selection.set(*spots, whole_rows=selection.whole_rows)
        self.view.measure()
        self._show_state()
        self.view.selected.emit()

    def _show_state(self) -> None:
        self.arrangement_bar.describe(self.model)
        self._scales.setEnabled(any(column.scale for column in self.model.columns))

    def go_to(self, place: Place) -> None:
        """A filter that hides the row is lifted. Other documents may name a mode or a cause instead of its row."""
        sheet = self.model.sheet
        rows = [place.record] if place.record in sheet.order.rows else [row.id for row in sheet.rows_of(place.record)]
        if not rows or place.record == self.document_id:
            return
        if self.model.index_of(rows[0]) is None:
            self.arrange(Arrangement())
        column = self.model.column_of(place.field)
        spot = Spot(self.model.index_of(rows[0]) or 0, self.view.selection.current.column if column is None else column)
        last = self.model.index_of(place.selected[-1]) if place.selected else None
        self.keys.tabbed_from = None
        self.view.select(spot, None if last is None else spot._replace(row=last), reveal=False)
        self.view.reveal(spot)

    def light(self, marks: tuple[str, ...]) -> None:
        arrangement = self.model.arrangement
        if marks[:1] == (MARK,):
            self.arrange(replace(arrangement, matrix_cell=() if marks == arrangement.matrix_cell else marks))
        elif marks:
            self.go_to(Place(self.document_id, marks[0]))

    def start_typing(self) -> None:
        self.typing.start()

    def finish_typing(self) -> None:
        self.typing.finish()

    def _on_press(self) -> None:
        self.finish_typing()
        self.keys.tabbed_from = None

    def _on_selection(self) -> None:
        ends = (self.view.selection.current, self.view.selection.corner)
        self._ends = [(self.model.id_at(row), self.model.columns[at].key) for row, at in ends]
        self.announce_place()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QContextMenuEvent) and event.reason() == QContextMenuEvent.Reason.Keyboard:
            point = self.view.cell_rect(self.view.selection.current).center()
            self.menu_wanted.emit(self.view.viewport().mapToGlobal(point))
            return True
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self.view.viewport().update()
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress or self.typing.box:
            return False
        return self.keys.press(event) or self._other_key(event)

    def _other_key(self, event: QKeyEvent) -> bool:
        if event.key() == Qt.Key.Key_Backspace:
            self.typing.start("")
        elif event.key() == Qt.Key.Key_Escape:
            self.find_bar.dismiss()
            self.workspace.refused.emit("")
            self.view.select(self.view.selection.current, reveal=False)
        elif text := typed_text(event):
            self.typing.start(text)
        else:
            return False
        return True


create = GridEditor
