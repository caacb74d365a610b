"""The probability of every gate. Simplifying would lose gates, so this has diagrams of its own."""

from collections.abc import Mapping, Sequence

from engine.fault_tree.diagrams.building import built_parts
from engine.fault_tree.diagrams.evaluation import chances_of, node_values
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.structure.circuit import FALSE, TRUE, Circuit
from engine.fault_tree.structure.modules import grouped
from engine.fault_tree.structure.shapes import shaped_modules


def literal_probabilities(
    circuit: Circuit,
    literals: Mapping[str, int],
    probabilities: Sequence[float],
    ranks: list[int],
    resources: Resources,
) -> dict[str, float]:
    """The events' ranks in the solved tree give an order that is likely to suit."""
    known = {FALSE: 0.0, TRUE: 1.0}
    for node, probability in enumerate(probabilities, 1):
        known |= {2 * node: probability, 2 * node + 1: 1 - probability}
    found: dict[str, float] = {}
    # One round does, unless a house event has cut gates off from the top.
    while True:
        found |= {name: known[literal] for name, literal in literals.items() if literal in known}
        literals = {name: literal for name, literal in literals.items() if literal not in known}
        if not literals:
            return found
        root, *changed = grouped(circuit, max(literals.values()), list(literals.values()))
        literals = dict(zip(literals, changed, strict=True))
        known |= _under(circuit, root, {literal >> 1 for literal in changed}, probabilities, ranks, resources)


def _under(
    circuit: Circuit, root: int, kept: set[int], probabilities: Sequence[float], ranks: list[int], resources: Resources
) -> dict[int, float]:
    memory, known = resources.memory, {}
    try:
        modules = shaped_modules(circuit, root, kept)
        parts = built_parts(modules, resources, ranks)
        chances = chances_of(parts, probabilities, resources)
        for module, part in zip(modules, parts, strict=True):
            for terminal in 0, 1:
                values = node_values(part.diagram, chances.weights(part), resources, terminal)
                for literal, node in zip(module.literals, part.diagram.roots, strict=True):
                    known[literal ^ 1 ^ terminal] = min(1.0, values[node])
    finally:
        resources.memory = memory
    return known
