"""What is done with the selected range: copy, cut, paste, fill, clear, move and delete."""

from itertools import cycle, islice

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from app.content.clipboard import table_as_text, text_as_table
from app.editing.edit import Edit
from app.worksheet.entry import paste, write
from app.worksheet.rows import delete_rows, modes_used_elsewhere, move_rows, place_rows
from resources.language import _
from widgets.grid.selection import Spot
from widgets.grid.view import SheetView
from widgets.look.dialogs import ask
from widgets.workspace.workspace import Workspace


class Ranges:
    def __init__(self, view: SheetView, workspace: Workspace) -> None:
        self._view, self._workspace = view, workspace
        self._model, self._selection, self._sheet = view.model, view.selection, view.model.sheet

    def copy(self) -> None:
        """A spanning cell is repeated in each of its rows, so that the rows can be sorted in Excel."""
        selection, model = self._selection, self._model
        rows = [selection.current.row] if selection.is_one_cell else [at for at in selection.rows if model.id_at(at)]
        lines = ([model.reading(row, at).editable for at in selection.columns] for row in rows)
        QGuiApplication.clipboard().setText(table_as_text(lines))

    def cut(self) -> None:
        self.copy()
        if self._selection.whole_rows:
            self.delete()
        else:
            self._fill(_("Cut"), dict.fromkeys(self._selection.keys, ""), self._selection.ids)

    def clear(self) -> None:
        self._fill(_("Clear"), dict.fromkeys(self._selection.keys, ""), self._selection.ids)

    def fill_down(self) -> None:
        """From the top of the selection, or into a single cell from the one above."""
        selection = self._selection
        source = selection.rows.start - (selection.is_one_cell or len(selection.rows) == 1)
        if source >= 0:
            texts = [self._model.reading(source, at).editable for at in selection.columns]
            self._put(_("Fill down"), [texts])

    def _fill(self, label: str, texts: dict[str, str], ids: list[str]) -> None:
        given = {key: dict.fromkeys(ids, text) for key, text in texts.items()}
        whole = self._means_whole_cells(len(texts))
        self._workspace.run(label, lambda edit: write(edit, self._sheet, given, whole_cells=whole))

    def _means_whole_cells(self, width: int) -> bool:
        """In a sorted or filtered view, a row's cell stands for the whole spanning one, as it does when typed in.

        Not in a wider range, which would then change rows that are out of sight.
        """
        return bool(self._model.arrangement) and width == 1

    def paste(self, *, insert: bool = False) -> None:
        if table := text_as_table(QGuiApplication.clipboard().text()):
            QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                self._put(_("Paste"), table, insert=insert)
            finally:
                QGuiApplication.restoreOverrideCursor()

    def _put(self, label: str, table: list[list[str]], *, insert: bool = False) -> None:
        """As in Excel, the table is repeated to fill a selection that is a multiple of it."""
        model, sheet, rows, columns = self._model, self._sheet, self._selection.rows, self._selection.columns
        # One spanning cell is a place to start from, not a range of rows to fill.
        starts_only = insert or (self._selection.is_one_cell and sum(map(len, table)) > 1)
        if len(rows) % len(table) == 0 and not starts_only:
            table = table * (len(rows) // len(table))
        if len(columns) % (width := max(map(len, table))) == 0 and len(columns) > width:
            table, width = [list(islice(cycle(line), len(columns))) for line in table], len(columns)
        keys = [column.key for column in model.columns[columns.start :]][:width]
        ids, before = [] if insert else model.ids[rows.start : rows.start + len(table)], model.id_at(rows.start)

        def step(edit: Edit) -> None:
            count = len(sheet.ids)
            paste(edit, sheet, ids, keys, table, whole_cells=self._means_whole_cells(len(keys)))
            if insert and before:
                place_rows(edit, sheet, sheet.ids[count:], sheet.order.index(before))

        if self._workspace.run(label, step):
            corner = Spot(min(rows.start + len(table), len(model.ids)) - 1, columns.start + len(keys) - 1)
            self._view.select(Spot(rows.start, columns.start), corner, reveal=False)
            if any(text.strip() for line in table for text in line[len(keys) :]):
                self._workspace.refused.emit(_("What lay beyond the last column was left out."))

    def move(self, *, down: bool) -> None:
        self._workspace.finish_typing.emit()
        if self._model.arrangement:
            self._workspace.refused.emit(_("Rows cannot be moved while they are sorted or filtered."))
        elif ids := self._selection.ids:
            self._workspace.run(_("Move rows"), lambda edit: move_rows(edit, self._sheet, ids, down=down))
            self._view.reveal(self._selection.current)

    def delete(self) -> None:
        self._workspace.finish_typing.emit()
        ids, first = self._selection.ids, Spot(self._selection.rows.start, self._selection.current.column)
        modes, documents = modes_used_elsewhere(self._sheet, ids)
        answer: int | None = 0
        if documents:
            question = _(
                "Failure modes in these rows are also used in: {documents}.\n\n"
                "Deleting them everywhere removes their rows from other worksheets and breaks the links to them."
            ).format(documents=", ".join(documents))
            answer = ask(self._view, question, _("Delete here only"), _("Delete everywhere"))
        if ids and answer is not None:
            self._workspace.run(_("Delete rows"), lambda edit: delete_rows(edit, ids, modes if answer else ()))
            self._view.select(first)
