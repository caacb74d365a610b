"""Binary decision diagrams. A node is an index; its children always have smaller ones."""

import sys
from collections.abc import Sequence
from functools import reduce

from models.fault_tree.records import Operator

FALSE, TRUE = 0, 1
TERMINAL = sys.maxsize


class Nodes:
    """A table of (variable, low, high) with no two alike."""

    def __init__(self) -> None:
        self.nodes = [(TERMINAL, FALSE, FALSE), (TERMINAL, TRUE, TRUE)]
        self._index: dict[tuple[int, int, int], int] = {}

    def unique(self, variable: int, low: int, high: int) -> int:
        key = (variable, low, high)
        found = self._index.get(key)
        if found is None:
            found = self._index[key] = len(self.nodes)
            self.nodes.append(key)
        return found

    def reachable(self, root: int) -> list[int]:
        """The inner nodes under a root, children first."""
        seen, waiting = {FALSE, TRUE}, [root]
        while waiting:
            node = waiting.pop()
            if node not in seen:
                seen.add(node)
                waiting += self.nodes[node][1:]
        return sorted(seen)[2:]


class Bdd(Nodes):
    def __init__(self) -> None:
        super().__init__()
        self._chosen: dict[tuple[int, int, int], int] = {}

    def variable(self, variable: int) -> int:
        return self.unique(variable, FALSE, TRUE)

    def choose(self, test: int, then: int, otherwise: int) -> int:
        if test <= TRUE or then == otherwise:
            return then if test else otherwise
        if (then, otherwise) == (TRUE, FALSE):
            return test
        key = (test, then, otherwise)
        if key not in self._chosen:
            variable = min(self.nodes[node][0] for node in key)
            lows, highs = zip(*(self._branches(node, variable) for node in key), strict=True)
            low, high = self.choose(*lows), self.choose(*highs)
            self._chosen[key] = low if low == high else self.unique(variable, low, high)
        return self._chosen[key]

    def _branches(self, node: int, variable: int) -> tuple[int, int]:
        top, low, high = self.nodes[node]
        return (low, high) if top == variable else (node, node)

    def negate(self, node: int) -> int:
        return self.choose(node, FALSE, TRUE)

    def gate(self, operator: Operator, inputs: Sequence[int], at_least: int) -> int:
        # From the last variable up, each step adds to the top of the diagram and copies nothing.
        inputs = sorted(inputs, key=lambda node: -self.nodes[node][0])
        match operator:
            case Operator.AND | Operator.INHIBIT:
                return reduce(lambda rest, node: self.choose(node, rest, FALSE), inputs, TRUE)
            case Operator.OR:
                return reduce(lambda rest, node: self.choose(node, TRUE, rest), inputs, FALSE)
            case Operator.XOR:
                return reduce(lambda rest, node: self.choose(node, self.negate(rest), rest), inputs, FALSE)
            case Operator.NAND:
                return self.negate(self.gate(Operator.AND, inputs, 0))
            case Operator.NOT | Operator.NOR:
                return self.negate(self.gate(Operator.OR, inputs, 0))
            case Operator.AT_LEAST:
                reached = [TRUE] + [FALSE] * at_least
                for node in inputs:
                    reached[1:] = [self.choose(node, reached[k], reached[k + 1]) for k in range(at_least)]
                return reached[-1]

    def probability(self, root: int, probabilities: Sequence[float]) -> float:
        """Sums of products only, so that tiny values never cancel."""
        values = {FALSE: 0.0, TRUE: 1.0}
        for node in self.reachable(root):
            variable, low, high = self.nodes[node]
            values[node] = probabilities[variable] * values[high] + (1 - probabilities[variable]) * values[low]
        return values[root]
