"""Shows a drawing: zoom, scroll, selection, handles and the badges of collapsed branches. It changes nothing."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPen, QTransform, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from app.drawing.fonts import font
from app.drawing.navigation import Badge
from app.drawing.painter import paint
from app.drawing.shapes import Drawing, Node, Rect
from widgets.canvas.minimap import Minimap
from widgets.look.theme import colour, palette

_MARGIN = 36
_ZOOM_LIMITS = (0.1, 4.0)
"""A large diagram can be zoomed out further, until it fits."""
_HANDLES_FROM_ZOOM = 0.3
_MOST_MARKED = 300
HANDLE_RADIUS = 9


class DrawingView(QAbstractScrollArea):
    moved = Signal()
    """The view has scrolled or zoomed."""

    def __init__(self) -> None:
        super().__init__()
        self.drawing = Drawing(1, 1, (), ())
        self.zoom = 1.0
        self.selected: Node | None = None
        self.also: list[Node] = []
        """Selected besides, with Ctrl."""
        self.lit: Collection[str] = ()
        self.handles: list[tuple[float, float]] = []
        self.folds: Mapping[Node, Badge] = {}
        self.found: Collection[Node] = ()
        self.drop_mark: Rect | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.viewport().setMouseTracking(True)
        self.minimap = Minimap(self)

    def show_drawing(self, drawing: Drawing) -> None:
        """The selected node stays where it is on the screen, as far as scrolling allows."""
        old, new = (each.by_node.get(self.selected or Node("")) for each in (self.drawing, drawing))
        kept = self.transform().map(QPointF(old.x, old.y)) if old else None
        self.drawing = drawing
        self._set_ranges()
        if kept and new:
            self.scroll_by(self.transform().map(QPointF(new.x, new.y)) - kept)
        self.viewport().update()
        self.minimap.redraw()
        self.moved.emit()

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
        covered = self.on_screen(self.drawing.by_node[node].rect.grown(12)) & self.minimap.geometry()
        if self.minimap.isVisible() and not covered.isEmpty():
            self.centre_on(*self.drawing.by_node[node].rect.centre)

    def set_zoom(self, zoom: float, around: QPointF | None = None) -> None:
        around = around or QPointF(self.viewport().rect().center())
        anchor = QPointF(*self.in_drawing(around))
        self.zoom = min(max(zoom, min(_ZOOM_LIMITS[0], self.fitting_zoom())), _ZOOM_LIMITS[1])
        self._set_ranges()
        self.scroll_by(self.transform().map(anchor) - around)
        self.viewport().update()
        self.moved.emit()

    def fitting_zoom(self, *, width_alone: bool = False) -> float:
        room = self.maximumViewportSize()
        if width_alone:
            return min(1.0, (room.width() - 3 * _MARGIN) / self.drawing.width)
        across, down = room.width() - 2 * _MARGIN - 1, room.height() - 2 * _MARGIN - 1
        return min(1.0, max(across, 1) / self.drawing.width, max(down, 1) / self.drawing.height)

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
            self._paint_handles(painter)

    def handle_points(self) -> list[QPoint]:
        handles = self.handles if self.zoom >= _HANDLES_FROM_ZOOM else []
        return [self.transform().map(QPointF(*handle)).toPoint() for handle in handles]

    def fold_badges(self) -> dict[Node, QRect]:
        seen, badges = self.visible().grown(_MARGIN), {}
        for node, (point, side, count) in self.folds.items() if self.zoom >= _HANDLES_FROM_ZOOM else ():
            if seen.contains(*point):
                badge = badges[node] = QRect(0, 0, 22 + 7 * len(str(count)), 2 * HANDLE_RADIUS + 1)
                aside = QPointF(side[0] * badge.width(), side[1] * badge.height()) / 2
                badge.moveCenter((self.transform().map(QPointF(*point)) + aside).toPoint())
        return badges

    def _paint_selection(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        figures, seen = self.drawing.by_node, self.visible()
        painter.setPen(QPen(colour("lit"), 2, Qt.PenStyle.DashLine))
        found = [figures[node] for node in self.found if node in figures]
        near = [each for each in found if seen.grown(each.symbol.width).contains(each.x, each.y)]
        painter.drawRects([self.on_screen(each.rect.grown(3)) for each in near[:_MOST_MARKED]])
        painter.setPen(QPen(colour("accent"), 2))
        for node in (self.selected, *self.also):
            if node in figures:
                painter.drawRoundedRect(self.on_screen(figures[node].rect.grown(4)), 5, 5)
        if self.drop_mark:
            painter.setPen(QPen(colour("lit"), 3))
            painter.drawRoundedRect(self.on_screen(self.drop_mark), 3, 3)

    def _paint_handles(self, painter: QPainter) -> None:
        painter.setBrush(colour("accent"))
        painter.setPen(QPen(colour("paper"), 1.8))
        for centre in self.handle_points():
            painter.drawEllipse(centre, HANDLE_RADIUS, HANDLE_RADIUS)
            for arm in (QPoint(4, 0), QPoint(0, 4)):
                painter.drawLine(centre - arm, centre + arm)
        painter.setBrush(colour("selection"))
        painter.setPen(QPen(colour("accent"), 1))
        painter.setFont(font(11, True))
        for node, badge in self.fold_badges().items():
            painter.drawRoundedRect(badge, HANDLE_RADIUS, HANDLE_RADIUS)
            painter.drawText(badge, Qt.AlignmentFlag.AlignCenter, f"+{self.folds[node].hidden}")
