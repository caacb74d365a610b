"""Asks for files, starting in the folder that was used last, or beside a given file."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from app.importing.inputs import readers
from resources.language import _
from widgets.shell.preferences import stored


def _pattern(title: str, suffixes: Sequence[str]) -> str:
    return f"{title} ({' '.join('*' + suffix for suffix in suffixes)})"


def _ask(dialog: QFileDialog) -> list[Path]:
    # Qt's own dialog, shown where the system has none, lacks these two in its Russian.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, _("Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, _("Files of type:"))
    paths = [Path(name) for name in dialog.selectedFiles()] if dialog.exec() else []
    dialog.deleteLater()
    if paths:
        stored().setValue("folder", str(paths[0].parent))
    return paths


def _folder() -> str:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    # Qt takes a folder that is gone for the name of a file.
    return next(filter(os.path.isdir, (str(stored().value("folder", "")), documents)), str(Path.home()))


def files_to_open(parent: QWidget, title: str) -> list[Path]:
    everything = _pattern(_("All that Riskdesk reads"), [each for reader in readers() for each in reader.SUFFIXES])
    dialog = QFileDialog(parent, title, _folder())
    dialog.setNameFilters([everything, *(_pattern(_(reader.TITLE), reader.SUFFIXES) for reader in readers())])
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return _ask(dialog)


def file_to_read(parent: QWidget, title: str, type_title: str, suffixes: Sequence[str]) -> Path | None:
    dialog = QFileDialog(parent, title, _folder(), _pattern(type_title, suffixes))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return next(iter(_ask(dialog)), None)


def file_to_write(
    parent: QWidget, title: str, name: str, type_title: str, suffix: str, beside: Path | None = None
) -> Path | None:
    # Path.is_dir raises where a folder may not be entered.
    folder = str(beside.parent) if beside and os.path.isdir(beside.parent) else _folder()  # noqa: PTH112
    dialog = QFileDialog(parent, title, folder, _pattern(type_title, [suffix]))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(re.sub(r'[<>:"/\\|?*]', " ", name)[:120].strip() + suffix)
    paths = _ask(dialog)
    if not paths:
        return None
    if paths[0].suffix.lower() == suffix:
        return paths[0]
    # "Variant 1.2" has an extension as far as Qt can tell, so the dialog did not check the real name.
    path = paths[0].with_name(paths[0].name + suffix)
    return file_to_write(parent, title, paths[0].name, type_title, suffix) if path.exists() else path
