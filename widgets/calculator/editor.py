"""A calculation: inputs on the left, and on the right the answer, which follows every key."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from app.calculator.blocks import input_problems
from app.calculator.catalogue import calculators
from app.calculator.commands import example_command, fmea_command
from app.calculator.definition import Shape
from app.calculator.editing import with_texts
from app.calculator.feeds import feed_problems
from app.calculator.outcome import Outcome, work_out
from app.kinds.commands import Command
from models.calculator.records import Calculation
from models.project.problems import Place
from models.project.project import Change
from resources.language import _
from widgets.calculator.answer import Answer
from widgets.calculator.inputs import Inputs
from widgets.look.controls import fill, label, show_text
from widgets.workspace.editor import Editor
from widgets.workspace.workspace import Workspace


class CalculatorEditor(Editor):
    shows_results = True

    def __init__(self, workspace: Workspace, calculation: Calculation) -> None:
        super().__init__(workspace, calculation)
        self.inputs, self.answer = Inputs(workspace, calculation), Answer()
        self.inputs.typed.connect(self._preview)
        self.answer.offer.clicked.connect(lambda: self._run(fmea_command(workspace.project, self.calculation)))
        self._pages = QStackedWidget()
        self._pages.addWidget(self._create_guide(calculation))
        self._pages.addWidget(self.answer)
        halves = QSplitter(handleWidth=1, childrenCollapsible=False)
        halves.addWidget(self.inputs)
        halves.addWidget(self._pages)
        halves.setStretchFactor(1, 1)
        halves.setSizes([305, 615])
        self.inputs.setMinimumWidth(270)
        fill(QVBoxLayout(self), halves)
        self.refresh(())
        rows = [row for row in self.inputs.rows.values() if not row.isHidden() and row.spec.shape is not Shape.NAMES]
        if rows:
            self.setFocusProxy(rows[0])

    @property
    def calculation(self) -> Calculation:
        return self.workspace.project.get(Calculation, self.document_id)

    def refresh(self, changes: Sequence[Change]) -> None:
        self.inputs.show_calculation(self.calculation)
        self._preview()

    def go_to(self, place: Place) -> None:
        if row := self.inputs.rows.get(place.field):
            row.setFocus()
            self.inputs.ensureWidgetVisible(row)

    def finish_typing(self) -> None:
        self.inputs.enter()

    def _create_guide(self, calculation: Calculation) -> QWidget:
        calculator = calculators().get(calculation.calculator)
        self.guide, self.faults = label(role="muted"), label(role="error")
        self.example = QPushButton(example_command(calculation).label)
        self.example.clicked.connect(lambda: self._run(example_command(self.calculation)))
        words = [label(_(calculator.purpose) if calculator else "", "figure"), self.guide, self.faults]
        for each in words:
            each.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        page = QWidget()
        page.setProperty("role", "paper")
        button = fill(QHBoxLayout(), None, self.example, None)
        fill(QVBoxLayout(page), None, *words, button, None, None, margin=40, spacing=12)
        return page

    def _preview(self) -> None:
        typed, project = self.inputs.half_typed, self.workspace.project
        draft = with_texts(self.calculation, typed) if typed else self.calculation
        self.outcome = work_out(project, draft)
        self.inputs.show_readings(draft, self.outcome)
        if sheet := self.outcome.sheet:
            self.answer.show_sheet(sheet, [*sheet.warnings, *map(str, feed_problems(project, draft))])
            offer = fmea_command(project, draft)
            self.answer.offer.setText(offer.label)
            self.answer.offer.setVisible(offer.enabled)
        else:
            self._show_guide(draft, self.outcome)
        self._pages.setCurrentIndex(sheet is not None)

    def _show_guide(self, draft: Calculation, outcome: Outcome) -> None:
        advice = _("Type the inputs on the left, such as 0.003, 3e-3 or 3·10^-3. Lists can be pasted from Excel.")
        missing = "; ".join(_(self.inputs.rows[key].spec.label) for key in outcome.missing)
        show_text(self.guide, f"{advice}\n\n{_('Still needed: {labels}.').format(labels=missing)}" if missing else "")
        show_text(self.faults, "\n".join(map(str, input_problems(draft, Outcome(faults=outcome.faults)))))
        self.example.setVisible(bool(missing))

    def _run(self, command: Command) -> None:
        self.finish_typing()
        if command.run:
            self.workspace.run(command.label, command.run)


def create(workspace: Workspace, document: Calculation) -> Editor:
    return CalculatorEditor(workspace, document)
