"""A chart as data, so that it can be drawn by matplotlib and also written as a native Excel chart."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from app.content.blocks import Block


class Style(StrEnum):
    LINE = "line"
    DASHED = "dashed"
    STEPS = "steps"
    POINTS = "points"
    BARS = "bars"


@dataclass(frozen=True)
class Series:
    name: str
    x: Sequence[float]
    y: Sequence[float]
    style: Style = Style.LINE


@dataclass(frozen=True)
class Axis:
    label: str = ""
    logarithmic: bool = False


@dataclass(frozen=True)
class Chart(Block):
    x_axis: Axis
    y_axis: Axis
    series: Sequence[Series]
