"""Adds, names and removes a radial chart's series."""

from functools import partial

from app.chart_data.columns import rows_of
from app.editing.edit import Edit
from app.kinds.commands import Choice, Command
from app.kinds.fields import Field
from models.charts.records import Radial
from resources.language import _

MOST_SERIES = 12


def _default_name(slot: int) -> str:
    return _("Series {number}").format(number=slot + 1)


def series_names(chart: Radial) -> list[str]:
    if chart.series == ("",):
        return [chart.value_label or _("Value")]
    return [name or _default_name(slot) for slot, name in enumerate(chart.series)]


def series_fields(chart: Radial) -> list[Field]:
    def rename(slot: int, edit: Edit, name: str) -> None:
        series = edit.project.get(Radial, chart.id).series
        edit.update(chart, series=(*series[:slot], name.strip(), *series[slot + 1 :]))

    named = enumerate(chart.series)
    return [Field(f"series{slot}", _default_name(slot), name, partial(rename, slot)) for slot, name in named]


def series_commands(chart: Radial) -> list[Command]:
    def add(edit: Edit) -> None:
        edit.update(chart, series=(*chart.series, ""))

    def remove(slot: int, edit: Edit) -> None:
        edit.update(chart, series=chart.series[:slot] + chart.series[slot + 1 :])
        for row in rows_of(edit.project, chart.id):
            edit.update(row, values=row.values[:slot] + row.values[slot + 1 :])

    def removable() -> list[Choice]:
        return [Choice(name, partial(remove, slot)) for slot, name in enumerate(series_names(chart))]

    count = len(chart.series)
    return [
        Command(_("Add a series"), add, icon="mdi6.table-column-plus-after", enabled=count < MOST_SERIES),
        Command(_("Remove a series…"), choices=removable, icon="mdi6.table-column-remove", enabled=count > 1),
    ]
