"""Where everything is. Only the rows in view are ever measured, so the size of the sheet costs nothing."""

from collections.abc import Iterator
from itertools import accumulate, groupby

from PySide6.QtCore import QRect, QSize
from PySide6.QtGui import QFont

from app.worksheet.codes import item_numbers
from app.worksheet.table import frozen_columns
from models.worksheet.forms import Column, ColumnType, Level
from widgets.grid.lettering import Lettering
from widgets.grid.model import SheetModel

PADDING = 4
_TALLEST = 16
"""In lines. A cell that spans this many rows has room for any text."""
_NARROW = 6
"""In characters. A heading that does not fit such a column is turned."""
_TIGHTEST, _LOOSEST = 0.75, 1.5


def is_wordy(column: Column) -> bool:
    return column.type in (ColumnType.NAME, ColumnType.TEXT)


class Geometry:
    def __init__(self, model: SheetModel, font: QFont) -> None:
        self.model = model
        self.size = QSize(800, 400)
        self.top = 0.0
        """The first row in view, with the share of it that has scrolled away."""
        self.left = 0
        self.dragged: dict[str, int] = {}
        """The width of a column whose edge is being dragged, in characters."""
        self._heights: dict[int, int] = {}
        self.set_zoom(font, 1.0)

    def set_zoom(self, font: QFont, zoom: float) -> None:
        self.zoom = zoom
        self.plain, self.bold = Lettering(font, zoom), Lettering(font, zoom, bold=True)
        self.small = Lettering(font, zoom * 0.92)
        self.measure()

    def measure(self) -> None:
        """After any change of the sheet, the size or the zoom."""
        columns = self.model.columns
        self._heights.clear()
        self.gutter = round(max(2, len(str(len(self.model.sheet.ids)))) * self.small.digit) + 2 * PADDING + 4
        self.widths = self._fitted_widths()
        self.edges = list(accumulate(self.widths, initial=self.gutter))
        self.frozen = frozen_columns(columns) if self.edges[frozen_columns(columns)] < self.size.width() / 2 else 0
        self.group_height = self._group_height()
        self.number_height = self.small.line + 2 if self.model.sheet.form.numbered else 0
        needs = (self._heading_height(at) + (self.group_height if each.group else 0) for at, each in enumerate(columns))
        self.header = min(max(needs), 9 * self.small.line) + self.number_height
        self.left = min(self.left, self.furthest_left())
        self.top = min(self.top, self.furthest_top())

    def natural_width(self, column: Column) -> int:
        return round(self.dragged.get(column.key, column.width) * self.plain.digit) + 2 * PADDING

    def leading_columns(self) -> int:
        """How many columns there are up to the risk, which should be in view as one types."""
        at = self.model.column_of(self.model.sheet.form.risk)
        return len(self.model.columns) if at is None else at + 1

    def _fitted_widths(self) -> list[int]:
        """Text columns give way to bring the risk into view, or grow to fill it, unless the user has set them."""
        columns, own = self.model.columns, self.model.sheet.worksheet.layout.widths.keys() | self.dragged.keys()
        widths = list(map(self.natural_width, columns))
        room = self.size.width() - self.gutter - 1
        count = len(columns) if sum(widths) < room else self.leading_columns()
        elastic = {at for at in range(count) if is_wordy(columns[at]) and columns[at].key not in own}
        give = sum(widths[at] for at in elastic)
        share = (room - sum(widths[:count]) + give) / give if give else 1.0
        if share < _TIGHTEST or (share > 1 and count < len(columns)):
            return widths
        return [int(width * min(share, _LOOSEST)) if at in elastic else width for at, width in enumerate(widths)]

    def groups(self) -> Iterator[tuple[str, int, int]]:
        """Each group heading, with its first and last column."""
        for group, members in groupby(enumerate(self.model.columns), key=lambda pair: pair[1].group):
            places = [at for at, _column in members]
            if group:
                yield group, places[0], places[-1]

    def _group_height(self) -> int:
        widths = ((text, self.edges[last + 1] - self.edges[first] - PADDING) for text, first, last in self.groups())
        return max((min(self.small.height(*each, True), 2 * self.small.line) + PADDING for each in widths), default=0)

    def is_turned(self, at: int) -> bool:
        narrow = self.widths[at] <= _NARROW * self.plain.digit + 2 * PADDING + 1
        return narrow and self.small.longest_word(self.model.columns[at].heading) > self.widths[at] - PADDING

    def _heading_height(self, at: int) -> int:
        text, small = self.model.columns[at].heading, self.small
        if not self.is_turned(at):
            return max(small.height(text, self.widths[at] - PADDING, True), small.line + PADDING) + 2 * PADDING
        lengths = range(small.longest_word(text), 8 * small.line, small.line)
        fitting = (length for length in lengths if small.height(text, length, False) <= self.widths[at])
        return next(fitting, lengths.stop) + 2 * PADDING

    def indent(self, row: int, at: int) -> int:
        """An item's name stands further right for each item that holds it."""
        column = self.model.columns[at]
        if (
            column.level is not Level.ITEM
            or column.type is not ColumnType.NAME
            or not (record := self.model.row_at(row))
        ):
            return 0
        depth = len(self.model.sheet.per_shape(item_numbers)[record.item]) - 1
        return min(round(depth * self.plain.digit * 1.2), self.widths[at] // 3)

    def text_width(self, row: int, at: int) -> int:
        padding = 2 * PADDING if is_wordy(self.model.columns[at]) else 2
        return self.widths[at] - padding - self.indent(row, at)

    def row_height(self, row: int) -> int:
        if row not in self._heights:
            needs = (self._need(row, at) for at in range(len(self.widths)))
            self._heights[row] = min(max(needs), _TALLEST * self.plain.line)
        return self._heights[row]

    def _need(self, row: int, at: int) -> int:
        least = self.plain.line + 2 * PADDING
        if not (text := self.model.reading(row, at).text):
            return least
        need = self.plain.height(text, self.text_width(row, at), not is_wordy(self.model.columns[at])) + 2 * PADDING
        if need <= least:
            return least
        reach = need // least + 1
        return max(least, -(-need // len(self.model.span_within(row, at, range(row - reach, row + reach)))))

    @property
    def body_height(self) -> int:
        return max(1, self.size.height() - self.header)

    def visible_rows(self) -> dict[int, int]:
        """Each row in view, with its top edge."""
        row = int(self.top)
        y = self.header - round((self.top - row) * self.row_height(row))
        found: dict[int, int] = {}
        while row < self.model.row_count and (y < self.size.height() or not found):
            found[row] = y
            row, y = row + 1, y + self.row_height(row)
        return found

    def x_of(self, at: int) -> int:
        return self.edges[at] - (self.left if at >= self.frozen else 0)

    def rect_of(self, rows: range, columns: range) -> QRect:
        """An edge that is out of view lies just outside the body."""
        visible = self.visible_rows()
        first, last = min(visible), max(visible)

        def edge(row: int) -> int:
            if row < first:
                return min(self.header, visible[first]) - 2 * PADDING
            return visible.get(row, visible[last] + self.row_height(last) + (row - last - 1) * PADDING)

        left, right = self.x_of(columns.start), self.x_of(columns[-1]) + self.widths[columns[-1]]
        if columns.start < self.frozen <= columns[-1]:
            right = max(right, self.edges[self.frozen])
        return QRect(left, edge(rows.start), right - left, edge(rows.stop) - edge(rows.start))

    def row_at(self, y: int) -> int:
        visible = self.visible_rows()
        return max((row for row, top in visible.items() if top <= y), default=min(visible))

    def column_at(self, x: int) -> int:
        x += self.left if x >= self.edges[self.frozen] else 0
        return max((at for at in range(len(self.widths)) if self.edges[at] <= x), default=0)

    def moved(self, top: float, pixels: float) -> float:
        """The scroll position that lies so many pixels below another."""
        row = min(int(top), self.model.row_count - 1)
        pixels += (top - row) * self.row_height(row)
        while pixels < 0 < row:
            row -= 1
            pixels += self.row_height(row)
        while row < self.model.row_count - 1 and pixels >= self.row_height(row):
            pixels -= self.row_height(row)
            row += 1
        return row + min(max(pixels / self.row_height(row), 0), 0.999)

    def furthest_top(self) -> float:
        return self.moved(self.model.row_count, self.plain.line - self.body_height)

    def furthest_left(self) -> int:
        return max(0, self.edges[-1] - self.size.width() + 1)

    def reveal_row(self, row: int) -> None:
        self.top = min(max(self.top, self.moved(row + 1, -self.body_height)), row)

    def reveal_column(self, at: int) -> None:
        if at >= self.frozen:
            self.left = max(self.left, self.edges[at + 1] - self.size.width() + 1)
            self.left = min(self.left, self.edges[at] - self.edges[self.frozen])
