"""The grid's entries in menus and on the toolbar, with their keys."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from resources.language import _
from widgets.look.controls import action, captioned, separator

if TYPE_CHECKING:
    from widgets.grid.editor import GridEditor


def edit_actions(editor: "GridEditor") -> list[QAction]:
    """Their keys work in the grid alone, so that in a box being typed in they keep their usual meaning."""
    ranges, typing = editor.ranges, editor.typing
    delete = action(editor, _("Delete rows"), ranges.delete, "Ctrl+-", "mdi6.table-row-remove")
    actions = [
        action(editor, _("Edit the cell"), typing.start, "F2; Alt+Down"),
        action(editor, _("Edit in this row only"), partial(typing.start, alone=True), "Shift+F2"),
        separator(editor),
        action(editor, _("Cut"), ranges.cut, "Ctrl+X; Shift+Del"),
        action(editor, _("Copy"), ranges.copy, "Ctrl+C; Ctrl+Ins"),
        action(editor, _("Paste"), ranges.paste, "Ctrl+V; Shift+Ins"),
        action(editor, _("Paste as new rows"), partial(ranges.paste, insert=True), "Ctrl+Shift+V"),
        action(editor, _("Fill down"), ranges.fill_down, "Ctrl+D"),
        action(editor, _("Clear"), ranges.clear, "Del"),
        action(editor, _("Select all"), editor.keys.select_all, "Ctrl+A"),
        separator(editor),
        action(editor, _("Move rows up"), partial(ranges.move, down=False), "Alt+Shift+Up"),
        action(editor, _("Move rows down"), partial(ranges.move, down=True), "Alt+Shift+Down"),
        captioned(delete, _("Delete")),
    ]
    for each in actions:
        each.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    editor.view.addActions(actions)
    return actions


def tool_actions(editor: "GridEditor") -> list[QAction]:
    menus = editor.menus
    find = action(editor, _("Find and replace"), editor.find_bar.begin, "Ctrl+F; Ctrl+H", "mdi6.magnify")
    again = action(editor, _("Find next"), partial(editor.find_bar.seek, 1), "F3")
    editor.addActions([find, again])
    return [
        find,
        again,
        captioned(_with_menu(editor, _("Sort and filter"), "mdi6.filter-outline", menus.fill_sorting), _("Filter")),
        captioned(_with_menu(editor, _("Columns"), "mdi6.view-column-outline", menus.fill_columns), _("Columns")),
    ]


def scales_action(editor: "GridEditor") -> QAction:
    text = _("Scales, bands and matrices…")
    return captioned(action(editor, text, editor.menus.edit_scales, icon_name="mdi6.tune-variant"), _("Scales"))


def zoom_actions(editor: "GridEditor") -> list[QAction]:
    view = editor.view
    actions = [
        action(editor, _("Fit to the window"), view.zoom_to_fit, "Ctrl+9"),
        action(editor, _("Zoom out"), lambda: view.set_zoom(view.places.zoom - 0.1), "Ctrl+Alt+-"),
        action(editor, _("Actual size"), lambda: view.set_zoom(1.0), "Ctrl+0"),
        action(editor, _("Zoom in"), lambda: view.set_zoom(view.places.zoom + 0.1), "Ctrl+Alt+="),
    ]
    actions[1].setIconText(" − ")
    actions[3].setIconText(" + ")
    editor.addActions(actions)
    return actions


def _with_menu(editor: "GridEditor", text: str, icon: str, fill: Callable[[QMenu], None]) -> QAction:
    made, menu = action(editor, text, lambda: None, icon_name=icon), QMenu(editor)

    def refill() -> None:
        editor.finish_typing()
        menu.clear()
        for submenu in menu.findChildren(QMenu):
            submenu.deleteLater()
        fill(menu)

    menu.aboutToShow.connect(refill)
    made.setMenu(menu)
    return made
