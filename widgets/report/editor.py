"""Edits a report: its sections in a list, and the words of the chosen one beside it."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QListWidgetItem, QPushButton, QVBoxLayout

from app.kinds.registry import kind_of
from app.report.kind import front_fields, section_fields
from app.report.sections import section_numbers, sections_of
from models.project.problems import Place
from models.project.project import Change
from models.project.records import Document
from models.report.records import Report, Section
from resources.language import _
from widgets.inspector.form import FieldForm
from widgets.look.controls import fill, wrapping_list
from widgets.look.theme import icon
from widgets.report.menu import print_preview
from widgets.shell.exporting import export_documents
from widgets.workspace.editor import Editor
from widgets.workspace.workspace import Workspace


class ReportEditor(Editor):
    def __init__(self, workspace: Workspace, report: Report) -> None:
        super().__init__(workspace, report)
        self._listed: list[tuple[str, str]] = []
        self.list, self.form = wrapping_list(_("Contents")), FieldForm(workspace)
        self.list.setFixedWidth(320)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(lambda point: self.menu_wanted.emit(self.list.mapToGlobal(point)))
        buttons = fill(QHBoxLayout(), None, *self._buttons(), margin=8, spacing=8)
        fill(QHBoxLayout(self), self.list, fill(QVBoxLayout(), self.form, buttons))
        self.setFocusProxy(self.list)
        self.refresh(())
        self.list.currentRowChanged.connect(self._show_fields)
        self.list.currentRowChanged.connect(lambda: self.form.verticalScrollBar().setValue(0))

    def _buttons(self) -> list[QPushButton]:
        buttons = []
        for text, name, run in (
            (_("Preview and print…"), "mdi6.printer-outline", partial(print_preview, self, self.workspace)),
            (_("Save as PDF…"), "mdi6.file-pdf-box", partial(self._export, ".pdf")),
            (_("Save for Word…"), "mdi6.file-word-outline", partial(self._export, ".docx")),
        ):
            buttons.append(QPushButton(icon(name, "accent"), text))
            buttons[-1].clicked.connect(lambda _checked=False, run=run: run())
        return buttons

    def _export(self, suffix: str) -> None:
        self.workspace.finish_typing.emit()
        export_documents(self, self.workspace, [self.document], suffix, {})

    @property
    def place(self) -> Place:
        return Place(self.document_id, self._listed[self.list.currentRow()][0] if self.list.currentRow() > 0 else "")

    def refresh(self, changes: Sequence[Change]) -> None:
        project = self.workspace.project
        sections = sections_of(project, project.get(Report, self.document_id))
        documents = [project.get(Document, section.document) for section in sections]
        listed = [("", _("Title page, introduction and conclusions"))]
        numbers = section_numbers(sections)
        listed += [(sections[at].id, f"{numbers[at]}  {document.name}") for at, document in enumerate(documents)]
        if listed != self._listed:
            chosen, row, self._listed = self.place, self.list.currentRow(), listed
            self.list.blockSignals(True)
            self.list.clear()
            for (_id, text), document in zip(listed, [self.document, *documents], strict=True):
                self.list.addItem(QListWidgetItem(icon(kind_of(document).icon, "accent"), text))
            ids = [id for id, _text in listed]
            self.list.setCurrentRow(ids.index(chosen.record) if chosen.record in ids else min(row, len(ids) - 1))
            self.list.blockSignals(False)
        self._show_fields()

    def go_to(self, place: Place) -> None:
        self.list.setCurrentRow(next((row for row, (id, _text) in enumerate(self._listed) if id == place.record), 0))

    def _show_fields(self) -> None:
        project = self.workspace.project
        section = project.find(Section, self.place.record)
        fields = (
            section_fields(project, section)
            if section
            else front_fields(project, project.get(Report, self.document_id))
        )
        self.form.show_fields(fields, self.place)
        self.announce_place()


create = ReportEditor
