"""New, open, save and close, and the questions that keep work from being lost."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from app.examples.library import Example
from app.importing.inputs import Imported, read_inputs
from models.project.discovery import subject_modules
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _
from widgets.look.dialogs import ask, tell
from widgets.shell.file_dialogs import file_to_write, files_to_open
from widgets.shell.preferences import remember_file

if TYPE_CHECKING:
    from widgets.shell.window import MainWindow

SUFFIX = ".riskdesk"
_WARNINGS_SHOWN = 8


class Files:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window

    def new(self) -> None:
        if self.may_close():
            self._start(Project())

    def open_example(self, example: Example) -> None:
        if self.may_close():
            self._start(example.build())

    def choose_and_open(self) -> None:
        if paths := files_to_open(self._window, _("Open")):
            self.open(paths)

    def open(self, paths: Sequence[Path]) -> None:
        if not self.may_close() or not (imported := self._read(paths)):
            return
        if paths[0].suffix.lower() == SUFFIX:
            self._start(imported.project, paths[0].absolute())
            remember_file(paths[0].absolute())
        else:
            self._start(imported.project, unsaved=True)
        self._report(imported.warnings)

    def _read(self, paths: Sequence[Path]) -> Imported | None:
        """A subject's widgets/<subject>/preview.py can show its files before they come in."""
        try:
            for module in subject_modules("widgets", "preview"):
                if paths[0].suffix.lower() in module.SUFFIXES:
                    previewed: Imported | None = module.preview(self._window, paths)
                    return previewed
            return read_inputs(paths)
        except InputError as error:
            tell(self._window, str(error))
            return None

    def _report(self, warnings: Sequence[str]) -> None:
        if warnings:
            details = "\n".join(warnings) if len(warnings) > _WARNINGS_SHOWN else ""
            tell(self._window, "\n".join(warnings[:_WARNINGS_SHOWN]), details)

    def _start(self, project: Project, path: Path | None = None, *, unsaved: bool = False) -> None:
        from app.editing.session import Session

        self._window.show_session(Session(project, path, unsaved=unsaved))

    def save(self) -> bool:
        workspace = self._window.workspace
        return self._save_to(workspace.session.path) if workspace and workspace.session.path else self.save_as()

    def save_as(self) -> bool:
        path = file_to_write(self._window, _("Save"), self._window.project_name(), _("Riskdesk projects"), SUFFIX)
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        workspace = self._window.workspace
        assert workspace
        workspace.finish_typing.emit()
        try:
            workspace.session.save(path)
        except InputError as error:
            tell(self._window, f"{error}\n\n{_('Your work is still here. Try saving it somewhere else.')}")
            return False
        remember_file(path.absolute())
        self._window.say(_("Saved {file}").format(file=path.name))
        return True

    def close(self) -> None:
        if self.may_close():
            self._window.show_session(None)

    def may_close(self) -> bool:
        workspace = self._window.workspace
        if workspace is None:
            return True
        workspace.finish_typing.emit()
        if not workspace.session.unsaved:
            return True
        question = _("Save the changes to “{name}”?").format(name=self._window.project_name())
        answer = ask(self._window, question, _("Save"), _("Don't save"))
        return answer == 1 or (answer == 0 and self.save())

    def offer_recovery(self) -> None:
        from datetime import datetime

        from app.editing.session import Session
        from models.store.working_copy import leftovers, remove_copy

        for leftover in leftovers():
            name = leftover.origin.name if leftover.origin else _("Untitled")
            time = datetime.fromtimestamp(leftover.modified).strftime("%Y-%m-%d %H:%M")
            question = _("Riskdesk closed unexpectedly. Unsaved work on “{name}” from {time} was kept.")
            answer = ask(self._window, question.format(name=name, time=time), _("Recover"), _("Discard"))
            if answer == 0 and self.may_close():
                self._window.show_session(Session.recover(leftover))
                return
            if answer == 1:
                remove_copy(leftover.path)
