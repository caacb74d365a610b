"""Pages that fill from the top. A page is a list of marks, painted later and only if it is wanted."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from app.drawing.shapes import Rect
from app.report.style import EM, Face, Style, large_font

Mark = Callable[[QPainter], None]


@dataclass
class Page:
    landscape: bool
    marks: list[Mark] = field(default_factory=list)


def paint_text(text: str, face: Face, x: float, top: float, painter: QPainter) -> None:
    origin = painter.transform()
    painter.translate(x, top + 0.9 * face.size)
    painter.scale(face.size / EM, face.size / EM)
    painter.setFont(large_font(face.families, face.bold))
    painter.setPen(Qt.GlobalColor.black)
    painter.drawText(QPointF(), text)
    painter.setTransform(origin)


def paint_lines(lines: Sequence[str], face: Face, area: Rect, align: float, painter: QPainter) -> None:
    for number, line in enumerate(lines):
        x = area.x + align * (area.width - face.width(line)) if align else area.x
        paint_text(line, face, x, area.y + number * face.leading, painter)


def _paint_justified(line: str, face: Face, area: Rect, painter: QPainter) -> None:
    words, x = line.split(" "), area.x
    gap = (area.width - sum(map(face.width, words))) / max(1, len(words) - 1)
    for word in words:
        paint_text(word + " ", face, x, area.y, painter)
        x += face.width(word) + gap


class Flow:
    def __init__(self, style: Style) -> None:
        self.style = style
        self.pages: list[Page] = []
        self.area = style.text_area(False)
        self.y = 0.0

    @property
    def room(self) -> float:
        return self.area.y + self.area.height - self.y

    @property
    def at_top(self) -> bool:
        return self.y <= self.area.y

    def new_page(self, landscape: bool | None = None) -> None:
        self.pages.append(Page(self.pages[-1].landscape if landscape is None else landscape))
        self.area = self.style.text_area(self.pages[-1].landscape)
        self.y = self.area.y

    def need(self, height: float) -> None:
        if height > self.room and not self.at_top:
            self.new_page()

    def skip(self, height: float) -> None:
        self.y += 0 if self.at_top else height

    def mark(self, mark: Mark) -> None:
        self.pages[-1].marks.append(mark)

    def write(self, text: str, face: Face, spacing: float = 1, align: float = 0, left: float = 0) -> None:
        for line in face.wrap(text, self.area.width - left):
            self.mark(partial(paint_lines, [line], face, self._take_line(face, spacing, left), align))

    def write_prose(self, text: str) -> None:
        face, indent = self.style.face(), self.style.indent
        first = face.wrap(text, self.area.width - indent)[0]
        rest = " ".join(filter(None, text.replace("\t", " ").split(" "))).removeprefix(first).strip()
        lines = [first, *face.wrap(rest, self.area.width)]
        for number, line in enumerate(lines, 1):
            if number in (1, len(lines) - 1) and len(lines) > 1:
                # Neither the first line nor the last stands alone on a page.
                self.need(face.leading * (1 + self.style.spacing * (2 if len(lines) == 3 == number + 2 else 1)))
            area = self._take_line(face, self.style.spacing, indent if number == 1 else 0)
            justified = self.style.formal and number < len(lines)
            self.mark(
                partial(_paint_justified, line, face, area)
                if justified
                else partial(paint_lines, [line], face, area, 0)
            )

    def _take_line(self, face: Face, spacing: float, left: float) -> Rect:
        self.need(face.leading)
        area = Rect(self.area.x + left, self.y, self.area.width - left, face.leading)
        self.y += face.leading * spacing
        return area
