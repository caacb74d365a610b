"""One tree's analysis, from its logic to its results."""

from dataclasses import replace

from engine.fault_tree.logic import Logic, Probabilities
from engine.fault_tree.results import CutSet, Importance, Request, TreeResult
from engine.fault_tree.solver import Solution, solve
from engine.fault_tree.stopwatch import Stopwatch
from engine.progress import Progress, no_progress

__all__ = ["CutSet", "Importance", "Request", "TreeResult", "analyze", "results_of"]


def analyze(
    logic: Logic, probabilities: Probabilities, request: Request, progress: Progress = no_progress
) -> TreeResult:
    return results_of(solve(logic, request.memory, progress), probabilities, request)


def results_of(solution: Solution, probabilities: Probabilities, request: Request) -> TreeResult:
    """For callers that go on to use the solution. The time includes that of solving."""
    watch = Stopwatch()
    unknown = tuple(event for event in solution.events if probabilities[event] is None)
    result = TreeResult(solution.probability(probabilities), None, (), 0, coherent=solution.coherent, unknown=unknown)
    if request.cut_sets:
        found = solution.cut_sets(probabilities, request.cut_sets, request.max_order, request.min_probability)
        result = replace(result, count_by_order=found.count_by_order, cut_sets=found.listed, total_cut_sets=found.total)
        result = replace(result, rare_event=found.rare_event, upper_bound=found.upper_bound)
    if request.importance:
        result = replace(result, importance=solution.importance(probabilities))
    if request.gate_probabilities:
        result = replace(result, gate_probabilities=solution.gate_probabilities(probabilities))
    return replace(result, seconds=solution.seconds + watch.seconds)
