"""Typing a node's text or number in its place."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt

from app.drawing.shapes import Figure, Node, Rect
from resources.language import _
from widgets.look.controls import label
from widgets.look.typing_box import TypingBox

if TYPE_CHECKING:
    from widgets.canvas.editor import CanvasEditor

_NARROWEST = 150


def type_text(editor: "CanvasEditor", node: Node, first: str) -> TypingBox:
    text = editor.outline.text(node)

    def rename(typed: str) -> None:
        if typed != text:
            editor.change(_("Rename"), lambda edit: editor.outline.rename(edit, node, typed))

    offers = editor.outline.completions(node)
    return _open_box(editor, node, lambda figure: figure.label_rect, text, first, rename, editor.add_child, offers)


def type_number(editor: "CanvasEditor", node: Node) -> TypingBox:
    """A node that takes no number gets a box too, or the digits that follow would replace its name."""
    field = editor.outline.value(node)
    shown = field.value if field else ""

    def area(figure: Figure) -> Rect:
        return figure.symbol.value.moved(figure.x, figure.y) if figure.symbol.value else figure.label_rect

    def enter(typed: str) -> None:
        if typed == shown:
            return
        if field and (apply := field.apply):
            editor.workspace.run(field.label, lambda edit: apply(edit, typed))
        else:
            editor.workspace.refused.emit(_("No number can be typed here: it is calculated, or there is none."))

    onward = editor.add_sibling if editor.outline.numbers_on_leaves else editor.add_child
    box = _open_box(editor, node, area, shown, "", enter, onward)
    # The node may show a probability while its number is a rate, so the box says what it holds.
    caption = label(field.label if field else _("No number here"), role="hint", wrap=False)
    caption.setParent(editor.view.viewport())
    caption.adjustSize()
    caption.move(box.x(), box.geometry().bottom() + 2)
    caption.show()
    box.ended.connect(caption.deleteLater)
    return box


def _open_box(
    editor: "CanvasEditor",
    node: Node,
    area: Callable[[Figure], Rect],
    text: str,
    first: str,
    enter: Callable[[str], None],
    on_tab: Callable[[], None],
    offers: Sequence[str] = (),
) -> TypingBox:
    view = editor.view

    def ended(typed: str | None, key: int) -> None:
        editor.typing = None
        view.moved.disconnect(follow)
        if typed is not None:
            enter(typed.strip())
        if key == Qt.Key.Key_Tab:
            on_tab()

    def follow() -> None:
        # A result that arrives meanwhile can move the node.
        if figure := view.drawing.by_node.get(node):
            place = view.on_screen(area(figure))
            box.open_at(place.adjusted(0, 0, max(0, _NARROWEST - place.width()), 0))

    view.reveal(node)
    box = TypingBox(view.viewport(), first or text, offers)
    box.ended.connect(ended)
    view.moved.connect(follow)
    if not first:
        box.selectAll()
    follow()
    return box
