"""A widget for each type of block. Heavy ones are imported when first shown."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from app.content.blocks import Block, Fact, Facts, Paragraph, Table, as_text
from app.content.chart import Chart
from app.content.matrix import Matrix
from app.content.working import Working
from widgets.figure.chart_view import ChartView
from widgets.look.controls import fill, label
from widgets.results.table_view import TableView

_LONGEST_BESIDE = 14
"""A value of more characters, such as a verdict, stands under its label."""


def block_view(block: Block) -> QWidget:
    match block:
        case Matrix():
            from widgets.grid.matrix_view import MatrixView

            return MatrixView(block)
        case Table():
            return TableView(block)
        case Chart():
            return ChartView(block)
        case Working():
            from widgets.formulas.working_view import working_view

            return working_view(block)
    return _summary_view([block])


def _summary_view(blocks: Iterable[Block]) -> QScrollArea:
    """The first figure is large. The others take a line each, so that a low panel holds them all."""
    page = QWidget()
    page.setProperty("role", "paper")
    column = fill(QVBoxLayout(page), margin=8, spacing=1)
    for block in blocks:
        if isinstance(block, Paragraph):
            column.addSpacing(4)
            column.addWidget(label(block.text, "muted"))
        for fact in block.facts if isinstance(block, Facts) else ():
            column.addLayout(_fact_line(fact, first=column.isEmpty()))
    column.addStretch(1)
    area = QScrollArea(widgetResizable=True)
    area.setWidget(page)
    return area


def summary_column(blocks: Sequence[Block]) -> QScrollArea:
    """A few figures can wrap in a narrow column and leave the room to the tables. More need a line each."""
    area, lines = _summary_view(blocks), sum(len(each.facts) if isinstance(each, Facts) else 2 for each in blocks)
    page = area.widget()
    assert page
    area.setFixedWidth(max(300 if lines > 3 else 210, page.minimumSizeHint().width()))
    return area


def _fact_line(fact: Fact, *, first: bool) -> QBoxLayout:
    text = as_text(fact.value)
    beside = len(text) <= _LONGEST_BESIDE
    value = label(text, "figure" if first and beside else "heading", wrap=not beside)
    value.setProperty("tone", fact.tone)
    value.setAccessibleName(fact.label)
    value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    line = fill(QHBoxLayout() if beside else QVBoxLayout(), label(fact.label, "muted"), value, spacing=4 * beside)
    line.setStretch(0, int(beside))
    return line
