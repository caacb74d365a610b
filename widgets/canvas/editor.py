"""Edits any kind of diagram through its outline."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QVBoxLayout

from app.drawing.folding import ancestors, first_folds
from app.drawing.listing import listing
from app.drawing.navigation import fold_badges, handles, neighbour
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.kinds.descriptor import CanvasKind
from models.project.problems import Place
from models.project.project import Change
from models.project.records import Document
from resources.language import _
from widgets.canvas.actions import edit_actions, view_actions
from widgets.canvas.in_place import type_number, type_text
from widgets.canvas.pointer import Pointer
from widgets.canvas.search import SearchBar
from widgets.canvas.view import HANDLE_RADIUS, DrawingView
from widgets.look.controls import fill
from widgets.look.typing_box import TypingBox, typed_text
from widgets.workspace.deleting import confirmed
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
        self.search = SearchBar(self)
        self.typing: TypingBox | None = None
        self.outline = self.kind.outline(workspace.project, document)
        self.folded = first_folds(self.outline)
        self._listed = self._shown = False
        self._way_back: dict[Node, Node] = {}
        fill(QVBoxLayout(self), self.search, self.view)
        self.setFocusProxy(self.view)
        Pointer(self)
        self.view.moved.connect(self._place_handles)
        self.edit_actions, self.view_actions = edit_actions(self), view_actions(self)
        self.addActions(self.view_actions)
        self.show_result()
        self.select(self.outline.root, reveal=False)

    @property
    def place(self) -> Place:
        record, parent = self.view.selected or Node("")
        together = (*(each.record for each in self.view.also), record) if self.view.also else ()
        return Place(self.document_id, record, parent=parent, selected=together)

    def refresh(self, changes: Sequence[Change]) -> None:
        self.outline = self.kind.outline(self.workspace.project, self.document)
        self.view.lit, self.view.also = (), []
        self.show_result()
        lost = self.view.selected
        if lost and lost not in self.view.drawing.by_node:
            self.select(self._appearance(*lost) or self._appearance(lost.parent) or self.outline.root)
        self.search.forget()

    def show_result(self) -> None:
        project, result = self.workspace.project, self.workspace.analyses.result(self.document_id)
        if self._listed:
            drawing = listing(self.outline, self.folded)
        else:
            drawing = self.kind.folded_drawing(project, self.document, result, self.folded)
        self.view.folds = fold_badges(drawing, self.outline, self.folded)
        self.view.show_drawing(drawing)

    def showEvent(self, _event: object) -> None:
        if not self._shown:
            self._shown = True
            self.frame()

    def frame(self, zoom: float = 0) -> None:
        """Around the selection; by default with as much in view as can be read."""
        view = self.view
        fitting = (view.fitting_zoom(), view.fitting_zoom(width_alone=True))
        view.set_zoom(zoom or next((each for each in fitting if each >= _READABLE_ZOOM), _READABLE_ZOOM))
        view.centre_on(*view.drawing.by_node[view.selected or self.outline.root].rect.centre)

    def show_outline(self, listed: bool) -> None:
        self.finish_typing()
        self._listed = listed
        self.show_result()
        if self.view.selected not in self.view.drawing.by_node:
            self.select(self.outline.root)
        self.frame(1.0 if listed else 0)

    def go_to(self, place: Place) -> None:
        if node := self._appearance(place.record, place.parent):
            self.select(node)

    def _appearance(self, record: str, parent: str = "") -> Node | None:
        nodes = self.view.drawing.by_node
        if not record or Node(record, parent) in nodes:
            return Node(record, parent) if record else None
        shown = next((node for node in nodes if node.record == record), None)
        if self.folded and (parent or not shown):
            return self.outline.find(record, parent) or shown
        return shown

    def select(self, node: Node | None, *, reveal: bool = True, also: Sequence[Node] = ()) -> None:
        self.view.also = [each for each in also if each != node]
        if node:
            self._uncover([node])
        self.view.selected = node = node if node in self.view.drawing.by_node else None
        self._place_handles()
        if node and reveal:
            self.view.reveal(node)
        self.announce_place()

    def _place_handles(self) -> None:
        node, drawing = self.view.selected, self.view.drawing
        if node and node.record not in self.workspace.project:
            node = None
        # The handles keep their size on the screen, and must not cover the node when it is small.
        margin = (HANDLE_RADIUS + 1) / self.view.zoom
        self.view.handles = handles(drawing, self.outline, node, margin) if node and node in drawing.by_node else []
        self.view.viewport().update()

    def light(self, marks: tuple[str, ...]) -> None:
        self.view.lit = self.kind.lit(self.workspace.project, self.document, marks) if marks else ()
        nodes = [node for mark in marks if (node := self._appearance(mark))]
        self._uncover(nodes)
        if nodes and nodes[0] in self.view.drawing.by_node:
            self.view.reveal(nodes[0])
        self.view.viewport().update()

    def _uncover(self, nodes: Iterable[Node]) -> None:
        hidden = [node for node in nodes if node not in self.view.drawing.by_node]
        if above := {each for node in hidden for each in ancestors(self.outline, node)} & self.folded:
            self.set_folded(self.folded - above)

    def set_folded(self, folded: set[Node]) -> None:
        self.finish_typing()
        self.folded = folded
        self.show_result()
        node = self.view.selected
        if node and node not in self.view.drawing.by_node:
            shown = (each for each in ancestors(self.outline, node) if each in self.view.drawing.by_node)
            self.select(next(shown, self.outline.root))

    def toggle_fold(self) -> None:
        node = self.view.selected
        if node and self.outline.children(node):
            self.set_folded(self.folded ^ {node})

    def fold_all(self) -> None:
        self.set_folded({node for depth, node in self.outline.walk() if depth and self.outline.children(node)})

    def go_across(self) -> None:
        """Across a transfer; from a branch that several lead to, back to the one that was taken."""
        node = self.view.selected
        other = node and self.outline.across(node)
        if not node or not other:
            self.workspace.refused.emit(_("This is not a transfer, and it stands nowhere else in the diagram."))
            return
        back = self._way_back.pop(node, None)
        if self.outline.children(other):
            self._way_back = {other: node}
        self.select(back if back and back in self.view.drawing.by_node else other)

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
        node = self.view.selected
        if node is None:
            # After a click that missed, the Enter that was to end a text must not add anything.
            self.select(self.outline.root)
        elif self.change(_("Add beside"), lambda edit: self.outline.add_sibling(edit, node)):
            self.start_typing()

    def _family(self, node: Node) -> tuple[Node | None, list[Node], int]:
        """The node's parent, its siblings, and its place among them."""
        parent = self.outline.parent(node)
        siblings = self.outline.children(parent) if parent else []
        return (parent, siblings, siblings.index(node)) if node in siblings else (None, [node], 0)

    def remove(self, label: str = "") -> None:
        self.finish_typing()
        if node := self.view.selected:
            (parent, siblings, at), doomed = self._family(node), [*self.view.also, node]
            near = (*siblings[at + 1 :], *reversed(siblings[:at]), parent)
            following = next((each for each in near if each not in doomed), None)

            def step(edit: Edit) -> Node | None:
                for each in doomed:
                    if each.record in edit.project:
                        self.kind.outline(edit.project, self.document).remove(edit, each)
                return following

            if label:
                # What is cut keeps its links, for when it is pasted.
                self.change(label, step)
            elif deletion := confirmed(self, self.workspace, self.document_id, self.outline.text(node), step):
                self.change(_("Delete"), deletion)

    def move_branch(self, node: Node, parent: Node, index: int) -> None:
        self.change(_("Move"), lambda edit: self.outline.move(edit, node, parent, index))

    def shift(self, by: int) -> None:
        self.finish_typing()
        if node := self.view.selected:
            parent, siblings, at = self._family(node)
            if parent and 0 <= at + by < len(siblings):
                self.move_branch(node, parent, at + by)

    def promote(self) -> None:
        self.finish_typing()
        if (node := self.view.selected) and (parent := self.outline.parent(node)):
            above, _siblings, at = self._family(parent)
            if above:
                self.move_branch(node, above, at + 1)

    def start_typing(self, first: str = "") -> None:
        self.finish_typing()
        if node := self.view.selected:
            self.typing = type_text(self, node, first)

    def type_value(self) -> None:
        self.finish_typing()
        if node := self.view.selected:
            self.typing = type_number(self, node)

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
        elif event.key() == Qt.Key.Key_Home:
            self.select(self.outline.root)
        elif text := typed_text(event).strip():
            self.start_typing(text)
        else:
            return False
        return True


create = CanvasEditor
