"""Cuts any drawing into tiles between its boxes. A box that a cut would cross goes whole on the next tile."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from app.drawing.shapes import Drawing, Figure, Line, Point, Rect, joined
from resources.language import _

_AIR = 4


@dataclass
class Tile:
    area: Rect
    drawing: Drawing
    right: list[int] = field(default_factory=list)
    below: list[int] = field(default_factory=list)

    def onward(self, first: int) -> str:
        """Where the picture goes on, when the first tile's sheet has this number."""
        ways = ((_("To the right: sheet {numbers}."), self.right), (_("Below: sheet {numbers}."), self.below))
        return " ".join(text.format(numbers=", ".join(str(first + at) for at in ats)) for text, ats in ways if ats)


def tiles(drawing: Drawing, width: float, height: float) -> list[Tile]:
    """Column by column. Tiles with nothing on them are left out."""
    columns: list[list[Tile]] = []
    for left, right in _cuts([(each.x, each.symbol.width) for each in drawing.figures], drawing.width, width):
        figures = [each for each in drawing.figures if _belongs(each.x, each.symbol.width, left, right, width)]
        lines = [line for start, end, line in drawing.line_spans if start <= right and end >= left]
        column, header = [], drawing.header if drawing.header < height / 3 else 0
        headings = [_within(each, Rect(left, 0, right - left, header)) for each in figures if each.y < header / 2]
        for top, bottom in _cuts([(each.y, each.symbol.height) for each in figures], drawing.height, height - header):
            area = Rect(left, top, right - left, bottom - top)
            shown = [
                _within(each, area) for each in figures if _belongs(each.y, each.symbol.height, top, bottom, height)
            ]
            pieces = [piece for line in lines for piece in _clipped(line, area)]
            if shown or pieces:
                tile = Drawing(area.width, area.height, shown, pieces)
                if top and header:
                    tile = joined(Drawing(area.width, header, headings, ()), tile.moved(0, header))
                column.append(Tile(area, tile))
        columns.append(column)
    _introduce(columns)
    return [tile for column in columns for tile in column]


def _introduce(columns: list[list[Tile]]) -> None:
    first = 0
    for column, following in pairwise([*columns, []]):
        for at, tile in enumerate(column):
            top, bottom = tile.area.y, tile.area.y + tile.area.height
            tile.below = [first + at + 1] if at + 1 < len(column) else []
            beside = enumerate(following, first + len(column))
            tile.right = [n for n, each in beside if each.area.y < bottom and top < each.area.y + each.area.height]
        first += len(column)


def _cuts(spans: Sequence[tuple[float, float]], length: float, room: float) -> Iterator[tuple[float, float]]:
    """Stretches that cover the length, with each span that fits the room whole in one of them."""
    spans = [(start, start + size) for start, size in spans if size <= room - _AIR]
    start = 0.0
    while start + room < length:
        end = start + room
        near = [(low, high) for low, high in spans if high > start and low < end]
        places = sorted({end, *(low - _AIR for low, _high in near if low - _AIR > start + room / 2)}, reverse=True)
        end = next((at for at in places if not any(low < at < high for low, high in near)), end)
        yield start, end
        start = min((max(low - _AIR, start + 1) for low, high in near if start < low < end < high), default=end)
    yield start, length


def _belongs(start: float, size: float, low: float, high: float, room: float) -> bool:
    if size > room - _AIR:
        return start < high and start + size > low
    return start >= low - 0.5 and start + size <= high + 0.5


def _within(figure: Figure, area: Rect) -> Figure:
    x, y, symbol = figure.x - area.x, figure.y - area.y, figure.symbol
    left, top = max(x, 0), max(y, 0)
    width, height = min(x + symbol.width, area.width) - left, min(y + symbol.height, area.height) - top
    if width < symbol.width - 1 or height < symbol.height - 1:
        symbol = replace(symbol, width=width, height=height, window=(left - x, top - y))
    return Figure(left, top, symbol, figure.node)


def _clipped(line: Line, area: Rect) -> Iterator[Line]:
    for start, end in pairwise(line.points[line.shared :]):
        if shares := _shares_inside(start, end, area):
            across, down = end[0] - start[0], end[1] - start[1]
            points = [(start[0] + across * share - area.x, start[1] + down * share - area.y) for share in shares]
            arrow = line.arrow and end == line.points[-1] and shares[1] == 1
            yield line._replace(points=points, arrow=arrow, shared=0)


def _shares_inside(start: Point, end: Point, area: Rect) -> tuple[float, float] | None:
    enters, leaves = 0.0, 1.0
    for a, b, low, size in ((start[0], end[0], area.x, area.width), (start[1], end[1], area.y, area.height)):
        if a != b:
            first, second = sorted(((low - a) / (b - a), (low + size - a) / (b - a)))
            enters, leaves = max(enters, first), min(leaves, second)
        elif not low <= a <= low + size:
            return None
    return (enters, leaves) if enters < leaves and start != end else None
