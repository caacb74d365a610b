"""The inspector's fields for a Pareto chart."""

from dataclasses import replace
from functools import partial

from app.chart_data.descriptor import title_fields
from app.editing.edit import Edit
from app.kinds.fields import Field, Input, choice_field, flag_field, heading
from app.pareto.binding import bind, binding_of, measures_of, whole_chart
from models.charts.records import Pareto
from models.notation.numbers import format_number, parse_number
from models.project.problems import InputError
from models.project.project import Project
from models.project.records import Document
from resources.language import _


def pareto_fields(project: Project, chart: Pareto) -> list[Field]:
    binding = binding_of(project, whole_chart(project, chart))
    fields = [_source_field(project, chart)]
    if binding and not chart.is_breakdown:
        measures, groups = measures_of(project, binding.document), binding.source.groups(chart.measure)
        if len(measures) > 1:
            rebind = partial(_set_measure, chart, binding.document)
            fields.append(Field("measure", _("Rank by"), chart.measure, rebind, Input.CHOICE, measures))
        if len(groups) > 1:
            fields.append(choice_field(chart, "group", _("One bar for each"), groups))
    if not chart.measure:
        fields.append(_cost_field(chart))
    if binding is None or binding.source.has_after:
        fields.append(flag_field(chart, "compare", _("Before and after actions")))
    return [
        *fields,
        Field("most_bars", _("Most bars"), str(chart.most_bars or ""), partial(_set_most, chart), placeholder=_("all")),
        Field("guide", _("Guide line, %"), format_number(chart.guide * 100), partial(_set_guide, chart)),
        heading(_("Labels")),
        *title_fields(chart),
    ]


def _source_field(project: Project, chart: Pareto) -> Field:
    def choose(edit: Edit, id: str) -> None:
        if id != current:
            bind(edit, chart, edit.project.find(Document, id))

    current = chart.source or ("gone" if chart.measure else "")
    options = {"": _("Its own table")} | ({"gone": _("A deleted document")} if current == "gone" else {})
    options |= {each.id: each.name for each in project.documents() if each.id == current or measures_of(project, each)}
    return Field("source", _("Data from"), current, choose, Input.CHOICE, options)


def _cost_field(chart: Pareto) -> Field:
    """A label such as "Cases" would be untrue of costs, and the other way round."""

    def toggle(edit: Edit, value: str) -> None:
        edit.update(chart, by_cost=bool(value), value_label="")

    return replace(flag_field(chart, "by_cost", _("Weight by cost")), apply=toggle)


def _set_measure(chart: Pareto, document: Document, edit: Edit, measure: str) -> None:
    bind(edit, chart, document, measure)


def _set_most(chart: Pareto, edit: Edit, text: str) -> None:
    most = parse_number(text) if text.strip() else 0.0
    if not most.is_integer() or most == 1 or not 0 <= most <= 1e6:
        raise InputError(_("give a whole number from 2 up, or leave it blank to show every bar"))
    edit.update(chart, most_bars=int(most))


def _set_guide(chart: Pareto, edit: Edit, text: str) -> None:
    percent = parse_number(text.strip().removesuffix("%"))
    if not 1 <= percent <= 100:
        raise InputError(_("give a percentage from 1 to 100"))
    edit.update(chart, guide=percent / 100)
