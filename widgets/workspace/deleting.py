"""Asks before a deletion that other documents would feel."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from app.editing.edit import Edit
from resources.language import _
from widgets.look.dialogs import ask
from widgets.workspace.workspace import Workspace

T = TypeVar("T")


def confirmed(
    parent: QWidget, workspace: Workspace, document: str, name: str, delete: Callable[[Edit], T]
) -> Callable[[Edit], T] | None:
    """The deletion, made to cut the links to what it takes away; None if the user thinks better of it."""
    from app.linking.deleting import documents_losing_links, with_links_cut

    names = documents_losing_links(workspace.project, document, delete)
    question = _("“{name}” is used in:\n{uses}\n\nDelete it, and those links with it?")
    if (
        names
        and ask(parent, question.format(name=name, uses="\n".join(f"• {each}" for each in names)), _("Delete")) != 0
    ):
        return None
    return partial(with_links_cut, delete=delete)
