"""A chart is rows of a label and numbers. A Pareto chart can take its bars from another document instead."""

from dataclasses import dataclass

from models.project.record import link, owner, record
from models.project.records import Document, Ordered

Value = float | str
"""Blank text is an unknown number. Other text is a mistake that is kept and flagged."""

COUNT, UNIT_COST, AFTER = range(3)
"""Where a Pareto row keeps each number. A radial row has one for each series."""


@record("chart_row")
class ChartRow(Ordered):
    chart: str = owner()
    label: str = ""
    values: tuple[Value, ...] = ()
    other: bool = False
    """In a Pareto chart, it stays last whatever its size."""

    def value(self, slot: int) -> Value:
        return self.values[slot] if slot < len(self.values) else ""


@dataclass(frozen=True, slots=True, kw_only=True)
class DataChart(Document):
    title: str = ""
    """Blank for the document's name."""
    category_label: str = ""
    value_label: str = ""
    value_labels: bool = True


@record("pareto")
class Pareto(DataChart):
    by_cost: bool = False
    compare: bool = False
    """Show the values after actions beside those before."""
    guide: float = 0.8
    most_bars: int = 15
    """The rest are folded into one; 0 shows all."""
    measure: str = ""
    """What is taken from the source; blank for the chart's own rows."""
    source: str | None = link()
    group: str = ""
    """What one bar stands for in the source."""
    is_breakdown: bool = False
    within: str | None = link()
    """The record behind the bar that this chart breaks down."""


@record("radial")
class Radial(DataChart):
    series: tuple[str, ...] = ("",)
    """Their names."""
    mean_circles: bool = True
