"""Brings documents and events from other files into the open project."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from app.content.blocks import as_text
from app.editing.edit import Edit
from app.importing.inputs import Imported
from app.importing.merging import add_documents
from app.kinds.registry import kind_of
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event
from models.project.problems import Place
from models.project.project import Project
from models.project.record import Record
from resources.language import _
from widgets.look.controls import fill, label
from widgets.look.dialogs import ask, dialog_buttons
from widgets.look.theme import icon
from widgets.shell.reading import SUFFIX, read_files, show_warnings
from widgets.workspace.workspace import Workspace


class CopyDialog(QDialog):
    def __init__(self, parent: QWidget, source: Project) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Copy from another project"))
        self.resize(560, 460)
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setAccessibleName(self.windowTitle())
        self.entries: list[tuple[QTreeWidgetItem, Record]] = []
        documents = self._add_group(_("Documents"), [(each.name, each) for each in source.documents()])
        for (item, _record), document in zip(self.entries, source.documents(), strict=True):
            item.setIcon(0, icon(kind_of(document).icon, "accent"))
        documents.setExpanded(True)
        events = sorted(source.all(Event), key=lambda event: event.name)
        self._add_group(_("Events"), [(title_of(each), each) for each in events]).setHidden(not events)
        note = label(_("Tick what to copy. A document brings its events, and the documents that it is linked to."))
        buttons = dialog_buttons(self, _("Copy"))
        fill(QVBoxLayout(self), note, self.tree, buttons, margin=12, spacing=8)
        self._copy = buttons.buttons()[0]
        self._copy.setEnabled(False)
        # Once for a whole group, whose tick changes every event in it.
        ticked = QTimer(self, singleShot=True, interval=0)
        ticked.timeout.connect(self._allow_copying)
        self.tree.itemChanged.connect(lambda: ticked.start())

    def _allow_copying(self) -> None:
        self._copy.setEnabled(bool(self.chosen()))

    def _add_group(self, title: str, members: Sequence[tuple[str, Record]]) -> QTreeWidgetItem:
        group = QTreeWidgetItem(self.tree, [title])
        group.setFlags(group.flags() | Qt.ItemFlag.ItemIsAutoTristate)
        for text, record in members:
            item = QTreeWidgetItem(group, [text])
            item.setCheckState(0, Qt.CheckState.Unchecked)
            self.entries.append((item, record))
        return group

    def chosen(self) -> list[Record]:
        return [record for item, record in self.entries if item.checkState(0) == Qt.CheckState.Checked]


def import_files(parent: QWidget, workspace: Workspace, paths: Sequence[Path]) -> None:
    workspace.finish_typing.emit()
    imported = read_files(parent, paths)
    if not isinstance(imported, Imported):
        return
    source = imported.project
    chosen: Sequence[Record] = source.documents()
    hours: float | None = workspace.project.settings.mission_time
    if paths[0].suffix.lower() == SUFFIX:
        dialog = CopyDialog(parent, source)
        chosen = dialog.chosen() if dialog.exec() else []
        dialog.deleteLater()
        hours = _mission_time(parent, workspace.project, source) if chosen else None

    def add(edit: Edit) -> Place | None:
        edit.update(edit.project.settings, mission_time=hours)
        added = add_documents(edit, source, chosen)
        return Place(added[0].id) if added else None

    if chosen and hours is not None and workspace.run(_("Import"), add):
        show_warnings(parent, imported.warnings)


def _mission_time(parent: QWidget, project: Project, source: Project) -> float | None:
    """A project has one, so the numbers of one side change. None for Cancel."""
    times = project.settings.mission_time, source.settings.mission_time
    if times[0] == times[1] or not project.documents():
        return times[1]
    ours, theirs = map(as_text, times)
    question = _(
        "The mission time is {ours} h here and {theirs} h in that project. "
        "Probabilities that depend on it will change, either in what is copied or in what is already here."
    )
    answers = _("Keep {hours} h").format(hours=ours), _("Change to {hours} h").format(hours=theirs)
    answer = ask(parent, question.format(ours=ours, theirs=theirs), *answers)
    return None if answer is None else times[answer]
