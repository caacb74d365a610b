"""The rigorous selection: every policy side by side, and the cheapest tolerable one."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QGridLayout, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from app.editing.edit import Edit
from app.maintenance.decisions import FAILURE_COST, Decision, failures_key, policy_name, task_cost_key
from app.maintenance.questions import question_text
from engine.maintenance.decision import FEASIBILITY, WORTH, Offer, Policy, Question, cheapest
from models.notation.numbers import format_number, number_for_editing
from resources.language import _
from widgets.look.controls import fill, label, tooltip
from widgets.maintenance.guide import AdoptButton, Change

_ANSWERS = (None, True, False)


class _Number(QLineEdit):
    def __init__(self, key: str, name: str, change: Change) -> None:
        super().__init__(alignment=Qt.AlignmentFlag.AlignRight)
        self.key, self._name, self._change = key, name, change
        self.setAccessibleName(name)
        self.setFixedWidth(130)
        self.editingFinished.connect(self._enter)

    def _enter(self) -> None:
        if self.isModified():
            text = self.text()
            self._change(self._name, lambda decision, edit: decision.set_number(edit, self.key, text))

    def show_decision(self, decision: Decision) -> None:
        self.setText(number_for_editing(decision.number(self.key)))
        self.setCursorPosition(0)


class _YesOrNo(QComboBox):
    """Stands for one or more of the guide's questions, and shares their answers."""

    def __init__(self, questions: tuple[Question, ...], name: str, change: Change) -> None:
        super().__init__()
        self._questions = questions
        self.setAccessibleName(name)
        self.addItems(["?", _("Yes"), _("No")])
        self.activated.connect(lambda: change(name, self._answer))

    def _answer(self, decision: Decision, edit: Edit) -> None:
        answer = _ANSWERS[self.currentIndex()]
        # One "no" is enough, and the last question is the one that belongs to this policy alone.
        decision.answer(edit, dict.fromkeys(self._questions[-1:] if answer is False else self._questions, answer))

    def show_answer(self, decision: Decision, answer: bool | None, asked: bool) -> None:
        self.setCurrentIndex(_ANSWERS.index(answer))
        self.setEnabled(asked and bool(self._questions))
        texts = (question_text(each, hidden=False, harmful=decision.harmful) for each in self._questions)
        self.setToolTip(tooltip("\n".join(texts)))


class _Line:
    def __init__(self, policy: Policy, headings: list[str], change: Change) -> None:
        self.name, self.total = label(), label(role="heading", wrap=False)
        self.total.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.feasible = _YesOrNo(FEASIBILITY.get(policy, ()), headings[1], change)
        self.tolerable = _YesOrNo((WORTH[policy],) if policy in WORTH else (), headings[2], change)
        self.task = _Number(task_cost_key(policy), headings[3], change)
        self.failures = _Number(failures_key(policy), headings[4], change)
        self.widgets = (self.name, self.feasible, self.tolerable, self.task, self.failures, self.total)

    def show_offer(self, decision: Decision, offer: Offer, best: bool) -> None:
        possible = offer.feasible is not False
        self.name.setText(policy_name(decision.sheet, offer.policy))
        self.feasible.show_answer(decision, offer.feasible, True)
        self.tolerable.show_answer(decision, offer.tolerable, decision.harmful and possible)
        for number in (self.task, self.failures):
            number.show_decision(decision)
            number.setEnabled(possible)
        self.task.setEnabled(possible and offer.policy is not Policy.RUN_TO_FAILURE)
        self.total.setText(("✓ " if best else "") + format_number(offer.cost if possible else None))


class ComparisonPage(QWidget):
    def __init__(self, change: Change) -> None:
        super().__init__()
        headings = [
            _("Policy"),
            _("Feasible"),
            _("Risk is tolerable"),
            _("Task cost a year"),
            _("Failures a year that remain"),
            _("Cost a year"),
        ]
        self.failure_cost = _Number(FAILURE_COST, _("Cost of one failure"), change)
        self.lines = {policy: _Line(policy, headings, change) for policy in Policy}
        self.verdict, self.adopt = label(role="figure"), AdoptButton(change)
        grid = QGridLayout()
        rows = [[label(text, "muted") for text in headings], *(line.widgets for line in self.lines.values())]
        for row, widgets in enumerate(rows):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        grid.setColumnStretch(0, 1)
        grid.setSpacing(10)
        cost = fill(QHBoxLayout(), label(_("Cost of one failure"), wrap=False), self.failure_cost, None, spacing=10)
        note = label(
            _("A one-time change competes once it has a price: spread its cost over the years that remain."), "muted"
        )
        fill(
            QVBoxLayout(self),
            cost,
            grid,
            note,
            self.verdict,
            fill(QHBoxLayout(), self.adopt, None),
            None,
            margin=12,
            spacing=14,
        )

    def show_decision(self, decision: Decision) -> None:
        offered = {offer.policy: offer for offer in decision.offers()}
        best = cheapest(list(offered.values())) if offered else None
        self.failure_cost.show_decision(decision)
        for policy, line in self.lines.items():
            for widget in line.widgets:
                widget.setVisible(policy in offered)
            if policy in offered:
                line.show_offer(decision, offered[policy], policy is best)
        if best:
            self.verdict.setText(f"{_('The cheapest tolerable')}: {policy_name(decision.sheet, best)}")
        else:
            waiting = _("Settle each policy: rule it out, or give its figures.")
            self.verdict.setText(waiting if offered else _("Answer the questions about the consequence first."))
        self.adopt.offer(decision, best)
