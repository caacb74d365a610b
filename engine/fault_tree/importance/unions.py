"""For each event, the probability of the union of the cut sets that hold it."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.fault_tree.diagrams.diagram import Diagram, Part
from engine.fault_tree.diagrams.evaluation import (
    Chances,
    Weights,
    node_values,
    reach_of,
    set_weights,
    splits_of,
    sums_of,
)
from engine.fault_tree.diagrams.machines import DepthFirst
from engine.fault_tree.diagrams.programs import BYTES_PER_INSTRUCTION, translated
from engine.fault_tree.diagrams.resources import Resources, side_by_side
from engine.fault_tree.kernels.arrays import floats
from engine.fault_tree.kernels.translation import CLOSURE

_STEPS = 40_000_000
"""For the whole tree. Steps, not seconds, so that the same events are approximate on every run."""
_STEPS_FOR_ONE = 2_000_000
_MOST_FAILURES = 4
_AT_ONCE = 2
_LARGE = 2000
"""The nodes from which a family is worth threads and reports of progress."""


class Union(NamedTuple):
    """Of an event's cut sets with the event itself taken out."""

    exact: float | None
    """None where it is too costly."""
    summed: float


def unions(families: Sequence[Part], chances: Chances, resources: Resources) -> list[Union]:
    """An event's cut sets are those of its module that hold it, times those of the top that hold the module."""
    events = len(chances.true) - len(families)
    sums = sums_of(families, chances.true[:events], resources)
    found = [Union(0.0, 0.0)] * (len(sums) - 1) + [Union(1.0, 1.0)]
    builder = _Builder(resources)
    for number, part in reversed(list(enumerate(families, events))):
        outer = found[number]
        exact = _exact_by_level(part, chances, builder, resources) if outer.exact else {}
        summed = _sums_by_level(part.diagram, set_weights(sums, part), resources)
        for level, variable in enumerate(part.variables):
            if outer.exact == 0:
                found[variable] = Union(0.0, 0.0)
            else:
                product = outer.exact * exact[level] if outer.exact and level in exact else None
                found[variable] = Union(product, summed[level] * outer.summed)
    return found


def _exact_by_level(part: Part, chances: Chances, builder: "_Builder", resources: Resources) -> dict[int, float]:
    diagram, weights = part.diagram, chances.weights(part)
    if diagram.vote:
        # Any k − 1 of the others, which is the vote itself once this one has failed.
        splits = splits_of(diagram, weights, reach_of(diagram, weights, resources), resources)
        return {level: split.high + split.passing for level, split in enumerate(splits)}
    ones = floats([1.0] * diagram.depth)
    counts = _sums_by_level(diagram, Weights(ones, ones), resources)
    # The union of one set is that set.
    products = _sums_by_level(diagram, Weights(ones, weights.high), resources)
    alone = {level: products[level] for level, count in enumerate(counts) if count <= 1}
    return alone | builder.unions(diagram, weights, [level for level in range(diagram.depth) if level not in alone])


def _sums_by_level(diagram: Diagram, weights: Weights, resources: Resources) -> list[float]:
    return [split.high for split in splits_of(diagram, weights, reach_of(diagram, weights, resources), resources)]


class _Builder:
    """Makes each union a BDD, until the steps are spent or too many have proved too large."""

    def __init__(self, resources: Resources) -> None:
        self._resources, self._steps, self._failures = resources, _STEPS, 0

    def unions(self, diagram: Diagram, weights: Weights, levels: list[int]) -> dict[int, float]:
        found: dict[int, float] = {}
        # A large module can spend every step, and the small ones after it must not suffer for that.
        self._steps, self._failures = max(self._steps, _STEPS // 1000), 0
        for at in range(0, len(levels), _AT_ONCE):
            if self._steps <= 0 or self._failures >= _MOST_FAILURES:
                break
            some = levels[at : at + _AT_ONCE]
            results = side_by_side(lambda level: self._union(diagram, weights, level), some, diagram.size > _LARGE)
            for level, (value, steps) in zip(some, results, strict=True):
                self._steps -= steps
                if value is None:
                    self._failures += 1
                else:
                    found[level] = value
            if diagram.size > _LARGE:
                self._resources.report(at / len(levels))
        return found

    def _union(self, diagram: Diagram, weights: Weights, level: int) -> tuple[float | None, int]:
        resources = self._resources
        if 10 * BYTES_PER_INSTRUCTION * diagram.size > resources.memory:
            return None, 0
        machine = DepthFirst(translated(diagram, CLOSURE, resources, level)[0], resources)
        if not machine.run(_STEPS_FOR_ONE, resources.memory // (2 * _AT_ONCE)) or not machine.finished:
            return None, machine.steps
        union = machine.diagram()
        return node_values(union, weights, resources)[union.root], machine.steps + diagram.size // 8
