"""The mouse on the canvas: select, use a handle, drag a branch, or drag the paper."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QMouseEvent
from PySide6.QtWidgets import QApplication

from app.drawing.navigation import Drop, drop_at
from app.drawing.shapes import Node
from widgets.canvas.view import HANDLE_RADIUS

if TYPE_CHECKING:
    from widgets.canvas.editor import CanvasEditor


class Pointer(QObject):
    def __init__(self, editor: "CanvasEditor") -> None:
        super().__init__(editor)
        self._editor, self._view = editor, editor.view
        self._pressed_at: QPointF | None = None
        self._held: Node | None = None
        self._dragging = False
        self._drop: Drop | None = None
        self._view.viewport().installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QContextMenuEvent):
            self._editor.menu_wanted.emit(event.globalPos())
            return True
        if not isinstance(event, QMouseEvent):
            return False
        handlers = {
            QEvent.Type.MouseButtonPress: self._press,
            QEvent.Type.MouseButtonDblClick: self._double_click,
            QEvent.Type.MouseMove: self._move,
            QEvent.Type.MouseButtonRelease: self._release,
        }
        if handler := handlers.get(event.type()):
            handler(event)
        return handler is not None

    def _node_at(self, event: QMouseEvent) -> Node | None:
        return self._view.drawing.node_at(*self._view.in_drawing(event.position()))

    def _press(self, event: QMouseEvent) -> None:
        self._editor.finish_typing()
        self._view.setFocus()
        adds = (self._editor.add_child, self._editor.add_sibling)
        for centre, add in zip(self._view.handle_points(), adds, strict=False):
            near = (centre - event.position().toPoint()).manhattanLength() <= 1.5 * HANDLE_RADIUS
            if near and event.button() == Qt.MouseButton.LeftButton:
                add()
                return
        self._held = None if event.button() == Qt.MouseButton.MiddleButton else self._node_at(event)
        if self._held:
            self._editor.select(self._held, reveal=False)
        if event.button() != Qt.MouseButton.RightButton:
            self._pressed_at = event.position()

    def _double_click(self, event: QMouseEvent) -> None:
        if node := self._node_at(event):
            self._editor.select(node)
            figure, (x, y) = self._view.drawing.by_node[node], self._view.in_drawing(event.position())
            on_value = figure.symbol.value and figure.symbol.value.contains(x - figure.x, y - figure.y)
            if not (on_value and self._editor.type_value()):
                self._editor.start_typing()

    def _move(self, event: QMouseEvent) -> None:
        if self._pressed_at is None:
            return
        step = self._pressed_at - event.position()
        self._dragging |= step.manhattanLength() >= QApplication.startDragDistance()
        if not self._dragging:
            return
        self._view.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
        if self._held is None:
            self._view.scroll_by(step)
            self._pressed_at = event.position()
            return
        point = self._view.in_drawing(event.position())
        self._drop = drop_at(self._view.drawing, self._editor.outline, self._held, point)
        self._view.drop_mark = self._drop.mark if self._drop else None
        self._view.viewport().update()

    def _release(self, _event: QMouseEvent) -> None:
        held, drop, clicked = self._held, self._drop, self._pressed_at is not None and not self._dragging
        self._pressed_at = self._held = self._drop = self._view.drop_mark = None
        self._dragging = False
        self._view.viewport().unsetCursor()
        self._view.viewport().update()
        if held and drop:
            self._editor.move_branch(held, drop.parent, drop.at)
        elif clicked and not held:
            self._editor.select(None)
