"""Ratings on a scale, their product and its band, matrices, and the grades that a probability suggests."""

import math
from collections.abc import Sequence

from models.worksheet.forms import Value
from models.worksheet.records import Band, Grade, Lookup


def product(factors: Sequence[Value | None]) -> float | None:
    known = [factor for factor in factors if isinstance(factor, int | float)]
    return float(math.prod(known)) if len(known) == len(factors) else None


def band_start(band: Band, largest: float) -> float:
    # Rounded, so that a bound typed as 35 of 125 comes back as 35 and not a hair above it.
    return round(band.start * largest, 9)


def band_of(bands: Sequence[Band], value: float, largest: float) -> Band | None:
    reached = [band for band in bands if value >= band_start(band, largest)]
    return max(reached, key=lambda band: band.start, default=None)


def place_on(axis: Sequence[Value], value: Value | None) -> int | None:
    """The index of a choice, or of the range that holds a score."""
    if value is None or isinstance(value, str):
        return axis.index(value) if value in axis else None
    reached = [bound for bound in axis if not isinstance(bound, str) and bound <= value]
    return axis.index(max(reached)) if reached else None


def look_up(lookup: Lookup, values: Sequence[Value | None]) -> str | None:
    index = 0
    for axis, value in zip(lookup.axes, values, strict=True):
        place = place_on(axis, value)
        if place is None:
            return None
        index = index * len(axis) + place
    return lookup.entries[index] or None


def suggested(grades: Sequence[Grade], number: float) -> list[Grade]:
    """Every grade whose range holds the number; in a gap between ranges, those on either side of it."""
    ranges = [(grade, grade.low, math.inf if grade.high is None else grade.high) for grade in grades]
    known = [(grade, low, high) for grade, low, high in ranges if low is not None]
    fitting = [grade for grade, low, high in known if low <= number < high and not (grade.above and number == low)]
    if fitting:
        return fitting
    below = max((high for _grade, _low, high in known if high <= number), default=None)
    above = min((low for _grade, low, _high in known if low >= number), default=None)
    return [grade for grade, low, high in known if high == below or low == above]
