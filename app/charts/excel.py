"""A chart block as a native Excel chart over its own data, so that it can be restyled and edited there."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from app.charts.looks import series_colour
from app.content.chart import Axis, CategoryChart, Chart, ParetoChart, RadialChart, Series, Style
from app.drawing.colours import LIGHT
from app.export.workbook.measuring import TALLEST_ROW, bold_height, text_height
from models.notation.percent import format_percent
from resources.language import _

_DASHES = ("solid", "dash_dot", "round_dot", "long_dash", "long_dash_dot_dot")
_MARKERS = ("circle", "square", "triangle", "diamond", "x")
CHART_ROWS = 26
_NAMES_WIDTH, _NUMBERS_WIDTH = 44, 17
_GRID = {"visible": True, "line": {"color": LIGHT["rule"]}}


def write_chart(book: Any, sheet: Any, chart: Chart, top: int = 2) -> None:
    """`book` and `sheet` are XlsxWriter's. The chart goes at row `top`, and its data under it."""
    headings = [_mean_heading(series) for series in chart.series]
    heights = [max(bold_height(each, _NUMBERS_WIDTH) for each in (*headings, _("Cumulative share")))]
    heights += [
        text_height(name, _NAMES_WIDTH) for name in (chart.categories if isinstance(chart, CategoryChart) else ())
    ]
    for row, height in enumerate(heights, top + CHART_ROWS):
        sheet.set_row(row, min(TALLEST_ROW, 1.1 * height))
    _insert(_Data(book, sheet, top + CHART_ROWS), chart, top)


def write_plot(book: Any, sheet: Any, chart: Chart, top: int, left: int) -> int:
    """For a sheet that holds other things: the data go at its top, from column `left`. Returns the next free one."""
    data = _Data(book, sheet, 0, left)
    _insert(data, chart, top)
    return data.columns


def _insert(data: "_Data", chart: Chart, top: int) -> None:
    sheet = data.sheet
    if not any(math.isfinite(y) for series in chart.series for y in series.y):
        sheet.write_string(top, 0, _("There is nothing to plot."))
        return
    if isinstance(chart, ParetoChart):
        native = _pareto(data, chart)
    else:
        native = _radial(data, chart) if isinstance(chart, RadialChart) else _plot(data, chart)
    native.set_title({"name": _literal(chart.title), "name_font": {"size": 13}} if chart.title else {"none": True})
    native.set_legend({"position": "bottom"})
    native.set_size({"width": 860, "height": 20 * (CHART_ROWS - 1)})
    sheet.set_portrait()
    sheet.insert_chart(top, 0, native, {"object_position": 3, "description": chart.title})


def _literal(text: str) -> str:
    """XlsxWriter takes a title such as "Plant!A1" for a reference; a word joiner prevents it."""
    return "".join(each if each.isprintable() else " " for each in text).replace("!", "!\u2060")


class _Data:
    """Columns of cells, written left to right."""

    def __init__(self, book: Any, sheet: Any, top: int, left: int = 0) -> None:
        self.book, self.sheet, self.top, self.columns = book, sheet, top, left
        cell = {"border": 1, "valign": "vcenter", "text_wrap": True}
        self._heading = book.add_format({**cell, "bold": True, "align": "center", "bg_color": LIGHT["symbol"]})
        self._plain, self._percent = book.add_format(cell), book.add_format({**cell, "num_format": "0.0%"})

    def add(self, heading: str, values: Sequence[Any], formulas: Sequence[str] = (), *, percent: bool = False) -> int:
        column, style = self.columns, self._percent if percent else self._plain
        self.columns += 1
        self.sheet.write_string(self.top, column, heading, self._heading)
        self.sheet.set_column(column, column, _NAMES_WIDTH if values and isinstance(values[0], str) else _NUMBERS_WIDTH)
        for at, value in enumerate(values):
            row = self.top + 1 + at
            if isinstance(value, str):
                self.sheet.write_string(row, column, value, style)
            elif not math.isfinite(value):
                self.sheet.write_blank(row, column, None, style)
            elif formulas:
                self.sheet.write_formula(row, column, formulas[at], style, value)
            else:
                self.sheet.write_number(row, column, value, style)
        return column

    def span(self, column: int, count: int) -> str:
        return str(xl_range_abs(self.top + 1, column, self.top + count, column))

    def series(self, across: int, up: int, count: int) -> dict[str, Any]:
        name, first, last = self.sheet.name, self.top + 1, self.top + count
        return {
            "name": [name, self.top, up],
            "categories": [name, first, across, last, across],
            "values": [name, first, up, last, up],
        }


def _axis(axis: Axis, **more: Any) -> dict[str, Any]:
    settings = {"name": _literal(axis.label) or None, "name_font": {"bold": False}, "min": axis.low, "max": axis.high}
    return settings | ({"log_base": 10} if axis.logarithmic else {}) | more


def _line(number: int, dash: str = "", width: float = 2) -> dict[str, Any]:
    return {"color": series_colour(number), "width": width, "dash_type": dash or _DASHES[number % len(_DASHES)]}


def _marker(number: int) -> dict[str, Any]:
    colour = {"color": series_colour(number)}
    return {"type": _MARKERS[number % len(_MARKERS)], "size": 6, "fill": colour, "border": colour}


