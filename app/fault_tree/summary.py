"""A fault tree's entry in `analyze --json`. What was not asked for is null."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from app.fault_tree.results import result_warnings
from app.quantification.tables import in_code_order
from engine.fault_tree.results import Importance
from engine.quantification.outcomes import Study, TimeCurve, Uncertainty
from models.fault_tree.records import FaultTree, Gate
from models.project.project import Project

_NUMBERS = ("probability", "seconds", "rare_event", "upper_bound", "cut_set_count", "total_cut_sets", "coherent")
_PARTS = ("cut_sets_by_order", "importance", "gates", "over_time", "uncertainty", "settings")


def result_summary(project: Project, tree: FaultTree, result: Study | None) -> dict[str, Any]:
    entry = {"top": project.get(Gate, tree.top).name} | {key: getattr(result, key, None) for key in _NUMBERS}
    if result is None:
        return entry | {"cut_sets": [], "notes": []} | dict.fromkeys(_PARTS)
    orders, gates = result.count_by_order, result.gate_probabilities
    return entry | {
        "cut_sets_by_order": None if orders is None else {str(at): count for at, count in enumerate(orders) if count},
        "cut_sets": [
            {"events": [code for code, _id in in_code_order(project, each.events)], "probability": each.probability}
            for each in result.cut_sets
        ],
        "importance": None if result.importance is None else _importance(project, result.importance),
        "gates": gates and {gate.name: value for id, value in gates.items() if (gate := project.find(Gate, id))},
        "over_time": result.curve and _curve(result.curve),
        "uncertainty": result.uncertainty and _uncertainty(result.uncertainty),
        "settings": _settings(result),
        "notes": list(result_warnings(result)),
    }


def _importance(project: Project, measures: Mapping[str, Importance]) -> dict[str, Any]:
    return {code: asdict(measures[id]) for code, id in in_code_order(project, measures)}


def _curve(curve: TimeCurve) -> dict[str, Any]:
    return {
        "average": curve.average,
        "peak": curve.peak,
        "sil": curve.sil,
        "hours": curve.hours,
        "probability": curve.probabilities,
    }


def _uncertainty(spread: Uncertainty) -> dict[str, Any]:
    return {
        "mean": spread.mean,
        "standard_deviation": spread.deviation,
        "standard_error": spread.standard_error,
        "percentiles": {str(level): value for level, value in spread.percentiles.items()},
        "histogram": {"edges": spread.edges, "counts": spread.counts},
        "clipped_trials": spread.clipped,
    }


def _settings(result: Study) -> dict[str, Any]:
    names = ("cut_sets", "max_order", "min_probability", "trials", "seed", "memory")
    return {"mission_time": result.mission_time} | {name: getattr(result.plan, name) for name in names}
