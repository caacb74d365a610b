"""Edits any kind of diagram through its outline."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QVBoxLayout

from app.drawing.navigation import handles, neighbour
from app.drawing.shapes import Node, Rect
from app.editing.edit import Edit
from app.kinds.descriptor import CanvasKind
from models.project.problems import Place
from models.project.project import Change
from models.project.records import Document
from resources.language import _
from widgets.canvas.pointer import Pointer
from widgets.canvas.view import DrawingView
from widgets.look.controls import action, fill
from widgets.look.typing_box import TypingBox, typed_text
from widgets.workspace.editor import Editor
from widgets.workspace.workspace import Workspace

_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_READABLE_ZOOM = 0.7


class CanvasEditor(Editor):
    kind: CanvasKind[Any]

    def __init__(self, workspace: Workspace, document: Document) -> None:
        super().__init__(workspace, document)
        self.view = DrawingView()
        self.view.setAccessibleName(_(self.kind.title))
        self.view.installEventFilter(self)
        self.typing: TypingBox | None = None
        self._shown = False
        fill(QVBoxLayout(self), self.view)
        self.setFocusProxy(self.view)
        Pointer(self)
        self._create_actions()
        self.refresh(())
        self.select(self.outline.root, reveal=False)

    def _create_actions(self) -> None:
        view = self.view
        self.edit_actions = [
            action(self, _("Add under"), self.add_child, "Tab", "mdi6.subdirectory-arrow-right"),
            action(self, _("Add beside"), self.add_sibling, "Return; Enter", "mdi6.plus-box-multiple-outline"),
            action(self, _("Rename"), self.start_typing, "F2", "mdi6.pencil-outline"),
            action(self, _("Type the number"), self.type_value, "=", "mdi6.numeric"),
            action(self, _("Delete"), self.remove, "Del", "mdi6.trash-can-outline"),
        ]
        for each in self.edit_actions:
            each.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        view.addActions(self.edit_actions)
        self.view_actions = [
            action(
                self, _("Zoom out"), lambda: view.set_zoom(view.zoom / 1.25), "Ctrl+-", "mdi6.magnify-minus-outline"
            ),
            action(
                self,
                _("Zoom in"),
                lambda: view.set_zoom(view.zoom * 1.25),
                "Ctrl+=; Ctrl++",
                "mdi6.magnify-plus-outline",
            ),
            action(self, _("Fit"), lambda: view.set_zoom(view.fitting_zoom()), "Ctrl+0", "mdi6.fit-to-screen-outline"),
        ]
        self.addActions(self.view_actions)

    @property
    def place(self) -> Place:
        record, parent = self.view.selected or Node("")
        return Place(self.document_id, record, parent=parent)

    def refresh(self, changes: Sequence[Change]) -> None:
        lost = self.view.drawing.by_node.get(self.view.selected or Node(""))
        self.outline = self.kind.outline(self.workspace.project, self.document)
        self.view.lit = ()
        self.show_result()
        if lost and lost.node and lost.node not in self.view.drawing.by_node:
            self.select(self._appearance(*lost.node) or self._appearance(lost.node.parent) or self.outline.root)

    def show_result(self) -> None:
        result = self.workspace.analyses.result(self.document_id)
        self.view.show_drawing(self.kind.drawing(self.workspace.project, self.document, result))
        self._place_handles()

    def showEvent(self, _event: object) -> None:
        if not self._shown:
            self._shown = True
            self.view.set_zoom(max(_READABLE_ZOOM, self.view.fitting_zoom()))
            self.view.centre_on(*self.view.drawing.by_node[self.outline.root].rect.centre)

    def go_to(self, place: Place) -> None:
        if node := self._appearance(place.record, place.parent):
            self.select(node)

    def _appearance(self, record: str, parent: str = "") -> Node | None:
        nodes = self.view.drawing.by_node
        if Node(record, parent) in nodes:
            return Node(record, parent)
        return next((node for node in nodes if node.record == record), None)

    def select(self, node: Node | None, *, reveal: bool = True) -> None:
        self.view.selected = node
        self._place_handles()
        if node and reveal:
            self.view.reveal(node)
        self.announce_place()

    def _place_handles(self) -> None:
        node, drawing = self.view.selected, self.view.drawing
        self.view.handles = handles(drawing, self.outline, node) if node and node in drawing.by_node else []
        self.view.viewport().update()

    def light(self, marks: tuple[str, ...]) -> None:
        self.view.lit = self.kind.lit(self.workspace.project, self.document, marks) if marks else ()
        if marks and (node := self._appearance(marks[0])):
            self.view.reveal(node)
        self.view.viewport().update()

    def change(self, label: str, step: Callable[[Edit], Node | None]) -> bool:
        """One undo step, after which the node that it returns is selected."""

        def run(edit: Edit) -> Place | None:
            node = step(edit)
            return Place(self.document_id, node.record, parent=node.parent) if node else None

        return self.workspace.run(label, run)

    def add_child(self) -> None:
        self.finish_typing()
        node = self.view.selected or self.outline.root
        if self.change(_("Add under"), lambda edit: self.outline.add_child(edit, node)):
            self.start_typing()

    def add_sibling(self) -> None:
        self.finish_typing()
        node = self.view.selected or self.outline.root
        if self.change(_("Add beside"), lambda edit: self.outline.add_sibling(edit, node)):
            self.start_typing()

    def remove(self) -> None:
        self.finish_typing()
        if node := self.view.selected:
            parent = self.outline.parent(node)
            siblings = self.outline.children(parent) if parent else [node]
            at = siblings.index(node)
            following = [*siblings[at + 1 :], *reversed(siblings[:at]), parent][0]

            def step(edit: Edit) -> Node | None:
                self.outline.remove(edit, node)
                return following

            self.change(_("Delete"), step)

    def move_branch(self, node: Node, parent: Node, index: int) -> None:
        self.change(_("Move"), lambda edit: self.outline.move(edit, node, parent, index))

    def start_typing(self, first: str = "") -> None:
        self.finish_typing()
        if node := self.view.selected:
            text, area = self.outline.text(node), self.view.drawing.by_node[node].label_rect

            def rename(typed: str) -> None:
                if typed != text:
                    self.change(_("Rename"), lambda edit: self.outline.rename(edit, node, typed))

            self._open_box(node, area, text, first, rename, self.outline.completions(node))

    def type_value(self) -> bool:
        self.finish_typing()
        node = self.view.selected
        field = self.outline.value(node) if node else None
        if not node or not field or not (apply := field.apply):
            return False
        figure = self.view.drawing.by_node[node]
        area = figure.symbol.value.moved(figure.x, figure.y) if figure.symbol.value else figure.label_rect

        def enter(typed: str) -> None:
            self.workspace.run(field.label, lambda edit: apply(edit, typed))

        self._open_box(node, area, field.value, "", enter)
        return True

    def _open_box(
        self, node: Node, area: Rect, text: str, first: str, enter: Callable[[str], None], offers: Sequence[str] = ()
    ) -> None:
        def ended(typed: str | None, key: int) -> None:
            self.typing = None
            self.view.moved.disconnect(follow)
            if typed is not None:
                enter(typed.strip())
            if key == Qt.Key.Key_Tab:
                self.add_child()

        def follow() -> None:
            place = self.view.on_screen(area)
            box.open_at(place.adjusted(0, 0, max(0, 150 - place.width()), 0))

        self.view.reveal(node)
        box = self.typing = TypingBox(self.view.viewport(), first or text, offers)
        box.ended.connect(ended)
        self.view.moved.connect(follow)
        if not first:
            box.selectAll()
        follow()

    def finish_typing(self) -> None:
        if self.typing:
            self.typing.finish()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        node = self.view.selected
        if direction := _ARROWS.get(event.key()):
            found = neighbour(self.view.drawing, self.outline, node, direction) if node else self.outline.root
            self.select(found or node)
        elif text := typed_text(event).strip():
            self.start_typing(text)
        else:
            return False
        return True


create = CanvasEditor
