"""A chart as data, so that it can be drawn by matplotlib and also written as a native Excel chart."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from app.content.blocks import Block


class Style(StrEnum):
    LINE = "line"
    DASHED = "dashed"
    STEPS = "steps"
    """Each value holds until the next x."""
    POINTS = "points"
    BARS = "bars"


@dataclass(frozen=True)
class Series:
    """NaN is an unknown value and leaves a gap. A series without a name stays out of the legend."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    style: Style = Style.LINE


@dataclass(frozen=True)
class Axis:
    label: str = ""
    logarithmic: bool = False
    ticks: Sequence[tuple[float, str]] = ()
    """Positions with their texts, instead of round numbers: for names, or for probability paper."""
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Chart(Block):
    x_axis: Axis
    y_axis: Axis
    series: Sequence[Series]


@dataclass(frozen=True)
class CategoryChart(Chart):
    """Every series has one value for each category."""

    categories: Sequence[str] = ()
    value_labels: bool = True


@dataclass(frozen=True)
class ParetoChart(CategoryChart):
    """The categories are in their final order. A second series is the state after actions."""

    vital: int = 0
    """How many of the first bars are the vital few."""
    guide: float = 0.8
    descriptions: Sequence[str] = ()
    """More about each category, for its tooltip."""


@dataclass(frozen=True)
class RadialChart(CategoryChart):
    means: Sequence[float | None] = ()
    """For each series, where its circle goes."""
