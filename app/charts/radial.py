"""One ray for each period, clockwise from the top, with a polygon and a circle at the mean for each series."""

import math
from collections.abc import Sequence
from itertools import combinations

from matplotlib.patches import Circle, Polygon

from app.charts.looks import Fill, Stroke, dashes, guide_dashes, marker, series_colour
from app.charts.page import SIZE, SMALL, Page, Spot, fitted, widest
from app.charts.scales import can_show, round_ticks
from app.content.chart import RadialChart
from app.drawing.shapes import Point, Rect
from app.drawing.text import line_height
from models.notation.numbers import format_number
from resources.language import _

_MOST_RAYS = 72


def draw_radial(page: Page, chart: RadialChart) -> None:
    if not chart.categories:
        page.notice(_("There is nothing to plot."))
        return
    strokes = [Stroke(series_colour(n, page.palette), dashes(n), marker(n)) for n in range(len(chart.series))]
    circles = [Stroke(stroke.colour, guide_dashes(n), weight=1.0) for n, stroke in enumerate(strokes)]
    page.legend(_legend(chart, strokes, circles))
    if caption := fitted(", ".join(filter(None, (chart.y_axis.label, chart.x_axis.label))), page.free.width, 2):
        page.text((page.free.centre[0], page.free.y), caption, colour="muted", va="top")
        page.take(top=len(caption) * line_height(SIZE) + 6)
    dial = _Dial(page, chart)
    dial.draw_grid()
    for series, stroke in zip(chart.series, strokes, strict=True):
        dial.draw_polygon(series.name, series.y, stroke)
    for mean, stroke in zip(chart.means, circles, strict=False):
        if mean:
            dial.draw_circle(mean, stroke)
    if chart.value_labels and dial.every == 1:
        dial.draw_values(strokes)


def _legend(chart: RadialChart, strokes: list[Stroke], circles: list[Stroke]) -> list[tuple[str, Stroke | Fill]]:
    entries: list[tuple[str, Stroke | Fill]] = []
    for number, series in enumerate(chart.series):
        entries.append((series.name, strokes[number]))
        if number < len(chart.means) and chart.means[number] is not None:
            entries.append((_("mean {value}").format(value=format_number(chart.means[number], 4)), circles[number]))
    return entries


def _apart(first: Rect, second: Rect) -> bool:
    (x, y), (other_x, other_y) = first.centre, second.centre
    return 2 * abs(x - other_x) >= first.width + second.width or 2 * abs(y - other_y) >= first.height + second.height


class _Dial:
    def __init__(self, page: Page, chart: RadialChart) -> None:
        self.page, self.chart, self.count = page, chart, len(chart.categories)
        self.centre = page.free.centre
        values = [value for series in chart.series for value in series.y if can_show(value, False)]
        largest = max(values, default=0)
        self.top = largest * 1.14 if largest > 1e-280 else 1.0
        whole = all(value % 1 == 0 for value in values)
        self.rings = round_ticks(0, self.top, min(7, int(page.free.height // 50)), whole=whole)[1:]
        self.taken: list[Rect] = []
        self._fit_labels()

    def _fit_labels(self) -> None:
        """Names get fewer lines, and then only every few rays get one, until no two of them touch."""
        _x, _y, width, height = self.page.free
        room = min(190, max(width * 0.2, (width - height) / 2))
        first = math.ceil(self.count / _MOST_RAYS)
        trials = [(first, 3), (first, 2), *((every, 1) for every in range(first, self.count + 1))]
        for self.every, most_lines in trials:
            rays = range(0, self.count - self.every + 1, self.every)
            self.labels = {at: fitted(self.chart.categories[at], room, most_lines) for at in rays}
            beside = max(map(widest, self.labels.values()))
            above = max(map(len, self.labels.values())) * line_height(SIZE)
            self.radius = max(20, min(width / 2 - beside, height / 2 - above) - 8)
            boxes = [self._label_box(at, lines) for at, lines in self.labels.items()]
            if all(_apart(*pair) for pair in combinations(boxes, 2)):
                return

    def _direction(self, at: float) -> Point:
        angle = 2 * math.pi * at / self.count
        return math.sin(angle), -math.cos(angle)

    def point(self, at: float, value: float, beyond: float = 0) -> Point:
        (across, down), distance = self._direction(at), self.radius * (value / self.top) + beyond
        return self.centre[0] + across * distance, self.centre[1] + down * distance

    def _box_beyond(self, at: int, value: float, width: float, height: float) -> Rect:
        """A box that touches the ray just past the value, and lies away from the centre."""
        (x, y), (across, down) = self.point(at, value, 6), self._direction(at)
        side, level = max(-1, min(1, 3 * across)), max(-1, min(1, 1.3 * down))
        return Rect(x + (side - 1) * width / 2, y + (level - 1) * height / 2, width, height)

    def _label_box(self, at: int, lines: Sequence[str]) -> Rect:
        return self._box_beyond(at, self.top, widest(lines), len(lines) * line_height(SIZE))

    def draw_grid(self) -> None:
        page, faint = self.page, Stroke(self.page.palette["rule"], weight=0.6)
        self.draw_circle(self.top, Stroke(page.palette["faint"], weight=0.8))
        for at, lines in self.labels.items():
            page.line([self.centre, self.point(at, self.top)], faint, zorder=0)
            page.text(self._label_box(at, lines).centre, lines)
        for value, text in self.rings:
            self.draw_circle(value, faint)
            x, y = self.point(-min(0.5, self.count / 16), value)
            page.text((x, y), [text], 10, "muted", bbox=page.halo(), zorder=1.5)

    def draw_circle(self, value: float, stroke: Stroke) -> None:
        look = {"edgecolor": stroke.colour, "linestyle": stroke.dashes, "linewidth": stroke.weight}
        radius = self.radius * (value / self.top)
        self.page.figure.add_artist(Circle(self.centre, radius, transform=self.page.pixels, fill=False, **look))

    def draw_polygon(self, name: str, values: Sequence[float], stroke: Stroke) -> None:
        corners = [self.point(at, value if can_show(value, False) else math.nan) for at, value in enumerate(values)]
        self.page.line([*corners, corners[0]], stroke if self.count <= _MOST_RAYS else stroke._replace(marker=""))
        if all(math.isfinite(x) for x, _y in corners):
            shade = Polygon(corners, transform=self.page.pixels, facecolor=stroke.colour, alpha=0.1)
            self.page.figure.add_artist(shade)
        for at, (x, y) in enumerate(corners):
            text = f"{self.chart.categories[at]}\n{name}: {format_number(values[at])}"
            self.page.spots.append(Spot(Rect(x, y, 0, 0).grown(18), text, at))

    def draw_values(self, strokes: Sequence[Stroke]) -> None:
        """A value that would cover another is left to its tooltip."""
        for series, stroke in zip(self.chart.series, strokes, strict=True):
            for at, value in enumerate(series.y):
                text = format_number(value, 9 if value % 1 == 0 else 4)
                box = self._box_beyond(at, value, widest([text], SMALL) + 2, SMALL)
                if can_show(value, False) and all(_apart(box, other) for other in self.taken):
                    self.taken.append(box)
                    self.page.text(box.centre, [text], SMALL, stroke.colour, fontweight="bold", bbox=self.page.halo())
