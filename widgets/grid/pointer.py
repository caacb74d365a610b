"""The mouse in the grid: it selects, and resizes and reorders columns."""

from enum import Enum, auto

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QToolTip

from app.worksheet.shaping import NARROWEST
from resources.language import _
from widgets.grid.geometry import PADDING
from widgets.grid.header import menu_rect
from widgets.grid.selection import Spot
from widgets.grid.view import SheetView
from widgets.look.controls import tooltip

_GRIP = 4


class _Drag(Enum):
    CELLS = auto()
    ROWS = auto()
    EDGE = auto()
    HEADING = auto()


class Pointer(QObject):
    pressed = Signal()
    opened = Signal()
    """A cell was double-clicked."""
    heading_opened = Signal(int)
    column_menu_wanted = Signal(int, QPoint)
    menu_wanted = Signal(QPoint)
    resized = Signal(str, int)
    column_moved = Signal(int, int)
    """With the column, and the one that it goes before."""

    def __init__(self, view: SheetView) -> None:
        super().__init__(view)
        self._view, self._places, self._selection = view, view.places, view.selection
        self._drag: _Drag | None = None
        self._column, self._start_width = 0, 0
        self._start = self._point = QPoint()
        self._scrolling = QTimer(self, interval=40)
        self._scrolling.timeout.connect(self._scroll_on)
        view.viewport().installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            self._point = event.position().toPoint()
            return self._mouse(event)
        if isinstance(event, QContextMenuEvent):
            self._context_menu(event)
        elif isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), tooltip(self._tip(event.pos())), self._view.viewport())
        else:
            if event.type() == QEvent.Type.Leave:
                self._hover(None)
            return False
        return True

    def _mouse(self, event: QMouseEvent) -> bool:
        if event.type() == QEvent.Type.MouseMove:
            self._move()
        elif event.button() != Qt.MouseButton.LeftButton:
            return False
        elif event.type() == QEvent.Type.MouseButtonPress:
            self._press(bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._release()
        elif self._point.x() >= self._places.gutter and self._edge_at(self._point) is None:
            if self._point.y() < self._places.header:
                self.heading_opened.emit(self._places.column_at(self._point.x()))
            else:
                self.opened.emit()
        return True

    def _spot(self, point: QPoint) -> Spot:
        return Spot(self._places.row_at(point.y()), self._places.column_at(point.x()))

    def _edge_at(self, point: QPoint) -> int | None:
        """The column whose right edge is under the point, in the header."""
        at = self._places.column_at(point.x() - _GRIP)
        near = abs(self._places.x_of(at) + self._places.widths[at] - point.x()) <= _GRIP
        return at if near and point.y() < self._places.header else None

    def _press(self, extend: bool) -> None:
        self.pressed.emit()
        view, places, point = self._view, self._places, self._point
        spot, last, current = self._spot(point), len(view.model.ids) - 1, self._selection.current
        self._start, self._column = point, spot.column
        if point.y() >= places.header:
            self._drag = _Drag.ROWS if point.x() < places.gutter else _Drag.CELLS
            view.select(current if extend else spot, spot, whole_rows=self._drag is _Drag.ROWS, reveal=False)
        elif point.x() < places.gutter:
            view.select(Spot(0, 0), Spot(last, 0), whole_rows=True, reveal=False)
        elif (edge := self._edge_at(point)) is not None:
            self._drag, self._column, self._start_width = _Drag.EDGE, edge, places.widths[edge]
        elif menu_rect(places, spot.column).contains(point):
            self.column_menu_wanted.emit(spot.column, view.viewport().mapToGlobal(point))
        else:
            self._drag = _Drag.HEADING
            view.select(Spot(0, current.column if extend else spot.column), Spot(last, spot.column), reveal=False)

    def _move(self) -> None:
        view, places, point = self._view, self._places, self._point
        if self._drag is None:
            in_header = point.y() < places.header and places.gutter <= point.x() < places.edges[-1] - places.left
            self._hover(places.column_at(point.x()) if in_header else None)
            at_edge = self._edge_at(point) is not None
            view.viewport().setCursor(Qt.CursorShape.SplitHCursor if at_edge else Qt.CursorShape.ArrowCursor)
        elif self._drag is _Drag.EDGE:
            pixels = self._start_width + point.x() - self._start.x() - 2 * PADDING
            places.dragged = {view.model.columns[self._column].key: max(NARROWEST, round(pixels / places.plain.digit))}
            view.measure()
        elif (point - self._start).manhattanLength() >= QApplication.startDragDistance() or self._scrolling.isActive():
            self._scrolling.start()
            self._follow()

    def _follow(self) -> None:
        view, places = self._view, self._places
        if self._drag is _Drag.HEADING:
            at = self._landing()
            view.drop_line = places.x_of(at) if at < len(places.widths) else places.edges[-1] - places.left
            view.viewport().update()
        elif (spot := self._spot(self._point)) != self._selection.corner:
            view.select(self._selection.current, spot, whole_rows=self._drag is _Drag.ROWS, reveal=False)

    def _landing(self) -> int:
        at = self._places.column_at(self._point.x())
        return at + (self._point.x() > self._places.x_of(at) + self._places.widths[at] // 2)

    def _scroll_on(self) -> None:
        """While the mouse is held beyond an edge."""
        places, x, y = self._places, self._point.x(), self._point.y()
        down = 0 if self._drag is _Drag.HEADING else y - min(max(y, places.header), places.size.height())
        across = 0 if self._drag is _Drag.ROWS else x - min(max(x, places.gutter), places.size.width())
        if down or across:
            self._view.scroll_by(down, across)
            self._follow()

    def _release(self) -> None:
        view, dragged = self._view, self._places.dragged
        self._drag, self._places.dragged = None, {}
        self._scrolling.stop()
        for key, width in dragged.items():
            self.resized.emit(key, width)
        if view.drop_line is not None:
            view.drop_line = None
            self.column_moved.emit(self._column, self._landing())
        view.measure()

    def _hover(self, at: int | None) -> None:
        if at != self._view.hovered:
            self._view.hovered = at
            self._view.viewport().update()

    def _context_menu(self, event: QContextMenuEvent) -> None:
        self.pressed.emit()
        spot, selection = self._spot(event.pos()), self._selection
        if event.pos().y() < self._places.header:
            self.column_menu_wanted.emit(spot.column, event.globalPos())
            return
        if spot.row not in selection.rows or spot.column not in selection.columns:
            self._view.select(spot, whole_rows=event.pos().x() < self._places.gutter, reveal=False)
        self.menu_wanted.emit(event.globalPos())

    def _tip(self, point: QPoint) -> str:
        spot, model = self._spot(point), self._view.model
        if point.x() < self._places.gutter:
            return ""
        if point.y() >= self._places.header:
            return model.reading(*spot).note
        column = model.columns[spot.column]
        working = _("A working column: an export can leave it out.") if column.working else ""
        return f"{column.heading}\n{working}".strip()
