"""The diagram of k out of n variables, written down directly. It is both their BDD and their cut sets' ZDD."""

from engine.fault_tree.kernels.arrays import Ints


def write_vote(needed: int, depth: int, levels: Ints, lows: Ints, highs: Ints) -> None:
    """A node for each level and each number of failures that can still be needed there."""
    node, row_below = 2, 0
    for level in range(depth - 1, -1, -1):
        fewest, left = max(1, needed - level), depth - level
        row = node - fewest
        for still in range(fewest, min(needed, left) + 1):
            levels[node] = level
            lows[node] = row_below + still if still < left else 0
            highs[node] = row_below + still - 1 if still > 1 else 1
            node += 1
        row_below = row
