"""A Pareto chart's bars and wording, whether they come from its own rows or from a source."""

from collections.abc import Sequence
from typing import Any

from app.chart_data.columns import rows_of, sound
from app.pareto.binding import TAIL, binding_of, whole_chart
from app.pareto.sources.source import Data
from engine.charts.pareto import Bar, Ranking, merged, ranked, summed
from models.charts.records import AFTER, COUNT, UNIT_COST, Pareto
from models.project.project import Project
from resources.language import _


def own_data(project: Project, chart: Pareto) -> Data:
    """Rows with one label make one bar, so that a log of cases can be pasted as it is."""
    keyed, left_out = [], 0
    for row in rows_of(project, chart.id):
        count, after = sound(row.value(COUNT)), sound(row.value(AFTER))
        cost = sound(row.value(UNIT_COST)) if chart.by_cost else 1.0
        if count is not None and cost is not None:
            bar = Bar(row.label, count * cost, None if after is None else after * cost, row.other, row.id)
            keyed.append((row.label.casefold() or row.id, bar))
        elif row.label or row.values:
            left_out += 1
    note = _("Rows left out for want of a usable number: {count}.").format(count=left_out)
    return Data(summed(keyed), note if left_out else "")


def data_of(project: Project, chart: Pareto, result: Any) -> Data:
    if not chart.measure:
        return own_data(project, chart)
    if chart.measure == TAIL and (whole := project.find(Pareto, chart.source)):
        bars, note = data_of(project, whole, result)
        return Data(ranked(bars).fold(whole.most_bars)[1], note)
    binding = binding_of(project, chart)
    if binding is None:
        return Data(note=_("The document that this chart followed is gone, or no longer has these figures."))
    if chart.is_breakdown and chart.within is None:
        return Data(note=_("What this chart broke down has been deleted."))
    return binding.source.data(project, binding.document, chart, result)


def compares(project: Project, chart: Pareto) -> bool:
    binding = binding_of(project, whole_chart(project, chart))
    return chart.compare and (binding is None or binding.source.has_after)


def wording(project: Project, chart: Pareto) -> tuple[str, str]:
    """What the categories and the values are called: the user's words, or else the source's."""
    whole = whole_chart(project, chart)
    category, value = "", _("Cost") if whole.by_cost else _("Count")
    if binding := binding_of(project, whole):
        category = binding.source.groups(whole.measure)[whole.group]
        value = binding.source.measures(project, binding.document)[whole.measure]
    return chart.category_label or category, chart.value_label or value


def drawn_bars(ranking: Ranking, most: int) -> Sequence[Bar]:
    kept, tail = ranking.fold(most)
    if not tail:
        return kept
    return [
        *kept,
        merged(tail)._replace(label=_("Other ({count})").format(count=len(tail)), other=True, key=TAIL, description=""),
    ]
