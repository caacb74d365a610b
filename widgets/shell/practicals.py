"""Offers the practicals' templates. The start page shows this card, and must not wait for the kinds or the store."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from resources.language import _
from widgets.look.dialogs import choose
from widgets.shell.cards import Card

if TYPE_CHECKING:
    from app.examples.practicals import Practical

PRACTICAL_ICON = "mdi6.clipboard-text-outline"


def practical_card(run: Callable[[], object]) -> Card:
    note = _("Blank documents and a report for one of the nine practicals")
    return Card(PRACTICAL_ICON, _("Practical from a template"), note, run)


def choose_practical(parent: QWidget) -> "Practical | None":
    from app.examples.practicals import practicals

    found = practicals()
    index = choose(parent, _("Practical from a template"), [each.title for each in found])
    return None if index is None else found[index]
