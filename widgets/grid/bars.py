"""The strips around the grid: what is sorted and filtered above it, the cell's meaning and the zoom below."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QWidget

from app.worksheet.cells import label_of
from app.worksheet.checks import full_heading
from resources.language import _
from widgets.grid.model import SheetModel
from widgets.grid.view import SheetView
from widgets.look.controls import fill, label, menu_text


def text_button(text: str, run: Callable[[], object]) -> QToolButton:
    button = QToolButton()
    button.setText(menu_text(text))
    button.clicked.connect(lambda: run())
    return button


def action_button(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    button.setDefaultAction(action)
    return button


class ArrangementBar(QWidget):
    def __init__(self, show_all: Callable[[], object]) -> None:
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.setProperty("role", "stale")
        self.text = label()
        row = fill(QHBoxLayout(self), self.text, text_button(_("Show all rows in their order"), show_all))
        row.setContentsMargins(8, 1, 4, 1)
        row.setStretch(0, 1)
        self.hide()

    def describe(self, model: SheetModel) -> None:
        arrangement, columns, parts = model.arrangement, model.sheet.by_key, []
        if arrangement.sort:
            parts.append(_("Sorted by: {column}.").format(column=full_heading(columns[arrangement.sort])))
        filters = [full_heading(columns[key]) for key in arrangement.filters]
        if filters := filters + [_("a cell of the matrix")] * bool(arrangement.matrix_cell):
            text = _("Filtered by: {columns}. Rows shown: {some} of {all}.")
            parts.append(text.format(columns=", ".join(filters), some=len(model.ids), all=len(model.sheet.ids)))
        self.text.setText(" ".join(parts))
        self.setVisible(bool(parts))


class StatusBar(QWidget):
    def __init__(self, view: SheetView, zoom_actions: Sequence[QAction]) -> None:
        super().__init__()
        self._view = view
        self.note = label(role="muted", wrap=False)
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        fit, smaller, normal, larger = map(action_button, zoom_actions)
        self._normal = zoom_actions[2]
        row = fill(QHBoxLayout(self), self.note, fit, smaller, normal, larger)
        row.setContentsMargins(8, 0, 2, 0)
        row.setStretch(0, 1)
        view.selected.connect(self.refresh)
        view.zoomed.connect(self.refresh)

    def refresh(self) -> None:
        view, model = self._view, self._view.model
        spot = view.selection.current
        column, reading, row = model.columns[spot.column], model.reading(*spot), model.row_at(spot.row)
        note = reading.note
        if row and reading.value is None and (grades := model.sheet.suggestions(row, column)):
            note = _("the probability suggests {listed}").format(listed=", ".join(map(label_of, grades)))
        elif reading.value is None and model.sheet.cells[column.key].grades and not column.formula:
            note = _("type a value, or press F2 to choose from the scale")
        self.note.setText(f"{full_heading(column)}: {note}" if note else "")
        self._normal.setIconText(f"{view.places.zoom:.0%}")
        # What a screen reader says for the cell.
        view.setAccessibleDescription(f"{spot.row + 1}, {full_heading(column)}: {reading.text}. {note}")
