"""The minimal cut sets of each module, as a zero-suppressed diagram (ZDD)."""

from collections.abc import Sequence

from engine.fault_tree.diagrams.building import outcome
from engine.fault_tree.diagrams.diagram import BYTES_PER_FINISHED_NODE, Diagram, Part
from engine.fault_tree.diagrams.programs import translated
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels.translation import MINIMAL, MINIMAL_MONOTONE


def minimal_families(parts: Sequence[Part], monotone: Sequence[bool], resources: Resources) -> list[Part]:
    """A module in a cut set stands for each of its own cut sets."""
    found: dict[int, Diagram] = {}
    for (diagram, _variables), is_monotone in zip(parts, monotone, strict=True):
        # Modules of one shape share their diagram.
        if id(diagram) not in found and not diagram.vote:
            program = translated(diagram, MINIMAL_MONOTONE if is_monotone else MINIMAL, resources)[0]
            found[id(diagram)] = outcome(program, resources)
    resources.hold(sum(BYTES_PER_FINISHED_NODE * each.size for each in found.values()))
    return [Part(found.get(id(diagram), diagram), variables) for diagram, variables in parts]
