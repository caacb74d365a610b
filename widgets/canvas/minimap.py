"""The whole diagram in a corner, with a frame around what is in view. A click or a drag goes there."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QMouseEvent, QPainter, QPen, QPixmap, QTransform
from PySide6.QtWidgets import QWidget

from app.drawing.sketch import sketch
from resources.language import _
from widgets.look.theme import colour, palette

if TYPE_CHECKING:
    from widgets.canvas.view import DrawingView

_WIDTH, _HEIGHT = 168, 92
_INSET = 6
_WORTH_A_MAP = 2
"""How many times the view the diagram must be, one way or the other."""
_REDRAW_MS = 250


class Minimap(QWidget):
    def __init__(self, view: "DrawingView") -> None:
        super().__init__(view)
        self._view = view
        self.wanted = True
        self._picture: QPixmap | None = None
        # The map follows an edit a moment later, so that the edit itself is painted first.
        self._stale = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._stale.timeout.connect(self._forget)
        self.setFixedSize(_WIDTH, _HEIGHT)
        self.setAccessibleName(_("Minimap"))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.hide()
        view.moved.connect(self.follow)

    def set_wanted(self, wanted: bool) -> None:
        self.wanted = wanted
        self.follow()

    def redraw(self) -> None:
        self._stale.start()
        self.follow()

    def follow(self) -> None:
        seen, drawing, room = self._view.visible(), self._view.drawing, self._view.viewport().geometry()
        large = max(drawing.width / max(seen.width, 1), drawing.height / max(seen.height, 1)) > _WORTH_A_MAP
        self.setVisible(self.wanted and large and not drawing.listed and room.height() > 2 * _HEIGHT)
        self.move(room.right() - _WIDTH - _INSET, room.top() + _INSET)
        self.update()

    def _forget(self) -> None:
        self._picture = None
        self.update()

    def _transform(self) -> QTransform:
        """Stretched to fill the map: to scale, a wide tree would be a hairline."""
        drawing = self._view.drawing
        across, down = (_WIDTH - 2 * _INSET) / drawing.width, (_HEIGHT - 2 * _INSET) / drawing.height
        return QTransform(across, 0, 0, down, _INSET, _INSET)

    def _drawn(self) -> QPixmap:
        picture = QPixmap(self.size() * self.devicePixelRatioF())
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        picture.fill(colour("panel"))
        with QPainter(picture) as painter:
            painter.setTransform(self._transform())
            pale = palette() | {"muted": palette()["faint"]}
            sketch(painter, self._view.drawing.figures, self._view.drawing.lines, pale)
        return picture

    def paintEvent(self, _event: object) -> None:
        self._picture = self._picture or self._drawn()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            painter.setPen(colour("faint"))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            painter.setPen(QPen(colour("accent"), 2))
            seen = self._transform().mapRect(QRectF(*self._view.visible())).adjusted(-1, -1, 1, 1)
            painter.drawRect(seen & QRectF(self.rect().adjusted(2, 2, -2, -2)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point: QPointF = self._transform().inverted()[0].map(event.position())
        self._view.centre_on(point.x(), point.y())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
