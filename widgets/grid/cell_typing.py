"""Types in place: in a cell, or in a heading."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRect

from app.worksheet.entry import type_in
from app.worksheet.search import completions
from app.worksheet.shaping import rename_column
from models.worksheet.forms import ColumnType
from resources.language import _
from widgets.grid.cell_boxes import GradeBox, TextBox
from widgets.grid.geometry import is_wordy
from widgets.grid.header import heading_rect
from widgets.grid.keys import Keys
from widgets.grid.view import SheetView
from widgets.look.typing_box import TypingBox
from widgets.workspace.workspace import Workspace


class Typing:
    def __init__(self, view: SheetView, workspace: Workspace, keys: Keys) -> None:
        self._view, self._workspace, self._keys = view, workspace, keys
        self.box: TypingBox | None = None

    def finish(self) -> None:
        if self.box:
            self.box.finish()

    def start(self, first: str | None = None, *, alone: bool = False) -> None:
        """Over the cell, from `first`, or else in its text. `alone` parts this row from a spanning cell."""
        self.finish()
        view, model, spot = self._view, self._view.model, self._view.selection.current
        column, sheet, row = model.columns[spot.column], model.sheet, model.row_at(spot.row)
        if column.type is ColumnType.COMPUTED:
            self._workspace.refused.emit(_("{column} is calculated from other cells.").format(column=column.heading))
            return
        view.reveal(spot)
        old, cells = model.reading(*spot).editable, sheet.cells[column.key]
        text = old if first is None else first
        box: TypingBox
        if cells.grades:
            box = GradeBox(view.viewport(), text, cells, sheet.suggestions(row, column) if row else ())
            if first is None:
                box.selectAll()
        else:
            box = TextBox(view.viewport(), text, partial(completions, sheet, column) if is_wordy(column) else list)
        box.arrows_end = first is not None

        def enter(typed: str) -> None:
            id = row.id if row else ""
            if typed != old and (not id or id in sheet.project):
                self._workspace.run(column.heading, lambda edit: type_in(edit, sheet, id, column, typed, alone=alone))

        area = view.cell_rect(spot)
        if alone or cells.grades:
            own_row = spot.row if alone else max(model.span(*spot).start, min(view.places.visible_rows()))
            area = area.intersected(view.places.rect_of(range(own_row, own_row + 1), view.selection.columns))
        self._open(box, area, 4 if column.type is ColumnType.RATING else 14, enter)

    def start_in_heading(self, at: int) -> None:
        self.finish()
        view, sheet, column = self._view, self._view.model.sheet, self._view.model.columns[at]
        box = TypingBox(view.viewport(), column.heading)
        box.selectAll()

        def enter(typed: str) -> None:
            self._workspace.run(_("Rename the column"), lambda edit: rename_column(edit, sheet, column.key, typed))

        self._open(box, heading_rect(view.places, at), 18, enter, moves_on=False)

    def _open(
        self, box: TypingBox, area: QRect, least: int, enter: Callable[[str], None], moves_on: bool = True
    ) -> None:
        def ended(typed: str | None, key: int) -> None:
            self.box = None
            if typed is not None:
                enter(typed)
            if key and moves_on:
                self._keys.move(key)

        places = self._view.places
        area.setWidth(max(area.width(), round(least * places.plain.digit)))
        area.setHeight(max(area.height(), places.plain.line + 8))
        area.moveRight(min(area.right(), places.size.width() - 1))
        self.box = box
        box.setFont(places.plain.font)
        box.document().setDocumentMargin(2)
        box.ended.connect(ended)
        box.open_at(area)
