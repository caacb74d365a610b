"""A matplotlib figure measured like a diagram: in pixels at 96 to the inch, from the top left.

Margins are worked out from the texts before anything is drawn. matplotlib's own layout engines draw
everything twice, and its Axes are costly to build, which is too slow for a chart that follows typing.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.transforms import Affine2D, Bbox, TransformedBbox

from app.charts.looks import Fill, Stroke
from app.charts.stamps import Stamp
from app.drawing.colours import Palette
from app.drawing.shapes import Point, Rect
from app.drawing.text import line_height, text_width, wrap

PIXELS_IN_INCH = 96
SIZE = 12
SMALL = 11
_TITLE_SIZE = 16
_MARGIN = 10
_SAMPLE = 26
_LOW_PAGE = 280

Legend = Sequence[tuple[str, Stroke | Fill]]


class Spot(NamedTuple):
    """Where the pointer gets a tooltip."""

    rect: Rect
    text: str
    category: int | None = None


def points(size: float) -> float:
    return size * 72 / PIXELS_IN_INCH


def fitted(text: str, width: float, most_lines: int = 1, size: int = SIZE, bold: bool = False) -> tuple[str, ...]:
    """Wrapped, and ended with an ellipsis if it is still too long."""
    plain = " ".join("".join(each if each.isprintable() else " " for each in text[:400]).split())
    lines = wrap(plain, max(width, 2.0 * size), size, bold)
    if len(lines) <= most_lines:
        return lines
    last = " ".join(lines[most_lines - 1 : most_lines + 1])
    while last and text_width(last + "…", size, bold) > width:
        last = last[:-1]
    return (*lines[: most_lines - 1], last.rstrip() + "…")


def widest(lines: Sequence[str], size: int = SIZE) -> float:
    return max((text_width(line, size) for line in lines), default=0.0)


class Page:
    def __init__(self, width: float, height: float, palette: Palette, on_screen: bool = False) -> None:
        self.width, self.height, self.palette, self._on_screen = width, height, palette, on_screen
        self.figure = Figure((width / PIXELS_IN_INCH, height / PIXELS_IN_INCH), facecolor=palette["paper"])
        self.pixels = Affine2D().scale(1 / width, -1 / height).translate(0, 1) + self.figure.transFigure
        self.free = Rect(0, 0, width, height).grown(-_MARGIN)
        """What titles, legends and labels have left for the plot."""
        self.spots: list[Spot] = []

    def take(self, *, left: float = 0, top: float = 0, right: float = 0, bottom: float = 0) -> None:
        x, y, width, height = self.free
        self.free = Rect(x + left, y + top, max(width - left - right, 10), max(height - top - bottom, 10))

    def text(self, at: Point, lines: Sequence[str], size: int = SIZE, colour: str = "ink", **properties: Any) -> None:
        """Centred on the point, unless `ha` or `va` say otherwise."""
        settings = {"ha": "center", "va": "center", "rotation_mode": "anchor", "linespacing": 1.15, **properties}
        settings |= {"fontsize": points(size), "color": self.palette.get(colour, colour), "transform": self.pixels}
        if self._on_screen:
            self.figure.add_artist(Stamp(at, "\n".join(lines), **settings))
        else:
            self.figure.text(*at, "\n".join(lines), **settings)

    def halo(self) -> dict[str, Any]:
        """A backing that keeps a label readable over lines."""
        return {"boxstyle": "round,pad=0.12", "facecolor": self.palette["paper"], "edgecolor": "none", "alpha": 0.85}

    def line(self, path: Sequence[Point], stroke: Stroke, **properties: Any) -> None:
        xs, ys = zip(*path, strict=True)
        self.figure.add_artist(Line2D(xs, ys, transform=self.pixels, **stroke.properties(), **properties))

    def title(self, text: str) -> None:
        if lines := fitted(text, self.free.width, 3, _TITLE_SIZE, True):
            self.text((self.free.centre[0], self.free.y), lines, _TITLE_SIZE, va="top", fontweight="bold")
            self.take(top=len(lines) * line_height(_TITLE_SIZE) + 10)

    def notice(self, text: str) -> None:
        """In place of a plot that has nothing to show."""
        self.text(self.free.centre, fitted(text, self.free.width, 4), colour="muted")

    def axis_lines(self) -> None:
        x, y, width, height = self.free
        self.line([(x, y), (x, y + height), (x + width, y + height)], Stroke(self.palette["line"], weight=0.8))

    def bars(self, centres: Sequence[float], tops: Sequence[float], base: float, width: float, fill: Fill) -> None:
        """One collection: a patch for each of a thousand bars takes a second."""
        corners = [
            [(x - width / 2, base), (x - width / 2, top), (x + width / 2, top), (x + width / 2, base)]
            for x, top in zip(centres, tops, strict=True)
            if math.isfinite(x + top)
        ]
        # An array is taken whole, where a list is taken bar by bar.
        shapes: Any = np.array(corners).reshape(-1, 4, 2)
        self.figure.add_artist(PolyCollection(shapes, transform=self.pixels, clip_box=self.clip(), **fill.properties()))

    def clip(self, margin: float = 1) -> TransformedBbox:
        """Keeps what is drawn within the plot."""
        x, y, width, height = self.free.grown(margin)
        return TransformedBbox(Bbox.from_bounds(x, y + height, width, -height), self.pixels)

    def legend(self, entries: Legend) -> None:
        """Under the plot; beside it where the page is low and wide, as in the results panel."""
        if self.height < _LOW_PAGE and self.width > 2 * self.height:
            self._legend_beside(entries)
        elif entries:
            self._legend_under(entries)

    def _legend_beside(self, entries: Legend) -> None:
        shown = entries[: int(self.free.height // line_height(SIZE))]
        most_lines = max(1, min(3, int(self.free.height // ((len(shown) or 1) * (line_height(SIZE) + 4)))))
        labels = [fitted(name, self.width / 4, most_lines) for name, _look in shown]
        if labels:
            self.take(right=max(map(widest, labels)) + _SAMPLE + 22)
        y = self.free.y
        for lines, (_name, look) in zip(labels, shown, strict=True):
            height = min(len(lines) * line_height(SIZE) + 6, self.free.height / len(shown))
            self._entry((self.free.x + self.free.width + 16, y + height / 2), lines, look)
            y += height

    def _legend_under(self, entries: Legend) -> None:
        rows: list[list[tuple[tuple[str, ...], Stroke | Fill, float]]] = [[]]
        for name, look in entries:
            lines = fitted(name, self.free.width - _SAMPLE - 30)
            width = widest(lines) + _SAMPLE + 26
            if sum(entry[2] for entry in rows[-1]) + width > self.free.width:
                rows.append([])
            rows[-1].append((lines, look, width))
        step = line_height(SIZE) + 4
        self.take(bottom=len(rows) * step + 6)
        for number, row in enumerate(rows):
            x = self.free.centre[0] - sum(entry[2] for entry in row) / 2 + 10
            for lines, look, width in row:
                self._entry((x, self.free.y + self.free.height + 6 + (number + 0.5) * step), lines, look)
                x += width

    def _entry(self, at: Point, lines: Sequence[str], look: Stroke | Fill) -> None:
        x, y = at
        if isinstance(look, Stroke):
            self.line([(x, y), (x + _SAMPLE / 2, y), (x + _SAMPLE, y)], look, markevery=[1])
        else:
            self.figure.add_artist(Rectangle((x + 6, y - 6), 20, 12, transform=self.pixels, **look.properties()))
        self.text((x + _SAMPLE + 6, y), lines, ha="left")
