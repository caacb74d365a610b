"""Bars in falling order under their cumulative line, whose 100 % meets the total on the left axis."""

import math
from collections.abc import Sequence
from itertools import accumulate

from app.charts.category_labels import category_labels
from app.charts.looks import Fill, Stroke, guide_dashes, hatch, series_colour
from app.charts.page import SMALL, Page, Spot, widest
from app.charts.scales import Scale, bottom_title, can_show, draw_levels, round_ticks, side_title, ticks_width
from app.content.chart import ParetoChart
from app.drawing.shapes import Rect
from models.notation.numbers import format_number
from models.notation.percent import format_percent
from resources.language import _

_HEADROOM = 1.06
_LABEL_HEIGHT = 15


def draw_pareto(page: Page, chart: ParetoChart) -> None:
    if not chart.categories:
        page.notice(_("There is nothing to plot."))
        return
    drawn = _Pareto(page, chart)
    drawn.frame()
    drawn.plot()


def _known_sum(values: Sequence[float]) -> float:
    return sum(value for value in values if can_show(value, False))


class _Pareto:
    def __init__(self, page: Page, chart: ParetoChart) -> None:
        self.page, self.chart, palette = page, chart, page.palette
        self.values = [series.y for series in chart.series]
        self.running = [list(accumulate(values)) for values in self.values]
        self.total = _known_sum(self.values[0])
        self.paired = len(self.values) > 1
        blue, orange, green = (series_colour(number, palette) for number in range(3))
        self.vital, self.trivial = Fill(blue, blue), Fill(palette["symbol"], blue)
        self.after = Fill(palette["paper"], green, hatch(1))
        self.lines = [Stroke(orange, "-", "o"), Stroke(green, guide_dashes(1), "s", 1.2)]
        self.guide = Stroke(palette["muted"], guide_dashes(0), weight=0.9)
        top = max(max(map(_known_sum, self.values)), 1e-280) if any(map(_known_sum, self.values)) else 1.0
        whole = all(value % 1 == 0 for values in self.values for value in values if math.isfinite(value))
        ticks = round_ticks(0, top * _HEADROOM, min(9, int(page.height // 50)), whole=whole)
        self.scale = Scale(0, top * _HEADROOM, ticks)

    def x(self, at: float) -> float:
        return self.page.free.x + (at + 0.5) * self.slot

    def y(self, value: float) -> float:
        return self.page.free.y + self.page.free.height * (1 - self.scale.share(value))

    @property
    def slot(self) -> float:
        return self.page.free.width / len(self.chart.categories)

    def _legend(self) -> list[tuple[str, Stroke | Fill]]:
        chart = self.chart
        lead = f"{chart.series[0].name}: " if self.paired else ""
        entries: list[tuple[str, Stroke | Fill]] = []
        if chart.vital:
            entries.append((lead + _("vital few") if lead else _("Vital few"), self.vital))
        if 0 < chart.vital < len(chart.categories):
            entries.append((lead + _("the rest") if lead else _("The rest"), self.trivial))
        if self.paired:
            entries.append((chart.series[1].name, self.after))
        if self.total:
            entries.append((_("Cumulative share"), self.lines[0]))
        if self.paired and self.total and math.isfinite(self.values[1][0]):
            entries.append((_("Cumulative: {series}").format(series=chart.series[1].name), self.lines[1]))
        return entries

    def frame(self) -> None:
        page, chart = self.page, self.chart
        page.legend(self._legend())
        bottom_title(page, chart.x_axis.label)
        left, right = ticks_width(self.scale) + (22 if chart.y_axis.label else 0), widest(["100 %"], SMALL) + 10
        labels = category_labels(chart.categories, page.free.width - left - right, page.free.height * 0.36)
        if labels.overhang > left:
            labels = category_labels(
                chart.categories, page.free.width - labels.overhang - right, page.free.height * 0.36
            )
        page.take(top=4, bottom=labels.height, left=max(0, labels.overhang - left))
        page.take(left=side_title(page, chart.y_axis.label, page.free.height) + ticks_width(self.scale), right=right)
        labels.draw(page, len(chart.categories))
        draw_levels(page, self.scale)
        if self.total:
            self._percent_axis()

    def _percent_axis(self) -> None:
        page, guide = self.page, self.chart.guide
        left, top, width, height = page.free
        edge, stroke = left + width, Stroke(page.palette["line"], weight=0.8)
        page.line([(edge, top), (edge, top + height)], stroke)
        page.line([(left, self.y(guide * self.total)), (edge, self.y(guide * self.total))], self.guide, zorder=-0.5)
        labelled: list[float] = []
        for share in (guide, 1, 0, 0.2, 0.4, 0.6, 0.8):
            y = self.y(share * self.total)
            if all(abs(y - other) > SMALL for other in labelled):
                page.line([(edge, y), (edge + 3, y)], stroke)
                weight = "bold" if share == guide else "normal"
                page.text((edge + 6, y), [format_percent(share)], SMALL, ha="left", fontweight=weight)
                labelled.append(y)

    def plot(self) -> None:
        page, places, vital, base = self.page, range(len(self.chart.categories)), self.chart.vital, self.y(0)
        page.axis_lines()
        width = min(0.86, 130 / self.slot) / len(self.values)
        shift = width / 2 if self.paired else 0
        centres, tops = [self.x(at - shift) for at in places], [self.y(value) for value in self.values[0]]
        page.bars(centres[:vital], tops[:vital], base, width * self.slot, self.vital)
        page.bars(centres[vital:], tops[vital:], base, width * self.slot, self.trivial)
        if self.paired:
            after = [self.y(value) for value in self.values[1]]
            page.bars([self.x(at + shift) for at in places], after, base, width * self.slot, self.after)
        if self.total:
            self._cumulative_lines(shift)
        if self.chart.value_labels:
            inside = self._value_labels(shift, width * self.slot + 4 if self.paired else self.slot)
            if self.total:
                self._share_labels(shift, inside)
        self._add_spots()

    def _cumulative_lines(self, shift: float) -> None:
        for running, stroke, offset in zip(self.running, self.lines, (-shift, shift), strict=False):
            look = stroke if self.slot > 9 else stroke._replace(marker="")
            path = [(self.x(at + offset), self.y(value)) for at, value in enumerate(running)]
            self.page.line(path, look, markeredgecolor=self.page.palette["paper"], markeredgewidth=0.5)

    def _value_labels(self, shift: float, room: float) -> bool:
        """Returns whether the first went inside its bar, which leaves room for its share above."""
        inside = False
        for values, offset in zip(self.values, (-shift, shift), strict=False) if room >= 12 else ():
            for at, value in enumerate(values):
                text = self._value_text(values, at, room)
                x, y = self.x(at + offset), self.y(value)
                fits = self.y(0) - y > _LABEL_HEIGHT + 6 and widest([text], SMALL) < 0.86 * room - 4
                if text and at == 0 and values is self.values[0] and fits:
                    self.page.text((x, y + 13), [text], SMALL, "paper" if self.chart.vital else "ink")
                    inside = True
                elif text:
                    backing = self.page.halo() if self.paired or at == 0 else None
                    self.page.text((x, y - (11 if at == 0 else 8)), [text], SMALL, bbox=backing)
        return inside

    def _value_text(self, values: Sequence[float], at: int, room: float) -> str:
        """Rounded to fit. A bar that stands well above its neighbours can spill over them."""
        value = values[at]
        if not can_show(value, False):
            return ""
        beside = [*values[max(at - 1, 0) : at], *values[at + 1 : at + 2]]
        if not self.paired and all(self.y(other) - self.y(value) > _LABEL_HEIGHT for other in beside):
            room += 14
        texts = (format_number(value, digits) for digits in ((9, 4, 3, 2) if value % 1 == 0 else (4, 3, 2)))
        return next((text for text in texts if widest([text], SMALL) <= room - 2), "")

    def _share_labels(self, shift: float, first_too: bool) -> None:
        roomy = self.slot >= widest(["100 %"], SMALL) + 2
        last = self.chart.vital - 1
        for at in range(len(self.running[0])) if roomy else [last] * (last >= 0):
            y = self.y(self.running[0][at])
            if (at == 0 and first_too) or self.y(self.values[0][at]) - y > 9:
                share = self.running[0][at] / self.total
                # "80 %" would say that a bar just short of the guide has reached it.
                text = format_percent(share, int(share < self.chart.guide <= round(share, 2)))
                colour = self.lines[0].colour
                self.page.text((self.x(at - shift), y - 12), [text], SMALL, colour, bbox=self.page.halo())

    def _add_spots(self) -> None:
        left, top, _width, height = self.page.free
        for at, name in enumerate(self.chart.categories):
            lines = [name, *filter(None, self.chart.descriptions[at : at + 1])]
            lines += [f"{series.name}: {format_number(series.y[at])}" for series in self.chart.series]
            if self.total:
                share, cumulative = self.values[0][at] / self.total, self.running[0][at] / self.total
                lines += [f"{_('Share of the whole')}: {format_percent(share)}"]
                lines += [f"{_('Cumulative share')}: {format_percent(cumulative)}"]
            column = Rect(left + at * self.slot, top, self.slot, height)
            self.page.spots.append(Spot(column, "\n".join(lines), at))
