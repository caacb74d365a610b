"""One question at a time, with the way taken shown on the decision diagram."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHBoxLayout, QListWidgetItem, QPushButton, QVBoxLayout, QWidget

from app.drawing.painter import paint
from app.drawing.shapes import Drawing
from app.editing.edit import Edit
from app.maintenance.decisions import Decision, policy_name
from app.maintenance.diagram import decision_diagram
from app.maintenance.questions import answer_text, question_text
from engine.maintenance.decision import AGELESS_PATTERNS, Policy, Question
from resources.language import _
from widgets.look.controls import fill, label, wrapping_list
from widgets.look.theme import colour, palette

Change = Callable[[str, Callable[[Decision, Edit], None]], None]
"""Makes one undo step of a change to the decision in view."""


class _Diagram(QWidget):
    drawing = Drawing(1, 1, (), ())

    def paintEvent(self, _event: object) -> None:
        scale = min(1.2, (self.width() - 16) / self.drawing.width, (self.height() - 16) / self.drawing.height)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("paper"))
            painter.translate((self.width() - scale * self.drawing.width) / 2, 8)
            painter.scale(scale, scale)
            paint(painter, self.drawing, palette())


class AdoptButton(QPushButton):
    def __init__(self, change: Change) -> None:
        super().__init__(autoDefault=False)
        self._policy = Policy.CHANGE
        self.clicked.connect(lambda: change(_("Policy"), lambda decision, edit: decision.adopt(edit, self._policy)))

    def offer(self, decision: Decision, policy: Policy | None) -> None:
        self._policy = policy or self._policy
        adopted = decision.sheet.value(decision.row, "policy") == policy
        self.setText(_("This is the worksheet's policy") if adopted else _("Adopt this policy"))
        self.setEnabled(not adopted)
        self.setVisible(policy is not None)


class GuidePage(QWidget):
    def __init__(self, change: Change) -> None:
        super().__init__()
        self._change = change
        self._asked: list[Question] = []
        self.stage, self.question = label(role="muted"), label(role="figure")
        self.question.setMinimumHeight(110)
        self.yes, self.no = self._button(_("Yes"), True), self._button(_("No"), False)
        self.adopt = AdoptButton(change)
        self.answers = wrapping_list(_("Answers"))
        self.answers.itemClicked.connect(self._go_back)
        self.diagram = _Diagram()
        self.diagram.setAccessibleName(_("Decision diagram"))
        side = QWidget()
        side.setFixedWidth(360)
        buttons = fill(QHBoxLayout(), self.yes, self.no, self.adopt, spacing=8)
        note = label(_("Click an answer to go back to its question."), "muted")
        fill(QVBoxLayout(side), self.stage, self.question, buttons, self.answers, note, margin=8, spacing=8)
        fill(QHBoxLayout(self), side, self.diagram).setStretch(1, 1)

    def _button(self, text: str, answer: bool) -> QPushButton:
        def give(decision: Decision, edit: Edit) -> None:
            if decision.path.asking:
                decision.answer(edit, {decision.path.asking: answer})

        button = QPushButton(text, autoDefault=False)
        button.setShortcut(text[0])
        button.clicked.connect(lambda: self._change(_("Answer"), give))
        return button

    def _go_back(self, item: QListWidgetItem) -> None:
        question = self._asked[self.answers.row(item)]
        self._change(_("Answer"), lambda decision, edit: decision.go_back_to(edit, question))

    def show_decision(self, decision: Decision) -> None:
        path, name_of = decision.path, partial(policy_name, decision.sheet)
        if path.asking:
            self.stage.setText(name_of(path.trying) if path.trying else _("Consequence"))
            self.question.setText(question_text(path.asking, hidden=path.evident is False, harmful=decision.harmful))
        elif path.policy:
            self.stage.setText(_("Proposed policy"))
            compulsory = path.policy is Policy.CHANGE and decision.harmful
            self.question.setText(_("A change is compulsory") if compulsory else name_of(path.policy))
        for button in (self.yes, self.no):
            button.setVisible(path.asking is not None)
        self.adopt.offer(decision, path.policy)
        self._list_answers(decision)
        self.diagram.drawing = decision_diagram(path, name_of)
        self.diagram.update()

    def _list_answers(self, decision: Decision) -> None:
        self._asked = list(decision.path.answered)
        self.answers.clear()
        for question, answer in decision.path.answered.items():
            settled = question is Question.WEARS_OUT and decision.pattern in AGELESS_PATTERNS
            reason = _("pattern {pattern}").format(pattern=decision.pattern)
            self.answers.addItem(answer_text(question, answer) + (f" ({reason})" if settled else ""))
        self.answers.scrollToBottom()
