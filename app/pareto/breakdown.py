"""Makes a bar into a Pareto chart of its own parts."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.documents import add_document, name_after
from app.pareto.binding import TAIL, binding_of, whole_chart
from app.pareto.ranking import own_data
from models.charts.records import ChartRow, Pareto
from models.notation.numbers import format_number
from models.project.problems import Place
from models.project.project import Project
from models.project.record import new_id
from resources.language import _


def breakdown_command(project: Project, chart: Pareto, key: str) -> Command:
    parts = _parts(project, chart, key)
    run = partial(_open, chart, parts or {})
    label = _("Break the bar down")
    return Command(label, run, icon="mdi6.arrow-expand-down", shortcut="Ctrl+B", enabled=bool(parts), caption=label)


def _parts(project: Project, chart: Pareto, key: str) -> dict[str, Any] | None:
    """The fields that make a chart show what is in the bar. A typed bar's parts are typed too."""
    if key == TAIL:
        return {"source": chart.id, "measure": TAIL, "within": None}
    whole = whole_chart(project, chart)
    same = {"source": whole.source, "measure": whole.measure, "within": key}
    if binding := binding_of(project, whole):
        finer = binding.source.finer(project, whole, key) if key else None
        return finer and same | finer
    return same if project.find(ChartRow, key) else None


def _open(chart: Pareto, parts: dict[str, Any], edit: Edit) -> Place:
    project = edit.project
    for existing in project.all(Pareto):
        if existing.is_breakdown and all(getattr(existing, name) == value for name, value in parts.items()):
            return Place(existing.id)
    whole = project[parts["within"]] if parts["within"] else None
    names = (getattr(whole, field, "") for field in ("label", "text", "name"))
    name = name_after(_("Breakdown"), next(filter(None, names), _("Other")))
    fresh = replace(chart, id=new_id(), name=name, title="", notes="", category_label="", is_breakdown=True, **parts)
    same_values = parts["measure"] in (TAIL, whole_chart(project, chart).measure)
    return Place(add_document(edit, fresh if same_values else replace(fresh, value_label="")).id)


def mismatch(project: Project, chart: Pareto) -> str:
    """Typed parts should add up to the bar that they break down."""
    row, parts = project.find(ChartRow, chart.within), own_data(project, chart).bars if chart.within else []
    if row is None or not parts or chart.measure:
        return ""
    bars = own_data(project, project.get(Pareto, row.chart)).bars
    bar = next((bar for bar in bars if bar.label.casefold() == row.label.casefold()), None)
    total = math.fsum(part.value for part in parts)
    if bar is None or math.isclose(total, bar.value):
        return ""
    message = _("the parts add up to {total}, but “{name}” is {value}")
    return message.format(total=format_number(total), name=row.label, value=format_number(bar.value))
