"""The top event's probability for many sets of event probabilities at once."""

from collections.abc import Sequence
from typing import Any

from engine.fault_tree.diagrams.diagram import Diagram, Part
from engine.fault_tree.diagrams.evaluation import NODE_COST, chances_of
from engine.fault_tree.diagrams.resources import Resources, side_by_side
from engine.fault_tree.kernels import passes
from engine.fault_tree.kernels.runner import SMALL_TREE, is_compiled, run_compiled
from engine.fault_tree.stopwatch import loading

_WORTH_NUMPY = 300_000
"""Microseconds of interpreting."""
_WORTH_NUMBA = 200_000_000
"""Nodes times trials."""
_VECTOR, _LANES, _BATCH = 2500, 32, 512
_WORKERS = 2

Vectors = tuple[list[Any], list[Any]]
"""The weights of each level's low and high edges, in every trial."""


def top_probabilities(parts: Sequence[Part], trials: Any, coherent: bool, resources: Resources) -> list[float]:
    size = sum(part.diagram.size for part in parts)
    plain_cost = len(trials) * (2 * NODE_COST * size + 10 * len(parts))
    if not len(trials) or (isinstance(trials, list | tuple) and plain_cost < _WORTH_NUMPY):
        return [chances_of(parts, row, resources).true[-1] for row in trials]
    with loading():
        import numpy
    columns = numpy.asarray(trials, float).T
    largest = max(part.diagram.size for part in parts)
    resources.require(8 * largest * _WORKERS)
    most = resources.memory // (8 * largest * _WORKERS)
    heavy = size * max(len(trials), _VECTOR // 2) > _WORTH_NUMBA * (1 if len(columns) > SMALL_TREE else 20)
    compiled = heavy or is_compiled(passes.add_up_lanes)
    width = _BATCH if compiled else min(_VECTOR, most)
    starts, found = range(0, len(trials), width), []

    def batch(start: int) -> Any:
        return _batch(parts, columns[:, start : start + width], coherent, min(_LANES, most) if compiled else 0)

    for at in range(0, len(starts), _WORKERS):
        resources.report(at / len(starts))
        found += side_by_side(batch, starts[at : at + _WORKERS], compiled)
    return list(numpy.minimum(numpy.concatenate(found), 1).tolist())


def _batch(parts: Sequence[Part], columns: Any, coherent: bool, lanes: int) -> Any:
    import numpy

    true = list(numpy.ascontiguousarray(columns))
    false = [1 - each for each in true]
    for part in parts:
        weights = [false[each] for each in part.variables], [true[each] for each in part.variables]
        true.append(_root_values(part, weights, 1, columns.shape[1], lanes))
        # In a coherent tree, digits lost from a probability near 1 cannot show in the top event's.
        false.append(1 - true[-1] if coherent else _root_values(part, weights, 0, columns.shape[1], lanes))
    return true[-1]


def _root_values(part: Part, weights: Vectors, terminal: int, width: int, lanes: int) -> Any:
    if not lanes or part.diagram.size < width // lanes:
        return _by_numpy(part.diagram, weights, terminal, width)
    return _by_kernel(part.diagram, weights, terminal, width, lanes)


def _by_numpy(diagram: Diagram, weights: Vectors, terminal: int, width: int) -> Any:
    """A node at a time. Each vector is dropped after its last use, so that the rest stay in the processor's cache."""
    import numpy

    nodes = list(enumerate(zip(*diagram.arrays, strict=True)))[2:]
    last_use = {child: node for node, (_level, low, high) in nodes for child in (low, high) if child > 1}
    values = {terminal: numpy.ones(width), 1 - terminal: numpy.zeros(width)}
    for node, (level, low, high) in nodes:
        values[node] = weights[1][level] * values[high]
        if low != 1 - terminal:
            values[node] += weights[0][level] * values[low]
        for child in low, high:
            if last_use.get(child) == node:
                del values[child]
    return values[diagram.root]


def _by_kernel(diagram: Diagram, weights: Vectors, terminal: int, width: int, lanes: int) -> Any:
    import numpy

    values, found = numpy.zeros((diagram.size, lanes)), numpy.empty(width)
    values[terminal] = 1
    tables = [numpy.array(each).reshape(-1, width) for each in weights]
    for start in range(0, width, lanes):
        used = min(lanes, width - start)
        low, high = (table[:, start : start + used].copy() for table in tables)
        run_compiled(passes.add_up_lanes, *diagram.arrays, low, high, values, used)
        found[start : start + used] = values[diagram.root, :used]
    return found
