"""A table over as many pages as it needs, with its header on each. No text is ever cut off."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from app.drawing.colours import LIGHT
from app.drawing.shapes import Rect
from app.report.pages.flow import Flow, paint_lines
from app.report.parts import Listing
from app.report.style import Face
from app.report.table_fit import (
    LEAD,
    PADDING,
    cell_lines,
    heading_groups,
    heading_height,
    heading_lines,
    indent_of,
    is_wordy,
    stays_whole,
)
from resources.language import _

_SLACK = 0.01


def _paint_cell(
    rect: Rect, fill: str, lines: Sequence[str], face: Face, align: float, painter: QPainter, indent: float = 0
) -> None:
    painter.setPen(QPen(Qt.GlobalColor.black, 0.6))
    painter.setBrush(QBrush(QColor(LIGHT[fill])) if fill else QBrush())
    painter.drawRect(QRectF(*rect))
    paint_lines(
        lines, face, Rect(rect.x + PADDING + indent, rect.y + LEAD, rect.width - 2 * PADDING, 0), align, painter
    )


def _paint_heading(rect: Rect, fill: str, lines: Sequence[str], face: Face, turned: bool, painter: QPainter) -> None:
    _paint_cell(rect, fill, (), face, 0, painter)
    painter.save()
    painter.translate(*rect.centre)
    painter.rotate(-90 if turned else 0)
    paint_lines(lines, face, Rect(0, -len(lines) * face.leading / 2, 0, 0), 0.5, painter)
    painter.restore()


@dataclass
class _OpenCell:
    """A cell whose last row has not been reached."""

    column: int
    last_row: int
    lines: Sequence[str]
    left: Sequence[str]
    """What earlier pages did not take."""
    top: float
    tone: str
    align: float
    indent: float


class TableFlow:
    def __init__(self, flow: Flow, listing: Listing) -> None:
        self._flow, self._listing, self._table, self._fit = flow, listing, listing.table, listing.fit
        self._face, self._bold = self._fit.face, self._fit.face._replace(bold=True)
        self._line = self._face.leading + 2 * LEAD
        self._edges = list(accumulate(self._fit.widths, initial=0.0))
        self._open: list[_OpenCell] = []
        self._body_top = 0.0
        self._wordy = [is_wordy(self._table, at) for at in range(len(self._fit.widths))]

    def least_height(self) -> float:
        """Of the caption and what has to stay with it: the whole of a short table, or else a few rows."""
        face, start = self._flow.style.face(), self._group_height() + self._heading_height() + 4 * self._line
        caption = len(face.wrap(str(self._listing.caption), self._flow.area.width)) * face.leading
        return caption + 10 + (stays_whole(self._table, self._fit, self._flow.style) or start)

    def lay_out(self) -> None:
        flow = self._flow
        flow.need(self.least_height())
        self._start_page(str(self._listing.caption))
        for row in range(len(self._table.rows)):
            self._open += [self._opened(row, at) for at, cell in enumerate(self._table.rows[row]) if cell.span]
            self._finish_row(row)

    def _opened(self, row: int, column: int) -> _OpenCell:
        cell = self._table.rows[row][column]
        lines = cell_lines(self._table, self._fit, row, column)
        align = 0 if self._wordy[column] else 0.5
        return _OpenCell(
            column, row + cell.span - 1, lines, lines, self._flow.y, cell.tone, align, indent_of(cell, self._fit)
        )

    def _finish_row(self, row: int) -> None:
        flow, ending = self._flow, [cell for cell in self._open if cell.last_row == row]
        while True:
            bottoms = (cell.top + len(cell.left) * self._face.leading + 2 * LEAD for cell in ending)
            height = max([self._line, *(bottom - flow.y for bottom in bottoms)])
            if height <= flow.room + _SLACK:
                break
            # A row that no page could hold starts here and runs on.
            if flow.y <= self._body_top or height > flow.area.height / 2:
                flow.y += max(flow.room, self._line) if flow.room > self._line or flow.y <= self._body_top else 0
            self._turn_page()
        flow.y += height
        for cell in ending:
            self._close(cell)
        self._open = [cell for cell in self._open if cell.last_row != row]

    def _turn_page(self) -> None:
        for cell in self._open:
            self._close(cell)
        self._flow.new_page()
        caption = self._listing.caption
        self._start_page(_("Table {number}, continued").format(number=caption.number) if caption.word else "")
        for cell in self._open:
            # A short spanning text is said again, so that each page can be read by itself.
            cell.top, cell.left = self._flow.y, cell.left or (cell.lines if len(cell.lines) < 8 else ())

    def _close(self, cell: _OpenCell) -> None:
        if (height := self._flow.y - cell.top) > 0:
            count = int((height - 2 * LEAD + _SLACK) // self._face.leading)
            rect = self._rect(range(cell.column, cell.column + 1), cell.top, height)
            self._flow.mark(
                partial(_paint_cell, rect, cell.tone, cell.left[:count], self._face, cell.align, indent=cell.indent)
            )
            cell.left = cell.left[count:]

    def _rect(self, columns: range, top: float, height: float) -> Rect:
        left, right = self._edges[columns.start], self._edges[columns.stop]
        return Rect(self._flow.area.x + left, top, right - left, height)

    def _group_lines(self, group: str, columns: range) -> tuple[str, ...]:
        return self._bold.wrap(group, self._rect(columns, 0, 0).width - 2 * PADDING)

    def _group_height(self) -> float:
        lines = max(len(self._group_lines(*run)) for run in heading_groups(self._table))
        return lines * self._face.leading + 2 * LEAD if lines else 0

    def _heading_height(self) -> float:
        """Of the lower row: a heading with no group stands in both."""
        spare = [0 if heading.group else self._group_height() for heading in self._table.headings]
        return max(heading_height(self._table, self._fit, at) - each for at, each in enumerate(spare))

    def _start_page(self, caption: str) -> None:
        flow = self._flow
        flow.write(caption, flow.style.face(bold=not flow.style.formal))
        flow.skip(4)
        upper, lower, fill = self._group_height(), self._heading_height(), "" if flow.style.formal else "symbol"
        for group, columns in heading_groups(self._table):
            if group:
                lines = self._group_lines(group, columns)
                flow.mark(partial(_paint_heading, self._rect(columns, flow.y, upper), fill, lines, self._bold, False))
            above = upper if group else 0
            for at in columns:
                rect = self._rect(range(at, at + 1), flow.y + above, upper + lower - above)
                lines = heading_lines(self._table, self._fit, at)
                flow.mark(partial(_paint_heading, rect, fill, lines, self._bold, self._fit.turned[at]))
        flow.y += upper + lower
        if self._table.numbered:
            for at, number in enumerate(self._fit.numbers):
                rect = self._rect(range(at, at + 1), flow.y, self._line)
                flow.mark(partial(_paint_cell, rect, fill, [number], self._face, 0.5))
            flow.y += self._line
        self._body_top = flow.y
