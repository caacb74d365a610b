"""Single passes over a finished diagram. They only add and multiply, so that tiny values never cancel."""

from typing import Any

from engine.fault_tree.kernels.arrays import Floats, Ints


def add_up(levels: Ints, lows: Ints, highs: Ints, low_weights: Floats, high_weights: Floats, values: Floats) -> None:
    """Each node's sum over its paths of their weights' product and their terminal's value."""
    for node in range(2, len(levels)):
        level = levels[node]
        values[node] = low_weights[level] * values[lows[node]] + high_weights[level] * values[highs[node]]


def add_up_lanes(
    levels: Ints, lows: Ints, highs: Ints, low_weights: Any, high_weights: Any, values: Any, lanes: int
) -> None:
    """The same for several sets of weights, which lie side by side."""
    for node in range(2, len(levels)):
        low, high, level = values[lows[node]], values[highs[node]], levels[node]
        result, low_weight, high_weight = values[node], low_weights[level], high_weights[level]
        for lane in range(lanes):
            result[lane] = low_weight[lane] * low[lane] + high_weight[lane] * high[lane]


def cheapest(levels: Ints, lows: Ints, highs: Ints, costs: Floats, values: Floats) -> None:
    """Each node's least sum of costs over its sets."""
    for node in range(2, len(levels)):
        without, with_it = values[lows[node]], costs[levels[node]] + values[highs[node]]
        values[node] = without if without < with_it else with_it


def pass_down(levels: Ints, lows: Ints, highs: Ints, low_weights: Floats, high_weights: Floats, reach: Floats) -> None:
    """Each node's sum over the paths to it of their weights' product, given the root's."""
    for node in range(len(levels) - 1, 1, -1):
        reach[lows[node]] += reach[node] * low_weights[levels[node]]
        reach[highs[node]] += reach[node] * high_weights[levels[node]]


def split_by_level(
    levels: Ints, lows: Ints, highs: Ints, low_weights: Floats, high_weights: Floats, reach: Floats, values: Floats,
    sums: Floats, passing: Floats,
) -> None:  # fmt: skip
    """Three sums for each level's nodes, weighted by their reach: of low values, high values and their differences.

    `passing` is a binary tree with a leaf for each level; from a leaf to the root it adds up to the value of the
    paths that have no node on that level.
    """
    leaves = len(passing) // 2
    for node in range(2, len(levels)):
        level, low, high = levels[node], values[lows[node]], values[highs[node]]
        sums[3 * level] += reach[node] * low
        sums[3 * level + 1] += reach[node] * high
        sums[3 * level + 2] += reach[node] * (high - low)
        for side in range(2):
            value = reach[node] * (high_weights[level] * high if side else low_weights[level] * low)
            first, end = leaves + level + 1, leaves + levels[highs[node] if side else lows[node]]
            while value != 0 and first < end:
                if first & 1:
                    passing[first] += value
                if end & 1:
                    passing[end - 1] += value
                first, end = (first + 1) >> 1, end >> 1
