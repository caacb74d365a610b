"""Shows a drawing: zoom, scroll, selection and the "+" handles. It changes nothing."""

from collections.abc import Collection

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPen, QTransform, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from app.drawing.painter import paint
from app.drawing.shapes import Drawing, Node, Rect
from widgets.look.theme import colour, palette

_MARGIN = 36
_ZOOM_LIMITS = (0.005, 4.0)
HANDLE_RADIUS = 9


class DrawingView(QAbstractScrollArea):
    moved = Signal()
    """The view has scrolled or zoomed."""

    def __init__(self) -> None:
        super().__init__()
        self.drawing = Drawing(1, 1, (), ())
        self.zoom = 1.0
        self.selected: Node | None = None
        self.lit: Collection[str] = ()
        self.handles: list[tuple[float, float]] = []
        self.drop_mark: Rect | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_drawing(self, drawing: Drawing) -> None:
        """The selected node stays where it is on the screen, as far as scrolling allows."""
        old, new = (each.by_node.get(self.selected or Node("")) for each in (self.drawing, drawing))
        kept = self.transform().map(QPointF(old.x, old.y)) if old else None
        self.drawing = drawing
        self._set_ranges()
        if kept and new:
            self.scroll_by(self.transform().map(QPointF(new.x, new.y)) - kept)
        self.viewport().update()

    def transform(self) -> QTransform:
        """From the drawing to the viewport. A drawing smaller than the viewport is centred across it."""
        spare = self.viewport().width() - self.drawing.width * self.zoom
        x = max(_MARGIN, spare / 2) - self.horizontalScrollBar().value()
        return QTransform(self.zoom, 0, 0, self.zoom, x, _MARGIN - self.verticalScrollBar().value())

    def on_screen(self, rect: Rect) -> QRect:
        return self.transform().mapRect(QRectF(*rect)).toRect()

    def in_drawing(self, point: QPointF) -> tuple[float, float]:
        mapped = self.transform().inverted()[0].map(point)
        return mapped.x(), mapped.y()

    def visible(self) -> Rect:
        size = self.viewport().size()
        return Rect(*self.in_drawing(QPointF()), size.width() / self.zoom, size.height() / self.zoom)

    def scroll_by(self, step: QPointF) -> None:
        for bar, distance in ((self.horizontalScrollBar(), step.x()), (self.verticalScrollBar(), step.y())):
            bar.setValue(bar.value() + round(distance))

    def centre_on(self, x: float, y: float) -> None:
        self.scroll_by(self.transform().map(QPointF(x, y)) - QPointF(self.viewport().rect().center()))

    def reveal(self, node: Node) -> None:
        area, room = self.on_screen(self.drawing.by_node[node].rect.grown(24)), self.viewport().rect()
        if not room.intersects(area):
            self.centre_on(*self.drawing.by_node[node].rect.centre)
            return
        x = min(area.left(), max(0, area.right() - room.right()))
        self.scroll_by(QPointF(x, min(area.top(), max(0, area.bottom() - room.bottom()))))

    def set_zoom(self, zoom: float, around: QPointF | None = None) -> None:
        around = around or QPointF(self.viewport().rect().center())
        anchor = QPointF(*self.in_drawing(around))
        self.zoom = min(max(zoom, _ZOOM_LIMITS[0]), _ZOOM_LIMITS[1])
        self._set_ranges()
        self.scroll_by(self.transform().map(anchor) - around)
        self.viewport().update()
        self.moved.emit()

    def fitting_zoom(self) -> float:
        room = self.maximumViewportSize()
        across, down = room.width() - 2 * _MARGIN - 1, room.height() - 2 * _MARGIN - 1
        return min(1.0, across / self.drawing.width, down / self.drawing.height)

    def _set_ranges(self) -> None:
        size = self.viewport().size()
        for bar, length, room in (
            (self.horizontalScrollBar(), self.drawing.width, size.width()),
            (self.verticalScrollBar(), self.drawing.height, size.height()),
        ):
            bar.setRange(0, max(0, int(length * self.zoom) + 2 * _MARGIN - room))
            bar.setPageStep(room)
            bar.setSingleStep(30)

    def resizeEvent(self, _event: object) -> None:
        self._set_ranges()
        self.moved.emit()

    def scrollContentsBy(self, _across: int, _down: int) -> None:
        self.viewport().update()
        self.moved.emit()

    def focusNextPrevChild(self, _next: bool) -> bool:
        return False

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta().y()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.set_zoom(self.zoom * 1.0015**turn, event.position())
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.scroll_by(QPointF(-(turn or event.angleDelta().x()), 0))
        else:
            super().wheelEvent(event)

    def paintEvent(self, _event: object) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), colour("paper"))
            painter.setTransform(self.transform())
            paint(painter, self.drawing, palette(), visible=self.visible(), lit=self.lit)
            painter.resetTransform()
            self._paint_selection(painter)

    def handle_points(self) -> list[QPoint]:
        return [self.transform().map(QPointF(*handle)).toPoint() for handle in self.handles]

    def _paint_selection(self, painter: QPainter) -> None:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if self.selected in self.drawing.by_node:
            painter.setPen(QPen(colour("accent"), 2))
            painter.drawRoundedRect(self.on_screen(self.drawing.by_node[self.selected].rect.grown(4)), 5, 5)
        if self.drop_mark:
            painter.setPen(QPen(colour("lit"), 3))
            painter.drawRoundedRect(self.on_screen(self.drop_mark), 3, 3)
        painter.setBrush(colour("accent"))
        painter.setPen(QPen(colour("paper"), 1.8))
        for centre in self.handle_points():
            painter.drawEllipse(centre, HANDLE_RADIUS, HANDLE_RADIUS)
            for arm in (QPoint(4, 0), QPoint(0, 4)):
                painter.drawLine(centre - arm, centre + arm)
