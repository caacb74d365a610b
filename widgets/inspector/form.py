"""A column of fields, each entered as one undo step."""

from collections.abc import Hashable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QVBoxLayout, QWidget

from app.kinds.fields import Field, Input
from widgets.inspector.rows import FieldRow, create_row
from widgets.look.controls import discard, fill
from widgets.workspace.workspace import Workspace


def _shape(field: Field) -> Hashable:
    """A row can go on showing a field for as long as this stays the same."""
    options = tuple(field.options.items())
    return field.key, field.label, field.input, options, field.placeholder, field.apply is None


class FieldForm(QScrollArea):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._subject: Hashable = None
        self._rows: dict[Hashable, FieldRow] = {}
        page = QWidget()
        self._column = fill(QVBoxLayout(page), None, margin=10, spacing=7)
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        workspace.finish_typing.connect(self.commit)

    def row(self, key: str) -> FieldRow:
        return next(row for row in self._rows.values() if row.field.key == key)

    def show_fields(self, fields: Sequence[Field], subject: Hashable = None) -> None:
        """Rows are kept, with their focus, while the subject stays the same."""
        old, self._rows = self._rows, {}
        same_subject, self._subject = subject == self._subject, subject
        previous: QWidget | None = None
        for index, field in enumerate(fields):
            shape = _shape(field) if _shape(field) not in self._rows else (_shape(field), index)
            row = (old.pop(shape, None) if same_subject or field.lasting else None) or create_row(field, self._enter)
            row.show_field(field)
            row.setContentsMargins(0, 10 if index and field.input is Input.HEADING else 0, 0, 0)
            self._rows[shape] = row
            if self._column.indexOf(row) != index:
                self._column.insertWidget(index, row)
                if same_subject:
                    row.show()
            if field.apply:
                if previous:
                    QWidget.setTabOrder(previous, row.control)
                previous = row.control
        for row in old.values():
            # Losing the focus would enter its text into a record that may be gone.
            row.control.blockSignals(True)
            self._column.removeWidget(row)
            discard(row)

    def commit(self) -> None:
        for shape in list(self._rows):
            if row := self._rows.get(shape):
                row.commit()

    def _enter(self, field: Field, text: str) -> str:
        apply = field.apply
        assert apply
        return self._workspace.attempt(field.label, lambda edit: apply(edit, text))
