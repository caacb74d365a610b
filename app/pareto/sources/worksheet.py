"""A worksheet's RPN or criticality, summed by item, failure mode or cause."""

from typing import Any, Literal, cast

from app.pareto.sources.source import Data, Source
from app.worksheet.risks import RiskValue, risk_column, risk_values
from app.worksheet.sheet import sheet_of
from engine.charts.pareto import Bar
from models.charts.records import Pareto
from models.project.project import Project
from models.system.records import FailureMode, Item
from models.worksheet.records import Row, Worksheet
from resources.language import _

_FINER = {"item": "mode", "mode": "cause"}


class WorksheetSource(Source[Worksheet]):
    record = Worksheet
    has_after = True

    def measures(self, project: Project, document: Worksheet) -> dict[str, str]:
        sheet = sheet_of(project, document)
        key, _after = risk_column(sheet)
        return {"risk": " ".join(sheet.by_key[key].heading.split())} if key else {}

    def groups(self, measure: str) -> dict[str, str]:
        return {"mode": _("Failure mode"), "item": _("Item"), "cause": _("Cause")}

    def data(self, project: Project, document: Worksheet, chart: Pareto, result: Any) -> Data:
        risks = risk_values(project, document, cast(Literal["item", "mode", "cause"], chart.group))
        if chart.within:
            inside = {row.id for row in project.users(Row, chart.within)}
            risks = [risk for risk in risks if inside.intersection(risk.rows)]
        names = _distinct_names(project, risks, chart.group)
        bars = [Bar(names[risk.id], risk.before, risk.after, key=risk.id) for risk in risks if risk.before is not None]
        sheet = sheet_of(project, document)
        key = risk_column(sheet)[0]
        unrated = sum(sheet.reading(project.get(Row, id), key).number is None for risk in risks for id in risk.rows)
        return Data(bars, _("Rows left out for want of ratings: {count}.").format(count=unrated) if unrated else "")

    def finer(self, project: Project, chart: Pareto, key: str) -> dict[str, str] | None:
        return {"group": _FINER[chart.group]} if chart.group in _FINER and key in project else None


def _distinct_names(project: Project, risks: list[RiskValue], group: str) -> dict[str, str]:
    """Two modes called "Leaks" are told apart by their items, and two such causes by their modes."""
    counts: dict[str, int] = {}
    for risk in risks:
        counts[risk.name] = counts.get(risk.name, 0) + 1
    names = {}
    for risk in risks:
        row = project.get(Row, risk.rows[0])
        above = project.get(FailureMode, row.mode) if group == "cause" else project.get(Item, row.item)
        doubtful = group != "item" and above.name and (counts[risk.name] > 1 or not risk.name)
        names[risk.id] = f"{risk.name or '…'} ({above.name})" if doubtful else risk.name or "…"
    return names
