"""Edits the project's scales, bands and matrices. All of it is one undo step."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.worksheet.cells import Cells, label_of
from app.worksheet.scale_entry import CRITICAL, Line, current_lookup, lines_of, read_bands, read_grades
from app.worksheet.scale_tables import axis_labels, scaled_columns
from app.worksheet.sheet import Sheet
from models.project.problems import InputError
from models.worksheet.forms import Column
from models.worksheet.library import base_key, built_in_scale
from models.worksheet.records import Grade, Lookup, Scale
from resources.language import _
from widgets.look.controls import fill, label, show_text, wrapping_list
from widgets.look.dialogs import dialog_buttons
from widgets.look.theme import colour

_VALUE, _WORDING, _TONE, _LOW, _HIGH = range(5)


class _Picker(QComboBox):
    def __init__(self, options: Mapping[str, str], chosen: str) -> None:
        super().__init__(frame=False)
        for key, text in options.items():
            self.addItem(text, key)
        self.setCurrentIndex(max(0, self.findData(chosen)))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class LinesTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, 5)
        self.setAccessibleName(_("Scale"))
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(_WORDING, QHeaderView.ResizeMode.Stretch)
        self._origins: list[Grade | None] = []
        self._tones: dict[str, str] = {}

    def show_scale(self, cells: Cells, scale: Scale) -> None:
        self._tones = {"": "—", "good": _("Low risk"), "warning": _("Moderate risk"), "bad": _("High risk")}
        self._tones |= {"bad": _("Critical")} if scale.bands else {CRITICAL: _("Critical")}
        first = _("From") if scale.bands else _("Value")
        self.setHorizontalHeaderLabels([first, _("Meaning"), _("Mark"), _("Probability from"), _("Below")])
        for at in (_LOW, _HIGH):
            self.setColumnHidden(at, not cells.column.suggested_by)
        self.setRowCount(0)
        self._origins.clear()
        for line in lines_of(cells, scale.grades, scale.bands):
            self.add_line(line)

    def add_line(self, line: Line) -> None:
        row = self.rowCount()
        self.insertRow(row)
        self._origins.append(line.origin)
        for at, text in ((_VALUE, line.value), (_WORDING, line.wording), (_LOW, line.low), (_HIGH, line.high)):
            self.setItem(row, at, QTableWidgetItem(text))
        self.setCellWidget(row, _TONE, _Picker(self._tones, line.tone))

    def add_blank(self) -> None:
        self.add_line(Line())
        self.setCurrentCell(self.rowCount() - 1, _VALUE)
        self.setFocus()

    def remove_current(self) -> None:
        if (row := self.currentRow()) >= 0:
            del self._origins[row]
            self.removeRow(row)

    def lines(self) -> list[Line]:
        def text(row: int, at: int) -> str:
            if isinstance(picker := self.cellWidget(row, at), QComboBox):
                return str(picker.currentData())
            return item.text().strip() if (item := self.item(row, at)) else ""

        lines = (
            Line(text(row, _VALUE), text(row, _WORDING), text(row, _TONE), text(row, _LOW), text(row, _HIGH), origin)
            for row, origin in enumerate(self._origins)
        )
        return [line for line in lines if line.value or line.wording]


class MatrixTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Matrix"))
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.itemChanged.connect(self._paint)
        self._lookup = Lookup(axes=(), entries=())
        self._cells: Cells | None = None

    def show_lookup(self, sheet: Sheet, column: Column, scale: Scale) -> None:
        assert scale.lookup
        self._lookup, self._cells = current_lookup(sheet, column, scale.lookup), Cells(column, scale)
        *sides, top = (
            [f"{sheet.by_key[key].heading} {step}" for step in axis_labels(sheet.cells[key], axis)]
            for key, axis in zip(column.inputs, self._lookup.axes, strict=True)
        )
        self.setColumnCount(len(top))
        self.setRowCount(len(self._lookup.entries) // len(top))
        self.setHorizontalHeaderLabels(["\n".join(text.rsplit(" ", 1)) for text in top])
        self.setVerticalHeaderLabels([";  ".join(steps) for steps in product(*sides)])
        for number, entry in enumerate(self._lookup.entries):
            item = QTableWidgetItem(self._cells.reading(entry or None).text)
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            self.setItem(*divmod(number, len(top)), item)

    def _paint(self, item: QTableWidgetItem) -> None:
        if self._cells:
            value = self._cells.parse(item.text())
            tone = self._cells.reading(value).tone if value in self._cells.grades else "mistake"
            item.setBackground(colour(tone or "paper"))

    def lookup(self, column: Column, scale: Scale) -> Lookup:
        """A letter is read by the scale as it is now edited, or else as it was shown."""
        assert self._cells
        edited, entries = Cells(column, scale), []
        for number in range(len(self._lookup.entries)):
            text = item.text() if (item := self.item(*divmod(number, self.columnCount()))) else ""
            value = next(
                (each for each in (edited.parse(text), self._cells.parse(text)) if each in edited.grades), None
            )
            if value is None:
                listed = ", ".join(map(label_of, scale.grades))
                raise InputError(_("“{value}” is not one of: {listed}").format(value=text, listed=listed))
            entries.append(str(value))
        return replace(self._lookup, entries=tuple(entries))


class ScaleDialog(QDialog):
    def __init__(self, parent: QWidget, sheet: Sheet, first: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Scales"))
        self.resize(980, 560)
        self._sheet, self._columns = sheet, scaled_columns(sheet)
        self.edited: dict[str, Scale] = {}
        self._shown = next((at for at, column in enumerate(self._columns) if column.scale == first), 0)
        self.names = wrapping_list(_("Scales"))
        self.names.setFixedWidth(210)
        self.names.addItems([sheet.scales[column.scale].name for column in self._columns])
        self.names.setCurrentRow(self._shown)
        self.names.currentRowChanged.connect(self._switch, Qt.ConnectionType.QueuedConnection)
        self.lines, self.matrix, self.fault = LinesTable(), MatrixTable(), label(role="error")
        add, remove, restore = (
            QPushButton(text, autoDefault=False)
            for text in (_("Add a line"), _("Remove the line"), _("Restore the standard"))
        )
        add.clicked.connect(self.lines.add_blank)
        remove.clicked.connect(self.lines.remove_current)
        restore.clicked.connect(self._restore)
        buttons = fill(QHBoxLayout(), add, remove, None, restore, spacing=6)
        right = fill(QVBoxLayout(), self.lines, self.matrix, buttons, spacing=6)
        note = label(_("A change applies to every worksheet of this project that uses the scale."), "muted")
        body = fill(QHBoxLayout(), self.names, right, spacing=10)
        fill(QVBoxLayout(self), body, self.fault, note, dialog_buttons(self, _("OK")), margin=12, spacing=8)
        self._show()

    def _scale(self) -> Scale:
        key = self._columns[self._shown].scale
        return self.edited.get(key) or replace(self._sheet.scales[key], key=key)

    def _show(self) -> None:
        column, scale = self._columns[self._shown], self._scale()
        self.lines.show_scale(self._sheet.cells[column.key], scale)
        self.lines.setMaximumHeight(170 if scale.lookup else 10_000)
        self.matrix.setVisible(scale.lookup is not None)
        if scale.lookup:
            self.matrix.show_lookup(self._sheet, column, scale)
        show_text(self.fault, "")

    def _take(self) -> bool:
        """Whether the scale in view could be read."""
        column, scale = self._columns[self._shown], self._scale()
        self.names.setFocus()
        try:
            if scale.bands:
                read = replace(scale, bands=read_bands(self._sheet.cells[column.key], self.lines.lines()))
            else:
                read = replace(scale, grades=read_grades(column, self.lines.lines()))
            read = replace(read, lookup=self.matrix.lookup(column, read)) if scale.lookup else read
        except InputError as error:
            show_text(self.fault, f"{scale.name}: {error}")
            return False
        if read != scale:
            self.edited[column.scale] = read
        return True

    def _switch(self, row: int) -> None:
        if row != self._shown and self._take():
            self._shown = row
            self._show()
        self.names.setCurrentRow(self._shown)

    def _restore(self) -> None:
        scale = self._scale()
        if (standard := built_in_scale(base_key(scale.key))).grades or standard.bands:
            self.edited[scale.key] = replace(standard, key=scale.key)
            self._show()

    def accept(self) -> None:
        if self._take():
            super().accept()
