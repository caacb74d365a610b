"""What is reported of a tree's minimal cut sets."""

import math
from collections.abc import Mapping, Sequence
from itertools import chain, islice

from engine.fault_tree.cut_sets.bounds import upper_bound
from engine.fault_tree.cut_sets.counting import count_by_order
from engine.fault_tree.cut_sets.limits import limited
from engine.fault_tree.cut_sets.ranking import cheapest_first, cost_of
from engine.fault_tree.diagrams.diagram import Part
from engine.fault_tree.diagrams.evaluation import sums_of
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.results import CutSet, CutSets, Request


def summary_of(
    families: Sequence[Part], events: Mapping[str, float | None], request: Request, resources: Resources
) -> CutSets:
    """The events come in the order of their numbers."""
    names, values = list(events), list(events.values())
    known = [value for value in values if value is not None]
    complete = len(known) == len(values)
    costs = [cost_of(each) for each in known] if complete else [1.0] * len(values)
    counts = all_counts = count_by_order(families, len(values), resources)
    min_probability = request.min_probability if complete else 0
    if request.max_order is not None or min_probability:
        families = limited(families, costs, request.max_order, min_probability, resources)
        counts = count_by_order(families, len(values), resources)

    def cut_set(numbers: list[int]) -> CutSet:
        # Sorted, so that equal factors give equal products.
        factors = sorted(value for each in numbers if (value := values[each]) is not None)
        probability = math.prod(factors, start=1.0) if len(factors) == len(numbers) else None
        return CutSet(tuple(names[each] for each in numbers), probability)

    ranked = map(cut_set, cheapest_first(families, costs, resources))
    listed = list(islice(ranked, min(request.cut_sets, sum(counts))))
    if not complete:
        return CutSets(counts, tuple(listed), None, None, sum(all_counts))
    listed.sort(key=lambda each: -(each.probability or 0))
    bound = upper_bound(families, known, (each.probability or 0 for each in chain(listed, ranked)), resources)
    return CutSets(counts, tuple(listed), sums_of(families, known, resources)[-1], bound, sum(all_counts))
