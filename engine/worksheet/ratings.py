"""Ratings on a scale, their product, and its band."""

import math
from collections.abc import Sequence

from models.worksheet.records import Band, Grade, Scale, Value


def grade_of(scale: Scale, value: Value | None) -> Grade | None:
    """None for a blank, for text and for a number that is not on the scale."""
    return next((grade for grade in scale.grades if grade.value == value), None)


def product(factors: Sequence[float | None]) -> float | None:
    known = [factor for factor in factors if factor is not None]
    return math.prod(known) if len(known) == len(factors) else None


def band_of(bands: Sequence[Band], value: float, largest: float) -> Band | None:
    reached = [band for band in bands if value >= band.start * largest]
    return max(reached, key=lambda band: band.start, default=None)
