"""Moves the selection as Excel's keys do."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from models.worksheet.forms import ColumnType
from widgets.grid.selection import Spot
from widgets.grid.view import SheetView

Key = Qt.Key
_ARROWS: dict[int, tuple[int, int]] = {
    Key.Key_Up: (-1, 0),
    Key.Key_Down: (1, 0),
    Key.Key_Left: (0, -1),
    Key.Key_Right: (0, 1),
}
_ENTER = (Key.Key_Return, Key.Key_Enter)


class Keys:
    def __init__(self, view: SheetView) -> None:
        self._view, self._model, self._selection = view, view.model, view.selection
        self.tabbed_from: int | None = None
        """Enter after a run of Tabs returns to the column where the run began."""

    def press(self, event: QKeyEvent) -> bool:
        """Whether the key was one that moves."""
        held = event.modifiers()
        control, shift = (
            bool(held & Qt.KeyboardModifier.ControlModifier),
            bool(held & Qt.KeyboardModifier.ShiftModifier),
        )
        if held & Qt.KeyboardModifier.AltModifier:
            return False
        if event.key() == Key.Key_Space and (control or shift):
            self._select_line(rows=shift, columns=control)
            return True
        return self.move(event.key(), control=control, shift=shift)

    def move(self, key: int, *, control: bool = False, shift: bool = False) -> bool:
        selection = self._selection
        if key in (*_ENTER, Key.Key_Tab, Key.Key_Backtab):
            if not control:
                self._view.select(self._onward(key, shift))
            return not control
        target = self._target(key, selection.corner if shift else selection.current, control)
        if target is None:
            return False
        self.tabbed_from = None
        if shift:
            self._view.select(selection.current, target, whole_rows=selection.whole_rows)
        else:
            self._view.select(target)
        return True

    def first_column(self) -> int:
        """Where typing starts: past a code that numbers itself."""
        return int(self._model.columns[0].type is ColumnType.CODE and len(self._model.columns) > 1)

    def _onward(self, key: int, shift: bool) -> Spot:
        (row, column), last = self._selection.current, len(self._model.columns) - 1
        start, self.tabbed_from = self.tabbed_from, None
        if key in _ENTER:
            if start is not None and not shift:
                return Spot(row + 1, start)
            return self._selection.step(self._selection.current, -1 if shift else 1, 0)
        if key == Key.Key_Backtab or shift:
            self.tabbed_from = start
            return Spot(row, column - 1) if column or not row else Spot(row - 1, last)
        if column == last:
            return Spot(row + 1, self.first_column())
        self.tabbed_from = column if start is None else start
        return Spot(row, column + 1)

    def _target(self, key: int, spot: Spot, control: bool) -> Spot | None:
        if key in _ARROWS:
            return (self._selection.leap if control else self._selection.step)(spot, *_ARROWS[key])
        if key == Key.Key_Home:
            return Spot(0 if control else spot.row, 0)
        if key == Key.Key_End:
            return Spot(len(self._model.ids) - 1 if control else spot.row, len(self._model.columns) - 1)
        if key in (Key.Key_PageUp, Key.Key_PageDown) and not control:
            places = self._view.places
            pixels = places.body_height * (1 if key == Key.Key_PageDown else -1)
            self._view.scroll_by(pixels)
            return Spot(int(places.moved(spot.row, pixels)), spot.column)
        return None

    def _select_line(self, *, rows: bool, columns: bool) -> None:
        current, corner = self._selection.current, self._selection.corner
        if columns:
            current, corner = Spot(0, current.column), Spot(len(self._model.ids) - 1, corner.column)
        self._view.select(current, corner, whole_rows=rows, reveal=False)

    def select_all(self) -> None:
        self._view.select(Spot(0, 0), Spot(len(self._model.ids) - 1, 0), whole_rows=True, reveal=False)
