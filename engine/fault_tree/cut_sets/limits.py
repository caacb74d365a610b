"""The cut sets within limits of order and probability, as a family of their own."""

import math
import sys
from bisect import bisect_right, insort
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

from engine.fault_tree.cut_sets.ranking import cost_of, least_costs
from engine.fault_tree.diagrams.diagram import Diagram, Part
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels.arrays import ints, zeros

_SLACK = 1e-9
"""A cut set exactly at the limit stays in, however its logarithms round."""
_BYTES_PER_ANSWER = 500

Answer = tuple[float, float, int]
"""The cost of the dearest set kept, that of the cheapest one dropped, and the node of those kept."""


def limited(
    families: Sequence[Part], costs: Sequence[float], max_order: int | None, min_probability: float,
    resources: Resources,
) -> Sequence[Part]:  # fmt: skip
    pruner = _Pruner(families, costs, resources)
    order = len(costs) if max_order is None else max_order
    allowance = cost_of(min_probability) + _SLACK if min_probability > 0 else math.inf
    number, root = len(families) - 1, families[-1].diagram.root
    if order >= -pruner.longest[number][root] and allowance >= -pruner.dearest[number][root]:
        return families
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 3 * (len(costs) + len(families)) + 1000))
    kept = pruner.within(number, root, _END, order, allowance)[2]
    levels, lows, highs = (ints(each) for each in zip(*pruner.nodes, strict=True))
    # Where a module was opened, the variable is a first family that holds only the empty set.
    nothing = Part(Diagram(zeros(2), zeros(2), zeros(2), (1,)), [])
    return [nothing, Part(Diagram(levels, lows, highs, (kept,)), list(range(len(costs) + 1)))]


@dataclass(frozen=True, eq=False, slots=True)
class _Rest:
    """Where a set goes on once the module that it is in has ended, with the bounds of all that follows."""

    number: int
    node: int
    then: "_Rest | None"
    cheapest: float
    shortest: float
    longest: float


_END = _Rest(0, 1, None, 0, 0, 0)


class _Pruner:
    """Walks down with what is left of each limit. An answer holds for every allowance between its two costs."""

    def __init__(self, families: Sequence[Part], costs: Sequence[float], resources: Resources) -> None:
        self._families, self._costs, self._resources = families, costs, resources
        self._cheapest = least_costs(families, costs, resources)
        self._shortest = least_costs(families, [1] * len(costs), resources)
        # Both are negated.
        self.dearest = least_costs(families, [-each for each in costs], resources)
        self.longest = least_costs(families, [-1] * len(costs), resources)
        self.nodes = {(len(costs) + 1, 0, 0): 0, (len(costs) + 1, 1, 1): 1}
        self._rests: dict[tuple[int, int, _Rest], _Rest] = {}
        self._answers: dict[tuple[int, _Rest, int, float], list[Answer]] = {}
        self._answered = 0

    def within(self, number: int, node: int, rest: _Rest, order: float, allowance: float) -> Answer:
        while node == 1 and rest.then:
            number, node, rest = rest.number, rest.node, rest.then
        if self._shortest[number][node] + rest.shortest > order:
            return -math.inf, math.inf, 0
        if (cheapest := self._cheapest[number][node] + rest.cheapest) > allowance:
            return -math.inf, cheapest, 0
        if node == 1:
            return 0.0, math.inf, 1
        order = min(order, rest.longest - self.longest[number][node])
        answers = self._answers.setdefault((number, rest, node, order), [])
        at = bisect_right(answers, allowance, key=itemgetter(0))
        if at and (allowance < answers[at - 1][1] or answers[at - 1][1] == math.inf):
            return answers[at - 1]
        answer = self._branch(number, node, rest, order, allowance)
        insort(answers, answer)
        self._answered += 1
        if not self._answered % 50_000:
            self._resources.require(_BYTES_PER_ANSWER * self._answered)
            self._resources.report(None)
        return answer

    def _branch(self, number: int, node: int, rest: _Rest, order: float, allowance: float) -> Answer:
        (levels, lows, highs, _roots, _vote), variables = self._families[number]
        variable, events = variables[levels[node]], len(self._costs)
        if variable < events:
            cost = self._costs[variable]
            kept, dropped, high = self.within(number, highs[node], rest, order - 1, allowance - cost)
        else:
            inner, cost, variable = variable - events, 0.0, events
            then = self._rest(number, highs[node], rest)
            kept, dropped, high = self.within(inner, self._families[inner].diagram.root, then, order, allowance)
        low_kept, low_dropped, low = self.within(number, lows[node], rest, order, allowance)
        found = self.nodes.setdefault((variable, low, high), len(self.nodes)) if high else low
        return max(kept + cost, low_kept), min(dropped + cost, low_dropped), found

    def _rest(self, number: int, node: int, then: _Rest) -> _Rest:
        if node == 1:
            return then
        if (number, node, then) not in self._rests:
            cheapest, shortest = self._cheapest[number][node], self._shortest[number][node]
            bounds = then.cheapest + cheapest, then.shortest + shortest, then.longest - self.longest[number][node]
            self._rests[number, node, then] = _Rest(number, node, then, *bounds)
        return self._rests[number, node, then]
