"""The canvas's own features, on the first example of each kind of diagram."""

from functools import cache

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication

from app.drawing.paging import page_scale, pages
from app.drawing.shapes import Text
from app.examples.library import examples
from app.kinds.descriptor import CanvasKind
from app.kinds.registry import kind_of, kinds
from models.project.problems import Place
from tests.support.layouts import assert_tidy


@cache
def built_examples():
    return [example.build() for example in examples()]


def example_of(kind):
    projects = (project.snapshot() for project in built_examples())
    return next((project, each) for project in projects for each in project.documents() if kind_of(each) is kind)


@pytest.mark.parametrize("kind", [each for each in kinds() if isinstance(each, CanvasKind)], ids=lambda kind: kind.name)
def test_folding_listing_copying_searching_and_paging(desk, kind):
    project, document = example_of(kind)
    desk.show(project)
    desk.workspace.visit.emit(Place(document.id))
    editor, view, before = desk.editor, desk.editor.view, project.snapshot()
    nodes = [node for _depth, node in editor.outline.walk()]
    assert set(nodes) <= set(view.drawing.by_node)

    actions = {*editor.actions(), *view.actions(), *desk.window.menus.findChildren(QAction)}
    keys = [key.toString() for each in actions for key in each.shortcuts()]
    assert not {key for key in keys if keys.count(key) > 1}, "Qt runs neither of two actions with one shortcut"

    branch = next(node for node in editor.outline.children(editor.outline.root) if editor.outline.children(node))
    hidden = editor.outline.children(branch)[-1]
    editor.select(branch)
    desk.press("Space")
    assert hidden not in view.drawing.by_node and branch in view.folds
    assert_tidy(view.drawing)
    desk.press("Ctrl+8", "Ctrl+L")
    assert list(view.drawing.by_node) == nodes
    desk.press("Ctrl+L", "Ctrl+C", "Home", "Ctrl+Shift+V")
    assert len(list(editor.outline.walk())) > len(nodes), desk.view.tab.refusal.text()
    desk.press("Ctrl+Z", "Home")
    assert project == before

    QApplication.clipboard().setText("•\tПервая ветвь\no\tЁмкость пуста\n•\tВторая ветвь\n")
    desk.press("Ctrl+V", "Ctrl+F")
    desk.type("емкость пуста")
    assert editor.outline.text(view.selected) == "Ёмкость пуста", desk.view.tab.refusal.text()
    desk.press("Esc", "Ctrl+Shift+C")
    assert QApplication.clipboard().mimeData().hasImage()

    sheets = pages(kind, project, editor.document, None, 640, 480)
    assert {node for sheet in sheets for node in sheet.by_node} >= set(view.drawing.by_node)
    for sheet in sheets:
        texts = [shape for each in sheet.figures for shape in each.symbol.shapes if isinstance(shape, Text)]
        assert min(text.size for text in texts if any(text.lines)) * page_scale(sheet, 640, 480) * 72 / 96 >= 7
