"""Chooses what a column's filter lets through, and describes a new column."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.worksheet.commands import level_name
from app.worksheet.hierarchy import LEVELS
from app.worksheet.sheet import Sheet
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.worksheet.forms import ColumnType, Level
from resources.language import N_, _
from widgets.look.controls import fill
from widgets.look.dialogs import dialog_buttons

_TYPES = {
    ColumnType.TEXT: N_("Text"),
    ColumnType.NUMBER: N_("Number"),
    ColumnType.DATE: N_("Date"),
    ColumnType.CHOICE: N_("Choice from a list"),
    ColumnType.FLAG: N_("Yes or no"),
}
_STATES = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}


def _passes(text: str, query: str) -> bool:
    """A query is a part of the text, or a bound such as >=100."""
    sign = query[: len(query) - len(query.lstrip("<>="))]
    if not sign:
        return query.casefold() in text.casefold()
    try:
        number, bound = parse_number(text), parse_number(query[len(sign) :])
    except InputError:
        return False
    return ("<" if number < bound else ">" if number > bound else "=") in sign


class FilterDialog(QDialog):
    def __init__(self, parent: QWidget, heading: str, texts: Sequence[str], passing: Collection[str] | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Filter: {column}").format(column=heading))
        self.resize(440, 460)
        prompt = _("Type to search, or a bound such as >=100")
        self.search = QLineEdit(placeholderText=prompt)
        self.search.setAccessibleName(prompt)
        self.every = QCheckBox(_("All"))
        self.every.setChecked(passing is None)
        self.list = QListWidget()
        self.list.setAccessibleName(heading)
        self.list.setUniformItemSizes(True)
        self._items = {text: QListWidgetItem(" ".join(text.split()) or _("(blank)"), self.list) for text in texts}
        for text, item in self._items.items():
            item.setCheckState(_STATES[passing is None or text in passing])
        self.search.textChanged.connect(self._narrow)
        self.every.clicked.connect(self._tick)
        buttons = dialog_buttons(self, _("Filter"))
        fill(QVBoxLayout(self), self.search, self.every, self.list, buttons, margin=12, spacing=8)

    def _narrow(self, query: str) -> None:
        for text, item in self._items.items():
            item.setHidden(not _passes(text, query.strip()))
        self.every.setChecked(True)
        self._tick(True)

    def _tick(self, on: bool) -> None:
        for item in self._items.values():
            item.setCheckState(_STATES[on and not item.isHidden()])

    def passing(self) -> frozenset[str]:
        return frozenset(text for text, item in self._items.items() if item.checkState() == _STATES[True])


class NewColumnDialog(QDialog):
    def __init__(self, parent: QWidget, sheet: Sheet) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("New column"))
        self.setMinimumWidth(440)
        self.heading, self._type, self._level = QLineEdit(), QComboBox(), QComboBox()
        self._choices = QLineEdit(placeholderText=_("Part them with semicolons"))
        self._choices.setEnabled(False)
        self._levels: list[Level | None] = [None, *sorted(sheet.names, key=LEVELS.index, reverse=True)]
        self._type.addItems([_(text) for text in _TYPES.values()])
        self._type.currentIndexChanged.connect(lambda: self._choices.setEnabled(self.type is ColumnType.CHOICE))
        self._level.addItems([level_name(sheet, level) if level else _("Row") for level in self._levels])
        form = QFormLayout()
        form.addRow(_("Heading"), self.heading)
        form.addRow(_("It holds"), self._type)
        form.addRow(_("Choices"), self._choices)
        form.addRow(_("One cell for each"), self._level)
        fill(QVBoxLayout(self), form, dialog_buttons(self, _("Add")), margin=12, spacing=10)

    @property
    def type(self) -> ColumnType:
        return list(_TYPES)[self._type.currentIndex()]

    @property
    def level(self) -> Level | None:
        return self._levels[self._level.currentIndex()]

    @property
    def choices(self) -> list[str]:
        return [choice.strip() for choice in self._choices.text().split(";") if choice.strip()]
