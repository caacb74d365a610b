"""How many cut sets there are of each order, exactly, however many that is."""

import math
from collections.abc import Sequence

from engine.fault_tree.diagrams.diagram import Diagram, Part
from engine.fault_tree.diagrams.evaluation import sums_of
from engine.fault_tree.diagrams.resources import Resources

Counts = tuple[int, int]
"""The lowest order, and the counts from it up as the digits of one integer. Multiplying two convolves them."""


def count_by_order(families: Sequence[Part], events: int, resources: Resources) -> tuple[int, ...]:
    estimate = sums_of(families, [1.0] * events, resources)[-1]
    # With digits of no width, all orders fall together into the total.
    total = int(estimate) if math.isfinite(estimate) else _top_counts(families, events, 0, resources)[1]
    bits = total.bit_length() + 1
    lowest, digits = _top_counts(families, events, bits, resources)
    found = [digits >> at & (1 << bits) - 1 for at in range(0, digits.bit_length(), bits)]
    return (*[0] * lowest, *found) if found else ()


def _top_counts(families: Sequence[Part], events: int, bits: int, resources: Resources) -> Counts:
    counts: list[Counts] = [(1, 1)] * events
    for diagram, variables in families:
        factors = [counts[each] for each in variables]
        if diagram.vote and len(set(factors)) == 1:
            order, digits = factors[0]
            counts.append((order * diagram.vote, math.comb(len(factors), diagram.vote) * digits**diagram.vote))
        else:
            resources.require(diagram.size * (80 + (bits or diagram.depth) // 8))
            counts.append(_counts(diagram, factors, bits))
    return counts[-1]


def _counts(diagram: Diagram, factors: list[Counts], bits: int) -> Counts:
    orders, digits = [0, 0], [0, 1]
    for level, low, high in zip(*(each[2:] for each in diagram.arrays), strict=True):
        order, with_it = factors[level]
        order, with_it = order + orders[high], with_it * digits[high]
        gap = orders[low] - order if low else 0
        if gap >= 0:
            orders.append(order)
            digits.append(with_it + (digits[low] << gap * bits))
        else:
            orders.append(orders[low])
            digits.append(digits[low] + (with_it << -gap * bits))
    return orders[diagram.root], digits[diagram.root]
