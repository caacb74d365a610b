"""What a layout produces. Units are pixels at 96 to the inch; colours are palette roles."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

Point = tuple[float, float]


class Rect(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def centre(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2

    def moved(self, x: float, y: float) -> "Rect":
        return Rect(self.x + x, self.y + y, self.width, self.height)

    def grown(self, margin: float) -> "Rect":
        return Rect(self.x - margin, self.y - margin, self.width + 2 * margin, self.height + 2 * margin)

    def contains(self, x: float, y: float) -> bool:
        return self.x <= x <= self.x + self.width and self.y <= y <= self.y + self.height


class Node(NamedTuple):
    """One appearance of a record in a diagram. `parent` is needed only where a record can appear twice."""

    record: str
    parent: str = ""


@dataclass(frozen=True)
class Box:
    rect: Rect
    fill: str = "fill"
    stroke: str = "line"
    radius: float = 3
    weight: float = 1


@dataclass(frozen=True)
class Ellipse:
    rect: Rect
    fill: str = "symbol"
    stroke: str = "line"
    weight: float = 1.2


@dataclass(frozen=True)
class Path:
    """From `start`, each segment is a line (x, y), a quadratic (4 numbers) or a cubic curve (6)."""

    start: Point
    segments: tuple[tuple[float, ...], ...]
    fill: str = "symbol"
    """A filled path is closed."""
    stroke: str = "line"
    weight: float = 1.2


@dataclass(frozen=True)
class Text:
    """Lines already wrapped to the rectangle, and centred in its height."""

    rect: Rect
    lines: tuple[str, ...]
    size: int = 12
    colour: str = "ink"
    bold: bool = False
    align: float = 0.5
    """0 is left, 1 is right."""


Shape = Box | Ellipse | Path | Text


@dataclass(frozen=True)
class Symbol:
    """Shapes around their own origin. Layouts cache symbols, so an edit measures only what it changed."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    label: Rect | None = None
    """Where the node's text is typed, if not over the whole symbol."""
    value: Rect | None = None
    """Where its number is typed."""
    link: Rect | None = None
    """Where a click goes across a transfer."""
    badge: Point | None = None
    """The count of its collapsed children stands to the right of this, if not on the side where they were."""
    window: Point | None = None
    """For a symbol larger than a page: it shows only the part of its shapes that starts here."""


class Figure(NamedTuple):
    x: float
    y: float
    symbol: Symbol
    node: Node | None = None

    @property
    def rect(self) -> Rect:
        return Rect(self.x, self.y, self.symbol.width, self.symbol.height)

    @property
    def label_rect(self) -> Rect:
        return self.symbol.label.moved(self.x, self.y) if self.symbol.label else self.rect


class Line(NamedTuple):
    points: Sequence[Point]
    node: Node | None = None
    """The line lights up with this node."""
    weight: float = 1.2
    dashed: bool = False
    arrow: bool = False
    shared: int = 0
    """How many of its first segments retrace another line. They are painted only when lit, or they would darken."""


@dataclass(frozen=True)
class Drawing:
    """Everything lies between the origin and (width, height)."""

    width: float
    height: float
    figures: Sequence[Figure]
    lines: Sequence[Line]
    listed: bool = False
    """The figures are the rows of an outline."""
    header: float = 0
    """The height of the column headings along the top, which every sheet repeats."""

    def moved(self, x: float, y: float) -> "Drawing":
        """With room of that size added on the left and above."""
        figures = [Figure(left + x, top + y, symbol, node) for left, top, symbol, node in self.figures]
        lines = [Line([(a + x, b + y) for a, b in line.points], *line[1:]) for line in self.lines]
        return Drawing(self.width + x, self.height + y, figures, lines)

    @cached_property
    def line_spans(self) -> list[tuple[float, float, Line]]:
        """Each line after its left and right ends, so that a frame can skip most of them at a glance."""
        return [(min(line.points)[0], max(line.points)[0], line) for line in self.lines]

    @cached_property
    def by_node(self) -> dict[Node, Figure]:
        return {figure.node: figure for figure in self.figures if figure.node}

    def node_at(self, x: float, y: float, margin: float = 0) -> Node | None:
        for left, top, symbol, node in self.figures:
            if node and -margin <= x - left <= symbol.width + margin and -margin <= y - top <= symbol.height + margin:
                return node
        return None


def joined(*drawings: Drawing) -> Drawing:
    """Drawings laid over one another; each has been moved to its place."""
    return Drawing(
        max(each.width for each in drawings),
        max(each.height for each in drawings),
        [figure for each in drawings for figure in each.figures],
        [line for each in drawings for line in each.lines],
    )
