"""Remembers the sizes of the panels, and each project's open tabs."""

import hashlib
import os
from pathlib import Path

from PySide6.QtCore import QByteArray

from models.project.problems import Place
from models.project.records import Document
from widgets.shell.preferences import stored
from widgets.shell.project_view import ProjectView


def _tabs_key(path: Path) -> str:
    return "tabs/" + hashlib.sha256(os.fsencode(path)).hexdigest()[:16]


def remember_layout(view: ProjectView) -> None:
    settings = stored()
    settings.setValue("layout/across", view.saveState())
    if view.tab and not view.tab.editor.shows_results:
        settings.setValue("layout/down", view.middle.saveState())
    for name, panel in view.panels().items():
        settings.setValue(f"layout/{name}", "hidden" if panel.isHidden() else "shown")
    if view.tab and (path := view.workspace.session.path):
        settings.setValue(_tabs_key(path), " ".join(tab.editor.document_id for tab in (*view.open_tabs(), view.tab)))


def restore_layout(view: ProjectView) -> None:
    settings = stored()
    for key, splitter in (("across", view), ("down", view.middle)):
        if isinstance(state := settings.value(f"layout/{key}"), QByteArray):
            splitter.restoreState(state)
    for name, panel in view.panels().items():
        if settings.value(f"layout/{name}") == "hidden":
            panel.hide()


def restore_tabs(view: ProjectView) -> None:
    """Those that were open, or else the first document."""
    project, path = view.workspace.project, view.workspace.session.path
    remembered = str(stored().value(_tabs_key(path), "")).split() if path else []
    ids = [id for id in remembered if project.find(Document, id)] or [each.id for each in project.documents()[:1]]
    for id in ids:
        view.visit(Place(id))