def _plot(data: _Data, chart: Chart) -> Any:
    drawn = [series for series in chart.series if series.x]
    columns = all(series.style is Style.BARS and list(series.x) == list(drawn[0].x) for series in drawn)
    native = data.book.add_chart({"type": "column"} if columns else {"type": "scatter", "subtype": "straight"})
    names = dict(chart.x_axis.ticks)
    for number, series in enumerate(drawn):
        xs, ys = (series.x, series.y) if columns else _corners(series, chart)
        across = data.add(chart.x_axis.label, [names.get(x, x) for x in xs] if columns else xs)
        entry = data.series(across, data.add(series.name or chart.y_axis.label, ys), len(xs))
        if columns:
            entry |= {"fill": {"color": series_colour(number)}, "gap": 20}
        elif series.style is Style.POINTS:
            entry |= {"line": {"none": True}, "marker": _marker(number)}
        else:
            entry["line"] = _line(number, "dash", 1.25) if series.style is Style.DASHED else _line(number)
        native.add_series(entry)
    across_axis = Axis(chart.x_axis.label) if columns else chart.x_axis
    native.set_x_axis(_axis(across_axis, label_position="low", crossing="min"))
    native.set_y_axis(_axis(chart.y_axis, major_gridlines=_GRID, label_position="low", crossing="min"))
    return native


def _corners(series: Series, chart: Chart) -> tuple[list[float], list[float]]:
    """A scatter chart has neither steps nor bars, so their outlines are spelled out."""
    pairs = list(zip(series.x, series.y, strict=True))
    if series.style is Style.STEPS:
        pairs = [corner for at, (x, y) in enumerate(pairs) for corner in [(x, pairs[at - 1][1]), (x, y)][at == 0 :]]
    elif series.style is Style.BARS:
        half = min((abs(b - a) for a, b in zip(series.x, series.x[1:], strict=False)), default=1) / 2
        pairs = [corner for x, y in pairs for corner in ((x - half, 0), (x - half, y), (x + half, y), (x + half, 0))]
    xs = [math.nan if chart.x_axis.logarithmic and x <= 0 else x for x, _y in pairs]
    ys = [math.nan if chart.y_axis.logarithmic and y <= 0 else y for _x, y in pairs]
    # Excel renumbers every x from 1 if one of them is blank.
    kept = [at for at, x in enumerate(xs) if math.isfinite(x)]
    return [xs[at] for at in kept], [ys[at] for at in kept]


def _category_columns(data: _Data, chart: CategoryChart) -> list[dict[str, Any]]:
    names, count = data.add(chart.x_axis.label or _("Category"), chart.categories), len(chart.categories)
    labels = {"data_labels": {"value": True, "font": {"size": 9}}} if chart.value_labels and count <= 40 else {}
    return [data.series(names, data.add(series.name, series.y), count) | labels for series in chart.series]


def _pareto(data: _Data, chart: ParetoChart) -> Any:
    count, native = len(chart.categories), data.book.add_chart({"type": "column"})
    first, *after = _category_columns(data, chart)
    blue = {"color": series_colour(0)}
    points = [{"fill": blue if at < chart.vital else {"color": LIGHT["symbol"]}, "border": blue} for at in range(count)]
    native.add_series(first | {"fill": blue, "points": points, "gap": 15})
    for entry in after:
        stripes = {"pattern": "wide_upward_diagonal", "fg_color": series_colour(2), "bg_color": LIGHT["paper"]}
        native.add_series(entry | {"pattern": stripes, "border": {"color": series_colour(2)}})
    values = chart.series[0].y
    total = math.fsum(values)
    top = max(total, *(y for series in chart.series for y in series.y if math.isfinite(y)))
    native.set_x_axis(_axis(chart.x_axis))
    native.set_y_axis(_axis(chart.y_axis, min=0, max=top or None, major_gridlines=_GRID))
    if total:
        sums = [f"=SUM({data.span(1, at + 1)})/SUM({data.span(1, count)})" for at in range(count)]
        shares = data.add(_("Cumulative share"), [each / total for each in accumulate(values)], sums, percent=True)
        guide = data.add(format_percent(chart.guide), [chart.guide] * count, percent=True)
        lines = data.book.add_chart({"type": "line"})
        look = {"y2_axis": True, "line": _line(1, "solid"), "marker": _marker(1) if count <= 60 else None}
        lines.add_series(data.series(0, shares, count) | look)
        lines.add_series(data.series(0, guide, count) | {"y2_axis": True, "line": _line(5, "dash", 1)})
        lines.set_y2_axis({"min": 0, "max": top / total, "major_unit": 0.2, "num_format": "0%"})
        native.combine(lines)
    return native


def _mean_heading(series: Series) -> str:
    return _("Mean: {series}").format(series=series.name)


def _radial(data: _Data, chart: RadialChart) -> Any:
    count, native = len(chart.categories), data.book.add_chart({"type": "radar", "subtype": "with_markers"})
    for number, entry in enumerate(_category_columns(data, chart)):
        native.add_series(entry | {"line": _line(number), "marker": _marker(number)})
    for number, (series, mean) in enumerate(zip(chart.series, chart.means, strict=False)):
        if mean is not None:
            first = xl_rowcol_to_cell(data.top + 1, data.columns, True, True)
            formulas = [f"=AVERAGE({data.span(number + 1, count)})", *[f"={first}"] * (count - 1)]
            column = data.add(_mean_heading(series), [mean] * count, formulas)
            native.add_series(
                data.series(0, column, count) | {"line": _line(number, "dash", 1), "marker": {"type": "none"}}
            )
    native.set_y_axis({"min": 0, "major_gridlines": _GRID})
    return native
