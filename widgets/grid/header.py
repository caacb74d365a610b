"""Paints the headings: wrapped, or turned over a narrow column, under their groups and over their numbers."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter

from widgets.grid.geometry import PADDING, Geometry
from widgets.grid.painting import panes, rule_box
from widgets.look.theme import colour


def heading_rect(geometry: Geometry, at: int) -> QRect:
    top = geometry.group_height if geometry.model.columns[at].group else 0
    return QRect(geometry.x_of(at), top, geometry.widths[at], geometry.header - geometry.number_height - top)


def menu_rect(geometry: Geometry, at: int) -> QRect:
    """The button that opens a column's menu."""
    rect, side = heading_rect(geometry, at), geometry.small.line + 2
    return QRect(rect.right() - side, rect.top() + 1, side, side)


def paint_header(painter: QPainter, geometry: Geometry, selected: range, hovered: int | None) -> None:
    painter.setFont(geometry.small.font)
    rule_box(painter, QRect(0, 0, geometry.size.width() + 1, geometry.header), colour("panel"))
    rule_box(painter, QRect(0, 0, geometry.gutter, geometry.header), colour("panel"))
    printed = [column.key for column in geometry.model.columns if not column.working]
    for clip, columns in panes(geometry, 0):
        painter.setClipRect(clip)
        for text, first, last in geometry.groups():
            if inside := [at for at in columns if first <= at <= last]:
                left, right = geometry.x_of(inside[0]), geometry.x_of(inside[-1]) + geometry.widths[inside[-1]]
                rect = QRect(left, 0, right - left, geometry.group_height).intersected(clip)
                rule_box(painter, rect, colour("panel"))
                _write(painter, geometry, rect, text, "ink")
        for at in columns:
            _paint_heading(painter, geometry, at, "selection" if at in selected else "panel", at == hovered)
            if geometry.number_height:
                key, top = geometry.model.columns[at].key, geometry.header - geometry.number_height
                rect = QRect(geometry.x_of(at), top, geometry.widths[at], geometry.number_height)
                rule_box(painter, rect, colour("panel"))
                _write(painter, geometry, rect, str(printed.index(key) + 1) if key in printed else "", "muted")
    painter.setClipping(False)


def _paint_heading(painter: QPainter, geometry: Geometry, at: int, fill: str, hovered: bool) -> None:
    column, rect, arrangement = geometry.model.columns[at], heading_rect(geometry, at), geometry.model.arrangement
    rule_box(painter, rect, colour(fill))
    ink = "muted" if column.working else "ink"
    if geometry.is_turned(at):
        wrapped = geometry.small.wrapped(column.heading, rect.height() - 2 * PADDING, False)
        painter.save()
        painter.setClipRect(rect, Qt.ClipOperation.IntersectClip)
        painter.setPen(colour(ink))
        painter.translate(rect.left() + max(0, (rect.width() - wrapped.height) // 2), rect.bottom() - PADDING)
        painter.rotate(-90)
        wrapped.draw(painter, 0, 0)
        painter.restore()
    else:
        _write(painter, geometry, rect, column.heading, ink)
    sign = ("↓" if arrangement.falling else "↑") if arrangement.sort == column.key else ""
    if sign or hovered or column.key in arrangement.filters:
        active = bool(sign) or column.key in arrangement.filters
        painter.fillRect(menu_rect(geometry, at), colour("accent" if active else "rule"))
        painter.setPen(colour("paper" if active else "ink"))
        painter.drawText(menu_rect(geometry, at), Qt.AlignmentFlag.AlignCenter, sign or "▾")


def _write(painter: QPainter, geometry: Geometry, rect: QRect, text: str, ink: str) -> None:
    wrapped = geometry.small.wrapped(text, rect.width() - PADDING, True)
    painter.save()
    painter.setClipRect(rect, Qt.ClipOperation.IntersectClip)
    painter.setPen(colour(ink))
    above = max(0, (rect.height() - wrapped.height) // 2)
    wrapped.draw(painter, rect.left() + PADDING // 2, rect.top() + above)
    painter.restore()
