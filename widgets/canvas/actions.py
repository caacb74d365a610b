"""What every canvas offers in its menus, on its toolbar and by key."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from resources.language import _
from widgets.canvas.clipboard import Clipboard
from widgets.look.controls import action, captioned, separator

if TYPE_CHECKING:
    from widgets.canvas.editor import CanvasEditor

_ZOOM_STEP = 1.25


def edit_actions(editor: "CanvasEditor") -> list[QAction]:
    def key(text: str, run: Callable[[], object], shortcut: str, icon: str = "") -> QAction:
        """Its keys work on the canvas alone: a box that is being typed in needs them too."""
        made = action(editor, text, run, shortcut, icon)
        made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        editor.view.addAction(made)
        return made

    clipboard, moves = Clipboard(editor), QMenu(_("Move"), editor)
    moves.addAction(key(_("Before the previous one"), lambda: editor.shift(-1), "Ctrl+Up; Ctrl+Left"))
    moves.addAction(key(_("After the next one"), lambda: editor.shift(1), "Ctrl+Down; Ctrl+Right"))
    moves.addAction(key(_("Up a level"), editor.promote, "Shift+Tab; Shift+Backtab"))
    across = _("Go to the other end"), editor.go_across, "Ctrl+Enter; Ctrl+Return"
    return [
        captioned(key(_("Add under"), editor.add_child, "Tab", "mdi6.subdirectory-arrow-right"), _("Add")),
        key(_("Add beside"), editor.add_sibling, "Enter; Return", "mdi6.plus-box-multiple-outline"),
        key(_("Rename"), editor.start_typing, "F2", "mdi6.pencil-outline"),
        key(_("Type the number"), editor.type_value, "=", "mdi6.numeric"),
        key(_("Delete"), editor.remove, "Del", "mdi6.trash-can-outline"),
        moves.menuAction(),
        separator(editor),
        key(_("Cut"), clipboard.cut, "Ctrl+X; Shift+Del"),
        key(_("Copy"), clipboard.copy, "Ctrl+C; Ctrl+Ins"),
        key(_("Paste"), clipboard.paste, "Ctrl+V; Shift+Ins"),
        key(_("Paste as new"), lambda: clipboard.paste(as_new=True), "Ctrl+Shift+V"),
        key(_("Copy as a picture"), clipboard.copy_picture, "Ctrl+Shift+C", "mdi6.image-outline"),
        separator(editor),
        key(_("Collapse or expand"), editor.toggle_fold, "Space", "mdi6.arrow-collapse-vertical"),
        *([key(*across)] if editor.outline.has_transfers else []),
    ]


def view_actions(editor: "CanvasEditor") -> list[QAction]:
    view = editor.view

    def zoom(by: float) -> Callable[[], None]:
        return lambda: view.set_zoom(view.zoom * by)

    def switch(text: str, turn: Callable[[bool], None], on: bool, shortcut: str, icon: str = "") -> QAction:
        made: QAction = action(editor, text, lambda: turn(made.isChecked()), shortcut, icon)
        made.setCheckable(True)
        made.setChecked(on)
        return made

    return [
        action(editor, _("Find"), editor.search.start, "Ctrl+F", "mdi6.text-search"),
        switch(_("Outline"), editor.show_outline, False, "Ctrl+L", "mdi6.format-list-bulleted"),
        action(editor, _("Zoom out"), zoom(1 / _ZOOM_STEP), "Ctrl+-", "mdi6.magnify-minus-outline"),
        action(editor, _("Zoom in"), zoom(_ZOOM_STEP), "Ctrl+=; Ctrl++", "mdi6.magnify-plus-outline"),
        action(editor, _("Fit"), lambda: view.set_zoom(view.fitting_zoom()), "Ctrl+9", "mdi6.fit-to-screen-outline"),
        action(editor, _("Actual size"), lambda: editor.frame(1.0), "Ctrl+0"),
        action(editor, _("Expand everything"), lambda: editor.set_folded(set()), "Ctrl+8; Ctrl+*"),
        action(editor, _("Collapse everything"), editor.fold_all, "Ctrl+7; Ctrl+/"),
        switch(_("Minimap"), view.minimap.set_wanted, True, ""),
    ]
