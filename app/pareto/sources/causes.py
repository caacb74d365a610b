"""An Ishikawa diagram's weights, or a cause tree's shares of the whole."""

import math
from typing import Any

from app.pareto.sources.source import Data, Source
from engine.causes.shares import Numbers, known_sum, total_weights, whole_shares
from engine.charts.pareto import Bar
from models.causes.records import CauseDiagram, CauseTree, Factor, Ishikawa
from models.causes.tree import FactorTree
from models.charts.records import Pareto
from models.project.project import Project
from resources.language import _


class CauseSource(Source[CauseDiagram]):
    record = CauseDiagram

    def measures(self, project: Project, document: CauseDiagram) -> dict[str, str]:
        if isinstance(document, CauseTree):
            return {"share": _("Share of the whole")}
        return {"weight": _("Weight")} if isinstance(document, Ishikawa) else {}

    def groups(self, measure: str) -> dict[str, str]:
        if measure == "weight":
            return {"second": _("Cause"), "first": _("Category"), "last": _("Deepest cause")}
        return {"last": _("Deepest cause"), "first": _("Direct cause")}

    def data(self, project: Project, document: CauseDiagram, chart: Pareto, result: Any) -> Data:
        tree = FactorTree(project, document.id)
        numbers = total_weights(tree) if isinstance(document, Ishikawa) else whole_shares(tree)
        top = chart.within or tree.root.id
        if top not in tree.children:
            return Data()
        deepest = tree.depth[top] + {"first": 1, "second": 2}.get(chart.group, math.inf)
        bars, unequal, waiting = [], [], tree.children[top][::-1]
        while waiting:
            factor = waiting.pop()
            own, below = numbers[factor.id], _sum_below(tree, numbers, factor)
            if own is not None and (below is None or tree.depth[factor.id] >= deepest):
                bars.append(Bar(factor.text or "…", own, key=factor.id))
            elif own is not None and below is not None:
                waiting += tree.children[factor.id][::-1]
                unequal += [] if math.isclose(own, below) else [factor.text]
        if not bars:
            return Data(note=_("These causes have no numbers yet. Enter them in “{name}”.").format(name=document.name))
        note = _("Not equal to the sum of their causes, which are shown instead: {names}.")
        return Data(bars, note.format(names="; ".join(unequal[:5])) if unequal else "")

    def finer(self, project: Project, chart: Pareto, key: str) -> dict[str, str] | None:
        return {"group": "first"} if project.children(Factor, "parent", key) else None


def _sum_below(tree: FactorTree, numbers: Numbers, factor: Factor) -> float | None:
    return known_sum(numbers[child.id] for child in tree.children[factor.id])
