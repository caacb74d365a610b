"""The radial chart's entry in the registry."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from app.chart_data.columns import Column, rows_of
from app.chart_data.descriptor import ChartKind, title_fields
from app.chart_data.periods import PERIODS, period_commands, write_periods
from app.chart_data.shaping import Range
from app.content.blocks import Block
from app.content.chart import Axis, RadialChart, Series
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import Template
from app.kinds.fields import Field, flag_field, heading
from app.radial.results import plotted_rows, radial_blocks, radial_summary, readings
from app.radial.series import MOST_SERIES, series_commands, series_fields, series_names
from models.charts.records import Radial
from models.project.problems import Place, Problem
from models.project.project import Project
from resources.language import N_, _


class RadialKind(ChartKind[Radial]):
    name = "radial"
    title = N_("Radial chart")
    purpose = N_("How cases spread over months, weekdays or quarters")
    icon = "mdi6.spider-web"
    record = Radial
    order = 61

    def templates(self) -> list[Template]:
        def create(period: str, edit: Edit, _name: str) -> Radial:
            chart = edit.add(Radial(name=_(self.title)))
            if period:
                write_periods(edit, chart.id, period)
            return chart

        return [Template(_(period) or _("Any labels"), partial(create, period)) for period in (*PERIODS, "")]

    def columns(self, chart: Radial) -> list[Column]:
        series = (Column(name, slot) for slot, name in enumerate(series_names(chart)))
        return [Column(chart.category_label or _("Period")), *series]

    def understands(self, chart: Radial, found: Range) -> bool:
        return found.width <= MOST_SERIES + 1

    def emptied(self, edit: Edit, chart: Radial, found: Range) -> Radial:
        return edit.update(chart, series=chart.series[: found.width - 1])

    def widen(self, edit: Edit, chart: Radial, width: int, headings: Sequence[str]) -> Radial:
        series = [*chart.series, *[""] * (min(width - 1, MOST_SERIES) - len(chart.series))]
        named = headings[1 : len(series) + 1]
        return edit.update(chart, series=(*named, *series[len(named) :]))

    def chart(self, project: Project, chart: Radial, result: Any) -> tuple[RadialChart, list[str]]:
        rows, found = plotted_rows(project, chart), readings(project, chart)
        block = RadialChart(
            chart.title or chart.name,
            Axis(chart.category_label),
            Axis(chart.value_label),
            [
                Series(each.name, range(len(rows)), [math.nan if y is None else y for y in each.values])
                for each in found
            ],
            [row.label for row in rows],
            chart.value_labels,
            [each.mean for each in found] if chart.mean_circles else (),
        )
        return block, [row.id for row in rows]

    def results(self, project: Project, document: Radial, result: Any) -> list[Block]:
        return radial_blocks(project, document)

    def summary(self, project: Project, document: Radial, result: Any) -> list[dict[str, Any]]:
        return [radial_summary(project, document)]

    def problems(self, project: Project, document: Radial) -> list[Problem]:
        return self.cell_problems(project, document)

    def hint(self, project: Project, document: Radial) -> str:
        if any(row.values for row in rows_of(project, document.id)):
            return ""
        return _("Type a number for each period, or paste a table from Excel with Ctrl+V. Each column is a series.")

    def fields(self, project: Project, document: Radial, place: Place) -> list[Field]:
        circles = flag_field(document, "mean_circles", _("A circle at the mean"))
        return [*title_fields(document), circles, heading(_("Names of the series")), *series_fields(document)]

    def commands(self, project: Project, document: Radial, place: Place) -> list[Command]:
        return [*series_commands(document), *period_commands(document.id)]


KINDS = [RadialKind()]
