"""The menu of one column, and the menu of all columns and of the form."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QInputDialog, QMenu

from app.editing.edit import Edit
from app.worksheet import own_forms, shaping
from app.worksheet.arrangement import Arrangement, distinct_texts
from app.worksheet.cells import is_extra
from app.worksheet.checks import full_heading
from models.project.problems import InputError
from models.worksheet.forms import Column
from resources.language import _
from widgets.grid.column_dialogs import FilterDialog, NewColumnDialog
from widgets.grid.scale_dialog import ScaleDialog
from widgets.grid.selection import Spot
from widgets.look.controls import action, menu_text
from widgets.look.dialogs import ask, choose, tell

if TYPE_CHECKING:
    from widgets.grid.editor import GridEditor


def _add(menu: QMenu, text: str, run: Callable[[], object], icon: str = "", *, enabled: bool = True) -> QAction:
    made = action(menu, text, run, icon_name=icon)
    made.setEnabled(enabled)
    menu.addAction(made)
    return made


class ColumnMenus:
    def __init__(self, editor: "GridEditor") -> None:
        self._editor, self._model, self._sheet = editor, editor.model, editor.model.sheet

    @property
    def _current(self) -> Column:
        return self._model.columns[self._editor.view.selection.current.column]

    def _run(self, label: str, change: Callable[..., object], *arguments: object) -> bool:
        return self._editor.workspace.run(label, lambda edit: change(edit, self._sheet, *arguments))

    def pop_up(self, at: int, point: QPoint) -> None:
        view, column = self._editor.view, self._model.columns[at]
        keys = view.selection.keys if at in view.selection.columns and not view.selection.whole_rows else [column.key]
        menu = QMenu(self._editor)
        self.fill_sorting(menu, column)
        menu.addSeparator()
        _add(menu, _("Rename the column"), partial(self._editor.typing.start_in_heading, at))
        _add(menu, _("Add a column…"), partial(self.add_column, column))
        _add(menu, _("Hide"), partial(self._run, _("Hide"), shaping.show_columns, keys, False))
        _add(menu, _("Move left"), partial(self.move, at, at - 1), enabled=at > 0)
        _add(menu, _("Move right"), partial(self.move, at, at + 2), enabled=at + 1 < len(self._model.columns))
        if is_extra(column):
            _add(
                menu,
                _("Delete the column"),
                partial(self._run, _("Delete the column"), shaping.delete_column, column.key),
            )
        if column.scale:
            _add(menu, _("Edit the scale…"), partial(self.edit_scales, column))
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(point)

    def fill_sorting(self, menu: QMenu, column: Column | None = None) -> None:
        column, arrangement, arrange = column or self._current, self._model.arrangement, self._editor.arrange
        heading = menu.fontMetrics().elidedText(full_heading(column), Qt.TextElideMode.ElideRight, 260)
        for text, falling, icon in (
            (_("Sort by “{column}”, rising"), False, "mdi6.sort-ascending"),
            (_("Sort by “{column}”, falling"), True, "mdi6.sort-descending"),
        ):
            sorted_ = replace(arrangement, sort=column.key, falling=falling)
            _add(menu, text.format(column=heading), partial(arrange, sorted_), icon)
        _add(
            menu, _("Filter by “{column}”…").format(column=heading), partial(self.filter, column), "mdi6.filter-outline"
        )
        _add(menu, _("Show all rows in their order"), partial(arrange, Arrangement()), enabled=bool(arrangement))

    def fill_columns(self, menu: QMenu) -> None:
        _add(menu, _("Add a column…"), lambda: self.add_column(self._current), "mdi6.table-column-plus-after")
        shown = menu.addMenu(menu_text(_("Columns in view")))
        for column in self._sheet.form.columns:
            toggle = partial(self._run, _("Columns in view"), shaping.show_columns, [column.key], column.hidden)
            entry = _add(shown, full_heading(column), toggle)
            entry.setCheckable(True)
            entry.setChecked(not column.hidden)
        _add(menu, _("Reset the columns"), partial(self._run, _("Reset the columns"), shaping.reset_columns))
        menu.addSeparator()
        _add(menu, _("Save as my own form…"), self.save_form, "mdi6.content-save-plus-outline")
        _add(menu, _("Remove one of my forms…"), self.remove_form, enabled=bool(own_forms.own_form_names()))

    def filter(self, column: Column) -> None:
        arrangement, texts = self._model.arrangement, distinct_texts(self._sheet, column.key)
        dialog = FilterDialog(self._editor, full_heading(column), texts, arrangement.filters.get(column.key))
        if dialog.exec():
            filters = {**arrangement.filters, column.key: dialog.passing()}
            if len(dialog.passing()) == len(texts):
                del filters[column.key]
            self._editor.arrange(replace(arrangement, filters=filters))
        dialog.deleteLater()

    def add_column(self, after: Column) -> None:
        dialog = NewColumnDialog(self._editor, self._sheet)
        if dialog.exec():
            details = dialog.heading.text(), after.key, dialog.type, dialog.level, dialog.choices
            if self._run(_("New column"), shaping.add_column, *details):
                view = self._editor.view
                view.select(Spot(view.selection.current.row, (self._model.column_of(after.key) or 0) + 1))
        dialog.deleteLater()

    def move(self, at: int, before: int) -> None:
        keys = [column.key for column in self._model.columns]
        self._run(_("Move the column"), shaping.move_column, keys[at], keys[before] if before < len(keys) else None)

    def resize(self, key: str, width: int) -> None:
        self._run(_("Column width"), shaping.resize_columns, {key: width})

    def edit_scales(self, column: Column | None = None) -> None:
        self._editor.finish_typing()
        dialog = ScaleDialog(self._editor, self._sheet, (column or self._current).scale)

        def step(edit: Edit) -> None:
            for scale in dialog.edited.values():
                shaping.set_scale(edit, scale)

        if dialog.exec():
            self._editor.workspace.run(_("Scales"), step)
        dialog.deleteLater()

    def save_form(self) -> None:
        editor = self._editor
        dialog = QInputDialog(editor)
        dialog.setWindowTitle(_("Save as my own form…").rstrip("…"))
        dialog.setLabelText(_("Its columns and scales are offered under this name in the New menu of every project:"))
        dialog.setOkButtonText(_("Save"))
        dialog.setCancelButtonText(_("Cancel"))
        name = " ".join(dialog.textValue().split()) if dialog.exec() else None
        dialog.deleteLater()
        question = _("You already have a form called “{name}”.").format(name=name)
        if name is not None and (name not in own_forms.own_form_names() or ask(editor, question, _("Overwrite")) == 0):
            self._on_disk(partial(own_forms.save_own_form, self._sheet, name))

    def remove_form(self) -> None:
        names = own_forms.own_form_names()
        if (index := choose(self._editor, _("Remove one of my forms…"), names)) is not None:
            question = _("Remove the form “{name}” for good? Worksheets made from it stay as they are.")
            if ask(self._editor, question.format(name=names[index]), _("Remove")) == 0:
                self._on_disk(partial(own_forms.remove_own_form, names[index]))

    def _on_disk(self, change: Callable[[], None]) -> None:
        try:
            change()
        except InputError as error:
            tell(self._editor, str(error))
