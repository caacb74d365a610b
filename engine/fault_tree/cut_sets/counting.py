"""How many cut sets there are of each order, exactly, however many that is."""

import math
from collections.abc import Sequence

from engine.fault_tree.diagrams.diagram import Diagram, Part
from engine.fault_tree.diagrams.evaluation import sums_of
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels.passes import add_up

Counts = tuple[int, int]
"""The lowest order, and the counts from it up as the digits of one integer. Multiplying two convolves them."""


def count_by_order(families: Sequence[Part], events: int, resources: Resources) -> tuple[int, ...]:
    bits = _bits_for_a_count(families, events, resources)
    counts: list[Counts] = [(1, 1)] * events
    for diagram, variables in families:
        resources.require(diagram.size * (80 + bits // 8))
        counts.append(_counts(diagram, [counts[each] for each in variables], bits))
    lowest, digits = counts[-1]
    found = [digits >> at & (1 << bits) - 1 for at in range(0, digits.bit_length(), bits)]
    return (*[0] * lowest, *found) if found else ()


def _bits_for_a_count(families: Sequence[Part], events: int, resources: Resources) -> int:
    estimate = sums_of(families, [1.0] * events, resources)[-1]
    if math.isfinite(estimate):
        return int(estimate).bit_length() + 1
    totals = [1] * events
    for diagram, variables in families:
        values = [0, 1] + [0] * diagram.size
        add_up(*diagram.arrays, [1] * len(variables), [totals[each] for each in variables], values)
        totals.append(values[diagram.root])
    return totals[-1].bit_length() + 1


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
