"""A fault tree's cut sets, or its events by importance."""

import math
from typing import Any

from app.background.job import Job
from app.fault_tree.analysis import tree_job
from app.kinds.descriptor import Options
from app.pareto.sources.source import Data, Source
from app.quantification.tables import in_code_order
from engine.charts.pareto import Bar
from engine.fault_tree.results import CutSet, TreeResult
from engine.quantification.common_cause import failing_in
from models.charts.records import Pareto
from models.fault_tree.records import Event, FaultTree
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _

CUT_SETS = "cut_sets"


class FaultTreeSource(Source[FaultTree]):
    record = FaultTree
    calculated = True

    def measures(self, project: Project, document: FaultTree) -> dict[str, str]:
        return {
            CUT_SETS: _("Probability of the cut set"),
            "fussell_vesely": _("Fussell–Vesely importance"),
            "criticality": _("Criticality importance"),
            "birnbaum": _("Birnbaum importance"),
        }

    def groups(self, measure: str) -> dict[str, str]:
        return {"cut_set": _("Minimal cut set")} if measure == CUT_SETS else {"event": _("Event")}

    def job(self, project: Project, document: FaultTree, measure: str) -> Job | None:
        """Whatever limits the tree sets for its own results: shares are of all its cut sets."""
        asked = Options(importance=measure != CUT_SETS, gate_probabilities=False, over_time=False, from_document=False)
        return tree_job(project, document, asked)

    def data(self, project: Project, document: FaultTree, chart: Pareto, result: Any) -> Data:
        if result is None or result.probability is None:
            return Data(note=_("The fault tree is unfinished, or some of its events have no probability."))
        return _cut_sets(project, chart, result) if chart.measure == CUT_SETS else _importance(project, chart, result)

    def finer(self, project: Project, chart: Pareto, key: str) -> dict[str, str] | None:
        """An event's bar breaks down into the cut sets that hold it."""
        return {"measure": CUT_SETS, "group": "cut_set"} if chart.measure != CUT_SETS and key in project else None


def _name(project: Project, id: str) -> str:
    names = [event.label or event.name for event in (project.get(Event, each) for each in failing_in(id))]
    return names[0] if len(names) == 1 else _("Common cause: {events}").format(events=", ".join(names))


def _cut_set_bar(project: Project, cut_set: CutSet) -> Bar:
    """Named by codes: several descriptions together would not fit under a bar."""
    events = in_code_order(project, cut_set.events)
    codes = " · ".join(code for code, _id in events) or _("(the top event is certain)")
    description = "; ".join(_name(project, id) for _code, id in events)
    return Bar(codes, cut_set.probability or 0.0, key=f"cut set {codes}", description=description)


def _cut_sets(project: Project, chart: Pareto, result: TreeResult) -> Data:
    bars = [_cut_set_bar(project, each) for each in result.cut_sets if not chart.within or chart.within in each.events]
    unlisted = (result.cut_set_count or 0) - len(result.cut_sets)
    if not unlisted:
        return Data(bars)
    if chart.within or result.rare_event is None:
        return Data(
            bars, _("Only the {count} most probable cut sets were searched.").format(count=len(result.cut_sets))
        )
    rest = max(0.0, result.rare_event - math.fsum(bar.value for bar in bars))
    label = _("Further cut sets ({count})").format(count=format_number(unlisted))
    return Data([*bars, Bar(label, rest, other=True, key="further cut sets")])


def _importance(project: Project, chart: Pareto, result: TreeResult) -> Data:
    values = {id: getattr(each, chart.measure) for id, each in (result.importance or {}).items()}
    bars = [Bar(_name(project, id), value, key=id) for id, value in values.items() if value is not None and value >= 0]
    missing = len(values) - len(bars)
    note = _("Events left out, as their importance is negative or undefined: {count}.").format(count=missing)
    notes = [note] if missing else []
    if chart.measure == "fussell_vesely" and any(each.approximate for each in (result.importance or {}).values()):
        notes.append(_("Some values are approximate: they are sums over cut sets."))
    return Data(sorted(bars, key=lambda bar: bar.label), " ".join(notes))
