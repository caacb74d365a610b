"""The Export dialog: what, in which format, and with which of the format's settings."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from types import ModuleType

from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLayout, QVBoxLayout, QWidget

from app.background.job import Job
from app.export.export import exported_bytes, settings_of, writers
from app.kinds.registry import kind_of
from models.project.problems import InputError
from models.project.records import Document
from models.store.replacing import write_bytes
from resources.language import _
from widgets.look.controls import fill
from widgets.look.dialogs import ask, dialog_buttons
from widgets.shell.file_dialogs import file_to_write
from widgets.workspace.long_work import wait_for
from widgets.workspace.workspace import Workspace

_FIXED_ROWS = 2


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Export"))
        self._workspace = workspace
        self.scope, self.format = QComboBox(), QComboBox()
        self.scope.setMinimumWidth(360)
        self.scope.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.settings: dict[str, QComboBox] = {}
        if workspace.document:
            self.scope.addItem(workspace.document.name, workspace.document.id)
        self.scope.addItem(_("The whole project"), "")
        self._form = QFormLayout()
        self._form.setSpacing(8)
        self._form.addRow(_("What"), self.scope)
        self._form.addRow(_("Format"), self.format)
        column = fill(QVBoxLayout(self), self._form, dialog_buttons(self, _("Export…")), margin=16, spacing=14)
        column.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.scope.currentIndexChanged.connect(self._offer_formats)
        self.format.currentIndexChanged.connect(self._offer_settings)
        self._offer_formats()

    def documents(self) -> list[Document]:
        return [each for each in self._workspace.project.documents() if self.scope.currentData() in ("", each.id)]

    def _fits(self, writer: ModuleType) -> bool:
        if not self.scope.currentData() and getattr(writer, "ONE_DOCUMENT", False):
            return False
        return any(writer.accepts(kind_of(document)) for document in self.documents())

    def _offer_formats(self) -> None:
        self.format.clear()
        for suffix, writer in sorted(writers().items(), key=lambda pair: pair[0] != ".xlsx"):
            if self._fits(writer):
                self.format.addItem(f"{_(writer.TITLE)} ({suffix})", suffix)

    def _offer_settings(self) -> None:
        while self._form.rowCount() > _FIXED_ROWS:
            self._form.removeRow(_FIXED_ROWS)
        self.settings = {}
        suffix = self.format.currentData()
        for setting in settings_of(writers()[suffix]) if suffix else ():
            if any(setting.applies(kind_of(document)) for document in self.documents()):
                box = self.settings[setting.key] = QComboBox()
                for value, text in setting.options.items():
                    box.addItem(text, value)
                self._form.addRow(setting.label, box)


def export(parent: QWidget, workspace: Workspace) -> None:
    workspace.finish_typing.emit()
    dialog = ExportDialog(parent, workspace)
    accepted, suffix, documents = dialog.exec(), dialog.format.currentData(), dialog.documents()
    choices = {key: box.currentData() for key, box in dialog.settings.items()}
    dialog.deleteLater()
    if accepted and suffix:
        export_documents(parent, workspace, documents, suffix, choices)


def export_documents(
    parent: QWidget, workspace: Workspace, documents: list[Document], suffix: str, choices: dict[str, str]
) -> None:
    name = documents[0].name if len(documents) == 1 else workspace.project.settings.title or _("Project")
    choose_file = partial(file_to_write, parent, _("Export"), name, _(writers()[suffix].TITLE), suffix)
    path = choose_file()
    if path is None:
        return
    arguments = (workspace.project.snapshot(), documents, path, choices, workspace.analyses.current())
    finished = wait_for(parent, _("Exporting"), Job(exported_bytes, arguments, heavy=True))
    if finished and (written := _write(parent, path, finished.result, choose_file)):
        workspace.told.emit(_("Exported {file}").format(file=written.name))


def _write(parent: QWidget, path: Path | None, data: bytes, choose_file: Callable[[], Path | None]) -> Path | None:
    """Where it was written in the end. The usual obstacle is the last export, still open in Excel or Word."""
    while path:
        try:
            write_bytes(path, data)
            break
        except InputError as error:
            if (answer := ask(parent, f"{error}.", _("Try again"), _("Save as…"))) != 0:
                path = choose_file() if answer else None
    return path
