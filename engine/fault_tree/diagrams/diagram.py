"""A finished decision diagram, and its place among a tree's modules."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from engine.fault_tree.kernels.arrays import Ints

BYTES_PER_FINISHED_NODE = 12


class Diagram(NamedTuple):
    """Nodes 0 and 1 are the terminals; children come before their parents, and no edge is complemented."""

    levels: Ints
    lows: Ints
    highs: Ints
    roots: tuple[int, ...]
    vote: int = 0
    """If it is just k out of its variables, as most modules are, then k. Much about those has a closed form."""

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


def event_ranks(parts: Sequence[Part], events: int) -> list[int]:
    """Where each event stands with every module opened in its place. One that is in none follows its neighbour."""
    places: dict[int, int] = {}
    waiting = [events + len(parts) - 1]
    while waiting:
        if (variable := waiting.pop()) < events:
            places[variable] = len(places)
        else:
            waiting += reversed(parts[variable - events].variables)
    return list(accumulate(range(events), lambda before, event: places.get(event, before), initial=0))[1:]
