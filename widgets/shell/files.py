"""New, open, save and close, and the questions that keep work from being lost."""

from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from app.editing.edit import Edit
from app.examples.library import Example
from models.notation.dates import format_date
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _
from widgets.look.dialogs import ask, tell
from widgets.shell.file_dialogs import file_to_write, files_to_open
from widgets.shell.file_lock import FileLock
from widgets.shell.preferences import remember_file

if TYPE_CHECKING:
    from widgets.shell.window import MainWindow

_SUFFIX = ".riskdesk"


class Files:
    """Imports the store only when it is needed, which the start page does not wait for."""

    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        self.lock = FileLock()

    def new(self) -> None:
        if self.may_close():
            self._start(Project())

    def new_from(self, template: Callable[[Edit], object]) -> None:
        if self.may_close():
            self._start(Project())
            assert self._window.workspace
            self._window.workspace.run(_("New from template"), template)

    def open_example(self, example: Example) -> None:
        if self.may_close():
            self._start(example.build())

    def choose_and_open(self) -> None:
        if paths := files_to_open(self._window, _("Open")):
            self.open(paths)

    def open(self, paths: Sequence[Path]) -> None:
        from app.editing.session import Session
        from models.store.project_file import OpenedFile
        from widgets.shell.reading import read_files, show_warnings

        if not self._may_share(paths[0], _("Open anyway")) or not self.may_close():
            return
        read = read_files(self._window, paths, for_editing=True)
        if isinstance(read, OpenedFile):
            self._window.show_session(Session.of_file(read))
            remember_file(read.path)
            if read.backup:
                notice = _("This project comes from an older Riskdesk. The original is kept as {file}")
                tell(self._window, notice.format(file=read.backup))
        elif read:
            self._start(read.project, unsaved=True)
            show_warnings(self._window, read.warnings)

    def choose_and_import(self) -> None:
        if paths := files_to_open(self._window, _("Import")):
            self._import(paths)

    def take_dropped(self, paths: Sequence[Path]) -> None:
        """A project opens; other files join the project that is open."""
        if self._window.workspace and paths[0].suffix.lower() != _SUFFIX:
            self._import(paths)
        else:
            self.open(paths)

    def _import(self, paths: Sequence[Path]) -> None:
        from widgets.shell.importing import import_files

        assert self._window.workspace
        import_files(self._window, self._window.workspace, paths)

    def _start(self, project: Project, *, unsaved: bool = False) -> None:
        from app.editing.session import Session

        self._window.show_session(Session(project, unsaved=unsaved))

    def _may_share(self, path: Path, answer: str) -> bool:
        question = _("“{file}” is open in another Riskdesk window. Changes made in one will not show in the other.")
        return not self.lock.held_elsewhere(path) or ask(self._window, question.format(file=path.name), answer) == 0

    def save(self) -> bool:
        assert self._window.workspace
        session = self._window.workspace.session
        if session.path is None:
            return self.save_as()
        if not session.changed_on_disk():
            return self._save_to(session.path)
        question = _("“{file}” has been changed by another window or program since you opened it.")
        answer = ask(self._window, question.format(file=session.path.name), _("Save as…"), _("Overwrite"))
        return answer is not None and (self._save_to(session.path) if answer else self.save_as())

    def save_as(self) -> bool:
        assert self._window.workspace
        self._window.workspace.finish_typing.emit()
        name, old = self._window.project_name(), self._window.workspace.session.path
        path = file_to_write(self._window, _("Save"), name, _("Riskdesk projects"), _SUFFIX, old)
        return path is not None and self._may_share(path, _("Overwrite")) and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        workspace = self._window.workspace
        assert workspace
        workspace.finish_typing.emit()
        try:
            workspace.session.save(path)
        except InputError as error:
            message = f"{error}.\n\n{_('Your work is still here. Try saving it somewhere else.')}"
            return ask(self._window, message, _("Save as…")) == 0 and self.save_as()
        self.lock.hold(path)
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
        """Cancel keeps the work, to be offered again at the next start."""
        from app.editing.session import Session
        from models.store.working_copy import leftovers, remove_copy

        for leftover in leftovers():
            name = leftover.origin.name if leftover.origin else leftover.title or _("Untitled")
            moment = datetime.fromtimestamp(leftover.modified)
            time = f"{format_date(moment.date())} {moment:%H:%M}"
            question = _("Riskdesk closed unexpectedly. Unsaved work on “{name}” from {time} was kept.")
            answer = ask(self._window, question.format(name=name, time=time), _("Recover"), _("Discard"))
            if answer == 0 and self.may_close():
                self._window.show_session(Session.recover(leftover))
                return
            if answer == 1:
                remove_copy(leftover.path)
