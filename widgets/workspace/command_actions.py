"""A kind's commands as actions, kept in step with the selection."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from app.kinds.commands import Action, Command
from app.kinds.registry import commands_at
from resources.language import _
from widgets.look.controls import action, captioned, menu_text
from widgets.look.dialogs import ask, choose
from widgets.workspace.editor import Editor

Key = tuple[str, str]


class CommandActions(QObject):
    replaced = Signal()
    """The list of actions is another; while only their states change, toolbars are left alone."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor
        self.actions: dict[Key, QAction] = {}

    def update(self) -> None:
        commands = self._commands()
        if list(commands) != list(self.actions):
            for old in self.actions.values():
                self._editor.removeAction(old)
                old.deleteLater()
            self.actions = {
                key: action(self, command.label, partial(self._run, key), command.shortcut, command.icon)
                for key, command in commands.items()
            }
            for key, command in commands.items():
                captioned(self.actions[key], command.caption)
            self._editor.addActions(list(self.actions.values()))
            self.replaced.emit()
        for key, command in commands.items():
            self.actions[key].setEnabled(command.enabled)
            self.actions[key].setCheckable(command.checked is not None)
            self.actions[key].setChecked(bool(command.checked))

    def entries(self, parent: QMenu) -> list[QAction]:
        entries, submenus = [], {}
        for (title, _label), each in self.actions.items():
            if not title:
                entries.append(each)
                continue
            if title not in submenus:
                submenus[title] = QMenu(menu_text(title), parent)
                entries.append(submenus[title].menuAction())
            submenus[title].addAction(each)
        return entries

    def _commands(self) -> dict[Key, Command]:
        commands = commands_at(self._editor.workspace.project, self._editor.place)
        return {(command.menu, command.label): command for command in commands}

    def _run(self, key: Key) -> None:
        workspace = self._editor.workspace
        # Entering what is half typed can change what the command applies to.
        workspace.finish_typing.emit()
        command = self._commands().get(key)
        chosen = self._chosen(command) if command and command.enabled else None
        if command and chosen and workspace.run(command.label, chosen) and command.then_rename:
            self._editor.start_typing()
        self.update()

    def _chosen(self, command: Command) -> Action | None:
        if command.question and ask(self._editor, command.question(), command.label.rstrip("…")) is None:
            return None
        if command.choices is None:
            return command.run
        choices = command.choices()
        if not choices:
            self._editor.workspace.refused.emit(_("There is nothing to choose from yet."))
            return None
        index = choose(self._editor, command.label, [choice.label for choice in choices])
        return None if index is None else choices[index].run
