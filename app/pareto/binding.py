"""Which document a Pareto chart follows. It holds no copy: its bars are read from the source each time."""

from typing import Any, NamedTuple

from app.editing.edit import Edit
from app.pareto.sources.causes import CauseSource
from app.pareto.sources.fault_tree import FaultTreeSource
from app.pareto.sources.source import Source
from app.pareto.sources.worksheet import WorksheetSource
from models.charts.records import Pareto
from models.project.project import Project
from models.project.records import Document

TAIL = "tail"
"""The measure of a chart that opens out another's folded bar, and that bar's key."""

_SOURCES: tuple[Source[Any], ...] = (WorksheetSource(), FaultTreeSource(), CauseSource())


class Binding(NamedTuple):
    source: Source[Any]
    document: Document


def source_for(document: Document | None) -> Source[Any] | None:
    return next((source for source in _SOURCES if isinstance(document, source.record)), None)


def measures_of(project: Project, document: Document) -> dict[str, str]:
    source = source_for(document)
    return source.measures(project, document) if source else {}


def whole_chart(project: Project, chart: Pareto) -> Pareto:
    """The chart itself, or the one whose tail it shows."""
    while chart.measure == TAIL and (whole := project.find(Pareto, chart.source)):
        chart = whole
    return chart


def binding_of(project: Project, chart: Pareto) -> Binding | None:
    """None for a chart with rows of its own, and for one whose source is gone or has nothing to rank."""
    document = project.find(Document, chart.source)
    source = source_for(document)
    if document and source and chart.measure in source.measures(project, document):
        return Binding(source, document) if chart.group in source.groups(chart.measure) else None
    return None


def bind(edit: Edit, chart: Pareto, document: Document | None, measure: str = "") -> Pareto:
    """With None it goes back to its own rows, which were kept. The old axis labels would be untrue of the new bars."""
    source, group = source_for(document), ""
    if source and document:
        measure = measure or next(iter(source.measures(edit.project, document)))
        group = next(iter(source.groups(measure)))
    edit.update(chart, category_label="", value_label="")
    id = document.id if document else None
    return edit.update(chart, source=id, measure=measure, group=group, is_breakdown=False, within=None)
