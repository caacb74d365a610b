"""The decision panel. It stays open beside the worksheet and follows the selected failure mode."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QTabWidget, QVBoxLayout

from app.editing.edit import Edit
from app.maintenance.decisions import Decision
from app.worksheet.sheet import sheet_of
from models.project.problems import Place
from models.worksheet.records import Row
from resources.language import _
from widgets.look.controls import action, fill, label, show_text
from widgets.maintenance.comparison import ComparisonPage
from widgets.maintenance.guide import GuidePage
from widgets.workspace.editor import Editor


class DecisionPanel(QDialog):
    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor, self._workspace = editor, editor.workspace
        self.setWindowTitle(_("Choose the policy step by step"))
        self.resize(1060, 660)
        self.title, self.context, self.refusal = label(role="figure"), label(role="muted"), label(role="refusal")
        self.guide, self.comparison = GuidePage(self._change), ComparisonPage(self._change)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(self.windowTitle())
        self.tabs.addTab(self.guide, _("Question by question"))
        self.tabs.addTab(self.comparison, _("Compare by yearly cost"))
        self._previous, self._next = self._button(_("Previous mode"), -1), self._button(_("Next mode"), 1)
        close = QPushButton(_("Close"), autoDefault=False)
        close.clicked.connect(self.reject)
        buttons = fill(QHBoxLayout(), self._previous, self._next, None, close, spacing=8)
        fill(QVBoxLayout(self), self.title, self.context, self.tabs, self.refusal, buttons, margin=12, spacing=4)
        self.refusal.hide()
        self.addAction(action(self, _("Undo"), self._workspace.undo, "Ctrl+Z"))
        self.addActions([action(self, _("Redo"), self._workspace.redo, keys) for keys in ("Ctrl+Y", "Ctrl+Shift+Z")])
        self._workspace.changed.connect(self._refresh)
        self._workspace.selected.connect(self._refresh)

    def _button(self, text: str, step: int) -> QPushButton:
        button = QPushButton(text, autoDefault=False)
        button.clicked.connect(lambda: self._step(step))
        return button

    def showEvent(self, _event: object) -> None:
        self._refresh()

    def _decision(self) -> Decision | None:
        place, project = self._workspace.place, self._workspace.project
        row = project.find(Row, place.record) if place and place.document == self._editor.document_id else None
        return Decision(sheet_of(project, row.worksheet), row) if row else None

    def _neighbour(self, step: int) -> Row | None:
        if (decision := self._decision()) is None:
            return None
        sheet = decision.sheet
        rows = sheet.span(sheet.order.index(decision.row.id), sheet.by_key["failure_mode"])
        index = rows.stop if step > 0 else rows.start - 1
        return sheet.row(index) if 0 <= index < len(sheet.ids) else None

    def _step(self, step: int) -> None:
        if row := self._neighbour(step):
            self._workspace.visit.emit(Place(row.worksheet, row.id, "policy"))

    def _change(self, name: str, change: Callable[[Decision, Edit], None]) -> None:
        if decision := self._decision():
            show_text(self.refusal, self._workspace.attempt(name, lambda edit: change(decision, edit)))

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        decision = self._decision()
        self.tabs.setEnabled(decision is not None)
        self._previous.setEnabled(self._neighbour(-1) is not None)
        self._next.setEnabled(self._neighbour(1) is not None)
        if decision is None:
            self.title.setText(_("Select a failure mode in the worksheet"))
            self.context.clear()
            return
        texts = {
            key: decision.sheet.text(decision.row, key)
            for key in ("code", "failure_mode", "item", "function", "functional_failure")
        }
        self.title.setText(f"{texts.pop('code')}  {texts.pop('failure_mode')}")
        self.context.setText(" → ".join(filter(None, texts.values())))
        self.guide.show_decision(decision)
        self.comparison.show_decision(decision)
