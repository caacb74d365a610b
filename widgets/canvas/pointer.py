"""The mouse on the canvas: select, use a handle, drag a branch, or drag the paper."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QToolTip

from app.drawing.navigation import Drop, drop_at
from app.drawing.shapes import Node, Rect
from widgets.canvas.view import HANDLE_RADIUS
from widgets.look.controls import tooltip

if TYPE_CHECKING:
    from widgets.canvas.editor import CanvasEditor

_EDGE = 30
"""A branch that is dragged this near the edge of the view scrolls it."""
_LONGEST_TIP = 1000


class Pointer(QObject):
    def __init__(self, editor: "CanvasEditor") -> None:
        super().__init__(editor)
        self._editor, self._view = editor, editor.view
        self._pressed_at: QPointF | None = None
        self._held: Node | None = None
        self._dragging = False
        self._drop: Drop | None = None
        self._at = QPointF()
        self._scroller = QTimer(self, interval=25)
        self._scroller.timeout.connect(self._scroll_at_edge)
        self._view.viewport().installEventFilter(self)
        self._view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QContextMenuEvent):
            self._editor.menu_wanted.emit(event.globalPos())
            return True
        if watched is self._view:
            if self._dragging and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
                self._let_go()
            return False
        if isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), self._tip(QPointF(event.pos())), self._view)
            return True
        handlers = {
            QEvent.Type.MouseButtonPress: self._press,
            QEvent.Type.MouseButtonDblClick: self._double_click,
            QEvent.Type.MouseMove: self._move,
            QEvent.Type.MouseButtonRelease: self._release,
        }
        if isinstance(event, QMouseEvent) and (handler := handlers.get(event.type())):
            handler(event)
            return True
        return False

    def _node_at(self, point: QPointF) -> Node | None:
        return self._view.drawing.node_at(*self._view.in_drawing(point))

    def _is_on(self, node: Node, part: Rect | None, point: QPointF) -> bool:
        figure, (x, y) = self._view.drawing.by_node[node], self._view.in_drawing(point)
        return bool(part and part.contains(x - figure.x, y - figure.y))

    def _tip(self, point: QPointF) -> str:
        node, outline = self._node_at(point), self._editor.outline
        if node is None:
            return ""
        field = outline.value(node)
        value = f"{field.label}: {field.value}" if field and field.value else ""
        parts = (outline.text(node), outline.tag(node), value, field and field.fault, outline.note(node))
        return tooltip("\n".join(part[:_LONGEST_TIP] for part in parts if part))

    def _button_at(self, point: QPointF) -> Callable[[], None] | None:
        """What a click does on a badge, a handle or a transfer symbol."""
        editor = self._editor
        for node, badge in self._view.fold_badges().items():
            if badge.contains(point.toPoint()):
                return partial(self._on_node, node, editor.toggle_fold)
        for centre, add in zip(self._view.handle_points(), (editor.add_child, editor.add_sibling), strict=False):
            if (centre - point.toPoint()).manhattanLength() <= 1.5 * HANDLE_RADIUS:
                return add
        under = self._node_at(point)
        if under and self._is_on(under, self._view.drawing.by_node[under].symbol.link, point):
            return partial(self._on_node, under, editor.go_across)
        return None

    def _on_node(self, node: Node, run: Callable[[], None]) -> None:
        self._editor.select(node, reveal=False)
        run()

    def _press(self, event: QMouseEvent) -> None:
        self._editor.finish_typing()
        self._view.setFocus()
        if event.button() == Qt.MouseButton.LeftButton and (button := self._button_at(event.position())):
            button()
            return
        self._held = None if event.button() == Qt.MouseButton.MiddleButton else self._node_at(event.position())
        if self._held:
            self._select(self._held, event)
        if event.button() != Qt.MouseButton.RightButton:
            self._pressed_at = event.position()

    def _select(self, node: Node, event: QMouseEvent) -> None:
        """Ctrl adds to the selection or takes from it, and the context menu keeps it."""
        chosen = [each for each in (*self._view.also, self._view.selected) if each]
        adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        keeping = adding or (event.button() == Qt.MouseButton.RightButton and node in chosen)
        if adding and node in chosen and len(chosen) > 1:
            chosen.remove(node)
            node = chosen[-1]
        self._editor.select(node, reveal=False, also=chosen if keeping else ())

    def _double_click(self, event: QMouseEvent) -> None:
        if node := self._node_at(event.position()):
            on_value = self._is_on(node, self._view.drawing.by_node[node].symbol.value, event.position())
            self._editor.select(node)
            if on_value and self._editor.outline.value(node):
                self._editor.type_value()
            else:
                self._editor.start_typing()

    def _move(self, event: QMouseEvent) -> None:
        viewport, self._at = self._view.viewport(), event.position()
        if self._pressed_at is None:
            shapes = Qt.CursorShape
            viewport.setCursor(shapes.PointingHandCursor if self._button_at(self._at) else shapes.ArrowCursor)
            return
        step = self._pressed_at - self._at
        self._dragging |= step.manhattanLength() >= QApplication.startDragDistance()
        if not self._dragging:
            return
        viewport.setCursor(Qt.CursorShape.ClosedHandCursor)
        if self._held is None:
            self._view.scroll_by(step)
            self._pressed_at = self._at
            return
        self._aim()
        if not self._scroller.isActive():
            self._scroller.start()

    def _aim(self) -> None:
        if self._held:
            point = self._view.in_drawing(self._at)
            self._drop = drop_at(self._view.drawing, self._editor.outline, self._held, point)
            self._view.drop_mark = self._drop.mark if self._drop else None
            self._view.viewport().update()

    def _scroll_at_edge(self) -> None:
        def beyond(at: float, length: int) -> float:
            return min(at - _EDGE, 0) + max(at - length + _EDGE, 0)

        size = self._view.viewport().size()
        step = QPointF(beyond(self._at.x(), size.width()), beyond(self._at.y(), size.height()))
        if not step.isNull():
            self._view.scroll_by(step)
            self._aim()

    def _let_go(self) -> None:
        self._pressed_at = self._held = self._drop = self._view.drop_mark = None
        self._dragging = False
        self._scroller.stop()
        self._view.viewport().unsetCursor()
        self._view.viewport().update()

    def _release(self, _event: QMouseEvent) -> None:
        held, drop, clicked = self._held, self._drop, self._pressed_at is not None and not self._dragging
        self._let_go()
        if held and drop:
            self._editor.move_branch(held, drop.parent, drop.at)
        elif clicked and not held:
            self._editor.select(None)
