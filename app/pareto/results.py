"""A Pareto chart as blocks and as JSON. The table and the JSON list every category, folded or not."""

import math
from typing import Any

from app.content.blocks import Block, Cell, Fact, Facts, Heading, Paragraph, Table
from app.content.chart import Axis, ParetoChart, Series
from app.pareto.binding import TAIL
from app.pareto.ranking import compares, data_of, drawn_bars, wording
from engine.charts.pareto import merged, ranked
from models.charts.records import Pareto
from models.notation.percent import format_percent
from models.project.project import Project
from resources.language import _


class ParetoResults:
    def __init__(self, project: Project, chart: Pareto, result: Any) -> None:
        self.document = chart
        bars, self.note = data_of(project, chart, result)
        self.ranking = ranked(bars, chart.guide)
        self.paired = compares(project, chart)
        self.category, self.value = wording(project, chart)

    def chart(self) -> tuple[ParetoChart, list[str]]:
        document, bars = self.document, drawn_bars(self.ranking, self.document.most_bars)
        places = range(len(bars))
        series = [Series(_("Before") if self.paired else self.value, places, [bar.value for bar in bars])]
        if self.paired:
            series.append(Series(_("After"), places, [math.nan if bar.after is None else bar.after for bar in bars]))
        # The folded bar is mostly trivial, even where the vital few reach into it.
        vital = min(self.ranking.vital, sum(bar.key != TAIL for bar in bars))
        drawn = ParetoChart(
            document.title or document.name,
            Axis(self.category),
            Axis(self.value),
            series,
            [bar.label for bar in bars],
            document.value_labels,
            vital,
            document.guide,
            [bar.description for bar in bars],
        )
        return drawn, [bar.key for bar in bars]

    def blocks(self) -> list[Block]:
        note = [Paragraph(_("Note"), self.note)] if self.note else []
        return [*note, self._facts(), self._table()] if self.ranking.bars else [*note]

    def _facts(self) -> Facts:
        ranking = self.ranking
        facts = [Fact(_("Total"), ranking.total)]
        if ranking.vital:
            share = format_percent(ranking.cumulative[ranking.vital - 1])
            text = _("{count} of {all}, making {share}").format(count=ranking.vital, all=len(ranking.bars), share=share)
            facts.append(Fact(_("Vital few"), text))
        if self.paired:
            facts.append(Fact(_("Total after actions"), merged(ranking.bars).after))
        return Facts(_("Results"), facts)

    def _table(self) -> Table:
        ranking = self.ranking
        headings = [Heading(_("No."), 6), Heading(self.category or _("Category"), 30), Heading(self.value)]
        headings += [Heading(_("Share, %"), digits=4), Heading(_("Cumulative, %"), digits=4), Heading(_("Vital few"))]
        headings += [Heading(_("After"))] * self.paired
        described = any(bar.description for bar in ranking.bars)
        headings += [Heading(_("Description"), 60)] * described
        rows = []
        for at, bar in enumerate(ranking.bars):
            percents = (
                None if each[at] is None else 100 * (each[at] or 0) for each in (ranking.shares, ranking.cumulative)
            )
            values = [at + 1, bar.label, bar.value, *percents, _("yes") if at < ranking.vital else ""]
            rows.append([Cell(value) for value in values + [bar.after] * self.paired + [bar.description] * described])
        return Table(
            _("Ranking"), headings, rows, [(bar.key,) for bar in ranking.bars], caption=_("Categories in falling order")
        )

    def summary(self) -> dict[str, Any]:
        ranking = self.ranking
        categories = [
            {
                "name": bar.label,
                "value": bar.value,
                "after": bar.after if self.paired else None,
                "share": ranking.shares[at],
                "cumulative": ranking.cumulative[at],
                "vital": at < ranking.vital,
                "other": bar.other,
            }
            for at, bar in enumerate(ranking.bars)
        ]
        return {"total": ranking.total if categories else None, "categories": categories, "note": self.note}
