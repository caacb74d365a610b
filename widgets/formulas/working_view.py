"""Steps of working, one under another, wrapped to the width at hand."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QGuiApplication, QPainter, QPaintEvent
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QWidget

from app.content.working import Step, Working
from app.formulas.boxes import Box, paint_box
from app.formulas.linear import working_text
from app.formulas.wrapping import typeset
from resources.language import _
from widgets.look.controls import action
from widgets.look.theme import colour, palette

_SIZE = 18
_MARGIN = 10
_INDENT = 14
_GAP = 6
_WRAPPED = Qt.TextFlag.TextWordWrap


class WorkingSheet(QWidget):
    def __init__(self, working: Working) -> None:
        super().__init__()
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.addAction(action(self, _("Copy the working as text"), self._copy))
        self.show_working(working)

    def show_working(self, working: Working) -> None:
        self.working = working
        self._laid_out: dict[int, Sequence[tuple[Step, QRect, Box]]] = {}
        self.setAccessibleName(working.title)
        self.setAccessibleDescription(working_text(working))
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(0, 0)

    def heightForWidth(self, width: int) -> int:
        bottoms = (title.bottom() + round(box.height) for _step, title, box in self._lay_out(width))
        return max(bottoms, default=0) + _MARGIN

    def paintEvent(self, event: QPaintEvent) -> None:
        area, ink = event.rect(), "ink" if self.isEnabled() else "faint"
        with QPainter(self) as painter:
            painter.fillRect(area, colour("paper"))
            painter.setPen(colour("muted" if self.isEnabled() else "faint"))
            for step, title, box in self._lay_out(self.width()):
                if title.top() <= area.bottom() and title.bottom() + box.height >= area.top():
                    painter.drawText(title, _WRAPPED, step.title)
                    paint_box(painter, box, _MARGIN + _INDENT, title.bottom() + 1, palette()[ink])

    def _lay_out(self, width: int) -> Sequence[tuple[Step, QRect, Box]]:
        if width not in self._laid_out:
            steps, top, room = [], _MARGIN, max(width - 2 * _MARGIN, 160)
            for step in self.working.steps:
                text = self.fontMetrics().boundingRect(0, 0, room, 0, _WRAPPED, step.title)
                title = QRect(_MARGIN, top, room, text.height() if step.title else 0)
                steps.append((step, title, typeset(step, room - _INDENT, _SIZE)))
                top = title.bottom() + round(steps[-1][2].height) + _GAP
            # A layout tries a few widths in turn; dragging a splitter passes through hundreds.
            self._laid_out = {**dict(list(self._laid_out.items())[-3:]), width: steps}
        return self._laid_out[width]

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(working_text(self.working))


def working_view(working: Working) -> QScrollArea:
    return scrolling(WorkingSheet(working))


def scrolling(sheet: WorkingSheet) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(sheet)
    return area
