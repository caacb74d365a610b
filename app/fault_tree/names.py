"""Codes for new gates and events, and the names of their types."""

from itertools import count

from models.fault_tree.records import Event, EventType, Gate, Operator
from models.project.project import Project
from resources.language import N_

OPERATORS = {
    Operator.OR: N_("OR"),
    Operator.AND: N_("AND"),
    Operator.AT_LEAST: N_("k of n"),
    Operator.XOR: N_("Exclusive OR"),
    Operator.NOT: N_("NOT"),
    Operator.NAND: N_("NAND"),
    Operator.NOR: N_("NOR"),
    Operator.INHIBIT: N_("Inhibit"),
}

EVENT_TYPES = {
    EventType.BASIC: N_("Basic event"),
    EventType.UNDEVELOPED: N_("Undeveloped event"),
    EventType.HOUSE: N_("House event"),
    EventType.CONDITIONING: N_("Conditioning event"),
}


def gates_and_events(project: Project) -> list[Gate | Event]:
    return [*project.all(Gate), *project.all(Event)]


def free_code(project: Project, prefix: str) -> str:
    taken = {node.name for node in gates_and_events(project)}
    return next(code for number in count(1) if (code := f"{prefix}{number}") not in taken)
