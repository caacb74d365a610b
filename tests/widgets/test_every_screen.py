"""What must hold for every document of every example, in Russian."""

import re
from collections import Counter

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QTabBar,
    QWidget,
)

from app.content.blocks import Picture
from app.content.chart import Chart
from app.content.plain_text import plain_text
from app.drawing.shapes import Text
from app.examples.library import examples
from app.kinds.registry import kind_of, kinds
from models.project.problems import Place
from models.project.project import Project
from widgets.shell.new_documents import create

NAMES = {"Riskdesk", "Excel", "Word", "Open", "Tab", "Enter", "Ctrl", "Shift", "Alt", "Del", "Return", "Down", "Ins"}
NAMES |= {
    "Right",
    "Left",
    "Space",
    "Esc",
    "Home",
    "Backspace",
    "Times",
    "New",
    "Roman",
    "Arial",
    "English",
    "exp",
    "rmax",
    "min",
    "max",
}


def english_in(texts):
    """Abbreviations such as FMEA, the names of keys and of programs, and functions in formulas are not English."""
    plain = (re.sub(r"<[^>]*>|&\w+;", " ", text) for text in texts)
    return {word for text in plain for word in re.findall(r"\b[A-Za-z][a-z]{2,}\b", text)} - NAMES


def window_texts(window):
    for widget in window.findChildren(QWidget):
        yield from (widget.toolTip(), widget.accessibleName())
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QLineEdit | QPlainTextEdit):
            yield widget.placeholderText()
    yield from (action.text() for action in window.findChildren(QAction))


def block_texts(blocks):
    yield plain_text(blocks)
    for block in blocks:
        yield block.title
        if isinstance(block, Picture):
            shapes = (shape for figure in block.drawing.figures for shape in figure.symbol.shapes)
            yield from (line for shape in shapes if isinstance(shape, Text) for line in shape.lines)
        elif isinstance(block, Chart):
            yield from (block.x_axis.label, block.y_axis.label, *(series.name for series in block.series))


def unnamed_controls(window):
    kinds = QAbstractButton | QAbstractItemView | QComboBox | QLineEdit | QPlainTextEdit
    shown = [each for each in window.findChildren(QWidget) if each.isVisible() and isinstance(each, kinds)]
    own = [
        each
        for each in shown
        if not isinstance(each, QHeaderView) and not each.objectName().startswith(("qt_", "Scroll"))
    ]
    return [each for each in own if not (each.accessibleName() or (isinstance(each, QAbstractButton) and each.text()))]


def check_the_screen(desk):
    result, document = desk.settle(), desk.workspace.document
    tab, blocks = desk.view.tab, kind_of(document).content(desk.project, document, result)
    assert not english_in([*window_texts(desk.window), *block_texts(blocks), *desk.problems()]), document.name
    assert not unnamed_controls(desk.window), document.name
    actions = {
        *desk.window.menus.findChildren(QAction),
        *tab.editor.edit_actions,
        *tab.editor.view_actions,
        *tab.commands.actions.values(),
    }
    shortcuts = Counter(keys.toString() for action in actions if action.isEnabled() for keys in action.shortcuts())
    assert max(shortcuts.values()) == 1, (document.name, shortcuts.most_common(2))
    assert desk.window.minimumSizeHint().width() <= 1366 and desk.window.minimumSizeHint().height() <= 700
    desk.view.close_tab(tab)


@pytest.mark.parametrize("name", [example.path.stem for example in examples()])
def test_examples(desk, name):
    desk.menu("View", "Русский")
    desk.show(next(example for example in examples() if example.path.stem == name).build())
    for document in desk.project.documents():
        desk.view.visit(Place(document.id))
        assert not desk.problems() or all(each.severity == "warning" for each in desk.view.results.problems.problems)
        check_the_screen(desk)


@pytest.mark.parametrize("kind", kinds(), ids=lambda kind: kind.name)
def test_new_documents(desk, kind):
    desk.menu("View", "Русский")
    desk.show(Project())
    for template in kind.templates():
        create(desk.workspace, template)
        check_the_screen(desk)
