"""The scrolling surface of the grid.

It is not a QTableView, which keeps a height for every row and a record for every span, and cannot freeze a column.
"""

import re

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from models.worksheet.forms import ColumnType
from widgets.grid.geometry import Geometry
from widgets.grid.header import paint_header
from widgets.grid.model import SheetModel
from widgets.grid.painting import BodyPainter
from widgets.grid.selection import Selection, Spot
from widgets.look.theme import colour

_STEPS_IN_ROW = 100
_SMALLEST_ZOOM, _LARGEST_ZOOM = 0.5, 2.0


class SheetView(QAbstractScrollArea):
    selected = Signal()
    scrolled = Signal()
    """By the user."""
    zoomed = Signal()

    def __init__(self, model: SheetModel) -> None:
        super().__init__()
        self.model = model
        self.places = Geometry(model, self.font())
        self.selection = Selection(model)
        self.found: re.Pattern[str] | None = None
        self.hovered: int | None = None
        """The column whose heading is under the mouse."""
        self.drop_line: int | None = None
        """Where a dragged column would land."""
        self._setting_bars = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # A bar that came and went would change the widths, then the heights, and so its own need.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def measure(self) -> None:
        self.places.size = self.viewport().size()
        self.places.measure()
        self._show_scroll()

    def select(
        self, current: Spot, corner: Spot | None = None, *, whole_rows: bool = False, reveal: bool = True
    ) -> None:
        self.selection.set(current, corner, whole_rows=whole_rows)
        if reveal:
            self.reveal(self.selection.corner, across=not whole_rows)
        self.viewport().update()
        self.selected.emit()

    def reveal(self, spot: Spot, *, across: bool = True) -> None:
        """A rating brings into view what is computed from it, if there is room for both."""
        self.places.reveal_row(spot.row)
        key = self.model.columns[spot.column].key
        for at, column in enumerate(self.model.columns if across else ()):
            if column.type is ColumnType.COMPUTED and key in column.inputs and at > spot.column:
                self.places.reveal_column(at)
        if across:
            self.places.reveal_column(spot.column)
        self._show_scroll()

    def cell_rect(self, spot: Spot) -> QRect:
        """The part of the cell that is in view."""
        rect = self.places.rect_of(self.model.span(*spot), range(spot.column, spot.column + 1))
        return rect.intersected(self.viewport().rect().adjusted(0, self.places.header, 0, 0))

    def scroll_by(self, down: float, across: int = 0) -> None:
        places = self.places
        places.top = min(places.moved(places.top, down), places.furthest_top())
        places.left = min(max(places.left + across, 0), places.furthest_left())
        self._show_scroll()
        self.scrolled.emit()

    def set_zoom(self, zoom: float) -> None:
        self.scrolled.emit()
        self.places.set_zoom(self.font(), round(min(max(zoom, _SMALLEST_ZOOM), _LARGEST_ZOOM), 2))
        self._show_scroll()
        self.zoomed.emit()

    def zoom_to_fit(self) -> None:
        """The largest zoom, up to the normal one, at which everything up to the risk is in view."""
        places = self.places
        self.set_zoom(1.0)
        while places.zoom > _SMALLEST_ZOOM and places.edges[places.leading_columns()] > places.size.width():
            self.set_zoom(places.zoom - 0.05)
        self.scroll_by(0, -places.left)

    def _show_scroll(self) -> None:
        places, down, across = self.places, self.verticalScrollBar(), self.horizontalScrollBar()
        self._setting_bars = True
        down.setRange(0, round(places.furthest_top() * _STEPS_IN_ROW))
        down.setSingleStep(_STEPS_IN_ROW)
        down.setPageStep(max(1, len(places.visible_rows()) - 1) * _STEPS_IN_ROW)
        down.setValue(round(places.top * _STEPS_IN_ROW))
        across.setRange(0, places.furthest_left())
        across.setSingleStep(40)
        across.setPageStep(max(40, places.size.width() - places.edges[places.frozen]))
        across.setValue(places.left)
        self._setting_bars = False
        self.viewport().update()

    def scrollContentsBy(self, _dx: int, _dy: int) -> None:
        if not self._setting_bars:
            self.places.top = self.verticalScrollBar().value() / _STEPS_IN_ROW
            self.places.left = self.horizontalScrollBar().value()
            self.viewport().update()
            self.scrolled.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        pixels = turn * (4 * self.places.plain.line / 120) if event.pixelDelta().isNull() else event.pixelDelta()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.set_zoom(self.places.zoom + turn.y() / 1200)
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.scroll_by(0, -pixels.y() - pixels.x())
        else:
            self.scroll_by(-pixels.y(), -pixels.x())

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.measure()

    def focusNextPrevChild(self, _next: bool) -> bool:
        return False

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), colour("paper"))
            paint_header(painter, self.places, self.selection.columns, self.hovered)
            BodyPainter(painter, self.places, self.found).paint(self.selection, self.hasFocus())
            if self.drop_line is not None:
                painter.fillRect(self.drop_line - 1, 0, 3, self.viewport().height(), colour("accent"))
