"""A widget for each type of block. Heavy ones are imported when first shown."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QVBoxLayout, QWidget

from app.content.blocks import Block, Facts, Paragraph, Table, as_text
from app.content.chart import Chart
from app.content.matrix import Matrix
from app.content.working import Working
from widgets.figure.chart_view import ChartView
from widgets.look.controls import fill, label
from widgets.results.table_view import TableView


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
    return summary_view([block])


def summary_view(blocks: Iterable[Block]) -> QScrollArea:
    """Facts and paragraphs, one under another."""
    page = QWidget()
    page.setProperty("role", "paper")
    fill(QVBoxLayout(page), *(part for block in blocks for part in _summary_parts(block)), None, margin=10, spacing=2)
    area = QScrollArea(widgetResizable=True)
    area.setWidget(page)
    return area


def _summary_parts(block: Block) -> list[QWidget]:
    if isinstance(block, Paragraph):
        return [label(block.text)]
    parts: list[QWidget] = []
    for number, fact in enumerate(block.facts if isinstance(block, Facts) else ()):
        value = label(as_text(fact.value), "heading" if number or isinstance(fact.value, str) else "figure")
        value.setProperty("tone", fact.tone)
        value.setAccessibleName(fact.label)
        value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        value.setContentsMargins(0, 0, 0, 4)
        parts += [label(fact.label, "muted"), value]
    return parts
