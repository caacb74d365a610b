"""What a calculation comes to: figures and verdict, then the plots and the table, then the working."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton, QSplitter, QTabWidget, QVBoxLayout, QWidget

from app.calculator.blocks import remarks, result_facts, results_table, working_of
from app.calculator.sheet import Sheet
from app.content.blocks import Block, Fact, as_text
from app.content.working import Working
from resources.language import _
from widgets.formulas.working_view import WorkingSheet, scrolling
from widgets.look.controls import discard, fill, label, menu_text, show_text
from widgets.results.views import block_view

_PLOT_MS = 200
"""A plot takes longer to draw than a key to press, so it waits, greyed, for a pause."""
_COLUMNS = 3


class Answer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.facts: Sequence[Fact] = ()
        self.blocks: Sequence[Block] = ()
        self._wanted: Sequence[Block] = ()
        self._figures = QGridLayout()
        self._figures.setHorizontalSpacing(16)
        self._figures.setVerticalSpacing(0)
        self.verdict, self.remarks, self.warnings = label(role="heading"), label(role="muted"), label(role="stale")
        self.verdict.setMargin(4)
        self.offer = QPushButton()
        head = QWidget()
        head.setProperty("role", "paper")
        conclusion = fill(QHBoxLayout(), self.verdict, self.offer, spacing=8)
        conclusion.setStretch(0, 1)
        fill(QVBoxLayout(head), self._figures, conclusion, self.remarks, margin=10, spacing=5)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(_("Plots and tables"))
        self.working = WorkingSheet(Working(_("Working"), ()))
        body = QSplitter(Qt.Orientation.Vertical, handleWidth=1)
        body.addWidget(self.tabs)
        body.addWidget(scrolling(self.working))
        body.setSizes([290, 230])
        fill(QVBoxLayout(self), head, self.warnings, body).setStretch(2, 1)
        self._pause = QTimer(self, singleShot=True, interval=_PLOT_MS)
        self._pause.timeout.connect(self._show_blocks)

    def show_sheet(self, sheet: Sheet, warnings: Sequence[str]) -> None:
        self._show_facts(result_facts(sheet))
        show_text(self.verdict, sheet.verdict.text if sheet.verdict else "")
        self.verdict.setProperty("tone", sheet.verdict.tone if sheet.verdict else "")
        self.verdict.style().unpolish(self.verdict)
        self.verdict.style().polish(self.verdict)
        show_text(self.remarks, " ".join(remarks(sheet)))
        show_text(self.warnings, "\n".join(warnings))
        self.working.show_working(working_of(sheet))
        # Where the results are themselves the table, it comes first.
        table, first = results_table(sheet, brief=True), any(quantity.key for quantity in sheet.columns)
        tables = [table] if table else []
        self._wanted = [*tables, *sheet.charts] if first else [*sheet.charts, *tables]
        self.tabs.setVisible(bool(self._wanted))
        self.tabs.setEnabled(self._wanted == self.blocks)
        self._pause.start(_PLOT_MS if self.blocks else 0)

    def _show_facts(self, facts: Sequence[Fact]) -> None:
        if facts == self.facts:
            return
        self.facts = facts
        while item := self._figures.takeAt(0):
            if old := item.widget():
                discard(old)
        columns = _COLUMNS + (len(facts) in (4, 7, 8))
        for number, fact in enumerate(facts):
            caption, value = label(fact.label, "muted"), label(as_text(fact.value), "figure", wrap=False)
            value.setAccessibleName(fact.label)
            value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            caption.setContentsMargins(0, 5 if number >= columns else 0, 0, 0)
            caption.setAlignment(Qt.AlignmentFlag.AlignBottom)
            row, column = divmod(number, columns)
            self._figures.addWidget(caption, 2 * row, column)
            self._figures.addWidget(value, 2 * row + 1, column)
        for column in range(_COLUMNS + 1):
            self._figures.setColumnStretch(column, column < min(columns, len(facts)))

    def _show_blocks(self) -> None:
        self.tabs.setEnabled(True)
        if self._wanted == self.blocks:
            return
        # When the results move from the figures into a table, the table comes forward.
        same_first = [each.title for each in self.blocks[:1]] == [each.title for each in self._wanted[:1]]
        self.blocks, current = self._wanted, self.tabs.tabText(self.tabs.currentIndex()) if same_first else ""
        while old := self.tabs.widget(0):
            self.tabs.removeTab(0)
            discard(old)
        for block in self.blocks:
            index = self.tabs.addTab(block_view(block), menu_text(block.title))
            if self.tabs.tabText(index) == current:
                self.tabs.setCurrentIndex(index)
