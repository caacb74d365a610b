"""A tree solved by decision diagrams."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from engine.fault_tree.cut_sets.family import minimal_families
from engine.fault_tree.cut_sets.summary import summary_of
from engine.fault_tree.diagrams.building import built_parts
from engine.fault_tree.diagrams.diagram import Part, event_ranks
from engine.fault_tree.diagrams.evaluation import chances_of
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.gates import literal_probabilities
from engine.fault_tree.importance.conditionals import conditionals
from engine.fault_tree.importance.measures import measures
from engine.fault_tree.importance.unions import unions
from engine.fault_tree.kernels.runner import Runner
from engine.fault_tree.logic import Logic, Probabilities
from engine.fault_tree.results import CutSets, Importance, Request
from engine.fault_tree.solver import Solution
from engine.fault_tree.stopwatch import Stopwatch
from engine.fault_tree.structure.circuit import circuit_of
from engine.fault_tree.structure.modules import grouped
from engine.fault_tree.structure.rewriting import simplified
from engine.fault_tree.structure.shapes import shaped_modules
from engine.fault_tree.trials import top_probabilities
from engine.progress import Progress
from models.fault_tree.records import Operator
from resources.language import _

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

_NEGATING = {Operator.NOT, Operator.NOR, Operator.NAND, Operator.XOR}


class DiagramSolution(Solution):
    def __init__(self, logic: Logic, memory: int, progress: Progress, for_trials: bool) -> None:
        watch = Stopwatch()
        circuit, self.events, self._literals, top = circuit_of(logic)
        self._circuit, self._gates = circuit, {name: logic.gates[name] for name in self._literals}
        self.coherent = not any(formula.operator in _NEGATING for formula in self._gates.values())
        self._resources = Resources(memory, Runner.for_tree(len(self.events), for_trials), progress)
        self._resources.begin(_("Building the decision diagram"), _smaller_trees())
        modules = shaped_modules(circuit, grouped(circuit, simplified(circuit, top))[0])
        self._parts = built_parts(modules, self._resources)
        self._monotone = [module.shape.monotone for module in modules]
        self._found_families: list[Part] = []
        self.seconds = watch.seconds

    def probability(self, probabilities: Probabilities) -> float | None:
        values = self._known(probabilities)
        return None if values is None else chances_of(self._parts, values, self._resources).true[-1]

    def probabilities(self, trials: "Sequence[Sequence[float]] | NDArray[float64]") -> list[float]:
        self._resources.begin(_("Evaluating the top event"), _smaller_trees())
        return top_probabilities(self._parts, trials, self.coherent, self._resources)

    def gate_probabilities(self, probabilities: Probabilities) -> dict[str, float | None]:
        self._resources.begin(_("Finding the probability of every gate"), _("do without the gates' probabilities"))
        unknown = {name for name in self.events if probabilities[name] is None}
        for name, formula in self._gates.items():
            if not unknown.isdisjoint(formula.inputs):
                unknown.add(name)
        literals = {name: self._literals[name] for name in self._gates if name not in unknown}
        values = [probabilities[name] or 0.0 for name in self.events]
        ranks = event_ranks(self._parts, len(values))
        found = literal_probabilities(self._circuit, literals, values, ranks, self._resources)
        return {name: found.get(name) for name in self._gates}

    def cut_sets(
        self, probabilities: Probabilities, count: int = 20, max_order: int | None = None, min_probability: float = 0.0
    ) -> CutSets:
        families = self._families()
        advice = _("list fewer cut sets, with tighter limits or none")
        self._resources.begin(_("Counting and ranking the cut sets"), advice)
        events = {name: probabilities[name] for name in self.events}
        return summary_of(families, events, Request(count, max_order, min_probability), self._resources)

    def importance(self, probabilities: Probabilities) -> dict[str, Importance] | None:
        values, resources = self._known(probabilities), self._resources
        if values is None:
            return None
        families = self._families() if self.coherent else None
        resources.begin(_("Finding the importance of each event"), _("do without importance"))
        chances = chances_of(self._parts, values, resources)
        given = conditionals(self._parts, chances, resources)
        joined = unions(families, chances, resources) if families else None
        return {
            name: measures(values[at], chances.true[-1], given[at], joined[at] if joined else None)
            for at, name in enumerate(self.events)
        }

    def _known(self, probabilities: Probabilities) -> list[float] | None:
        values = [value for name in self.events if (value := probabilities[name]) is not None]
        return values if len(values) == len(self.events) else None

    def _families(self) -> list[Part]:
        if not self._found_families:
            advice = _("ask for the probability alone, with 0 cut sets and no importance")
            self._resources.begin(_("Finding the minimal cut sets"), advice)
            self._found_families = minimal_families(self._parts, self._monotone, self._resources)
        return self._found_families


def _smaller_trees() -> str:
    return _("analyse the gates under the top one as separate trees")
