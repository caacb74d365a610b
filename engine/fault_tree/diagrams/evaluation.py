"""Numbers from diagrams, one module after another."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.fault_tree.diagrams.diagram import Diagram, Part
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels import passes
from engine.fault_tree.kernels.arrays import Floats, floats, zeros

NODE_COST = 0.25
"""Microseconds for a node in an interpreted pass."""


class Weights(NamedTuple):
    """For each level, of its low and of its high edges."""

    low: Floats
    high: Floats


class Chances(NamedTuple):
    """For each event, and then each part. Both are kept, because 1 − p loses the digits of a p near 1."""

    false: list[float]
    true: list[float]

    def weights(self, part: Part) -> Weights:
        return Weights(picked(self.false, part), picked(self.true, part))


def picked(values: Sequence[float], part: Part) -> Floats:
    return floats([values[variable] for variable in part.variables])


def set_weights(values: Sequence[float], part: Part) -> Weights:
    """In a ZDD, a variable that is not in a set adds no factor to it."""
    return Weights(floats([1.0] * len(part.variables)), picked(values, part))


def node_values(diagram: Diagram, weights: Weights, resources: Resources, terminal: int = 1) -> Floats:
    """Each node's probability of leading to the terminal; in a ZDD, the sum of its sets' products."""
    resources.require(8 * diagram.size)
    values: Floats = zeros(diagram.size, "d")
    values[terminal] = 1.0
    resources.runner.run(passes.add_up, NODE_COST * diagram.size, *diagram.arrays, *weights, values)
    return values


def chances_of(parts: Sequence[Part], probabilities: Sequence[float], resources: Resources) -> Chances:
    chances = Chances([1 - each for each in probabilities], list(probabilities))
    for part in parts:
        weights = chances.weights(part)
        for terminal, found in enumerate(chances):
            # Rounding can carry a sum just past 1.
            found.append(min(1.0, node_values(part.diagram, weights, resources, terminal)[part.diagram.root]))
    return chances


def sums_of(families: Sequence[Part], weights: Sequence[float], resources: Resources) -> list[float]:
    """The events' weights, and then for each family the sum of its sets' products."""
    sums = list(weights)
    for part in families:
        sums.append(node_values(part.diagram, set_weights(sums, part), resources)[part.diagram.root])
    return sums


def reach_of(diagram: Diagram, weights: Weights, resources: Resources) -> Floats:
    resources.require(16 * diagram.size)
    reach: Floats = zeros(diagram.size, "d")
    reach[diagram.root] = 1.0
    resources.runner.run(passes.pass_down, NODE_COST * diagram.size, *diagram.arrays, *weights, reach)
    return reach


class Split(NamedTuple):
    """A diagram's value, split at one level: see `split_by_level`."""

    low: float
    high: float
    difference: float
    passing: float


def splits_of(
    diagram: Diagram, weights: Weights, reach: Floats, resources: Resources, terminal: int = 1
) -> list[Split]:
    values, depth = node_values(diagram, weights, resources, terminal), diagram.depth
    sums, passing = zeros(3 * depth, "d"), zeros(2 * depth, "d")
    arguments = *diagram.arrays, *weights, reach, values, sums, passing
    resources.runner.run(passes.split_by_level, 6 * NODE_COST * diagram.size, *arguments)
    for at in range(2, 2 * depth):
        passing[at] += passing[at // 2]
    for level in range(diagram.levels[diagram.root]):
        passing[depth + level] += values[diagram.root]
    return list(map(Split, sums[::3], sums[1::3], sums[2::3], passing[depth:]))
