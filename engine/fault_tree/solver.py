"""A tree's logic, solved once and then asked about any probabilities."""

import math
import sys
from collections.abc import Sequence
from itertools import islice, takewhile
from typing import TYPE_CHECKING

from engine.fault_tree import zdd
from engine.fault_tree.bdd import FALSE, TRUE, Bdd
from engine.fault_tree.graph import bottom_up
from engine.fault_tree.logic import Logic, Probabilities
from engine.fault_tree.results import DEFAULT_MEMORY, CutSet, CutSets, Importance
from engine.fault_tree.stopwatch import Stopwatch
from engine.progress import Progress, no_progress
from models.fault_tree.records import Operator
from resources.language import _

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

_NEGATING = {Operator.NOT, Operator.NOR, Operator.NAND, Operator.XOR}


def solve(logic: Logic, memory: int = DEFAULT_MEMORY, progress: Progress = no_progress) -> "Solution":
    """Memory is in megabytes. Past it, this and the solution's methods raise InputError."""
    progress(_("Building the decision diagram"), None)
    return Solution(logic, progress)


class Solution:
    events: tuple[str, ...]
    """Every basic event under the top."""
    coherent: bool
    """False under NOT logic."""
    seconds: float

    def __init__(self, logic: Logic, progress: Progress) -> None:
        watch = Stopwatch()
        order = bottom_up(logic)
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 3 * len(order) + 1000))
        self._bdd, self._progress = Bdd(), progress
        self.events = tuple(name for name in order if name not in logic.gates and name not in logic.constants)
        built = {name: TRUE if value else FALSE for name, value in logic.constants.items()}
        built |= {name: self._bdd.variable(at) for at, name in enumerate(self.events)}
        gates = {name: logic.gates[name] for name in order if name in logic.gates}
        for name, formula in gates.items():
            built[name] = self._bdd.gate(formula.operator, [built[each] for each in formula.inputs], formula.at_least)
        self._root, self._gates = built[logic.top], {name: built[name] for name in gates}
        self.coherent = not any(formula.operator in _NEGATING for formula in gates.values())
        self.seconds = watch.seconds

    def _values(self, probabilities: Probabilities) -> list[float]:
        return [math.nan if (value := probabilities[event]) is None else value for event in self.events]

    def probability(self, probabilities: Probabilities) -> float | None:
        values = self._values(probabilities)
        return None if any(map(math.isnan, values)) else self._bdd.probability(self._root, values)

    def probabilities(self, trials: "Sequence[Sequence[float]] | NDArray[float64]") -> list[float]:
        """For many sets at once: a row a trial, and a column for each of `events`. Plain lists need no NumPy."""
        return [float(self._bdd.probability(self._root, list(row))) for row in trials]

    def gate_probabilities(self, probabilities: Probabilities) -> dict[str, float | None]:
        values = self._values(probabilities)
        found = {name: self._bdd.probability(node, values) for name, node in self._gates.items()}
        return {name: None if math.isnan(value) else value for name, value in found.items()}

    def cut_sets(
        self, probabilities: Probabilities, count: int = 20, max_order: int | None = None, min_probability: float = 0.0
    ) -> CutSets:
        self._progress(_("Finding the minimal cut sets"), None)
        family, values = zdd.CutSets(self._bdd, self._root), self._values(probabilities)
        known = not any(map(math.isnan, values))
        ranked = family.heaviest_first(values if known else [0.5] * len(values))
        weighed = ((each, math.prod((values[at] for at in each), start=1.0)) for each in ranked)
        likely = takewhile(lambda each: not known or each[1] >= min_probability, weighed)
        short = (each for each in likely if max_order is None or len(each[0]) <= max_order)
        counts = family.count_by_order()
        within = counts[: None if max_order is None else max_order + 1]
        listed = tuple(
            CutSet(tuple(self.events[at] for at in each), None if math.isnan(value) else value)
            for each, value in islice(short, count)
        )
        whole = [each.probability or 0.0 for each in listed] if known and len(listed) == sum(within) else None
        bound = None if whole is None else 1 - math.prod(1 - each for each in whole)
        return CutSets(tuple(within), listed, None if whole is None else sum(whole), bound, sum(counts))

    def importance(self, probabilities: Probabilities) -> dict[str, Importance] | None:
        """None while a probability is unknown."""
        values, top = self._values(probabilities), self.probability(probabilities)
        if top is None:
            return None
        found = {}
        for at, p in enumerate(values):
            p0, p1 = (self._bdd.probability(self._root, [*values[:at], each, *values[at + 1 :]]) for each in (0, 1))
            ratios = _over(p * (p1 - p0), top), None, _over(p * p1, top), _over(p1, top), _over(top, p0)
            found[self.events[at]] = Importance(p1 - p0, *ratios)
        return found


def _over(above: float, below: float) -> float | None:
    return above / below if below else math.inf if above else None
