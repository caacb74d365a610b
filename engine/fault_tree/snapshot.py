"""From a project's records to the engine's input, and what can be wrong on the way."""

from engine.fault_tree.logic import Formula, Logic, Probabilities
from models.fault_tree.graph import below
from models.fault_tree.records import Event, EventType, Gate, Operator
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _


def snapshot(project: Project, top: str) -> tuple[Logic, Probabilities] | None:
    """Keyed by record id. None while a gate is unfinished: its logic is then unknown."""
    gates, constants, probabilities = {}, {}, {}
    for node in below(project, top):
        if isinstance(node, Gate):
            if gate_fault(node):
                return None
            gates[node.id] = Formula(node.operator, node.inputs, node.at_least)
        elif node.type is EventType.HOUSE:
            constants[node.id] = node.occurs
        else:
            probabilities[node.id] = event_probability(project, node)
    return Logic(top, gates, constants), probabilities


def event_probability(project: Project, event: Event) -> float | None:
    """At the mission time; None where it is missing or impossible."""
    return None if event_fault(project, event) else event.probability


def event_fault(project: Project, event: Event) -> str | None:
    if event.probability is not None and not 0 <= event.probability <= 1:
        return _("a probability must be from 0 to 1, not {value}").format(value=format_number(event.probability))
    return None


def gate_fault(gate: Gate) -> str | None:
    count = len(gate.inputs)
    if not count:
        return _("the gate has no inputs")
    if gate.operator is Operator.AT_LEAST and not 1 <= gate.at_least <= count:
        return _("k must be from 1 to the number of inputs, {n}, not {k}").format(k=gate.at_least, n=count)
    if gate.operator is Operator.NOT and count > 1:
        return _("a NOT gate takes one input, not {n}").format(n=count)
    return None
