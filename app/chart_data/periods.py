"""Ready labels: months, weekdays and quarters."""

from functools import partial

from app.chart_data.columns import Column, rows_of
from app.chart_data.entry import write_cells
from app.editing.edit import Edit
from app.kinds.commands import Command
from resources.language import N_, _

PERIODS = {
    N_("Months"): N_("January;February;March;April;May;June;July;August;September;October;November;December"),
    N_("Weekdays"): N_("Monday;Tuesday;Wednesday;Thursday;Friday;Saturday;Sunday"),
    N_("Quarters"): N_("Quarter 1;Quarter 2;Quarter 3;Quarter 4"),
}


def write_periods(edit: Edit, chart: str, period: str) -> None:
    """Relabels the first rows and keeps their numbers. Further rows go if they hold none."""
    names = _(PERIODS[period]).split(";")
    write_cells(edit, chart, [Column("")], 0, [[name] for name in names])
    for row in rows_of(edit.project, chart)[len(names) :]:
        if not row.values:
            edit.delete(row.id)


def period_commands(chart: str, enabled: bool = True) -> list[Command]:
    return [
        Command(
            _(period), partial(write_periods, chart=chart, period=period), menu=_("Label the rows"), enabled=enabled
        )
        for period in PERIODS
    ]
