"""From a project's records to the engine's input, and what can be wrong on the way.

Everything is keyed by record id, but for the joint failures of common-cause groups.
"""

from dataclasses import replace

from engine.fault_tree.logic import Formula, Logic, Probabilities
from engine.quantification.common_cause import failing_in, joint_failures, members_of
from engine.quantification.domains import Unusable
from engine.quantification.failure_data import group_of
from engine.quantification.quantifier import Quantifier
from engine.quantification.quantities import Quantities
from models.fault_tree.graph import below
from models.fault_tree.records import Event, EventType, Gate, Operator
from models.project.project import Project
from resources.language import _


def snapshot(project: Project, top: str, *other_tops: str) -> tuple[Logic, Probabilities] | None:
    """The logic, with the probabilities at the mission time."""
    logic = logic_of(project, top, *other_tops)
    return None if logic is None else (logic, quantities_of(project, logic).at())


def logic_of(project: Project, top: str, *other_tops: str) -> Logic | None:
    """It holds the gates under all the tops. None while a gate is unfinished: the logic is then unknown."""
    gates, constants = {}, {}
    for node in below(project, top, *other_tops):
        if isinstance(node, Gate):
            if gate_fault(node):
                return None
            gates[node.id] = Formula(node.operator, node.inputs, node.at_least)
        elif node.type is EventType.HOUSE:
            constants[node.id] = node.occurs
    return with_common_causes(project, Logic(top, gates, constants))


def with_common_causes(project: Project, logic: Logic) -> Logic | None:
    """Puts "fails alone or jointly" in the place of each member of a group. None if a group is too large."""
    events = [event for id in basic_events(logic) if (event := project.find(Event, id)) and event.group]
    groups = {group.id: group for event in events if (group := group_of(project, event))}
    if not groups:
        return logic
    causes = {event.id: [event.id] for event in events}
    try:
        joint = [id for group in groups.values() for id in joint_failures(group, members_of(project, group))]
    except Unusable:
        return None
    for id in joint:
        for member in causes.keys() & failing_in(id):
            causes[member].append(id)
    stand_in = {id: f"{id}/any" for id in causes}
    gates = {
        id: formula._replace(inputs=tuple(stand_in.get(each, each) for each in formula.inputs))
        for id, formula in logic.gates.items()
    }
    gates |= {stand_in[id]: Formula(Operator.OR, tuple(inputs)) for id, inputs in causes.items()}
    return replace(logic, top=stand_in.get(logic.top, logic.top), gates=gates)


def basic_events(logic: Logic) -> list[str]:
    inputs = dict.fromkeys((logic.top, *(each for formula in logic.gates.values() for each in formula.inputs)))
    return [id for id in inputs if id not in logic.gates and id not in logic.constants]


def quantities_of(project: Project, logic: Logic) -> Quantities:
    """Its `at(hours)` gives every event's probability at any time."""
    return Quantifier(project).quantities(basic_events(logic))


def event_probability(project: Project, event: Event) -> float | None:
    """At the mission time, from all causes; None where the data is missing or wrong."""
    try:
        return Quantifier(project).probability(event)
    except Unusable:
        return None


def event_fault(project: Project, event: Event) -> str | None:
    """What is wrong with its data. Data that is only missing is no fault."""
    try:
        Quantifier(project).probability(event)
    except Unusable as error:
        return str(error) or None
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
