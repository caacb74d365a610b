"""The top event's probability for many times or trials at once."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.fault_tree.solver import Solution
from engine.quantification.evaluation import Scope
from engine.quantification.quantities import Quantities

Array = NDArray[np.float64]

_MOST_CELLS = 2_000_000
_MOST_ROWS = 2500


@dataclass(frozen=True)
class Batches:
    solution: Solution
    quantities: Quantities

    def spans(self, count: int) -> list[range]:
        """Small enough to keep memory low and progress moving."""
        width = len(self.solution.events) + len(self.quantities.parameters) + 1
        rows = max(1, min(_MOST_ROWS, _MOST_CELLS // width))
        return [range(start, min(start + rows, count)) for start in range(0, count, rows)]

    def events(self, scope: Scope, rows: int) -> Array:
        """A column for each of the solution's events. The model's own order of events fixes the draws."""
        table = np.empty((len(self.solution.events), rows))
        columns = {id: at for at, id in enumerate(self.solution.events)}
        with np.errstate(all="ignore"):
            scope.define(self.quantities.parameters)
            for id, value in self.quantities.events.items():
                if id in columns:
                    table[columns[id]] = np.nan if value is None else scope.evaluate(value)
        return np.ascontiguousarray(table.T)

    def top(self, events: Array) -> Array:
        return np.asarray(self.solution.probabilities(events), dtype=np.float64)
