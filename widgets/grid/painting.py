"""Paints the cells in view, their row numbers and the selection."""

import re

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from app.worksheet.cells import MISTAKE, label_of
from widgets.grid.geometry import PADDING, Geometry, is_wordy
from widgets.grid.selection import Selection
from widgets.look.theme import colour

_CORNER = 7


def rule_box(painter: QPainter, rect: QRect, fill: QColor) -> None:
    painter.fillRect(rect, colour("rule"))
    painter.fillRect(rect.adjusted(0, 0, -1, -1), fill)


def panes(geometry: Geometry, top: int) -> list[tuple[QRect, list[int]]]:
    """The scrolling part and the frozen part, each with its columns that are in view."""
    split, size = geometry.edges[geometry.frozen], geometry.size
    places = range(geometry.frozen, len(geometry.widths))
    moving = [at for at in places if split - geometry.widths[at] < geometry.x_of(at) < size.width()]
    return [
        (QRect(split, top, size.width() - split, size.height()), moving),
        (QRect(geometry.gutter, top, split - geometry.gutter, size.height()), list(range(geometry.frozen))),
    ]


class BodyPainter:
    def __init__(self, painter: QPainter, geometry: Geometry, found: re.Pattern[str] | None) -> None:
        self._painter, self._geometry, self._model, self._found = painter, geometry, geometry.model, found
        self._tops = geometry.visible_rows()
        self._rows = range(min(self._tops), max(self._tops) + 1)

    def paint(self, selection: Selection, focused: bool) -> None:
        painter, geometry = self._painter, self._geometry
        for clip, columns in panes(geometry, geometry.header):
            painter.setClipRect(clip)
            for at in columns:
                row = self._rows.start
                while row < self._rows.stop:
                    span = self._model.span_within(row, at, self._rows)
                    self._cell(span, at)
                    row = span.stop
        self._row_numbers(selection.rows)
        self._selection(selection, focused)
        painter.setClipping(False)
        if geometry.left:
            painter.fillRect(geometry.edges[geometry.frozen] - 1, 0, 1, geometry.size.height(), colour("muted"))

    def _cell(self, span: range, at: int) -> None:
        painter, geometry, model = self._painter, self._geometry, self._model
        top, bottom = self._tops[span.start], self._tops[span[-1]] + geometry.row_height(span[-1])
        rect = QRect(geometry.x_of(at), top, geometry.widths[at], bottom - top)
        reading = model.reading(span.start, at)
        text, tone = reading.text, reading.tone
        found = bool(self._found and self._found.search(text))
        rule_box(painter, rect, colour("lit_fill" if found else tone or "paper"))
        above, record = model.row_at(span.start - 1), model.row_at(span.start)
        if above and record and above.item != record.item and not model.arrangement.sort:
            painter.fillRect(rect.left(), top - 1, rect.width(), 1, colour("faint"))
        if tone in ("warning", "bad", MISTAKE):
            self._corner(rect, tone)
        if text:
            self._text(span, at, rect, text, "error" if tone == MISTAKE else "ink", bold=tone == "bad")
        elif record and model.columns[at].suggested_by:
            offered = "/".join(map(label_of, model.sheet.suggestions(record, model.columns[at])))
            self._text(span, at, rect, offered, "muted", bold=False)

    def _text(self, span: range, at: int, rect: QRect, text: str, ink: str, *, bold: bool) -> None:
        painter, geometry = self._painter, self._geometry
        wordy, width = is_wordy(self._model.columns[at]), geometry.text_width(span.start, at)
        lettering = geometry.bold if bold and len(text) <= 4 else geometry.plain
        wrapped = lettering.wrapped(text, width, not wordy)
        height, y = wrapped.height, rect.top() + PADDING
        if len(span) > 1 or self._model.continues(span.start, at) or self._model.continues(span.stop, at):
            # The text of a tall cell stays in view while any of the cell is.
            y = max(y, geometry.header + PADDING)
            if not self._model.continues(span.stop, at):
                y = min(y, max(rect.bottom() - PADDING - height + 1, rect.top() + PADDING - self._hidden(span, at)))
        painter.setPen(colour(ink))
        painter.save()
        painter.setClipRect(rect.adjusted(0, 0, -1, -1), Qt.ClipOperation.IntersectClip)
        wrapped.draw(painter, rect.left() + (PADDING if wordy else 1) + geometry.indent(span.start, at), y)
        painter.restore()

    def _hidden(self, span: range, at: int) -> int:
        """How far above its part in view a cell's text may start."""
        return self._geometry.size.height() if self._model.continues(span.start, at) else 0

    def _corner(self, rect: QRect, tone: str) -> None:
        """So that colour is not the only signal: hollow for a moderate risk, solid for a high one or a mistake."""
        painter, corner = self._painter, rect.topRight() - QPoint(1, 0)
        ink = colour("muted" if tone == "warning" else "error")
        painter.setPen(ink)
        painter.setBrush(Qt.BrushStyle.NoBrush if tone == "warning" else ink)
        painter.drawPolygon([corner, corner - QPoint(_CORNER - 1, 0), corner + QPoint(0, _CORNER - 1)])
        painter.setBrush(Qt.BrushStyle.NoBrush)

    def _row_numbers(self, selected: range) -> None:
        painter, geometry, order = self._painter, self._geometry, self._model.sheet.order
        painter.setClipRect(0, geometry.header, geometry.gutter, geometry.size.height())
        painter.setFont(geometry.small.font)
        for row, top in self._tops.items():
            rect, record = QRect(0, top, geometry.gutter, geometry.row_height(row)), self._model.row_at(row)
            rule_box(painter, rect, colour("selection" if row in selected else "panel"))
            painter.setPen(colour("accent" if self._model.arrangement or not record else "muted"))
            number = str(order.index(record.id) + 1) if record else "+"
            painter.drawText(rect.adjusted(0, PADDING, 0, 0), Qt.AlignmentFlag.AlignHCenter, number)

    def _selection(self, selection: Selection, focused: bool) -> None:
        painter, geometry = self._painter, self._geometry
        left = geometry.gutter if selection.columns.start < geometry.frozen else geometry.edges[geometry.frozen]
        painter.setClipRect(left - 1, geometry.header, geometry.size.width(), geometry.size.height())
        area = geometry.rect_of(selection.rows, selection.columns)
        if not selection.is_one_cell:
            wash = colour("accent")
            wash.setAlpha(36)
            painter.fillRect(area, wash)
        painter.setPen(QPen(colour("accent" if focused else "muted"), 2, j=Qt.PenJoinStyle.MiterJoin))
        painter.drawRect(area.adjusted(0, 1 if area.top() == geometry.header else 0, -1, -1))
