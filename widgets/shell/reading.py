"""Reads the files that the user picked, with progress, previews and warnings."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from app.background.job import Job
from app.importing.inputs import Imported, read_inputs
from app.importing.salvage import salvaged
from engine.progress import Progress
from models.project.discovery import subject_modules
from models.project.problems import InputError
from models.store.project_file import DamagedFileError, OpenedFile, open_file
from resources.language import _
from widgets.look.dialogs import ask, tell
from widgets.workspace.long_work import wait_for

SUFFIX = ".riskdesk"
_WARNINGS_SHOWN = 8


def _read(paths: Sequence[Path], for_editing: bool, progress: Progress) -> OpenedFile | Imported | DamagedFileError:
    try:
        is_project = len(paths) == 1 and paths[0].suffix.lower() == SUFFIX
        return open_file(paths[0]) if is_project and for_editing else read_inputs(paths)
    except DamagedFileError as error:
        return error


def read_files(parent: QWidget, paths: Sequence[Path], *, for_editing: bool = False) -> OpenedFile | Imported | None:
    """None where the user gave up, or has been told what is wrong."""
    for module in subject_modules("widgets", "preview"):
        if paths[0].suffix.lower() in module.SUFFIXES:
            return _previewed(parent, module, paths)
    outcome = _waited(parent, Job(_read, (paths, for_editing)))
    if isinstance(outcome, DamagedFileError):
        question = _("The file stays as it is. Open a copy of whatever can still be read?")
        agreed = ask(parent, f"{outcome}.\n\n{question}", _("Open a copy")) == 0
        outcome = _waited(parent, Job(salvaged, (paths[0],))) if agreed else None
    return outcome if isinstance(outcome, OpenedFile | Imported) else None


def _waited(parent: QWidget, job: Job) -> Any:
    finished = wait_for(parent, _("Opening"), job)
    return finished.result if finished else None


def _previewed(parent: QWidget, module: Any, paths: Sequence[Path]) -> Imported | None:
    try:
        previewed: Imported | None = module.preview(parent, paths)
    except InputError as error:
        tell(parent, str(error))
        return None
    return previewed


def show_warnings(parent: QWidget, warnings: Sequence[str]) -> None:
    if warnings:
        details = "\n".join(warnings) if len(warnings) > _WARNINGS_SHOWN else ""
        tell(parent, "\n".join(warnings[:_WARNINGS_SHOWN]), details)
