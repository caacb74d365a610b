"""Random edits to every kind, through the window, against a list of whole copies of the project."""

import os
import random

import pytest
from hypothesis import HealthCheck, Phase, settings, strategies
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test
from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from app.examples.library import examples
from app.examples.practicals import practicals
from app.kinds.descriptor import Options
from app.kinds.documents import fields_at
from app.kinds.registry import commands_at, kind_of, kinds
from models.project.problems import Place
from models.store.project_file import read_project
from widgets.look.dialogs import Chooser
from widgets.shell.new_documents import add_practical, create

EXAMPLES = {example: example.build() for example in examples()}
TEXTS = ["", "0", "1", "3", "0,5", "2e-5", "-1", "11", "1e300", "130;310;660", "=A1", "Отказ <b>насоса</b> & $x$"]
KEYS = ["Tab", "Return", "Del", "Up", "Down", "Left", "Right", "Ctrl+C", "Ctrl+X", "Ctrl+V", "Ctrl+D", "Shift+Down"]
PASTED = ["Pump\n\tSeal\n\t\tWear\n\tShaft", "a\t1\t2\nb\t3\t\n\t\tx", "5\n0\n-2"]
ROUNDS = int(os.environ.get("RISKDESK_ROUNDS", "2"))
"""Raise it for a long search."""

seeds = strategies.integers(0, 2**32)


class Editing(RuleBasedStateMachine):
    def __init__(self, desk, kind, path):
        super().__init__()
        self.desk, self.kind, self.path = desk, kind, path

    @initialize(seed=seeds)
    def start(self, seed):
        chance = random.Random(seed)
        holding = [each for each in EXAMPLES.values() if each.all(self.kind.record)]
        self.desk.show(chance.choice(holding or [*EXAMPLES.values()]).snapshot())
        self.states = {None: self.desk.project.snapshot()}
        self.desk.workspace.session.listeners.append(self.note_state)
        if seed % 2 or not holding:
            create(self.desk.workspace, chance.choice(self.kind.templates()))
        else:
            self.desk.view.visit(Place(chance.choice(self.desk.project.all(self.kind.record)).id))

    def note_state(self, _changes):
        self.states.setdefault(self.last_step, self.desk.project.snapshot())

    @property
    def last_step(self):
        return next(reversed(self.desk.workspace.session.done), None)

    def focus(self):
        if self.desk.view.tab is None:
            create(self.desk.workspace, self.kind.templates()[0])
        self.desk.workspace.finish_typing.emit()
        self.desk.editor.setFocus()

    @rule(seed=seeds)
    def use_the_keyboard(self, seed):
        chance = random.Random(seed)
        self.focus()
        QGuiApplication.clipboard().setText(chance.choice(PASTED))
        for _ in range(3):
            self.desk.press(*chance.choices(KEYS, k=2))
            self.desk.type(chance.choice(TEXTS[:10]) + chance.choice(["\n", "\t"]))

    @rule(seed=seeds)
    def run_a_command(self, seed):
        self.focus()
        self.desk.press(*random.Random(seed).choices(["Up", "Down", "Down", "Left", "Right"], k=3))
        commands = [each for each in commands_at(self.desk.project, self.desk.editor.place) if each.enabled]
        if commands:
            command = random.Random(seed).choice(commands)
            self.desk.view.tab.commands.actions[command.menu, command.label].trigger()

    @rule(seed=seeds)
    def fill_a_field(self, seed):
        chance = random.Random(seed)
        self.focus()
        place = chance.choice([self.desk.editor.place, Place(self.desk.editor.document_id)])
        field = chance.choice([each for each in fields_at(self.desk.project, place) if each.apply])
        text = chance.choice([*field.options] or TEXTS)
        self.desk.workspace.run(field.label, lambda edit: field.apply(edit, str(text)))

    @rule(seed=seeds)
    def delete_another_document(self, seed):
        self.focus()
        others = [each for each in self.desk.project.documents() if each != self.desk.workspace.document]
        if others:
            self.desk.workspace.run("Delete", lambda edit: edit.delete(random.Random(seed).choice(others).id))

    @rule(seed=seeds)
    def look_at_other_documents(self, seed):
        """Their tabs stay open, and have to follow the edits or close."""
        self.focus()
        chance, own = random.Random(seed), self.desk.editor.document_id
        if chance.random() < 0.3:
            add_practical(self.desk.workspace, chance.choice(practicals()))
        for document in chance.choices(self.desk.project.documents()[-4:], k=2):
            self.desk.view.visit(Place(document.id))
        if chance.random() < 0.7:
            self.desk.view.visit(Place(own))

    @rule(back=strategies.integers(1, 4), forth=strategies.integers(0, 4))
    def undo_and_redo(self, back, forth):
        for step in [self.desk.workspace.undo] * back + [self.desk.workspace.redo] * forth:
            step()
            self.matches_its_history()

    @rule()
    def save_and_reload(self):
        self.focus()
        self.desk.workspace.session.save(self.path)
        assert read_project(self.path) == self.desk.project

    @invariant()
    def matches_its_history(self):
        assert self.desk.project == self.states[self.last_step]
        assert self.desk.workspace.session.copy_error is None

    def teardown(self):
        """Whatever the edits made can still be shown, and all of them can be undone."""
        if document := self.desk.workspace.document:
            project, kind = self.desk.project, kind_of(document)
            kind.problems(project, document)
            job = kind.job(project, document, Options())
            kind.content(project, document, job.run() if job else None)
        while self.desk.workspace.session.done:
            self.desk.workspace.session.undo()
        assert self.desk.project == self.states[None]


def answer_any_dialog():
    if dialog := QApplication.activeModalWidget():
        dialog.accept() if isinstance(dialog, Chooser) else dialog.reject()


@pytest.mark.parametrize("kind", kinds(), ids=lambda kind: kind.name)
def test_edits_undo_redo_save_and_reload(desk, kind, tmp_path):
    timer = QTimer(interval=20)
    timer.timeout.connect(answer_any_dialog)
    timer.start()
    limits = settings(
        max_examples=ROUNDS + 1,
        stateful_step_count=14,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    try:
        run_state_machine_as_test(lambda: Editing(desk, kind, tmp_path / "any.riskdesk"), settings=limits)
    finally:
        timer.stop()
