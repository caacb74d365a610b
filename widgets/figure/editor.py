"""Edits a Pareto or radial chart: its table of data on the left, and the chart following it on the right."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QSplitter, QVBoxLayout, QWidget

from app.chart_data.columns import LABEL, is_number, value_fault
from app.chart_data.descriptor import ChartKind
from app.chart_data.entry import insert_row, remove_rows
from app.chart_data.shaping import Range, shaped
from app.content.blocks import as_text
from models.notation.numbers import number_for_editing
from models.project.problems import Place
from models.project.project import Change
from models.project.records import Document
from resources.language import _
from widgets.figure.chart_view import ChartView, copy_chart
from widgets.figure.data_table import DataCell, DataTable
from widgets.figure.loading import fitting, load_file
from widgets.look.controls import action, captioned, fill
from widgets.workspace.editor import Editor
from widgets.workspace.workspace import Workspace

_LABEL_WIDTH = 170
_NARROWEST, _WIDEST = 64, 120


class ChartEditor(Editor):
    kind: ChartKind[Any]

    def __init__(self, workspace: Workspace, document: Document) -> None:
        super().__init__(workspace, document)
        self.table = DataTable()
        self.table.setAccessibleName(_("The chart's data"))
        self.view = ChartView(self.kind.chart(workspace.project, document, None)[0], titled=True)
        self._row = ""
        """The id of the current row, or the key of a picked bar that has no row."""
        self._splitter = QSplitter(childrenCollapsible=False, handleWidth=1)
        self._splitter.addWidget(self.table)
        self._splitter.addWidget(self.view)
        self._splitter.setStretchFactor(1, 1)
        fill(QVBoxLayout(self), self._splitter)
        self.setFocusProxy(self.table)
        self._connect()
        self.show_result()
        if self._sheet.rows and self._sheet.rows[0].label and not self._sheet.rows[0].values:
            # The periods are there already, and the first number typed must not replace January.
            self.table.go_to(0, 1)

    def _connect(self) -> None:
        table, run = self.table, self.workspace.run
        table.entered.connect(self._enter)
        table.insertion_wanted.connect(
            lambda at: run(_("Insert a row"), partial(insert_row, chart=self.document_id, index=at))
        )
        table.removal_wanted.connect(self._remove)
        table.refused.connect(self._refuse)
        table.selectionModel().currentChanged.connect(lambda: self._on_cursor())
        self.workspace.analyses.updated.connect(self._on_analysis)
        self.view.clicked.connect(self._pick)
        self.view.opened.connect(self._open)
        for widget in (table, self.view):
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        for source, origin in ((table, table.viewport()), (self.view, self.view)):
            source.customContextMenuRequested.connect(partial(self._ask_for_menu, origin))
        load = action(self, _("Load data from a file…"), lambda: load_file(self), "Ctrl+L", "mdi6.file-table-outline")
        copy = action(self, _("Copy the chart"), self._copy, "Ctrl+Shift+C", "mdi6.image-outline")
        self.addActions([load, copy])
        self.edit_actions = [*table.edit_actions, captioned(load, _("From a file")), copy]

    def _ask_for_menu(self, origin: QWidget, point: Any) -> None:
        self.menu_wanted.emit(origin.mapToGlobal(point))

    @property
    def place(self) -> Place:
        """No record: the inspector keeps to the chart's own settings."""
        return Place(self.document_id, field=self._row)

    def refresh(self, changes: Sequence[Change]) -> None:
        self.show_result()

    def show_result(self) -> None:
        workspace, document = self.workspace, self.document
        analysis = workspace.analyses.of(document.id)
        waiting = self.kind.needs_result(workspace.project, document) and not (analysis and not analysis.progress)
        self.view.setEnabled(not waiting)
        self.table.fade(waiting)
        if waiting and not self.table.editable:
            # The old bars stay, greyed out, until the source's new result comes.
            return
        result = workspace.analyses.result(document.id)
        chart, self._keys = self.kind.chart(workspace.project, document, result)
        self._sheet = sheet = self.kind.sheet(workspace.project, document, result)
        self.view.show_chart(chart)
        headings = [column.heading for column in sheet.columns]
        reshaped = headings[1:] != self.table.cells.headings[1:]
        self.table.show_cells(headings, len(sheet.rows), self._cell, editable=sheet.editable)
        if reshaped:
            self._size_columns()
        self._on_cursor()

    def _on_analysis(self, id: str) -> None:
        """A source that has no result, or whose calculation failed, must not leave the old bars behind."""
        if id == self.document_id and id in self.workspace.project and not self.view.isEnabled():
            self.show_result()

    def _size_columns(self) -> None:
        header, numbers = self.table.horizontalHeader(), len(self._sheet.columns) - 1
        crowded = numbers > 3
        header.setSectionResizeMode(
            0, QHeaderView.ResizeMode.Interactive if crowded else QHeaderView.ResizeMode.Stretch
        )
        measure = self.fontMetrics().horizontalAdvance
        words = (column.heading.split() or [""] for column in self._sheet.columns[1:])
        needed = (max(map(measure, each)) + 20 for each in words)
        widths = [_LABEL_WIDTH, *(max(_NARROWEST, min(each, _WIDEST)) for each in needed)]
        for column, width in enumerate(widths):
            header.resizeSection(column, width)
        width = min(sum(widths) + 40, 400)
        self._splitter.setSizes([width, max(self.width() - width, 400)])

    def _cell(self, at: int, column: int) -> DataCell:
        row, slot = self._sheet.rows[at], self._sheet.columns[column].slot
        if slot == LABEL:
            return DataCell(row.label, remark=_("Kept last, as “other”") if row.other else "")
        value = row.value(slot)
        full = value if isinstance(value, str) else number_for_editing(value)
        return DataCell(as_text(value), full, True, value_fault(value))

    def _enter(self, top: int, left: int, texts: list[list[str]]) -> None:
        """A whole table, pasted at the first cell, is read as one from a file is."""
        found: Range | None = Range((), texts)
        whole = (top, left) == (0, 0) and len(texts) > 1 and len(texts[0]) > 1
        if whole and any(is_number(text) for row in texts for text in row):
            found = fitting(self, shaped(texts))
        if found:
            rows, headings = found.rows, found.headings
            self.workspace.run(
                _("Change the data"), lambda edit: self.kind.enter(edit, self.document, top, left, rows, headings)
            )

    def _remove(self, indices: range) -> None:
        self.workspace.run(_("Delete the rows"), partial(remove_rows, rows=[self._sheet.rows[at] for at in indices]))

    def _refuse(self) -> None:
        self.workspace.refused.emit(_("These figures follow another document. Change them there."))

    def _copy(self) -> None:
        self.finish_typing()
        if self.view.isEnabled():
            copy_chart(self.view.chart)

    def _on_cursor(self) -> None:
        at = self.table.currentIndex().row()
        self._select(self._sheet.rows[at].id if 0 <= at < len(self._sheet.rows) else "")

    def _select(self, key: str) -> None:
        self._row = key
        self.view.select(self._keys.index(key) if key and key in self._keys else None)
        self.announce_place()

    def _show_row(self, id: str, column: int | None = None) -> None:
        at = next((at for at, row in enumerate(self._sheet.rows) if row.id == id), None)
        if at is not None:
            self.table.go_to(at, self.table.currentIndex().column() if column is None else column)

    def _pick(self, category: int) -> None:
        self._show_row(self._keys[category])
        self._select(self._keys[category])

    def _open(self, category: int) -> None:
        self._pick(category)
        command = self.kind.opening(self.workspace.project, self.document, self._row)
        if command and command.enabled and command.run:
            self.workspace.run(command.label, command.run)

    def go_to(self, place: Place) -> None:
        if place.record:
            slots = [str(column.slot) for column in self._sheet.columns]
            self._show_row(place.record, slots.index(place.field) if place.field in slots else 0)
        else:
            self._show_row(place.field)

    def light(self, marks: tuple[str, ...]) -> None:
        if marks:
            self._show_row(marks[0])

    def start_typing(self) -> None:
        self.table.start_typing()

    def finish_typing(self) -> None:
        self.table.finish_typing()


create = ChartEditor
