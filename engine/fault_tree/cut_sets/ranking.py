"""Cut sets from the most probable down, without listing the rest."""

import heapq
import math
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

from engine.fault_tree.diagrams.diagram import Part
from engine.fault_tree.diagrams.evaluation import NODE_COST, picked
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels import passes
from engine.fault_tree.kernels.arrays import Floats, zeros

_IMPOSSIBLE = 1e5
_SHORTER_FIRST = 1e-12

Chain = Any
"""None, or a tuple that ends in the rest of the chain: a list that states can share."""


def cost_of(probability: float) -> float:
    """Costs add where probabilities multiply, and never underflow."""
    return (-math.log(probability) if probability else _IMPOSSIBLE) + _SHORTER_FIRST


def least_costs(families: Sequence[Part], costs: Sequence[float], resources: Resources) -> list[Floats]:
    """For each node of each family, the cost of its cheapest set; infinite where it has none."""
    by_variable, found = list(costs), []
    for part in families:
        diagram = part.diagram
        values = zeros(diagram.size, "d")
        values[0] = math.inf
        arguments = *diagram.arrays, picked(by_variable, part), values
        resources.runner.run(passes.cheapest, NODE_COST * diagram.size, *arguments)
        by_variable.append(values[diagram.root])
        found.append(values)
    return found


def cheapest_first(families: Sequence[Part], costs: Sequence[float], resources: Resources) -> Iterator[list[int]]:
    """Follows the cheapest way to the end of a set, and queues each way not taken by what it would add."""
    least, events, ticket = least_costs(families, costs, resources), len(costs), count()
    by_variable = [*costs, *(values[part.diagram.root] for part, values in zip(families, least, strict=True))]

    def taking(number: int, node: int, rest: Chain, chosen: Chain) -> tuple[Chain, Chain]:
        diagram, variables = families[number]
        variable, rest = variables[diagram.levels[node]], (number, diagram.highs[node], rest)
        if variable < events:
            return rest, (variable, chosen)
        return (variable - events, families[variable - events].diagram.root, rest), chosen

    if by_variable[-1] == math.inf:
        return
    root = families[-1].diagram.root
    waiting: list[tuple[float, int, Chain, Chain]] = [(0.0, 0, (len(families) - 1, root, None), None)]
    while waiting:
        extra, _ticket, pending, chosen = heapq.heappop(waiting)
        while pending:
            number, node, rest = pending
            if node == 1:
                pending = rest
                continue
            (levels, lows, highs, _roots, _vote), variables = families[number]
            saving = least[number][lows[node]] - by_variable[variables[levels[node]]] - least[number][highs[node]]
            best, other = taking(number, node, rest, chosen), ((number, lows[node], rest), chosen)
            if saving < 0:
                best, other = other, best
            # A way can lead to no set at all: by a terminal, or by a module that cannot occur.
            if math.isfinite(saving):
                heapq.heappush(waiting, (extra + abs(saving), next(ticket), *other))
            pending, chosen = best
        resources.require(400 * len(waiting))
        yield sorted(_items(chosen))


def _items(chain: Chain) -> Iterator[int]:
    while chain:
        item, chain = chain
        yield item
