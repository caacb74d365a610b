"""Orders of variables to try. No one rule suits every tree, so several are raced."""

from collections.abc import Callable, Iterator, Sequence

from engine.fault_tree.structure.shapes import Shape


def candidate_orders(shape: Shape, ranks: Sequence[int]) -> Iterator[list[int]]:
    """By the variables' ranks, if they have any; then depth-first walks that differ in which input they take first."""
    if len(shape.gates) <= 1:
        yield list(range(1, shape.variables + 1))
        return
    tried = [sorted(range(1, shape.variables + 1), key=lambda node: ranks[node - 1])] if ranks else []
    yield from tried
    below: list[list[int]] = [[]] * (shape.variables + 1)
    below += [[each >> 1 for each in gate.inputs] for gate in shape.gates]
    supports, leaves, uses = [1 << node for node in range(len(below))], [1] * len(below), [0] * len(below)
    for node in range(shape.variables + 1, len(below)):
        supports[node], leaves[node] = 0, sum([leaves[each] for each in below[node]])
        for each in below[node]:
            supports[node] |= supports[each]
            uses[each] += 1
    size = [support.bit_count() for support in supports]
    rules: list[Callable[[int], tuple[int, ...]]] = [
        lambda node: (-uses[node], size[node]),
        lambda node: (-leaves[node], -uses[node]),
        lambda node: (-uses[node], -size[node]),
        lambda node: (size[node], -uses[node]),
        lambda node: (bool(below[node]), -size[node], -uses[node]),
        lambda node: (),
    ]
    for rule in rules:
        if (order := _depth_first(below, rule)) not in tried:
            tried.append(order)
            yield order


def _depth_first(below: list[list[int]], rule: Callable[[int], tuple[int, ...]]) -> list[int]:
    order, seen, waiting = [], set(), [len(below) - 1]
    while waiting:
        node = waiting.pop()
        if node not in seen:
            seen.add(node)
            if below[node]:
                waiting += sorted(below[node], key=rule)[::-1]
            else:
                order.append(node)
    return order
