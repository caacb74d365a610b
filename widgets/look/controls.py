"""Labels, actions and layouts in one line each. Users' text is never read as markup."""

import html
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QBoxLayout, QLabel, QLayout, QListWidget, QWidget

from widgets.look.theme import icon

Layout = TypeVar("Layout", bound=QBoxLayout)


def label(text: str = "", role: str = "", *, wrap: bool = True) -> QLabel:
    """`role` picks a rule of resources/theme.qss."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("role", role)
    return made


def show_text(target: QLabel, text: str) -> None:
    """For a label that takes no room while it has nothing to say."""
    target.setText(text)
    target.setVisible(bool(text))


def tooltip(text: str) -> str:
    return f"<p style='white-space: pre-wrap'>{html.escape(text)}</p>" if text else ""


def menu_text(text: str) -> str:
    """Menus, tabs and buttons take & for the mark of a shortcut."""
    return text.replace("&", "&&")


def action(parent: QObject, text: str, run: Callable[[], object], shortcut: str = "", icon_name: str = "") -> QAction:
    """Several shortcuts are parted by "; "."""
    made = QAction(menu_text(text), parent)
    made.triggered.connect(lambda: run())
    made.setShortcuts(QKeySequence.listFromString(shortcut) if shortcut else [])
    keys = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    made.setToolTip(tooltip(f"{text} ({keys})" if keys else text))
    if icon_name:
        made.setIcon(icon(icon_name))
    return made


def captioned(target: QAction, caption: str) -> QAction:
    """On a document's toolbar, the caption stands beside the icon."""
    if caption:
        target.setIconText(menu_text(caption))
        target.setProperty("captioned", True)
    return target


def separator(parent: QObject) -> QAction:
    made = QAction(parent)
    made.setSeparator(True)
    return made


def fill(layout: Layout, *parts: QWidget | QLayout | None, margin: int = 0, spacing: int = 0) -> Layout:
    """None is a stretch."""
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QWidget):
            layout.addWidget(part)
        else:
            layout.addLayout(part)
    return layout


def wrapping_list(name: str) -> QListWidget:
    made = QListWidget()
    made.setAccessibleName(name)
    made.setWordWrap(True)
    made.setSpacing(3)
    made.setTextElideMode(Qt.TextElideMode.ElideNone)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made


def discard(widget: QWidget) -> None:
    """Safe while the widget is still handling an event."""
    widget.hide()
    widget.deleteLater()
