"""An axis's range and ticks, and their labels around a plot."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from matplotlib.ticker import MaxNLocator

from app.charts.looks import Stroke
from app.charts.page import SIZE, SMALL, Page, fitted, widest
from app.content.chart import Axis
from app.drawing.text import line_height
from models.notation.numbers import decimal_mark, format_number

_LARGEST = 1e300
_SMALLEST = 1e-280


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]
    logarithmic: bool = False

    def share(self, value: float) -> float:
        """0 at the low end and 1 at the high one; NaN for what the axis cannot show."""
        if not can_show(value, self.logarithmic):
            return math.nan
        if self.logarithmic:
            return (math.log(value) - math.log(self.low)) / (math.log(self.high) - math.log(self.low))
        return (value - self.low) / (self.high - self.low)


def can_show(value: float, logarithmic: bool) -> bool:
    return abs(value) < _LARGEST and (value > _SMALLEST or not logarithmic)


def tick_text(value: float, digits: int = 10) -> str:
    return format_number(float(value), digits).removeprefix("1·")


def round_ticks(low: float, high: float, most: int, *, whole: bool = False) -> list[tuple[float, str]]:
    found = MaxNLocator(max(most, 2), steps=[1, 2, 5, 10], integer=whole).tick_values(low, high)
    slack = (high - low) * 1e-9
    values = [0.0 if abs(value) < slack else float(value) for value in found if low - slack <= value <= high + slack]
    if 1e-3 <= max(map(abs, values), default=0) < 1:
        # 0.0005 under 0.001, not 5·10⁻⁴.
        return [(value, f"{value:.14f}".rstrip("0").rstrip(".").replace(".", decimal_mark())) for value in values]
    return [(value, tick_text(value)) for value in values]


def _decade_ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    factors = (1, 2, 5) if 3 * math.log10(high / low) <= most else (1,)
    step = max(1, math.ceil(math.log10(high / low) / max(most, 2)))
    values = [float(f"{factor}e{power}") for power in range(first, last + 1) if power % step == 0 for factor in factors]
    ticks = [(value, tick_text(value)) for value in values if low <= value <= high]
    return ticks if len(ticks) > 2 else round_ticks(low, high, most)


def scale_for(axis: Axis, values: Sequence[float], most_ticks: int, margin: float) -> Scale:
    values = [*values, *([] if axis.low is None else [axis.low])]
    shown = [value for value in values if can_show(value, axis.logarithmic)] or [1.0]
    low, high = _padded(min(shown), max(shown), axis.logarithmic, margin)
    if axis.low is not None and can_show(axis.low, axis.logarithmic) and axis.low < high:
        low = axis.low
    if axis.high is not None and can_show(axis.high, axis.logarithmic) and axis.high > low:
        high = axis.high
    if axis.ticks:
        return Scale(low, high, [tick for tick in axis.ticks if low <= tick[0] <= high], axis.logarithmic)
    return Scale(
        low, high, (_decade_ticks if axis.logarithmic else round_ticks)(low, high, most_ticks), axis.logarithmic
    )


def _padded(low: float, high: float, logarithmic: bool, margin: float) -> tuple[float, float]:
    if logarithmic:
        factor = 2.0 if high < low * (1 + 1e-9) else math.exp((math.log(high) - math.log(low)) * margin)
        return low / min(factor, 1e6), high * min(factor, 1e6)
    if high - low <= max(abs(high) * 1e-12, _SMALLEST):
        return (min(0.0, 1.1 * low), max(0.0, 1.1 * high)) if abs(high) > _SMALLEST else (0.0, 1.0)
    room = (high - low) * margin
    # A quantity that nearly reaches zero starts there.
    return (0.0 if 0 <= low <= 4 * room else low - room), high + room


def side_title(page: Page, text: str, height: float, *, right: bool = False) -> float:
    """Writes an axis's title upright at the edge of the free area, and returns the width that it took."""
    lines = fitted(text, height, 2)
    if not lines:
        return 0
    width = len(lines) * line_height(SIZE)
    x = page.free.x + (page.free.width - width / 2 if right else width / 2)
    page.text((x, page.free.y + height / 2), lines, colour="muted", rotation=90)
    return width + 6


def bottom_title(page: Page, text: str) -> None:
    if lines := fitted(text, page.free.width - 60, 2):
        page.text((page.free.centre[0], page.free.y + page.free.height), lines, colour="muted", va="bottom")
        page.take(bottom=len(lines) * line_height(SIZE) + 3)


def ticks_width(scale: Scale) -> float:
    return widest([text for _value, text in scale.ticks], SMALL) + 7


def draw_levels(page: Page, scale: Scale) -> None:
    """The vertical axis's labels, with a faint line across the plot at each."""
    x, top, width, height = page.free
    last = math.inf
    for value, text in scale.ticks:
        y = top + height * (1 - scale.share(value))
        page.line([(x, y), (x + width, y)], Stroke(page.palette["rule"], weight=0.6), zorder=-1)
        if abs(last - y) >= SMALL:
            page.text((x - 6, y), [text], SMALL, ha="right")
            last = y
