"""Lines, steps, points and bars over two numeric axes."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from app.charts.looks import Fill, Stroke, dashes, guide_dashes, hatch, marker, series_colour
from app.charts.page import SMALL, Page, Spot, fitted, widest
from app.charts.scales import Scale, bottom_title, can_show, draw_levels, scale_for, side_title, ticks_width
from app.content.chart import Axis, Chart, Series, Style
from app.drawing.shapes import Rect
from app.drawing.text import line_height
from models.notation.numbers import format_number
from resources.language import _

_MOST_SPOTS = 400


def draw_plot(page: Page, chart: Chart) -> None:
    pairs = [pair for series in chart.series for pair in zip(series.x, series.y, strict=True)]
    if not any(can_show(x, chart.x_axis.logarithmic) and can_show(y, chart.y_axis.logarithmic) for x, y in pairs):
        page.notice(_("There is nothing to plot."))
        return
    looks = _looks(page, chart.series)
    if len(chart.series) > 1:
        page.legend([(series.name, look) for series, look in zip(chart.series, looks, strict=True) if series.name])
    across, up = _frame(page, chart)
    page.axis_lines()
    left, top, width, height = page.free
    bars = [series for series in chart.series if series.style is Style.BARS]
    for series, look in zip(chart.series, looks, strict=True):
        xs = [left + width * across.share(x) for x in series.x]
        ys = [top + height * (1 - up.share(y)) for y in series.y]
        if isinstance(look, Fill):
            breadth = 0.84 * _spacing(xs, width / 2) / len(bars)
            xs = [x + (bars.index(series) - (len(bars) - 1) / 2) * breadth for x in xs]
            page.bars(xs, ys, top + height * (1 if up.logarithmic else 1 - up.share(0)), breadth, look)
        elif xs:
            steps = "steps-post" if series.style is Style.STEPS else "default"
            page.line(list(zip(xs, ys, strict=True)), look, drawstyle=steps, clip_box=page.clip(4))
        _add_spots(page, chart, series, xs, ys)


def _looks(page: Page, all_series: Sequence[Series]) -> list[Stroke | Fill]:
    seen: Counter[Style] = Counter()
    looks: list[Stroke | Fill] = []
    for number, series in enumerate(all_series):
        family = Style.LINE if series.style is Style.STEPS else series.style
        colour, turn = series_colour(number, page.palette), seen[family]
        seen[family] += 1
        if family is Style.BARS:
            looks.append(Fill(page.palette["paper" if turn else "symbol"], colour, hatch(turn)))
        elif family is Style.POINTS:
            looks.append(Stroke(colour, "none", marker(turn)))
        elif family is Style.DASHED:
            looks.append(Stroke(colour, guide_dashes(turn), weight=1.1))
        else:
            looks.append(Stroke(colour, dashes(turn), marker(turn) if len(series.x) == 1 else ""))
    return looks


def _spacing(xs: Sequence[float], default: float) -> float:
    return min((b - a for a, b in pairwise(sorted({x for x in xs if math.isfinite(x)}))), default=default)


def _extents(chart: Chart) -> tuple[list[float], list[float]]:
    xs = [x for series in chart.series for x in series.x]
    ys = [y for series in chart.series for y in series.y]
    for series in chart.series:
        if series.style is Style.BARS and series.x:
            half = _spacing(series.x, 1) / 2
            xs += [min(series.x) - half, max(series.x) + half]
            ys.append(min((y for y in series.y if y > 0), default=1) / 2 if chart.y_axis.logarithmic else 0)
    return xs, ys


def _frame(page: Page, chart: Chart) -> tuple[Scale, Scale]:
    """Draws the axes' titles, labels and grid, and leaves the plot's area free."""
    xs, ys = _extents(chart)
    bottom_title(page, chart.x_axis.label)
    page.take(top=4, bottom=line_height(SMALL) + 4)
    up = scale_for(chart.y_axis, ys, min(8, int(page.free.height // 24)), 0.05)
    page.take(left=side_title(page, chart.y_axis.label, page.free.height + 16) + ticks_width(up), right=16)
    across = scale_for(chart.x_axis, xs, min(10, int(page.free.width // 70)), 0.015)
    draw_levels(page, up)
    left, top, width, height = page.free
    free_from = -math.inf
    for value, text in across.ticks:
        x, lines = left + width * across.share(value), fitted(text, max(70, width / len(across.ticks) - 8), 1, SMALL)
        page.line([(x, top), (x, top + height)], Stroke(page.palette["rule"], weight=0.6), zorder=-1)
        half = widest(lines, SMALL) / 2
        if x - half > free_from and x + half < page.width:
            page.text((x, top + height + 5), lines, SMALL, va="top")
            free_from = x + half + 4
    return across, up


def _reading(axis: Axis, value: float) -> str:
    text = dict(axis.ticks).get(value) or format_number(value)
    return f"{axis.label}: {text}" if axis.label else text


def _add_spots(page: Page, chart: Chart, series: Series, xs: Sequence[float], ys: Sequence[float]) -> None:
    for at in range(0, len(xs), len(xs) // _MOST_SPOTS + 1):
        if math.isfinite(xs[at] + ys[at]):
            lines = [series.name, _reading(chart.x_axis, series.x[at]), _reading(chart.y_axis, series.y[at])]
            around = Rect(xs[at], ys[at], 0, 0).grown(18)
            page.spots.append(Spot(around, "\n".join(filter(None, lines))))
