"""The New menu, and the page that an empty project shows."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu

from app.examples.practicals import Practical, practicals
from app.kinds.descriptor import Kind, Template
from app.kinds.documents import create_document
from app.kinds.registry import kinds
from resources.language import _
from widgets.look.controls import action, menu_text
from widgets.look.dialogs import choose
from widgets.look.theme import icon
from widgets.shell.cards import Card, CardPage
from widgets.shell.practicals import PRACTICAL_ICON, choose_practical, practical_card
from widgets.workspace.workspace import Workspace


def create(workspace: Workspace, template: Template) -> None:
    workspace.finish_typing.emit()
    workspace.run(_("New document"), lambda edit: create_document(edit, template))


def add_practical(workspace: Workspace, practical: Practical) -> None:
    workspace.finish_typing.emit()
    workspace.run(_("New from template"), practical.create)


def fill_new_menu(menu: QMenu, workspace: Workspace) -> None:
    menu.clear()
    for kind in kinds():
        templates = kind.templates()
        several = len(templates) > 1
        target = menu.addMenu(icon(kind.icon), menu_text(_(kind.title))) if several else menu
        for template in templates:
            run = partial(create, workspace, template)
            target.addAction(action(target, template.title, run, icon_name="" if several else kind.icon))
    menu.addSeparator()
    target = menu.addMenu(icon(PRACTICAL_ICON), _("Practical from a template"))
    for practical in practicals():
        target.addAction(action(target, practical.title, partial(add_practical, workspace, practical)))


class NewDocumentPage(CardPage):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        cards = [Card(kind.icon, _(kind.title), _(kind.purpose), partial(self._pick, kind)) for kind in kinds()]
        self.add_section(_("Add a document"), [*cards, practical_card(self._pick_practical)])
        self.column.addStretch(1)

    def _pick_practical(self) -> None:
        if practical := choose_practical(self):
            add_practical(self._workspace, practical)

    def _pick(self, kind: Kind[Any]) -> None:
        templates = kind.templates()
        index = choose(self, _(kind.title), [each.title for each in templates]) if len(templates) > 1 else 0
        if index is not None:
            create(self._workspace, templates[index])
