"""Find and replace, in the rows and columns that are shown."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from app.editing.edit import Edit
from app.worksheet.search import pattern_for, replace_in
from models.worksheet.forms import Column
from resources.language import _
from widgets.grid.bars import action_button, text_button
from widgets.grid.selection import Spot
from widgets.grid.view import SheetView
from widgets.look.controls import action, fill, label
from widgets.workspace.workspace import Workspace

_PAUSE_MS = 200


class FindBar(QWidget):
    def __init__(self, view: SheetView, workspace: Workspace) -> None:
        super().__init__()
        self._view, self._workspace = view, workspace
        self.wanted = QLineEdit(placeholderText=_("Find"))
        self.replacement = QLineEdit(placeholderText=_("Replace with"))
        self.match_case, self.whole_cell = QCheckBox(_("Match case")), QCheckBox(_("Whole cell"))
        self.outcome = label(role="muted", wrap=False)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(lambda: self.seek(1, stay=True))
        for changed in (self.wanted.textChanged, self.match_case.toggled, self.whole_cell.toggled):
            changed.connect(lambda: self._pause.start())
        up, down, close = (
            action_button(action(self, text, run, icon_name=icon))
            for text, run, icon in (
                (_("Previous"), lambda: self.seek(-1), "mdi6.chevron-up"),
                (_("Next"), lambda: self.seek(1), "mdi6.chevron-down"),
                (_("Close"), self.dismiss, "mdi6.close"),
            )
        )
        replace, replace_all = text_button(_("Replace"), self.replace), text_button(_("Replace all"), self.replace_all)
        finding = (self.wanted, up, down, self.match_case, self.whole_cell, None, close)
        replacing = (self.replacement, replace, replace_all, self.outcome, None)
        for line in (self.wanted, self.replacement):
            line.setAccessibleName(line.placeholderText())
            line.setFixedWidth(260)
        lines = (fill(QHBoxLayout(), *parts, spacing=6) for parts in (finding, replacing))
        fill(QVBoxLayout(self), *lines, margin=4, spacing=2)
        self.setTabOrder(self.wanted, self.replacement)
        self.hide()

    def begin(self) -> None:
        self.show()
        self.wanted.setFocus()
        self.wanted.selectAll()

    def dismiss(self) -> None:
        self._pause.stop()
        self._view.found = None
        self._view.setFocus()
        self._view.viewport().update()
        self.hide()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.replacement.hasFocus():
            self.replace()
        else:
            self.seek(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1, stay=self._pause.isActive())

    def _pattern(self) -> re.Pattern[str] | None:
        text, case, whole = self.wanted.text(), self.match_case.isChecked(), self.whole_cell.isChecked()
        return pattern_for(text, match_case=case, whole_cell=whole) if text else None

    def seek(self, step: int, *, stay: bool = False) -> None:
        """Along the rows, and round again from the other end."""
        self._pause.stop()
        view, model, pattern = self._view, self._view.model, self._pattern()
        view.found = pattern if self.isVisible() else None
        view.viewport().update()
        self.outcome.clear()
        if pattern is None:
            return
        width, current = len(model.columns), view.selection.current
        start, count = current.row * width + current.column + (0 if stay else step), model.row_count * width
        for offset in range(count):
            spot = Spot(*divmod((start + offset * step) % count, width))
            if pattern.search(model.reading(*spot).text) and not model.continues(*spot):
                view.select(spot)
                return
        self.outcome.setText(_("Nothing is found."))

    def replace(self) -> None:
        model, spot = self._view.model, self._view.selection.current
        if id := model.id_at(spot.row):
            self._replace([id], [model.columns[spot.column]])
        self.seek(1)

    def replace_all(self) -> None:
        self._pause.stop()
        count = self._replace(list(self._view.model.ids), self._view.model.columns)
        self.outcome.setText(_("Cells changed: {count}").format(count=count))

    def _replace(self, ids: Sequence[str], columns: Sequence[Column]) -> int:
        pattern, counts = self._pattern(), []

        def step(edit: Edit) -> None:
            if pattern:
                counts.append(replace_in(edit, self._view.model.sheet, ids, columns, pattern, self.replacement.text()))

        return sum(counts) if self._workspace.run(_("Replace"), step) else 0
