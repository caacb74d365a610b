"""The Pareto chart's entry in the registry."""

import re
from collections.abc import Sequence
from typing import Any

from app.background.job import Job
from app.chart_data.columns import Column, Sheet, rows_of
from app.chart_data.descriptor import ChartKind, row_title
from app.chart_data.periods import period_commands
from app.chart_data.shaping import Range
from app.content.blocks import Block
from app.content.chart import ParetoChart
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import Options, Template
from app.kinds.fields import Field
from app.pareto.binding import bind, binding_of, whole_chart
from app.pareto.breakdown import breakdown_command, mismatch
from app.pareto.fields import pareto_fields
from app.pareto.ranking import data_of
from app.pareto.results import ParetoResults
from models.charts.records import AFTER, COUNT, UNIT_COST, ChartRow, Pareto
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from resources.language import N_, _

_UNIT_COST = re.compile(
    r"(?!.*(total|sum|%|общ|сумм|всего|итог))(?=.*(cost|price|стоим|цена|затрат|ущерб))"
    r".*\b(price|unit|each|one|per (case|item|piece)|цена|ед|единиц.|одно..?|шт)\b",
    re.IGNORECASE,
)
"""A plain "Cost" is as often a row's total, which must not be multiplied by its count."""
_AFTER = re.compile(r"(?!.*%).*(after|после|\b(19|20)\d\d\b)", re.IGNORECASE)


class ParetoKind(ChartKind[Pareto]):
    name = "pareto"
    title = N_("Pareto chart")
    purpose = N_("The few causes behind most of the trouble")
    icon = "mdi6.chart-bar"
    record = Pareto
    order = 60

    def templates(self) -> list[Template]:
        return [Template(_(self.title), lambda edit, name: edit.add(Pareto(name=name)))]

    def columns(self, chart: Pareto) -> list[Column]:
        count = _("Before") if chart.compare else _("Count") if chart.by_cost else chart.value_label or _("Count")
        return [
            Column(chart.category_label or _("Category")),
            Column(count, COUNT),
            *[Column(_("Cost of one"), UNIT_COST)] * chart.by_cost,
            *[Column(_("After"), AFTER)] * chart.compare,
        ]

    def understands(self, chart: Pareto, found: Range) -> bool:
        """A column of percentages or of total losses must not be taken for either of these."""
        if not found.headings:
            return found.width in (2, len(self.columns(chart)))
        further, patterns = found.headings[2:], ((), (_UNIT_COST,), (_AFTER,), (_UNIT_COST, _AFTER))
        return any(len(each) == len(further) and all(map(re.match, each, further)) for each in patterns)

    def pairings(self, first: str, second: str) -> dict[str, str]:
        return {
            _("Both: “{first}” is the count, “{second}” the cost of one").format(first=first, second=second): _(
                "Cost of one"
            ),
            _("Both: “{first}” before actions, “{second}” after").format(first=first, second=second): _("After"),
        }

    def widen(self, edit: Edit, chart: Pareto, width: int, headings: Sequence[str]) -> Pareto:
        """A third column without a heading is the state after actions."""
        by_cost, compare = chart.by_cost, chart.compare
        if width > 3:
            by_cost = compare = True
        elif width == 3 and (headings or not (by_cost or compare)):
            by_cost = bool(headings) and not _AFTER.match(headings[2])
            compare = not by_cost
        if headings:
            value = headings[1] if len(headings) == 2 and not by_cost else ""
            edit.update(chart, category_label=headings[0] or chart.category_label, value_label=value)
        return edit.update(chart, by_cost=by_cost, compare=compare)

    def sheet(self, project: Project, chart: Pareto, result: Any) -> Sheet:
        if not chart.measure:
            return super().sheet(project, chart, result)
        found = ParetoResults(project, chart, result)
        columns = [Column(found.category or _("Category")), Column(_("Before") if found.paired else found.value, 0)]
        rows = [
            ChartRow(
                id=bar.key, chart=chart.id, label=bar.label, values=(bar.value, "" if bar.after is None else bar.after)
            )
            for bar in found.ranking.bars
        ]
        return Sheet(columns + [Column(_("After"), 1)] * found.paired, rows, editable=False)

    def emptied(self, edit: Edit, chart: Pareto, found: Range) -> Pareto:
        """Further columns without headings are the ones that the chart has."""
        own = bind(edit, chart, None) if chart.measure else chart
        return own if found.width > 2 and not found.headings else edit.update(own, by_cost=False, compare=False)

    def chart(self, project: Project, chart: Pareto, result: Any) -> tuple[ParetoChart, list[str]]:
        return ParetoResults(project, chart, result).chart()

    def job(self, project: Project, document: Pareto, options: Options) -> Job | None:
        whole = whole_chart(project, document)
        binding = binding_of(project, whole)
        return binding.source.job(project, binding.document, whole.measure) if binding else None

    def needs_result(self, project: Project, chart: Pareto) -> bool:
        binding = binding_of(project, whole_chart(project, chart))
        return binding is not None and binding.source.calculated

    def results(self, project: Project, document: Pareto, result: Any) -> list[Block]:
        return ParetoResults(project, document, result).blocks()

    def summary(self, project: Project, document: Pareto, result: Any) -> list[dict[str, Any]]:
        return [ParetoResults(project, document, result).summary()]

    def problems(self, project: Project, document: Pareto) -> list[Problem]:
        if document.measure:
            note = "" if self.needs_result(project, document) else data_of(project, document, None).note
            found = []
        else:
            note = mismatch(project, document)
            found = self.cell_problems(project, document) + self._blanks(project, document)
        return [*found, Problem(Place(document.id), "", note, Severity.WARNING)] if note else found

    def _blanks(self, project: Project, chart: Pareto) -> list[Problem]:
        needed = [column for column in self.columns(chart) if column.slot in (COUNT, UNIT_COST)]
        cause = _("“{column}” is blank, so the row is left out")
        return [
            Problem(
                Place(chart.id, row.id, str(blank[0].slot)),
                row_title(number, row.label),
                cause.format(column=blank[0].heading),
                Severity.WARNING,
            )
            for number, row in enumerate(rows_of(project, chart.id), 1)
            if (row.label or row.values) and (blank := [each for each in needed if row.value(each.slot) == ""])
        ]

    def hint(self, project: Project, document: Pareto) -> str:
        if document.measure or len(project.users(ChartRow, document.id)) > 2:
            return ""
        return _("Type a category, Tab, its number, Enter; or paste from Excel; or pick a document under “Data from”.")

    def fields(self, project: Project, document: Pareto, place: Place) -> list[Field]:
        return pareto_fields(project, document)

    def opening(self, project: Project, chart: Pareto, key: str) -> Command:
        return breakdown_command(project, chart, key)

    def commands(self, project: Project, document: Pareto, place: Place) -> list[Command]:
        row = None if document.measure else project.find(ChartRow, place.field)

        def toggle_other(edit: Edit) -> None:
            if row:
                edit.update(row, other=not row.other)

        source = Place(document.source or "")
        last = Command(
            _("Keep last, as “other”"),
            toggle_other,
            icon="mdi6.page-last",
            enabled=row is not None,
            checked=bool(row and row.other),
        )
        return [
            self.opening(project, document, place.field),
            last,
            Command(_("Go to the source"), lambda _edit: source, enabled=bool(document.source)),
            *period_commands(document.id, enabled=not document.measure),
        ]


KINDS = [ParetoKind()]
