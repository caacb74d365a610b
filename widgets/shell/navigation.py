"""Shows and hides the panels, and reaches each panel and tab from the keyboard."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QWidget

from resources.language import _
from widgets.look.controls import action
from widgets.shell.project_view import ProjectView


def panel_switches(view: ProjectView) -> dict[QAction, QWidget]:
    panels = (
        (_("Documents"), view.tree, "F9"),
        (_("Results"), view.results, "F8"),
        (_("Inspector"), view.inspector, "F4"),
    )
    switches: dict[QAction, QWidget] = {}
    for title, panel, shortcut in panels:
        switch = action(view, title, partial(_show_or_hide, panel), shortcut)
        switch.setCheckable(True)
        switches[switch] = panel
    return switches


def moves(view: ProjectView) -> list[QAction]:
    return [
        action(view, _("Next panel"), partial(_move_to_panel, view, 1), "F6"),
        action(view, _("Previous panel"), partial(_move_to_panel, view, -1), "Shift+F6"),
        action(view, _("Next tab"), partial(_move_to_tab, view, 1), "Ctrl+Tab; Ctrl+PgDown"),
        action(view, _("Previous tab"), partial(_move_to_tab, view, -1), "Ctrl+Shift+Tab; Ctrl+PgUp"),
    ]


def _show_or_hide(panel: QWidget) -> None:
    panel.setVisible(panel.isHidden())


def _holds_focus(panel: QWidget) -> bool:
    focused = QApplication.focusWidget()
    return focused is not None and panel.isAncestorOf(focused)


def _first_control(panel: QWidget) -> QWidget | None:
    controls = (each for each in panel.findChildren(QWidget) if each.isVisible() and each.isEnabled())
    taking = [each for each in controls if each.focusPolicy() & Qt.FocusPolicy.TabFocus]
    return min(taking, key=lambda each: each.mapTo(panel, each.rect().topLeft()).y(), default=None)


def _move_to_panel(view: ProjectView, step: int) -> None:
    """Tab cannot do this: in an editor it adds a node, or goes to the next cell."""
    entries: dict[QWidget, QWidget | None] = {
        view.tree: view.tree,
        view.tab or view.empty_page: view.tab or _first_control(view.empty_page),
        view.results: view.results.tabs,
        view.inspector: _first_control(view.inspector),
    }
    stops = [(panel, entry) for panel, entry in entries.items() if entry and panel.isVisible() and panel.height()]
    if stops:
        at = next((at for at, (panel, _entry) in enumerate(stops) if _holds_focus(panel)), 0)
        stops[(at + step) % len(stops)][1].setFocus(Qt.FocusReason.TabFocusReason)


def _move_to_tab(view: ProjectView, step: int) -> None:
    tabs = view.results.tabs if _holds_focus(view.results) else view.tabs
    if tabs.count():
        tabs.setCurrentIndex((tabs.currentIndex() + step) % tabs.count())
