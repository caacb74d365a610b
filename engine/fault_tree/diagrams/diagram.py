"""A finished decision diagram, and its place among a tree's modules."""

from typing import NamedTuple

from engine.fault_tree.kernels.arrays import Ints


class Diagram(NamedTuple):
    """Nodes 0 and 1 are the terminals; children come before their parents, and no edge is complemented."""

    levels: Ints
    lows: Ints
    highs: Ints
    roots: tuple[int, ...]

    @property
    def size(self) -> int:
        return len(self.levels)

    @property
    def depth(self) -> int:
        """How many levels there are. The terminals lie under them all."""
        return self.levels[0]

    @property
    def root(self) -> int:
        return self.roots[0]

    @property
    def arrays(self) -> tuple[Ints, Ints, Ints]:
        return self.levels, self.lows, self.highs


class Part(NamedTuple):
    """A module's diagram. In a list of parts, each uses only earlier ones, and the last is the whole."""

    diagram: Diagram
    variables: list[int]
    """For each level, the number of an event, or the count of events plus the number of a part."""
