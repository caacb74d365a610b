"""A chart block on screen, with tooltips. Ctrl+C copies it as a picture for Word."""

import math
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QMimeData, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication, QHelpEvent, QImage, QMouseEvent, QPainter
from PySide6.QtWidgets import QToolTip, QWidget

from app.content.chart import Chart
from resources.language import _
from widgets.look.controls import action, tooltip
from widgets.look.theme import colour, palette

if TYPE_CHECKING:
    from app.charts.page import Spot

_RESIZE_MS = 80


def copy_chart(chart: Chart) -> None:
    """Always on white and at one size, whatever the theme and the window."""
    from app.charts.rendering import chart_bytes

    png, data = chart_bytes(chart, "png"), QMimeData()
    data.setImageData(QImage.fromData(png))
    data.setData("image/svg+xml", chart_bytes(chart, "svg"))
    QGuiApplication.clipboard().setMimeData(data)


class ChartView(QWidget):
    clicked = Signal(int)
    """With the index of a category."""
    opened = Signal(int)
    """The same, on a double click."""

    def __init__(self, chart: Chart, *, titled: bool = False) -> None:
        super().__init__()
        self.chart, self._titled = chart, titled
        self.spots: list[Spot] = []
        self.selected: int | None = None
        self._image: QImage | None = None
        self._resized = QTimer(self, singleShot=True, interval=_RESIZE_MS)
        self._resized.timeout.connect(self._redraw)
        self.copy_action = action(self, _("Copy the chart"), lambda: copy_chart(self.chart), "Ctrl+C")
        self.copy_action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.addAction(self.copy_action)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(chart.title)
        self.setMinimumSize(200, 110)

    def show_chart(self, chart: Chart) -> None:
        if chart != self.chart:
            self.chart = chart
            self.setAccessibleName(chart.title)
            self._redraw()

    def select(self, category: int | None) -> None:
        self.selected = category
        self.update()

    def spot_at(self, point: QPointF) -> "Spot | None":
        x, y = point.x(), point.y()
        under = [spot for spot in self.spots if spot.rect.contains(x, y)]
        return min(under, key=lambda spot: math.dist(spot.rect.centre, (x, y)), default=None)

    def _redraw(self) -> None:
        self._image = None
        self.update()

    def _rendered(self) -> QImage:
        from app.charts.rendering import chart_raster

        scale = self.devicePixelRatioF()
        raster = chart_raster(self.chart, self.width(), self.height(), scale, palette(), self._titled)
        self.spots = raster.spots
        image = QImage(raster.rgba, raster.width, raster.height, QImage.Format.Format_RGBA8888).copy()
        image.setDevicePixelRatio(scale)
        return image

    def paintEvent(self, _event: object) -> None:
        if self._image is None or self._image.devicePixelRatio() != self.devicePixelRatioF():
            self._image = self._rendered()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("paper"))
            painter.setOpacity(1 if self.isEnabled() else 0.4)
            painter.drawImage(0, 0, self._image)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(0.1)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour("accent"))
            for spot in self.spots:
                if spot.category is not None and spot.category == self.selected:
                    painter.drawRoundedRect(QRectF(*spot.rect), 4, 4)

    def resizeEvent(self, _event: object) -> None:
        # The old picture stays while a splitter is dragged.
        if self._image is not None:
            self._resized.start()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            spot = self.spot_at(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(spot.text) if spot else "", self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (spot := self.spot_at(event.position())) and spot.category is not None:
            self.clicked.emit(spot.category)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (spot := self.spot_at(event.position())) and spot.category is not None:
            self.opened.emit(spot.category)
