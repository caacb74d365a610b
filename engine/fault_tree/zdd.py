"""Minimal cut sets as a zero-suppressed diagram: counted and ranked without being listed."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count, zip_longest

from engine.fault_tree.bdd import FALSE, TRUE, Bdd, Nodes


class CutSets(Nodes):
    def __init__(self, bdd: Bdd, root: int) -> None:
        super().__init__()
        self._without: dict[tuple[int, int], int] = {}
        minimal = {FALSE: FALSE, TRUE: TRUE}
        for node in bdd.reachable(root):
            variable, low, high = bdd.nodes[node]
            minimal[node] = self._node(variable, minimal[low], self.without(minimal[high], minimal[low]))
        self.root = minimal[root]

    def _node(self, variable: int, low: int, high: int) -> int:
        return low if high == FALSE else self.unique(variable, low, high)

    def without(self, sets: int, smaller: int) -> int:
        """The sets that contain none of the smaller ones."""
        if sets in (FALSE, smaller) or smaller == TRUE:
            return FALSE
        if smaller == FALSE:
            return sets
        if (sets, smaller) not in self._without:
            variable, low, high = self.nodes[sets]
            other, other_low, other_high = self.nodes[smaller]
            if other < variable:
                found = self.without(sets, other_low)
            elif variable < other:
                found = self._node(variable, self.without(low, smaller), self.without(high, smaller))
            else:
                high = self.without(self.without(high, other_high), other_low)
                found = self._node(variable, self.without(low, other_low), high)
            self._without[sets, smaller] = found
        return self._without[sets, smaller]

    def count_by_order(self) -> list[int]:
        counts: dict[int, list[int]] = {FALSE: [], TRUE: [1]}
        for node in self.reachable(self.root):
            _variable, low, high = self.nodes[node]
            counts[node] = [a + b for a, b in zip_longest(counts[low], [0, *counts[high]], fillvalue=0)]
        return counts[self.root]

    def heaviest_first(self, weights: Sequence[float]) -> Iterator[tuple[int, ...]]:
        """Sets by falling product of weights: best-first, guided by the best completion of each node."""
        best = {FALSE: -1.0, TRUE: 1.0}
        for node in self.reachable(self.root):
            variable, low, high = self.nodes[node]
            best[node] = max(best[low], weights[variable] * best[high])
        ticket = count()
        waiting: list[tuple[float, int, int, float, tuple[int, ...]]] = [(0.0, 0, self.root, 1.0, ())]
        while waiting and self.root != FALSE:
            _bound, _ticket, node, weight, chosen = heapq.heappop(waiting)
            while node != TRUE:
                variable, low, high = self.nodes[node]
                taken, left = (high, weight * weights[variable], (*chosen, variable)), (low, weight, chosen)
                if best[low] > weights[variable] * best[high]:
                    taken, left = left, taken
                if left[0] != FALSE:
                    heapq.heappush(waiting, (-left[1] * best[left[0]], next(ticket), *left))
                node, weight, chosen = taken
            yield chosen
