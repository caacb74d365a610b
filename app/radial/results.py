"""A radial chart's figures, as blocks and as JSON."""

from statistics import fmean
from typing import Any, NamedTuple

from app.chart_data.columns import rows_of, sound
from app.content.blocks import Block, Cell, Fact, Facts, Heading, Table
from app.radial.series import series_names
from models.charts.records import ChartRow, Radial
from models.project.project import Project
from resources.language import _


class Reading(NamedTuple):
    name: str
    values: list[float | None]
    mean: float | None
    """Of the periods that have a number: a blank is not a zero."""

    def is_above_mean(self, at: int) -> bool:
        value = self.values[at]
        return value is not None and self.mean is not None and value > self.mean * (1 + 1e-12)


def plotted_rows(project: Project, chart: Radial) -> list[ChartRow]:
    return [row for row in rows_of(project, chart.id) if row.label or row.values]


def readings(project: Project, chart: Radial) -> list[Reading]:
    rows, found = plotted_rows(project, chart), []
    for slot, name in enumerate(series_names(chart)):
        values = [sound(row.value(slot)) for row in rows]
        known = [value for value in values if value is not None]
        found.append(Reading(name, values, fmean(known) if known else None))
    return found


def radial_blocks(project: Project, chart: Radial) -> list[Block]:
    rows, found = plotted_rows(project, chart), readings(project, chart)
    label = _("Mean: {series}") if len(found) > 1 else _("Mean value")
    facts = [Fact(label.format(series=each.name), each.mean) for each in found]
    headings = [Heading(chart.category_label or _("Period"), 24), *(Heading(each.name) for each in found)]
    headings.append(Heading(_("Above the mean"), 24))
    lines = []
    for at, row in enumerate(rows):
        above = [each.name if len(found) > 1 else _("yes") for each in found if each.is_above_mean(at)]
        lines.append([Cell(row.label), *(Cell(each.values[at]) for each in found), Cell(", ".join(above))])
    table = Table(_("Values"), headings, lines, [(row.id,) for row in rows], caption=_("Values by period"))
    return [Facts(_("Results"), facts), table]


def radial_summary(project: Project, chart: Radial) -> dict[str, Any]:
    series = [each._asdict() for each in readings(project, chart)]
    return {"periods": [row.label for row in plotted_rows(project, chart)], "series": series}
