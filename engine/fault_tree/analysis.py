"""One tree's analysis, from its logic to its results."""

import math
import sys
import time
from dataclasses import dataclass
from itertools import islice

from engine.fault_tree.bdd import FALSE, TRUE, Bdd
from engine.fault_tree.graph import bottom_up
from engine.fault_tree.logic import Logic, Probabilities
from engine.fault_tree.zdd import CutSets
from engine.progress import Progress, no_progress
from resources.language import _


@dataclass(frozen=True)
class Request:
    cut_sets: int = 20
    """How many of the most probable to list; 0 skips cut sets altogether."""


@dataclass(frozen=True)
class CutSet:
    events: tuple[str, ...]
    probability: float | None


@dataclass(frozen=True)
class TreeResult:
    probability: float | None
    count_by_order: tuple[int, ...] | None
    """Indexed by order, from 0; None where cut sets were skipped."""
    cut_sets: tuple[CutSet, ...]
    seconds: float

    @property
    def cut_set_count(self) -> int | None:
        return None if self.count_by_order is None else sum(self.count_by_order)


def analyze(
    logic: Logic, probabilities: Probabilities, request: Request, progress: Progress = no_progress
) -> TreeResult:
    started = time.perf_counter()
    progress(_("Building the decision diagram"), None)
    bdd, root, events = _build(logic)
    known = [value for event in events if (value := probabilities[event]) is not None]
    complete = len(known) == len(events)
    probability = bdd.probability(root, known) if complete else None
    if not request.cut_sets:
        return TreeResult(probability, None, (), time.perf_counter() - started)
    progress(_("Finding the minimal cut sets"), None)
    family = CutSets(bdd, root)
    # With equal weights the shortest sets come first.
    ranked = islice(family.heaviest_first(known if complete else [0.5] * len(events)), request.cut_sets)
    listed = tuple(_cut_set([events[at] for at in found], probabilities) for found in ranked)
    return TreeResult(probability, tuple(family.count_by_order()), listed, time.perf_counter() - started)


def _build(logic: Logic) -> tuple[Bdd, int, list[str]]:
    order = bottom_up(logic)
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 3 * len(order) + 1000))
    bdd = Bdd()
    events: list[str] = []
    built = {name: TRUE if value else FALSE for name, value in logic.constants.items()}
    for name in order:
        if formula := logic.gates.get(name):
            built[name] = bdd.gate(formula.operator, [built[each] for each in formula.inputs], formula.at_least)
        elif name not in built:
            built[name] = bdd.variable(len(events))
            events.append(name)
    return bdd, built[logic.top], events


def _cut_set(events: list[str], probabilities: Probabilities) -> CutSet:
    known = [value for event in events if (value := probabilities[event]) is not None]
    return CutSet(tuple(events), math.prod(known, start=1.0) if len(known) == len(events) else None)
